/*
 * Each step predicts the next syndrome from those before it. Where the prediction is off, a
 * multiple of an earlier locator that was off too, the helper, cancels the discrepancy. The
 * syndromes and the helper are only ever multiplied, so they are kept as logarithms.
 */
#include "math/locator.h"

struct helper {
    field_log *terms;
    size_t length;
    size_t shift; /* steps since it was the locator */
    field_element discrepancy;
};

static void take_logs(const struct field *field, field_log *logs, const field_element *elements,
                      size_t count)
{
    for (size_t i = 0; i < count; i++)
        logs[i] = field_log_of(field, elements[i]);
}

static field_element discrepancy_at(const struct field *field, const field_log *syndrome,
                                    const field_element *locator, size_t length)
{
    field_element sum = 0;
    for (size_t i = 0; i <= length; i++)
        sum ^= field_product(field, field_log_of(field, locator[i]), *(syndrome - i));
    return sum;
}

static void cancel(const struct field *field, field_element *locator, const struct helper *helper,
                   field_element discrepancy)
{
    const field_log scale =
        field_log_of(field, field_divide(field, discrepancy, helper->discrepancy));
    for (size_t i = 0; i <= helper->length; i++)
        locator[i + helper->shift] ^= field_product(field, helper->terms[i], scale);
}

size_t locator_find(const struct field *field, const field_element *syndromes, size_t count,
                    size_t erasures, field_element *locator, field_log *scratch)
{
    field_log *const syndrome_logs = scratch;
    field_log *spare = scratch + count + 1;
    struct helper helper = {spare + count + 1, erasures, 1, 1};
    size_t length = erasures;
    take_logs(field, syndrome_logs, syndromes, count);
    take_logs(field, helper.terms, locator, length + 1);

    for (size_t step = erasures; step < count; step++, helper.shift++) {
        const field_element discrepancy =
            discrepancy_at(field, syndrome_logs + step, locator, length);
        if (discrepancy == 0)
            continue;
        if (2 * length > step + erasures) {
            cancel(field, locator, &helper, discrepancy);
            continue;
        }
        const struct helper next = {spare, length, 0, discrepancy};
        take_logs(field, next.terms, locator, length + 1);
        cancel(field, locator, &helper, discrepancy);
        length = step + 1 + erasures - length;
        spare = helper.terms;
        helper = next;
    }
    return length;
}
