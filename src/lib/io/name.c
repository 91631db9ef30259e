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
