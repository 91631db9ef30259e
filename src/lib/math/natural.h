/* Whole numbers below 2^128, which is what the period of a 128-bit CRC needs. Not built for speed.
 */
#ifndef ECC_MATH_NATURAL_H
#define ECC_MATH_NATURAL_H

#include <stdbool.h>
#include <stdint.h>

enum { NATURAL_BITS = 128 };

struct natural {
    uint64_t high, low;
};

static inline bool natural_is_zero(struct natural number)
{
    return (number.high | number.low) == 0;
}

static inline unsigned natural_bit(struct natural number, unsigned bit)
{
    return (bit < 64 ? number.low : number.high) >> bit % 64 & 1;
}

/* 2^bits - 1. */
struct natural natural_all_ones(unsigned bits);

/* Fails if the product does not fit. */
bool natural_multiply(struct natural *product, struct natural a, struct natural b);

/* Gives the quotient. The divisor must not be zero. */
struct natural natural_divide(struct natural dividend, struct natural divisor,
                              struct natural *remainder);

/* Fails if the least common multiple does not fit. Neither number may be zero. */
bool natural_lcm(struct natural *lcm, struct natural a, struct natural b);

/* The text must be decimal digits that fit. */
struct natural natural_from_decimal(const char *digits);

/* In decimal, for use within one expression. */
struct natural_text {
    char text[40];
};
struct natural_text natural_text(struct natural number);

#endif
