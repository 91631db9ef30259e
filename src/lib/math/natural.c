#include "math/natural.h"

#include <string.h>

#include "base/bits.h"

static const struct natural ten = {0, 10};

static bool is_less(struct natural a, struct natural b)
{
    return a.high != b.high ? a.high < b.high : a.low < b.low;
}

/* Returns whether it overflowed. */
static bool add(struct natural *sum, struct natural term)
{
    sum->low += term.low;
    sum->high += term.high + (sum->low < term.low);
    return is_less(*sum, term);
}

static void subtract(struct natural *rest, struct natural term)
{
    rest->high -= term.high + (rest->low < term.low);
    rest->low -= term.low;
}

/* Doubles the number and adds `bit`. Returns whether it overflowed. */
static bool shift_in(struct natural *number, unsigned bit)
{
    const bool overflow = number->high >> 63;
    *number = (struct natural){number->high << 1 | number->low >> 63, number->low << 1 | bit};
    return overflow;
}

struct natural natural_all_ones(unsigned bits)
{
    return (struct natural){bits > 64 ? low_mask(bits - 64) : 0, low_mask(bits)};
}

bool natural_multiply(struct natural *product, struct natural a, struct natural b)
{
    *product = (struct natural){0};
    for (unsigned bit = NATURAL_BITS; bit-- > 0;) {
        if (shift_in(product, 0) || (natural_bit(b, bit) && add(product, a)))
            return false;
    }
    return true;
}

struct natural natural_divide(struct natural dividend, struct natural divisor,
                              struct natural *remainder)
{
    struct natural quotient = {0};
    *remainder = (struct natural){0};
    for (unsigned bit = NATURAL_BITS; bit-- > 0;) {
        shift_in(remainder, natural_bit(dividend, bit));
        const bool goes = !is_less(*remainder, divisor);
        if (goes)
            subtract(remainder, divisor);
        shift_in(&quotient, goes);
    }
    return quotient;
}

bool natural_lcm(struct natural *lcm, struct natural a, struct natural b)
{
    struct natural gcd = a;
    struct natural rest = b;
    while (!natural_is_zero(rest)) {
        const struct natural divisor = rest;
        natural_divide(gcd, divisor, &rest);
        gcd = divisor;
    }
    return natural_multiply(lcm, natural_divide(a, gcd, &rest), b);
}

struct natural natural_from_decimal(const char *digits)
{
    struct natural number = {0};
    for (; *digits; digits++) {
        natural_multiply(&number, number, ten);
        add(&number, (struct natural){0, (uint64_t)(*digits - '0')});
    }
    return number;
}

struct natural_text natural_text(struct natural number)
{
    struct natural_text result = {0};
    do {
        struct natural digit;
        number = natural_divide(number, ten, &digit);
        memmove(result.text + 1, result.text, strlen(result.text));
        result.text[0] = (char)('0' + digit.low);
    } while (!natural_is_zero(number));
    return result;
}
