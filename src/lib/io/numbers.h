/* The reader of `soft` text: decimal numbers. Lines may be of any length. Prints nothing. */
#ifndef ECC_IO_NUMBERS_H
#define ECC_IO_NUMBERS_H

#include "io/format.h"
#include "io/text.h"

/* Start with all zero. */
struct number_scanner {
    char token[80];
    size_t length;
    uint64_t column;
    /* To tell "0,9 1,1" from four numbers: what has stood between the numbers of this line. */
    unsigned gap_length;
    bool gap_is_comma, seen_point, seen_bare_comma, seen_other_gap, seen_number;
};

/* Appends numbers; the results are those of digits_scan. */
enum read_result numbers_scan(struct number_scanner *scanner, struct text *text,
                              struct real_array *out);

#endif
