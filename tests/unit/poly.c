/* Polynomial arithmetic against its definitions, and the written forms. */
#include "math/poly.h"

#include <string.h>

#include "check.h"

/* Of exactly this degree. */
static struct poly random_poly(struct random *random, size_t degree)
{
    struct poly poly = {0};
    for (size_t power = 0; power <= degree; power++)
        poly_set(&poly, power, power == degree || random_next(random) & 1);
    return poly;
}

static void check_product(const struct poly *a, const struct poly *b)
{
    struct poly product = {0};
    poly_multiply(&product, a, b);
    CHECK(poly_degree(&product) == poly_degree(a) + poly_degree(b), "degree of a product");
    for (size_t power = 0; power <= (size_t)poly_degree(&product); power++) {
        unsigned coefficient = 0;
        for (size_t i = 0; i <= power; i++)
            coefficient ^= poly_get(a, i) & poly_get(b, power - i);
        CHECK(poly_get(&product, power) == coefficient, "x^%zu of a product", power);
    }
    poly_free(&product);
}

static void check_division(const struct poly *a, const struct poly *b)
{
    struct poly quotient = {0};
    struct poly remainder = {0};
    poly_divide(&quotient, &remainder, a, b);
    CHECK(poly_degree(&remainder) < poly_degree(b), "degree of a remainder");
    poly_multiply(&quotient, &quotient, b);
    poly_add(&quotient, &remainder, &quotient);
    CHECK(poly_compare(&quotient, a) == 0, "quotient * divisor + remainder");
    poly_free(&quotient);
    poly_free(&remainder);
}

/* a and ab + 1 are coprime, so their multiples by b have just b in common. */
static void check_gcd(const struct poly *a, const struct poly *b)
{
    struct poly first = {0};
    struct poly second = {0};
    poly_multiply(&first, a, b);
    poly_multiply(&second, &first, b);
    poly_add(&second, &second, b);
    poly_gcd(&first, &first, &second);
    CHECK(poly_compare(&first, b) == 0, "gcd");
    poly_free(&first);
    poly_free(&second);
}

static void check_power(const struct poly *modulus, size_t exponent)
{
    struct poly expected = {0};
    struct poly power = {0};
    poly_set(&expected, exponent, 1);
    poly_divide(NULL, &expected, &expected, modulus);
    poly_x_power_mod(&power, exponent, modulus);
    CHECK(poly_compare(&power, &expected) == 0, "x^%zu", exponent);
    poly_free(&expected);
    poly_free(&power);
}

static void check_text(const char *text, const char *expected)
{
    struct poly poly = {0};
    struct error error;
    if (!poly_parse(&poly, text, 70, &error)) {
        CHECK(strchr(expected, ' ') && strstr(error.text, expected), "%s: %s", text, error.text);
        return;
    }
    char *const written = poly_format(&poly);
    CHECK(strcmp(written, expected) == 0, "%s gave %s", text, written);
    free(written);
    poly_free(&poly);
}

int main(void)
{
    static const char *const texts[][2] = {
        {"1011", "x^3+x+1"},
        {"0b0_1011", "x^3+x+1"},
        {"0XB", "x^3+x+1"},
        {" 1 + X + x**3 ", "x^3+x+1"},
        {"x16+x12+x5+1", "x^16+x^12+x^5+1"},
        {"0x400000000000000002", "x^70+x"},
        {"1", "1"},
        {"0x800000000000000000", "allowed is 70"},
        {"x^71+1", "allowed is 70"},
        {"x^99999999999999999999", "allowed is 70"},
        {"1021", "0 or 1 at character 3"},
        {"", "0 or 1 at character 1"},
        {"0x", "hex digit at character 3"},
        {"x^3+", "a term at character 5"},
        {"x^+1", "an exponent at character 3"},
        {"x^3 x", "'+' at character 5"},
        {"x^3+x^3", "x^3 twice"},
        {"000", "is zero"},
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        check_text(texts[i][0], texts[i][1]);

    struct random random = check_random();
    for (size_t degree = 0; degree < 200; degree++) {
        struct poly a = random_poly(&random, random_below(&random, 300));
        struct poly b = random_poly(&random, degree);
        check_product(&a, &b);
        check_division(&a, &b);
        check_gcd(&a, &b);
        check_power(&b, random_below(&random, 1000));
        poly_free(&a);
        poly_free(&b);
    }
    return 0;
}
