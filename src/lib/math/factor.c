/*
 * x^(2^d) + x is the product of all irreducible polynomials whose degree divides d. So for
 * d = 1, 2, ... its gcd with what is left of a polynomial collects the factors of degree d, once
 * each. Cantor and Zassenhaus's method parts them: modulo each of them the trace
 * a + a^2 + a^4 + ... + a^(2^(d-1)) of a random a is 0 or 1, so a gcd with it takes about half.
 */
#include "math/factor.h"

#include <stdio.h>
#include <string.h>

#include "base/random.h"

static void append(struct factors *factors, const struct poly *poly, size_t multiplicity)
{
    factors->items = alloc_reserve(factors->items, &factors->capacity, factors->count + 1,
                                   sizeof *factors->items);
    struct factor *const factor = &factors->items[factors->count++];
    *factor = (struct factor){.multiplicity = multiplicity};
    poly_copy(&factor->poly, poly);
}

static void random_trace(struct poly *trace, const struct poly *modulus, ptrdiff_t degree,
                         struct random *random)
{
    struct poly element = {0};
    for (ptrdiff_t power = poly_degree(modulus); power-- > 0;)
        poly_set(&element, (size_t)power, random_next(random) & 1);
    poly_copy(trace, &element);
    for (ptrdiff_t i = 1; i < degree; i++) {
        poly_multiply_mod(trace, trace, trace, modulus);
        poly_add(trace, trace, &element);
    }
    poly_free(&element);
}

/* Appends the factors of `product`, which are distinct and all of `degree`. */
static void split(struct factors *factors, const struct poly *product, ptrdiff_t degree)
{
    struct random random = random_from_seed(1);
    struct poly part = {0};
    append(factors, product, 0);
    for (size_t i = factors->count - 1; i < factors->count;) {
        struct poly *const whole = &factors->items[i].poly;
        if (poly_degree(whole) == degree) {
            i++;
            continue;
        }
        random_trace(&part, whole, degree, &random);
        poly_gcd(&part, &part, whole);
        if (poly_degree(&part) > 0 && poly_degree(&part) < poly_degree(whole)) {
            poly_divide(whole, NULL, whole, &part);
            append(factors, &part, 0);
        }
    }
    poly_free(&part);
}

/* Divides `rest` by the factor as often as it goes, and counts. */
static void divide_out(struct poly *rest, struct factor *factor)
{
    struct poly quotient = {0};
    struct poly remainder = {0};
    for (;; factor->multiplicity++) {
        poly_divide(&quotient, &remainder, rest, &factor->poly);
        if (poly_degree(&remainder) >= 0)
            break;
        poly_swap(rest, &quotient);
    }
    poly_free(&quotient);
    poly_free(&remainder);
}

static int compare_factors(const void *a, const void *b)
{
    return poly_compare(&((const struct factor *)a)->poly, &((const struct factor *)b)->poly);
}

struct factors poly_small_factors(const struct poly *poly, size_t max_degree)
{
    struct factors factors = {0};
    struct poly x = poly_new(2);
    struct poly power = poly_new(2); /* x^(2^degree) */
    struct poly product = {0};
    struct poly rest = {0};
    poly_copy(&rest, poly);
    for (ptrdiff_t degree = 1; (size_t)degree <= max_degree && 2 * degree <= poly_degree(&rest);
         degree++) {
        poly_multiply_mod(&power, &power, &power, &rest);
        poly_add(&product, &power, &x);
        poly_gcd(&product, &product, &rest);
        size_t next = factors.count;
        if (poly_degree(&product) > 0)
            split(&factors, &product, degree);
        for (; next < factors.count; next++)
            divide_out(&rest, &factors.items[next]);
    }
    /* It has no factor up to half its degree. */
    if (poly_degree(&rest) > 0 && (size_t)poly_degree(&rest) <= max_degree)
        append(&factors, &rest, 1);
    if (factors.count > 1)
        qsort(factors.items, factors.count, sizeof *factors.items, compare_factors);
    poly_free(&x);
    poly_free(&power);
    poly_free(&product);
    poly_free(&rest);
    return factors;
}

struct factors poly_factor(const struct poly *poly)
{
    return poly_small_factors(poly, SIZE_MAX);
}

void factors_free(struct factors *factors)
{
    for (size_t i = 0; i < factors->count; i++)
        poly_free(&factors->items[i].poly);
    free(factors->items);
    *factors = (struct factors){0};
}

char *factors_format(const struct factors *factors)
{
    char *text = alloc_string("1", 1);
    size_t length = 0;
    for (size_t i = 0; i < factors->count; i++) {
        const struct factor *const factor = &factors->items[i];
        char *const terms = poly_format(&factor->poly);
        const size_t size = length + strlen(terms) + sizeof "()^18446744073709551615";
        text = alloc_resize(text, size, 1);
        length += (size_t)snprintf(text + length, size - length, "(%s)", terms);
        if (factor->multiplicity > 1)
            length += (size_t)snprintf(text + length, size - length, "^%zu", factor->multiplicity);
        free(terms);
    }
    return text;
}
