#include "math/natural.h"

static bool is_less(struct wide a, struct wide b)
{
    return a.high != b.high ? a.high < b.high : a.low < b.low;
}

/* Returns whether it overflowed. */
static bool add(struct wide *sum, struct wide term)
{
    sum->low += term.low;
    sum->high += term.high + (sum->low < term.low);
    return is_less(*sum, term);
}

static void subtract(struct wide *rest, struct wide term)
{
    rest->high -= term.high + (rest->low < term.low);
    rest->low -= term.low;
}

/* Doubles the number and adds `bit`. Returns whether it overflowed. */
static bool shift_in(struct wide *number, unsigned bit)
{
    const bool overflow = number->high >> 63;
    *number = wide_xor(wide_left(*number, 1), wide_from(bit));
    return overflow;
}

struct wide natural_all_ones(unsigned bits)
{
    return wide_truncate((struct wide){UINT64_MAX, UINT64_MAX}, bits);
}

bool natural_multiply(struct wide *product, struct wide a, struct wide b)
{
    *product = (struct wide){0};
    for (unsigned bit = WIDE_BITS; bit-- > 0;) {
        if (shift_in(product, 0) || (wide_bit(b, bit) && add(product, a)))
            return false;
    }
    return true;
}

struct wide natural_divide(struct wide dividend, struct wide divisor, struct wide *remainder)
{
    struct wide quotient = {0};
    *remainder = (struct wide){0};
    for (unsigned bit = WIDE_BITS; bit-- > 0;) {
        shift_in(remainder, wide_bit(dividend, bit));
        const bool goes = !is_less(*remainder, divisor);
        if (goes)
            subtract(remainder, divisor);
        shift_in(&quotient, goes);
    }
    return quotient;
}

bool natural_lcm(struct wide *lcm, struct wide a, struct wide b)
{
    struct wide gcd = a;
    struct wide rest = b;
    while (!wide_is_zero(rest)) {
        const struct wide divisor = rest;
        natural_divide(gcd, divisor, &rest);
        gcd = divisor;
    }
    return natural_multiply(lcm, natural_divide(a, gcd, &rest), b);
}
