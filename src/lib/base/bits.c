#include "base/bits.h"

#include "base/macros.h"

/* How many bits from `at` to the next byte boundary, at most `count`. */
static unsigned head_length(size_t at, size_t count)
{
    return (unsigned)MIN(-at % 8, count);
}

void bits_copy(uint8_t *to, size_t to_at, const uint8_t *from, size_t from_at, size_t count)
{
    size_t done = head_length(to_at, count);
    if (done)
        bits_put(to, to_at, (unsigned)done, bits_get(from, from_at, (unsigned)done));

    uint8_t *out = to + (to_at + done) / 8;
    const uint8_t *in = from + (from_at + done) / 8;
    const unsigned shift = (from_at + done) % 8;
    const size_t size = (count - done) / 64 * 8;
    if (shift == 0) {
        memmove(out, in, size);
    } else {
        for (size_t i = 0; i < size; i += 8)
            store_be64(out + i, bits_get(in + i, shift, 64));
    }
    done += 8 * size;

    const unsigned tail = (unsigned)(count - done);
    if (tail)
        bits_put(to, to_at + done, tail, bits_get(from, from_at + done, tail));
}

void bits_xor(uint8_t *to, size_t to_at, const uint8_t *from, size_t from_at, size_t count)
{
    uint8_t *out = to + to_at / 64 * 8;
    const unsigned head = (unsigned)MIN(64 - to_at % 64, count);
    if (head > 0)
        store_be64(out, load_be64(out) ^ bits_get(from, from_at, head) << (64 - to_at % 64 - head));
    const uint8_t *in = from + (from_at + head) / 8;
    const unsigned shift = (from_at + head) % 8;
    for (count -= head, out += 8; count >= 64; count -= 64, in += 8, out += 8)
        store_be64(out, load_be64(out) ^ bits_get(in, shift, 64));
    if (count > 0)
        store_be64(out, load_be64(out) ^ bits_get(in, shift, (unsigned)count) << (64 - count));
}

void bits_fill(uint8_t *bits, size_t at, size_t count, unsigned bit)
{
    const unsigned head = head_length(at, count);
    const size_t size = (count - head) / 8;
    const unsigned tail = (count - head) % 8;
    const uint8_t pattern = bit ? 0xff : 0;
    if (head)
        bits_put(bits, at, head, pattern);
    memset(bits + (at + head) / 8, pattern, size);
    if (tail)
        bits_put(bits, at + count - tail, tail, pattern);
}

size_t bits_weight(const uint8_t *bits, size_t at, size_t count)
{
    size_t weight = 0;
    for (size_t done = 0; done < count; done += 64)
        weight += word_weight(bits_get(bits, at + done, (unsigned)MIN(count - done, 64)));
    return weight;
}

size_t bits_next_set(const uint8_t *bits, size_t at, size_t end)
{
    if (at >= end)
        return end;
    size_t byte = at / 8;
    uint64_t word = load_be64(bits + byte) & UINT64_MAX >> at % 8;
    while (word == 0) {
        byte += 8;
        if (8 * byte >= end)
            return end;
        word = load_be64(bits + byte);
    }
    const size_t found = 8 * byte + 64 - word_length(word);
    return MIN(found, end);
}

void bytes_reflect(uint8_t *bytes, size_t size)
{
    size_t i = 0;
    for (; i + 8 <= size; i += 8)
        store_le64(bytes + i, word_reflect_bytes(load_le64(bytes + i)));
    for (; i < size; i++)
        bytes[i] = (uint8_t)word_reflect_bytes(bytes[i]);
}
