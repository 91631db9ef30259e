/*
 * The fields GF(2^m). An element is a polynomial in alpha, a root of the field's polynomial, with
 * bit i the coefficient of alpha^i. Adding is XOR; multiplying adds logarithms to the base alpha.
 */
#ifndef ECC_MATH_FIELD_H
#define ECC_MATH_FIELD_H

#include <stdint.h>

#include "base/error.h"

enum { FIELD_MIN_BITS = 2, FIELD_MAX_BITS = 16 };

typedef uint16_t field_element;

/* From 0 to the order. Zero has a logarithm too: one so large that any product with it is zero. */
typedef struct {
    uint32_t exponent;
} field_log;

struct field {
    unsigned bits;
    uint32_t polynomial;
    uint32_t order; /* of alpha: 2^bits - 1 */
    field_log *logs;
    field_element *powers; /* reaches to the sum of any two logarithms */
};

/* The primitive polynomial that textbooks and MATLAB use for 2 to 21 bits. */
uint32_t field_default_polynomial(unsigned bits);

/* Fails, and leaves nothing to release, unless the polynomial is primitive. */
bool field_init(struct field *field, uint32_t polynomial, struct error *error);
void field_release(struct field *field);

static inline field_log field_log_of(const struct field *field, field_element a)
{
    return field->logs[a];
}

/* The logarithm of 1/a, where a is not zero. */
static inline field_log field_log_of_inverse(const struct field *field, field_element a)
{
    return (field_log){field->order - field->logs[a].exponent};
}

static inline field_element field_product(const struct field *field, field_log a, field_log b)
{
    return field->powers[a.exponent + b.exponent];
}

static inline field_element field_multiply(const struct field *field, field_element a,
                                           field_element b)
{
    return field_product(field, field->logs[a], field->logs[b]);
}

/* `b` is not zero. */
static inline field_element field_divide(const struct field *field, field_element a,
                                         field_element b)
{
    return field_product(field, field->logs[a], field_log_of_inverse(field, b));
}

/* alpha^exponent. */
static inline field_element field_power(const struct field *field, uint64_t exponent)
{
    return field->powers[exponent % field->order];
}

/*
 * Multiplies a polynomial of `degree`, lowest power first, by 1 + a x. Read with the highest power
 * first, the same coefficients have been multiplied by x + a.
 */
void field_add_factor(const struct field *field, field_element *polynomial, size_t degree,
                      field_element a);

#endif
