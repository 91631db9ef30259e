/* A noisy frame for the peers' Viterbi decoders. */
#ifndef ECC_BENCH_CONV_H
#define ECC_BENCH_CONV_H

#include "../timing.h"

static inline unsigned bit_at(const uint8_t *bytes, size_t index)
{
    return bytes[index / 8] >> (7 - index % 8) & 1;
}

/* Random data and its zero-tailed code as symbols around 128. The lowest tap is the newest. */
static inline void make_frame(uint8_t *data, uint8_t *symbols, size_t bits, unsigned constraint,
                              const int *polynomials, unsigned outputs)
{
    fill_randomly(data, bits / 8);
    unsigned window = 0;
    for (size_t step = 0; step < bits + constraint - 1; step++) {
        window = window << 1 | (step < bits ? bit_at(data, step) : 0);
        for (unsigned j = 0; j < outputs; j++) {
            const unsigned bit = (unsigned)__builtin_parity(window & (unsigned)polynomials[j]);
            *symbols++ = (uint8_t)fmin(fmax(128 + 32 * noisy_symbol(bit, 1.0 / outputs), 1), 255);
        }
    }
}

static inline bool mostly_equal(const uint8_t *a, const uint8_t *b, size_t bits)
{
    size_t wrong = 0;
    for (size_t i = 0; i < bits; i++)
        wrong += bit_at(a, i) != bit_at(b, i);
    return wrong <= bits / 100;
}

#endif
