#include "base/random.h"

#include "base/endian.h"
#include "base/macros.h"

struct random random_from_seed(uint64_t seed)
{
    struct random random;
    for (size_t i = 0; i < COUNT_OF(random.state); i++) {
        uint64_t mixed = seed += 0x9e3779b97f4a7c15;
        mixed = (mixed ^ mixed >> 30) * 0xbf58476d1ce4e5b9;
        mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
        random.state[i] = mixed ^ mixed >> 31;
    }
    return random;
}

void random_fill(struct random *random, uint8_t *bytes, size_t size)
{
    for (size_t done = 0; done < size; done += 8) {
        uint8_t word[8];
        store_le64(word, random_next(random));
        memcpy(bytes + done, word, MIN(size - done, sizeof word));
    }
}
