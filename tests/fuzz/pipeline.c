/* The whole library, through catparse.h. An input is a line of options, a grammar, a line "@@",
 * and then a sentence or a sequent on each line. Each option is a letter, and a digit after it is
 * its value. */
#include "catparse.h"
#include "fuzz/targets.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LINES = 4, MOST_OUTPUT = 1 << 18 };

static const struct {
    char letter;
    CatparseSetting setting;
} options[] = {{'s', CATPARSE_SEARCH},        {'e', CATPARSE_ENGINE},
               {'c', CATPARSE_CALCULUS},      {'f', CATPARSE_FORMAT},
               {'v', CATPARSE_VIEW},          {'T', CATPARSE_NO_TABLE},
               {'P', CATPARSE_NO_PRUNE},      {'i', CATPARSE_IGNORE_BRACKETS},
               {'k', CATPARSE_STACK_BOUND},   {'m', CATPARSE_MAX},
               {'p', CATPARSE_ALL_PROOFS},    {'a', CATPARSE_ASCII},
               {'t', CATPARSE_TERMS},         {'n', CATPARSE_COUNT},
               {'b', CATPARSE_BATCH},         {'x', CATPARSE_EXPLAIN},
               {'r', CATPARSE_TRACE},         {'l', CATPARSE_SHOW_CLAUSES},
               {'o', CATPARSE_COMPARE},       {'V', CATPARSE_VERIFY},
               {'B', CATPARSE_BEST},          {'W', CATPARSE_PREVIEW},
               {'R', CATPARSE_REALIZE},       {'N', CATPARSE_READING},
               {'F', CATPARSE_FRAGMENT},      {'A', CATPARSE_BARE},
               {'S', CATPARSE_FULL_SEQUENTS}, {'E', CATPARSE_NO_FEATURES},
               {'M', CATPARSE_NO_MEANINGS},   {'K', CATPARSE_KEEP_TYPE_NAMES}};

typedef struct {
    char *bytes;
    size_t length;
} Output;

static bool collect(void *context, CatparseChannel channel, const char *bytes, size_t length) {
    Output *const output = (Output *)context + channel;
    if (output->length + length >= MOST_OUTPUT)
        return false;
    memcpy(output->bytes + output->length, bytes, length);
    output->length += length;
    output->bytes[output->length] = '\0';
    return true;
}

static const char *end_of_line(const char *at, const char *end) {
    const char *const newline = memchr(at, '\n', (size_t)(end - at));
    return newline ? newline : end;
}

static CatparseSettings *settings_from(const char *at, const char *end) {
    CatparseSettings *const settings = catparse_settings_new();
    catparse_set(settings, CATPARSE_MAX, 20);
    catparse_set(settings, CATPARSE_MICROSECONDS, 50000);
    catparse_set(settings, CATPARSE_MEMORY_BYTES, 32 << 20);
    for (; at < end; at++) {
        const int value = at + 1 < end && at[1] >= '0' && at[1] <= '9' ? at[1] - '0' : 1;
        for (size_t i = 0; i < sizeof options / sizeof *options; i++)
            if (options[i].letter == *at)
                catparse_set(settings, options[i].setting, value);
        if (*at == 'w') /* 1, 4, 9, ... 81 columns */
            catparse_set(settings, CATPARSE_WIDTH, (int64_t)value * value);
        if (*at == 'W') /* a preview gives way to --max */
            catparse_set(settings, CATPARSE_MAX, INT64_MAX);
        if (*at == '+')
            catparse_set_text(settings, CATPARSE_BIAS, "positive");
    }
    return settings;
}

static void report_lines(CatparseParser *parser, const char *at, const char *end) {
    catparse_begin_document(parser, "input");
    for (uint32_t number = 1; number <= MOST_LINES && at < end; number++) {
        const size_t length = (size_t)(end_of_line(at, end) - at);
        catparse_report_line(parser, CATPARSE_TYPED_LINE, "input", number, at, length);
        at += length + (at + length < end);
    }
    catparse_report_totals(parser);
    catparse_end_document(parser);
}

static void run(const CatparseGrammar *grammar, const CatparseSettings *settings, const char *lines,
                const char *end) {
    Output outputs[2] = {{calloc(MOST_OUTPUT, 1), 0}, {calloc(MOST_OUTPUT, 1), 0}};
    CatparseParser *const parser = catparse_parser_new(grammar, settings);
    catparse_write_to(parser, collect, outputs);
    report_lines(parser, lines, end);
    catparse_parser_free(parser);
    require(!strstr(outputs[CATPARSE_MESSAGES].bytes, "a fault in catparse"),
            "every derivation passes the verifier", outputs[CATPARSE_MESSAGES].bytes);
    for (int i = 0; i < 2; i++) {
        require_harmless(outputs[i].bytes, outputs[i].length);
        free(outputs[i].bytes);
    }
}

void fuzz_pipeline(const char *bytes, size_t length) {
    static const char divider[] = "\n@@\n";
    const char *const end = bytes + length, *const text = end_of_line(bytes, end);
    const char *text_end = text;
    while ((size_t)(end - text_end) >= strlen(divider) &&
           memcmp(text_end, divider, strlen(divider)) != 0)
        text_end++;
    /* Messages quote the input, which could then pass for the verifier's complaint. */
    if ((size_t)(end - text_end) < strlen(divider) || mentions(bytes, length, "%include") ||
        mentions(bytes, length, "catparse"))
        return;
    CatparseSettings *const settings = settings_from(bytes, text);
    const char *const name = memchr(bytes, 'g', (size_t)(text - bytes)) ? "input.acg" : "input.lex";
    CatparseGrammar *const grammar =
        catparse_load_text(name, text, (size_t)(text_end - text), settings);
    if (catparse_grammar_is_usable(grammar) && !catparse_conflict(settings))
        run(grammar, settings, text_end + strlen(divider), end);
    catparse_grammar_free(grammar);
    catparse_settings_free(settings);
}
