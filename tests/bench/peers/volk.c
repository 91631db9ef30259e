/* The forward pass of VOLK's K=7 decoder, in the fastest of its versions that decodes correctly. */
#include <volk/volk.h>

#include "conv.h"

enum { BITS = 8192, TAIL = 6, STATES = 64 };

static const int polynomials[] = {79, 109};
static _Alignas(64) uint8_t costs[2][STATES], branches[STATES], decisions[(BITS + TAIL) * 8];
static _Alignas(64) uint8_t symbols[(BITS + TAIL) * 2];
static const char *version;

static void forward(void)
{
    memset(costs[0], 63, STATES);
    costs[0][0] = 0;
    memset(decisions, 0, sizeof decisions);
    volk_8u_x4_conv_k7_r2_8u_manual(costs[1], costs[0], symbols, decisions, BITS, TAIL, branches,
                                    version);
}

static bool decodes_to(const uint8_t *data)
{
    uint8_t decoded[BITS / 8] = {0};
    unsigned state = 0;
    for (size_t bit = BITS; bit-- > 0;) {
        const unsigned oldest = decisions[(bit + TAIL) * 8 + state / 8] >> state % 8 & 1;
        state = state >> 1 | oldest << (TAIL - 1);
        decoded[bit / 8] |= (uint8_t)(oldest << (7 - bit % 8));
    }
    return mostly_equal(data, decoded, BITS);
}

int main(void)
{
    uint8_t data[BITS / 8];
    make_frame(data, symbols, BITS, TAIL + 1, polynomials, 2);
    for (int i = 0; i < STATES; i++)
        branches[i] = __builtin_parity(2 * (i % 32) & polynomials[i / 32]) ? 255 : 0;
    const volk_func_desc_t versions = volk_8u_x4_conv_k7_r2_8u_get_func_desc();
    double best = 0;
    for (size_t i = 0; i < versions.n_impls; i++) {
        version = versions.impl_names[i];
        const double rate = best_rate(forward, BITS / 8.0);
        best = decodes_to(data) ? fmax(best, rate) : best;
    }
    require(best > 0, "VOLK decoded wrongly");
    printf("%.0f\n", best);
    return 0;
}
