/*
 * Packed bits. Bit 0 is the most significant bit of byte 0, everywhere in the library.
 *
 * The bits_* functions move whole words, so their arrays need 8 bytes of slack behind the last
 * bit (alloc_buffer gives that). They change no bit outside the stated range.
 */
#ifndef ECC_BASE_BITS_H
#define ECC_BASE_BITS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/endian.h"

static inline size_t bytes_for_bits(size_t bits)
{
    return (bits + 7) / 8;
}

/* The lowest `count` bits set, for 0 to 64. */
static inline uint64_t low_mask(unsigned count)
{
    return count >= 64 ? UINT64_MAX : (UINT64_C(1) << count) - 1;
}

static inline unsigned word_weight(uint64_t word)
{
    return (unsigned)__builtin_popcountll(word);
}

static inline unsigned word_parity(uint64_t word)
{
    return (unsigned)__builtin_parityll(word);
}

/* How many bits it takes to write `word`; 0 for 0. */
static inline unsigned word_length(uint64_t word)
{
    return word ? 64 - (unsigned)__builtin_clzll(word) : 0;
}

/* Each of the eight bytes with its bits in the opposite order. */
static inline uint64_t word_reflect_bytes(uint64_t word)
{
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    return (word & 0x0f0f0f0f0f0f0f0f) << 4 | (word >> 4 & 0x0f0f0f0f0f0f0f0f);
}

/* The lowest `width` bits, 1 to 64, in the opposite order. */
static inline uint64_t word_reflect(uint64_t word, unsigned width)
{
    return __builtin_bswap64(word_reflect_bytes(word)) >> (64 - width);
}

static inline unsigned bit_get(const uint8_t *bits, size_t at)
{
    return bits[at / 8] >> (7 - at % 8) & 1;
}

static inline void bit_flip(uint8_t *bits, size_t at)
{
    bits[at / 8] ^= (uint8_t)(0x80 >> at % 8);
}

static inline void bit_put(uint8_t *bits, size_t at, unsigned bit)
{
    bits[at / 8] = (uint8_t)((bits[at / 8] & ~(0x80U >> at % 8)) | bit << (7 - at % 8));
}

/* The `count` bits from `at`, 1 to 64, as a number. */
static inline uint64_t bits_get(const uint8_t *bits, size_t at, unsigned count)
{
    const uint8_t *first = bits + at / 8;
    return (load_be64(first) << at % 8 | (uint64_t)first[8] >> (8 - at % 8)) >> (64 - count);
}

/* Stores the lowest `count` bits of `value`, 1 to 64, from `at`. */
static inline void bits_put(uint8_t *bits, size_t at, unsigned count, uint64_t value)
{
    uint8_t *first = bits + at / 8;
    const unsigned shift = at % 8;
    const uint64_t mask = UINT64_MAX << (64 - count);
    value <<= 64 - count;
    store_be64(first, (load_be64(first) & ~(mask >> shift)) | value >> shift);
    if (shift + count > 64)
        first[8] = (uint8_t)((first[8] & ~(mask << (8 - shift))) | value << (8 - shift));
}

/* The ranges may overlap only if the copy goes towards the start of the array. */
void bits_copy(uint8_t *to, size_t to_at, const uint8_t *from, size_t from_at, size_t count);

/* XORs the bits of `from` into `to`. The ranges must not overlap. */
void bits_xor(uint8_t *to, size_t to_at, const uint8_t *from, size_t from_at, size_t count);

void bits_fill(uint8_t *bits, size_t at, size_t count, unsigned bit);

/* How many of the bits are set. */
size_t bits_weight(const uint8_t *bits, size_t at, size_t count);

/* The first set bit in [at, end), or `end`. */
size_t bits_next_set(const uint8_t *bits, size_t at, size_t end);

/* Reverses the bit order inside each of `size` bytes. Needs no slack. */
void bytes_reflect(uint8_t *bytes, size_t size);

#endif
