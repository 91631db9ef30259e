#include "io/pipeline.h"

#include <pthread.h>
#include <sched.h>
#include <stdbool.h>
#include <stdint.h>

#include "base/macros.h"
#include "io/output.h"

enum { STACK_SIZE = 1 << 20, TRIES_BEFORE_SLEEP = 200 };

struct crew {
    const struct pipeline *pipeline;

    pthread_mutex_t fill_lock; /* guards the next five */
    pthread_t threads[PIPELINE_MAX_THREADS];
    unsigned size, size_limit;
    uint64_t filled;
    bool finished;

    pthread_mutex_t slot_lock; /* guards the rest */
    pthread_cond_t slot_freed;
    unsigned slot_count;
    bool taken[PIPELINE_MAX_SLOTS];
    struct {
        bool done;
        unsigned slot;
    } queue[PIPELINE_MAX_SLOTS]; /* by the job's number */
    uint64_t drained;
    bool draining;
};

static void *run_worker(void *argument);

static void hire(struct crew *crew)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    if (pthread_create(&crew->threads[crew->size], &attributes, run_worker, crew) == 0)
        crew->size++;
    else
        crew->size_limit = crew->size;
    pthread_attr_destroy(&attributes);
}

/* Most waits are shorter than falling asleep and waking up. */
static void lock_patiently(pthread_mutex_t *lock)
{
    for (int i = 0; i < TRIES_BEFORE_SLEEP; i++) {
        if (pthread_mutex_trylock(lock) == 0)
            return;
        sched_yield();
    }
    pthread_mutex_lock(lock);
}

/* The worker's last slot if it is free, since its memory is in this core's cache. */
static unsigned take_slot(struct crew *crew, unsigned slot)
{
    lock_patiently(&crew->slot_lock);
    for (unsigned tried = 1; crew->taken[slot]; tried++) {
        slot = (slot + 1) % crew->slot_count;
        if (tried % crew->slot_count == 0)
            pthread_cond_wait(&crew->slot_freed, &crew->slot_lock);
    }
    crew->taken[slot] = true;
    pthread_mutex_unlock(&crew->slot_lock);
    return slot;
}

static void free_slot(struct crew *crew, unsigned slot)
{
    crew->taken[slot] = false;
    pthread_cond_broadcast(&crew->slot_freed);
}

/* Returns false when nothing is left. */
static bool fill_slot(struct crew *crew, unsigned slot, uint64_t *number, bool *alone)
{
    lock_patiently(&crew->fill_lock);
    output_set_owned(crew->size == 1);
    const enum job_size size =
        crew->finished ? JOB_NONE : crew->pipeline->fill(crew->pipeline->context, slot);
    crew->finished = size == JOB_NONE;
    if (size == JOB_LARGE && crew->size < crew->size_limit)
        hire(crew);
    *number = crew->filled++;
    *alone = crew->size == 1;
    output_set_owned(*alone);
    pthread_mutex_unlock(&crew->fill_lock);
    return size != JOB_NONE;
}

/* Queues a finished job, and drains those whose turn it is, unless another worker is at that. */
static void hand_in(struct crew *crew, unsigned slot, uint64_t number, bool alone)
{
    lock_patiently(&crew->slot_lock);
    crew->queue[number % PIPELINE_MAX_SLOTS].done = true;
    crew->queue[number % PIPELINE_MAX_SLOTS].slot = slot;
    for (size_t next;
         next = crew->drained % PIPELINE_MAX_SLOTS, !crew->draining && crew->queue[next].done;) {
        slot = crew->queue[next].slot;
        crew->queue[next].done = false;
        crew->draining = true;
        pthread_mutex_unlock(&crew->slot_lock);
        output_set_owned(true);
        crew->pipeline->drain(crew->pipeline->context, slot);
        /* Another worker may be waiting for input already, and cannot flush. */
        if (!alone)
            output_flush();
        lock_patiently(&crew->slot_lock);
        crew->draining = false;
        crew->drained++;
        free_slot(crew, slot);
    }
    pthread_mutex_unlock(&crew->slot_lock);
}

static void *run_worker(void *argument)
{
    struct crew *crew = argument;
    unsigned slot = take_slot(crew, 0);
    uint64_t number;
    for (bool alone; fill_slot(crew, slot, &number, &alone); slot = take_slot(crew, slot)) {
        crew->pipeline->work(crew->pipeline->context, slot);
        hand_in(crew, slot, number, alone);
    }
    pthread_mutex_lock(&crew->slot_lock);
    free_slot(crew, slot);
    pthread_mutex_unlock(&crew->slot_lock);
    return NULL;
}

void pipeline_run(const struct pipeline *pipeline, unsigned threads)
{
    threads = MIN(threads, PIPELINE_MAX_THREADS);
    struct crew crew = {
        .pipeline = pipeline,
        .size = 1,
        .size_limit = threads,
        .slot_count = threads + threads / 2,
        .fill_lock = PTHREAD_MUTEX_INITIALIZER,
        .slot_lock = PTHREAD_MUTEX_INITIALIZER,
        .slot_freed = PTHREAD_COND_INITIALIZER,
    };
    run_worker(&crew);
    for (unsigned i = 1; i < crew.size; i++)
        pthread_join(crew.threads[i], NULL);
    output_set_owned(true);
}

unsigned pipeline_threads_within_memory(unsigned threads, size_t slot_size)
{
    const size_t slots = PIPELINE_MEMORY / MAX(slot_size, 1);
    return (unsigned)MIN(threads, MAX((2 * slots + 1) / 3, 1));
}
