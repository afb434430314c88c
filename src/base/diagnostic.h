/* Messages about input, each with its place. */
#ifndef BASE_DIAGNOSTIC_H
#define BASE_DIAGNOSTIC_H

#include "base/text.h"

/* A stretch of input, from `start` to `end`, within UTF-8 text that a NUL ends. */
typedef struct {
    const char *file;
    uint32_t line;      /* from 1 */
    const char *origin; /* where that line begins: at or before `start` */
    const char *start, *end;
} Source;

static inline Source source_between(const Source *whole, const char *start, const char *end) {
    return (Source){whole->file, whole->line, whole->origin, start, end};
}

uint32_t source_line_at(const Source *source, const char *at);

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

/* All of its strings are copies, so it outlives the input. */
typedef struct {
    Severity severity;
    const char *file;      /* or NULL */
    uint32_t line, column; /* from 1, the column in characters; 0 for a whole file */
    const char *excerpt;   /* the line, or a window on a long one, safe to print; or NULL */
    uint32_t caret;        /* the terminal cells before the place, in the excerpt */
    const char *message;   /* may quote control characters from the input */
} Diagnostic;

/* Start one as `Diagnostics diagnostics = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    VECTOR(Diagnostic) list;
    size_t error_count;
} Diagnostics;

/* `at` points into the source, or is NULL for the file as a whole. The source may be NULL too. */
void diagnose(Diagnostics *diagnostics, Severity severity, const Source *source, const char *at,
              const char *format, ...) PRINTF_LIKE(5, 6);
void diagnose_with(Diagnostics *diagnostics, Severity severity, const Source *source,
                   const char *at, const char *format, va_list arguments) PRINTF_LIKE(5, 0);
/* Gives a message another place. */
void diagnostic_move(Diagnostic *diagnostic, Arena *arena, const Source *source, const char *at);

const char *severity_name(Severity severity);
/* `file:line:column: error: message`, then the excerpt and a caret; each ends with a newline. */
void diagnostic_render(Text *out, const Diagnostic *diagnostic, bool colour);
void diagnostics_render(Text *out, const Diagnostics *diagnostics, bool colour);

/* A piece of input to quote in a message: on one line, and without its middle if it is long. */
const char *quotation(Arena *arena, const char *start, const char *end);

#endif
