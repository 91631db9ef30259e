/*
 * A map is evaluated in one of two ways, with the same result. Directly from its description, a
 * record at a time, costs nothing to set up and suits few or very long records. Compiled to planes
 * (planes.h), it is far faster on many short ones. The map is compiled once direct evaluation has
 * cost about as much as compiling would.
 */
#include "math/linmap.h"

#include <pthread.h>

#include "base/alloc.h"
#include "base/bits.h"
#include "base/macros.h"
#include "math/planes.h"

enum {
    MAX_ROW_SIZE = 1 << 15,
    MAX_TERMS = 1 << 19,
    PADDED_ROW_SIZE = 160, /* rows are lengthened up to this, to fill their tiles */
};

/* Rough cycles, only for choosing between the two ways. */
enum { RECORD_COST = 60, PIECE_COST = 20, COMPILE_TERM_COST = 30, PASS_BYTE_COST = 6 };

struct copy {
    size_t out, in, count;
};

/* The mask covers whole 8-byte words of the input record, from `first` on. */
struct parity {
    size_t out, first, size, mask_at;
};

struct linmap {
    size_t in_bits, out_bits;
    struct copy *copies;
    struct parity *parities;
    uint8_t *masks;
    size_t copy_count, copy_capacity, parity_count, parity_capacity, mask_size, mask_capacity;
    uint8_t *constant;
    size_t copied_bits;

    const struct plane_kernel *kernel;
    pthread_mutex_t lock; /* guards what follows, until there is a program */
    uint64_t direct_spent;
    size_t row_records;
    struct plane_program *program;
};

struct linmap *linmap_new(size_t in_bits, size_t out_bits)
{
    struct linmap *map = alloc_array(1, sizeof *map);
    map->in_bits = in_bits;
    map->out_bits = out_bits;
    map->constant = alloc_buffer(bytes_for_bits(out_bits), 1);
    map->kernel = plane_kernel();
    pthread_mutex_init(&map->lock, NULL);
    return map;
}

void linmap_free(struct linmap *map)
{
    if (!map)
        return;
    planes_free(map->program);
    pthread_mutex_destroy(&map->lock);
    free(map->copies);
    free(map->parities);
    free(map->masks);
    free(map->constant);
    free(map);
}

const char *linmap_kernel_name(void)
{
    return plane_kernel()->name;
}

void linmap_copy(struct linmap *map, size_t out, size_t in, size_t count)
{
    map->copies =
        alloc_reserve(map->copies, &map->copy_capacity, map->copy_count + 1, sizeof *map->copies);
    map->copies[map->copy_count++] = (struct copy){out, in, count};
    map->copied_bits += count;
}

void linmap_parity(struct linmap *map, size_t out, size_t in, const uint8_t *mask, size_t count)
{
    const struct parity parity = {out, in / 64 * 8, DIV_UP(in % 64 + count, 64) * 8,
                                  map->mask_size};
    map->mask_size += parity.size;
    map->masks = alloc_reserve(map->masks, &map->mask_capacity, map->mask_size + BUFFER_SLACK, 1);
    uint8_t *stored = memset(map->masks + parity.mask_at, 0, parity.size + BUFFER_SLACK);
    if (mask)
        bits_copy(stored, in % 64, mask, 0, count);
    else
        bits_fill(stored, in % 64, count, 1);
    map->parities = alloc_reserve(map->parities, &map->parity_capacity, map->parity_count + 1,
                                  sizeof *map->parities);
    map->parities[map->parity_count++] = parity;
}

void linmap_invert(struct linmap *map, size_t out)
{
    bit_flip(map->constant, out);
}

static void apply_directly(const struct linmap *map, uint8_t *out, const uint8_t *in, size_t count)
{
    const size_t out_size = bytes_for_bits(map->out_bits);
    const size_t in_room = ROUND_UP(bytes_for_bits(map->in_bits) + BUFFER_SLACK, 64);
    uint8_t *const record = alloc_buffer(in_room + out_size, 1);
    uint8_t *const result = record + in_room;
    for (size_t i = 0; i < count; i++) {
        bits_copy(record, 0, in, i * map->in_bits, map->in_bits);
        memcpy(result, map->constant, out_size);
        for (size_t j = 0; j < map->copy_count; j++)
            bits_xor(result, map->copies[j].out, record, map->copies[j].in, map->copies[j].count);
        for (size_t j = 0; j < map->parity_count; j++) {
            const struct parity *parity = &map->parities[j];
            const unsigned bit = map->kernel->masked_parity(
                record + parity->first, map->masks + parity->mask_at, parity->size);
            result[parity->out / 8] ^= (uint8_t)(bit << (7 - parity->out % 8));
        }
        bits_copy(out, i * map->out_bits, result, 0, map->out_bits);
    }
    free(record);
}

static size_t tiles_in_row(const struct linmap *map, size_t records)
{
    return DIV_UP(records * map->in_bits / 8, PLANE_TILE) +
           DIV_UP(records * map->out_bits / 8, PLANE_TILE);
}

/* Enough records for whole bytes on both sides, and more where that wastes less of the tiles. */
static size_t records_in_row(const struct linmap *map)
{
    size_t step = 1;
    while ((step * map->in_bits | step * map->out_bits) % 8 != 0)
        step *= 2;
    size_t best = step;
    const size_t limit = 8 * (size_t)PADDED_ROW_SIZE / MAX(map->in_bits, map->out_bits);
    for (size_t records = 2 * step; records <= limit; records += step) {
        if (tiles_in_row(map, records) * best < tiles_in_row(map, best) * records)
            best = records;
    }
    return best;
}

/* An upper bound on the terms that one record gives before they are merged. */
static size_t terms_in_record(const struct linmap *map)
{
    return map->copied_bits / 4 + 3 * map->copy_count + map->mask_size + map->parity_count;
}

static struct plane_term *add_copy(struct plane_term *term, size_t out, size_t in, size_t count)
{
    for (size_t length; count > 0; out += length, in += length, count -= length) {
        length = MIN(count, 8 - MAX(out % 8, in % 8));
        uint64_t block = 0;
        for (size_t i = 0; i < length; i++)
            block |= (uint64_t)(0x80 >> (in + i) % 8) << 8 * ((out + i) % 8);
        *term++ = (struct plane_term){(uint32_t)(out / 8), (uint32_t)(in / 8), block};
    }
    return term;
}

static struct plane_term *add_parity(struct plane_term *term, size_t out, size_t in,
                                     const uint8_t *mask, size_t size)
{
    for (size_t i = 0; i <= size; i++) {
        const unsigned pair = (i > 0 ? (unsigned)mask[i - 1] << 8 : 0) | (i < size ? mask[i] : 0);
        const uint64_t selected = pair >> in % 8 & 0xff;
        if (selected)
            *term++ = (struct plane_term){(uint32_t)(out / 8), (uint32_t)(in / 8 + i),
                                          selected << 8 * (out % 8)};
    }
    return term;
}

static struct plane_program *compile(const struct linmap *map)
{
    struct plane_term *const terms =
        alloc_resize(NULL, map->row_records * terms_in_record(map), sizeof *terms);
    struct plane_term *end = terms;
    for (size_t record = 0; record < map->row_records; record++) {
        const size_t in = record * map->in_bits;
        const size_t out = record * map->out_bits;
        for (size_t i = 0; i < map->copy_count; i++)
            end = add_copy(end, out + map->copies[i].out, in + map->copies[i].in,
                           map->copies[i].count);
        for (size_t i = 0; i < map->parity_count; i++) {
            const struct parity *parity = &map->parities[i];
            end = add_parity(end, out + parity->out, in + 8 * parity->first,
                             map->masks + parity->mask_at, parity->size);
        }
    }
    struct plane_program *program =
        planes_compile(map->kernel, map->row_records * map->in_bits / 8,
                       map->row_records * map->out_bits / 8, terms, (size_t)(end - terms));
    free(terms);
    for (size_t record = 0; record < map->row_records; record++)
        bits_copy(program->constants, record * map->out_bits, map->constant, 0, map->out_bits);
    return program;
}

static uint64_t direct_cost(const struct linmap *map, size_t count)
{
    const size_t mask_steps = map->mask_size / MAX(map->kernel->lanes, 8);
    return (uint64_t)count * (RECORD_COST + PIECE_COST * (map->copy_count + map->parity_count) +
                              mask_steps + map->copied_bits / 16);
}

static uint64_t plane_cost(const struct linmap *map, size_t count)
{
    const struct plane_program *program = map->program;
    const uint64_t passes = DIV_UP(count, map->row_records * map->kernel->lanes);
    return passes * (program->term_count * (map->kernel->uses_nibbles ? 3 : 2) +
                     (program->in_size + program->out_size) * PASS_BYTE_COST);
}

static bool planes_pay_off(struct linmap *map, size_t count)
{
    pthread_mutex_lock(&map->lock);
    if (map->row_records == 0)
        map->row_records = records_in_row(map);
    const uint64_t terms = (uint64_t)map->row_records * terms_in_record(map);
    const size_t row_size = map->row_records * MAX(map->in_bits, map->out_bits) / 8;
    map->direct_spent += direct_cost(map, count);
    if (!map->program && terms <= MAX_TERMS && row_size <= MAX_ROW_SIZE &&
        map->direct_spent > terms * COMPILE_TERM_COST)
        map->program = compile(map);
    const bool pays = map->program && plane_cost(map, count) < direct_cost(map, count);
    pthread_mutex_unlock(&map->lock);
    return pays;
}

static void apply_planes(const struct linmap *map, uint8_t *out, const uint8_t *in, size_t count)
{
    const struct plane_program *program = map->program;
    const size_t pass_in = program->in_size * map->kernel->lanes;
    const size_t pass_out = program->out_size * map->kernel->lanes;
    const size_t passes = count / (map->row_records * map->kernel->lanes);
    const size_t left = count % (map->row_records * map->kernel->lanes);
    const size_t scratch_size = planes_scratch_size(map->kernel, program);
    void *memory = alloc_scratch(scratch_size + (left ? pass_in + pass_out : 0));
    uint8_t *scratch = vector_aligned(memory);
    map->kernel->run(program, out, in, passes, scratch);
    if (left) {
        /* A pass always takes all its rows, so the last ones go through a copy. */
        uint8_t *last_in = memset(scratch + scratch_size, 0, pass_in);
        uint8_t *last_out = last_in + pass_in;
        memcpy(last_in, in + passes * pass_in, bytes_for_bits(left * map->in_bits));
        map->kernel->run(program, last_out, last_in, 1, scratch);
        memcpy(out + passes * pass_out, last_out, bytes_for_bits(left * map->out_bits));
    }
    free(memory);
}

void linmap_apply(struct linmap *map, uint8_t *out, const uint8_t *in, size_t count)
{
    if (planes_pay_off(map, count))
        apply_planes(map, out, in, count);
    else if (count > 0)
        apply_directly(map, out, in, count);
}
