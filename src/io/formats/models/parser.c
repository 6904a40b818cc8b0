#include "io/formats/models/parser.h"

#include "io/formats/models/scan.h"
#include "io/formats/models/sum.h"

typedef bool text_parser(model *mod, void *text, failure *error);

static bool check_convention(const model *mod, failure *error)
{
    static const char *const names[] = {[NORM_4PI] = "fully normalised (4pi)",
                                        [NORM_SCHMIDT] = "Schmidt semi-normalised (schmidt)",
                                        [NORM_ORTHO] = "orthonormal (ortho)",
                                        [NORM_NONE] = "unnormalised"};
    const real_convention asked = mod->options->convention, own = mod->convention;
    if (mod->options->convention_for_output ||
        ((asked.norm == NORM_UNSET || asked.norm == own.norm) &&
         asked.condon_shortley == own.condon_shortley))
        return true;
    return FAIL_AT(error, mod->name, mod->convention_line,
                   "this model is %s and has no Condon-Shortley phase, which the options "
                   "contradict; it needs neither --norm nor --condon-shortley",
                   names[own.norm]);
}

static bool run_again(model *mod, text_parser *parse, void *text, failure *error)
{
    void (*warn)(const char *) = error->warn;
    error->warn = NULL;
    const bool ok = parse(mod, text, error);
    error->warn = warn;
    return ok;
}

static bool add_up(coefficients *flm, model *mod, text_parser *parse, void *text, failure *error)
{
    const int varying_lmax = mod->options->has_epoch ? mod->scan->varying_lmax : -1;
    model_sum sum;
    mod->sum = &sum;
    bool ok = sum_create(&sum, flm, varying_lmax, error) && run_again(mod, parse, text, error);
    sum.varying = true;
    ok = ok && (varying_lmax < 0 || run_again(mod, parse, text, error));
    if (ok && sum.underflow_line)
        error_warn_at(error, mod->name, sum.underflow_line,
                      "'%s' is too small for %s and reads as 0", sum.underflow,
                      precision_phrase(flm->values.precision).text);
    sum_destroy(&sum);
    mod->sum = NULL;
    return ok;
}

bool model_read_from(coefficients *flm, reader *r, text_parser *parse, void *text, failure *error)
{
    model_scan scan = MODEL_SCAN_INIT;
    model mod = {.name = r->source->name,
                 .options = r->options,
                 .degree = UNSET,
                 .order = UNSET,
                 .value_key = "static",
                 .epoch = r->options->epoch,
                 .scan = &scan};
    if (!parse(&mod, text, error) || !scan_finish(&scan, &mod, error) ||
        !check_convention(&mod, error))
        return false;
    metadata_set(&r->meta, METADATA_REAL, true);
    r->digits = scan.digits;
    r->used = (options_used){.convention = true, .epoch = scan.varying_rows || mod.interpolated};
    if (!reader_create_coefficients(flm, r, scan.lmax, error) ||
        !add_up(flm, &mod, parse, text, error) || !reader_round(&flm->values, r, error))
        return false;
    real_harmonics_to_complex(flm, mod.convention);
    return true;
}

typedef struct {
    input *source;
    model_parser *parse;
} record_text;

static bool parse_records(model *mod, void *text, failure *error)
{
    const record_text *file = text;
    records in;
    const bool ok =
        records_open(&in, file->source, error) && file->parse(mod, &in, error) && !in.failed;
    records_close(&in);
    return ok;
}

bool model_read(coefficients *flm, reader *r, model_parser *parse, failure *error)
{
    return model_read_from(flm, r, parse_records, &(record_text){r->source, parse}, error);
}

bool model_add(model *mod, const model_term *term, failure *error)
{
    return mod->sum ? sum_add(mod->sum, mod, term, error) : scan_add(mod->scan, mod, term, error);
}

bool model_read_term(model_term *term, records *in, size_t i, failure *error)
{
    if (!records_read_row(&term->l, &term->m, in, i, error))
        return false;
    term->line = in->line;
    term->c = records_field(in, i + 2);
    term->s = term->m > 0 || records_count_numbers(in, i) > 3 ? records_field(in, i + 3) : NULL;
    return term->m >= 0 || FAIL_AT(error, in->name, in->line, "the order %d is negative", term->m);
}
