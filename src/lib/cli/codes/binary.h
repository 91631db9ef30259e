/* The options that choose a binary block code. */
#ifndef ECC_CLI_CODES_BINARY_H
#define ECC_CLI_CODES_BINARY_H

#include "binary/code.h"
#include "cli/cli.h"

extern const struct cli_group binary_code_options;

/* Exits after --list, a usage error or a bad file. */
struct binary_code *binary_from_options(void);

/* The same for a coder, whose data may need standard input. */
struct binary_code *binary_from_coder_options(void);

#endif
