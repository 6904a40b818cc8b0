#include "io/text/json.h"
#include "io/text/results.h"
#include "tests/support/test.h"

#include <string.h>

static char text[1024];

static FILE *open_text(void)
{
    FILE *stream = fmemopen(text, sizeof text, "w");
    REQUIRE(stream);
    return stream;
}

TEST(only_the_numbers_of_json_are_written_bare)
{
    static const char *const cells[][2] = {{"0", "0"},
                                           {"-0.5e-07", "-0.5e-07"},
                                           {"1.5E+4000", "1.5E+4000"},
                                           {"18446744073709551615", "18446744073709551615"},
                                           {"true", "true"},
                                           {"", "null"},
                                           {"inf", "null"},
                                           {"-inf", "null"},
                                           {"-nan", "null"},
                                           {"+1", "\"+1\""},
                                           {"01", "\"01\""},
                                           {".5", "\".5\""},
                                           {"5.", "\"5.\""},
                                           {"1e", "\"1e\""},
                                           {"-", "\"-\""},
                                           {"null", "\"null\""},
                                           {"info", "\"info\""},
                                           {"\"\\\t\xffé", "\"\\u0022\\u005c\\u0009\\u00ffé\""}};
    for (size_t i = 0; i < sizeof cells / sizeof *cells; i++) {
        FILE *stream = open_text();
        json_print_cell(stream, cells[i][0], strlen(cells[i][0]));
        (void)fclose(stream);
        CHECK(!strcmp(text, cells[i][1]), "'%s' gives %s", cells[i][0], text);
    }
}

TEST(an_object_is_a_row_only_if_it_is_whole)
{
    static const char object[] = "{\"a\": 1e-999, \"b\": null, \"c\": \"double\"}";
    for (size_t size = 0; size < sizeof object; size++) {
        (void)snprintf(text, sizeof text, "%.*s", (int)size, object);
        const bool whole = size == strlen(object);
        CHECK(json_parse_row(text, "a,b,c") == whole &&
                  (whole ? !strcmp(text, "1e-999,nan,double") : !strncmp(text, object, size)),
              "%s", text);
    }
    static const char *const bad[] = {"{\"b\": 1}", "{\"a\": inf}", "{\"a\": \"1,2\"}",
                                      "{\"a\": 1, \"b\": 2}", "{\"a\": }"};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        (void)snprintf(text, sizeof text, "%s", bad[i]);
        CHECK(!json_parse_row(text, "a"), "%s", bad[i]);
    }
}

static const char *table_of(results_format format, int rows)
{
    failure error = {0};
    results table;
    FILE *stream = open_text();
    REQUIRE(results_begin(&table, stream, format, "test", &error));
    results_list(&table, "steps", "step");
    (void)fputs("first\n", table.row);
    results_row_end(&table);
    results_text(&table, "name", "7");
    results_value(&table, "count", "%d", rows);
    results_columns(&table, "i,x");
    for (int i = 0; i < rows; i++) {
        (void)fprintf(table.row, "%d,%s\n", i, i ? "" : "0.125");
        results_row_end(&table);
    }
    REQUIRE(results_end(&table, true, &error) && fclose(stream) == 0);
    return text;
}

#define JSON_START                                                                                 \
    "{\n\"format\": \"spinsht test 1\",\n\"steps\": [\n{\"step\": \"first\"}\n],\n\"name\": "      \
    "\"7\",\n"

TEST(one_maker_gives_both_formats)
{
    CHECK(!strcmp(table_of(RESULTS_CSV, 2), "# format: spinsht test 1\n# steps: step\n#   first\n"
                                            "# name: 7\n# count: 2\ni,x\n0,0.125\n1,\n"),
          "%s", text);
    CHECK(!strcmp(table_of(RESULTS_JSON, 2),
                  JSON_START "\"count\": 2,\n\"rows\": [\n"
                             "{\"i\": 0, \"x\": 0.125},\n{\"i\": 1, \"x\": null}\n]\n}\n"),
          "%s", text);
    CHECK(!strcmp(table_of(RESULTS_JSON, 0), JSON_START "\"count\": 0,\n\"rows\": [\n]\n}\n"), "%s",
          text);
}
