/* Level-2 gravity fields of GRACE and GRACE-FO, in the SHM format. The header is YAML from release
 * 6 on, and before that the records FIRST, CMMNT, EARTH and SHM. Then come
 *
 *     GRCOF2 l m C S σC σS first last flags       values; GRCOEF has one date instead of two
 *     GRDOTA l m C S σC σS date flags             rates per year, counted from the date
 */
#include "io/formats/models/parser.h"

#include <math.h>
#include <string.h>
#include <strings.h>

enum {
    FIELD_DATE = 7
};

static bool is_value(const records *in)
{
    return records_is(in, 0, "GRCOF2") || records_is(in, 0, "GRCOEF");
}

static bool is_marked(records *in, failure *error)
{
    (void)error;
    const bool keyed = is_value(in) || records_is(in, 0, "GRDOTA") || records_is(in, 0, "G_BIAS");
    return keyed && records_count_numbers(in, 1) > 2;
}

static bool recognise(file_content *content, input *source, failure *error)
{
    return records_recognise(content, source, is_marked, error);
}

/* Whether a line is YAML's "key: value" or "key : value". */
static bool has_yaml_key(const records *in, const char *key)
{
    if (!records_starts(in, 0, key))
        return false;
    const char *rest = in->fields[0] + strlen(key);
    return *rest == ':' || (!*rest && records_starts(in, 1, ":"));
}

/* The normalisation is stated in words, from field i on. */
static bool read_norm(model *mod, const records *in, size_t i, failure *error)
{
    char words[128] = "";
    for (; i < in->count; i++)
        strncat(words, in->fields[i], sizeof words - strlen(words) - 1);
    const char *text = words + strspn(words, ":'\"");
    const bool full = !*text || !strncasecmp(text, "full", strlen("full")) ||
                      !strncasecmp(text, "normali", strlen("normali"));
    if (!full && strncasecmp(text, "un", strlen("un")) != 0 &&
        strncasecmp(text, "no", strlen("no")) != 0)
        return FAIL_AT(error, in->name, in->line,
                       "the normalisation is neither fully normalized nor unnormalized");
    mod->convention.norm = full ? NORM_4PI : NORM_NONE;
    mod->convention_line = in->line;
    return true;
}

static void state_order(model *mod, double order)
{
    if (order >= 0 && order <= mod->degree)
        mod->order = (int)order;
}

/* SHM lmax mmax scale "fully normalized" ..., where the scale is that of the errors. */
static bool read_header_line(model *mod, const records *in, failure *error)
{
    const bool numbered = in->count <= 3 && !isnan(records_first_number(in));
    if (records_is(in, 0, "SHM") && records_count_numbers(in, 1)) {
        if (!model_state_degree(mod, records_number(in, 1), in->line, error))
            return false;
        state_order(mod, records_number(in, 2));
        return read_norm(mod, in, 1 + records_count_numbers(in, 1), error);
    }
    if (has_yaml_key(in, "degree") && numbered && mod->degree == UNSET)
        return model_state_degree(mod, records_first_number(in), in->line, error);
    if (has_yaml_key(in, "order") && numbered && mod->order == UNSET)
        state_order(mod, records_first_number(in));
    return !has_yaml_key(in, "normalization") || read_norm(mod, in, 1, error);
}

static bool add_row(model *mod, records *in, failure *error)
{
    model_term term = {.kind = is_value(in) ? TERM_VALUE : TERM_RATE};
    if (!model_read_term(&term, in, 1, error))
        return false;
    if (term.kind == TERM_RATE && !records_date(&term.origin, in, FIELD_DATE) &&
        mod->options->has_epoch)
        return FAIL_AT(error, in->name, in->line,
                       "this GRDOTA row has no date, yyyymmdd, after its two errors");
    return model_add(mod, &term, error);
}

/* CALSDV gives calibrated errors. */
static bool read_line(model *mod, records *in, failure *error)
{
    if (is_value(in) || records_is(in, 0, "GRDOTA"))
        return add_row(mod, in, error);
    if (records_starts(in, 0, "SHM") || records_is(in, 0, "CMMNT") || records_is(in, 0, "CALSDV"))
        return read_header_line(mod, in, error);
    if (records_has_row(in, 0))
        return FAIL_AT(error, in->name, in->line, "this row has no key, such as GRCOF2");
    if (records_has_row(in, 1))
        return FAIL_AT(error, in->name, in->line,
                       "the key '%.60s' is none of GRCOF2, GRCOEF and GRDOTA, so its term "
                       "cannot be applied; the model's ICGEM file may serve",
                       in->fields[0]);
    if (!records_is(in, 0, "EARTH"))
        records_skip(in, error);
    return read_header_line(mod, in, error);
}

static bool parse(model *mod, records *in, failure *error)
{
    mod->convention.norm = NORM_4PI;
    mod->value_key = "GRCOF2";
    while (records_next(in, error))
        if (!read_line(mod, in, error))
            return false;
    return true;
}

static bool read_model(coefficients *flm, reader *r, failure *error)
{
    return model_read(flm, r, parse, error);
}

const file_format GRACE_FORMAT = {
    .title = "GRACE",
    .real_harmonics = true,
    .recognise = recognise,
    .read_coefficients = read_model,
};
