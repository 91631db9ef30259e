#include "base/cpu.h"

#include <sched.h>
#include <stddef.h>

#if defined(__aarch64__)
#include <sys/auxv.h>
#endif

enum {
    UP_TO_SSE4 = CPU_SSE4 | CPU_PCLMUL,
    UP_TO_AVX2 = UP_TO_SSE4 | CPU_AVX2 | CPU_VPCLMUL,
    UP_TO_AVX512 = UP_TO_AVX2 | CPU_AVX512 | CPU_AVX512_GFNI,
    UP_TO_NEON = CPU_NEON | CPU_PMULL,
};

const char *const cpu_level_names[] = {"generic", "sse4", "avx2", "avx512", "neon", NULL};
static const unsigned level_features[] = {0, UP_TO_SSE4, UP_TO_AVX2, UP_TO_AVX512, UP_TO_NEON};

static unsigned allowed_features = ~0U;

#if defined(__x86_64__)
/* The compiler's test includes whether the system saves the wide registers. */
#define HAS(name) __builtin_cpu_supports(name)

static unsigned present_features(void)
{
    if (!(HAS("ssse3") && HAS("sse4.1") && HAS("sse4.2") && HAS("popcnt")))
        return 0;
    unsigned features = CPU_SSE4 | (HAS("pclmul") ? CPU_PCLMUL : 0);
    if (!(HAS("avx2") && HAS("bmi") && HAS("bmi2")))
        return features;
    features |= CPU_AVX2 | (HAS("pclmul") && HAS("vpclmulqdq") ? CPU_VPCLMUL : 0);
    if (!(HAS("avx512f") && HAS("avx512bw") && HAS("avx512dq") && HAS("avx512vl")))
        return features;
    features |= CPU_AVX512;
    if (HAS("avx512vbmi") && HAS("avx512vbmi2") && HAS("avx512vnni") && HAS("gfni"))
        features |= CPU_AVX512_GFNI;
    return features;
}
#elif defined(__aarch64__)
static unsigned present_features(void)
{
    return CPU_NEON | (getauxval(AT_HWCAP) & HWCAP_PMULL ? CPU_PMULL : 0);
}
#else
static unsigned present_features(void)
{
    return 0;
}
#endif

bool cpu_has(unsigned features)
{
    return (present_features() & allowed_features & features) == features;
}

void cpu_limit(unsigned level)
{
    allowed_features = level_features[level];
}

unsigned cpu_count(void)
{
    cpu_set_t set;
    return sched_getaffinity(0, sizeof set, &set) == 0 ? (unsigned)CPU_COUNT(&set) : 1;
}
