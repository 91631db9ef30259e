/*
 * One kernel for every vector width. The including file defines KERNEL (the target attribute), the
 * types `vector` (of int16_t) and `lane_mask` (a bit a lane), and:
 *
 *   widen          a byte for each lane, sign-extended
 *   minimum
 *   deinterleave   two vectors into their even and their odd lanes
 *   store_wins     for two pairs of vectors, the mask of the lanes where the second is lower
 *   shuffle_bytes  16 bytes by a table, with 0 for index 0x80
 *
 * It may define HAS_WIDE_TRACE and trace_wide, which is then used for up to 64 states.
 */
#include <string.h>

#include "base/macros.h"
#include "viterbi/kernel.h"

enum { LANES = sizeof(vector) / sizeof(int16_t), TRACE_GROUP = 8 };

/* Costs start at the bottom of their range, so sums are taken without a sign. */
typedef uint16_t unsigned_vector __attribute__((vector_size(sizeof(vector))));

KERNEL static ALWAYS_INLINE vector add(vector a, vector b)
{
    return (vector)((unsigned_vector)a + (unsigned_vector)b);
}

KERNEL static ALWAYS_INLINE void price_patterns(const struct kernel_program *program,
                                                vector *prices, const int8_t *symbols, bool across)
{
    vector values[VITERBI_MAX_OUTPUTS];
    vector all_zero = {0};
    for (size_t j = 0; j < program->outputs; j++) {
        if (across) {
            const vector sign = ((const vector *)program->lane_signs)[j];
            values[j] = (((vector){0} + (int16_t)symbols[j]) ^ sign) - sign;
        } else {
            values[j] = widen(symbols + j * LANES);
        }
        all_zero -= minimum(-values[j], (vector){0});
    }
    prices[0] = all_zero;
    for (size_t i = 1; i < program->node_count; i++)
        prices[i] = prices[program->nodes[i].parent] - values[program->nodes[i].output];
}

KERNEL static ALWAYS_INLINE vector price_at(const vector *prices, uint32_t offset)
{
    return *(const vector *)((const uint8_t *)prices + offset);
}

KERNEL static ALWAYS_INLINE void run_steps(const struct kernel_program *shared,
                                           struct kernel_state *state, const int8_t *symbols,
                                           size_t steps, uint8_t *decisions, bool across,
                                           bool symmetric)
{
    const struct kernel_program program = *shared;
    const size_t half = program.butterfly_count;
    vector *before = (vector *)state->costs;
    vector *after = (vector *)state->spare;
    vector *const prices = (vector *)state->prices;
    lane_mask *wins = (lane_mask *)decisions;
    for (size_t step = 0; step < steps; step++, wins += 2 * half) {
        price_patterns(&program, prices, symbols + step * program.outputs * (across ? 1 : LANES),
                       across);
#pragma GCC unroll 4
        for (size_t j = 0; j < half; j++) {
            vector even = before[2 * j];
            vector odd = before[2 * j + 1];
            if (across)
                deinterleave(&even, &odd);
            const uint32_t *offsets = program.butterflies[j].prices;
            const vector even_low = price_at(prices, offsets[0]);
            const vector odd_low = price_at(prices, offsets[1]);
            const vector low[2] = {add(even, even_low), add(odd, odd_low)};
            const vector high[2] = {add(even, symmetric ? odd_low : price_at(prices, offsets[2])),
                                    add(odd, symmetric ? even_low : price_at(prices, offsets[3]))};
            after[j] = minimum(low[0], low[1]);
            after[half + j] = minimum(high[0], high[1]);
            store_wins(&wins[j], low, &wins[half + j], high);
        }
        vector *const done = after;
        after = before;
        before = done;
    }
    state->costs = (int16_t *)before;
    state->spare = (int16_t *)after;
}

KERNEL static void forward(const struct kernel_program *program, struct kernel_state *state,
                           const int8_t *symbols, size_t steps, uint8_t *decisions)
{
    if (program->across && program->symmetric)
        run_steps(program, state, symbols, steps, decisions, true, true);
    else if (program->across)
        run_steps(program, state, symbols, steps, decisions, true, false);
    else if (program->symmetric)
        run_steps(program, state, symbols, steps, decisions, false, true);
    else
        run_steps(program, state, symbols, steps, decisions, false, false);
}

KERNEL static void lower(const struct kernel_program *program, int16_t *costs,
                         const int16_t *amounts)
{
    unsigned_vector amount;
    memcpy(&amount, amounts, sizeof amount);
    unsigned_vector *vectors = (unsigned_vector *)costs;
    for (size_t i = 0, count = 2 * program->butterfly_count; i < count; i++)
        vectors[i] -= amount;
}

/* Several lanes at once, since each one's next load waits for its last. */
KERNEL static void trace(const struct kernel_program *program, const uint8_t *decisions,
                         size_t steps, uint32_t *histories)
{
    const size_t states = 2 * program->butterfly_count;
#ifdef HAS_WIDE_TRACE
    if (states <= 64) {
        trace_wide((const lane_mask *)decisions, states, steps, histories);
        return;
    }
#endif
    const uint32_t state_mask = (uint32_t)states - 1;
#pragma GCC unroll 4
    for (unsigned first = 0; first < LANES; first += TRACE_GROUP) {
        uint32_t group[TRACE_GROUP];
        memcpy(group, histories + first, sizeof group);
        for (const lane_mask *row = (const lane_mask *)decisions + steps * states;
             row != (const lane_mask *)decisions;) {
            row -= states;
#pragma GCC unroll 8
            for (unsigned i = 0; i < TRACE_GROUP; i++)
                group[i] = 2 * group[i] + (row[group[i] & state_mask] >> (first + i) & 1);
        }
        memcpy(histories + first, group, sizeof group);
    }
}

KERNEL static void depuncture(const struct depuncture_step *table, uint32_t phase, int8_t *out,
                              const int8_t *in, size_t count)
{
    for (size_t at = 0; at < count; at += sizeof table->shuffle) {
        shuffle_bytes(out + at, in, table[phase].shuffle);
        in += table[phase].taken;
        phase = table[phase].next;
    }
}
