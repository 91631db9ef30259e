#include <float.h>

#include "base/bits.h"
#include "base/cpu.h"
#include "base/macros.h"
#include "base/signs.h"

#define KERNEL
#include "io/symbols_body.h"

const struct symbol_kernels *symbol_kernels(void)
{
    static const struct symbol_kernels generic = {expand, normalize, peak, quantize};
#if defined(__x86_64__)
    if (cpu_has(CPU_AVX2))
        return &symbol_kernels_avx2;
#endif
    return &generic;
}

void symbols_slice(uint8_t *bits, uint8_t *erased, size_t at, const int8_t *symbols, size_t count)
{
    for (size_t done = 0; done < count; done += 64) {
        const struct signs signs = signs_of(symbols + done);
        const unsigned length = (unsigned)MIN(count - done, 64);
        bits_put(bits, at + done, length, signs.positive >> (64 - length));
        if (erased)
            bits_put(erased, at + done, length, signs.zero >> (64 - length));
    }
}

/* The binary exponent of the upper quartile of a sample of the finite, nonzero magnitudes. */
static int32_t upper_quartile_exponent(const float *values, size_t count, int32_t highest)
{
    enum { SMALL_BLOCK = 256, STRIDE = 13 };
    uint32_t histogram[256] = {0};
    uint32_t total = 0;
    for (size_t i = 0; i<count; i += count> SMALL_BLOCK ? STRIDE : 1) {
        const int32_t bits = magnitude_bits(values[i]);
        const bool usable = bits > 0 && bits < INFINITY_BITS;
        histogram[bits >> 23] += usable;
        total += usable;
    }
    int32_t exponent = highest;
    for (uint32_t above = histogram[exponent]; 4 * above <= total && above < total;)
        above += histogram[--exponent];
    return exponent;
}

float symbols_gain(const float *values, size_t count, float previous)
{
    /* Full scale is the peak, unless that is an outlier: 4 to 8 times the upper quartile. */
    int32_t bits = (int32_t)symbol_kernels()->peak(values, count);
    if (bits == 0)
        return previous > 0 ? previous : 1;
    const int32_t ceiling = upper_quartile_exponent(values, count, bits >> 23) + 3;
    if (ceiling <= bits >> 23)
        bits = ceiling << 23;
    float full_scale;
    memcpy(&full_scale, &bits, sizeof full_scale);
    const float gain = (float)MIN(SOFT_MAX / (double)full_scale, FLT_MAX / 2);
    return previous > gain * 0.5F && previous < gain * 1.25F ? previous : gain;
}
