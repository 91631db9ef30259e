/* The reader of generator and check matrices, and the codes built from them. */
#include "code-file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_code_file(data, size, CODE_FILE_GENERATOR);
    fuzz_code_file(data, size, CODE_FILE_CHECKS);
    return 0;
}
