#include "io/name.h"

#include <string.h>

#include "io/output.h"

static const char ESCAPED[] = "\\\n\r";

bool name_needs_escape(const char *name)
{
    return strpbrk(name, ESCAPED) != NULL;
}

void output_escaped_name(const char *name)
{
    for (;; name++) {
        const size_t plain = strcspn(name, ESCAPED);
        output_write(name, plain);
        name += plain;
        if (*name == '\0')
            return;
        output_text(*name == '\n' ? "\\n" : *name == '\r' ? "\\r" : "\\\\");
    }
}

void output_verdict(const char *name, const char *verdict)
{
    const bool escaped = strchr(name, '\n') != NULL;
    output_text(escaped ? "\\" : "");
    (escaped ? output_escaped_name : output_text)(name);
    output_printf(": %s\n", verdict);
}

bool name_unescape(char *name)
{
    static const char letters[] = "\\nr";
    for (const char *next = name; *next; next++) {
        const char *letter = *next == '\\' && next[1] ? strchr(letters, next[1]) : NULL;
        if (*next == '\\' && !letter)
            return false;
        *name++ = *(letter ? &ESCAPED[letter - letters] : next);
        next += letter != NULL;
    }
    *name = '\0';
    return true;
}
