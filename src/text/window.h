/* Lines that have been read ahead, and lie one after another with \n between them. */
#ifndef TEXT_WINDOW_H
#define TEXT_WINDOW_H

#include "text/lines.h"

/* A window takes no more lines once it has so many, or so many bytes. */
enum { MOST_HELD_LINES = 100, MOST_HELD_BYTES = 64 << 10 };

typedef struct {
    char *start, *end;
    uint32_t number;
    bool is_too_long;
    const char *warning; /* as lines_warning */
} HeldLine;

typedef struct {
    Lines *lines;
    const char *file;
    char *text;
    HeldLine held[MOST_HELD_LINES];
    size_t count;
} Window;

/* Takes all the memory that it will need from the arena. */
void window_open(Window *window, Arena *arena, Lines *lines);
bool window_has_room(const Window *window);
/* Reads one more line, for which there is room. A line that is too long gives LINE_READ too. */
LineStatus window_extend(Window *window);
/* Takes the first lines out, as one text, which is valid until the window is next extended. */
Source window_take(Window *window, size_t count);

#endif
