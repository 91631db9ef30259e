/*
 * Work on several threads, with results in order.
 *
 * A job is filled (one at a time), worked on (all at once), and drained (one at a time, in the
 * order of filling). It lives in a numbered slot, for which the caller keeps its state. There are
 * more slots than threads, so that one which finishes early need not wait for its turn.
 */
#ifndef ECC_IO_PIPELINE_H
#define ECC_IO_PIPELINE_H

#include <stddef.h>

enum {
    PIPELINE_MAX_THREADS = 64,
    PIPELINE_MAX_SLOTS = PIPELINE_MAX_THREADS * 3 / 2,
    PIPELINE_MEMORY = 40 << 20, /* for all slots together */
};

enum job_size {
    JOB_NONE,  /* nothing is left; fill is not called again */
    JOB_SMALL, /* not worth a thread */
    JOB_LARGE, /* more is likely to follow: another thread may start */
};

struct pipeline {
    /* Must not wait for input while it holds data that could be finished. Writes no output. */
    enum job_size (*fill)(void *context, unsigned slot);
    void (*work)(void *context, unsigned slot);
    /* The only step that writes output. */
    void (*drain)(void *context, unsigned slot);
    void *context;
};

/* One thread uses only slot 0. Threads that the system refuses are done without. */
void pipeline_run(const struct pipeline *pipeline, unsigned threads);

/* At most `threads`, and fewer where their slots would take more than PIPELINE_MEMORY. */
unsigned pipeline_threads_within_memory(unsigned threads, size_t slot_size);

#endif
