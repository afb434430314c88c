#include "cli/editor.h"

#include "catparse.h"
#include "cli/output.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#define CONTROL(letter) ((letter) - '@')

enum { ESCAPE = 27, RUBOUT = 127, KEY_END_OF_INPUT = 256, KEY_DELETE, KEY_UNKNOWN };

/* The prompt and the echo go to standard error, so that the results can be redirected. */
static void show(const char *bytes, size_t length) {
    write_fully(STDERR_FILENO, bytes, length);
}

static void show_text(const char *text) {
    show(text, strlen(text));
}

static int read_byte(void) {
    unsigned char byte;
    const ssize_t count = read(STDIN_FILENO, &byte, 1);
    if (count == 1)
        return byte;
    return count < 0 && errno == EINTR ? CONTROL('C') : KEY_END_OF_INPUT;
}

/* Gives the control key that does the same as an arrow, Home or End. */
static int read_escape_sequence(void) {
    int byte = read_byte();
    if (byte != '[' && byte != 'O')
        return byte == KEY_END_OF_INPUT ? byte : KEY_UNKNOWN;
    const int first = byte = read_byte();
    while ((byte >= '0' && byte <= '9') || byte == ';')
        byte = read_byte();
    static const int keys[][2] = {{'A', CONTROL('P')}, {'B', CONTROL('N')}, {'C', CONTROL('F')},
                                  {'D', CONTROL('B')}, {'H', CONTROL('A')}, {'F', CONTROL('E')},
                                  {'1', CONTROL('A')}, {'4', CONTROL('E')}, {'3', KEY_DELETE}};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        if (keys[i][0] == (byte == '~' ? first : byte))
            return keys[i][1];
    return KEY_UNKNOWN;
}

/* A Ctrl-D that was typed during a search arrives as a NUL. */
static int read_key(void) {
    const int byte = read_byte();
    return byte == ESCAPE ? read_escape_sequence()
           : byte == '\0' ? CONTROL('D')
           : byte == '\t' ? ' '
                          : byte;
}

static bool begins_character(char byte) {
    return ((unsigned char)byte & 0xC0) != 0x80;
}

static size_t before(const Editor *editor, size_t at) {
    while (at > 0 && !begins_character(editor->line.bytes[--at]))
        continue;
    return at;
}

static size_t after(const Editor *editor, size_t at) {
    while (at < editor->line.length && ++at < editor->line.length &&
           !begins_character(editor->line.bytes[at]))
        continue;
    return at;
}

static size_t word_before(const Editor *editor, size_t at) {
    while (at > 0 && editor->line.bytes[at - 1] == ' ')
        at--;
    while (at > 0 && editor->line.bytes[at - 1] != ' ')
        at--;
    return at;
}

/* If it does, its columns are taken from the room. */
static bool fits(const Editor *editor, size_t from, size_t to, size_t *room) {
    const size_t width = catparse_text_width(editor->line.bytes + from, to - from);
    if (width > *room)
        return false;
    *room -= width;
    return true;
}

/* Shows as much as fits round the cursor. The part before it is written twice, which leaves it to
 * the terminal to place the cursor. */
static void redraw(const Editor *editor) {
    const size_t width = terminal_width(STDERR_FILENO), taken = strlen(editor->prompt) + 1;
    size_t room = width > taken ? width - taken : 1, from = editor->cursor, to = editor->cursor;
    while (from > 0 && fits(editor, before(editor, from), from, &room))
        from = before(editor, from);
    while (to < editor->line.length && fits(editor, to, after(editor, to), &room))
        to = after(editor, to);
    const size_t ends[] = {to, editor->cursor};
    for (size_t i = 0; i < (to > editor->cursor ? 2 : 1); i++) {
        show_text("\r");
        show_text(editor->prompt);
        show(editor->line.bytes + from, ends[i] - from);
        show_text(i == 0 ? "\033[K" : "");
    }
}

static void erase(Editor *editor, size_t from, size_t to) {
    memmove(editor->line.bytes + from, editor->line.bytes + to, editor->line.length - to);
    editor->line.length -= to - from;
    editor->cursor = from;
}

static void insert(Editor *editor, const char *bytes, size_t length) {
    if (!buffer_reserve(&editor->line, length))
        return;
    char *const at = editor->line.bytes + editor->cursor;
    memmove(at + length, at, editor->line.length - editor->cursor);
    memcpy(at, bytes, length);
    editor->line.length += length;
    editor->cursor += length;
}

static void recall(Editor *editor, size_t back) {
    if (back > HISTORY_SIZE || (back > 0 && !editor->history[back - 1]))
        return;
    const char *const line = back > 0 ? editor->history[back - 1] : "";
    editor->recalled = back;
    erase(editor, 0, editor->line.length);
    insert(editor, line, strlen(line));
}

static void edit(Editor *editor, int key) {
    const size_t cursor = editor->cursor, end = editor->line.length;
    if (key == CONTROL('A') || key == CONTROL('E'))
        editor->cursor = key == CONTROL('A') ? 0 : end;
    else if (key == CONTROL('B') || key == CONTROL('F'))
        editor->cursor = key == CONTROL('B') ? before(editor, cursor) : after(editor, cursor);
    else if (key == CONTROL('P') || key == CONTROL('N'))
        recall(editor, key == CONTROL('P') ? editor->recalled + 1 : editor->recalled - 1);
    else if (key == RUBOUT || key == CONTROL('H'))
        erase(editor, before(editor, cursor), cursor);
    else if (key == KEY_DELETE || key == CONTROL('D'))
        erase(editor, cursor, after(editor, cursor));
    else if (key == CONTROL('W') || key == CONTROL('U'))
        erase(editor, key == CONTROL('W') ? word_before(editor, cursor) : 0, cursor);
    else if (key == CONTROL('K'))
        erase(editor, cursor, end);
    else if (key == CONTROL('L'))
        show_text("\033[H\033[2J");
    else if (key >= ' ' && key < KEY_END_OF_INPUT)
        insert(editor, &(char){(char)key}, 1);
}

/* Pasted text, and the bytes of one character, are shown only when all have come. */
static bool more_is_waiting(void) {
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0;
}

/* Without `edits`, the terminal does the editing and the echo. Returns the key that ended the line.
 */
static int read_keys(Editor *editor, bool edits) {
    for (;;) {
        const int key = read_key();
        if (key == CONTROL('D') && editor->line.length == 0)
            return KEY_END_OF_INPUT;
        if (key == '\n' || key == '\r' || key == CONTROL('C') || key == KEY_END_OF_INPUT)
            return key;
        edit(editor, key);
        if (edits && !more_is_waiting())
            redraw(editor);
    }
}

static bool start_editing(struct termios *saved) {
    const char *const terminal = getenv("TERM");
    if (!terminal || strcmp(terminal, "dumb") == 0 || !isatty(STDERR_FILENO) ||
        tcgetattr(STDIN_FILENO, saved) != 0)
        return false;
    struct termios raw = *saved;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    raw.c_cc[VINTR] = _POSIX_VDISABLE;
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    return tcsetattr(STDIN_FILENO, TCSANOW, &raw) == 0;
}

/* The whole line is left on the screen, however long it is. */
static void stop_editing(const Editor *editor, const struct termios *saved, int key) {
    tcsetattr(STDIN_FILENO, TCSANOW, saved);
    show_text("\r\033[K");
    show_text(editor->prompt);
    show(editor->line.bytes, editor->line.length);
    show_text(key == CONTROL('C') ? "^C" : "");
}

static void remember(Editor *editor, const char *line) {
    if (!*line || (editor->history[0] && strcmp(editor->history[0], line) == 0))
        return;
    char *const copy = strdup(line);
    if (!copy)
        return;
    free(editor->history[HISTORY_SIZE - 1]);
    memmove(editor->history + 1, editor->history, (HISTORY_SIZE - 1) * sizeof *editor->history);
    editor->history[0] = copy;
}

static const char *trimmed(Buffer *line) {
    while (line->length > 0 && line->bytes[line->length - 1] == ' ')
        line->length--;
    line->bytes[line->length] = '\0';
    return line->bytes + strspn(line->bytes, " ");
}

const char *editor_read(Editor *editor, const char *prompt) {
    editor->prompt = prompt;
    editor->line.length = editor->cursor = editor->recalled = 0;
    if (!buffer_reserve(&editor->line, 0))
        return NULL;
    struct termios saved;
    const bool edits = start_editing(&saved);
    show_text(prompt);
    const int key = read_keys(editor, edits);
    if (edits)
        stop_editing(editor, &saved, key);
    const bool is_entered = key == '\n' || key == '\r';
    if (edits || !is_entered)
        show_text("\n");
    if (!is_entered)
        return key == KEY_END_OF_INPUT ? NULL : "";
    const char *const line = trimmed(&editor->line);
    remember(editor, line);
    return line;
}

void editor_free(Editor *editor) {
    for (size_t i = 0; i < HISTORY_SIZE; i++)
        free(editor->history[i]);
    buffer_free(&editor->line);
}
