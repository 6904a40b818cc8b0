/* Tables of doubles, written to a scratch file and read back, beside the C library's conversions of
 * the same numbers alone. */
#include "experiments/bench/harness.h"
#include "experiments/bench/tables.h"
#include "experiments/bench/trial.h"
#include "io/files.h"
#include "io/formats/csv/csv.h"
#include "io/stream/scratch.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    coefficients flm;
    scratch_file file;
    double sum;
} text_trial;

static void write_table(void *data)
{
    const text_trial *t = data;
    failure error = {0};
    rewind(t->file.stream);
    bench_require(csv_write_coefficients(t->file.stream, &t->flm, &(write_options){0}, &error) &&
                      fflush(t->file.stream) == 0,
                  "the table cannot be written");
}

static void read_table(void *data)
{
    const text_trial *t = data;
    failure error = {0};
    coefficients back = {0};
    bench_require(coefficients_load(&back, t->file.path, &(read_options)READ_OPTIONS_INIT, &error),
                  error.message);
    bench_require(
        !memcmp(back.values.data, t->flm.values.data, back.values.count * sizeof(spinsht_complex)),
        "the table reads back otherwise");
    coefficients_destroy(&back);
}

static void convert_with_the_c_library(void *data)
{
    text_trial *t = data;
    const double *x = t->flm.values.data;
    for (size_t i = 0; i < 2 * t->flm.values.count; i++) {
        char text[32];
        (void)snprintf(text, sizeof text, "%.17g", x[i]);
        t->sum += strtod(text, NULL);
    }
}

void bench_text(int lmax, spinsht_options options)
{
    const trial field = trial_create((trial){lmax, .options = options});
    failure error = {0};
    text_trial t = {.sum = 0};
    bench_require(coefficients_create(&t.flm, lmax, 0, false, PRECISION_DOUBLE, &error) &&
                      scratch_open(&t.file, &error),
                  error.message);
    memcpy(t.flm.values.data, field.flm, t.flm.values.count * sizeof *field.flm);
    contestant c[] = {
        {.run = write_table, &t}, {.run = read_table, &t}, {.run = convert_with_the_c_library, &t}};
    bench_race(c, 3, 1);
    const double megabytes = 1e-6 * (double)ftell(t.file.stream);
    printf("| %d | %.0f | %.0f | %.0f | **%.1f** |\n", lmax, megabytes, megabytes / c[0].seconds,
           megabytes / c[1].seconds, c[2].seconds / (c[0].seconds + c[1].seconds));
    scratch_close(&t.file);
    coefficients_destroy(&t.flm);
    trial_destroy(&field);
}
