#include "experiments/runner/cases.h"

#include <stdlib.h>

int case_meter_update(void *meter, double fraction)
{
    case_meter *own = meter;
    if (!own)
        return 0;
    own->fraction = fraction;
    return own->cancelled;
}

char *cases_header(const case_list *cases, results_format format, failure *error)
{
    buffer text = {0};
    results table;
    if (!buffer_open(&text, error))
        return NULL;
    bool ok = results_begin(&table, text.stream, format, cases->kind, error);
    if (ok) {
        cases->describe(&table, cases->context);
        results_columns(&table, cases->columns);
        ok = results_end(&table, false, error);
    }
    if (buffer_close(&text, error) && ok)
        return text.text;
    free(text.text);
    return NULL;
}
