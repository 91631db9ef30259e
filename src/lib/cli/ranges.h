/* Lists of offsets such as 0,9,100-103. */
#ifndef ECC_CLI_RANGES_H
#define ECC_CLI_RANGES_H

#include "cli/cli.h"

/* Sorted, and with no two that touch. Free `list` when done. */
struct ranges {
    struct range {
        uint64_t first, end; /* `end` is one past the last */
    } * list;
    size_t count;
};

/* The union over every use of `option`; empty if there is none. */
struct ranges cli_ranges(const struct cli_option *option);

/* The index of the first range that ends after `offset`, or `count`. */
size_t ranges_find(const struct ranges *ranges, uint64_t offset);

#endif
