/* Messages on standard error, and the exit statuses that go with them. */
#ifndef ECC_IO_DIAG_H
#define ECC_IO_DIAG_H

#include <stdarg.h>

#include "base/macros.h"

/* As cmp's. A higher one outranks a lower one. */
enum status {
    STATUS_GOOD = 0,
    STATUS_BAD_DATA = 1,
    STATUS_TROUBLE = 2,
};

static inline enum status status_worse(enum status a, enum status b)
{
    return MAX(a, b);
}

/* Failures of one kind get a message each up to this many, and then a total. */
enum { FAILURES_NAMED = 10 };

void diag_set_program(const char *name);

/* Writes "TOOL: message" as one line, after any pending output. Control characters are escaped. */
PRINTF_LIKE(1, 2) void diag_warn(const char *format, ...);
PRINTF_LIKE(1, 0) void diag_warn_list(const char *format, va_list arguments);

/* The same, then exits with STATUS_TROUBLE. */
PRINTF_LIKE(1, 2) _Noreturn void diag_die(const char *format, ...);

#endif
