/* What the bytes from a terminal ask of the editor. */
#ifndef CLI_PROMPT_KEYS_H
#define CLI_PROMPT_KEYS_H

#include "cli/buffer.h"

typedef enum {
    KEY_UNBOUND,
    KEY_REDRAW, /* no key at all */
    KEY_TEXT,
    KEY_ENTER,
    KEY_COMPLETE,
    KEY_CANCEL,
    KEY_YIELD,
    KEY_DISTURBED,
    KEY_CLEAR_SCREEN,
    KEY_END_OF_INPUT,
    KEY_DELETE_OR_END,
    KEY_LEFT,
    KEY_RIGHT,
    KEY_WORD_LEFT,
    KEY_WORD_RIGHT,
    KEY_HOME,
    KEY_END,
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_CUT_PIECE_LEFT,
    KEY_CUT_WORD_LEFT,
    KEY_CUT_WORD_RIGHT,
    KEY_CUT_TO_HOME,
    KEY_CUT_TO_END,
    KEY_PUT_BACK,
    KEY_EARLIER,
    KEY_LATER,
    KEY_SEARCH
} KeyKind;

typedef struct {
    KeyKind kind;
    char byte; /* of text */
} Key;

/* Ready when zeroed. A paste is read whole, and its lines then come as if typed, but only as text.
 */
typedef struct {
    Buffer pasted;
    size_t taken;
} Keyboard;

Key read_key(Keyboard *keyboard);
bool has_keys_waiting(const Keyboard *keyboard);
void drop_paste(Keyboard *keyboard);

#endif
