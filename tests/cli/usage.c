#include "tests/cli/harness.h"

#include "cli/list.h"

#include <string.h>

TEST(bad_usage_exits_with_2_and_names_the_cause)
{
    const char *const cases[][2] = {{"", "Usage:"},
                                    {"invert", "'invert' is not a command"},
                                    {"inverse", "an operand is missing"},
                                    {"inverse a b", "'b' is one operand too many"},
                                    {"inverse a --lma 3", "no option '--lma'"},
                                    {"inverse a --grid cubed", "--grid takes mcewen|"},
                                    {"inverse a -p 1", "limits 2..1048576"},
                                    {"inverse a -p 64 --digits 9", "not both"},
                                    {"inverse a --phi0 north", "an angle"},
                                    {"inverse a --kernel portable --wigner risbo", "only --wigner"},
                                    {"random", "needs -L"},
                                    {"random -L", "needs a value"},
                                    {"random -L 100001", "limits 0..100000"},
                                    {"random -L 4294967297", "limits 0..100000"},
                                    {"random -L 2 -s -3", "needs L of at least 3"},
                                    {"random -L 2 -s 1 --real", "spin 0"},
                                    {"random -L 2 --real=no", "takes no value"},
                                    {"random -L 2 --seed -1", "--seed"},
                                    {"random -L 2 -o a.npz", "does not write"},
                                    {"spectrum a -o cl.npy", "does not write"},
                                    {"diagnose -L 2 -o x --errors x", "name the same file"},
                                    {"wigner -L 99999", "beyond the limit"},
                                    {"plot a -o a.jpg", ".png or .svg"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK(!*FAILS(2, cases[i][1], "spinsht %s", cases[i][0])->out, "%s", cases[i][0]);
    FAILS(1, "absent.csv: cannot open it", "spinsht inverse absent.csv");
    FAILS(1, "no such shipped file", "spinsht inverse data:absent.csv");
}

TEST(options_may_be_spelt_in_each_usual_way)
{
    SUCCEEDS("spinsht random -L 2 -s -1 -o ./-a && spinsht random --spin=-1 -L2 | cmp - ./-a && "
             "spinsht spectrum -q -- -a");
    CHECK(!strncmp(SUCCEEDS("spinsht --version")->out, "spinsht 1.", 10), "the version");
}

TEST(the_examples_in_the_help_run)
{
    SUCCEEDS("for c in inverse forward random compare eval rotate eth spectrum wigner convert; do "
             "spinsht $c --help | sed '1,/^Examples:/d' >examples && test -s examples && "
             "sh -e examples || exit 1; done");
}

static bool parse_list(list *items, const char *text, failure *error)
{
    static const option values = {"values", 0, "LIST", ""};
    static const command taker = {.name = "taker", .options = {&values}};
    const arguments args = {.command = &taker, .values = {text}};
    return argument_list(items, &args, &values, NULL, -1000000, 1000000, error);
}

TEST(a_list_holds_values_steps_and_factors)
{
    static const long expected[] = {8, -2, -1, 0, 8, 16, 24, 3, 9, 27};
    failure error = {0};
    list items;
    CHECK(parse_list(&items, "8, -2:0,8:30:8,3:80:x3", &error) && items.count == 10 &&
              !memcmp(items.values, expected, sizeof expected),
          "%s", error.message);
    list_destroy(&items);
    const char *const bad[] = {"",       "1,",     "1,,2",    "4:",      "4:2", "1:9:0",
                               "0:8:x2", "1:8:x1", "1:2:3:4", "2000000", "x",   "1:1000000"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        CHECK(!parse_list(&items, bad[i], &error) && error.usage, "'%s' was read", bad[i]);
        list_destroy(&items);
    }
}
