/* What a block decoder says about damage: the first failures, the total, and --stats. */
#ifndef ECC_CLI_CODER_REPORT_H
#define ECC_CLI_CODER_REPORT_H

#include "cli/coder/jobs.h"

/* Starts as all zero, but for the first two. */
struct coder_report {
    const char *word_name;
    bool detect_only;
    uint64_t words, corrected, errors, failed;
};

/* Adds a decoded job, and names its failed words while fewer than ten have been. */
void coder_report_add(struct coder_report *report, const struct coder_source *source,
                      const struct coder_job *job);

void coder_report_finish(const struct coder_report *report, bool with_stats);

#endif
