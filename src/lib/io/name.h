/* File names in result lines, escaped as sha256sum does. */
#ifndef ECC_IO_NAME_H
#define ECC_IO_NAME_H

#include <stdbool.h>

/* If so, the line that holds the name must start with a backslash. */
bool name_needs_escape(const char *name);

void output_escaped_name(const char *name);

/* "NAME: VERDICT". Only a name with a newline is escaped here, again as sha256sum does. */
void output_verdict(const char *name, const char *verdict);

/* Undoes the escapes in place. Fails for a backslash that starts none. */
bool name_unescape(char *name);

#endif
