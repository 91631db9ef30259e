#include "check.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/cpu.h"

static const char *current_level = "any";

static uint64_t seed(void)
{
    const char *text = getenv("ECCUTILS_SEED");
    return text ? strtoull(text, NULL, 0) : 1;
}

void check_fail(const char *file, int line, const char *format, ...)
{
    fprintf(stderr, "%s:%d: ", file, line);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, " (ECCUTILS_SEED=%" PRIu64 ", cpu %s)\n", seed(), current_level);
    exit(1);
}

struct random check_random(void)
{
    return random_from_seed(seed());
}

static unsigned usable_features(void)
{
    unsigned features = 0;
    for (unsigned feature = 1; feature <= CPU_PMULL; feature <<= 1)
        features |= cpu_has(feature) ? feature : 0;
    return features;
}

void check_each_cpu(void (*test)(void))
{
    unsigned best = 0;
    unsigned seen = 0;
    for (unsigned level = 0; cpu_level_names[level]; level++) {
        cpu_limit(level);
        if (level > 0 && (usable_features() & ~seen) == 0)
            continue;
        seen |= usable_features();
        best = level;
        current_level = cpu_level_names[level];
        test();
    }
    cpu_limit(best);
}

uint8_t *check_guarded(unsigned slot, size_t size)
{
    static struct {
        uint8_t *base;
        size_t usable;
    } maps[GUARDED_SLOTS];
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    if (!maps[slot].base || maps[slot].usable < size) {
        if (maps[slot].base)
            munmap(maps[slot].base, maps[slot].usable + page);
        const size_t usable = ROUND_UP(size + 1, page);
        uint8_t *base =
            mmap(NULL, usable + page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        CHECK(base != MAP_FAILED && mprotect(base + usable, page, PROT_NONE) == 0, "no guard page");
        maps[slot].base = base;
        maps[slot].usable = usable;
    }
    return maps[slot].base + maps[slot].usable - size;
}
