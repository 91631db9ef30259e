#include "io/command.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/alloc.h"
#include "io/diag.h"

static ssize_t checked(ssize_t result, const char *action)
{
    if (result < 0)
        diag_die("cannot %s: %s", action, strerror(errno));
    return result;
}

int memory_file_new(const void *data, size_t size)
{
    const int file = (int)checked(memfd_create("eccutils", MFD_CLOEXEC), "make a file in memory");
    for (size_t done = 0; done < size;)
        done += (size_t)checked(
            TEMP_FAILURE_RETRY(write(file, (const uint8_t *)data + done, size - done)),
            "fill a file in memory");
    return file;
}

uint64_t memory_file_size(int file)
{
    return (uint64_t)lseek(file, 0, SEEK_END);
}

size_t memory_file_read(int file, void *data, size_t size)
{
    size_t done = 0;
    for (size_t count = 1; count > 0 && done < size; done += count)
        count = (size_t)checked(
            TEMP_FAILURE_RETRY(pread(file, (uint8_t *)data + done, size - done, (off_t)done)),
            "read a file in memory");
    return done;
}

static _Noreturn void become_shell(const char *command, const int files[3])
{
    /* A command that writes without end must not take all memory. */
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){COMMAND_MAX_OUTPUT, COMMAND_MAX_OUTPUT});
    for (int fd = 0; fd < 3; fd++)
        dup2(files[fd], fd);
    execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(COMMAND_NOT_FOUND);
}

struct command_result command_run(const char *command, int input)
{
    const int files[] = {input, memory_file_new(NULL, 0), memory_file_new(NULL, 0)};
    lseek(input, 0, SEEK_SET);
    /* If it came in ignored, there would be no status to wait for. */
    signal(SIGCHLD, SIG_DFL);
    const pid_t child = (pid_t)checked(fork(), "start a command");
    if (child == 0)
        become_shell(command, files);
    int status;
    checked(TEMP_FAILURE_RETRY(waitpid(child, &status, 0)), "wait for a command");
    struct command_result result = {
        .status = WIFEXITED(status) ? WEXITSTATUS(status) : COMMAND_SIGNALLED + WTERMSIG(status),
        .output = files[1],
    };
    memory_file_read(files[2], result.message, sizeof result.message - 1);
    result.message[strcspn(result.message, "\n")] = '\0';
    close(files[2]);
    return result;
}

void command_find_companions(void)
{
    char self[PATH_MAX] = "";
    const char *path = getenv("PATH");
    if (!path)
        path = "/usr/bin:/bin";
    char *slash = readlink("/proc/self/exe", self, sizeof self - 1) > 0 ? strrchr(self, '/') : NULL;
    if (!slash)
        return;
    *slash = '\0';
    char *longer = alloc_array(strlen(path) + strlen(self) + 2, 1);
    sprintf(longer, "%s:%s", path, self);
    setenv("PATH", longer, 1);
    free(longer);
}
