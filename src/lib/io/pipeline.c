#include "io/pipeline.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

#include "base/macros.h"
#include "io/output.h"

enum { STACK_SIZE = 1 << 20, YIELDS_BEFORE_SLEEP = 200 };

struct worker {
    struct crew *crew;
    unsigned number;
    pthread_t thread;
};

struct crew {
    const struct pipeline *pipeline;
    struct worker workers[PIPELINE_MAX_THREADS];

    pthread_mutex_t fill_lock; /* guards the next four */
    unsigned size, size_limit;
    uint64_t filled;
    bool finished;

    pthread_mutex_t turn_lock;
    pthread_cond_t turn_changed;
    _Atomic uint64_t drained;
};

static void *run_worker(void *argument);

static void hire(struct crew *crew)
{
    struct worker *worker = &crew->workers[crew->size];
    *worker = (struct worker){.crew = crew, .number = crew->size};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    if (pthread_create(&worker->thread, &attributes, run_worker, worker) == 0)
        crew->size++;
    else
        crew->size_limit = crew->size;
    pthread_attr_destroy(&attributes);
}

/* Most waits are shorter than falling asleep and waking up, so both kinds yield first. */
static void lock_patiently(pthread_mutex_t *lock)
{
    for (int i = 0; i < YIELDS_BEFORE_SLEEP; i++) {
        if (pthread_mutex_trylock(lock) == 0)
            return;
        sched_yield();
    }
    pthread_mutex_lock(lock);
}

static void wait_for_turn(struct crew *crew, uint64_t ticket)
{
    for (int i = 0; i < YIELDS_BEFORE_SLEEP; i++) {
        if (crew->drained == ticket)
            return;
        sched_yield();
    }
    pthread_mutex_lock(&crew->turn_lock);
    while (crew->drained != ticket)
        pthread_cond_wait(&crew->turn_changed, &crew->turn_lock);
    pthread_mutex_unlock(&crew->turn_lock);
}

static void pass_turn(struct crew *crew)
{
    pthread_mutex_lock(&crew->turn_lock);
    crew->drained++;
    pthread_cond_broadcast(&crew->turn_changed);
    pthread_mutex_unlock(&crew->turn_lock);
}

/* Returns false when nothing is left. */
static bool take_job(struct worker *worker, uint64_t *ticket, bool *alone)
{
    struct crew *crew = worker->crew;
    lock_patiently(&crew->fill_lock);
    output_set_owned(crew->size == 1);
    const enum job_size size =
        crew->finished ? JOB_NONE : crew->pipeline->fill(crew->pipeline->context, worker->number);
    crew->finished = size == JOB_NONE;
    if (size == JOB_LARGE && crew->size < crew->size_limit)
        hire(crew);
    *ticket = crew->filled++;
    *alone = crew->size == 1;
    output_set_owned(*alone);
    pthread_mutex_unlock(&crew->fill_lock);
    return size != JOB_NONE;
}

static void *run_worker(void *argument)
{
    struct worker *worker = argument;
    const struct pipeline *pipeline = worker->crew->pipeline;
    uint64_t ticket;
    bool alone;
    while (take_job(worker, &ticket, &alone)) {
        pipeline->work(pipeline->context, worker->number);
        wait_for_turn(worker->crew, ticket);
        output_set_owned(true);
        pipeline->drain(pipeline->context, worker->number);
        /* Another worker may be waiting for input already, and cannot flush. */
        if (!alone)
            output_flush();
        pass_turn(worker->crew);
    }
    return NULL;
}

void pipeline_run(const struct pipeline *pipeline, unsigned threads)
{
    struct crew crew = {
        .pipeline = pipeline,
        .size = 1,
        .size_limit = MIN(threads, PIPELINE_MAX_THREADS),
        .fill_lock = PTHREAD_MUTEX_INITIALIZER,
        .turn_lock = PTHREAD_MUTEX_INITIALIZER,
        .turn_changed = PTHREAD_COND_INITIALIZER,
    };
    crew.workers[0].crew = &crew;
    run_worker(&crew.workers[0]);
    for (unsigned i = 1; i < crew.size; i++)
        pthread_join(crew.workers[i].thread, NULL);
    output_set_owned(true);
}
