/* The reader of codebooks, and the codes built from them. */
#include "code-file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_code_file(data, size, CODE_FILE_CODEBOOK);
    return 0;
}
