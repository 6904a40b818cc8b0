/* Reading models from strings, and small ones of each format with invented numbers. */
#ifndef SPINSHT_TEST_IO_MODEL_SUPPORT_H
#define SPINSHT_TEST_IO_MODEL_SUPPORT_H

#include "tests/io/support.h"

/* At 2027.0 these have g(1,0) = −980, g(1,1) = −190 and h(1,1) = 460. */
extern const char WMM_TOY[], GEOMAG_TOY[], IGRF_TOY[], SHC_TOY[];

/* At 2027.0 these have C(0,0) = 1, C(1,0) = 0.5, C(1,1) = 0.5 and S(1,1) = −0.125. */
extern const char GRACE_TOY[], GRACE_YAML_TOY[], GRGS_TOY[], ICGEM_TOY[];

/* An epoch of 0 stands for none. */
const outcome *read_model(const char *text, double epoch);

/* A text with the first `old` in it replaced. The next call overwrites it. */
const char *edited(const char *text, const char *old, const char *replacement);

/* Whether a result has these real coefficients, in Schmidt's normalisation or in the 4π one. */
bool has_gh(const outcome *result, int l, int m, double g, double h);
bool has_cs(const outcome *result, int l, int m, double c, double s);

/* Whether a read succeeded with a last warning that holds `words`, or with none. */
bool warned(const outcome *result, const char *words);
bool silent(const outcome *result);

#endif
