/* A check list, read as crcsum and as inetsum would. No listed file is opened. */
#include "cli/sum/list.h"
#include "base/alloc.h"
#include "file.h"

static void read_list(const char *path, struct sum_algorithm algorithm, bool zero_ended)
{
    struct list *list = alloc_array(1, sizeof *list);
    list->request = (struct sum_request){.algorithm = &algorithm, .part_size = zero_ended};
    list->form = FORM_COUNT;
    list->zero_ended = zero_ended;
    if (!list_open(list, path, &(struct error){0}))
        abort();
    for (struct sum_task task = {0}; list_next(list, &task, true) == TASK_MADE;
         task = (struct sum_task){0}) {
        if (task.path && (task.name_at > strlen(task.path) ||
                          wide_length(task.expected.value) > task.request.algorithm->width))
            abort();
        free(task.path);
    }
    list_close(list);
    free(list);
    sum_algorithm_free(&algorithm);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *path = fuzz_file(data, size);
    const struct crc_model crc = {.width = 32, .poly = {0x04c11db7, 0}};
    const struct checksum_model checksum = checksum_model(CHECKSUM_SUM, 24);
    read_list(path, sum_algorithm_of_crc(&crc, 1), false);
    read_list(path, sum_algorithm_of_checksum(&checksum), size % 2);
    return 0;
}
