/*
 * A logarithm and an exponential from the four operations alone. The C library's differ in the last
 * place from one machine to the next; these do not, so seeded noise is the same everywhere.
 */
#ifndef ECC_MATH_REAL_H
#define ECC_MATH_REAL_H

/* For a normal, positive x. */
double real_log(double x);

/* log(1 - p), for p in [0, 1), also where p is tiny. */
double real_log_complement(double p);

/* For |x| up to 30. */
double real_exp(double x);

#endif
