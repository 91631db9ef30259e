/* A faster decoder for codes as short as Golay's, where most words may be damaged. */
#ifndef ECC_BINARY_SHORT_H
#define ECC_BINARY_SHORT_H

#include "binary/code.h"

/* If the code is short enough, installs it. The code's `repair` must go by the syndrome alone. */
void short_code_speed_up(struct binary_code *code);

#endif
