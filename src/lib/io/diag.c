#include "io/diag.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "io/output.h"
#include "io/progress.h"

enum { MESSAGE_SIZE = 8192, LONGEST_ESCAPE = 4 };

static const char *program = "eccutils";

void diag_set_program(const char *name)
{
    program = name;
}

/* C0 and DEL, and the two bytes of a C1 control in UTF-8. */
static bool is_control(const unsigned char *text, size_t at)
{
    const bool c1_lead = text[at] == 0xc2 && (text[at + 1] & 0xe0) == 0x80;
    const bool c1_tail = at > 0 && text[at - 1] == 0xc2 && (text[at] & 0xe0) == 0x80;
    return text[at] < ' ' || text[at] == 0x7f || c1_lead || c1_tail;
}

static void escape_controls(char *escaped, const char *text)
{
    static const char named[] = "\n\r\t";
    for (size_t i = 0; text[i]; i++) {
        const char *name = strchr(named, text[i]);
        if (name)
            escaped += sprintf(escaped, "\\%c", "nrt"[name - named]);
        else if (is_control((const unsigned char *)text, i))
            escaped += sprintf(escaped, "\\%03o", (unsigned char)text[i]);
        else
            *escaped++ = text[i];
    }
    *escaped = '\0';
}

void diag_warn_list(const char *format, va_list arguments)
{
    char message[MESSAGE_SIZE];
    char escaped[MESSAGE_SIZE * LONGEST_ESCAPE];
    vsnprintf(message, sizeof message, format, arguments);
    escape_controls(escaped, message);
    output_flush();
    progress_clear();
    fprintf(stderr, "%s: %s\n", program, escaped);
}

void diag_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diag_warn_list(format, arguments);
    va_end(arguments);
}

void diag_die(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diag_warn_list(format, arguments);
    va_end(arguments);
    _exit(STATUS_TROUBLE);
}
