/* A bit matrix is cut into tiles, and a linear map transposes many tiles at once. */
#include "math/transpose.h"

#include "base/alloc.h"
#include "base/bits.h"
#include "base/macros.h"

enum {
    WHOLE_TILE_BITS = 8192, /* a matrix up to this size is one tile */
    TILE_SIDE = 64,
    BYTE_TILE_SIDE = 16,
};

struct transposer transposer_new(size_t rows, size_t columns, unsigned cell_bits)
{
    struct transposer result = {rows, columns, cell_bits, rows, columns, NULL};
    if (cell_bits == 8)
        return result;
    if (rows * columns > WHOLE_TILE_BITS) {
        result.tile_rows = MIN(rows, TILE_SIDE);
        result.tile_columns = MIN(columns, TILE_SIDE);
    }
    const size_t bits = result.tile_rows * result.tile_columns;
    result.tile_map = linmap_new(bits, bits);
    for (size_t row = 0; row < result.tile_rows; row++) {
        for (size_t column = 0; column < result.tile_columns; column++)
            linmap_copy(result.tile_map, column * result.tile_rows + row,
                        row * result.tile_columns + column, 1);
    }
    return result;
}

void transposer_free(struct transposer *transposer)
{
    linmap_free(transposer->tile_map);
    transposer->tile_map = NULL;
}

typedef uint8_t byte_row __attribute__((vector_size(BYTE_TILE_SIDE)));

#ifdef __clang__
#define PICK(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define PICK(a, b, ...) __builtin_shuffle(a, b, (byte_row){__VA_ARGS__})
#endif

/* Four perfect shuffles transpose a 16x16 matrix. */
static ALWAYS_INLINE void transpose_byte_tile(uint8_t *out, size_t out_stride,
                                              const uint8_t *const *in, size_t column)
{
    byte_row rows[2][BYTE_TILE_SIDE];
#pragma GCC unroll 16
    for (size_t i = 0; i < BYTE_TILE_SIDE; i++)
        memcpy(&rows[0][i], in[i] + column, sizeof(byte_row));
#pragma GCC unroll 4
    for (size_t round = 0; round < 4; round++) {
#pragma GCC unroll 8
        for (size_t i = 0; i < BYTE_TILE_SIDE / 2; i++) {
            const byte_row a = rows[round % 2][i];
            const byte_row b = rows[round % 2][i + BYTE_TILE_SIDE / 2];
            byte_row *zipped = &rows[1 - round % 2][2 * i];
            zipped[0] = PICK(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
            zipped[1] = PICK(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
        }
    }
#pragma GCC unroll 16
    for (size_t i = 0; i < BYTE_TILE_SIDE; i++)
        memcpy(out + i * out_stride, &rows[0][i], sizeof(byte_row));
}

void transpose_byte_rows(uint8_t *out, size_t out_stride, const uint8_t *const *rows,
                         size_t row_count, size_t columns)
{
    if (row_count < BYTE_TILE_SIDE || columns < BYTE_TILE_SIDE) {
        for (size_t row = 0; row < row_count; row++) {
            for (size_t column = 0; column < columns; column++)
                out[column * out_stride + row] = rows[row][column];
        }
        return;
    }
    /* A tile at an edge moves inwards, and repeats some work. */
    for (size_t column = 0; column < columns; column += BYTE_TILE_SIDE) {
        const size_t x = MIN(column, columns - BYTE_TILE_SIDE);
        for (size_t row = 0; row < row_count; row += BYTE_TILE_SIDE) {
            const size_t y = MIN(row, row_count - BYTE_TILE_SIDE);
            transpose_byte_tile(out + x * out_stride + y, out_stride, rows + y, x);
        }
    }
}

/* Bands of rows keep both sides in cache. */
static void transpose_bytes(uint8_t *out, const uint8_t *in, size_t rows, size_t columns)
{
    for (size_t first = 0; first < rows; first += TILE_SIDE) {
        const uint8_t *band[TILE_SIDE];
        const size_t count = MIN(rows - first, TILE_SIDE);
        for (size_t i = 0; i < count; i++)
            band[i] = in + (first + i) * columns;
        transpose_byte_rows(out + first, rows, band, count, columns);
    }
}

/* Copies `height` rows of `width` bits between two arrays with their own row lengths. */
static void copy_rows(uint8_t *to, size_t to_at, size_t to_stride, const uint8_t *from,
                      size_t from_at, size_t from_stride, size_t height, size_t width)
{
    if (to_stride == width && from_stride == width) {
        bits_copy(to, to_at, from, from_at, height * width);
        return;
    }
    for (size_t row = 0; row < height; row++, to_at += to_stride, from_at += from_stride) {
        const uint64_t value = bits_get(from, from_at, (unsigned)width);
        if (width == 64 && to_at % 8 == 0)
            store_be64(to + to_at / 8, value);
        else
            bits_put(to, to_at, (unsigned)width, value);
    }
}

/* Matrices to a list of tiles, or the transposed tiles to the transposed matrices. */
static void move_tiles(const struct transposer *shape, uint8_t *to, const uint8_t *from,
                       size_t count, bool gathering)
{
    size_t tile_at = 0;
    for (size_t at = 0; count-- > 0; at += shape->rows * shape->columns) {
        for (size_t row = 0; row < shape->rows; row += shape->tile_rows) {
            const size_t height = MIN(shape->tile_rows, shape->rows - row);
            for (size_t column = 0; column < shape->columns; column += shape->tile_columns) {
                const size_t width = MIN(shape->tile_columns, shape->columns - column);
                if (gathering)
                    copy_rows(to, tile_at, shape->tile_columns, from,
                              at + row * shape->columns + column, shape->columns, height, width);
                else
                    copy_rows(to, at + column * shape->rows + row, shape->rows, from, tile_at,
                              shape->tile_rows, width, height);
                tile_at += shape->tile_rows * shape->tile_columns;
            }
        }
    }
}

static void transpose_tiles(const struct transposer *shape, uint8_t *out, const uint8_t *in,
                            size_t count)
{
    const size_t tiles =
        count * DIV_UP(shape->rows, shape->tile_rows) * DIV_UP(shape->columns, shape->tile_columns);
    const size_t size =
        bytes_for_bits(tiles * shape->tile_rows * shape->tile_columns) + BUFFER_SLACK;
    uint8_t *gathered = alloc_scratch(2 * size);
    move_tiles(shape, gathered, in, count, true);
    linmap_apply(shape->tile_map, gathered + size, gathered, tiles);
    move_tiles(shape, out, gathered + size, count, false);
    free(gathered);
}

void transpose(const struct transposer *transposer, uint8_t *out, const uint8_t *in, size_t count)
{
    const size_t cells = transposer->rows * transposer->columns;
    if (transposer->cell_bits == 8) {
        for (size_t i = 0; i < count; i++)
            transpose_bytes(out + i * cells, in + i * cells, transposer->rows, transposer->columns);
    } else if (transposer->tile_rows * transposer->tile_columns == cells) {
        linmap_apply(transposer->tile_map, out, in, count);
    } else {
        transpose_tiles(transposer, out, in, count);
    }
}
