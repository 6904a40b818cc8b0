/* The vector kernel. A task takes some of the strips down through the bands of orders. A band's
 * inputs stay in the cache while those strips pass over them, and a strip's sums while its tiles
 * do. Between bands the tiles' states wait in the task's scratch. */
#include "base/memory.h"
#include "double/isa.h"
#include "double/simd/bands.h"
#include "double/simd/solve.h"

enum {
    TASK_INDICES = 2048 /* in a task's strips, at most; this bounds its states */
};

typedef struct {
    tile_starts starts;
    solve_tables *triangles;
} tables;

typedef struct {
    vec *sums;
    double *k, *inputs;
    tile_state *states;
} buffers;

static size_t task_count(const kernel_request *request)
{
    const size_t threads = request->team.threads;
    const size_t rounds = (size_t)request->lmax / (TASK_INDICES * threads) + 1;
    return size_min(rounds * threads, (size_t)starts_outline(request->lmax, request->spin).strips);
}

/* Strips are dealt to the tasks back and forth, since their work changes steadily. */
static int strip_of(kernel_task task, size_t round)
{
    return (int)(round * task.count + (round % 2 ? task.count - 1 - task.index : task.index));
}

static size_t inputs_bytes(const tile_starts *s, int parts)
{
    return (size_t)(s->gap * s->blocks + 1) * input_size((tile_kind){.parts = parts}) *
           sizeof(double);
}

static buffers buffers_in(char *scratch, const tile_starts *s, int parts)
{
    buffers b;
    b.sums = memory_take(&scratch, 2 * sizeof(vec[BAND_SUMS]));
    b.k = memory_take(&scratch, sizeof(double[2 * BAND * STRIP]));
    b.inputs = memory_take(&scratch, inputs_bytes(s, parts));
    b.states = (tile_state *)scratch;
    return b;
}

static size_t scratch_bytes(const kernel_request *request)
{
    const tile_starts s = starts_outline(request->lmax, request->spin);
    const size_t strips = (size_t)(s.strips - 1) / task_count(request) + 1;
    const size_t states = (strips * (size_t)(s.gap * s.blocks) + 1) * sizeof(tile_state);
    return size_max(sizeof(vec[2 * BAND_SUMS + 2 * BAND * VECTORS]) +
                        memory_round(inputs_bytes(&s, MAX_PARTS)) + states,
                    solve_scratch_bytes(request->lmax));
}

/* The tiles of one strip and parity, in one band. */
typedef struct {
    const tile_starts *starts;
    order_band band;
    int strip, parity;
    buffers own; /* with the sums and the states at these tiles' */
    const int *top;
    const tile_state *start;
} tile_run;

SPECIALISED void run_tile(const tile_run *run, tile_kind kind, int block, int row, int centre)
{
    const tile_starts *s = run->starts;
    const int low = run->band.first, skipped = strip_blocks(s, run->strip, kind.transposed).first;
    const int *top = run->top + block - skipped;
    const tile_state *start = run->start + block - skipped;
    tile_state *state = run->own.states + block - skipped, y;
    const double *inputs =
        run->own.inputs + (size_t)(run->parity * s->blocks + block) * input_size(kind);
    const double *k = kind.transposed ? run->own.k : inputs + input_index(kind, 0, 0, kind.parts);
    double r2[STRIP];
    row_factors(r2, row, s->gap, centre, kind);
    const tile_factors f = {k, k + BAND * (kind.transposed ? STRIP : DEPTH), BAND, 1, r2};
    tile_copy(&y, top[0] < low + BAND ? start : state);
    tile_descend(kind, &y, run->own.sums, f, inputs, int_min(*top - low, BAND - 1),
                 top[1] < low + BAND ? start + 1 : state + 1);
    if (low > 0)
        tile_copy(state, &y);
}

SPECIALISED void run_tiles_as(const tile_run *run, bool transposed, int parts, bool odd_spin)
{
    const int gap = run->starts->gap, own = run->strip * STRIP * gap + run->parity;
    const block_range blocks = strip_blocks(run->starts, run->strip, transposed);
    for (int block = blocks.first; block < blocks.end; block++) {
        const int other = block * DEPTH * gap + run->parity, row = transposed ? other : own;
        const int centre = strip_centre(transposed ? own : other, gap);
        if (run->top[block - blocks.first] < run->band.first)
            continue;
        if (tile_is_close(row, centre))
            run_tile(run, (tile_kind){transposed, parts, odd_spin, true}, block, row, centre);
        else
            run_tile(run, (tile_kind){transposed, parts, odd_spin, false}, block, row, centre);
    }
}

SPECIALISED void run_tiles(tile_run *run, bool transposed)
{
    const tile_starts *s = run->starts;
    const size_t index = tile_index(s, transposed, run->strip, run->parity,
                                    strip_blocks(s, run->strip, transposed).first);
    const size_t orders = (size_t)(run->band.count + WIDTH - 1) / WIDTH * WIDTH;
    run->top = s->tiles[transposed].top + index;
    run->start = s->tiles[transposed].state + index;
    memset(run->own.sums, 0, orders * 2 * (size_t)run->band.signs * sizeof(vec[VECTORS]));
    if (transposed)
        strip_factors(run->own.k, run->own.k + BAND * STRIP, &s->factors,
                      run->strip * STRIP * s->gap + run->parity, run->band.first, run->band.count,
                      s->spin, s->gap);
    if (run->band.signs == 1)
        run_tiles_as(run, transposed, 2, false);
    else if (s->spin % 2 == 0)
        run_tiles_as(run, transposed, 4, false);
    else
        run_tiles_as(run, transposed, 4, true);
}

SPECIALISED void run_task(const tile_starts *s, void *scratch, kernel_task task, cplx *out,
                          const cplx *in, bool transposed)
{
    const buffers own = buffers_in(scratch, s, 2 * task.all.signs);
    for (size_t b = (size_t)s->bands; b-- > 0;) {
        tile_run run = {s, band_at(task.all, BAND, b), .own = own};
        (transposed ? bands_read_rows : bands_read_coefficients)(s, run.band, own.inputs, in);
        for (size_t round = 0; (run.strip = strip_of(task, round)) < s->strips; round++) {
            const block_range blocks = strip_blocks(s, run.strip, transposed);
            const bool has_orders =
                !transposed || (run.strip + 1) * STRIP * s->gap > run.band.first;
            for (run.parity = 0; run.parity < s->gap; run.parity++) {
                run.own.sums = own.sums + run.parity * BAND_SUMS;
                if (has_orders)
                    run_tiles(&run, transposed);
                run.own.states += blocks.end - blocks.first;
            }
            if (has_orders)
                (transposed ? bands_write_coefficients : bands_write_rows)(s, run.band, run.strip,
                                                                           out, own.sums);
        }
    }
}

static void apply(const void *data, void *scratch, kernel_task task, cplx *rows, const cplx *flm)
{
    run_task(&((const tables *)data)->starts, scratch, task, rows, flm, false);
}

static void transpose(const void *data, void *scratch, kernel_task task, cplx *flm,
                      const cplx *rows)
{
    run_task(&((const tables *)data)->starts, scratch, task, flm, rows, true);
}

static void solve(const void *data, void *scratch, kernel_task task, cplx *flm, const cplx *rows)
{
    solve_band(((const tables *)data)->triangles, scratch, band_at(task.all, LANES, task.index),
               flm, rows);
}

static double table_memory(const kernel_request *request)
{
    return starts_memory(request) +
           (request->solves ? solve_tables_memory(request->lmax, LANES, SOLVE_ROWS) : 0);
}

static spinsht_status create(void **data, const kernel_request *request)
{
    tables *t = *data = calloc(1, sizeof *t);
    const spinsht_status status = t ? starts_create(&t->starts, request) : SPINSHT_ERR_MEMORY;
    if (status != SPINSHT_OK || !request->solves)
        return status;
    return solve_tables_create(&t->triangles, request, &t->starts.factors, LANES, SOLVE_ROWS);
}

static void destroy(void *data)
{
    tables *t = data;
    starts_destroy(&t->starts);
    solve_tables_destroy(t->triangles);
    free(t);
}

const kernel_class SIMD(kernel) = {
    .id = SIMD_KERNEL,
    .width = LANES,
    .table_memory = table_memory,
    .scratch_bytes = scratch_bytes,
    .create = create,
    .destroy = destroy,
    .task_count = task_count,
    .apply = apply,
    .transpose = transpose,
    .solve = solve,
    .turn = &SIMD(turn),
};
