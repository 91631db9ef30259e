/* Dense matrices over GF(2). A row is packed bits (base/bits.h), with slack behind the last row. */
#ifndef ECC_MATH_MATRIX_H
#define ECC_MATH_MATRIX_H

#include "base/bits.h"

/* Bits past `columns` are zero in every row. All zero is an empty matrix that may be freed. */
struct matrix {
    size_t rows, columns;
    size_t stride; /* bytes from one row to the next */
    uint8_t *bits;
};

/* Where row reduction starts to look for pivots. */
enum pivot_side { PIVOTS_LEFT, PIVOTS_RIGHT };

static inline uint8_t *matrix_row(const struct matrix *matrix, size_t row)
{
    return matrix->bits + row * matrix->stride;
}

static inline unsigned matrix_get(const struct matrix *matrix, size_t row, size_t column)
{
    return bit_get(matrix_row(matrix, row), column);
}

static inline void matrix_put(struct matrix *matrix, size_t row, size_t column, unsigned bit)
{
    bit_put(matrix_row(matrix, row), column, bit);
}

static inline void matrix_flip(struct matrix *matrix, size_t row, size_t column)
{
    bit_flip(matrix_row(matrix, row), column);
}

/* All zero. This and every other function that returns a matrix leave it to matrix_free. */
struct matrix matrix_new(size_t rows, size_t columns);
void matrix_free(struct matrix *matrix);

struct matrix matrix_identity(size_t size);

/* Every row of `bits` bits, in rising order. */
struct matrix matrix_counting(unsigned bits);

struct matrix matrix_copy(const struct matrix *matrix);
struct matrix matrix_transpose(const struct matrix *matrix);

/* Adds a row of `matrix` to `sum`, which has room for matrix->stride bytes. */
void matrix_add_row(uint8_t *sum, const struct matrix *matrix, size_t row);

/* a->columns must equal b->rows. */
struct matrix matrix_multiply(const struct matrix *a, const struct matrix *b);

/*
 * Brings the matrix to reduced row echelon form and returns its rank; rows from there on are zero.
 * Row i then has the only 1 of column pivots[i]. Pivots lie as near to `side` as they can, and are
 * listed from that side. `pivots` is NULL or has room for the rank.
 */
size_t matrix_reduce(struct matrix *matrix, enum pivot_side side, size_t *pivots);

size_t matrix_rank(const struct matrix *matrix);

/*
 * A basis of the vectors that are orthogonal to every row: G from H, or H from G. The columns
 * that matrix_reduce leaves without a pivot hold the identity matrix.
 */
struct matrix matrix_null_space(const struct matrix *matrix, enum pivot_side side);

/* The same, where each row i below `rank` already has the only 1 of column pivots[i]. */
struct matrix matrix_null_space_of_reduced(const struct matrix *reduced, size_t rank,
                                           const size_t *pivots);

/*
 * Sets `inverse` so that matrix * inverse is the identity. Of a wide matrix it uses the leftmost
 * independent columns. Fails, and sets nothing, if the rows are dependent.
 */
bool matrix_invert(const struct matrix *matrix, struct matrix *inverse);

#endif
