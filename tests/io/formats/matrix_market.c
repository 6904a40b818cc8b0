#include "tests/io/fuzz/matrix_market.h"
#include "io/formats/matrix_market/matrix.h"
#include "tests/support/test.h"

#include <glob.h>
#include <string.h>

#define BANNER "%%MatrixMarket matrix "

static char warning[ERROR_LENGTH];

static void keep_warning(const char *message)
{
    (void)snprintf(warning, sizeof warning, "%s", message);
}

static bool read_string(mtx_matrix *a, const char *text, mpfr_prec_t precision, failure *error)
{
    input source;
    REQUIRE(input_open_memory(&source, "f", text, strlen(text), error));
    const bool ok = mtx_read(a, &source, precision, error);
    input_close(&source);
    return ok;
}

TEST(every_layout_gives_its_matrix)
{
    static const struct {
        const char *text;
        spinsht_complex by_columns[4];
    } cases[] = {
        {BANNER "array real general\n2 2\n1\n2\n3\n4\n", {1, 2, 3, 4}},
        {BANNER "array integer symmetric\n2 2\n1\n-2\n3\n", {1, -2, -2, 3}},
        {BANNER "array real skew-symmetric\n2 2\n5\n", {0, 5, -5, 0}},
        {BANNER "array complex hermitian\n2 2\n1 0\n2 3\n4 0\n", {1, 2 + 3 * I, 2 - 3 * I, 4}},
        {BANNER "coordinate real general\n2 2 2\n1 2 3\n2 1 .5\n", {0, 0.5, 3, 0}},
        {BANNER "coordinate pattern symmetric\n2 2 1\n2 1\n", {0, 1, 1, 0}},
        {BANNER "coordinate complex skew-symmetric\n2 2 1\n1 2 1 1\n", {0, -1 - I, 1 + I, 0}},
        {BANNER "array unsigned-integer general\n%\n2 2\n2\n0\n1\n4\n", {2, 0, 1, 4}},
        {BANNER "array complex skew-symmetric\n2 2\n1 2\n", {0, 1 + 2 * I, -1 - 2 * I, 0}},
        {BANNER "array complex skew-symmetric\n2 2\n0 0\n1 2\n0 0\n",
         {0, 1 + 2 * I, -1 - 2 * I, 0}},
        {BANNER "coordinate real general\n2 2 4\n1 1 1\n1 2 1\n1 1 1\n2 2 4\n", {2, 0, 1, 4}},
        {BANNER "coordinate real general\n2 2 3\n2 1 1e300\n2 1 3\n2 1 -1e300\n", {0, 3, 0, 0}},
        {BANNER "coordinate complex hermitian\n2 2 4\n2 1 1 1\n1 1 1 5\n2 1 1 2\n1 1 1 -5\n",
         {2, 2 + 3 * I, 2 - 3 * I, 0}},
        {BANNER "coordinate real skew-symmetric\n2 2 2\n1 1 0\n2 1 7\n", {0, 7, -7, 0}},
        {"\xef\xbb\xbf%%matrixmarket MATRIX Array Real General\r\n% precision: high\r\n\r\n"
         " 2\t2 \r\n1D0\r\n+2.\r\n\r\n% remark\r\n3e0\r\n4",
         {1, 2, 3, 4}},
    };
    for (size_t k = 0; k < 2 * (sizeof cases / sizeof *cases); k++) {
        failure error = {0};
        mtx_matrix a;
        CHECK(read_string(&a, cases[k / 2].text, k % 2 ? 100 : PRECISION_DOUBLE, &error), "%s",
              error.message);
        REQUIRE(a.rows == 2 && a.values.count == 4);
        for (size_t i = 0; i < 4; i++)
            CHECK(numbers_get_double(&a.values, i, PART_RE) == creal(cases[k / 2].by_columns[i]) &&
                      numbers_get_double(&a.values, i, PART_IM) ==
                          cimag(cases[k / 2].by_columns[i]),
                  "case %zu, entry %zu", k / 2, i);
        mtx_destroy(&a);
    }
}

TEST(a_stated_precision_is_kept)
{
    failure error = {0};
    mtx_matrix a;
    REQUIRE(read_string(&a,
                        BANNER "array real general\n% format: spinsht matrix 1\n% precision: 4\n"
                               "1 1\n0.1\n",
                        200, &error));
    CHECK(a.values.precision == 4 && numbers_get_double(&a.values, 0, PART_RE) == 13.0 / 128, "%g",
          numbers_get_double(&a.values, 0, PART_RE));
    mtx_destroy(&a);
}

TEST(repeated_entries_add_up_at_the_working_precision)
{
    failure error = {.warn = keep_warning};
    mtx_matrix a;
    *warning = '\0';
    REQUIRE(read_string(
        &a, BANNER "coordinate unsigned-integer general\n1 1 2\n1 1 18446744073709551615\n1 1 2\n",
        65, &error));
    mpfr_ptr sum = numbers_mpfr(&a.values, 0, PART_RE);
    mpfr_sub_ui(sum, sum, 1, MPFR_RNDN);
    CHECK(mpfr_cmp_ui_2exp(sum, 1, 64) == 0 && !*warning, "2^64 + 1: %s", warning);
    mtx_destroy(&a);
    REQUIRE(read_string(&a, BANNER "coordinate pattern general\n1 1 2\n1 1\n1 1\n", 65, &error));
    CHECK(numbers_get_double(&a.values, 0, PART_RE) == 2 && strstr(warning, "f:4: the pattern"),
          "%s", warning);
    mtx_destroy(&a);
}

/* Entries in any order, and in either triangle, against sums kept in integers. */
TEST(random_entries_give_their_sums)
{
    static const char *const symmetries[] = {"general", "symmetric", "skew-symmetric"};
    uint64_t seed = 22;
    for (int trial = 0; trial < 300; trial++) {
        const int kind = trial % 3, n = test_integer(&seed, 1, 5), count = trial % 40;
        int sums[5][5] = {{0}};
        char text[1024];
        int length = snprintf(text, sizeof text, "%scoordinate integer %s\n%d %d %d\n", BANNER,
                              symmetries[kind], n, n, count);
        for (int k = 0; k < count; k++) {
            const int a = test_integer(&seed, 0, n - 1), b = test_integer(&seed, 0, n - 1);
            const bool swap = kind > 0 && (a < b) == ((a + b) % 2 == 0);
            const int i = swap ? b : a, j = swap ? a : b;
            const int value = kind == 2 && i == j ? 0 : test_integer(&seed, -99, 99);
            sums[i][j] += value;
            if (kind > 0 && i != j)
                sums[j][i] += kind == 1 ? value : -value;
            length += snprintf(text + length, sizeof text - (size_t)length, "%d %d %d\n", i + 1,
                               j + 1, value);
        }
        failure error = {0};
        mtx_matrix a;
        REQUIRE(read_string(&a, text, trial % 2 ? 20 : PRECISION_DOUBLE, &error));
        for (size_t j = 0; j < a.columns; j++)
            for (size_t i = 0; i < a.rows; i++)
                CHECK(numbers_get_double(&a.values, j * a.rows + i, PART_RE) == sums[i][j], "%s",
                      text);
        mtx_destroy(&a);
    }
}

TEST(faults_are_named_with_their_line)
{
    static const char *const cases[][2] = {
        {"", "f: the file is empty"},
        {"1 1\n1\n", "f:1: a Matrix Market file starts"},
        {BANNER "array octonion general\n", "f:1: 'octonion' is not"},
        {BANNER "array pattern general\n", "f:1: a pattern needs"},
        {BANNER "array real general\n% only\n", "f:2: the file ends before its sizes"},
        {BANNER "array real general\n0 1\n", "f:2: expected the numbers of rows"},
        {BANNER "array real general\n4294967297 4294967297\n", "f:2: expected the numbers"},
        {BANNER "array real general\n50000 50000\n1\n", "f:2: the file is too short"},
        {BANNER "coordinate real general\n1000000 1000000 0\n", "f:2: an array of 1000000000000"},
        {BANNER "array real symmetric\n2 1\n", "f:2: a matrix of 2 by 1 cannot"},
        {BANNER "array real general\n2 1\n1\n", "f:3: the file ends after 1 of its 2"},
        {BANNER "array real general\n1 1\n1\n2\n", "f:4: there are more than the 1"},
        {BANNER "array real general\n1 1\n1 2\n", "f:3: this line has 2 numbers instead of 1"},
        {BANNER "array real general\n1 1\nnan\n", "f:3: 'nan' is not finite"},
        {BANNER "array real general\n1 1\n1e400\n", "f:3: '1e400' is too large for double"},
        {BANNER "array integer general\n1 1\n1.5\n", "f:3: '1.5' is not an integer"},
        {BANNER "array complex hermitian\n1 1\n1 1\n", "f:3: this diagonal entry contradicts"},
        {BANNER "coordinate real general\n2 2 1\n0 1 1\n", "f:3: (0, 1) is no place"},
        {BANNER "coordinate real general\n2 2 2\n1 1 1e308\n1 1 1e308\n", "f:4: the sum of the"},
        {BANNER "coordinate real skew-symmetric\n2 2 1\n2 2 1\n", "f:3: this diagonal entry"},
        {BANNER "array real skew-symmetric\n2 2\n0\n1\n2\n", "f:5: this diagonal entry"},
        {BANNER "array real skew-symmetric\n2 2\n0\n1\n", "f:4: there are more than the 1"},
        {BANNER "array unsigned-integer general\n1 1\n-1\n", "f:3: '-1' is not an unsigned"},
        {BANNER "array unsigned-integer skew-symmetric\n2 2\n255\n", "f:1: unsigned integers"},
        {BANNER "coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1\n", "f:4: the entry (1, 2) is"},
        {BANNER "array real general\n% format: spinsht matrix 1\n1 1\n0.12",
         "f:4: the file is cut"},
        {BANNER "array real general\n% format: spinsht matrix 2\n", "f:2: format"},
    };
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        failure error = {0};
        mtx_matrix a;
        CHECK(!read_string(&a, cases[k][0], PRECISION_DOUBLE, &error) &&
                  strstr(error.message, cases[k][1]),
              "expected '%s', got '%s'", cases[k][1], error.message);
        mtx_destroy(&a);
    }
}

/* Files named bad-* must be refused, and the others read. */
TEST(the_matrix_market_corpus_replays)
{
    glob_t found;
    REQUIRE(glob(SOURCE_DIR "/tests/io/corpus/matrix_market/*", 0, NULL, &found) == 0);
    for (char **path = found.gl_pathv; *path; path++) {
        char bytes[4096];
        FILE *file = fopen(*path, "rb");
        REQUIRE(file);
        const size_t size = fread(bytes, 1, sizeof bytes, file);
        (void)fclose(file);
        const fuzz_outcome wanted = strstr(*path, "market/bad-") ? FUZZ_REFUSED : FUZZ_ACCEPTED;
        CHECK(fuzz_matrix_market(bytes, size, PRECISION_DOUBLE) == wanted, "%s", *path);
        for (size_t cut = 0; cut <= size; cut++)
            CHECK(fuzz_matrix_market(bytes, cut, 70) != FUZZ_BROKEN, "%s cut at %zu", *path, cut);
    }
    globfree(&found);
}
