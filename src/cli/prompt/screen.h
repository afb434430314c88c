/* What to send a terminal so that it shows the line. The terminal wraps the rows itself, so they
 * are one line to it when it is resized, or when they are copied. */
#ifndef CLI_PROMPT_SCREEN_H
#define CLI_PROMPT_SCREEN_H

#include "cli/prompt/line.h"

typedef struct {
    size_t columns, rows; /* at least 1 */
} ScreenSize;

/* Zeroed, it stands for a cursor on an empty row. */
typedef struct {
    Buffer shown;          /* the prompt and the line, as last drawn */
    size_t first, cursor;  /* in that: where the top row begins, and where the cursor was left */
    size_t rows_above_top; /* of a line that is taller than the screen */
} Screen;

/* Each adds to `out`, and replaces what was last drawn. */

void screen_draw(Screen *screen, ScreenSize size, const char *prompt, const Line *line,
                 Buffer *out);
/* All of the line and then the ending, with the cursor on a new row below. */
void screen_leave(Screen *screen, ScreenSize size, const char *prompt, const Line *line,
                  const char *ending, Buffer *out);
/* For when others have written to the terminal. */
void screen_forget(Screen *screen);

#endif
