#include "cli/ranges.h"

#include "base/alloc.h"
#include "base/number.h"

/* Far above any real offset, and low enough to be counted in bits. */
static const uint64_t OFFSET_LIMIT = UINT64_C(1) << 60;

static bool scan_range(const char **text, struct range *range)
{
    if (!number_scan(text, 10, &range->first))
        return false;
    uint64_t last = range->first;
    if (**text == '-' && (++*text, !number_scan(text, 10, &last)))
        return false;
    range->end = last + 1;
    return range->first <= last && last < OFFSET_LIMIT && (**text == ',' || **text == '\0');
}

static int compare_ranges(const void *left, const void *right)
{
    const struct range *a = left;
    const struct range *b = right;
    return (a->first > b->first) - (a->first < b->first);
}

static void merge(struct ranges *ranges)
{
    qsort(ranges->list, ranges->count, sizeof *ranges->list, compare_ranges);
    struct range *kept = ranges->list;
    for (size_t i = 1; i < ranges->count; i++) {
        if (ranges->list[i].first <= kept->end)
            kept->end = MAX(kept->end, ranges->list[i].end);
        else
            *++kept = ranges->list[i];
    }
    ranges->count = (size_t)(kept - ranges->list) + 1;
}

struct ranges cli_ranges(const struct cli_option *option)
{
    struct ranges ranges = {0};
    size_t capacity = 0;
    unsigned cursor = 0;
    for (const char *text; (text = cli_next_text(option, &cursor));) {
        do {
            while (*text == ' ')
                text++;
            const char *const start = text;
            ranges.list =
                alloc_reserve(ranges.list, &capacity, ranges.count + 1, sizeof *ranges.list);
            if (!scan_range(&text, &ranges.list[ranges.count++]))
                cli_usage_error("--%s takes offsets and rising ranges such as 0,9,100-103; "
                                "the trouble is at '%.40s'",
                                option->name, start);
        } while (*text++ == ',');
    }
    if (ranges.count > 0)
        merge(&ranges);
    return ranges;
}

size_t ranges_find(const struct ranges *ranges, uint64_t offset)
{
    size_t low = 0;
    size_t high = ranges->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (ranges->list[middle].end <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
