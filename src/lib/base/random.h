/*
 * Seeded pseudo-random numbers, the same on every machine: Blackman and Vigna's xoshiro256**,
 * seeded through SplitMix64. Released noise streams depend on this sequence.
 */
#ifndef ECC_BASE_RANDOM_H
#define ECC_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

struct random {
    uint64_t state[4];
};

struct random random_from_seed(uint64_t seed);

static inline uint64_t rotate_left(uint64_t word, unsigned count)
{
    return word << count | word >> (64 - count);
}

static inline uint64_t random_next(struct random *random)
{
    uint64_t *state = random->state;
    const uint64_t result = rotate_left(state[1] * 5, 7) * 9;
    const uint64_t shifted = state[1] << 17;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate_left(state[3], 45);
    return result;
}

/* From 0 to bound - 1. The bias is bound / 2^64. */
static inline uint64_t random_below(struct random *random, uint64_t bound)
{
    return random_next(random) % bound;
}

/* Between 0 and 1, and never 0, 1/2 or 1. */
static inline double random_unit(struct random *random)
{
    return (double)(int64_t)(random_next(random) >> 11 | 1) * 0x1p-53;
}

void random_fill(struct random *random, uint8_t *bytes, size_t size);

#endif
