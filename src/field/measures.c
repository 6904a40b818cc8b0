#include "field/measures.h"

#include "base/allocate.h"

#include <stdlib.h>

/* Hoare's selection: the k-th smallest value, which it leaves at k with none larger before it. */
static magnitude select_kth(magnitude *values, size_t count, long k)
{
    for (long low = 0, high = (long)count - 1; low < high;) {
        const magnitude pivot = values[k];
        long i = low, j = high;
        while (i <= j) {
            while (magnitude_less(values[i], pivot))
                i++;
            while (magnitude_less(pivot, values[j]))
                j--;
            if (i <= j) {
                const magnitude swapped = values[i];
                values[i++] = values[j];
                values[j--] = swapped;
            }
        }
        low = j < k ? i : low;
        high = k < i ? j : high;
    }
    return values[k];
}

static magnitude median(magnitude *values, size_t count)
{
    const size_t half = count / 2;
    const magnitude upper = select_kth(values, count, (long)half);
    if (count % 2)
        return upper;
    magnitude lower = values[0];
    for (size_t i = 1; i < half; i++)
        lower = magnitude_less(lower, values[i]) ? values[i] : lower;
    return magnitude_multiply(magnitude_add(lower, upper), magnitude_of(0.5, 0));
}

static magnitude difference_at(const numbers *a, const numbers *b, size_t i)
{
    if (i < a->count && i < b->count)
        return magnitude_between(a, i, b, i);
    return magnitude_at(i < a->count ? a : b, i);
}

static magnitude add_square(magnitude sum, magnitude a)
{
    return magnitude_add(sum, magnitude_multiply(a, a));
}

bool measures_of_numbers(measures *result, const numbers *reference, const numbers *other,
                         size_t first, failure *error)
{
    *result = (measures){.worst = first};
    const size_t end = reference->count > other->count ? reference->count : other->count;
    if (end <= first)
        return true;
    magnitude *errors = memory_allocate(end - first, sizeof *errors, "the median error", error);
    if (!errors)
        return false;
    magnitude sum = {0}, squares = {0}, power = {0};
    for (size_t i = first; i < end; i++) {
        const magnitude difference = errors[i - first] = difference_at(reference, other, i);
        if (magnitude_less(result->value[MEASURE_MAX], difference)) {
            result->value[MEASURE_MAX] = difference;
            result->worst = i;
        }
        sum = magnitude_add(sum, difference);
        squares = add_square(squares, difference);
        if (i < reference->count)
            power = add_square(power, magnitude_at(reference, i));
    }
    const magnitude count = magnitude_of((double)(end - first), 0);
    result->value[MEASURE_MEAN] = magnitude_divide(sum, count);
    result->value[MEASURE_MEDIAN] = median(errors, end - first);
    result->value[MEASURE_RMS] = magnitude_sqrt(magnitude_divide(squares, count));
    result->value[MEASURE_RELRMS] = magnitude_sqrt(magnitude_divide(squares, power));
    free(errors);
    return true;
}

bool measures_of_coefficients(measures *result, const coefficients *reference,
                              const coefficients *other, failure *error)
{
    const int lowest = abs(reference->spin);
    return measures_of_numbers(result, &reference->values, &other->values,
                               coefficient_index(lowest, -lowest), error);
}

void measures_print(FILE *stream, const magnitude *values)
{
    for (int i = 0; i < MEASURE_COUNT; i++)
        (void)fprintf(stream, ",%s", magnitude_format(values[i], MEASURE_DIGITS).text);
}
