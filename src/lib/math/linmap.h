/*
 * Affine maps over GF(2), applied to many records at once. Encoding, syndromes, picking out data
 * bits and interleaving are all such maps, so this one engine is the fast path of every block code.
 *
 * A map starts as zero; each description call XORs something into its output.
 */
#ifndef ECC_MATH_LINMAP_H
#define ECC_MATH_LINMAP_H

#include <stddef.h>
#include <stdint.h>

struct linmap;

/* For records of `in_bits` and `out_bits`, both at least 1. */
struct linmap *linmap_new(size_t in_bits, size_t out_bits);

/* Takes NULL too. */
void linmap_free(struct linmap *map);

/* Output bits from `out` get the `count` input bits from `in`. */
void linmap_copy(struct linmap *map, size_t out, size_t in, size_t count);

/*
 * Output bit `out` gets the parity of those of the `count` input bits from `in` that are set in
 * `mask` (packed bits with slack), or of all of them if `mask` is NULL.
 */
void linmap_parity(struct linmap *map, size_t out, size_t in, const uint8_t *mask, size_t count);

/* Output bit `out` gets a 1. */
void linmap_invert(struct linmap *map, size_t out);

/*
 * Maps `count` records, packed with no gaps. Both arrays need BUFFER_SLACK, and what follows the
 * last output record is overwritten. Threads may share a map once it is described.
 */
void linmap_apply(struct linmap *map, uint8_t *out, const uint8_t *in, size_t count);

/* The instruction set that linmap_apply uses. */
const char *linmap_kernel_name(void);

#endif
