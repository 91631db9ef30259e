/*
 * usage: exact-viterbi BYTES MASK <s8 >raw
 * Decodes a zero-tailed (171,133) stream as one block, with no window. It shares no code with the
 * library, and is the yardstick for the coding gain.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STATES = 64, TAIL = 6 };

static uint64_t take_step(int64_t scores[STATES], int first, int second)
{
    const int branches[4] = {-first - second, first - second, second - first, first + second};
    int64_t next[STATES];
    uint64_t choices = 0;
    for (unsigned state = 0; state < STATES; state++) {
        int64_t ways[2];
        for (unsigned oldest = 0; oldest < 2; oldest++) {
            const unsigned window = state << 1 | oldest;
            ways[oldest] =
                scores[window % STATES] +
                branches[__builtin_parity(window & 0171) | __builtin_parity(window & 0133) << 1];
        }
        choices |= (uint64_t)(ways[1] > ways[0]) << state;
        next[state] = ways[1] > ways[0] ? ways[1] : ways[0];
    }
    memcpy(scores, next, sizeof next);
    return choices;
}

static int next_symbol(const char *mask, size_t position)
{
    return mask[position % strlen(mask)] == '1' ? (getchar() ^ 0x80) - 0x80 : 0;
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    const size_t size = strtoul(argv[1], NULL, 10);
    const size_t steps = 8 * size + TAIL;
    uint64_t *choices = calloc(steps, sizeof *choices);
    uint8_t *data = calloc(size + 1, 1);
    if (!choices || !data)
        abort();
    int64_t scores[STATES] = {1 << 20};
    for (size_t step = 0; step < steps; step++) {
        const int first = next_symbol(argv[2], 2 * step);
        choices[step] = take_step(scores, first, next_symbol(argv[2], 2 * step + 1));
    }
    for (size_t step = steps, state = 0; step-- > 0;
         state = (state << 1 | (choices[step] >> state & 1)) % STATES)
        data[step / 8] |= (uint8_t)(state >> 5 << (7 - step % 8));
    const int status = feof(stdin) || fwrite(data, 1, size, stdout) != size ? 2 : 0;
    free(choices);
    free(data);
    return status;
}
