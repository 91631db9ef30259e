/* The Berlekamp-Massey algorithm, which finds the error locator of Reed-Solomon and BCH codes. */
#ifndef ECC_MATH_LOCATOR_H
#define ECC_MATH_LOCATOR_H

#include "math/field.h"

#define LOCATOR_SCRATCH(count) (3 * ((count) + 1))

/*
 * Finds the shortest recurrence that gives the `count` syndromes, and returns its length.
 *
 * `locator` has count + 1 coefficients, lowest first. It comes in as the product of 1 + X x over
 * the `erasures` known places X, zero-filled, and goes out with the other errors' factors too. The
 * word can be repaired if 2 * length - erasures <= count, and the locator has `length` different
 * roots that all stand for places in the word. The repaired word then has no syndrome.
 *
 * `scratch` has room for LOCATOR_SCRATCH(count) logarithms.
 */
size_t locator_find(const struct field *field, const field_element *syndromes, size_t count,
                    size_t erasures, field_element *locator, field_log *scratch);

#endif
