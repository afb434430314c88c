/* Reading a term. One that fails is read again as format version 1 has it, where every backslash
 * binds and < and > are only brackets; so \pi \to. M keeps its two variables. */
#include "read/term/grammar.h"

/* NULL after an error. */
static const Term *try_term(Reader *reader, const Source *source) {
    if (setjmp(reader->scanner.escape))
        return NULL;
    return take_term(reader, source);
}

/* The messages of the first attempt stand, unless this one succeeds. */
static const Term *try_plain_term(Reader *reader, const Source *source) {
    Scanner *const scanner = &reader->scanner;
    Diagnostics *const diagnostics = scanner->diagnostics;
    Diagnostics unshown = {.arena = scanner->arena};
    scanner->diagnostics = &unshown;
    scanner->is_plain = true;
    const Term *const term = try_term(reader, source);
    scanner->is_plain = false;
    scanner->diagnostics = diagnostics;
    return term;
}

static const Term *try_both_ways(Reader *reader, const Source *source) {
    Scanner *const scanner = &reader->scanner;
    const uint32_t nesting = scanner->nesting;
    const Diagnostics before = scanner->diagnostics ? *scanner->diagnostics : (Diagnostics){0};
    const Term *term = try_term(reader, source);
    if (term || scanner->latex.has_binder)
        return term;
    scanner->nesting = nesting;
    if (reader->names)
        reader->names->count = 0;
    term = try_plain_term(reader, source);
    if (term && scanner->diagnostics)
        *scanner->diagnostics =
            before; /* whole, since the caller may free what the list grew into */
    return term;
}

const Term *take_whole_term(Reader *reader, const Source *source) {
    jmp_buf callers;
    memcpy(callers, reader->scanner.escape, sizeof callers);
    const Term *const term = try_both_ways(reader, source);
    memcpy(reader->scanner.escape, callers, sizeof callers);
    if (!term)
        longjmp(reader->scanner.escape, 1);
    return term;
}

const Term *read_term(const ReadContext *context, const Source *source) {
    Reader reader;
    reader_init(&reader, context);
    return try_both_ways(&reader, source);
}
