/* libosmocore's K=7 decoder. */
#include <osmocom/core/conv.h>

#include "conv.h"

enum { BITS = 2048, TAIL = 6, STATES = 64 };

static const int polynomials[] = {109, 79};
static uint8_t outputs[STATES][2], next[STATES][2];
static struct osmo_conv_code code = {.N = 2, .K = TAIL + 1, .len = BITS, .term = CONV_TERM_FLUSH};
static sbit_t soft[(BITS + TAIL) * 2];
static ubit_t unpacked[BITS];

static void decode(void)
{
    osmo_conv_decode(&code, soft, unpacked);
}

int main(void)
{
    for (int window = 0; window < 2 * STATES; window++) {
        next[window / 2][window % 2] = (uint8_t)(window % STATES);
        outputs[window / 2][window % 2] = (uint8_t)(__builtin_parity(window & polynomials[0]) << 1 |
                                                    __builtin_parity(window & polynomials[1]));
    }
    code.next_output = (const uint8_t(*)[2])outputs;
    code.next_state = (const uint8_t(*)[2])next;
    uint8_t data[BITS / 8], symbols[sizeof soft], decoded[BITS / 8] = {0};
    make_frame(data, symbols, BITS, TAIL + 1, polynomials, 2);
    for (size_t i = 0; i < sizeof soft; i++)
        soft[i] = (sbit_t)(128 - symbols[i]);
    const double rate = best_rate(decode, BITS / 8.0);
    for (size_t i = 0; i < BITS; i++)
        decoded[i / 8] |= (uint8_t)(unpacked[i] << (7 - i % 8));
    require(mostly_equal(data, decoded, BITS), "libosmocore decoded wrongly");
    printf("%.0f\n", rate);
    return 0;
}
