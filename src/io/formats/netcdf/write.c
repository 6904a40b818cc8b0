/* Creating a file, and writing its fields one at a time: see netcdf.h. */
#include "io/formats/netcdf/output.h"

#include "base/allocate.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>

bool netcdf_available(const char *name, failure *error)
{
    (void)name, (void)error;
    return true;
}

/* HDF5 leaves the cause of a failed write in errno. */
bool output_wrote(int status, const netcdf_output *out, failure *error)
{
    const bool no_room = errno == ENOSPC || errno == EFBIG || errno == EDQUOT;
    return status == NC_NOERR ||
           FAIL_AT(error, out->scratch.path ? out->scratch.path : out->file->name, 0,
                   "cannot write it: %s",
                   nc_strerror(status == NC_EHDFERR && no_room ? errno : status));
}

/* Of one variable's values. */
static double variable_bytes(const stack_shape *stack, const any_field *first)
{
    const size_t degrees = (size_t)first->flm.lmax + 1;
    const size_t doubles = first->content == HOLDS_MAP
                               ? first->map.values.count * (first->map.values.is_complex ? 2 : 1)
                               : 2 * degrees * (2 * degrees - 1);
    return sizeof(double) * (double)doubles * (double)(stack ? stack->count : 1);
}

/* More programs read the classic format, but it has neither strings nor 64-bit integers, which the
 * input's coordinates may be, nor room for a variable of 4 GiB. */
static int format_for(const netcdf_input *like, double bytes)
{
    int format = NC_FORMAT_CLASSIC;
    if (like)
        (void)nc_inq_format(like->file.id, &format);
    return format <= NC_FORMAT_64BIT_OFFSET && bytes < 4e9 ? NC_64BIT_OFFSET : NC_NETCDF4;
}

/* HDF5 1.10 crashes at exit once it has failed to close a file, so the room is tried first. Returns
 * the cause if there is none, as libnetcdf would. */
static int try_room(FILE *stream, double bytes)
{
    const int cause = posix_fallocate(fileno(stream), 0, (off_t)(1.01 * bytes + 0x1p15));
    return cause == ENOSPC || cause == EFBIG || cause == EDQUOT ? cause : NC_NOERR;
}

bool netcdf_create(netcdf_output **out, const output *file, const netcdf_input *like,
                   const any_field *first, const field_label *labels, size_t count,
                   const write_options *options, failure *error)
{
    if (first->content == HOLDS_MAP && map_grid_nside(&first->map.grid))
        return FAIL_USAGE(error, "a HEALPix map is written as FITS, NumPy or CSV, not as NetCDF");
    netcdf_output *o = *out = memory_allocate(1, sizeof **out, "the NetCDF file", error);
    if (!o || (!file->temporary && !scratch_open(&o->scratch, error)))
        return false;
    const bool is_map = first->content == HOLDS_MAP;
    o->file = file;
    o->real = is_map ? !first->map.values.is_complex : first->flm.real;
    if (is_map && like && like->shape.kind == LAYOUT_MAP &&
        map_grid_same(&like->grid.grid, &first->map.grid))
        o->order = &like->grid;
    library_lock();
    FILE *stream = file->temporary ? file->stream : o->scratch.stream;
    const double bytes = variable_bytes(options->stack, first);
    const int format = format_for(like, bytes);
    const bool ok =
        (format != NC_NETCDF4 || output_wrote(try_room(stream, bytes * (double)count), o, error)) &&
        output_wrote(library_create(&o->id, stream, format), o, error) &&
        output_define(o, like, first, labels, count, options, error);
    library_unlock();
    return ok;
}

static void arrange_map(const slab *s, const netcdf_output *out, const sphere_map *map)
{
    const size_t rows = layout_along(&out->shape, ALONG_ROWS)->length;
    const size_t columns = layout_along(&out->shape, ALONG_COLUMNS)->length;
    for (size_t i = 0; i < rows; i++)
        for (size_t j = 0; j < columns; j++) {
            const size_t sample =
                out->order ? out->order->rings[i] * map->grid.nphi + out->order->columns[j]
                           : i * columns + j;
            for (number_part part = PART_RE; part <= (out->real ? PART_RE : PART_IM); part++)
                *slab_at(s, i, j, part) = numbers_get_double(&map->values, sample, part);
        }
}

static void arrange_coefficients(const slab *s, const coefficients *flm)
{
    for (int l = abs(flm->spin); l <= flm->lmax; l++)
        for (int m = -l; m <= l; m++)
            for (number_part part = PART_RE; part <= PART_IM; part++)
                *slab_at(s, (size_t)l, (size_t)flm->lmax + (size_t)m, part) =
                    numbers_get_double(&flm->values, coefficient_index(l, m), part);
}

bool netcdf_write(netcdf_output *out, size_t label, size_t k, const any_field *field,
                  failure *error)
{
    const bool is_map = field->content == HOLDS_MAP;
    if (out->real && (is_map ? field->map.values.is_complex : !field->flm.real))
        return FAIL(error,
                    "field %zu of the stack is complex, but the first was real; to read all as "
                    "complex, give the variable the attribute real_field = \"false\"",
                    k);
    const field_block block = layout_block(&out->shape, k);
    slab s = {.values = memory_allocate(block.total, sizeof(double), "a field of the NetCDF file",
                                        error)};
    if (!s.values)
        return false;
    for (dimension_role role = ALONG_ROWS; role <= ALONG_PARTS; role++)
        s.strides[role] = block.strides[role];
    if (is_map)
        arrange_map(&s, out, &field->map);
    else
        arrange_coefficients(&s, &field->flm);
    library_lock();
    const bool ok = output_wrote(nc_put_vara_double(out->id, out->first_variable + (int)label,
                                                    block.start, block.count, s.values),
                                 out, error);
    library_unlock();
    free(s.values);
    return ok;
}

static bool pass_on(const netcdf_output *out, failure *error)
{
    char block[1 << 15];
    FILE *from = out->scratch.stream, *to = out->file->stream;
    rewind(from);
    for (size_t count = 1; count > 0 && !ferror(to);) {
        count = fread(block, 1, sizeof block, from);
        (void)fwrite(block, 1, count, to);
    }
    return !ferror(from) || output_wrote(errno, out, error);
}

bool netcdf_finish(netcdf_output *out, bool keep, failure *error)
{
    library_lock();
    const int status = out->id ? nc_close(out->id) : NC_NOERR;
    library_unlock();
    keep =
        keep && output_wrote(status, out, error) && (!out->scratch.stream || pass_on(out, error));
    scratch_close(&out->scratch);
    free(out);
    return keep;
}
