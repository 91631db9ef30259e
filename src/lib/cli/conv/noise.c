#include "cli/conv/noise.h"

#include <inttypes.h>

#include "base/alloc.h"

enum {
    UNIT_SYMBOLS = 1024,
    REPORTED_SYMBOLS = 4096,
    RUNS_NAMED = 10,
    FULLY_EXAMINED = 1 << 16, /* later symbols are sampled, which is faster and nearly as sharp */
    SAMPLE_STRIDE = 17,
    MARGIN_DIVISOR = 100, /* evidence must exceed a bit for every so many symbols */
};

static bool closes_unit(const struct stretch_place *place)
{
    return (place->symbols_before + place->own_symbols) / UNIT_SYMBOLS >
           place->symbols_before / UNIT_SYMBOLS;
}

static bool is_noise(const struct evidence *evidence)
{
    const int64_t needed = (int64_t)(evidence->symbols * EVIDENCE_SCALE / MARGIN_DIVISOR);
    return evidence_bits(evidence, needed) <= needed;
}

void noise_examine(struct noise_findings *findings, const struct viterbi_source *source,
                   const struct viterbi_job *job)
{
    const struct conv_code *code = source->setup->code;
    bool *noisy =
        findings->noisy ? findings->noisy : alloc_array(source->job_stretches, sizeof *noisy);
    *findings = (struct noise_findings){.noisy = noisy};
    for (size_t i = 0; i < job->count; i++) {
        const struct stretch *stretch = &job->stretches[i];
        const struct window *window = &stretch->window;
        const size_t choices = (window->steps - window->tail_steps) * code->inputs +
                               (window->start == ANY_STATE ? code->memory : 0);
        evidence_add(findings->head_closed ? &findings->tail : &findings->head, stretch->sent,
                     stretch->sent_count,
                     job->places[i].symbols_before < FULLY_EXAMINED ? 1 : SAMPLE_STRIDE,
                     window->cost, choices);
        if (!closes_unit(&job->places[i]))
            continue;
        if (findings->head_closed) {
            noisy[i] = is_noise(&findings->tail);
            findings->tail = (struct evidence){0};
        }
        findings->head_closed = true;
    }
}

static void close_unit(struct noise_watch *watch, bool noisy)
{
    if (watch->run_symbols == 0)
        watch->run_start = watch->open_start;
    const uint64_t before = watch->run_symbols;
    watch->run_symbols = noisy ? before + watch->open_symbols : 0;
    watch->open_symbols = 0;
    if (before < REPORTED_SYMBOLS && watch->run_symbols >= REPORTED_SYMBOLS &&
        ++watch->runs <= RUNS_NAMED)
        diag_warn("%s: from symbol %" PRIu64 " the input fits the code no better than noise would; "
                  "check the code, --positive and --sync",
                  place_text(watch->run_start.frame).text, watch->run_start.symbol);
}

void noise_record(struct noise_watch *watch, const struct noise_findings *findings,
                  const struct viterbi_job *job)
{
    evidence_merge(&watch->open, &findings->head);
    bool first = true;
    for (size_t i = 0; i < job->count; i++) {
        if (watch->open_symbols == 0)
            watch->open_start = job->places[i];
        watch->open_symbols += job->places[i].own_symbols;
        if (closes_unit(&job->places[i])) {
            close_unit(watch, first ? is_noise(&watch->open) : findings->noisy[i]);
            first = false;
        }
    }
    if (findings->head_closed)
        watch->open = findings->tail;
}

bool noise_finish(struct noise_watch *watch)
{
    if (watch->open_symbols > 0)
        close_unit(watch, is_noise(&watch->open));
    if (watch->runs > RUNS_NAMED)
        diag_warn("%" PRIu64 " stretches in all fit the code no better than noise would",
                  watch->runs);
    return watch->runs > 0;
}
