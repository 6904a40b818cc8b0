#include "tests/experiments/runner/fuzz.h"
#include "tests/support/test.h"

#include <stdio.h>

enum {
    NO = RESUME_REFUSED
};

TEST(the_corpus_gives_the_rows_that_it_holds)
{
    static const struct {
        const char *name;
        int kept[RESUME_KINDS];
    } files[] = {{"whole.csv", {8, NO, NO}},      {"cut.csv", {2, NO, NO}},
                 {"utf16.csv", {3, NO, NO}},      {"target.csv", {NO, 4, NO}},
                 {"bracketed.csv", {NO, NO, NO}}, {"bad-number.csv", {NO, NO, NO}},
                 {"whole.json", {8, NO, NO}},     {"target.json", {NO, 4, NO}},
                 {"cond.csv", {NO, NO, 2}},       {"cond.json", {NO, NO, 2}}};
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        char bytes[4096];
        (void)snprintf(bytes, sizeof bytes, "%s/tests/experiments/runner/corpus/%s", SOURCE_DIR,
                       files[i].name);
        FILE *file = fopen(bytes, "rb");
        REQUIRE(file);
        const size_t size = fread(bytes, 1, sizeof bytes, file);
        (void)fclose(file);
        for (resume_kind kind = 0; kind < RESUME_KINDS; kind++) {
            const int kept = fuzz_resume(kind, bytes, size);
            CHECK(kept == files[i].kept[kind], "%s as kind %d: %d", files[i].name, kind, kept);
        }
    }
}
