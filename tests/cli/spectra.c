/* Cross-spectra, and those of T, E and B. */
#include "tests/cli/fields.h"

#include "config.h"

#include <math.h>
#include <string.h>

static bool near(const char *table, size_t row, const char *column, double expected)
{
    return fabs(csv_number(table, row, column) - expected) <= 1e-14 * fabs(expected);
}

TEST(two_fields_give_their_cross_spectrum)
{
    scratch_write("a.csv", "# real: true\nl,m,re,im\n1,1,1,2\n");
    scratch_write("b.csv", "# real: true\nl,m,re,im\n1,1,3,-4\n2,0,1,0\n");
    scratch_write("c.csv", "l,m,re,im\n1,1,3,-4\n");
    const char *table = WARNS("stop at 1", "spinsht spectrum a.csv b.csv")->out;
    CHECK(strstr(table, "\nl,cl\n") && csv_rows(table) == 2 && near(table, 1, "cl", -10.0 / 3),
          "%s", table);
    table = SUCCEEDS("spinsht spectrum a.csv c.csv -p 100")->out;
    CHECK(near(table, 1, "cl", -5.0 / 3) && near(table, 1, "cl_im", 10.0 / 3), "%s", table);
}

/* T(2,1) = 6 + 7i, E(2,1) = 2 + 3i and B(2,1) = 20 + 30i, so each spectrum is 2 Re(a conj b)/5. */
static void check_sky(const char *table, bool with_t)
{
    CHECK(strstr(table, with_t ? "\nl,tt,ee,bb,te,eb,tb\n" : "\nl,ee,bb,eb\n"), "%s", table);
    CHECK(near(table, 2, "ee", 5.2) && near(table, 2, "bb", 520) && near(table, 2, "eb", 52), "%s",
          table);
    CHECK(!with_t ||
              (near(table, 2, "tt", 34) && near(table, 2, "te", 13.2) && near(table, 2, "tb", 132)),
          "%s", table);
}

static void write_sky(void)
{
    scratch_write("t.csv", "# real: true\nl,m,re,im\n2,1,6,7\n");
    scratch_write("p.csv", "# spin: 2\nl,m,re,im\n2,1,28,-23\n2,-1,32,17\n");
}

TEST(e_and_b_come_from_a_field_with_spin_and_t_from_another)
{
    write_sky();
    check_sky(SUCCEEDS("spinsht spectrum --eb p.csv")->out, false);
    check_sky(SUCCEEDS("spinsht spectrum --eb t.csv p.csv")->out, true);
    check_sky(SUCCEEDS("spinsht spectrum --eb p.csv t.csv -p 100")->out, true);
    check_sky(SUCCEEDS("spinsht convert t.csv -o t.npy && spinsht convert p.csv -o p.npy && "
                       "spinsht spectrum --eb t.npy p.npy")
                  ->out,
              true);
    FAILS(1, "needs a field with spin", "spinsht spectrum --eb t.csv");
}

TEST(an_alm_file_brings_its_own_t)
{
#ifndef HAVE_CFITSIO
    SKIP_UNLESS(false, "built without CFITSIO");
#endif
    write_sky();
    SUCCEEDS("spinsht convert t.csv -o t.fits && spinsht convert p.csv -o p.fits");
    check_sky(SUCCEEDS("spinsht spectrum --eb p.fits")->out, false);
    check_sky(SUCCEEDS("spinsht spectrum --eb t.fits p.fits")->out, true);
    check_sky(SUCCEEDS("spinsht spectrum --eb p.fits t.fits")->out, true);
    const run_result *r =
        SUCCEEDS("spinsht spectrum --eb \"$SOURCE/tests/io/corpus/fits/teb.fits\"");
    CHECK(strstr(r->out, "\nl,tt,ee,bb,te,eb,tb\n") && !*r->err, "%s%s", r->out, r->err);
}
