/* Arithmetic on 128-bit numbers, which the period of a 128-bit CRC needs. Not built for speed. */
#ifndef ECC_MATH_NATURAL_H
#define ECC_MATH_NATURAL_H

#include "base/wide.h"

/* 2^bits - 1. */
struct wide natural_all_ones(unsigned bits);

/* Fails if the product does not fit. */
bool natural_multiply(struct wide *product, struct wide a, struct wide b);

/* Gives the quotient. The divisor must not be zero. */
struct wide natural_divide(struct wide dividend, struct wide divisor, struct wide *remainder);

/* Fails if the least common multiple does not fit. Neither number may be zero. */
bool natural_lcm(struct wide *lcm, struct wide a, struct wide b);

#endif
