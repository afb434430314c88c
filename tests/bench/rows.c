#include "bench/rows.h"

#include <stdio.h>

char *formatted(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    return COPY_ARRAY(arena, char, text_string(&text), text.length + 1);
}

const char *duration(const Bench *bench, double seconds) {
    return seconds < 1e-3 ? formatted(bench->arena, "%.0f µs", seconds * 1e6)
           : seconds < 1  ? formatted(bench->arena, "%.3g ms", seconds * 1e3)
                          : formatted(bench->arena, "%.3g s", seconds);
}

const char *time_of(const Bench *bench, const Measurement *result) {
    return result->finished
               ? duration(bench, result->seconds)
               : formatted(bench->arena, "limit at %s", duration(bench, result->seconds));
}

const char *answer_of(const Bench *bench, const Work *work, const Measurement *result) {
    const size_t digits = strlen(result->proofs);
    if (work->job == JOB_LOAD || !result->finished)
        return "";
    if (work->job != JOB_COUNT)
        return formatted(bench->arena, "%llu", (unsigned long long)result->readings);
    return digits > 24 ? formatted(bench->arena, "%c.%.2se%zu", result->proofs[0],
                                   result->proofs + 1, digits - 1)
                       : formatted(bench->arena, "%s", result->proofs);
}

void heading(const char *title, const char *columns) {
    printf("\n## %s\n\n| %s |\n|---|", title, columns);
    for (const char *bar = strchr(columns, '|'); bar; bar = strchr(bar + 1, '|'))
        printf("---|");
    putchar('\n');
}

const char *verdict_on(Bench *bench, const Work *work, const Measurement *result,
                       const char *expected) {
    const bool is_wrong = result->finished && expected &&
                          strcmp(answer_of(bench, work, result), expected) != 0 &&
                          (work->job != JOB_COUNT || strcmp(result->proofs, expected) != 0);
    bench->has_failed |= is_wrong;
    return is_wrong ? " WRONG" : "";
}

static Measurement begin_row(Bench *bench, const char *name, Work work, const char *expected) {
    const Measurement result = measure(work);
    printf("| %s | %s%s | %s | %.0f |", name, answer_of(bench, &work, &result),
           verdict_on(bench, &work, &result, expected), time_of(bench, &result), result.mebibytes);
    return result;
}

static const char *ratio_to_no_table(const Bench *bench, Work work, const Measurement *ours) {
    if (work.job == JOB_LOAD || !ours->finished)
        return "";
    work.no_table = true;
    work.is_hurried = true;
    const Measurement other = measure(work);
    const double ratio = other.seconds / ours->seconds;
    if (!other.finished && ratio < 1)
        return "";
    return formatted(bench->arena, ratio < 10 ? "%s%.1f" : "%s%.0f", other.finished ? "" : "over ",
                     ratio);
}

Measurement begin_tabling_row(Bench *bench, const char *name, Work work, const char *expected) {
    const Measurement result = begin_row(bench, name, work, expected);
    printf(" %s |", ratio_to_no_table(bench, work, &result));
    return result;
}

void tabling_row(Bench *bench, const char *name, Work work, const char *expected) {
    begin_tabling_row(bench, name, work, expected);
    putchar('\n');
}

void target_row(Bench *bench, const char *name, Work work, const char *expected,
                const char *target) {
    work.is_hurried = true;
    begin_row(bench, name, work, expected);
    printf(" %s |\n", target);
}
