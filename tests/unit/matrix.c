/* Row reduction against plain Gauss-Jordan elimination, and the identities of the rest. */
#include "math/matrix.h"

#include "base/alloc.h"
#include "check.h"

static struct matrix random_matrix(struct random *random)
{
    const size_t limit = random_below(random, 4) ? 24 : 300;
    const size_t rows = 1 + random_below(random, limit);
    struct matrix matrix = matrix_new(rows, 1 + random_below(random, 2 * limit));
    const uint64_t sparseness = 2 + random_below(random, 2) * random_below(random, limit);
    for (size_t i = 0; i < matrix.rows; i++)
        for (size_t j = 0; j < matrix.columns; j++)
            matrix_put(&matrix, i, j, random_below(random, sparseness) == 0);
    return matrix;
}

static size_t slow_reduce(struct matrix *matrix, enum pivot_side side, size_t *pivots)
{
    size_t rank = 0;
    for (size_t i = 0; i < matrix->columns && rank < matrix->rows; i++) {
        const size_t column = side == PIVOTS_LEFT ? i : matrix->columns - 1 - i;
        for (size_t row = rank + 1; row < matrix->rows && !matrix_get(matrix, rank, column); row++)
            matrix_add_row(matrix_row(matrix, rank), matrix, row);
        if (!matrix_get(matrix, rank, column))
            continue;
        for (size_t row = 0; row < matrix->rows; row++)
            if (row != rank && matrix_get(matrix, row, column))
                matrix_add_row(matrix_row(matrix, row), matrix, rank);
        pivots[rank++] = column;
    }
    return rank;
}

static void check_reduce(const struct matrix *matrix, enum pivot_side side)
{
    struct matrix fast = matrix_copy(matrix), slow = matrix_copy(matrix);
    size_t fast_pivots[300], slow_pivots[300];
    const size_t rank = matrix_reduce(&fast, side, fast_pivots);
    CHECK(rank == slow_reduce(&slow, side, slow_pivots), "rank %zu", rank);
    CHECK(memcmp(fast_pivots, slow_pivots, rank * sizeof(size_t)) == 0, "pivots");
    CHECK(memcmp(fast.bits, slow.bits, fast.rows * fast.stride) == 0, "reduced form");
    matrix_free(&fast);
    matrix_free(&slow);
}

static void check_null_space(const struct matrix *matrix, enum pivot_side side)
{
    struct matrix basis = matrix_null_space(matrix, side);
    struct matrix columns = matrix_transpose(&basis);
    struct matrix product = matrix_multiply(matrix, &columns);
    CHECK(matrix_rank(&basis) == basis.rows, "dependent basis");
    CHECK(matrix_rank(matrix) + basis.rows == matrix->columns, "nullity %zu", basis.rows);
    CHECK(bits_weight(product.bits, 0, product.rows * product.stride * 8) == 0, "not orthogonal");
    matrix_free(&basis);
    matrix_free(&columns);
    matrix_free(&product);
}

static void check_inverse(const struct matrix *matrix)
{
    struct matrix inverse;
    const bool inverted = matrix_invert(matrix, &inverse);
    CHECK(inverted == (matrix_rank(matrix) == matrix->rows), "invertibility");
    if (!inverted)
        return;
    struct matrix product = matrix_multiply(matrix, &inverse);
    for (size_t i = 0; i < product.rows; i++)
        for (size_t j = 0; j < product.columns; j++)
            CHECK(matrix_get(&product, i, j) == (i == j), "entry %zu, %zu", i, j);
    matrix_free(&inverse);
    matrix_free(&product);
}

int main(void)
{
    struct random random = check_random();
    for (unsigned round = 0; round < 200; round++) {
        struct matrix matrix = random_matrix(&random);
        const enum pivot_side side = round % 2 ? PIVOTS_LEFT : PIVOTS_RIGHT;
        check_reduce(&matrix, side);
        check_null_space(&matrix, side);
        check_inverse(&matrix);
        matrix_free(&matrix);
    }
    return 0;
}
