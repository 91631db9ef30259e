#include <stdio.h>

#include "cli/info/polynomial.h"
#include "cli/info/subject.h"

enum { MAX_DIVISORS = 1 << 14 };

static int compare_polys(const void *a, const void *b)
{
    return poly_compare(a, b);
}

/* In rising order. Each factor in turn multiplies those that are there. */
static struct poly *list_divisors(const struct factors *factors, size_t count)
{
    struct poly *divisors = alloc_array(count, sizeof *divisors);
    divisors[0] = poly_new(1);
    size_t listed = 1;
    for (size_t i = 0; i < factors->count; i++) {
        const size_t before = listed;
        for (; listed < before * (factors->items[i].multiplicity + 1); listed++)
            poly_multiply(&divisors[listed], &divisors[listed - before], &factors->items[i].poly);
    }
    qsort(divisors, count, sizeof *divisors, compare_polys);
    return divisors;
}

/* Each divisor of x^n+1 generates a cyclic code; 1 and x^n+1 itself are left out. */
static void print_cyclic_codes(const struct factors *factors, ptrdiff_t n)
{
    size_t count = 1;
    for (size_t i = 0; i < factors->count && count <= MAX_DIVISORS; i++)
        count *= factors->items[i].multiplicity + 1;
    info_count("cyclic-codes", count - 2, count <= MAX_DIVISORS);
    if (count > MAX_DIVISORS)
        return;
    struct poly *divisors = list_divisors(factors, count);
    for (size_t i = 0; i < count; i++) {
        char key[64];
        snprintf(key, sizeof key, "generator(%td,%td)", n, n - poly_degree(&divisors[i]));
        if (i > 0 && i + 1 < count)
            info_polynomial(key, &divisors[i]);
        poly_free(&divisors[i]);
    }
    free(divisors);
}

static void describe(void)
{
    if (cli_operand_count() == 0)
        cli_usage_error("factor needs a polynomial, such as x^7+1");
    struct poly poly = {0};
    struct error error;
    if (!poly_parse(&poly, cli_operand(0), FACTOR_MAX_DEGREE, &error))
        cli_usage_error("%s", error.text);
    struct factors factors = poly_factor(&poly);
    info_polynomial("polynomial", &poly);
    info_count("degree", (uint64_t)poly_degree(&poly), true);
    info_factors(&poly, &factors);
    if (poly_weight(&poly) == 2 && poly_get(&poly, 0))
        print_cyclic_codes(&factors, poly_degree(&poly));
    factors_free(&factors);
    poly_free(&poly);
}

const struct info_subject info_factor = {
    "factor",
    {.usage = "factor POLYNOMIAL",
     .summary = "Print the irreducible factors and the period of a polynomial over GF(2), written "
                "as 1011, x^3+x+1 or 0xb. For x^n+1, also list the generators of the cyclic codes "
                "of length n.",
     .groups = (const struct cli_group *const[]){NULL},
     .examples = "  $ codeinfo factor 11101 | grep ^factors:\n"
                 "  factors: (x+1)(x^3+x+1)\n"
                 "  $ codeinfo factor x^7+1 | grep 7,4\n"
                 "  generator(7,4): x^3+x+1\n"
                 "  generator(7,4): x^3+x^2+1\n"},
    .takes_operand = true,
    .describe = describe,
};
