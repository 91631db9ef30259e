#include "math/field.h"

#include <inttypes.h>

#include "base/alloc.h"
#include "base/bits.h"

uint32_t field_default_polynomial(unsigned bits)
{
    static const uint32_t polynomials[] = {
        0x7,    0xb,    0x13,   0x25,   0x43,    0x89,    0x11d,   0x211,   0x409,    0x805,
        0x1053, 0x201b, 0x4443, 0x8003, 0x1100b, 0x20009, 0x40081, 0x80027, 0x100009, 0x200005};
    return polynomials[bits - FIELD_MIN_BITS];
}

/* Returns whether alpha runs through every element but zero before it comes back to 1. */
static bool fill_tables(struct field *field)
{
    uint32_t power = 1;
    for (uint32_t exponent = 0; exponent < field->order; exponent++) {
        if (power == 1 && exponent > 0)
            return false;
        field->logs[power].exponent = exponent;
        field->powers[exponent] = field->powers[exponent + field->order] = (field_element)power;
        power <<= 1;
        if (power > field->order)
            power ^= field->polynomial;
    }
    field->logs[0].exponent = 2 * field->order;
    return power == 1;
}

bool field_init(struct field *field, uint32_t polynomial, struct error *error)
{
    const unsigned bits = word_length(polynomial >> 1);
    if (bits < FIELD_MIN_BITS || bits > FIELD_MAX_BITS)
        return FAIL(error, "field polynomial 0x%" PRIx32 " must have a degree from %d to %d",
                    polynomial, FIELD_MIN_BITS, FIELD_MAX_BITS);
    *field = (struct field){.bits = bits, .polynomial = polynomial, .order = (1U << bits) - 1};
    field->logs = alloc_array(field->order + 1, sizeof *field->logs);
    field->powers = alloc_array(4 * field->order + 1, sizeof *field->powers);
    if (fill_tables(field))
        return true;
    field_release(field);
    return FAIL(error,
                "field polynomial 0x%" PRIx32 " is not primitive; the usual one of degree %u is "
                "0x%" PRIx32,
                polynomial, bits, field_default_polynomial(bits));
}

void field_release(struct field *field)
{
    free(field->logs);
    free(field->powers);
    *field = (struct field){0};
}

void field_add_factor(const struct field *field, field_element *polynomial, size_t degree,
                      field_element a)
{
    polynomial[degree + 1] = 0;
    for (size_t i = degree + 1; i > 0; i--)
        polynomial[i] ^= field_multiply(field, polynomial[i - 1], a);
}
