/* Linear maps and transposes, on every kernel, against bit-by-bit loops. */
#include "math/linmap.h"
#include "base/alloc.h"
#include "base/bits.h"
#include "check.h"
#include "math/transpose.h"

/* The same map as a plain matrix, with one more column for the constant. */
struct matrix {
    size_t in_bits, out_bits;
    uint8_t *cells;
};

static uint8_t *cell(const struct matrix *matrix, size_t out, size_t in)
{
    return &matrix->cells[out * (matrix->in_bits + 1) + in];
}

static void add_random_piece(struct random *random, struct linmap *map, const struct matrix *matrix)
{
    const size_t in = random_below(random, matrix->in_bits);
    const size_t out = random_below(random, matrix->out_bits);
    size_t count = 1 + random_below(random, matrix->in_bits - in);
    uint8_t mask[256];
    random_fill(random, mask, sizeof mask);
    const uint64_t kind = random_below(random, 4);
    if (kind == 0) {
        linmap_invert(map, out);
        *cell(matrix, out, matrix->in_bits) ^= 1;
    } else if (kind == 1) {
        count = MIN(count, matrix->out_bits - out);
        linmap_copy(map, out, in, count);
        for (size_t i = 0; i < count; i++)
            *cell(matrix, out + i, in + i) ^= 1;
    } else {
        linmap_parity(map, out, in, kind == 2 ? mask : NULL, count);
        for (size_t i = 0; i < count; i++)
            *cell(matrix, out, in + i) ^= (uint8_t)(kind == 2 ? bit_get(mask, i) : 1);
    }
}

static void compare(struct random *random, struct linmap *map, const struct matrix *matrix,
                    size_t count)
{
    const size_t in_size = bytes_for_bits(count * matrix->in_bits) + BUFFER_SLACK;
    uint8_t *in = check_guarded(0, in_size);
    uint8_t *out = check_guarded(1, bytes_for_bits(count * matrix->out_bits) + BUFFER_SLACK);
    random_fill(random, in, in_size);
    linmap_apply(map, out, in, count);
    for (size_t back = 0; back < count; back += 1 + count / 40) {
        const size_t record = count - 1 - back;
        for (size_t o = 0; o < matrix->out_bits; o++) {
            unsigned sum = *cell(matrix, o, matrix->in_bits);
            for (size_t i = 0; i < matrix->in_bits; i++)
                sum ^= *cell(matrix, o, i) & bit_get(in, record * matrix->in_bits + i);
            CHECK(sum == bit_get(out, record * matrix->out_bits + o),
                  "%zu to %zu bits: record %zu of %zu", matrix->in_bits, matrix->out_bits, record,
                  count);
        }
    }
}

static void test_maps(void)
{
    struct random random = check_random();
    for (int round = 0; round < 60; round++) {
        struct matrix matrix = {1 + random_below(&random, round % 10 ? 80 : 1200),
                                1 + random_below(&random, round % 3 ? 20 : 150), NULL};
        matrix.cells = alloc_array(matrix.in_bits + 1, matrix.out_bits);
        struct linmap *map = linmap_new(matrix.in_bits, matrix.out_bits);
        for (int piece = 0; piece < 24; piece++)
            add_random_piece(&random, map, &matrix);
        compare(&random, map, &matrix, 1);
        compare(&random, map, &matrix, 8192);
        compare(&random, map, &matrix, 1 + random_below(&random, 9000));
        linmap_free(map);
        free(matrix.cells);
    }
}

static void check_transpose(struct random *random, size_t rows, size_t columns, unsigned width)
{
    const size_t cells = rows * columns;
    const size_t count = 1 + 100000 / cells;
    const size_t size = bytes_for_bits(count * cells * width) + BUFFER_SLACK;
    uint8_t *in = check_guarded(0, size);
    uint8_t *out = check_guarded(1, size);
    random_fill(random, in, size);
    struct transposer transposer = transposer_new(rows, columns, width);
    transpose(&transposer, out, in, count);
    transposer_free(&transposer);
    for (size_t at = 0; at < count * cells; at++) {
        const size_t moved = at / cells * cells + at % columns * rows + at % cells / columns;
        CHECK(bits_get(in, at * width, width) == bits_get(out, moved * width, width),
              "%zu x %zu cells of %u bits: cell %zu", rows, columns, width, at);
    }
}

static void test_transposes(void)
{
    static const size_t shapes[][2] = {{2, 7},    {8, 72},   {13, 255},
                                       {64, 128}, {3001, 7}, {130, 129}};
    struct random random = check_random();
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        for (unsigned width = 1; width <= 8; width += 7) {
            check_transpose(&random, shapes[i][0], shapes[i][1], width);
            check_transpose(&random, shapes[i][1], shapes[i][0], width);
        }
    }
}

int main(void)
{
    check_each_cpu(test_maps);
    check_each_cpu(test_transposes);
    return 0;
}
