/*
 * Noticing input that fits the code no better than noise would. Stretches are judged in units of at
 * least 1,024 symbols, and a run of failed units that reaches 4,096 symbols is reported.
 */
#ifndef ECC_CLI_CONV_NOISE_H
#define ECC_CLI_CONV_NOISE_H

#include "cli/conv/jobs.h"
#include "viterbi/evidence.h"

/* A job's verdicts. The units at its two edges may go on in other jobs, so they are kept open. */
struct noise_findings {
    struct evidence head, tail;
    bool head_closed;
    bool *noisy; /* for each stretch that closes a unit, but the first */
};

/* Starts as all zero. */
struct noise_watch {
    struct evidence open;
    uint64_t open_symbols;
    struct stretch_place open_start;
    uint64_t run_symbols;
    struct stretch_place run_start;
    uint64_t runs;
};

/* For a decoded job, on any thread. `findings` starts as all zero; free its `noisy` at the end. */
void noise_examine(struct noise_findings *findings, const struct viterbi_source *source,
                   const struct viterbi_job *job);

/* For each job in order. */
void noise_record(struct noise_watch *watch, const struct noise_findings *findings,
                  const struct viterbi_job *job);

/* Returns whether anything was reported. */
bool noise_finish(struct noise_watch *watch);

#endif
