/*
 * usage: measure RUNS COMMAND [ARGUMENT]...
 * Prints the shortest wall time in seconds and the peak memory in KiB. Output goes to /dev/null.
 */
#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "timing.h"

int main(int argc, char **argv)
{
    require(argc >= 3, "usage: measure RUNS COMMAND [ARGUMENT]...");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    double best = INFINITY;
    long peak = 0;
    for (long runs = strtol(argv[1], NULL, 10); runs > 0; runs--) {
        const double start = now();
        pid_t child;
        int status;
        struct rusage usage;
        require(posix_spawnp(&child, argv[2], &actions, NULL, argv + 2, environ) == 0 &&
                    wait4(child, &status, 0, &usage) == child,
                "the command did not start");
        best = fmin(best, now() - start);
        /* A decoder's exit 1 on a noisy channel is part of the work. */
        require(WIFEXITED(status) && WEXITSTATUS(status) <= 1, "the command failed");
        peak = usage.ru_maxrss > peak ? usage.ru_maxrss : peak;
    }
    printf("%.7f %ld\n", best, peak);
    return 0;
}
