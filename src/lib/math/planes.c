#include "math/planes.h"

#include "base/alloc.h"
#include "base/bits.h"
#include "base/cpu.h"
#include "base/macros.h"

/* One row at a time, so there is nothing to transpose. It has the signature of every kernel. */
static void run(const struct plane_program *program, uint8_t *out, const uint8_t *in, size_t passes,
                uint8_t *scratch)
{
    for (size_t row = 0; row < passes; row++, in += program->in_size, out += program->out_size) {
        size_t term = 0;
        for (size_t byte = 0; byte < program->out_size; byte++) {
            uint8_t sum = program->constants[byte];
            for (const size_t end = program->ends[byte]; term < end; term++) {
                const uint8_t source = in[program->sources[term]];
                sum ^= program->nibbles[term][0][source & 0x0f] ^
                       program->nibbles[term][1][source >> 4];
            }
            scratch[byte] = sum;
        }
        memcpy(out, scratch, program->out_size);
    }
}

static unsigned masked_parity(const uint8_t *a, const uint8_t *b, size_t size)
{
    uint64_t sum = 0;
    for (size_t at = 0; at < size; at += sizeof sum)
        sum ^= load_le64(a + at) & load_le64(b + at);
    return word_parity(sum);
}

const struct plane_kernel *plane_kernel(void)
{
    static const struct plane_kernel generic = {"generic", 1, true, run, masked_parity};
#if defined(__x86_64__)
    if (cpu_has(CPU_AVX512_GFNI))
        return &plane_kernel_avx512;
    if (cpu_has(CPU_AVX2))
        return &plane_kernel_avx2;
    if (cpu_has(CPU_SSE4))
        return &plane_kernel_sse4;
#elif defined(__aarch64__)
    if (cpu_has(CPU_NEON))
        return &plane_kernel_neon;
#endif
    return &generic;
}

static void fill_nibble_tables(uint8_t tables[2][16], uint64_t block)
{
    for (unsigned bit = 0; bit < 8; bit++) {
        /* The column for this input bit, gathered from the block's eight bytes. */
        const uint8_t column =
            (uint8_t)((block >> bit & 0x0101010101010101) * 0x8040201008040201 >> 56);
        uint8_t *table = tables[bit / 4];
        const unsigned half = 1U << bit % 4;
        table[0] = 0;
        for (unsigned i = 0; i < half; i++)
            table[half + i] = table[i] ^ column;
    }
}

/* The indices of `terms` in the order of their output bytes; `ends` gets where each byte's stop. */
static uint32_t *sort_by_output(uint32_t *ends, size_t out_size, const struct plane_term *terms,
                                size_t count)
{
    for (size_t i = 0; i < count; i++)
        ends[terms[i].out]++;
    for (uint32_t byte = 0, start = 0; byte < out_size; byte++) {
        const uint32_t size = ends[byte];
        ends[byte] = start;
        start += size;
    }
    uint32_t *order = alloc_array(count, sizeof *order);
    for (uint32_t i = 0; i < count; i++)
        order[ends[terms[i].out]++] = i;
    return order;
}

static void merge_terms(struct plane_program *program, const struct plane_term *terms, size_t count)
{
    uint32_t *order = sort_by_output(program->ends, program->out_size, terms, count);
    uint64_t *sums = alloc_array(program->in_size, sizeof *sums);
    for (size_t byte = 0, start = 0; byte < program->out_size; byte++) {
        const size_t end = program->ends[byte];
        for (size_t i = start; i < end; i++)
            sums[terms[order[i]].in] ^= terms[order[i]].block;
        for (; start < end; start++) {
            const uint32_t source = terms[order[start]].in;
            if (sums[source] == 0)
                continue;
            program->sources[program->term_count] = source;
            program->blocks[program->term_count++] = sums[source];
            sums[source] = 0;
        }
        program->ends[byte] = (uint32_t)program->term_count;
    }
    free(sums);
    free(order);
}

struct plane_program *planes_compile(const struct plane_kernel *kernel, size_t in_size,
                                     size_t out_size, const struct plane_term *terms, size_t count)
{
    struct plane_program *program = alloc_array(1, sizeof *program);
    *program = (struct plane_program){
        .in_size = in_size,
        .out_size = out_size,
        .ends = alloc_array(out_size, sizeof *program->ends),
        .sources = alloc_resize(NULL, count, sizeof *program->sources),
        .blocks = alloc_resize(NULL, count, sizeof *program->blocks),
        .constants = alloc_buffer(out_size, 1),
    };
    merge_terms(program, terms, count);
    if (kernel->uses_nibbles) {
        program->nibbles = alloc_buffer(program->term_count, sizeof *program->nibbles);
        for (size_t i = 0; i < program->term_count; i++)
            fill_nibble_tables(program->nibbles[i], program->blocks[i]);
    }
    return program;
}

void planes_free(struct plane_program *program)
{
    if (!program)
        return;
    free(program->ends);
    free(program->sources);
    free(program->blocks);
    free(program->nibbles);
    free(program->constants);
    free(program);
}

size_t planes_scratch_size(const struct plane_kernel *kernel, const struct plane_program *program)
{
    const size_t sources = ROUND_UP(program->in_size, PLANE_TILE) * (kernel->uses_nibbles ? 2 : 1);
    return (sources + ROUND_UP(program->out_size, PLANE_TILE)) * kernel->lanes;
}
