/* The front end of every block encoder and decoder: from the FILE operand to standard output. */
#ifndef ECC_CLI_CODER_H
#define ECC_CLI_CODER_H

#include "block/code.h"
#include "cli/cli.h"
#include "cli/formats.h"
#include "cli/ranges.h"

/* A tool lists one of these after its code's options, then the format and thread groups. */
extern const struct cli_group coder_encoder_options; /* --interleave, --explain */
extern const struct cli_group coder_decoder_options; /* those, --detect, --stats, --bit-count */

extern const char CODER_ENCODER_STATUS[]; /* for cli_program.exit_status */
extern const char CODER_DECODER_STATUS[];

/* One word at full length, for --explain. Every array starts at its bit 0. */
struct coder_word {
    uint64_t number;       /* in its frame, from 1 */
    const uint8_t *data;   /* what was encoded, or what came out of the decoder */
    const uint8_t *word;   /* the codeword, or the bits received */
    const uint8_t *erased; /* NULL if none is */
    const int8_t *soft;    /* for BLOCK_SOFT decoders, or NULL */
    const uint8_t *sent;   /* NULL, or for a shortened word a set bit for each one that is sent */
    bool decoding, detect_only, failed;
};

struct coder_tool {
    /* The driver destroys the code. With `code_for_line` it starts as NULL. */
    struct block_code *code;

    /* For `-k line`: the code for a frame of `bits`, data or coded, or NULL if there is none. */
    struct block_code *(*code_for_line)(size_t bits, bool coded);

    /* Shows the working for one word, through explain(). */
    void (*explain)(const struct block_code *code, const struct coder_word *word);

    const struct ranges *erasures; /* symbol offsets in each frame to take as erased, or NULL */
    const char *size_option;       /* named when a typed line ends in an incomplete word, or NULL */
};

/* Each runs the whole job and returns the exit status for cli_finish. */
enum status coder_encode(const struct coder_tool *tool);
enum status coder_decode(const struct coder_tool *tool);

#endif
