#include "cli/prompt/screen.h"

#include "cli/prompt/shown.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* Where the terminal puts the character at a place in the text. */
typedef struct {
    size_t at, row, column;
} Cell;

/* From the start of a row, on to a place or to the start of a later row, whichever is first. A
 * character that does not fit begins a new row, and so does the cursor after a full one. */
static Cell walk(const Buffer *text, size_t columns, size_t from, size_t to, size_t last_row) {
    for (Cell cell = {.at = from};;) {
        const Glyph glyph = cell.at < text->length
                                ? first_glyph(text->bytes + cell.at, text->length - cell.at)
                                : (Glyph){.width = 1};
        if (cell.column > 0 && glyph.width > 0 && cell.column + glyph.width > columns)
            cell = (Cell){cell.at, cell.row + 1, 0};
        if (cell.at >= to || cell.row == last_row)
            return cell;
        cell.at += glyph.length;
        cell.column += glyph.width;
    }
}

static void move(Buffer *out, size_t cells, char direction) {
    char sequence[32];
    snprintf(sequence, sizeof sequence, "\033[%zu%c", cells, direction);
    buffer_add_text(out, cells > 0 ? sequence : "");
}

/* The rows are counted at the present width, as most terminals wrap a line anew when resized. The
 * space keeps the last sequence from clearing a whole screen, which some would add to their
 * scrollback. */
static void erase(const Screen *screen, size_t columns, Buffer *out) {
    move(out, walk(&screen->shown, columns, screen->first, screen->cursor, SIZE_MAX).row, 'A');
    buffer_add_text(out, "\r\033[K \033[J\r");
}

static void take_text(Screen *screen, const char *prompt, const Line *line) {
    Buffer *const shown = &screen->shown;
    shown->length = 0;
    add_shown(shown, prompt, strlen(prompt));
    add_shown(shown, line->text.bytes, line->cursor);
    screen->cursor = shown->length;
    if (line->cursor < line->text.length)
        add_shown(shown, line->text.bytes + line->cursor, line->text.length - line->cursor);
}

/* Moves the rows that are shown no more than it takes to have the cursor among them. */
static void scroll(Screen *screen, ScreenSize size, size_t cursor_row) {
    const Buffer *const shown = &screen->shown;
    const size_t height = walk(shown, size.columns, 0, shown->length, SIZE_MAX).row + 1;
    size_t top = screen->rows_above_top;
    if (top + size.rows > height)
        top = height > size.rows ? height - size.rows : 0;
    if (cursor_row < top)
        top = cursor_row;
    if (cursor_row >= top + size.rows)
        top = cursor_row + 1 - size.rows;
    screen->rows_above_top = top;
    screen->first = walk(shown, size.columns, 0, shown->length, top).at;
}

void screen_draw(Screen *screen, ScreenSize size, const char *prompt, const Line *line,
                 Buffer *out) {
    erase(screen, size.columns, out);
    take_text(screen, prompt, line);
    const Buffer *const shown = &screen->shown;
    const Cell cursor = walk(shown, size.columns, 0, screen->cursor, SIZE_MAX);
    scroll(screen, size, cursor.row);
    const Cell end = walk(shown, size.columns, screen->first, shown->length, size.rows);
    if (end.at > screen->first)
        buffer_add(out, shown->bytes + screen->first, end.at - screen->first);
    /* After a full row, a terminal goes on to the next only when more is written. */
    buffer_add_text(out, end.column == 0 && end.row < size.rows ? " \r" : "\r");
    const size_t last_row = end.row < size.rows ? end.row : size.rows - 1;
    move(out, screen->rows_above_top + last_row - cursor.row, 'A');
    move(out, cursor.column, 'C');
}

void screen_leave(Screen *screen, ScreenSize size, const char *prompt, const Line *line,
                  const char *ending, Buffer *out) {
    erase(screen, size.columns, out);
    add_shown(out, prompt, strlen(prompt));
    add_shown(out, line->text.bytes, line->text.length);
    buffer_add_text(out, ending);
    buffer_add_text(out, "\n");
    screen_forget(screen);
}

void screen_forget(Screen *screen) {
    screen->shown.length = screen->first = screen->cursor = screen->rows_above_top = 0;
}
