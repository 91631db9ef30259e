/* Transposing matrices of bits or bytes, which is what interleaving is. */
#ifndef ECC_MATH_TRANSPOSE_H
#define ECC_MATH_TRANSPOSE_H

#include "math/linmap.h"

struct transposer {
    size_t rows, columns;
    unsigned cell_bits;
    size_t tile_rows, tile_columns;
    struct linmap *tile_map; /* for bits */
};

/* For matrices of `rows` x `columns` cells, row by row; a cell has 1 or 8 bits. */
struct transposer transposer_new(size_t rows, size_t columns, unsigned cell_bits);
void transposer_free(struct transposer *transposer);

/* Transposes `count` matrices packed with no gaps, as linmap_apply would. */
void transpose(const struct transposer *transposer, uint8_t *out, const uint8_t *in, size_t count);

/* For rows of bytes that lie anywhere: column i goes to out + i * out_stride. */
void transpose_byte_rows(uint8_t *out, size_t out_stride, const uint8_t *const *rows,
                         size_t row_count, size_t columns);

#endif
