#include "tests/io/formats/model_support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char WMM_TOY[] = "    2025.0            TOY-2025     01/02/2025\n"
                       "  1  0   -1000.0       0.0       10.0        0.0\n"
                       "  1  1    -200.0     500.0        5.0      -20.0\n"
                       "999999999999999999999999999999999999999999999999\n"
                       "999999999999999999999999999999999999999999999999\n";

const char GEOMAG_TOY[] =
    "   TOY2020  2020.00  1  0  0 2020.00 2025.00   -1.0  600.0  TOY2020   0\n"
    " 1  0  -1100.00      0.00      0.00      0.00              TOY2020   1\n"
    " 1  1   -210.00    560.00      0.00      0.00              TOY2020   2\n"
    "   TOY2025  2025.00  1  1  0 2025.00 2030.00   -1.0  600.0  TOY2025   0\n"
    " 1  0  -1000.00      0.00     10.00      0.00              TOY2025   1\n"
    " 1  1   -200.00    500.00      5.00    -20.00              TOY2025   2\n";

const char IGRF_TOY[] = "# toy field\n"
                        "c/s deg ord DGRF IGRF SV\n"
                        "g/h n m 2020.0 2025.0 2025-30\n"
                        "g 1 0 -1100.0 -1000.0  10.0\n"
                        "g 1 1  -210.0  -200.0   5.0\n"
                        "h 1 1   560.0   500.0 -20.0\n";

const char SHC_TOY[] = "# toy field\n"
                       "1 1 3 2 1 2020.0 2030.0\n"
                       "       2020.0  2025.0  2030.0\n"
                       " 1  0 -1100.0 -1000.0  -950.0\n"
                       " 1  1  -210.0  -200.0  -175.0\n"
                       " 1 -1   560.0   500.0   400.0\n";

const char GRACE_TOY[] =
    "FIRST TOY                                        SHM     NOWHERE      20200301\n"
    "CMMNT invented numbers\n"
    "EARTH 0.4000000000D+15 0.6400000000D+07\n"
    "SHM       1    1  1.00 fully normalized exclusive permanent tide\n"
    "GRCOEF    0    0 0.1000D+01 0.0000D+00 0.0000E+00 0.0000E+00 20200101.0000 nnnn\n"
    "GRDOTA    1    0 0.1250D+00 0.0000D+00 0.0000E+00 0.0000E+00 20250101 nnnn\n"
    "GRCOF2    1    0 0.2500D+00 0.0000D+00 0.0000E+00 0.0000E+00               nnnn\n"
    "GRCOF2    1    1 0.5000D+00 -.1250D+00 0.0000E+00 0.0000E+00               nnnn\n";

const char GRACE_YAML_TOY[] =
    "header:\n"
    "  dimensions:\n"
    "    degree                : 1\n"
    "    order: 1\n"
    "  non-standard_attributes:\n"
    "    normalization         : fully normalized\n"
    "  variables:\n"
    "    degree_index:\n"
    "      long_name : the Earth's \"degree; l\n"
    "# End of YAML header\n"
    "GRCOF2    0    0  1.000E+00  0.000E+00 0.0E+00 0.0E+00 20200101.0000 20200201.0000 nnnn\n"
    "GRCOF2    1    0  5.000E-01  0.000E+00 0.0E+00 0.0E+00 20200101.0000 20200201.0000 nnnn\n"
    "GRCOF2    1    1  5.000E-01 -1.250E-01 0.0E+00 0.0E+00 20200101.0000 20200201.0000 nnnn\n";

const char GRGS_TOY[] =
    "FIELD - TOY\n"
    "         AE                  1/F                 GM                 OMEGA\n"
    "0.64000000000000E+070.30000000000000E+030.40000000000000E+150.70000000000000E-04\n"
    "REFERENCE DATE : 2025.00\n"
    "MAXIMAL DEGREE :   1\n"
    " L  M DOT         CBAR                SBAR             SIGMA C      SIGMA S\n"
    "  1  0DOT 0.12500000000000E+00 0.00000000000000E+00  .000000E+00  .000000E+00\n"
    "  0  0    0.10000000000000E+01 0.00000000000000E+00  .000000E+00  .000000E+00\n"
    "  1  0    0.25000000000000E+00 0.00000000000000E+00  .000000E+00  .000000E+00\n"
    "  1  1    0.50000000000000E+00-0.12500000000000E+00  .000000E+00  .000000E+00\n";

const char ICGEM_TOY[] = "begin_of_head\n"
                         "max_degree 1\n"
                         "errors no\n"
                         "end_of_head\n"
                         "gfc  0 0 1.000  0.000\n"
                         "gfct 1 0 0.125  0.000 20250101\n"
                         "trnd 1 0 0.125  0.000\n"
                         "acos 1 0 0.125  0.000 0.5\n"
                         "gfc  1 1 0.500 -0.125\n";

const outcome *read_model(const char *text, double epoch)
{
    read_options options = READ_OPTIONS_INIT;
    options.has_epoch = epoch > 0;
    options.epoch = epoch;
    return read_text(HOLDS_COEFFICIENTS, text, &options);
}

const char *edited(const char *text, const char *old, const char *replacement)
{
    static char result[4096];
    const char *place = strstr(text, old);
    if (!place)
        abort();
    char copy[sizeof result];
    (void)snprintf(copy, sizeof copy, "%.*s%s%s", (int)(place - text), text, replacement,
                   place + strlen(old));
    return memcpy(result, copy, sizeof result);
}

bool has_cs(const outcome *result, int l, int m, double c, double s)
{
    const spinsht_complex expected =
        m ? (m % 2 ? -1 : 1) * sqrt(2 * M_PI) * (c - I * s) : sqrt(4 * M_PI) * c;
    return cabs(flm_at(result, l, m) - expected) <= 1e-12 * cabs(expected);
}

bool has_gh(const outcome *result, int l, int m, double g, double h)
{
    return has_cs(result, l, m, g / sqrt(2 * l + 1), h / sqrt(2 * l + 1));
}

bool warned(const outcome *result, const char *words)
{
    return result->ok && strstr(result->warning, words);
}

bool silent(const outcome *result)
{
    return result->ok && !*result->warning;
}
