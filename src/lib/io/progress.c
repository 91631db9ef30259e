#include "io/progress.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "base/macros.h"

static const double TERMINAL_INTERVAL = 0.2;
static const double LOG_INTERVAL = 1;

static struct {
    const char *program;
    bool on_terminal, showing;
    double started, last_shown;
    uint64_t done, total;
} meter;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

struct quantity {
    char text[32];
};

static struct quantity in_units(double bytes)
{
    static const char *const units[] = {"B", "KiB", "MiB", "GiB", "TiB"};
    size_t unit = 0;
    for (; bytes >= 1024 && unit + 1 < COUNT_OF(units); unit++)
        bytes /= 1024;
    struct quantity quantity;
    snprintf(quantity.text, sizeof quantity.text, "%.*f %s", unit ? 1 : 0, bytes, units[unit]);
    return quantity;
}

static void show(bool last)
{
    meter.last_shown = now();
    const double elapsed = meter.last_shown - meter.started;
    const double rate = (double)meter.done / MAX(elapsed, 1e-6);
    char left[96] = "";
    if (meter.done > 0 && meter.total >= meter.done) {
        const unsigned long seconds = (unsigned long)((double)(meter.total - meter.done) / rate);
        snprintf(left, sizeof left, ", %.0f%%, %lu:%02lu left",
                 100 * (double)meter.done / (double)meter.total, seconds / 60, seconds % 60);
    }
    meter.showing = meter.on_terminal && !last;
    fprintf(stderr, "%s%s: %s, %s/s%s%s", meter.on_terminal ? "\r\033[K" : "", meter.program,
            in_units((double)meter.done).text, in_units(rate).text, left,
            meter.showing ? "" : "\n");
}

void progress_start(const char *program)
{
    meter.program = program;
    meter.on_terminal = isatty(STDERR_FILENO);
    meter.started = meter.last_shown = now();
}

/* Takes the lock if there is a meter. */
static bool enter(void)
{
    return meter.program && pthread_mutex_lock(&lock) == 0;
}

void progress_expect(uint64_t bytes)
{
    if (!enter())
        return;
    meter.total += bytes;
    pthread_mutex_unlock(&lock);
}

void progress_forgo(uint64_t bytes)
{
    progress_expect(-bytes);
}

void progress_add(uint64_t bytes)
{
    if (!enter())
        return;
    meter.done += bytes;
    if (now() - meter.last_shown >= (meter.on_terminal ? TERMINAL_INTERVAL : LOG_INTERVAL))
        show(false);
    pthread_mutex_unlock(&lock);
}

void progress_clear(void)
{
    if (!enter())
        return;
    if (meter.showing)
        fputs("\r\033[K", stderr);
    meter.showing = false;
    pthread_mutex_unlock(&lock);
}

void progress_finish(void)
{
    if (!enter())
        return;
    show(true);
    pthread_mutex_unlock(&lock);
    meter.program = NULL;
}
