/*
 * A library to preload, which makes system calls misbehave as ECCUTILS_FAULT says:
 *
 *   short      reads and writes move a few bytes, and every other one fails with EINTR
 *   again      every other read and write fails with EAGAIN, as on a non-blocking pipe
 *   eio        reads fail with EIO after the first 20 bytes
 *   close      closing standard output fails, as on a full network disk
 *   shrink     the file is cut in half at the second read
 *   nothreads  no thread can be started
 */
#undef _FILE_OFFSET_BITS
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { GOOD_BYTES = 20 };

static atomic_ulong calls, reads, bytes_read;

static bool fault_is(const char *name)
{
    const char *fault = getenv("ECCUTILS_FAULT");
    return fault && strcmp(fault, name) == 0;
}

static int fail_with(int cause)
{
    errno = cause;
    return -1;
}

static void halve(int fd)
{
    char path[64];
    struct stat status;
    snprintf(path, sizeof path, "/proc/self/fd/%d", fd);
    if (fstat(fd, &status) != 0 || truncate(path, status.st_size / 2) != 0)
        abort();
}

static ssize_t transfer(long call, int fd, uintptr_t buffer, size_t size, off64_t offset)
{
    const unsigned long number = fd == STDERR_FILENO ? 1 : calls++;
    const bool reading = call != SYS_write;
    if (number % 2 == 0 && (fault_is("short") || fault_is("again")))
        return fail_with(fault_is("short") ? EINTR : EAGAIN);
    if (fault_is("short") && fd != STDERR_FILENO && size > 1 + number % 61)
        size = 1 + number % 61;
    if (reading && fault_is("eio") && bytes_read >= GOOD_BYTES)
        return fail_with(EIO);
    if (reading && fault_is("eio") && size > GOOD_BYTES)
        size = GOOD_BYTES;
    if (reading && fault_is("shrink") && reads++ == 1)
        halve(fd);
    const ssize_t count = syscall(call, fd, buffer, size, offset);
    bytes_read += reading && count > 0 ? (unsigned long)count : 0;
    return count;
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's names are reserved */

ssize_t read(int fd, void *buffer, size_t size)
{
    return transfer(SYS_read, fd, (uintptr_t)buffer, size, 0);
}

ssize_t pread64(int fd, void *buffer, size_t size, off64_t offset)
{
    return transfer(SYS_pread64, fd, (uintptr_t)buffer, size, offset);
}

ssize_t write(int fd, const void *buffer, size_t size)
{
    return transfer(SYS_write, fd, (uintptr_t)buffer, size, 0);
}

int close(int fd)
{
    return fd == STDOUT_FILENO && fault_is("close") ? fail_with(ENOSPC)
                                                    : (int)syscall(SYS_close, fd);
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *),
                   void *argument)
{
    int (*real)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    void *symbol = dlsym(RTLD_NEXT, "pthread_create");
    memcpy(&real, &symbol, sizeof real);
    return fault_is("nothreads") ? EAGAIN : real(thread, attributes, start, argument);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
