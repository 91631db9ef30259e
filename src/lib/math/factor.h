/* Factors and periods of polynomials over GF(2). */
#ifndef ECC_MATH_FACTOR_H
#define ECC_MATH_FACTOR_H

#include "math/natural.h"
#include "math/poly.h"

/* Factoring takes time in the cube of the degree. Tools refuse more than this. */
enum { FACTOR_MAX_DEGREE = 4096 };

struct factor {
    struct poly poly; /* irreducible */
    size_t multiplicity;
};

/* In rising order, as poly_compare has it. */
struct factors {
    struct factor *items;
    size_t count, capacity;
};

/* The polynomial must not be zero. 1 has no factors. */
struct factors poly_factor(const struct poly *poly);

/* Only the factors up to `max_degree`, in time proportional to it. */
struct factors poly_small_factors(const struct poly *poly, size_t max_degree);

void factors_free(struct factors *factors);

/* As "(x+1)^2(x^3+x+1)". */
ALLOCATOR char *factors_format(const struct factors *factors);

/*
 * The period: the least e > 0 such that the polynomial divides x^e + 1. Factors of x only shift a
 * sequence and are left out. This always works up to degree 128. Beyond, it fails where the period
 * needs more than 128 bits, or a factor of degree over 128 has a period over 2^20.
 */
bool factors_period(const struct factors *factors, struct wide *period);

#endif
