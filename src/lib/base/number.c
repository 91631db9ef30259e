#include "base/number.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/names.h"

bool number_scan(const char **text, unsigned base, uint64_t *value)
{
    const char *next = *text;
    if (next[0] == '0' && (next[1] == 'x' || next[1] == 'X')) {
        base = 16;
        next += 2;
    }
    const char *const first = next;
    *value = 0;
    for (int digit; (digit = digit_value(*next)) >= 0 && (unsigned)digit < base; next++) {
        if (*value > (UINT64_MAX - (unsigned)digit) / base)
            return false;
        *value = *value * base + (unsigned)digit;
    }
    *text = next;
    return next > first;
}

bool number_parse(const char *text, unsigned base, uint64_t *value)
{
    return number_scan(&text, base, value) && *text == '\0';
}

bool number_parse_size(const char *text, uint64_t *value)
{
    static const char prefixes[] = "KMGT";
    if (!number_scan(&text, 10, value))
        return false;
    if (*text == '\0')
        return true;
    const char *prefix = strchr(prefixes, toupper((unsigned char)*text));
    const bool decimal = names_equal(text + 1, "B");
    if (!prefix || !(decimal || text[1] == '\0' || names_equal(text + 1, "iB")))
        return false;
    for (ptrdiff_t power = prefix - prefixes; power >= 0; power--) {
        if (__builtin_mul_overflow(*value, decimal ? 1000 : 1024, value))
            return false;
    }
    return true;
}

bool number_parse_real(const char *text, double *value)
{
    char *end;
    *value = strtod(text, &end);
    if (end > text && *end == '/') {
        text = end + 1;
        *value /= strtod(text, &end);
    }
    return end > text && *end == '\0' && isfinite(*value);
}
