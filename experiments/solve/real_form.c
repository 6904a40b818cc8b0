#include "experiments/solve/real_form.h"

enum {
    GUARD_BITS = 64
};

/* The place of one part of entry (i, k) in an array whose real columns have that height. */
static size_t place_of(const real_form *f, size_t height, size_t i, size_t k, number_part part)
{
    if (f->blocks)
        return k * height + 2 * i + part;
    return (f->is_complex ? 2 * k + part : k) * height + i;
}

/* Copies the last rows of the right-hand sides or of the solutions. */
static bool copy_vectors(numbers *to, const real_form *f, size_t height, const mtx_matrix *from,
                         failure *error)
{
    if (!numbers_create(to, height * f->sides, false, precision_bits(from->values.precision),
                        error))
        return false;
    const size_t rows = f->blocks ? height / 2 : height;
    for (size_t k = 0; k < from->columns; k++)
        for (size_t i = 0; i < rows; i++)
            for (number_part part = PART_RE; part <= (f->is_complex ? PART_IM : PART_RE); part++)
                numbers_get(numbers_mpfr(to, place_of(f, height, i, k, part), PART_RE),
                            &from->values, (k + 1) * from->rows - rows + i, part);
    return true;
}

static bool copy_matrix(real_form *f, const mtx_matrix *a, failure *error)
{
    if (!numbers_create(&f->a, f->rows * f->columns, false, precision_bits(a->values.precision),
                        error))
        return false;
    const size_t size = f->blocks ? 2 : 1, skipped = a->rows - f->rows / size;
    for (size_t j = 0; j < f->columns; j++)
        for (size_t i = 0; i < f->rows; i++) {
            mpfr_ptr entry = numbers_mpfr(&f->a, j * f->rows + i, PART_RE);
            numbers_get(entry, &a->values, j / size * a->rows + skipped + i / size,
                        i % size == j % size ? PART_RE : PART_IM);
            if (i % size < j % size)
                mpfr_neg(entry, entry, MPFR_RNDN);
        }
    return true;
}

bool real_form_create(real_form *f, const linear_system *s, size_t rows, failure *error)
{
    const bool blocks = s->matrix.values.is_complex;
    const bool is_complex = blocks || s->rhs.values.is_complex || s->solution.values.is_complex;
    *f = (real_form){.rows = blocks ? 2 * rows : rows,
                     .columns = blocks ? 2 * s->matrix.columns : s->matrix.columns,
                     .sides = is_complex && !blocks ? 2 * s->rhs.columns : s->rhs.columns,
                     .blocks = blocks,
                     .is_complex = is_complex};
    return copy_matrix(f, &s->matrix, error) && copy_vectors(&f->b, f, f->rows, &s->rhs, error) &&
           (s->solution.rows == 0 || copy_vectors(&f->x, f, f->columns, &s->solution, error));
}

void real_form_destroy(real_form *f)
{
    numbers_destroy(&f->a);
    numbers_destroy(&f->b);
    numbers_destroy(&f->x);
}

bool real_form_is_triangle(const real_form *f)
{
    for (size_t j = 0; j < f->columns; j++)
        for (size_t i = j + 1; i < f->rows; i++)
            if (!numbers_is_zero(&f->a, j * f->rows + i, PART_RE))
                return false;
    return f->rows == f->columns;
}

void real_form_residual(numbers *r, const real_form *f, const numbers *x, size_t first, size_t side,
                        mpfr_prec_t bits)
{
    mpfr_t sum, factor;
    mpfr_init2(sum, bits);
    mpfr_init2(factor, precision_bits(x->precision));
    for (size_t i = 0; i < f->rows; i++) {
        mpfr_neg(sum, numbers_mpfr(&f->b, side * f->rows + i, PART_RE), MPFR_RNDN);
        for (size_t j = 0; j < f->columns; j++) {
            numbers_get(factor, x, first + j, PART_RE);
            mpfr_fma(sum, numbers_mpfr(&f->a, j * f->rows + i, PART_RE), factor, sum, MPFR_RNDN);
        }
        mpfr_neg(sum, sum, MPFR_RNDN);
        numbers_set(r, i, PART_RE, sum);
    }
    mpfr_clears(sum, factor, (mpfr_ptr)NULL);
}

static magnitude matrix_norm(const real_form *f)
{
    magnitude norm = {0};
    for (size_t i = 0; i < f->rows; i++) {
        magnitude sum = {0};
        for (size_t j = 0; j < f->columns; j++)
            sum = magnitude_add(sum, magnitude_at(&f->a, j * f->rows + i));
        norm = magnitude_max(norm, sum);
    }
    return norm;
}

magnitude real_form_growth(const real_form *f, const numbers *x)
{
    return magnitude_divide(magnitude_multiply(matrix_norm(f), magnitude_largest(x)),
                            magnitude_largest(&f->b));
}

bool real_form_errors(solution_errors *errors, const real_form *f, const numbers *x, failure *error)
{
    const mpfr_prec_t bits =
        precision_wider(f->a.precision, f->b.precision) + precision_bits(x->precision) + GUARD_BITS;
    numbers r;
    if (!numbers_create(&r, f->rows, false, GUARD_BITS, error))
        return false;
    magnitude residual = {0}, distance = {0};
    for (size_t side = 0; side < f->sides; side++) {
        real_form_residual(&r, f, x, side * f->columns, side, bits);
        residual = magnitude_max(residual, magnitude_largest(&r));
    }
    numbers_destroy(&r);
    for (size_t i = 0; i < f->x.count; i++)
        distance = magnitude_max(distance, magnitude_between(x, i, &f->x, i));
    const magnitude b = magnitude_largest(&f->b);
    const magnitude scale =
        magnitude_add(magnitude_multiply(matrix_norm(f), magnitude_largest(x)), b);
    *errors = (solution_errors){magnitude_divide(distance, magnitude_largest(&f->x)),
                                magnitude_divide(residual, b), magnitude_divide(residual, scale)};
    return true;
}

bool real_form_restore(mtx_matrix *solution, const real_form *f, const numbers *x, failure *error)
{
    const size_t rows = f->blocks ? f->columns / 2 : f->columns;
    const size_t columns = f->is_complex && !f->blocks ? f->sides / 2 : f->sides;
    if (!mtx_create(solution, rows, columns, f->is_complex, x->precision, error))
        return false;
    mpfr_t value;
    mpfr_init2(value, precision_bits(x->precision));
    for (size_t i = 0; i < rows * columns; i++)
        for (number_part part = PART_RE; part <= (f->is_complex ? PART_IM : PART_RE); part++) {
            numbers_get(value, x, place_of(f, f->columns, i % rows, i / rows, part), PART_RE);
            numbers_set(&solution->values, i, part, value);
        }
    mpfr_clear(value);
    return true;
}
