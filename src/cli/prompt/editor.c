#include "cli/prompt/editor.h"

#include "cli/output.h"
#include "cli/prompt/terminal.h"

#include <string.h>
#include <unistd.h>

static void show(const char *text) {
    write_fully(STDERR_FILENO, text, strlen(text));
}

static ScreenSize screen_size(void) {
    const unsigned columns = terminal_width(STDERR_FILENO), rows = terminal_height(STDERR_FILENO);
    return (ScreenSize){columns ? columns : 1, rows ? rows : 1};
}

static void draw(Editor *editor) {
    Buffer out = {0};
    screen_draw(&editor->screen, screen_size(), recall_prompt(&editor->recall, editor->prompt),
                &editor->line, &out);
    show(buffer_text(&out));
    buffer_free(&out);
}

static void leave(Editor *editor, const char *ending) {
    Buffer out = {0};
    screen_leave(&editor->screen, screen_size(), editor->prompt, &editor->line, ending, &out);
    show(buffer_text(&out));
    buffer_free(&out);
}

void editor_make_way(Editor *editor) {
    leave(editor, "");
}

/* Where a key takes the cursor, or up to where it erases. */
static size_t reach_of(KeyKind key, const Line *line) {
    switch (key) {
    case KEY_LEFT:
    case KEY_BACKSPACE:
        return character_before(line);
    case KEY_RIGHT:
    case KEY_DELETE:
    case KEY_DELETE_OR_END:
        return character_after(line);
    case KEY_WORD_LEFT:
    case KEY_CUT_WORD_LEFT:
        return word_before(line);
    case KEY_WORD_RIGHT:
    case KEY_CUT_WORD_RIGHT:
        return word_after(line);
    case KEY_CUT_PIECE_LEFT:
        return piece_before(line);
    case KEY_HOME:
    case KEY_CUT_TO_HOME:
        return 0;
    case KEY_END:
    case KEY_CUT_TO_END:
        return line->text.length;
    default:
        return line->cursor;
    }
}

static void edit(Editor *editor, Key key) {
    Line *const line = &editor->line;
    const size_t cursor = line->cursor, reach = reach_of(key.kind, line);
    const size_t from = reach < cursor ? reach : cursor, to = reach < cursor ? cursor : reach;
    switch (key.kind) {
    case KEY_TEXT:
        line_replace(line, cursor, cursor, &key.byte, 1);
        break;
    case KEY_PUT_BACK:
        line_replace(line, cursor, cursor, buffer_text(&editor->cut), editor->cut.length);
        break;
    case KEY_CUT_PIECE_LEFT:
    case KEY_CUT_WORD_LEFT:
    case KEY_CUT_WORD_RIGHT:
    case KEY_CUT_TO_HOME:
    case KEY_CUT_TO_END:
        if (from < to) {
            editor->cut.length = 0;
            buffer_add(&editor->cut, line->text.bytes + from, to - from);
        }
        /* fall through */
    case KEY_BACKSPACE:
    case KEY_DELETE:
    case KEY_DELETE_OR_END:
        line_replace(line, from, to, "", 0);
        break;
    default:
        line->cursor = reach;
    }
}

/* False if the key is not about the terminal as a whole. */
static bool tend_terminal(Editor *editor, KeyKind key) {
    switch (key) {
    case KEY_YIELD:
        leave(editor, "");
        terminal_yield();
        return true;
    case KEY_CLEAR_SCREEN:
        show("\033[H\033[2J");
        /* fall through */
    case KEY_DISTURBED:
        screen_forget(&editor->screen);
        return true;
    default:
        return key == KEY_REDRAW;
    }
}

/* Pasted text, and the bytes of one character, are shown only when all have come. */
static EditorEvent take_keys(Editor *editor) {
    for (;;) {
        if (!has_keys_waiting(&editor->keyboard))
            draw(editor);
        const Key key = read_key(&editor->keyboard);
        if (tend_terminal(editor, key.kind) || recall_by_key(&editor->recall, key, &editor->line))
            continue;
        if (key.kind == KEY_END_OF_INPUT ||
            (key.kind == KEY_DELETE_OR_END && editor->line.text.length == 0))
            return EDITOR_ENDED;
        if (key.kind == KEY_ENTER || key.kind == KEY_CANCEL)
            return key.kind == KEY_ENTER ? EDITOR_ENTERED : EDITOR_CANCELLED;
        if (key.kind == KEY_COMPLETE)
            return EDITOR_AT_TAB;
        edit(editor, key);
    }
}

/* The terminal does the editing and the echo. */
static EditorEvent take_whole_line(Editor *editor) {
    show(editor->prompt);
    int byte;
    while ((byte = terminal_read()) >= 0 && byte != '\n' && byte != '\r')
        if (byte != '\0')
            edit(editor, (Key){KEY_TEXT, (char)(byte == '\t' ? ' ' : byte)});
    if (byte >= 0)
        return EDITOR_ENTERED;
    show("\n");
    return byte == TERMINAL_ENDED ? EDITOR_ENDED : EDITOR_CANCELLED;
}

EditorEvent editor_run(Editor *editor) {
    if (!editor->is_editing) {
        editor->line.text.length = editor->line.cursor = editor->recall.back = 0;
        if (!terminal_take())
            return take_whole_line(editor);
    }
    const EditorEvent event = take_keys(editor);
    editor->is_editing = event == EDITOR_AT_TAB;
    if (!editor->is_editing) {
        leave(editor, event == EDITOR_CANCELLED ? "^C" : "");
        terminal_give_back();
    }
    return event;
}

const char *editor_entered(Editor *editor) {
    Buffer *const text = &editor->line.text;
    while (text->length > 0 && text->bytes[text->length - 1] == ' ')
        text->length--;
    const char *const line = buffer_text(text);
    return line + strspn(line, " ");
}

void editor_free(Editor *editor) {
    terminal_give_back();
    buffer_free(&editor->line.text);
    buffer_free(&editor->cut);
    recall_free(&editor->recall);
    buffer_free(&editor->keyboard.pasted);
    buffer_free(&editor->screen.shown);
}
