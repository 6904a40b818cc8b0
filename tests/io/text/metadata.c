/* Which comments describe the field, and which are someone else's remarks. */
#include "tests/io/support.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

#define FORMAT "# format: spinsht coefficients 1\n"

static const outcome *read_below(const char *comments)
{
    char text[256];
    (void)snprintf(text, sizeof text, "%s\nl,m,re,im\n2,0,123,0\n", comments);
    return read_text(HOLDS_COEFFICIENTS, text, NULL);
}

TEST(other_peoples_remarks_change_nothing)
{
    const char *const remarks[] = {"# precision: 6",
                                   "# Precision = 17",
                                   "% precision: 1",
                                   "# precision: single",
                                   "# precision: 1e-6",
                                   "# L = 3.5 km",
                                   "# L = 500",
                                   "# L = 1",
                                   "# l: 1",
                                   "# L: 3.5",
                                   "# lmax: unknown",
                                   "# spin: fast",
                                   "# real: part",
                                   "# grid: regular",
                                   "# nphi = many",
                                   "# phi0: east",
                                   "# format: CSV",
                                   "# L = 1\n# L = 2",
                                   (FORMAT "# L = 3.5 km"),
                                   (FORMAT "# grid: 1 degree")};
    for (size_t i = 0; i < sizeof remarks / sizeof *remarks; i++) {
        const outcome *r = read_below(remarks[i]);
        CHECK(flm_at(r, 2, 0) == 123 && r->flm.lmax == 2 && r->flm.spin == 0 && !r->flm.real &&
                  r->flm.values.precision == PRECISION_DOUBLE && !*r->warning,
              "%s: %s%s", remarks[i], r->error.message, r->warning);
    }
}

TEST(a_remark_does_not_limit_a_maps_degree)
{
    const outcome *r = read_text(
        HOLDS_MAP, "# L = 0\n0 45 1\n120 45 2\n240 45 3\n0 -45 4\n120 -45 5\n240 -45 6\n", NULL);
    CHECK(r->ok && r->map.lmax == 1, "%s", r->error.message);
}

TEST(what_can_mean_nothing_else_is_taken_from_any_file)
{
    const outcome *r = read_below("# L: 5\n# spin = -2\n# precision: 100");
    CHECK(r->flm.lmax == 5 && r->flm.spin == -2 && r->flm.values.precision == 100 && !*r->warning,
          "%s", r->error.message);
    CHECK(read_below("# lmax = 4")->flm.lmax == 4, "lmax");
}

TEST(our_own_header_may_state_few_bits)
{
    const char *const headers[] = {FORMAT "# precision: 6",
                                   "# precision: 9\n" FORMAT "# precision: 6",
                                   "# L: 2\n# spin: 0\n# real: false\n# precision: 6"};
    for (size_t i = 0; i < sizeof headers / sizeof *headers; i++) {
        const outcome *r = read_below(headers[i]);
        CHECK(r->flm.values.precision == 6 && flm_at(r, 2, 0) == 124, "%s", r->error.message);
    }
}

TEST(a_remark_that_may_have_been_meant_gets_a_warning)
{
    const char *const cases[][2] = {
        {"# precision: 24", "f:1: 'precision: 24' is taken for a remark"},
        {"# spin: 2 (E and B)", "write just '# spin: N'"},
        {"# real: true, m >= 0", "write just '# real: true'"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome *r = read_below(cases[i][0]);
        CHECK(flm_at(r, 2, 0) == 123 && strstr(r->warning, cases[i][1]), "%s", r->warning);
    }
}
