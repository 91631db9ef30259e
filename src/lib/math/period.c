/*
 * Modulo an irreducible polynomial of degree d, the order of x divides 2^d - 1: it is what remains
 * after dropping every prime that x^e = 1 can do without. A factor repeated m times multiplies that
 * by the least power of two from m up, and the period of a product is the lcm of its factors'.
 */
#include "base/number.h"
#include "math/factor.h"

enum { MAX_COUNTED_PERIOD = 1 << 20 };

static const struct {
    const char *order, *prime;
} mersenne_factors[] = {
#include "data/mersenne-factors.inc"
};

static bool x_power_is_one(struct wide exponent, const struct poly *modulus)
{
    struct poly x = poly_new(2);
    struct poly power = poly_new(1);
    for (unsigned bit = WIDE_BITS; bit-- > 0;) {
        poly_multiply_mod(&power, &power, &power, modulus);
        if (wide_bit(exponent, bit))
            poly_multiply_mod(&power, &x, &power, modulus);
    }
    const bool is_one = poly_degree(&power) == 0;
    poly_free(&x);
    poly_free(&power);
    return is_one;
}

static struct wide order_from_primes(const struct poly *irreducible)
{
    const unsigned degree = (unsigned)poly_degree(irreducible);
    struct wide order = natural_all_ones(degree);
    for (size_t i = 0; i < COUNT_OF(mersenne_factors); i++) {
        uint64_t least_degree;
        if (!number_parse(mersenne_factors[i].order, 10, &least_degree) || degree % least_degree)
            continue;
        const struct wide prime = wide_of(10, mersenne_factors[i].prime);
        for (;;) {
            struct wide remainder;
            const struct wide smaller = natural_divide(order, prime, &remainder);
            if (!wide_is_zero(remainder) || !x_power_is_one(smaller, irreducible))
                break;
            order = smaller;
        }
    }
    return order;
}

/* For large factors of x^n + 1, whose periods are small. Zero if it gives up. */
static struct wide order_by_counting(const struct poly *irreducible)
{
    struct poly x = poly_new(2);
    struct poly power = poly_new(2);
    uint64_t order = 1;
    for (; poly_degree(&power) > 0 && order <= MAX_COUNTED_PERIOD; order++)
        poly_multiply_mod(&power, &x, &power, irreducible);
    poly_free(&x);
    poly_free(&power);
    return wide_from(order <= MAX_COUNTED_PERIOD ? order : 0);
}

bool factors_period(const struct factors *factors, struct wide *period)
{
    *period = wide_from(1);
    for (size_t i = 0; i < factors->count; i++) {
        const struct factor *const factor = &factors->items[i];
        if (!poly_get(&factor->poly, 0))
            continue;
        const struct wide order = poly_degree(&factor->poly) <= WIDE_BITS
                                      ? order_from_primes(&factor->poly)
                                      : order_by_counting(&factor->poly);
        struct wide repeats = wide_from(1);
        while (repeats.low < factor->multiplicity)
            repeats.low *= 2;
        if (wide_is_zero(order) || !natural_lcm(period, *period, order) ||
            !natural_lcm(period, *period, repeats))
            return false;
    }
    return true;
}
