/* The files of one order's system. */
#include "experiments/system/system.h"

#include "base/allocate.h"
#include "base/buffer.h"
#include "experiments/system/rational.h"
#include "experiments/system/samples.h"
#include "io/stream/output.h"
#include "io/text/header.h"
#include "mp/condition/entries.h"

#include <stdlib.h>
#include <unistd.h>

enum {
    WALK_BYTES = 16 /* a walk's integers, for each degree up to L; a generous bound */
};

typedef struct {
    const char *folder;
    system_order order;
    size_t rows, columns;
    buffer comments;
} export;

static bool make_comments(export *e, const system_request *request, const char *command,
                          failure *error)
{
    const system_order o = request->order;
    const int first = o.lmax + 1 - system_order_size(o);
    if (!buffer_open(&e->comments, error))
        return false;
    FILE *stream = e->comments.stream;
    header_value(stream, "L", "%d", o.lmax);
    header_value(stream, "spin", "%d", o.spin);
    header_value(stream, "m", "%d", o.m);
    header_value(stream, "indices", "r = %d..%d, l = %d..%d", request->full ? -o.lmax : first,
                 o.lmax, first, o.lmax);
    const mpfr_prec_t samples = system_sample_precision(request);
    if (samples != PRECISION_UNSET)
        header_value(stream, "sample_precision", "%s", precision_value(samples).text);
    const uint64_t *seed = request->flm || request->map ? NULL : &request->seed;
    header_provenance(stream, &(provenance){.command = command, .seed = seed});
    return buffer_close(&e->comments, error);
}

static bool write_matrix(const export *e, const char *name, const mtx_matrix *a, const char *title,
                         failure *error)
{
    output file;
    if (!output_openf(&file, error, "%s/%s.mtx", e->folder, name))
        return false;
    mtx_write(file.stream, a, title, e->comments.text);
    return output_close(&file, true, error);
}

typedef bool fraction_writer(const output *pair, const export *e, failure *error);

/* Matrix Market has no fractions, so numerators and denominators each get a file of integers. */
static bool write_fractions(const export *e, const char *name, const char *matrix, size_t rows,
                            fraction_writer *write_entries, failure *error)
{
    static const char *const parts[] = {"numerator", "denominator"};
    output pair[2] = {0};
    bool ok = true;
    for (int i = 0; ok && i < 2; i++) {
        char title[96];
        (void)snprintf(title, sizeof title, "the %ss of %s", parts[i], matrix);
        ok = output_openf(pair + i, error, "%s/%s_%s.mtx", e->folder, name, parts[i]);
        if (ok) {
            mtx_begin(pair[i].stream, "integer", title, e->comments.text);
            mtx_size(pair[i].stream, rows, e->columns);
        }
    }
    ok = output_close(pair, ok && write_entries(pair, e, error), error);
    return output_close(pair + 1, ok, error);
}

static void write_fraction(const output *pair, mpq_srcptr x)
{
    (void)gmp_fprintf(pair[0].stream, "%Zd\n", mpq_numref(x));
    (void)gmp_fprintf(pair[1].stream, "%Zd\n", mpq_denref(x));
}

static int degree_of(const export *e, size_t k)
{
    return e->order.lmax - (int)(e->columns - 1 - k);
}

static void write_column(const output *pair, const export *e, mpq_t *column, int l)
{
    const int lmax = e->order.lmax, top = lmax + 1 - (int)e->rows;
    rational_walk walk;
    rational_walk_column(&walk, e->order, l);
    for (int r = lmax; r >= top; r--)
        if (abs(r) <= l)
            rational_walk_next(column[r - top], &walk);
        else
            mpq_set_ui(column[r - top], 0, 1);
    rational_walk_clear(&walk);
    for (size_t i = 0; i < e->rows; i++)
        write_fraction(pair, column[i]);
}

static bool write_rational(const output *pair, const export *e, failure *error)
{
    mpq_t *column = memory_allocate(e->rows, sizeof *column, "a column", error);
    if (!column)
        return false;
    for (size_t i = 0; i < e->rows; i++)
        mpq_init(column[i]);
    for (size_t k = 0; k < e->columns && !ferror(pair[0].stream); k++)
        write_column(pair, e, column, degree_of(e, k));
    for (size_t i = 0; i < e->rows; i++)
        mpq_clear(column[i]);
    free(column);
    return true;
}

/* The file goes by columns, so the walks along all the rows advance together. */
static bool write_inverse(const output *pair, const export *e, failure *error)
{
    const size_t n = e->columns;
    rational_walk *walks = memory_allocate(n, sizeof *walks, "the inverse", error);
    if (!walks)
        return false;
    mpq_t entry;
    mpq_init(entry);
    for (size_t i = 0; i < n; i++)
        rational_walk_inverse_row(walks + i, e->order, degree_of(e, i));
    for (size_t k = 0; k < n && !ferror(pair[0].stream); k++)
        for (size_t i = 0; i < n; i++) {
            if (i <= k)
                rational_walk_next(entry, walks + i);
            else
                mpq_set_ui(entry, 0, 1);
            write_fraction(pair, entry);
        }
    for (size_t i = 0; i < n; i++)
        rational_walk_clear(walks + i);
    mpq_clear(entry);
    free(walks);
    return true;
}

static bool write_scaling(const export *e, mpfr_prec_t precision, failure *error)
{
    mtx_matrix scaling;
    if (!mtx_create(&scaling, e->columns, 1, false, precision, error))
        return false;
    mpfr_t d;
    mpfr_init2(d, precision_bits(precision) + SYSTEM_GUARD_BITS);
    for (size_t k = 0; k < e->columns; k++) {
        entries_scale(d, (condition_order){e->order.lmax, e->order.spin, e->order.m},
                      degree_of(e, k));
        numbers_set(&scaling.values, k, PART_RE, d);
    }
    mpfr_clear(d);
    const bool ok = write_matrix(e, "scaling", &scaling,
                                 "4^-l sqrt((2l+1) C(2l,l+m) C(2l,l+s) / (4 pi))", error);
    mtx_destroy(&scaling);
    return ok;
}

static bool write_exact(const export *e, mpfr_prec_t precision, failure *error)
{
    return memory_check((double)e->rows * (e->order.lmax + 32.0) * WALK_BYTES, "the exact inverse",
                        error) &&
           write_fractions(e, "rational", "R[r,l], where matrix = R diag(scaling)", e->rows,
                           write_rational, error) &&
           write_fractions(e, "inverse", "X[l,r], the inverse of R's triangle", e->columns,
                           write_inverse, error) &&
           write_scaling(e, precision, error);
}

static bool write_quadrature(const export *e, const system_request *request, failure *error)
{
    mtx_matrix x;
    const bool ok = system_quadrature_of_map(&x, request, error) &&
                    write_matrix(e, "quadrature", &x, "f(l,m) as quadrature finds it", error);
    mtx_destroy(&x);
    return ok;
}

static bool holds(const char *folder, const char *name)
{
    failure ignored = {0};
    char *path = string_format(&ignored, "%s/%s.mtx", folder, name);
    const bool found = path && access(path, F_OK) == 0;
    free(path);
    return found;
}

bool system_export_possible(const char *path, const system_request *request, failure *error)
{
    return !request->map || !holds(path, "solution") ||
           FAIL_AT(error, path, 0,
                   "a map's solution is not known, and this folder's solution.mtx would be taken "
                   "for it; remove that file, or name another folder");
}

static void warn_of_leftovers(const char *path, const system_request *request, failure *error)
{
    if (!request->exact && holds(path, "scaling"))
        error_warn(error, "%s still holds the files of an earlier --exact, which were left alone",
                   path);
    if (!request->map && holds(path, "quadrature"))
        error_warn(error, "%s still holds an earlier map's quadrature.mtx, which was left alone",
                   path);
}

bool system_export(const char *path, const linear_system *s, const system_request *request,
                   const char *command, failure *error)
{
    export e = {path, request->order, s->matrix.rows, s->matrix.columns, {0}};
    const bool ok =
        make_comments(&e, request, command, error) &&
        write_matrix(&e, "matrix", &s->matrix, request->full ? "A_m[r,l]" : "T_m[r,l]", error) &&
        write_matrix(&e, "rhs", &s->rhs, "F(m,r)/c_m", error) &&
        (request->map ? write_quadrature(&e, request, error)
                      : write_matrix(&e, "solution", &s->solution, "f(l,m)", error)) &&
        (!request->exact || write_exact(&e, request->precision, error));
    if (ok)
        warn_of_leftovers(path, request, error);
    free(e.comments.text);
    return ok;
}
