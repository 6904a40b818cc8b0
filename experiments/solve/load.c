#include "experiments/solve/load.h"

#include "base/allocate.h"
#include "io/stream/shipped.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MATRIX,
    RHS,
    SOLUTION,
    FILES
};

static bool check_shapes(const linear_system *s, const char *const *paths, failure *error)
{
    const mtx_matrix *a = &s->matrix, *b = &s->rhs, *x = &s->solution;
    if (a->rows < a->columns)
        return FAIL_AT(
            error, paths[MATRIX], 0,
            "the matrix has fewer rows (%zu) than columns (%zu), so no solution is unique", a->rows,
            a->columns);
    if (b->rows != a->rows)
        return FAIL_AT(error, paths[RHS], 0, "the right-hand side has %zu rows, but %s has %zu",
                       b->rows, paths[MATRIX], a->rows);
    return x->rows == 0 || (x->rows == a->columns && x->columns == b->columns) ||
           FAIL_AT(error, paths[SOLUTION], 0,
                   "the solution is %zu by %zu, but should be %zu by %zu", x->rows, x->columns,
                   a->columns, b->columns);
}

static bool load_files(linear_system *s, const char *const *paths, size_t count,
                       mpfr_prec_t precision, failure *error)
{
    mtx_matrix *const matrices[FILES] = {&s->matrix, &s->rhs, &s->solution};
    for (size_t i = 0; i < count && i < FILES; i++) {
        if (!mtx_load(matrices[i], paths[i], precision, error))
            return false;
        const char *first = s->matrix.command, *own = matrices[i]->command;
        if (*first && *own && strcmp(first, own) != 0)
            error_warn(error, "%s and %s were written by different commands", paths[MATRIX],
                       paths[i]);
    }
    return check_shapes(s, paths, error);
}

static bool load_folder(linear_system *s, const char *path, mpfr_prec_t precision, failure *error)
{
    static const char *const names[FILES] = {"matrix", "rhs", "solution"};
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL_AT(error, path, 0, "there is no such folder");
    if (!S_ISDIR(status.st_mode))
        return FAIL_USAGE(error, "%s is not a folder; a matrix needs its right-hand side too",
                          path);
    char *paths[FILES] = {NULL};
    bool ok = true;
    for (size_t i = 0; ok && i < FILES; i++) {
        paths[i] = string_format(error, "%s/%s.mtx", path, names[i]);
        ok = paths[i] != NULL;
    }
    ok = ok && load_files(s, (const char *const *)paths,
                          access(paths[SOLUTION], F_OK) == 0 ? FILES : SOLUTION, precision, error);
    for (size_t i = 0; i < FILES; i++)
        free(paths[i]);
    return ok;
}

bool system_load(linear_system *s, const char *const *paths, size_t count, mpfr_prec_t precision,
                 failure *error)
{
    *s = (linear_system){0};
    if (count > 1)
        return load_files(s, paths, count, precision, error);
    char *path = shipped_resolve(paths[0], error);
    const bool ok = path && load_folder(s, path, precision, error);
    free(path);
    return ok;
}
