/*
 * Row reduction is Gauss-Jordan elimination with the "four Russians" saving: a row is not touched
 * for each pivot, but only notes that it owes that pivot's row. After eight pivots one addition,
 * from a table of their 256 sums, settles all that a row owes.
 */
#include "math/matrix.h"

#include "base/alloc.h"
#include "base/macros.h"

enum { CHUNK = 16, BATCH_PIVOTS = 8 };

typedef uint8_t chunk __attribute__((vector_size(CHUNK), may_alias, aligned(1)));

struct elimination {
    struct matrix *matrix;
    struct matrix sums; /* row i is the sum of the pending pivot rows that the bits of i name */
    uint8_t *owed;      /* for each row, the sum yet to be added to it */
    unsigned pending;
    size_t first, end; /* outside these bytes the pending rows are zero */
};

/* Bytes `first` to `end` of a and b; both are multiples of CHUNK. */
static void add_span(uint8_t *sum, const uint8_t *a, const uint8_t *b, size_t first, size_t end)
{
#pragma GCC unroll 4
    for (size_t at = first; at < end; at += CHUNK)
        *(chunk *)(sum + at) = *(const chunk *)(a + at) ^ *(const chunk *)(b + at);
}

struct matrix matrix_new(size_t rows, size_t columns)
{
    const size_t stride = ROUND_UP(bytes_for_bits(MAX(columns, 1)), CHUNK);
    return (struct matrix){rows, columns, stride, alloc_buffer(rows, stride)};
}

void matrix_free(struct matrix *matrix)
{
    free(matrix->bits);
    *matrix = (struct matrix){0};
}

struct matrix matrix_identity(size_t size)
{
    struct matrix identity = matrix_new(size, size);
    for (size_t i = 0; i < size; i++)
        matrix_flip(&identity, i, i);
    return identity;
}

struct matrix matrix_counting(unsigned bits)
{
    struct matrix numbers = matrix_new((size_t)1 << bits, bits);
    for (size_t i = 0; i < numbers.rows; i++)
        bits_put(matrix_row(&numbers, i), 0, bits, i);
    return numbers;
}

struct matrix matrix_copy(const struct matrix *matrix)
{
    struct matrix copy = matrix_new(matrix->rows, matrix->columns);
    memcpy(copy.bits, matrix->bits, copy.rows * copy.stride);
    return copy;
}

static size_t next_one(const struct matrix *matrix, size_t row, size_t column)
{
    return bits_next_set(matrix_row(matrix, row), column, matrix->columns);
}

struct matrix matrix_transpose(const struct matrix *matrix)
{
    struct matrix result = matrix_new(matrix->columns, matrix->rows);
    for (size_t i = 0; i < matrix->rows; i++)
        for (size_t j = next_one(matrix, i, 0); j < matrix->columns; j = next_one(matrix, i, j + 1))
            matrix_flip(&result, j, i);
    return result;
}

void matrix_add_row(uint8_t *sum, const struct matrix *matrix, size_t row)
{
    add_span(sum, sum, matrix_row(matrix, row), 0, matrix->stride);
}

struct matrix matrix_multiply(const struct matrix *a, const struct matrix *b)
{
    struct matrix product = matrix_new(a->rows, b->columns);
    for (size_t i = 0; i < a->rows; i++)
        for (size_t j = next_one(a, i, 0); j < a->columns; j = next_one(a, i, j + 1))
            matrix_add_row(matrix_row(&product, i), b, j);
    return product;
}

/* The entry as it will be once the row is settled. */
static unsigned entry(const struct elimination *work, size_t row, size_t column)
{
    return matrix_get(work->matrix, row, column) ^ matrix_get(&work->sums, work->owed[row], column);
}

static void settle_row(struct elimination *work, size_t row)
{
    uint8_t *bits = matrix_row(work->matrix, row);
    if (work->owed[row])
        add_span(bits, bits, matrix_row(&work->sums, work->owed[row]), work->first, work->end);
    work->owed[row] = 0;
}

static void settle_all(struct elimination *work)
{
    for (size_t row = 0; row < work->matrix->rows; row++)
        settle_row(work, row);
    work->pending = 0;
}

static void swap_rows(struct elimination *work, size_t a, size_t b)
{
    if (a == b)
        return;
    settle_row(work, a);
    settle_row(work, b);
    matrix_add_row(matrix_row(work->matrix, a), work->matrix, b);
    matrix_add_row(matrix_row(work->matrix, b), work->matrix, a);
    matrix_add_row(matrix_row(work->matrix, a), work->matrix, b);
}

/* Makes every other row that has a 1 in `column` owe the row `pivot`. */
static void add_pivot(struct elimination *work, size_t pivot, size_t column)
{
    const size_t flag = (size_t)1 << work->pending++;
    settle_row(work, pivot);
    for (size_t i = 0; i < flag; i++)
        add_span(matrix_row(&work->sums, flag | i), matrix_row(&work->sums, i),
                 matrix_row(work->matrix, pivot), work->first, work->end);
    for (size_t row = 0; row < work->matrix->rows; row++)
        if (row != pivot)
            work->owed[row] |= (uint8_t)(flag * entry(work, row, column));
}

size_t matrix_reduce(struct matrix *matrix, enum pivot_side side, size_t *pivots)
{
    struct elimination work = {.matrix = matrix,
                               .sums = matrix_new(1 << BATCH_PIVOTS, matrix->columns),
                               .owed = alloc_buffer(matrix->rows, 1),
                               .end = matrix->stride};
    size_t rank = 0;
    for (size_t i = 0; i < matrix->columns && rank < matrix->rows; i++) {
        const size_t column = side == PIVOTS_LEFT ? i : matrix->columns - 1 - i;
        size_t row = rank;
        while (row < matrix->rows && !entry(&work, row, column))
            row++;
        if (row == matrix->rows)
            continue;
        if (work.pending == 0 && side == PIVOTS_LEFT)
            work.first = column / 8 / CHUNK * CHUNK;
        else if (work.pending == 0)
            work.end = ROUND_UP(column / 8 + 1, CHUNK);
        swap_rows(&work, rank, row);
        add_pivot(&work, rank, column);
        if (pivots)
            pivots[rank] = column;
        rank++;
        if (work.pending == BATCH_PIVOTS)
            settle_all(&work);
    }
    settle_all(&work);
    matrix_free(&work.sums);
    free(work.owed);
    return rank;
}

size_t matrix_rank(const struct matrix *matrix)
{
    struct matrix copy = matrix_copy(matrix);
    const size_t rank = matrix_reduce(&copy, PIVOTS_LEFT, NULL);
    matrix_free(&copy);
    return rank;
}

struct matrix matrix_null_space_of_reduced(const struct matrix *reduced, size_t rank,
                                           const size_t *pivots)
{
    uint8_t *is_pivot = alloc_buffer(reduced->stride, 1);
    for (size_t i = 0; i < rank; i++)
        bit_flip(is_pivot, pivots[i]);
    struct matrix basis = matrix_new(reduced->columns - rank, reduced->columns);
    for (size_t column = 0, row = 0; column < reduced->columns; column++) {
        if (bit_get(is_pivot, column))
            continue;
        matrix_flip(&basis, row, column);
        for (size_t i = 0; i < rank; i++)
            matrix_put(&basis, row, pivots[i], matrix_get(reduced, i, column));
        row++;
    }
    free(is_pivot);
    return basis;
}

struct matrix matrix_null_space(const struct matrix *matrix, enum pivot_side side)
{
    struct matrix reduced = matrix_copy(matrix);
    size_t *pivots = alloc_buffer(matrix->rows, sizeof *pivots);
    const size_t rank = matrix_reduce(&reduced, side, pivots);
    const struct matrix basis = matrix_null_space_of_reduced(&reduced, rank, pivots);
    free(pivots);
    matrix_free(&reduced);
    return basis;
}

/* Reducing [matrix | I] turns I into the inverse of the pivot columns. */
bool matrix_invert(const struct matrix *matrix, struct matrix *inverse)
{
    const size_t rows = matrix->rows, columns = matrix->columns;
    struct matrix joined = matrix_new(rows, columns + rows);
    for (size_t i = 0; i < rows; i++) {
        memcpy(matrix_row(&joined, i), matrix_row(matrix, i), matrix->stride);
        matrix_flip(&joined, i, columns + i);
    }
    size_t *pivots = alloc_buffer(rows, sizeof *pivots);
    matrix_reduce(&joined, PIVOTS_LEFT, pivots);
    const bool independent = rows == 0 || pivots[rows - 1] < columns;
    if (independent) {
        *inverse = matrix_new(columns, rows);
        for (size_t i = 0; i < rows; i++)
            bits_copy(matrix_row(inverse, pivots[i]), 0, matrix_row(&joined, i), columns, rows);
    }
    free(pivots);
    matrix_free(&joined);
    return independent;
}
