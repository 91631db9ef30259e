/* Soft symbols to packed bits, 64 at a time. */
#ifndef ECC_BASE_SIGNS_H
#define ECC_BASE_SIGNS_H

#include "base/endian.h"

/* The first symbol is the highest bit. */
struct signs {
    uint64_t positive, zero;
};

/* The top bits of eight bytes, as one byte. */
static inline uint64_t gather_top_bits(uint64_t word)
{
    return (word >> 7 & 0x0101010101010101) * 0x0102040810204080 >> 56;
}

static inline struct signs signs_of(const int8_t symbols[64])
{
    const uint64_t low_seven = 0x7f7f7f7f7f7f7f7f;
    struct signs signs = {0};
    for (size_t i = 0; i < 64; i += 8) {
        const uint64_t word = load_be64((const uint8_t *)symbols + i);
        const uint64_t nonzero = ((word & low_seven) + low_seven) | word;
        signs.positive = signs.positive << 8 | gather_top_bits(nonzero & ~word);
        signs.zero = signs.zero << 8 | gather_top_bits(~nonzero);
    }
    return signs;
}

#endif
