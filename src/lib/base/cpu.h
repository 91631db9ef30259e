/*
 * Which instructions the kernels may use.
 *
 * A kernel lives in a file named after its instruction set (*_sse4.c, *_avx2.c, *_avx512.c,
 * *_neon.c), which is built for that architecture only. Its functions carry a TARGET_* attribute,
 * so no other code is ever compiled with those instructions. A family picks its kernel with
 * cpu_has when it sets up a code.
 */
#ifndef ECC_BASE_CPU_H
#define ECC_BASE_CPU_H

#include <stdbool.h>

enum cpu_feature {
    CPU_SSE4 = 1 << 0, /* SSSE3, SSE4.1, SSE4.2, POPCNT */
    CPU_PCLMUL = 1 << 1,
    CPU_AVX2 = 1 << 2, /* with BMI1 and BMI2 */
    CPU_VPCLMUL = 1 << 3,
    CPU_AVX512 = 1 << 4,      /* F, BW, DQ, VL */
    CPU_AVX512_GFNI = 1 << 5, /* those, with VBMI, VBMI2, VNNI and GFNI */
    CPU_NEON = 1 << 6,
    CPU_PMULL = 1 << 7,
};

#define ISA_SSE4 "ssse3,sse4.1,sse4.2,popcnt"
#define ISA_AVX2 ISA_SSE4 ",avx2,bmi,bmi2"
#define ISA_AVX512 ISA_AVX2 ",avx512f,avx512bw,avx512dq,avx512vl"

#define TARGET(isa) __attribute__((target(isa)))
#define TARGET_SSE4 TARGET(ISA_SSE4)
#define TARGET_AVX2 TARGET(ISA_AVX2)
#define TARGET_AVX512 TARGET(ISA_AVX512)
#define TARGET_AVX512_GFNI TARGET(ISA_AVX512 ",avx512vbmi,avx512vbmi2,avx512vnni,gfni")

/* The names that cpu_limit takes, "generic" first, NULL last. */
extern const char *const cpu_level_names[];

/* Whether all `features` are there, enabled by the system, and within the limit. */
bool cpu_has(unsigned features);

/* Caps the features at cpu_level_names[level]. Call it before any thread starts. */
void cpu_limit(unsigned level);

/* How many processors this process may run on. */
unsigned cpu_count(void);

#endif
