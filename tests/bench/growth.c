/* Many quantifiers or wrapping modifiers, where a search over their subsets is exponential. */
#include "base/natural.h"
#include "bench/rows.h"
#include "bench/workloads.h"

/* (2n - 1)!!, the number of readings of scopes(n). */
static const char *odd_factorial(Arena *arena, unsigned n) {
    Natural product = natural_of(arena, 1);
    for (unsigned odd = 1; odd < 2 * n; odd += 2) {
        const Natural factor = natural_of(arena, odd), so_far = product;
        product = (Natural){0};
        natural_add_product(arena, &product, &so_far, &factor);
    }
    return natural_decimal(arena, &product);
}

static void refuting_row(Bench *bench, unsigned quantifiers, const char *target) {
    target_row(
        bench, formatted(bench->arena, "%u quantifiers, the last two words swapped", quantifiers),
        (Work){.lexicon = bench->sample, .inputs = swapped_scopes(bench->arena, quantifiers)}, "0",
        target);
}

static void modifier_rows(Bench *bench, const char *modifier) {
    Arena *const arena = bench->arena;
    const char *const name = formatted(arena, "\"Jean dort\" and 40 × \"%s\"", modifier);
    Work work = {.lexicon = file_text(arena, "tests/data", "modifiers.lex"),
                 .inputs = repeated(arena, "Jean dort", formatted(arena, " %s", modifier), 40, ""),
                 .job = JOB_REPORT_FIRST};
    target_row(bench, formatted(arena, "%s, `--max 1`", name), work, "1", "50 ms");
    work.job = JOB_REPORT_BEST;
    target_row(bench, formatted(arena, "%s, `--best 1`", name), work, "1", "50 ms");
}

void section_growth(Bench *bench) {
    heading("Many quantifiers and modifiers", TARGET_COLUMNS);
    refuting_row(bench, 30, "50 ms");
    refuting_row(bench, 60, "polynomial");
    refuting_row(bench, 120, "polynomial");
    modifier_rows(bench, "ici");
    modifier_rows(bench, "comma bien");
    target_row(bench, "30 quantifiers, `--count`",
               counting(bench->sample, scopes(bench->arena, 30)), odd_factorial(bench->arena, 30),
               "1 s");
}
