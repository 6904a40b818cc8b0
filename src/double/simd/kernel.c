/* The vector kernel: a band's columns stay in the cache while its tiles pass over them. */
#include "backend/index.h"
#include "double/isa.h"
#include "double/simd/lanes.h"

static const tile_shape SHAPE = {LANES, ROWS, tile_skip_negligible};

/* Each tile's state and row factors begin at a new address, which the processor cannot predict. */
SPECIALISED void prefetch_tile(const kernel_tables *t, size_t index, int first_row)
{
    const double *state = tile_start(t, index);
    const double *factors = t->row_factors + row_offset(t, first_row, t->start_degree[index]);
    for (int i = 0; i < 2 * ROWS * LANES; i += LINE)
        __builtin_prefetch(state + i);
    for (int i = 0; i < FACTORS_AHEAD; i += LINE)
        __builtin_prefetch(factors + i);
}

static tile stored_tile(const kernel_tables *t, order_band band, int first_row)
{
    const size_t index = tile_index(t, band.first, first_row);
    if (first_row + ROWS <= t->lmax)
        prefetch_tile(t, index + 1, first_row + ROWS);
    return (tile){t,
                  band.first,
                  first_row,
                  t->start_degree[index],
                  (const vec *)tile_start(t, index),
                  2 * band.signs};
}

static void clear_columns(const kernel_tables *t, order_band band, vec *columns)
{
    const size_t parts = 2 * (size_t)band.signs;
    memset(columns + (size_t)band.first * parts, 0,
           (size_t)(t->degrees - band.first) * parts * sizeof *columns);
}

static void apply(const void *tables, void *scratch, order_band band, cplx *rows, const cplx *flm)
{
    const kernel_tables *t = tables;
    lanes_read_columns(t, band, scratch, flm);
    for (int first_row = 0; first_row <= t->lmax; first_row += ROWS) {
        const tile here = stored_tile(t, band, first_row);
        if (here.l == t->degrees) {
            for (int j = 0; j < band.signs * band.count; j++)
                memset(rows + band_row(band, t->lmax, j, false) + first_row, 0,
                       (size_t)(t->lmax + 1 - first_row) * sizeof *rows);
            return;
        }
        tile_values sums;
        tile_apply(&here, &sums, scratch);
        lanes_write_rows(t->lmax, band, first_row, rows, &sums);
    }
}

static void transpose(const void *tables, void *scratch, order_band band, cplx *flm,
                      const cplx *rows)
{
    const kernel_tables *t = tables;
    clear_columns(t, band, scratch);
    for (int first_row = 0; first_row <= t->lmax; first_row += ROWS) {
        const tile here = stored_tile(t, band, first_row);
        if (here.l == t->degrees)
            break;
        tile_values values;
        lanes_read_rows(t->lmax, band, first_row, &values, rows);
        tile_transpose(&here, scratch, &values);
    }
    lanes_write_columns(t, band, flm, scratch, false);
}

/* Back-substitutes in the tile's own corner of the triangle. `known` is what the degrees above the
 * corner contribute to each row. Lanes whose order exceeds the row have no unknown there. */
static void solve_corner(const tile *here, vec *columns, tile_values *rhs, const tile_values *known)
{
    const kernel_tables *t = here->tables;
    vec y[ROWS][ROWS];
    tile_corner(here, y);
    for (int i = int_min(ROWS - 1, t->lmax - here->l); i >= 0 && here->l + i >= abs(t->spin); i--) {
        for (int k = 0; k < here->parts; k++) {
            vec unknown = (rhs->at[i][k] - known->at[i][k]) / y[i][i];
            for (int lane = here->l + i - here->first_order + 1; lane < LANES; lane++)
                unknown[lane] = 0;
            columns[(here->l + i) * here->parts + k] = unknown;
            for (int above = 0; above < i; above++)
                rhs->at[above][k] -= y[i][above] * unknown;
        }
    }
}

/* Nothing is negligible here, for the diagonal itself is tiny: tiles start on it, at l = r. */
static void solve(const void *tables, void *scratch, order_band band, cplx *flm, const cplx *rows)
{
    const kernel_tables *t = tables;
    clear_columns(t, band, scratch);
    for (int r = t->lmax - t->lmax % ROWS; r >= band.first && r + ROWS > abs(t->spin); r -= ROWS) {
        vec state[2 * ROWS];
        const double scale = scalbln(1, tile_seed(t, (double *)state, band.first, r));
        for (int i = 0; i < 2 * ROWS; i++)
            state[i] *= scale;
        const tile here = {t, band.first, r, r, state, 2 * band.signs};
        tile_values rhs, known;
        lanes_read_rows(t->lmax, band, r, &rhs, rows);
        tile_apply(&here, &known, scratch);
        solve_corner(&here, scratch, &rhs, &known);
    }
    lanes_write_columns(t, band, flm, scratch, true);
}

static double table_memory(const kernel_request *request)
{
    return tables_memory(request->lmax, &SHAPE);
}

static size_t scratch_bytes(const kernel_request *request)
{
    return ((size_t)request->lmax + 2) * MAX_PARTS * sizeof(vec);
}

static spinsht_status create(void **tables, const kernel_request *request)
{
    return tables_create(tables, request, &SHAPE);
}

const kernel_class SIMD(kernel) = {
    .id = SIMD_KERNEL,
    .width = LANES,
    .table_memory = table_memory,
    .scratch_bytes = scratch_bytes,
    .create = create,
    .destroy = tables_destroy,
    .apply = apply,
    .transpose = transpose,
    .solve = solve,
};
