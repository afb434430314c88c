#include "cli/prompt/keys.h"

#include "cli/prompt/terminal.h"

#include <string.h>

#define CONTROL(letter) ((letter) - '@')
#define PASTE_BEGINS "[200~"
#define PASTE_ENDS "\033[201~"

enum { ESCAPE = 27, RUBOUT = 127, LONGEST_SEQUENCE = 32 };
/* How long the rest of each is waited for, in milliseconds. */
enum { SEQUENCE_PATIENCE = 500, PASTE_PATIENCE = 3000 };

/* A Ctrl-D that was typed during a search arrives as a NUL. */
static const KeyKind controls[' '] = {
    ['\0'] = KEY_DELETE_OR_END,
    [CONTROL('A')] = KEY_HOME,
    [CONTROL('B')] = KEY_LEFT,
    [CONTROL('C')] = KEY_CANCEL,
    [CONTROL('D')] = KEY_DELETE_OR_END,
    [CONTROL('E')] = KEY_END,
    [CONTROL('F')] = KEY_RIGHT,
    [CONTROL('H')] = KEY_BACKSPACE,
    ['\t'] = KEY_COMPLETE,
    ['\n'] = KEY_ENTER,
    [CONTROL('K')] = KEY_CUT_TO_END,
    [CONTROL('L')] = KEY_CLEAR_SCREEN,
    ['\r'] = KEY_ENTER,
    [CONTROL('N')] = KEY_LATER,
    [CONTROL('P')] = KEY_EARLIER,
    [CONTROL('R')] = KEY_SEARCH,
    [CONTROL('U')] = KEY_CUT_TO_HOME,
    [CONTROL('W')] = KEY_CUT_PIECE_LEFT,
    [CONTROL('Y')] = KEY_PUT_BACK,
    [CONTROL('Z')] = KEY_YIELD,
};

/* What follows the escape, in the dialects of xterm, the Linux console and rxvt. */
static const struct {
    KeyKind kind;
    const char *spellings[4];
} sequences[] = {
    {KEY_EARLIER, {"[A", "OA"}},
    {KEY_LATER, {"[B", "OB"}},
    {KEY_RIGHT, {"[C", "OC"}},
    {KEY_LEFT, {"[D", "OD"}},
    {KEY_HOME, {"[H", "OH", "[1~", "[7~"}},
    {KEY_END, {"[F", "OF", "[4~", "[8~"}},
    {KEY_DELETE, {"[3~"}},
    {KEY_WORD_RIGHT, {"f", "[1;5C", "[1;3C", "Oc"}},
    {KEY_WORD_LEFT, {"b", "[1;5D", "[1;3D", "Od"}},
    {KEY_CUT_WORD_RIGHT, {"d"}},
    {KEY_CUT_WORD_LEFT, {"\177", "\b"}},
};

static void read_paste(Keyboard *keyboard) {
    Buffer *const pasted = &keyboard->pasted;
    const size_t mark = strlen(PASTE_ENDS);
    drop_paste(keyboard);
    for (int byte; (byte = terminal_read_within(PASTE_PATIENCE)) >= 0;) {
        buffer_add(pasted, &(char){(char)byte}, 1);
        if (pasted->length >= mark &&
            memcmp(pasted->bytes + pasted->length - mark, PASTE_ENDS, mark) == 0) {
            pasted->length -= mark;
            return;
        }
    }
}

static Key take_pasted(Keyboard *keyboard) {
    const char byte = keyboard->pasted.bytes[keyboard->taken++];
    if (byte == '\n' || byte == '\r')
        return (Key){.kind = KEY_ENTER};
    return (Key){byte ? KEY_TEXT : KEY_REDRAW, (char)(byte == '\t' ? ' ' : byte)};
}

/* One key's bytes are one with Alt, two that begin with O, or [ and all up to a letter or a ~. */
static bool is_whole(const char *sequence, size_t length) {
    if (length == 1)
        return *sequence != '[' && *sequence != 'O';
    return *sequence == 'O' || sequence[length - 1] >= '@' || length + 1 == LONGEST_SEQUENCE;
}

static KeyKind kind_of_sequence(const char *sequence) {
    for (size_t i = 0; i < sizeof sequences / sizeof *sequences; i++)
        for (size_t j = 0; j < sizeof sequences->spellings / sizeof(char *); j++)
            if (sequences[i].spellings[j] && strcmp(sequences[i].spellings[j], sequence) == 0)
                return sequences[i].kind;
    return KEY_UNBOUND;
}

static KeyKind kind_of(int byte) {
    switch (byte) {
    case TERMINAL_ENDED:
        return KEY_END_OF_INPUT;
    case TERMINAL_SILENT:
        return KEY_UNBOUND;
    case TERMINAL_RESIZED:
        return KEY_REDRAW;
    case TERMINAL_DISTURBED:
        return KEY_DISTURBED;
    case TERMINAL_INTERRUPTED:
        return KEY_CANCEL;
    case TERMINAL_SIGNALLED:
        return KEY_YIELD;
    case RUBOUT:
        return KEY_BACKSPACE;
    default:
        return byte < ' ' ? controls[byte] : KEY_TEXT;
    }
}

/* A byte that cannot be part of it ends it, and counts by itself. */
static Key read_sequence(Keyboard *keyboard) {
    char sequence[LONGEST_SEQUENCE];
    size_t length = 0;
    while (length == 0 || !is_whole(sequence, length)) {
        const int byte = terminal_read_within(SEQUENCE_PATIENCE);
        if ((byte < ' ' && byte != '\b' && byte != ESCAPE) || byte > RUBOUT)
            return (Key){kind_of(byte), (char)byte};
        sequence[length] = (char)byte;
        length = byte == ESCAPE ? 0 : length + 1;
    }
    sequence[length] = '\0';
    if (strcmp(sequence, PASTE_BEGINS) != 0)
        return (Key){.kind = kind_of_sequence(sequence)};
    read_paste(keyboard);
    return (Key){.kind = KEY_REDRAW};
}

Key read_key(Keyboard *keyboard) {
    if (keyboard->taken < keyboard->pasted.length)
        return take_pasted(keyboard);
    const int byte = terminal_read();
    return byte == ESCAPE ? read_sequence(keyboard) : (Key){kind_of(byte), (char)byte};
}

bool has_keys_waiting(const Keyboard *keyboard) {
    return keyboard->taken < keyboard->pasted.length || terminal_has_input();
}

void drop_paste(Keyboard *keyboard) {
    keyboard->taken = keyboard->pasted.length = 0;
}
