/* A file as a stack of fields, which are read and written one at a time. NetCDF files and a
 * host's arrays may hold many, over times and levels, and every other file is a stack of one. */
#ifndef SPINSHT_IO_STACK_H
#define SPINSHT_IO_STACK_H

#include "io/files.h"
#include "io/formats/netcdf/netcdf.h"
#include "io/stream/output.h"

/* It must not move. */
typedef struct {
    stack_shape shape; /* of what --select leaves */
    field_label label; /* what the file says of the fields */
    const file_format *format;
    file_content content;
    read_options options;
    options_used used_again; /* by the fields after the first, which warn of none */
    reader r;
    netcdf_input *netcdf; /* NULL for other formats */
} field_stack;

/* The source must outlive the stack, which is to be closed whatever happens. Closing {0} is safe.
 */
bool stack_open(field_stack *stack, input *source, file_content content,
                const read_options *options, failure *error);
void stack_close(field_stack *stack);

/* Creates field k, counting with the last dimension fastest, and leaves nothing on failure. The
 * options' `admit` sees only the first that is read, whose precision the others take. */
bool stack_read(any_field *field, field_stack *stack, size_t k, failure *error);

/* Fails unless the fields of two stacks pair up, and warns if their coordinates differ. */
bool stack_check_pair(const field_stack *a, const field_stack *b, failure *error);

/* Set the first five members, and leave the others 0. */
typedef struct {
    const char *path;
    write_options options;
    const field_stack *like;   /* whose dimensions the output has; NULL for one field */
    const field_label *labels; /* of the results that each field gives; NULL: one, labelled alike */
    size_t label_count;

    const file_format *format;
    output file;
    netcdf_output *netcdf;
    size_t written;
} stack_writer;

/* Checks, before the work, that the output's format can hold it all. */
bool stack_writer_begin(stack_writer *w, file_content content, failure *error);

/* Writes the next field's results, one for each label. */
bool stack_write(stack_writer *w, const any_field *results, failure *error);

/* As output_close. */
bool stack_writer_end(stack_writer *w, bool keep, failure *error);

#endif
