/* The fastest of ISA-L's CRCs on 256 KiB in cache. */
#include <isa-l/crc.h>
#include <isa-l/crc64.h>

#include "../timing.h"

enum { SIZE = 1 << 18, REPEATS = 64, KINDS = 5 };

static _Alignas(64) uint8_t data[SIZE];
static int kind;
static volatile uint64_t sink;

static void run(void)
{
    for (int i = 0; i < REPEATS; i++) {
        sink = kind == 0   ? crc32_gzip_refl(0, data, SIZE)
               : kind == 1 ? crc32_iscsi(data, SIZE, 0)
               : kind == 2 ? crc32_ieee(0, data, SIZE)
               : kind == 3 ? crc64_ecma_refl(0, data, SIZE)
                           : crc16_t10dif(0, data, SIZE);
    }
}

int main(void)
{
    require(crc32_gzip_refl(0, (const uint8_t *)"123456789", 9) == 0xcbf43926,
            "ISA-L's check value is wrong");
    fill_randomly(data, SIZE);
    double best = 0;
    for (kind = 0; kind < KINDS; kind++)
        best = fmax(best, best_rate(run, (double)SIZE * REPEATS));
    printf("%.0f\n", best);
    return 0;
}
