/* What the C checks share. Each is a program that exits 0 only if every CHECK held. */
#ifndef ECC_TESTS_CHECK_H
#define ECC_TESTS_CHECK_H

#include <stddef.h>
#include <stdint.h>

#include "base/macros.h"
#include "base/random.h"

/* Ends the program with the place, the message, the seed and the instruction set. */
#define CHECK(condition, ...) ((condition) ? (void)0 : check_fail(__FILE__, __LINE__, __VA_ARGS__))

PRINTF_LIKE(3, 4) _Noreturn void check_fail(const char *file, int line, const char *format, ...);

/* A generator seeded from ECCUTILS_SEED, or with 1. */
struct random check_random(void);

/* Runs `test` under each cap on the instruction set that makes a difference here, plain C first. */
void check_each_cpu(void (*test)(void));

/* `size` bytes that end at an unmapped page. The block is valid until the next call for `slot`. */
enum { GUARDED_SLOTS = 4 };
uint8_t *check_guarded(unsigned slot, size_t size);

#endif
