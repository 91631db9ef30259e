/* Matching the names people type, and suggesting what they may have meant. */
#ifndef ECC_BASE_NAMES_H
#define ECC_BASE_NAMES_H

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

enum { SUGGESTION_COUNT = 3, SUGGESTION_SIZE = 48 };

/* The known names nearest to an unknown one. Set `typed`, zero the rest, offer each known name. */
struct suggestions {
    const char *typed;
    size_t count;
    char names[SUGGESTION_COUNT][SUGGESTION_SIZE];
    size_t distances[SUGGESTION_COUNT];
};

/* Equal but for letter case. */
bool names_equal(const char *a, const char *b);

void suggestions_offer(struct suggestions *suggestions, const char *known);

/* Writes "unknown KIND 'TYPED'; nearest: A, B, C" and returns false. */
bool suggestions_fail(const struct suggestions *suggestions, const char *kind, struct error *error);

/*
 * Finds `typed` in a table of `count` rows, `row_size` bytes each, whose first member is a
 * `const char *` name. Otherwise fails with suggestions.
 */
bool names_find(const char *typed, const char *kind, const void *table, size_t count,
                size_t row_size, size_t *index, struct error *error);

#define NAMES_FIND(typed, kind, table, index, error)                                               \
    names_find(typed, kind, table, COUNT_OF(table), sizeof((table)[0]), index, error)

#endif
