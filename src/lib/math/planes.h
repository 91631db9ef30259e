/*
 * The vector form of an affine map over GF(2), on rows of whole bytes.
 *
 * Cut into bytes, the map's matrix is a grid of 8x8 blocks, most of them zero: each output byte is
 * a constant XOR a few terms "block times input byte". A pass takes one row for each byte lane of
 * a vector and transposes them, so that a vector (a plane) holds the same byte of every row. A term
 * is then one GFNI instruction, or two shuffles through nibble tables, whatever the code is.
 */
#ifndef ECC_MATH_PLANES_H
#define ECC_MATH_PLANES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { PLANE_TILE = 16 }; /* bytes of each row that are transposed together */

/* Byte p of `block`, counted from the lowest, selects the input bits of output bit p. */
struct plane_term {
    uint32_t out, in;
    uint64_t block;
};

struct plane_program {
    size_t in_size, out_size; /* bytes in a row */
    size_t term_count;
    uint32_t *ends;    /* for each output byte, where its terms end */
    uint32_t *sources; /* for each term, its input byte */
    uint64_t *blocks;
    uint8_t (*nibbles)[2][16]; /* for each term, its value on each low and each high nibble */
    uint8_t *constants;
};

struct plane_kernel {
    const char *name;
    size_t lanes;
    bool uses_nibbles;

    /* `passes` times `lanes` rows. `scratch` has planes_scratch_size bytes, aligned to 64. */
    void (*run)(const struct plane_program *program, uint8_t *out, const uint8_t *in, size_t passes,
                uint8_t *scratch);

    /* The parity of a AND b over `size` bytes, a multiple of 8. */
    unsigned (*masked_parity)(const uint8_t *a, const uint8_t *b, size_t size);
};

const struct plane_kernel *plane_kernel(void);
extern const struct plane_kernel plane_kernel_sse4, plane_kernel_avx2, plane_kernel_avx512,
    plane_kernel_neon;

/* `terms` may come in any order; those for the same two bytes add up. The constants start as 0. */
struct plane_program *planes_compile(const struct plane_kernel *kernel, size_t in_size,
                                     size_t out_size, const struct plane_term *terms, size_t count);
void planes_free(struct plane_program *program);

size_t planes_scratch_size(const struct plane_kernel *kernel, const struct plane_program *program);

#endif
