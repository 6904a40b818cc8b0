/* The options that several commands take, and what they turn into. A command lists those it wants;
 * each function here reads whichever of its options the command has. */
#ifndef SPINSHT_CLI_SHARED_H
#define SPINSHT_CLI_SHARED_H

#include "cli/options.h"
#include "io/files.h"

enum {
    MAX_DIGITS = 300000,
    DEFAULT_SEED = 1
};

extern const option OPTION_LMAX, OPTION_SPIN, OPTION_ORDER, OPTION_PRECISION, OPTION_DIGITS;
extern const option OPTION_LMAX_LIST, OPTION_SPIN_LIST, OPTION_ORDER_LIST, OPTION_PRECISION_LIST;
extern const option OPTION_THREADS, OPTION_SEED, OPTION_OUTPUT, OPTION_PLOT, OPTION_REAL;
extern const option OPTION_METHOD, OPTION_WIGNER, OPTION_KERNEL;
extern const option OPTION_GRID, OPTION_NTHETA, OPTION_NPHI, OPTION_PHI0, OPTION_DEGREES;
extern const option OPTION_NSIDE, OPTION_NESTED, OPTION_COLATITUDES, OPTION_MAX_STEPS;
extern const option OPTION_NORM, OPTION_CONDON_SHORTLEY, OPTION_EPOCH, OPTION_FORMAT;
extern const option OPTION_VARIABLE, OPTION_SELECT, OPTION_FILL;

/* For a command's table: what places a map, what takes one field of several, and with that what
 * other people's coefficients need. */
#define OPTIONS_GRID                                                                               \
    &OPTION_GRID, &OPTION_NTHETA, &OPTION_NPHI, &OPTION_PHI0, &OPTION_NSIDE, &OPTION_NESTED,       \
        &OPTION_COLATITUDES, &OPTION_DEGREES
#define OPTIONS_CHOOSE &OPTION_VARIABLE, &OPTION_SELECT
#define OPTIONS_TABLES OPTIONS_CHOOSE, &OPTION_NORM, &OPTION_CONDON_SHORTLEY, &OPTION_EPOCH

/* Fills in the choices that come from the tables of grids and formats. To be called first. */
void shared_prepare(void);

/* Reads, once and before a command runs, the file that --colatitudes names; and lets go of it. */
bool shared_open(arguments *args, failure *error);
void shared_close(arguments *args);

/* These leave their results alone if the option was not given, so set the defaults first. */
bool shared_lmax(int *lmax, const arguments *args, failure *error);
bool shared_spin(int *spin, const arguments *args, failure *error);
bool shared_digits(int *digits, const arguments *args, failure *error);
bool shared_seed(uint64_t *seed, const arguments *args, failure *error);
bool argument_precision(mpfr_prec_t *precision, const arguments *args, const option *which,
                        failure *error);

/* Creates one number that is not negative, if the option was given. The caller destroys it. */
bool argument_bound(numbers *bound, const arguments *args, const option *which, failure *error);

/* Fails if the first two operands are both standard input. */
bool shared_one_input(const arguments *args, failure *error);

/* The defaults, changed by --threads, --wigner, --kernel and --max-steps, and by --method. */
bool shared_engine(spinsht_options *options, const arguments *args, failure *error);
bool shared_method(spinsht_method *method, const arguments *args, failure *error);

/* {0}, changed by OPTIONS_GRID. */
bool shared_grid(map_grid *grid, const arguments *args, failure *error);

/* From OPTIONS_GRID, OPTIONS_TABLES and --fill alone, for commands whose -L, -s or -p is a LIST. */
bool shared_file_options(read_options *options, const arguments *args, failure *error);

/* The same, and -L, -s and -p. */
bool shared_read_options(read_options *options, const arguments *args, failure *error);

/* Prints a line on standard error, unless --quiet was given. */
PRINTF_LIKE(2, 3) void note(const arguments *args, const char *format, ...);

#endif
