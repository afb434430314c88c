/* For tests of the readers: tables of inputs, each with what it must read as. */
#ifndef TESTS_DESK_H
#define TESTS_DESK_H

#include "lexicon/lexicon.h"
#include "support/harness.h"

typedef struct {
    Arena *arena;
    Diagnostics diagnostics;
    const Lexicon *lexicon;
    Store store;
    ReadContext context;
} Desk;

/* With the lexicon that the bytes spell, which is NULL if it has errors or `bytes` is NULL. */
Desk *desk_with_bytes(Fixture *fixture, const char *bytes, size_t length);
Desk *desk_with(Fixture *fixture, const char *lexicon);
/* Begins a new input, with no atoms or messages left from the last. */
Source desk_input(Desk *desk, const char *text);
/* Each message as "LINE:COLUMN: text", on lines of their own. */
const char *desk_messages(Desk *desk);
/* Each entry as "form : type : term [@ weight]" in ASCII, on lines of their own; or else the
 * messages. */
const char *desk_entries(Desk *desk);

/* An expected text that ends in "..." need only begin the actual one. */
typedef struct {
    const char *input, *expected;
} Row;

/* NULL after an error, which stands for the messages. */
typedef const char *Rendering(Desk *desk, const Source *input);

void expect_row(const Row *row, const char *actual);
void expect_rows(Desk *desk, Rendering *render, const Row *rows, size_t count);
#define EXPECT_ROWS(desk, render, rows) expect_rows((desk), (render), (rows), COUNT_OF(rows))

/* `middle` with so many copies of `before` and of `after` around it. */
const char *repeated(Arena *arena, const char *before, const char *middle, const char *after,
                     size_t count);

#endif
