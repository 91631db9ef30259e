/* The files under a directory, in the order of their names' bytes. Prints nothing. */
#ifndef ECC_IO_WALK_H
#define ECC_IO_WALK_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

/* Starts as all zero, and holds no memory once walk_next has returned NULL. */
struct walk {
    struct walk_entry {
        char *path;
        unsigned char type; /* as in struct dirent */
    } * pending;            /* the next is last */
    size_t count, capacity;
    struct stat output;
};

/* Adds `path`, which may be a link to a directory, or no directory at all. */
void walk_start(struct walk *walk, const char *path);

/*
 * The next path, to free. It is a regular file, a link to one, or something that cannot be read;
 * for a directory of that kind *cause is its errno, and otherwise 0. Links to directories, devices,
 * pipes, sockets and the file that standard output writes to are passed over.
 */
char *walk_next(struct walk *walk, int *cause);

#endif
