#include "cli/sum/sum.h"

#include <strings.h>

#include "cli/explain.h"
#include "cli/formats.h"
#include "cli/sum/frames.h"

static const char *const endian_names[] = {"big", "little", NULL};

static const struct cli_option tag = {0, "tag", NULL, "write ALGORITHM (NAME) = VALUE"};
static const struct cli_option untagged = {0, "untagged", NULL, "write VALUE  NAME (the default)"};
static const struct cli_option base64 = {
    0, "base64", NULL, "the value as big-endian bytes in base64, as S3 and GCS show it"};
static const struct cli_option decimal = {0, "decimal", NULL, "the value in decimal"};
static const struct cli_option raw = {0, "raw", NULL, "only the value, as big-endian bytes"};
static const struct cli_option binary = {'b', "binary", NULL,
                                         "mark names with '*'; files are always read as they are"};
static const struct cli_option zero = {'z', "zero", NULL,
                                       "lines end in NUL, and names are not escaped"};
static const struct cli_option recursive = {
    'r', "recursive", NULL, "walk directories in sorted order, following no link to one"};
static const struct cli_option offset = {
    0, "offset", "N", "start at byte N of each file; K, M, G and T are powers of 1024"};
static const struct cli_option length = {0, "length", "N", "take only N bytes"};
static const struct cli_option sfv = {0, "sfv", NULL, "write SFV lines"};
const struct cli_option sum_cksum_option = {0, "cksum", NULL, "write what POSIX cksum does"};
static const struct cli_option part_size = {0, "part-size", "N",
                                            "S3's composite VALUE-PARTS, for parts of N bytes"};

static const struct cli_option append = {0, "append", NULL,
                                         "copy the data and add its check value, in wire order"};
static const struct cli_option verify = {0, "verify", NULL,
                                         "the data holds its check value: print OK or FAILED"};
static const struct cli_option strip = {
    0, "strip", NULL, "verify, and write the data without the check value at its end"};
static const struct cli_choice endian = {
    {0, "endian", "ORDER",
     "the byte order of the check value in a frame, instead of wire order; a printed value is a "
     "number, and stays as it is"},
    endian_names};
static const struct cli_option correct = {
    0, "correct", NULL,
    "repair one wrong bit, and write the frame; several can be mistaken for one"};

const struct cli_group sum_line_options = {
    "Files and their lines", CLI_OPTIONS(&tag, &untagged, &base64, &decimal, &raw, &binary, &zero,
                                         &recursive, &offset, &length)};
const struct cli_group crc_line_options = {NULL, CLI_OPTIONS(&sfv, &sum_cksum_option, &part_size)};
const struct cli_group sum_frame_options = {
    "Frames", CLI_OPTIONS(&append, &verify, &strip, &explain_option), CLI_CHOICES(&endian)};
const struct cli_group crc_frame_options = {NULL, CLI_OPTIONS(&correct)};

const char SUM_EXIT_STATUS[] =
    "0 if the data is good or was repaired; 1 if a check fails, or a listed file cannot be read; 2 on "
    "trouble (usage, malformed input, nothing to check, read or write error).";

static const struct cli_option *const actions[] = {[FRAMES_APPEND] = &append,
                                                   [FRAMES_VERIFY] = &verify,
                                                   [FRAMES_STRIP] = &strip,
                                                   [FRAMES_CORRECT] = &correct};

bool sum_input_is_bits(void)
{
    return !format_is_bytes(cli_formats(FORMAT_RAW).from);
}

static enum frame_action chosen_action(void)
{
    for (size_t action = FRAMES_APPEND; action < COUNT_OF(actions); action++) {
        if (cli_given(actions[action]))
            return (enum frame_action)action;
    }
    return FRAMES_PRINT;
}

static struct print_settings print_settings(const struct format_settings *formats)
{
    CLI_AT_MOST_ONE(&tag, &untagged, &sfv, &sum_cksum_option, &raw);
    CLI_AT_MOST_ONE(&base64, &decimal, &raw, &sfv, &sum_cksum_option);
    CLI_AT_MOST_ONE(&part_size, &sfv, &sum_cksum_option, &raw);
    const bool in_bits = (cli_output_format_given() ? formats->to : formats->from) == FORMAT_BITS;
    return (struct print_settings){
        .style = cli_given(&tag)                ? STYLE_TAGGED
                 : cli_given(&sfv)              ? STYLE_SFV
                 : cli_given(&sum_cksum_option) ? STYLE_CKSUM
                                                : STYLE_PLAIN,
        .form = cli_given(&base64)    ? VALUE_BASE64
                : cli_given(&decimal) ? VALUE_DECIMAL
                : cli_given(&raw)     ? VALUE_RAW
                : in_bits             ? VALUE_BITS
                                      : VALUE_HEX,
        .binary_mark = cli_given(&binary),
        .zero_ended = cli_given(&zero),
    };
}

/* A usage error if any of these is given. */
#define REFUSE_WITH(what, ...)                                                                     \
    refuse_with(what, (const struct cli_option *const[]){__VA_ARGS__, NULL})
static void refuse_with(const char *what, const struct cli_option *const *options)
{
    for (; *options; options++) {
        if (cli_given(*options))
            cli_usage_error("--%s does not go with %s", (*options)->name, what);
    }
}

static enum status run_frames(const struct sum_algorithm *algorithm,
                              const struct format_settings *formats)
{
    const struct frame_settings settings = {
        .action = chosen_action(),
        .formats = *formats,
        .wire = {algorithm, !sum_input_is_bits(), cli_choose(&endian, ENDIAN_NATURAL)},
        .print = print_settings(formats),
    };
    REFUSE_WITH("frames: it is for whole files, read as they are", &sum_check_option, &recursive,
                &offset, &length, &part_size, &sum_cksum_option);
    if (settings.action != FRAMES_PRINT)
        REFUSE_WITH("--append, --verify, --strip or --correct", &tag, &untagged, &sfv, &base64,
                    &decimal, &raw, &binary, &zero);
    if (format_is_text(formats->from))
        REFUSE_WITH("text input, whose frames have no names", &tag, &sfv, &binary);
    if (!settings.wire.in_bytes)
        REFUSE_WITH("frames of bits, which have no bytes to order", &endian.option);
    if (settings.action == FRAMES_APPEND)
        cli_refuse_binary_terminal(formats);
    return sum_frames(&settings);
}

static enum status run_lists(const struct sum_request *request)
{
    static const struct cli_option *const form_options[] = {[FORM_HEX] = &untagged,
                                                            [FORM_CKSUM] = &sum_cksum_option,
                                                            [FORM_SFV] = &sfv,
                                                            [FORM_BASE64] = &base64,
                                                            [FORM_DECIMAL] = &decimal};
    REFUSE_WITH("--check", &tag, &raw, &recursive);
    enum list_form form = FORM_COUNT;
    for (enum list_form i = 0; i < FORM_COUNT; i++)
        form = cli_given(form_options[i]) ? i : form;
    enum status status = STATUS_GOOD;
    for (unsigned i = 0; i < cli_file_count(); i++) {
        const enum status own = sum_check_list(cli_file(i), request, form, cli_given(&zero));
        status = status_worse(status, own);
    }
    return status;
}

static enum status run_files(const struct sum_algorithm *algorithm,
                             const struct format_settings *formats)
{
    const struct print_settings print = print_settings(formats);
    const struct sum_request request = {
        .algorithm = algorithm,
        .offset = cli_number(&offset, 0, INT64_MAX / 2, 0),
        .length = cli_number(&length, 0, INT64_MAX, SUM_TO_THE_END),
        .part_size = cli_number(&part_size, 1, INT64_MAX, 0),
        .with_length = print.style == STYLE_CKSUM && !cli_given(&sum_check_option),
    };
    if (algorithm->word_size > 1)
        REFUSE_WITH("--word-size", &part_size, &sum_cksum_option);
    return cli_given(&sum_check_option) ? run_lists(&request)
                                        : sum_print_files(&print, &request, cli_given(&recursive));
}

enum status sum_run(struct sum_algorithm algorithm)
{
    CLI_AT_MOST_ONE(&sum_check_option, &append, &verify, &strip, &correct);
    sum_check_validate_options(cli_given(&verify));
    cli_debug("kernel: %s", sum_kernel_name(&algorithm));
    const struct format_settings formats = cli_formats(FORMAT_RAW);
    const bool has_action = chosen_action() != FRAMES_PRINT;
    if (cli_given(&endian.option))
        REFUSE_WITH("--endian, which orders the check value in a frame", &raw, &base64,
                    &sum_check_option);
    if (!has_action && cli_output_format_given() && formats.to != FORMAT_HEX &&
        formats.to != FORMAT_BITS)
        cli_usage_error(
            "a check value is printed in hex or bits; see also --raw, --base64 and --decimal");
    const bool framed = has_action || formats.from != FORMAT_RAW || formats.lsb_first ||
                        formats.to == FORMAT_BITS || cli_given(&explain_option);
    const enum status status = (framed ? run_frames : run_files)(&algorithm, &formats);
    sum_algorithm_free(&algorithm);
    return status;
}

struct wide sum_parse_value(const char *text, size_t size, unsigned width)
{
    const size_t prefix = size > 2 && strncasecmp(text, "0x", 2) == 0 ? 2 : 0;
    struct wide value;
    const enum value_form form = cli_given(&decimal) ? VALUE_DECIMAL : VALUE_BASE64;
    const bool is_hex = form != VALUE_DECIMAL &&
                        wide_parse(text + prefix, size - prefix, 16, &value) &&
                        wide_length(value) <= width;
    /* Three or six bytes in base64 have no padding, and can look like hex. */
    struct wide other;
    if ((!is_hex || cli_given(&base64)) && value_parse(text, size, width, form, &other))
        return other;
    if (is_hex)
        return value;
    cli_usage_error("'%.*s' is not a value of %u bits in %s", (int)MIN(size, 80), text, width,
                    cli_given(&decimal) ? "decimal" : "hex or base64");
}

void sum_print_value(const struct cli_option *asked_by, struct wide value, unsigned width)
{
    CLI_AT_MOST_ONE(asked_by, &sum_check_option, &append, &verify, &strip, &correct, &recursive,
                    &offset, &length, &part_size, &sum_cksum_option, &sfv, &tag, &explain_option);
    const struct format_settings formats = cli_formats(FORMAT_RAW);
    const struct print_settings print = print_settings(&formats);
    sum_print(&print, &(struct sum_algorithm){.width = width}, &(struct sum_result){.value = value},
              NULL);
}
