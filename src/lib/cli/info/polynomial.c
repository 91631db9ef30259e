#include "cli/info/polynomial.h"

#include "cli/info/subject.h"
#include "io/output.h"

/* Takes over `text`, which may be of any length. */
static void print_text(const char *key, char *text)
{
    output_printf("%s: ", key);
    output_text(text);
    output_text("\n");
    free(text);
}

void info_polynomial(const char *key, const struct poly *poly)
{
    print_text(key, poly_format(poly));
}

struct wide info_factors(const struct poly *poly, const struct factors *factors)
{
    const bool irreducible = factors->count == 1 && factors->items[0].multiplicity == 1;
    print_text("factors", factors_format(factors));
    info_flag("irreducible", irreducible);
    struct wide period;
    if (!factors_period(factors, &period)) {
        info_line("primitive", "%s", irreducible ? "unknown" : "no");
        info_count("period", 1 << 20, false);
        return (struct wide){0};
    }
    const size_t degree = (size_t)poly_degree(poly);
    const struct wide longest = natural_all_ones((unsigned)MIN(degree, WIDE_BITS));
    info_flag("primitive", irreducible && poly_get(poly, 0) && degree <= WIDE_BITS &&
                               period.high == longest.high && period.low == longest.low);
    info_line("period", "%s", wide_format(period, 10, 1).text);
    return period;
}
