/* The word-wide bit functions against bit-by-bit loops. */
#include "base/bits.h"
#include "check.h"

enum { SIZE = 96, LIMIT = 300 };

static void check_range(struct random *random, size_t to_at, size_t from_at, size_t count)
{
    uint8_t from[SIZE], to[SIZE], expected[SIZE];
    random_fill(random, from, SIZE);
    random_fill(random, to, SIZE);
    memcpy(expected, to, SIZE);

    size_t weight = 0;
    for (size_t i = 0; i < count; i++) {
        bit_put(expected, to_at + i, bit_get(from, from_at + i));
        weight += bit_get(from, from_at + i);
    }
    bits_copy(to, to_at, from, from_at, count);
    CHECK(memcmp(to, expected, SIZE) == 0, "copy of %zu from %zu to %zu", count, from_at, to_at);
    CHECK(bits_weight(from, from_at, count) == weight, "weight of %zu at %zu", count, from_at);

    for (size_t i = 0; i < count; i++)
        bit_put(expected, to_at + i, 0);
    bits_fill(to, to_at, count, 0);
    CHECK(memcmp(to, expected, SIZE) == 0, "fill of %zu at %zu", count, to_at);
    CHECK(bits_next_set(to, to_at, to_at + count) == to_at + count, "a set bit among zeros");
    if (count > 0) {
        const size_t place = to_at + random_below(random, count);
        bit_flip(to, place);
        CHECK(bits_next_set(to, to_at, to_at + count) == place, "missed bit %zu", place);
    }
}

int main(void)
{
    struct random random = check_random();
    for (size_t count = 0; count < LIMIT; count++) {
        for (size_t at = 0; at < 64; at++)
            check_range(&random, at / 8 + 8 * (count % 3), at % 8 + 8 * (count % 5), count);
    }
    CHECK(word_reflect(0x04c11db7, 32) == 0xedb88320, "reflected CRC-32 polynomial");
    return 0;
}
