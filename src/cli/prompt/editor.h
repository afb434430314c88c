/* Reading a line from a terminal, with the usual keys for editing and for earlier lines. The prompt
 * and the echo go to standard error, so that the results can be redirected. */
#ifndef CLI_PROMPT_EDITOR_H
#define CLI_PROMPT_EDITOR_H

#include "cli/prompt/recall.h"
#include "cli/prompt/screen.h"

/* Ready when zeroed but for the prompt. */
typedef struct {
    const char *prompt;
    Line line;
    bool is_editing;
    Buffer cut;
    Recall recall;
    Keyboard keyboard;
    Screen screen;
} Editor;

typedef enum {
    EDITOR_ENTERED,
    EDITOR_CANCELLED,
    EDITOR_ENDED,
    EDITOR_AT_TAB /* the caller may change the line, and must then run the editor again */
} EditorEvent;

EditorEvent editor_run(Editor *editor);
/* The line that was entered, without spaces round it. It lasts until the editor runs again. */
const char *editor_entered(Editor *editor);
/* At a Tab, lets the caller write whole lines below the one that is being edited. */
void editor_make_way(Editor *editor);
void editor_free(Editor *editor);

#endif
