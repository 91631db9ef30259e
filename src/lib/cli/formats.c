#include "cli/formats.h"

#include <unistd.h>

static const struct cli_choice from = {{'I', "from", "FORMAT", "the input's format"}, format_names};
static const struct cli_choice to = {{'O', "to", "FORMAT", "the output's format"}, format_names};
static const struct cli_option bits = {'B', "bits", NULL, "text of 0 and 1, one frame a line"};
static const struct cli_option hex = {'X', "hex", NULL, "hex text, one frame a line"};
static const struct cli_option join = {0, "join", NULL, "read all lines as one frame"};
static const struct cli_option lsb_first = {0, "lsb-first", NULL,
                                            "bytes hold their first bit in the lowest place"};
static const struct cli_option positive = {
    0, "positive", "BIT", "the bit that a high or positive soft symbol means (default 1)"};
static const struct cli_option group = {0, "group", "N", "write a space after every N digits"};

const struct cli_group cli_input_options = {"Formats", CLI_CHOICES(&from),
                                            CLI_OPTIONS(&bits, &hex, &join, &lsb_first, &positive)};
const struct cli_group cli_output_options = {NULL, CLI_CHOICES(&to), CLI_OPTIONS(&group)};

/* The last of the side's own option, -B and -X decides. */
static enum format format_of(const struct cli_choice *side, enum format fallback)
{
    const enum format own = cli_choose(side, fallback);
    if (cli_position(&side->option) >= MAX(cli_position(&bits), cli_position(&hex)))
        return own;
    return cli_position(&bits) > cli_position(&hex) ? FORMAT_BITS : FORMAT_HEX;
}

struct format_settings cli_formats(enum format fallback)
{
    return (struct format_settings){
        .from = format_of(&from, fallback),
        .to = format_of(&to, fallback),
        .lsb_first = cli_given(&lsb_first),
        .positive_is_zero = cli_number(&positive, 0, 1, 1) == 0,
        .join = cli_given(&join),
        .group = (size_t)cli_number(&group, 0, UINT32_MAX, 0),
    };
}

bool cli_output_format_given(void)
{
    return cli_given(&to.option) || cli_given(&bits) || cli_given(&hex);
}

void cli_refuse_binary_terminal(const struct format_settings *settings)
{
    if (!format_is_text(settings->to) && isatty(STDOUT_FILENO))
        diag_die("%s output is not written to a terminal; redirect it, or use -O hex",
                 format_names[settings->to]);
}
