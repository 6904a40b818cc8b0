/* The keys that precede the rows. */
#include "experiments/cond/table.h"

#include "field/transform.h"

void cond_table_describe(results *table, const void *context)
{
    const cond_table *t = context;
    const conditioning_method *method = &t->method;
    const bool exact = method->precision == PRECISION_UNSET;
    results_text(table, "precision", exact ? "auto" : precision_value(method->precision).text);
    results_value(table, "digits", "%d", method->digits);
    results_text(table, "wigner", exact ? "closed form" : wigner_name(method->wigner));
    results_provenance(table, &(provenance){.command = t->command});
}
