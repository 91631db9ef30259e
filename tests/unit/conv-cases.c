#include "conv-cases.h"

#include <stdio.h>

struct conv_code case_code(struct conv_spec spec)
{
    struct conv_code code;
    struct error error;
    CHECK(conv_code_from_spec(&code, &spec, &error), "%s: %s", spec.generator, error.text);
    return code;
}

struct typed {
    char text[4096];
    size_t used;
};

static void type(struct typed *typed, const char *before, uint64_t value, bool octal)
{
    typed->used += (size_t)snprintf(typed->text + typed->used, sizeof typed->text - typed->used,
                                    octal ? "%s%o" : "%s%u", before, (unsigned)value);
}

static bool try_random_code(struct conv_code *code, struct random *random, unsigned inputs,
                            unsigned outputs, unsigned max_constraint)
{
    struct typed generator = {0};
    struct typed constraint = {0};
    struct typed feedback = {0};
    struct typed invert = {0};
    struct typed mask = {0};
    for (unsigned i = 0; i < inputs; i++) {
        const unsigned length = 1 + (unsigned)random_below(random, max_constraint);
        type(&constraint, ",", length, false);
        type(&feedback, ",", (random_next(random) | UINT64_C(1) << 63) >> (64 - length), true);
        for (unsigned j = 0; j < outputs; j++)
            type(&generator, i > 0 && j == 0 ? ";" : ",", random_next(random) >> (64 - length),
                 true);
    }
    for (unsigned j = 0; j < outputs; j++)
        type(&invert, "", random_below(random, 2), false);
    for (uint64_t left = 1 + random_below(random, 12 * (uint64_t)max_constraint / 4); left > 0;
         left--)
        type(&mask, "", random_below(random, 4) > 0, false);
    struct conv_spec spec = {generator.text, constraint.text, .invert = invert.text};
    spec.feedback = random_below(random, 2) ? feedback.text : NULL;
    spec.puncture = random_below(random, 2) ? mask.text : NULL;
    struct error error;
    return conv_code_from_spec(code, &spec, &error);
}

struct conv_code case_random_code(struct random *random, unsigned max_inputs, unsigned max_outputs,
                                  unsigned max_constraint)
{
    for (;;) {
        const unsigned inputs = 1 + (unsigned)random_below(random, max_inputs);
        const unsigned outputs = 1 + (unsigned)random_below(random, max_outputs);
        struct conv_code code;
        if (try_random_code(&code, random, inputs, outputs, max_constraint))
            return code;
    }
}

size_t case_encode(const struct conv_code *code, uint64_t *state, int8_t *symbols,
                   const uint8_t *data, size_t at, size_t bits)
{
    const size_t data_steps = conv_data_steps(code, bits);
    size_t count = 0;
    for (size_t step = 0; step < data_steps + conv_tail_steps(code); step++) {
        const struct conv_branch branch =
            conv_step(code, *state,
                      step < data_steps ? conv_data_input(code, data, at, bits, step)
                                        : conv_tail_input(code, *state));
        *state = branch.next;
        for (unsigned j = code->outputs; j-- > 0; count++)
            symbols[count] = (int8_t)(code->mask[count % code->mask_length] *
                                      (branch.output >> j & 1 ? 127 : -127));
    }
    return count;
}
