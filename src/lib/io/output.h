/* Standard output, buffered. A failed write ends the program with a message and exit status 2. */
#ifndef ECC_IO_OUTPUT_H
#define ECC_IO_OUTPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/macros.h"

enum { OUTPUT_RESERVE_MAX = 1 << 16 };

void output_write(const void *data, size_t size);
void output_text(const char *text);
PRINTF_LIKE(1, 2) void output_printf(const char *format, ...);

/* Room for up to OUTPUT_RESERVE_MAX bytes, with slack; output_commit says how many were used. */
uint8_t *output_reserve(size_t size);
void output_commit(size_t size);

bool output_is_pending(void);
void output_flush(void);

/* Flushes and closes, so that late errors show. */
void output_close(void);

/*
 * While another thread may be writing, a thread gives up the output: its flushes do nothing,
 * and it must not write.
 */
void output_set_owned(bool owned);

#endif
