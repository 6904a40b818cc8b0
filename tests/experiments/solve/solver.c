/* Every solver, in both arithmetics, on systems whose solutions are known by construction. */
#include "experiments/solve/solver.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

static const mpfr_prec_t PRECISIONS[] = {PRECISION_DOUBLE, 24, 200};

static spinsht_complex entry(const mtx_matrix *a, size_t i)
{
    return numbers_get_double(&a->values, i, PART_RE) +
           I * numbers_get_double(&a->values, i, PART_IM);
}

static void set_entry(mtx_matrix *a, size_t i, spinsht_complex z)
{
    numbers_set_double(&a->values, i, PART_RE, creal(z));
    if (a->values.is_complex)
        numbers_set_double(&a->values, i, PART_IM, cimag(z));
}

static void fill_with_integers(mtx_matrix *a, uint64_t *seed)
{
    for (size_t i = 0; i < a->values.count; i++) {
        const double re = test_integer(seed, -9, 9);
        set_entry(a, i, re + I * test_integer(seed, -9, 9));
    }
}

/* Sums of small integers, and so exact. */
static void multiply(linear_system *s)
{
    const size_t rows = s->matrix.rows, n = s->matrix.columns;
    for (size_t i = 0; i < s->rhs.values.count; i++) {
        spinsht_complex sum = 0;
        for (size_t j = 0; j < n; j++)
            sum += entry(&s->matrix, j * rows + i % rows) * entry(&s->solution, i / rows * n + j);
        set_entry(&s->rhs, i, sum);
    }
}

static linear_system new_system(size_t rows, size_t n, size_t sides, int complex_parts,
                                uint64_t *seed)
{
    failure error = {0};
    linear_system s;
    REQUIRE(mtx_create(&s.matrix, rows, n, complex_parts > 1, PRECISION_DOUBLE, &error) &&
            mtx_create(&s.rhs, rows, sides, complex_parts > 0, PRECISION_DOUBLE, &error) &&
            mtx_create(&s.solution, n, sides, complex_parts > 0, PRECISION_DOUBLE, &error));
    fill_with_integers(&s.matrix, seed);
    fill_with_integers(&s.solution, seed);
    return s;
}

typedef struct {
    solve_report report;
    double forward, residual, backward; /* log₂ */
} result;

static result run_solver(const linear_system *s, const char *name, solver_settings settings)
{
    const solver *which = SOLVERS;
    while (strcmp(which->name, name) != 0)
        REQUIRE(++which < SOLVERS + SOLVER_COUNT);
    failure error = {0};
    real_form f;
    numbers x;
    solution_errors e = {0};
    result r;
    REQUIRE(real_form_create(&f, s, s->matrix.rows, &error) &&
            solver_run(&x, &r.report, which, &f, &settings, &error) &&
            (!numbers_finite(&x) || real_form_errors(&e, &f, &x, &error)));
    r.forward = numbers_finite(&x) ? magnitude_log2(e.forward) : INFINITY;
    r.residual = magnitude_log2(e.residual);
    r.backward = magnitude_log2(e.backward);
    numbers_destroy(&x);
    real_form_destroy(&f);
    return r;
}

static double condition_bits(const linear_system *s, mpfr_prec_t precision)
{
    failure error = {0};
    real_form f;
    sensitivity bits;
    REQUIRE(real_form_create(&f, s, s->matrix.rows, &error) &&
            solver_sensitivity(&bits, &f, precision, &error));
    real_form_destroy(&f);
    return bits.condition;
}

static solver_settings at(mpfr_prec_t precision)
{
    return (solver_settings){.precision = precision, .residual_precision = PRECISION_UNSET};
}

static void check_all_solve(const linear_system *s, matrix_shape shape, int trial)
{
    for (const solver *which = SOLVERS; which < SOLVERS + SOLVER_COUNT; which++)
        for (size_t p = 0; p < 3 && shape <= which->shape; p++) {
            const result r = run_solver(s, which->name, at(PRECISIONS[p]));
            const double bound = 8 - (double)precision_bits(PRECISIONS[p]);
            CHECK(r.report.status == SOLVE_OK && r.forward < bound && r.residual < bound &&
                      r.backward <= r.residual,
                  "trial %d, %s, precision %ld: status %d, errors 2^%.0f and 2^%.0f", trial,
                  which->name, (long)PRECISIONS[p], r.report.status, r.forward, r.residual);
        }
}

TEST(every_solver_solves_well_conditioned_systems)
{
    uint64_t seed = 5;
    for (int trial = 0; trial < 36; trial++) {
        const matrix_shape shape = (matrix_shape)(trial % 3);
        const size_t n = trial < 3 ? 1 : (size_t)test_integer(&seed, 2, 12);
        const size_t rows = shape == SHAPE_TALL ? n + (size_t)trial / 3 + 1 : n;
        linear_system s = new_system(rows, n, 1 + (size_t)trial % 2, trial / 3 % 3, &seed);
        for (size_t j = 0; j < n; j++) {
            set_entry(&s.matrix, j * rows + j, j % 2 ? 100 : -70);
            for (size_t i = j + 1; i < rows && shape == SHAPE_TRIANGLE; i++)
                set_entry(&s.matrix, j * rows + i, 0);
        }
        multiply(&s);
        check_all_solve(&s, shape, trial);
        system_destroy(&s);
    }
}

/* A cyclic shift needs pivoting, and is the matrix on which GMRES gains nothing before step n. */
TEST(a_zero_diagonal_and_extreme_scales_do_no_harm)
{
    uint64_t seed = 1;
    for (int exponent = -900; exponent <= 900; exponent += 900) {
        linear_system s = new_system(6, 6, 1, 0, &seed);
        for (size_t i = 0; i < 36; i++)
            set_entry(&s.matrix, i, i % 6 == (i / 6 + 1) % 6 ? ldexp(3, exponent) : 0);
        multiply(&s);
        check_all_solve(&s, SHAPE_SQUARE, exponent);
        solver_settings few = at(PRECISION_DOUBLE);
        few.max_iterations = 3;
        const result r = run_solver(&s, "gmres", few);
        CHECK(r.report.status == SOLVE_UNCONVERGED && r.report.iterations == 3, "status %d",
              r.report.status);
        system_destroy(&s);
    }
}

/* 232792560 is divisible by 1..19, so this multiple of Hilbert's matrix is exact; κ is 1.6e13. */
TEST(only_precise_residuals_let_refinement_beat_the_condition_number)
{
    uint64_t seed = 2;
    linear_system s = new_system(10, 10, 1, 0, &seed);
    for (size_t i = 0; i < 100; i++) {
        const size_t denominator = i / 10 + i % 10 + 1;
        set_entry(&s.matrix, i, 232792560.0 / (double)denominator);
    }
    multiply(&s);
    for (size_t p = 0; p < 3; p += 2) {
        const double last = -(double)precision_bits(PRECISIONS[p]);
        const result lu = run_solver(&s, "lu", at(PRECISIONS[p]));
        const result high = run_solver(&s, "refine-high", at(PRECISIONS[p]));
        CHECK(lu.forward > last + 30 && lu.backward < last + 3, "lu: 2^%.0f", lu.forward);
        CHECK(high.forward < last + 2 && high.report.iterations > 1, "2^%.0f", high.forward);
        const double bits = condition_bits(&s, PRECISIONS[p]);
        CHECK(bits > 40 && bits < 45.1, "κ∞ is 2^45.0, not 2^%.1f", bits);
    }
    system_destroy(&s);
}

/* [1 1; 1 1] x = (2, 2) has the shortest solution (1, 1). */
TEST(a_singular_matrix_is_reported_and_the_svd_takes_the_shortest_solution)
{
    uint64_t seed = 1;
    linear_system s = new_system(2, 2, 1, 0, &seed);
    for (size_t i = 0; i < 4; i++) {
        set_entry(&s.matrix, i, 1);
        set_entry(&s.solution, i / 2, 1);
    }
    multiply(&s);
    for (size_t p = 0; p < 3; p++) {
        const result svd = run_solver(&s, "tsvd", at(PRECISIONS[p]));
        CHECK(svd.report.rank == 1 && svd.forward < -20, "rank %zu", svd.report.rank);
        CHECK(run_solver(&s, "refine", at(PRECISIONS[p])).report.status == SOLVE_SINGULAR, "%zu",
              p);
    }
    system_destroy(&s);
}

/* The line nearest to (0,1), (1,2), (2,6) is 1/2 + 5t/2; it misses the middle point by 1. */
TEST(least_squares_fits_a_line)
{
    uint64_t seed = 1;
    linear_system s = new_system(3, 2, 1, 0, &seed);
    const double a[] = {1, 1, 1, 0, 1, 2}, b[] = {1, 2, 6}, x[] = {0.5, 2.5};
    memcpy(s.matrix.values.data, a, sizeof a);
    memcpy(s.rhs.values.data, b, sizeof b);
    memcpy(s.solution.values.data, x, sizeof x);
    for (size_t p = 0; p < 6; p++) {
        const result r = run_solver(&s, p % 2 ? "svd" : "lsq", at(PRECISIONS[p / 2]));
        CHECK(r.forward < 4 - (double)precision_bits(PRECISIONS[p / 2]), "2^%.0f", r.forward);
        CHECK(fabs(exp2(r.residual) - 1 / 6.0) < 1e-5 && fabs(exp2(r.backward) - 1 / 13.5) < 1e-5,
              "residual %g, backward error %g", exp2(r.residual), exp2(r.backward));
    }
    system_destroy(&s);
}

TEST(the_names_are_in_the_order_of_the_table)
{
    const char *names = SOLVER_NAMES;
    for (size_t i = 0; i < SOLVER_COUNT; i++, names += strcspn(names, "|") + 1)
        CHECK(strlen(SOLVERS[i].name) == strcspn(names, "|") &&
                  !strncmp(names, SOLVERS[i].name, strlen(SOLVERS[i].name)),
              "%s", SOLVERS[i].name);
}
