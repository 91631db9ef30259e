#include "io/walk.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/alloc.h"

static void push(struct walk *walk, struct walk_entry entry)
{
    walk->pending =
        alloc_reserve(walk->pending, &walk->capacity, walk->count + 1, sizeof *walk->pending);
    walk->pending[walk->count++] = entry;
}

/* In "crcsum -r . >SUMS" the list is still being written, so its own line could never hold. */
static bool is_standard_output(const struct walk *walk, const char *path, ino_t inode)
{
    struct stat status;
    return S_ISREG(walk->output.st_mode) && inode == walk->output.st_ino &&
           lstat(path, &status) == 0 && status.st_dev == walk->output.st_dev;
}

void walk_start(struct walk *walk, const char *path)
{
    if (fstat(STDOUT_FILENO, &walk->output) != 0)
        walk->output.st_mode = 0;
    struct stat status;
    const bool exists = strcmp(path, "-") != 0 && stat(path, &status) == 0;
    const bool directory = exists && S_ISDIR(status.st_mode);
    if (!exists || !is_standard_output(walk, path, status.st_ino))
        push(walk,
             (struct walk_entry){alloc_string(path, strlen(path)), directory ? DT_DIR : DT_REG});
}

static int compare_falling(const void *a, const void *b)
{
    return strcmp(((const struct walk_entry *)b)->path, ((const struct walk_entry *)a)->path);
}

/* Returns an errno, or 0. */
static int push_children(struct walk *walk, const char *path)
{
    DIR *directory = opendir(path);
    if (!directory)
        return errno;
    const size_t first = walk->count;
    const size_t length = strlen(path);
    for (const struct dirent *entry; errno = 0, (entry = readdir(directory));) {
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
            continue;
        char *child = alloc_array(length + strlen(entry->d_name) + 2, 1);
        sprintf(child, "%s%s%s", path, path[length - 1] == '/' ? "" : "/", entry->d_name);
        if (is_standard_output(walk, child, entry->d_ino))
            free(child);
        else
            push(walk, (struct walk_entry){child, entry->d_type});
    }
    const int cause = errno;
    closedir(directory);
    qsort(walk->pending + first, walk->count - first, sizeof *walk->pending, compare_falling);
    return cause;
}

/* What cannot be examined counts as a file, so that opening it reports why. */
static unsigned char resolve(struct walk_entry entry)
{
    struct stat status;
    if (entry.type == DT_UNKNOWN)
        entry.type =
            lstat(entry.path, &status) == 0 ? (unsigned char)IFTODT(status.st_mode) : DT_REG;
    if (entry.type == DT_LNK && (stat(entry.path, &status) != 0 || S_ISREG(status.st_mode)))
        return DT_REG;
    return entry.type;
}

char *walk_next(struct walk *walk, int *cause)
{
    while (walk->count > 0) {
        const struct walk_entry entry = walk->pending[--walk->count];
        const unsigned char type = resolve(entry);
        *cause = type == DT_DIR ? push_children(walk, entry.path) : 0;
        if (type == DT_REG || *cause != 0)
            return entry.path;
        free(entry.path);
    }
    free(walk->pending);
    *walk = (struct walk){0};
    return NULL;
}
