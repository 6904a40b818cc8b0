#include "double/simd/lane_fft.h"

#include "base/memory.h"
#include "double/wide.h"

enum {
    MAX_PRIME = 113,                     /* also bounds the sum of a quick size's factors above 5 */
    IN_CACHE = (16 << 10) / sizeof(cvec) /* points that stay in the first cache */
};

/* ---- Passes ---- */

typedef enum {
    SPLIT,
    JOIN /* holds its parts exchanged, which reverses a butterfly and conjugates a factor */
} direction;

SPECIALISED cvec oriented(cvec x, direction way)
{
    return way == JOIN ? cvec_swap_parts(x) : x;
}

SPECIALISED void butterfly_at(cvec *x, size_t part, const cplx *twiddle, int radix, direction way)
{
    cvec y[MAX_RADIX];
    UNROLLED
    for (int q = 0; q < radix; q++) {
        y[q] = oriented(x[(size_t)q * part], way);
        if (way == JOIN && twiddle && q > 0)
            y[q] = cvec_times(y[q], twiddle + q - 1, false);
    }
    butterfly(y, radix);
    UNROLLED
    for (int q = 0; q < radix; q++) {
        if (way == SPLIT && twiddle && q > 0)
            y[q] = cvec_times(y[q], twiddle + q - 1, false);
        x[(size_t)q * part] = oriented(y[q], way);
    }
}

SPECIALISED void pass_as(const lane_stage *s, cvec *x, size_t count, int radix, direction way)
{
    const size_t part = s->part;
    const cplx *twiddles = s->twiddle;
    if (part == 1) {
        for (cvec *end = x + count; x < end; x += radix)
            butterfly_at(x, 1, NULL, radix, way);
        return;
    }
    for (cvec *end = x + count; x < end; x += (size_t)radix * part) {
        butterfly_at(x, part, NULL, radix, way);
        for (size_t j = 1; j < part; j++) {
            const cplx *twiddle = twiddles + j * (size_t)(radix - 1);
            if (!twiddle)
                __builtin_unreachable();
            butterfly_at(x + j, part, twiddle, radix, way);
        }
    }
}

/* Three pairs of a prime butterfly's results, k and p − k for k = first..first + 2, in O(p) each.
 * `y` has the inputs' sums x_j + x_{p−j} at j, and their differences at p − j. */
SPECIALISED void prime_results(cvec result[3][2], const cvec *y, const cplx *roots, int p,
                               int first)
{
    cvec even[3] = {y[0], y[0], y[0]}, odd[3] = {0};
    int power[3] = {0};
    for (int j = 1; 2 * j < p; j++) {
        UNROLLED
        for (int i = 0; i < 3; i++) {
            power[i] += first + i;
            power[i] -= power[i] >= p ? p : 0;
            even[i] = cvec_add_scaled(even[i], creal(roots[power[i]]), y[j]);
            odd[i] = cvec_add_scaled(odd[i], cimag(roots[power[i]]), y[p - j]);
        }
    }
    UNROLLED
    for (int i = 0; i < 3; i++)
        plus_minus(result[i], 1, 0, even[i], 1, cvec_mul_minus_i(odd[i]));
}

SPECIALISED void prime_at(const lane_stage *s, cvec *x, const cplx *twiddle, direction way)
{
    const int p = s->radix;
    const size_t part = s->part;
    cvec y[MAX_PRIME], total = y[0] = oriented(x[0], way);
    for (int j = 1; 2 * j < p; j++) {
        cvec a = oriented(x[(size_t)j * part], way), b = oriented(x[(size_t)(p - j) * part], way);
        if (way == JOIN && twiddle) {
            a = cvec_times(a, twiddle + j - 1, false);
            b = cvec_times(b, twiddle + p - j - 1, false);
        }
        plus_minus(y, j, p - j, a, 1, b);
        total = cvec_add(total, y[j]);
    }
    x[0] = oriented(total, way);
    for (int first = 1; 2 * first < p; first += 3) {
        cvec result[3][2];
        prime_results(result, y, s->roots, p, first);
        UNROLLED
        for (int i = 0; i < 6; i++) {
            const int k = i % 2 ? p - first - i / 2 : first + i / 2;
            cvec z = result[i / 2][i % 2];
            if (2 * (first + i / 2) > p)
                break;
            if (way == SPLIT && twiddle)
                z = cvec_times(z, twiddle + k - 1, false);
            x[(size_t)k * part] = oriented(z, way);
        }
    }
}

/* A stage on every block of `count` points. */
SPECIALISED void pass(const lane_stage *s, cvec *x, size_t count, direction way)
{
    if (s->radix == 2)
        pass_as(s, x, count, 2, way);
    else if (s->radix == 3)
        pass_as(s, x, count, 3, way);
    else if (s->radix == 4)
        pass_as(s, x, count, 4, way);
    else if (s->radix == 5)
        pass_as(s, x, count, 5, way);
    else if (s->radix == 8)
        pass_as(s, x, count, 8, way);
    for (size_t at = 0; s->roots && at < count; at += (size_t)s->radix * s->part)
        for (size_t j = 0; j < s->part; j++)
            prime_at(s, x + at + j, j ? s->twiddle + j * (size_t)(s->radix - 1) : NULL, way);
}

static void split_pass(const lane_stage *s, cvec *x, size_t count)
{
    pass(s, x, count, SPLIT);
}

static void join_pass(const lane_stage *s, cvec *x, size_t count)
{
    pass(s, x, count, JOIN);
}

typedef struct {
    const lane_fft *fft;
    cvec *x;
    bool split, join; /* with both, it filters in between */
    bool adjoint;
} job;

SPECIALISED void multiply(cvec *x, const cplx *spectrum, size_t count, bool conjugate)
{
    for (size_t i = 0; i < count; i++)
        x[i] = cvec_times(x[i], spectrum + i, conjugate);
}

/* A block goes through the stages from s on: by parts while it is large, and whole once it is in
 * the cache. */
static void run_from(const job *j, const lane_stage *s, size_t at, size_t count)
{
    const lane_stage *end = j->fft->stage + j->fft->stages;
    const lane_stage *last = count > IN_CACHE && s < end ? s + 1 : end;
    for (const lane_stage *t = s; j->split && t < last; t++)
        split_pass(t, j->x + at, count);
    for (size_t part = 0; last < end && part < count; part += s->part)
        run_from(j, last, at + part, s->part);
    if (last == end && j->split && j->join && j->adjoint)
        multiply(j->x + at, j->fft->spectrum + at, count, true);
    else if (last == end && j->split && j->join)
        multiply(j->x + at, j->fft->spectrum + at, count, false);
    while (j->join && last > s)
        join_pass(--last, j->x + at, count);
}

void lane_fft_split(const lane_fft *f, cvec *x)
{
    run_from(&(job){f, x, .split = true}, f->stage, 0, f->size);
}

void lane_fft_join(const lane_fft *f, cvec *x)
{
    run_from(&(job){f, x, .join = true}, f->stage, 0, f->size);
}

void lane_fft_filter(const lane_fft *f, cvec *x, bool adjoint)
{
    run_from(&(job){f, x, true, true, adjoint}, f->stage, 0, f->size);
}

/* ---- Planning ---- */

static bool has_butterfly(size_t radix)
{
    return radix <= 5 || radix == 8;
}

/* Powers of 2 go first, in the largest radix that the registers hold, and large primes last. */
static size_t radix_for(size_t block)
{
    if (REGISTERS == 32 && block % 8 == 0 && block % 32 != 16)
        return 8;
    size_t radix = block % 4 == 0 ? 4 : 2;
    while (block % radix != 0 && radix <= MAX_PRIME)
        radix++;
    return radix;
}

bool lane_fft_is_quick(size_t size)
{
    const size_t most = size < 1024 ? 80 : MAX_PRIME; /* a long chirp leaves the cache */
    size_t sum = 0;
    for (; size > 1 && sum <= most; size /= radix_for(size))
        sum += has_butterfly(radix_for(size)) ? 0 : radix_for(size);
    return sum <= most;
}

size_t lane_fft_size_from(size_t least)
{
    static const size_t odd[] = {1, 3, 5, 9, 15};
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < sizeof odd / sizeof *odd; i++) {
        size_t size = odd[i];
        while (size < least)
            size *= 2;
        best = size < best && (odd[i] < 15 || 16 * size < 15 * best) ? size : best;
    }
    return best;
}

/* The twiddles of all stages are fewer than twice the size, and the roots fewer than MAX_PRIME. */
static size_t bytes_of(size_t size)
{
    return memory_round(sizeof(lane_fft)) + (3 * size + MAX_PRIME) * sizeof(cplx) +
           size * sizeof(uint32_t);
}

double lane_fft_memory(size_t size)
{
    return (double)(bytes_of(size) + size * (sizeof(cvec) + sizeof(cplx)));
}

/* `roots` are those of the whole size. */
static void lay_out_stages(lane_fft *f, cplx *table, const cplx *roots)
{
    size_t known = 1; /* places */
    f->place[0] = 0;
    for (size_t block = f->size; block > 1; block = f->stage[f->stages++].part) {
        const size_t radix = radix_for(block), part = block / radix;
        f->stage[f->stages] = (lane_stage){(int)radix, part, table, NULL};
        for (size_t j = 0; j < part; j++)
            for (size_t q = 1; q < radix; q++)
                *table++ = conj(roots[q * j * known]);
        if (!has_butterfly(radix)) {
            f->stage[f->stages].roots = table;
            for (size_t k = 0; k < radix; k++)
                *table++ = conj(roots[k * part * known]);
        }
        for (size_t q = 1; q < radix; q++)
            for (size_t k = 0; k < known; k++)
                f->place[q * known + k] = f->place[k] + (uint32_t)(q * part);
        known *= radix;
    }
}

static bool transform_filter(const lane_fft *f, const filter_design *filter)
{
    cvec *x = memory_create(f->size * sizeof *x);
    if (!x)
        return false;
    memset(f->spectrum, 0, f->size * sizeof *f->spectrum);
    filter_wrap_taps(f->spectrum, f->size, filter);
    for (size_t i = 0; i < f->size; i++)
        x[i] = (cvec){vec_of(creal(f->spectrum[i])), vec_of(cimag(f->spectrum[i]))};
    lane_fft_split(f, x);
    for (size_t i = 0; i < f->size; i++) {
        *cplx_re(f->spectrum + i) = x[i].re[0] / (double)f->size;
        *cplx_im(f->spectrum + i) = filter->real_and_even ? 0 : x[i].im[0] / (double)f->size;
    }
    free(x);
    return true;
}

lane_fft *lane_fft_create(size_t size, const filter_design *filter)
{
    char *cursor = memory_create(bytes_of(size));
    if (!cursor)
        return NULL;
    lane_fft *f = memory_take(&cursor, sizeof *f);
    cplx *table = (cplx *)cursor + size;
    *f = (lane_fft){size, (uint32_t *)(table + 2 * size + MAX_PRIME), .spectrum = (cplx *)cursor};
    wide_roots(f->spectrum, size);
    lay_out_stages(f, table, f->spectrum);
    if (!filter || transform_filter(f, filter))
        return f;
    free(f);
    return NULL;
}
