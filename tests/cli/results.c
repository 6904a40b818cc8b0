/* What all the commands that write a table of results have in common. */
#include "tests/cli/harness.h"

#include <string.h>

static const char *const COMMANDS[] = {"sweep -L 2,3 -p double,4096 --seed 18446744073709551615",
                                       "sweep overflows.csv",
                                       "cond -L 1100 -m 1099 -p double",
                                       "compare field.csv overflows.csv",
                                       "eval field.csv --theta 1 --phi 2 -p 300",
                                       "spectrum \"$(ls a*z)\"",
                                       "wigner -L 2 --beta 1e-400 -p 64"};

/* Python's parser, made strict, must find in N.json every cell of N.csv but the times. */
static const char SAME_CELLS[] =
    "import csv, glob, json, sys\n"
    "for name in glob.glob('?.json'):\n"
    "    table = json.load(open(name, encoding='utf-8'), parse_float=str, parse_int=str,\n"
    "                      parse_constant=sys.exit)\n"
    "    lines = [s for s in open(name[0] + '.csv', encoding='latin-1') if s[0] != '#']\n"
    "    rows = [[(k, None if v in ('', 'inf', 'nan') else v) for k, v in row.items()\n"
    "             if k[-2:] != '_s'] for row in csv.DictReader(lines)]\n"
    "    found = [[c for c in row.items() if c[0][-2:] != '_s'] for row in table['rows']]\n"
    "    assert rows and found == rows, (name, found, rows)\n"
    "    print(ascii(table['command']))\n";

TEST(json_has_the_cells_of_the_csv_to_the_letter)
{
    NEEDS_PROGRAM("python3");
    scratch_write("overflows.csv", "l,m,re,im\n64,3,1e304,0\n");
    scratch_write("field.csv", "l,m,re,im\n1,1,0.1,2\n");
    scratch_write("a\"\\\n\xffz", "# precision: 64\nl,m,re,im\n1,0,1e900,0\n");
    scratch_write("same.py", SAME_CELLS);
    for (size_t i = 0; i < sizeof COMMANDS / sizeof *COMMANDS; i++)
        SUCCEEDS("spinsht %s -o %zu.csv && spinsht %s -o %zu.json", COMMANDS[i], i, COMMANDS[i], i);
    const char *commands = SUCCEEDS("python3 same.py")->out;
    CHECK(strstr(commands, "a\"\\\\\\n\\xffz"), "%s", commands);
    CHECK(strstr(scratch_read("5.json"), "e+1799}"), "%s", scratch_read("5.json"));
}

TEST(csv_is_not_written_under_the_name_of_another_format)
{
    static const char *const names[] = {"t.npy", "t.FITS", "t.nc", "t.png", "t.csv.gz", "t.xlsx"};
    static const char *const commands[] = {"sweep absent",          "cond -L 9000",
                                           "compare absent absent", "wigner -L 2",
                                           "spectrum absent",       "eval absent --points p"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        FAILS(2, "try .csv or .json", "spinsht %s -o %s", commands[i], names[i]);
        CHECK(!scratch_exists(names[i]), "%s", names[i]);
    }
    CHECK(csv_rows(SUCCEEDS("spinsht wigner -L 1 -o t.dat && cat t.dat")->out) == 10, "unknown");
    CHECK(*SUCCEEDS("spinsht wigner -L 1 -o t.JSON && cat t.JSON")->out == '{', "upper case");
    CHECK(*SUCCEEDS("spinsht cond -L 1 -o t.json --format csv && cat t.json")->out == '#', "asked");
    FAILS(1, "t.JSON: the file is JSON", "spinsht spectrum t.JSON");
    FAILS(2, "takes csv|json", "spinsht wigner -L 1 --format npy");
}

TEST(precisions_have_names_in_flags_lists_and_headers)
{
    const char *found = SUCCEEDS("spinsht sweep -L 1 -p half,float16,Single,float32,float64,20:21,"
                                 "extended,double-double,quad | grep '^1' | cut -d, -f3 | xargs")
                            ->out;
    CHECK(!strcmp(found, "11 11 24 24 double 20 21 64 106 113\n"), "%s", found);
    found = SUCCEEDS("spinsht wigner -L 0 -p single")->out;
    CHECK(strstr(found, "# precision: 24\n"), "%s", found);
    scratch_write("named.csv", "# precision: quad\nl,m,re,im\n0,0,0.1,0\n");
    found = SUCCEEDS("spinsht convert named.csv")->out;
    CHECK(strstr(found, "# precision: 113\n") && strstr(found, "0.1000000000000000000000000000"),
          "%s", found);
    FAILS(2, "double-double, quad", "spinsht wigner -L 0 -p float128");
    FAILS(2, "double-double, quad", "spinsht sweep -L 0 -p half:quad");
}
