#include "cli/info/subject.h"

#include <inttypes.h>
#include <stdio.h>

#include "base/bits.h"
#include "io/output.h"

enum { MAX_TRADE_OFFS = 64 };

void info_line(const char *key, const char *format, ...)
{
    char value[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(value, sizeof value, format, arguments);
    va_end(arguments);
    output_printf("%s: %s\n", key, value);
}

void info_flag(const char *key, bool value)
{
    info_line(key, "%s", value ? "yes" : "no");
}

void info_count(const char *key, uint64_t count, bool exact)
{
    info_line(key, "%s%" PRIu64, exact ? "" : ">=", count);
}

void info_size(uint64_t n, uint64_t k)
{
    info_count("n", n, true);
    info_count("k", k, true);
    info_line("rate", "%" PRIu64 "/%" PRIu64, k, n);
    info_count("redundancy", n - k, true);
}

void info_distance(const char *key, uint64_t distance, bool exact)
{
    const uint64_t detected = distance > 0 ? distance - 1 : 0;
    info_count(key, distance, exact);
    info_count("detects", detected, exact);
    info_count("corrects", detected / 2, exact);
}

void info_trade_offs(size_t distance)
{
    output_text("trade-offs:");
    for (size_t t = 0; 2 * t < distance && t <= MAX_TRADE_OFFS; t++)
        output_printf(t < MAX_TRADE_OFFS ? " t=%zu,e=%zu" : " ...", t, distance - 1 - t);
    output_text("\n");
}

void info_word(uint64_t value, size_t width)
{
    while (width-- > 0)
        output_text(value >> width & 1 ? "1" : "0");
}

void info_bits(const uint8_t *bits, size_t at, size_t count)
{
    for (size_t i = 0; i < count; i++)
        output_text(bit_get(bits, at + i) ? "1" : "0");
}
