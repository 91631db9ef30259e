#include "math/poly.h"

#include <assert.h>
#include <string.h>

#include "base/bits.h"

/* Pads with zero words to at least `count`. The caller trims afterwards. */
static void widen(struct poly *poly, size_t count)
{
    if (count <= poly->count)
        return;
    poly->words = alloc_reserve(poly->words, &poly->capacity, count, sizeof *poly->words);
    memset(poly->words + poly->count, 0, (count - poly->count) * sizeof *poly->words);
    poly->count = count;
}

static void trim(struct poly *poly)
{
    while (poly->count > 0 && poly->words[poly->count - 1] == 0)
        poly->count--;
}

/* Moves `value` into `result`, or drops it if that is NULL. */
static void deliver(struct poly *result, struct poly *value)
{
    if (result)
        poly_swap(result, value);
    poly_free(value);
}

struct poly poly_new(uint64_t word)
{
    struct poly poly = {0};
    if (word) {
        widen(&poly, 1);
        poly.words[0] = word;
    }
    return poly;
}

void poly_free(struct poly *poly)
{
    free(poly->words);
    *poly = (struct poly){0};
}

void poly_copy(struct poly *copy, const struct poly *poly)
{
    if (copy == poly)
        return;
    copy->count = 0;
    poly_add_shifted(copy, poly, 0);
}

void poly_swap(struct poly *a, struct poly *b)
{
    const struct poly kept = *a;
    *a = *b;
    *b = kept;
}

void poly_from_bits(struct poly *poly, const uint8_t *bits, size_t at, size_t count)
{
    poly->count = 0;
    widen(poly, DIV_UP(count, 64));
    size_t power = 0;
    for (; (at + count) % 8 == 0 && power + 64 <= count; power += 64)
        poly->words[power / 64] = load_be64(bits + (at + count - power) / 8 - 8);
    for (; power < count; power++)
        poly->words[power / 64] |= (uint64_t)bit_get(bits, at + count - 1 - power) << power % 64;
    trim(poly);
}

ptrdiff_t poly_degree(const struct poly *poly)
{
    if (poly->count == 0)
        return -1;
    return (ptrdiff_t)(64 * (poly->count - 1) + word_length(poly->words[poly->count - 1])) - 1;
}

size_t poly_weight(const struct poly *poly)
{
    size_t weight = 0;
    for (size_t i = 0; i < poly->count; i++)
        weight += word_weight(poly->words[i]);
    return weight;
}

void poly_set(struct poly *poly, size_t power, unsigned coefficient)
{
    if (poly_get(poly, power) == coefficient)
        return;
    widen(poly, power / 64 + 1);
    poly->words[power / 64] ^= UINT64_C(1) << power % 64;
    trim(poly);
}

int poly_compare(const struct poly *a, const struct poly *b)
{
    for (size_t i = MAX(a->count, b->count); i-- > 0;) {
        if (poly_word(a, i) != poly_word(b, i))
            return poly_word(a, i) < poly_word(b, i) ? -1 : 1;
    }
    return 0;
}

void poly_add(struct poly *sum, const struct poly *a, const struct poly *b)
{
    const size_t count = MAX(a->count, b->count);
    widen(sum, count);
    for (size_t i = 0; i < count; i++)
        sum->words[i] = poly_word(a, i) ^ poly_word(b, i);
    sum->count = count;
    trim(sum);
}

void poly_add_shifted(struct poly *sum, const struct poly *term, size_t shift)
{
    const size_t count = term->count;
    if (count == 0)
        return;
    widen(sum, shift / 64 + count + 1);
    assert(sum->words);
    uint64_t *const to = sum->words + shift / 64;
    const uint64_t *const from = term->words;
    const unsigned up = shift % 64;
    uint64_t carry = 0;
    for (size_t i = 0; i < count; i++) {
        const uint64_t word = from[i];
        to[i] ^= word << up | carry;
        carry = word >> 1 >> (63 - up);
    }
    to[count] ^= carry;
    trim(sum);
}

void poly_multiply(struct poly *product, const struct poly *a, const struct poly *b)
{
    struct poly sum = {0};
    for (size_t i = 0; i < a->count; i++) {
        for (uint64_t terms = a->words[i]; terms; terms &= terms - 1)
            poly_add_shifted(&sum, b, 64 * i + (size_t)__builtin_ctzll(terms));
    }
    deliver(product, &sum);
}

/* Long division in place. The quotient, if wanted, must start as zero. */
static void reduce(struct poly *rest, const struct poly *divisor, struct poly *quotient)
{
    const ptrdiff_t degree = poly_degree(divisor);
    assert(degree >= 0);
    for (ptrdiff_t shift; (shift = poly_degree(rest) - degree) >= 0;) {
        poly_add_shifted(rest, divisor, (size_t)shift);
        if (quotient)
            poly_set(quotient, (size_t)shift, 1);
    }
}

void poly_divide(struct poly *quotient, struct poly *remainder, const struct poly *dividend,
                 const struct poly *divisor)
{
    struct poly times = {0};
    struct poly rest = {0};
    poly_copy(&rest, dividend);
    reduce(&rest, divisor, quotient ? &times : NULL);
    deliver(quotient, &times);
    deliver(remainder, &rest);
}

void poly_gcd(struct poly *gcd, const struct poly *a, const struct poly *b)
{
    struct poly larger = {0};
    struct poly smaller = {0};
    poly_copy(&larger, a);
    poly_copy(&smaller, b);
    while (smaller.count > 0) {
        reduce(&larger, &smaller, NULL);
        poly_swap(&larger, &smaller);
    }
    poly_free(&smaller);
    deliver(gcd, &larger);
}

/* Bit i of `half` moved to bit 2i. */
static uint64_t spread(uint32_t half)
{
    uint64_t word = half;
    word = (word | word << 16) & 0x0000ffff0000ffff;
    word = (word | word << 8) & 0x00ff00ff00ff00ff;
    word = (word | word << 4) & 0x0f0f0f0f0f0f0f0f;
    word = (word | word << 2) & 0x3333333333333333;
    return (word | word << 1) & 0x5555555555555555;
}

/* The cross terms of a square cancel in pairs, so each power merely doubles. */
static void square(struct poly *result, const struct poly *poly)
{
    struct poly squared = {0};
    widen(&squared, 2 * poly->count);
    for (size_t i = 0; i < squared.count; i++)
        squared.words[i] = spread((uint32_t)(poly->words[i / 2] >> i % 2 * 32));
    trim(&squared);
    deliver(result, &squared);
}

void poly_multiply_mod(struct poly *product, const struct poly *a, const struct poly *b,
                       const struct poly *modulus)
{
    if (a == b)
        square(product, a);
    else
        poly_multiply(product, a, b);
    reduce(product, modulus, NULL);
}

void poly_power_mod(struct poly *power, const struct poly *base, uint64_t exponent,
                    const struct poly *modulus)
{
    struct poly result = poly_new(1);
    reduce(&result, modulus, NULL);
    for (unsigned bit = word_length(exponent); bit-- > 0;) {
        poly_multiply_mod(&result, &result, &result, modulus);
        if (exponent >> bit & 1)
            poly_multiply_mod(&result, base, &result, modulus);
    }
    deliver(power, &result);
}

void poly_x_power_mod(struct poly *power, uint64_t exponent, const struct poly *modulus)
{
    struct poly x = poly_new(2);
    poly_power_mod(power, &x, exponent, modulus);
    poly_free(&x);
}
