/* Factors and periods against trial division, a stepped register and known results. */
#include "math/factor.h"

#include <string.h>

#include "base/bits.h"
#include "check.h"

static bool is_irreducible(uint64_t word)
{
    for (uint64_t divisor = 2; 2 * word_length(divisor) <= word_length(word) + 1; divisor++) {
        uint64_t rest = word;
        while (word_length(rest) >= word_length(divisor))
            rest ^= divisor << (word_length(rest) - word_length(divisor));
        if (rest == 0)
            return false;
    }
    return word > 1;
}

static uint64_t stepped_period(uint64_t word)
{
    word >>= __builtin_ctzll(word);
    uint64_t period = 0;
    uint64_t state = 1;
    do {
        state = MIN(state << 1, state << 1 ^ word);
        period++;
    } while (state != 1 && word != 1);
    return period;
}

static void check_small(unsigned word)
{
    struct poly poly = poly_new(word);
    struct poly product = poly_new(1);
    struct factors factors = poly_factor(&poly);
    uint64_t last = 0;
    for (size_t i = 0; i < factors.count; i++) {
        const uint64_t factor = poly_word(&factors.items[i].poly, 0);
        CHECK(factor > last && is_irreducible(factor), "factor %zu of %#x", i, word);
        last = factor;
        for (size_t times = 0; times < factors.items[i].multiplicity; times++)
            poly_multiply(&product, &product, &factors.items[i].poly);
    }
    CHECK(poly_compare(&product, &poly) == 0, "product of the factors of %#x", word);
    struct wide period;
    CHECK(factors_period(&factors, &period) && period.low == stepped_period(word), "%#x", word);
    factors_free(&factors);
    poly_free(&poly);
    poly_free(&product);
}

static void check_known(const char *text, const char *expected_period, const char *expected_factors)
{
    struct poly poly = {0};
    struct error error;
    CHECK(poly_parse(&poly, text, FACTOR_MAX_DEGREE, &error), "%s", error.text);
    struct wide period;
    struct factors factors = poly_factor(&poly);
    CHECK(factors_period(&factors, &period), "%s has no period", text);
    CHECK(strcmp(wide_format(period, 10, 1).text, expected_period) == 0, "%s has period %s", text,
          wide_format(period, 10, 1).text);
    char *const written = factors_format(&factors);
    CHECK(!expected_factors || strcmp(written, expected_factors) == 0, "%s is %s", text, written);
    free(written);
    factors_free(&factors);
    poly_free(&poly);
}

static void check_table_is_complete(unsigned degree)
{
    static const char *const rows[][2] = {
#include "data/mersenne-factors.inc"
    };
    struct wide rest = natural_all_ones(degree);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct wide remainder = {0};
        while (degree % wide_of(10, rows[i][0]).low == 0 && wide_is_zero(remainder)) {
            const struct wide quotient = natural_divide(rest, wide_of(10, rows[i][1]), &remainder);
            rest = wide_is_zero(remainder) ? quotient : rest;
        }
    }
    CHECK(rest.high == 0 && rest.low == 1, "2^%u - 1 leaves %s", degree,
          wide_format(rest, 10, 1).text);
}

int main(void)
{
    for (unsigned word = 1; word < 1024; word++)
        check_small(word);
    for (unsigned degree = 1; degree <= WIDE_BITS; degree++)
        check_table_is_complete(degree);
    check_known("1", "1", "1");
    check_known("x^14+1", "14", "(x+1)^2(x^3+x+1)^2(x^3+x^2+1)^2");
    check_known("x^23+1", "23", "(x+1)(x^11+x^9+x^7+x^6+x^5+x+1)(x^11+x^10+x^6+x^5+x^4+x^2+1)");
    check_known("0x18005", "32767", "(x+1)(x^15+x+1)");
    check_known("0x104c11db7", "4294967295", NULL);
    check_known("0x11edc6f41", "2147483647", NULL);
    check_known("0x142f0e1eba9ea3693", "8589606914", NULL);
    check_known("x^127+x+1", "170141183460469231731687303715884105727", "(x^127+x+1)");
    check_known("x^128+x^7+x^2+x+1", "340282366920938463463374607431768211455", NULL);
    check_known("x^131+1", "131", NULL);
    check_known("x^255+1", "255", NULL);
    return 0;
}
