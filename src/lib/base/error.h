/* How the layers that print nothing say why they failed. */
#ifndef ECC_BASE_ERROR_H
#define ECC_BASE_ERROR_H

#include <stdbool.h>

#include "base/macros.h"

struct error {
    char text[1024];
};

/* Writes the message: cause, place and remedy, in lower case and with no full stop. */
PRINTF_LIKE(2, 3) void error_format(struct error *error, const char *format, ...);

/* For `return FAIL(error, ...)` in a function that returns whether it worked. */
#define FAIL(error, ...) (error_format(error, __VA_ARGS__), false)

#endif
