/*
 * Work on several threads, with results in order.
 *
 * Each worker repeats: fill a job (one worker at a time), work on it (all at once), drain it (one
 * at a time, in the order of filling). A job stays with its worker, so the caller keeps one job's
 * state for each worker number, and the data stays in one core's cache.
 */
#ifndef ECC_IO_PIPELINE_H
#define ECC_IO_PIPELINE_H

enum { PIPELINE_MAX_THREADS = 64 };

enum job_size {
    JOB_NONE,  /* nothing is left; fill is not called again */
    JOB_SMALL, /* not worth a thread */
    JOB_LARGE, /* more is likely to follow: another thread may start */
};

struct pipeline {
    /* Must not wait for input while it holds data that could be finished. Writes no output. */
    enum job_size (*fill)(void *context, unsigned worker);
    void (*work)(void *context, unsigned worker);
    /* The only step that writes output. */
    void (*drain)(void *context, unsigned worker);
    void *context;
};

/* The caller is worker 0. Threads that the system refuses are done without. */
void pipeline_run(const struct pipeline *pipeline, unsigned threads);

#endif
