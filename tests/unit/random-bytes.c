/* usage: random-bytes COUNT SEED. Test data that is the same on every machine. */
#include <stdio.h>
#include <stdlib.h>

#include "base/macros.h"
#include "base/random.h"

int main(int argc, char **argv)
{
    static uint8_t block[1 << 16];
    if (argc != 3)
        return 2;
    struct random random = random_from_seed(strtoull(argv[2], NULL, 0));
    for (uint64_t left = strtoull(argv[1], NULL, 0); left > 0;) {
        const size_t size = (size_t)MIN(left, sizeof block);
        random_fill(&random, block, size);
        if (fwrite(block, 1, size, stdout) != size)
            return 2;
        left -= size;
    }
    return fclose(stdout) == 0 ? 0 : 2;
}
