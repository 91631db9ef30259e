#include "cli/explain.h"

#include <stdio.h>

#include "base/bits.h"
#include "io/output.h"

const struct cli_option explain_option = {
    0, "explain", NULL, "show the working on standard error, for frames of up to 4096 bits"};

bool explain_fits(struct place place, uint64_t bits)
{
    if (bits > EXPLAIN_MAX_BITS)
        diag_warn("%s: not explained: --explain takes frames of up to %d bits",
                  place_text(place).text, EXPLAIN_MAX_BITS);
    return bits <= EXPLAIN_MAX_BITS;
}

void explain(const char *format, ...)
{
    static char buffer[BUFSIZ];
    static bool buffered;
    if (!buffered)
        buffered = setvbuf(stderr, buffer, _IOLBF, sizeof buffer) == 0;
    output_flush();
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
}

void explain_bits(const uint8_t *bits, size_t at, size_t count)
{
    for (size_t i = 0; i < count; i++)
        explain("%u", bit_get(bits, at + i));
}

void explain_word(uint64_t value, unsigned width)
{
    while (width-- > 0)
        explain("%u", (unsigned)(value >> width & 1));
}
