#include "cli/each_field.h"

#include "cli/progress.h"

bool each_field_progress(size_t done, size_t count, double start, const job *work, failure *error)
{
    case_report *report = count > 1 ? progress_for(work->args) : NULL;
    const double seconds = seconds_now() - start;
    const case_progress progress = {.done = done,
                                    .count = count,
                                    .seconds = seconds,
                                    .seconds_left = seconds * (double)(count - done) / (double)done,
                                    .last = done == count};
    return !report || !report(&progress) || progress.last ||
           succeeded(SPINSHT_ERR_CANCELLED, error);
}

static bool take_one(stack_writer *writer, field_stack *stack, size_t k, const field_work *what,
                     const job *work, failure *error)
{
    any_field given, result = {.content = what->gives};
    bool ok = stack_read(&given, stack, k, error);
    if (ok && what->step) {
        ok = what->step(&result, &given, work, what->context, error);
        any_field_destroy(&given);
    }
    writer->options.origin = work->write.origin; /* a step may have named its method */
    ok = ok && stack_write(writer, what->step ? &result : &given, error);
    any_field_destroy(&given);
    any_field_destroy(&result);
    return ok;
}

bool each_field(const field_work *what, input *source, const job *work, failure *error)
{
    input own = {0};
    field_stack stack = {0};
    stack_writer writer = {.path = work->output, .options = work->write, .like = &stack};
    bool ok = (source || input_open(&own, work->args->operands[0], error)) &&
              stack_open(&stack, source ? source : &own, what->takes, &work->read, error) &&
              stack_writer_begin(&writer, what->gives, error);
    const size_t count = stack.shape.count;
    const double start = seconds_now();
    for (size_t k = 0; ok && k < count; k++)
        ok = take_one(&writer, &stack, k, what, work, error) &&
             (k + 1 == count || each_field_progress(k + 1, count, start, work, error));
    (void)each_field_progress(count, count, start, work, error);
    ok = stack_writer_end(&writer, ok, error);
    stack_close(&stack);
    input_close(&own);
    return ok;
}
