/* The written forms of a polynomial. */
#include <stdio.h>
#include <string.h>

#include "base/number.h"
#include "math/poly.h"

struct parser {
    const char *text;
    const char *next;
    size_t max_degree;
    struct error *error;
};

static void skip_blanks(struct parser *parser)
{
    parser->next += strspn(parser->next, " \t");
}

/* Moves past `token`, which is in lower case, if it comes next in either case. */
static bool take(struct parser *parser, const char *token)
{
    skip_blanks(parser);
    if (strncasecmp(parser->next, token, strlen(token)) != 0)
        return false;
    parser->next += strlen(token);
    return true;
}

static bool fail_expecting(const struct parser *parser, const char *expected)
{
    return FAIL(parser->error,
                "invalid polynomial '%.200s': expected %s at character %td; "
                "write it as 1011, x^3+x+1 or 0xb",
                parser->text, expected, parser->next - parser->text + 1);
}

static bool fail_too_high(const struct parser *parser)
{
    return FAIL(parser->error, "polynomial '%.200s' is too long: the highest degree allowed is %zu",
                parser->text, parser->max_degree);
}

/* Binary or hex digits, of `digit_bits` coefficients each, up to the end of the text. */
static bool parse_digits(struct parser *parser, unsigned digit_bits, struct poly *poly)
{
    const char *const first = parser->next;
    parser->next += strspn(first, digit_bits == 1 ? "01_ \t" : "0123456789abcdefABCDEF_ \t");
    if (*parser->next != '\0' || parser->next == first)
        return fail_expecting(parser, digit_bits == 1 ? "0 or 1" : "a hex digit");
    size_t power = 0;
    for (const char *digit = parser->next; digit-- > first;) {
        const int value = digit_value(*digit);
        for (unsigned bit = 0; value >= 0 && bit < digit_bits; bit++, power++) {
            if (!(value >> bit & 1))
                continue;
            if (power > parser->max_degree)
                return fail_too_high(parser);
            poly_set(poly, power, 1);
        }
    }
    return true;
}

/* "1", "x", "x^3", "x**3" or "x3". */
static bool parse_term(struct parser *parser, uint64_t *power)
{
    *power = 0;
    if (take(parser, "1"))
        return true;
    if (!take(parser, "x"))
        return fail_expecting(parser, "a term");
    const bool raised = take(parser, "^") || take(parser, "**");
    skip_blanks(parser);
    *power = 1;
    if (*parser->next < '0' || *parser->next > '9')
        return !raised || fail_expecting(parser, "an exponent");
    return number_scan(&parser->next, 10, power) || fail_too_high(parser);
}

static bool parse_terms(struct parser *parser, struct poly *poly)
{
    do {
        uint64_t power;
        if (!parse_term(parser, &power))
            return false;
        if (power > parser->max_degree)
            return fail_too_high(parser);
        if (poly_get(poly, (size_t)power))
            return FAIL(parser->error, "invalid polynomial '%.200s': it has the term x^%zu twice",
                        parser->text, (size_t)power);
        poly_set(poly, (size_t)power, 1);
    } while (take(parser, "+"));
    return *parser->next == '\0' || fail_expecting(parser, "'+'");
}

static bool parse_any(struct parser *parser, struct poly *poly)
{
    if (take(parser, "0x"))
        return parse_digits(parser, 4, poly);
    if (take(parser, "0b") || !strpbrk(parser->next, "xX+"))
        return parse_digits(parser, 1, poly);
    return parse_terms(parser, poly);
}

bool poly_parse(struct poly *poly, const char *text, size_t max_degree, struct error *error)
{
    struct parser parser = {text, text, max_degree, error};
    poly_free(poly);
    if (!parse_any(&parser, poly)) {
        poly_free(poly);
        return false;
    }
    return poly->count > 0 || FAIL(error, "polynomial '%.200s' is zero; it needs a term", text);
}

char *poly_format(const struct poly *poly)
{
    if (poly->count == 0)
        return alloc_string("0", 1);
    const size_t term_size = sizeof "+x^18446744073709551615";
    char *const text = alloc_array(poly_weight(poly), term_size);
    char *end = text;
    for (ptrdiff_t power = poly_degree(poly); power >= 0; power--) {
        if (!poly_get(poly, (size_t)power))
            continue;
        if (end > text)
            *end++ = '+';
        if (power > 1)
            end += snprintf(end, term_size - 1, "x^%td", power);
        else
            *end++ = power == 1 ? 'x' : '1';
    }
    return text;
}
