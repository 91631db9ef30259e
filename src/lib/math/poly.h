/*
 * Polynomials of any degree over GF(2).
 *
 * A zeroed struct poly is the zero polynomial. Each function that gives a polynomial writes over
 * its first argument, which must already be valid and may be one of the operands.
 */
#ifndef ECC_MATH_POLY_H
#define ECC_MATH_POLY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/alloc.h"
#include "base/error.h"

struct poly {
    uint64_t *words; /* the coefficient of x^i is bit i % 64 of words[i / 64] */
    size_t count;    /* words in use; the last of them is not zero */
    size_t capacity;
};

/* Bit i of `word` is the coefficient of x^i. */
struct poly poly_new(uint64_t word);

/* Leaves the zero polynomial. */
void poly_free(struct poly *poly);

void poly_copy(struct poly *copy, const struct poly *poly);
void poly_swap(struct poly *a, struct poly *b);

/* From `count` packed bits (base/bits.h) starting at `at`, the highest power first. */
void poly_from_bits(struct poly *poly, const uint8_t *bits, size_t at, size_t count);

/* -1 for the zero polynomial. */
ptrdiff_t poly_degree(const struct poly *poly);

/* How many terms it has. */
size_t poly_weight(const struct poly *poly);

/* The coefficients of x^(64 index) and the 63 powers above it. */
static inline uint64_t poly_word(const struct poly *poly, size_t index)
{
    return index < poly->count ? poly->words[index] : 0;
}

static inline unsigned poly_get(const struct poly *poly, size_t power)
{
    return poly_word(poly, power / 64) >> power % 64 & 1;
}

void poly_set(struct poly *poly, size_t power, unsigned coefficient);

/* Negative, zero or positive, as the coefficients compare when read as binary numbers. */
int poly_compare(const struct poly *a, const struct poly *b);

void poly_add(struct poly *sum, const struct poly *a, const struct poly *b);

/* Adds term * x^shift to `sum`, which must not be `term` itself. */
void poly_add_shifted(struct poly *sum, const struct poly *term, size_t shift);

void poly_multiply(struct poly *product, const struct poly *a, const struct poly *b);

/* Either result may be NULL. The divisor must not be zero. */
void poly_divide(struct poly *quotient, struct poly *remainder, const struct poly *dividend,
                 const struct poly *divisor);

/* Zero only if both are. */
void poly_gcd(struct poly *gcd, const struct poly *a, const struct poly *b);

/* Arithmetic modulo a polynomial that is not zero, and is not the result itself. */
void poly_multiply_mod(struct poly *product, const struct poly *a, const struct poly *b,
                       const struct poly *modulus);
void poly_power_mod(struct poly *power, const struct poly *base, uint64_t exponent,
                    const struct poly *modulus);
void poly_x_power_mod(struct poly *power, uint64_t exponent, const struct poly *modulus);

/*
 * Reads "1011", "0b1011", "0xb" or "x^3+x+1"; the leading term is always written out. Refuses
 * zero, and a degree above `max_degree`. On failure `poly` is zero and needs no freeing.
 */
bool poly_parse(struct poly *poly, const char *text, size_t max_degree, struct error *error);

/* As "x^3+x+1". */
ALLOCATOR char *poly_format(const struct poly *poly);

#endif
