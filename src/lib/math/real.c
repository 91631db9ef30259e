#include "math/real.h"

#include <math.h>

/* log((1 + s) / (1 - s)) = 2 (s + s^3/3 + s^5/5 + ...), for |s| below 0.18. */
static double log_of_ratio(double s)
{
    const double square = s * s;
    const double fourth = square * square;
    const double even =
        1 + fourth * (1.0 / 5 + fourth * (1.0 / 9 + fourth * (1.0 / 13 + fourth * (1.0 / 17))));
    const double odd =
        1.0 / 3 +
        fourth * (1.0 / 7 + fourth * (1.0 / 11 + fourth * (1.0 / 15 + fourth * (1.0 / 19))));
    return 2 * s * (even + square * odd);
}

double real_log(double x)
{
    int exponent;
    const double mantissa = M_SQRT2 * frexp(x, &exponent);
    return (exponent - 0.5) * M_LN2 + log_of_ratio((mantissa - 1) / (mantissa + 1));
}

double real_log_complement(double p)
{
    return p < 0.25 ? log_of_ratio(-p / (2 - p)) : real_log(1 - p);
}

double real_exp(double x)
{
    enum { HALVINGS = 8, TERMS = 12 };
    double result = 1;
    for (int term = TERMS; term > 0; term--)
        result = 1 + result * x / (1 << HALVINGS) / term;
    for (int i = 0; i < HALVINGS; i++)
        result *= result;
    return result;
}
