#include "base/names.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

bool names_equal(const char *a, const char *b)
{
    return strcasecmp(a, b) == 0;
}

/*
 * Edit distance, where skipping the start or the end of `known` is cheap: people type the
 * telling part of a long name.
 */
static size_t distance(const char *typed, const char *known)
{
    enum { EDIT = 8, SKIP = 1 };
    const size_t length = strnlen(known, SUGGESTION_SIZE - 1);
    size_t row[SUGGESTION_SIZE];
    for (size_t j = 0; j <= length; j++)
        row[j] = j * SKIP;
    for (size_t i = 0; typed[i] && i < SUGGESTION_SIZE; i++) {
        size_t diagonal = row[0];
        row[0] += EDIT;
        for (size_t j = 1; j <= length; j++) {
            const bool same =
                tolower((unsigned char)typed[i]) == tolower((unsigned char)known[j - 1]);
            const size_t replaced = diagonal + (same ? 0 : EDIT);
            const size_t shifted = MIN(row[j], row[j - 1]) + EDIT;
            diagonal = row[j];
            row[j] = MIN(replaced, shifted);
        }
    }
    size_t best = row[length];
    for (size_t j = 0; j < length; j++)
        best = MIN(best, row[j] + (length - j) * SKIP);
    return best;
}

void suggestions_offer(struct suggestions *suggestions, const char *known)
{
    const size_t score = distance(suggestions->typed, known);
    size_t place = suggestions->count;
    while (place > 0 && suggestions->distances[place - 1] > score)
        place--;
    if (place == SUGGESTION_COUNT)
        return;
    if (suggestions->count < SUGGESTION_COUNT)
        suggestions->count++;
    for (size_t i = suggestions->count - 1; i > place; i--) {
        suggestions->distances[i] = suggestions->distances[i - 1];
        memcpy(suggestions->names[i], suggestions->names[i - 1], SUGGESTION_SIZE);
    }
    suggestions->distances[place] = score;
    snprintf(suggestions->names[place], SUGGESTION_SIZE, "%s", known);
}

bool suggestions_fail(const struct suggestions *suggestions, const char *kind, struct error *error)
{
    error_format(error, "unknown %s '%.100s'", kind, suggestions->typed);
    for (size_t i = 0; i < suggestions->count; i++) {
        const size_t used = strlen(error->text);
        snprintf(error->text + used, sizeof error->text - used, "%s%s",
                 i ? ", " : "; nearest: ", suggestions->names[i]);
    }
    return false;
}

static const char *row_name(const void *table, size_t row_size, size_t index)
{
    const char *name;
    memcpy(&name, (const char *)table + index * row_size, sizeof name);
    return name;
}

bool names_find(const char *typed, const char *kind, const void *table, size_t count,
                size_t row_size, size_t *index, struct error *error)
{
    for (*index = 0; *index < count; ++*index) {
        if (names_equal(typed, row_name(table, row_size, *index)))
            return true;
    }
    struct suggestions suggestions = {.typed = typed};
    for (size_t i = 0; i < count; i++)
        suggestions_offer(&suggestions, row_name(table, row_size, i));
    return suggestions_fail(&suggestions, kind, error);
}
