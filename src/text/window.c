#include "text/window.h"

#include "text/decode.h"
#include "text/limits.h"

void window_open(Window *window, Arena *arena, Lines *lines) {
    window->lines = lines;
    window->text =
        RAW_ARRAY(arena, char, MOST_HELD_BYTES + (size_t)MOST_EXPANSION * LONGEST_LINE + 1);
    window->count = 0;
}

static size_t bytes_held(const Window *window) {
    return window->count > 0
               ? (size_t)(window->held[window->count - 1].end - window->held[0].start) + 1
               : 0;
}

bool window_has_room(const Window *window) {
    return window->count < MOST_HELD_LINES && bytes_held(window) < MOST_HELD_BYTES;
}

static void move_to_front(Window *window) {
    if (window->count == 0)
        return;
    const ptrdiff_t distance = window->held[0].start - window->text;
    if (distance > 0)
        memmove(window->text, window->held[0].start, bytes_held(window));
    for (size_t i = 0; i < window->count; i++) {
        window->held[i].start -= distance;
        window->held[i].end -= distance;
    }
}

LineStatus window_extend(Window *window) {
    Source line;
    const LineStatus status = lines_next(window->lines, &line);
    if (status != LINE_READ && status != LINE_TOO_LONG)
        return status;
    move_to_front(window);
    const size_t length = (size_t)(line.end - line.start);
    char *const start = memcpy(window->text + bytes_held(window), line.start, length);
    start[length] = '\n';
    window->file = line.file;
    window->held[window->count++] = (HeldLine){
        start, start + length, line.line, status == LINE_TOO_LONG, lines_warning(window->lines)};
    return LINE_READ;
}

Source window_take(Window *window, size_t count) {
    const HeldLine *const first = window->held;
    char *const end = window->held[count - 1].end;
    const Source text = {window->file, first->number, first->start, first->start, end};
    *end = '\0';
    window->count -= count;
    memmove(window->held, window->held + count, window->count * sizeof(HeldLine));
    return text;
}
