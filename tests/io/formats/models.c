/* What holds for every format of model. */
#include "io/text/date.h"
#include "tests/io/formats/model_support.h"
#include "tests/support/test.h"

#include <string.h>

static const char *const TOYS[] = {WMM_TOY,   GEOMAG_TOY, IGRF_TOY,  SHC_TOY,
                                   GRACE_TOY, GRGS_TOY,   ICGEM_TOY, GRACE_YAML_TOY};

enum {
    TOY_COUNT = sizeof TOYS / sizeof *TOYS,
    GEOMAGNETIC = 4 /* the first so many */
};

static double epoch_for(size_t toy)
{
    return TOYS[toy] == GRACE_YAML_TOY ? 0 : 2027;
}

static bool is_right(const outcome *r, size_t toy)
{
    return toy < GEOMAGNETIC ? has_gh(r, 1, 0, -980, 0) && has_gh(r, 1, 1, -190, 460)
                             : has_cs(r, 1, 0, 0.5, 0) && has_cs(r, 1, 1, 0.5, -0.125);
}

typedef struct {
    const char *start, *between, *ending; /* of a line, in place of blanks, and of a line */
    char point;
} saved_form;

static const char *saved(const char *text, saved_form form)
{
    static char result[8192];
    char *end = result;
    for (const char *c = text; *c; c++) {
        if (c == text || c[-1] == '\n') {
            end = stpcpy(end, form.start);
            c += strspn(c, " ");
        }
        if (*c == '\n')
            end = stpcpy(end, form.ending);
        else if (*c == ' ' && c[1] != ' ')
            end = stpcpy(end, form.between);
        else if (*c != ' ')
            *end++ = (char)(*c == '.' ? form.point : *c);
    }
    *end = '\0';
    return result;
}

TEST(a_model_reads_as_windows_and_spreadsheets_save_it)
{
    const saved_form forms[] = {{"", " ", "\r\n", '.'},       {"", "\t", "\t\t\r", '.'},
                                {"", ",", ",,,\r\n", '.'},    {",", ", ", "\n\n", '.'},
                                {"", ";", ";;\n", ','},       {"\t", "\t", "\n", ','},
                                {"\"", "\",\"", "\"\n", ','}, {"\"", " ", "\",,\n", '.'},
                                {"| ", " | ", " |\n", '.'},   {"", "\xc2\xa0", " # so\n", '.'}};
    for (size_t toy = 0; toy < TOY_COUNT; toy++)
        for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
            const outcome *r = read_model(saved(TOYS[toy], forms[i]), epoch_for(toy));
            CHECK(is_right(r, toy) && silent(r), "format %zu, form %zu: %s%s", toy, i,
                  r->error.message, r->warning);
        }
}

TEST(a_model_may_have_a_title_and_a_footer)
{
    for (size_t toy = 0; toy < TOY_COUNT; toy++) {
        char text[2048];
        (void)snprintf(text, sizeof text,
                       "\xef\xbb\xbfMy model, of 2025\n```\n%s```\nFrom a page\n", TOYS[toy]);
        const outcome *r = read_model(text, epoch_for(toy));
        CHECK(is_right(r, toy) && silent(r), "format %zu: %s%s", toy, r->error.message, r->warning);
    }
}

TEST(a_damaged_row_does_not_pass_for_a_comment_in_silence)
{
    const char *const cases[][3] = {{GRACE_TOY, "GRCOEF", "my GRCOEF"},
                                    {GRGS_TOY, "  0  0 ", "see it 0 0 "},
                                    {ICGEM_TOY, "trnd", "tr nd"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        CHECK(warned(read_model(edited(cases[i][0], cases[i][1], cases[i][2]), 2027),
                     "mostly numbers"),
              "%s", cases[i][2]);
}

/* Only WMM marks its end, so the others are cut within their last row. */
TEST(a_model_that_is_cut_is_never_wrong_in_silence)
{
    for (size_t toy = 0; toy < TOY_COUNT; toy++) {
        char text[2048];
        const size_t size = (size_t)snprintf(text, sizeof text, "%s", TOYS[toy]);
        size_t first = toy == 0 ? 0 : size - 1;
        while (first > 0 && text[first - 1] != '\n')
            first--;
        for (size_t cut = size - 1; cut > first; cut--) {
            text[cut] = '\0';
            const outcome *r = read_model(text, epoch_for(toy));
            CHECK(!silent(r) || is_right(r, toy), "format %zu, cut at %zu", toy, cut);
            CHECK(cut < size - 1 || silent(r), "format %zu without its last ending", toy);
        }
    }
}

TEST(the_options_may_not_contradict_a_model)
{
    for (size_t toy = 0; toy < TOY_COUNT; toy++) {
        read_options options = READ_OPTIONS_INIT;
        options.has_epoch = epoch_for(toy) > 0;
        options.epoch = epoch_for(toy);
        options.convention.norm = toy < GEOMAGNETIC ? NORM_SCHMIDT : NORM_4PI;
        const outcome *r = read_text(HOLDS_COEFFICIENTS, TOYS[toy], &options);
        CHECK(is_right(r, toy) && silent(r), "format %zu with its own norm", toy);
        options.convention.condon_shortley = true;
        CHECK(refused(read_text(HOLDS_COEFFICIENTS, TOYS[toy], &options), "contradict"), "%zu",
              toy);
        options.convention = (real_convention){NORM_ORTHO, false};
        CHECK(refused(read_text(HOLDS_COEFFICIENTS, TOYS[toy], &options), "contradict"), "%zu",
              toy);
        options.convention_for_output = true;
        CHECK(is_right(read_text(HOLDS_COEFFICIENTS, TOYS[toy], &options), toy), "%zu", toy);
    }
}

/* Whether f(1,0) at 256 bits is √(4π/divisor) numerator/denominator, to a few units. */
static bool exact_at(const char *text, const char *date, int divisor, long numerator,
                     long denominator)
{
    read_options options = READ_OPTIONS_INIT;
    options.precision = 256;
    options.has_epoch = date_parse(&options.epoch, date);
    const outcome *r = read_text(HOLDS_COEFFICIENTS, text, &options);
    if (!r->ok)
        return false;
    mpfr_t x;
    mpfr_init2(x, 400);
    mpfr_const_pi(x, MPFR_RNDN);
    mpfr_mul_ui(x, x, 4, MPFR_RNDN);
    mpfr_div_si(x, x, divisor, MPFR_RNDN);
    mpfr_sqrt(x, x, MPFR_RNDN);
    mpfr_mul_si(x, x, numerator, MPFR_RNDN);
    mpfr_div_si(x, x, denominator, MPFR_RNDN);
    mpfr_div(x, numbers_mpfr(&r->flm.values, coefficient_index(1, 0), PART_RE), x, MPFR_RNDN);
    mpfr_sub_ui(x, x, 1, MPFR_RNDN);
    const double relative = mpfr_get_d(x, MPFR_RNDN);
    mpfr_clear(x);
    return relative < 0x1p-253 && relative > -0x1p-253;
}

TEST(a_model_is_taken_at_the_exact_date_at_any_precision)
{
    for (size_t toy = 0; toy < GEOMAGNETIC; toy++) {
        CHECK(exact_at(TOYS[toy], "2027.123456789", 3, -97876543211, 100000000), "%zu", toy);
        CHECK(exact_at(TOYS[toy], "2028-01-02", 3, -970 * 366 + 10, 366), "a date: %zu", toy);
    }
    CHECK(exact_at(edited(GRGS_TOY, "2025.00", "2025.10"), "2027.4", 1, 43, 80), "GRGS");
    /* 0.1 years are a sixth of the period, so the cosine is 1/2. */
    CHECK(exact_at(edited(ICGEM_TOY, "0.000 0.5", "0.000 0.6"), "2025.1", 1, 1, 5), "a cycle");
}
