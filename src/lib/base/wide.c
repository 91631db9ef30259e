#include "base/wide.h"

#include "base/macros.h"
#include "base/number.h"

struct wide wide_get(const uint8_t *bits, size_t at, unsigned count)
{
    const unsigned upper = count > 64 ? count - 64 : 0;
    return (struct wide){bits_get(bits, at + upper, count - upper),
                         upper ? bits_get(bits, at, upper) : 0};
}

void wide_put(uint8_t *bits, size_t at, unsigned count, struct wide value)
{
    const unsigned upper = count > 64 ? count - 64 : 0;
    if (upper)
        bits_put(bits, at, upper, value.high);
    bits_put(bits, at + upper, count - upper, value.low);
}

bool wide_parse(const char *digits, size_t length, unsigned base, struct wide *value)
{
    *value = wide_from(0);
    for (size_t i = 0; i < length; i++) {
        const unsigned digit = (unsigned)digit_value(digits[i]);
        const uint64_t lower = (value->low & UINT32_MAX) * base + digit;
        const uint64_t upper = (value->low >> 32) * base + (lower >> 32);
        if (digit >= base || value->high > (UINT64_MAX - (upper >> 32)) / base)
            return false;
        *value =
            (struct wide){upper << 32 | (lower & UINT32_MAX), value->high * base + (upper >> 32)};
    }
    return length > 0;
}

struct wide wide_of(unsigned base, const char *digits)
{
    struct wide value;
    wide_parse(digits, strlen(digits), base, &value);
    return value;
}

/* Returns the remainder. */
static unsigned divide(struct wide *value, unsigned base)
{
    if (base != 10) {
        const unsigned digit = (unsigned)value->low & (base - 1);
        *value = wide_right(*value, word_length(base - 1));
        return digit;
    }
    const uint64_t upper = value->high % 10 << 32 | value->low >> 32;
    const uint64_t lower = upper % 10 << 32 | (value->low & UINT32_MAX);
    *value = (struct wide){upper / 10 << 32 | lower / 10, value->high / 10};
    return (unsigned)(lower % 10);
}

struct wide_text wide_format(struct wide value, unsigned base, unsigned digits)
{
    char reversed[WIDE_BITS];
    size_t count = 0;
    while (count < MAX(digits, 1) || wide_length(value) > 0)
        reversed[count++] = "0123456789abcdef"[divide(&value, base)];
    struct wide_text result = {""};
    for (size_t i = 0; i < count; i++)
        result.text[i] = reversed[count - 1 - i];
    return result;
}
