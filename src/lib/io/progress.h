/* The --progress line: bytes read, rate and time left. Any thread may call these. */
#ifndef ECC_IO_PROGRESS_H
#define ECC_IO_PROGRESS_H

#include <stdint.h>

/* Until this is called, the others do nothing. */
void progress_start(const char *program);

/* Adds to the total, from which the time left is worked out. */
void progress_expect(uint64_t bytes);

/* Takes from the total what will not be read after all. */
void progress_forgo(uint64_t bytes);

void progress_add(uint64_t bytes);

/* Wipes the line from a terminal, to make way for a message. */
void progress_clear(void);

void progress_finish(void);

#endif
