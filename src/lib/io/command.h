/* Running shell commands on files in memory. Failures of the system end the program. */
#ifndef ECC_IO_COMMAND_H
#define ECC_IO_COMMAND_H

#include <stddef.h>
#include <stdint.h>

enum { COMMAND_NOT_FOUND = 127, COMMAND_SIGNALLED = 128, COMMAND_MAX_OUTPUT = 1 << 30 };

/* A descriptor to close. */
int memory_file_new(const void *data, size_t size);
uint64_t memory_file_size(int file);

/* Copies up to `size` bytes from the start, and returns how many. */
size_t memory_file_read(int file, void *data, size_t size);

struct command_result {
    int status;        /* as the shell gives it: COMMAND_SIGNALLED plus the signal after a crash */
    int output;        /* a memory file */
    char message[256]; /* the first line on standard error */
};

/* Runs `command` with /bin/sh, reading the memory file `input` from its start. */
struct command_result command_run(const char *command, int input);

/* Lets commands find the tools beside this program, after everything else on PATH. */
void command_find_companions(void);

#endif
