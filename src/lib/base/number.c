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

/* Fails where the product does not fit. */
static bool scale(uint64_t *value, unsigned base, uint64_t power)
{
    for (; power > 0 && *value > 0; power--) {
        if (__builtin_mul_overflow(*value, base, value))
            return false;
    }
    return true;
}

bool number_parse_size(const char *text, uint64_t *value)
{
    static const char prefixes[] = "KMGT";
    if (!number_scan(&text, 10, value))
        return false;
    if (*text == '\0')
        return true;
    if (tolower((unsigned char)*text) == 'e') {
        uint64_t power;
        return number_parse(text + 1, 10, &power) && scale(value, 10, power);
    }
    const char *prefix = strchr(prefixes, toupper((unsigned char)*text));
    const bool decimal = names_equal(text + 1, "B");
    if (!prefix || !(decimal || text[1] == '\0' || names_equal(text + 1, "iB")))
        return false;
    return scale(value, decimal ? 1000 : 1024, (uint64_t)(prefix - prefixes) + 1);
}

size_t number_parse_reals(const char *text, char separator, double *values, size_t limit)
{
    for (size_t count = 0; count < limit; count++) {
        char *end;
        values[count] = strtod(text, &end);
        if (end > text && *end == '/') {
            text = end + 1;
            values[count] /= strtod(text, &end);
        }
        if (end == text || !isfinite(values[count]) || (*end != '\0' && *end != separator))
            return 0;
        if (*end == '\0')
            return count + 1;
        text = end + 1;
    }
    return 0;
}

bool number_parse_real(const char *text, double *value)
{
    return number_parse_reals(text, '\0', value, 1) == 1;
}
