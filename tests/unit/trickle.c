/*
 * usage: trickle SIZE. Copies standard input to a pipe in pieces of 1 to SIZE bytes, and lets the
 * reader take each piece before it writes the next.
 */
#include <poll.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "check.h"

static void wait_until_read(void)
{
    struct pollfd pipe_end = {.fd = STDOUT_FILENO};
    for (int pending; ioctl(STDOUT_FILENO, FIONREAD, &pending) == 0 && pending > 0;) {
        if (poll(&pipe_end, 1, 0) > 0)
            return;
        sched_yield();
    }
}

int main(int argc, char **argv)
{
    static uint8_t piece[1 << 16];
    const size_t limit = argc == 2 ? strtoul(argv[1], NULL, 0) : 0;
    CHECK(limit >= 1 && limit <= sizeof piece, "SIZE must be 1 to %zu", sizeof piece);
    struct random random = check_random();
    for (size_t size; (size = fread(piece, 1, 1 + random_below(&random, limit), stdin)) > 0;) {
        CHECK(write(STDOUT_FILENO, piece, size) == (ssize_t)size, "write failed");
        wait_until_read();
    }
    return 0;
}
