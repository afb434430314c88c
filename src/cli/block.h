/* A run of lines of a batch, and their reports, which wait here until it is their turn. */
#ifndef CLI_BLOCK_H
#define CLI_BLOCK_H

#include "catparse.h"
#include "cli/buffer.h"

/* What two threads write to all the time is kept this far apart. */
enum { CACHE_LINE = 128 };

typedef struct {
    CatparseLineKind kind;
    uint32_t number;
    const char *text;
    size_t length;
    const char *heading, *warning; /* or NULL */
} Line;

typedef struct {
    size_t results, messages;
} OutputMark;

/* Empty when zeroed. */
typedef struct {
    Buffer lines; /* each a Line, its text and its heading */
    unsigned line_count;
    Buffer results, messages; /* each message knows how much of the results comes before it */
    unsigned verdicts;        /* a bit for each CatparseStatus that a line had */
    unsigned reported, unexpected;
    bool is_done;
    char apart[CACHE_LINE];
} Block;

/* These are false if memory ran out. */
bool block_add_line(Block *block, const Line *line);
/* A message will be written by `write`. */
bool block_add_output(Block *block, CatparseWriter *write, CatparseChannel channel,
                      const char *bytes, size_t length);

/* Gives the line at *offset, and moves on. False after the last. */
bool block_next_line(const Block *block, size_t *offset, Line *line);

OutputMark block_mark(const Block *block);
void block_drop_output(Block *block, OutputMark since);
/* Writes the output in the order in which it came, and forgets it. False if it was lost. */
bool block_write(Block *block);

void block_clear(Block *block);
void block_free(Block *block);

#endif
