#include "cli/prompt/recall.h"

#include <string.h>

static void go_to(Recall *recall, size_t back, Line *line) {
    if (recall->back == 0) {
        recall->draft.length = 0;
        buffer_add_text(&recall->draft, buffer_text(&line->text));
    }
    const char *const text =
        back == 0 ? buffer_text(&recall->draft) : history_line(&recall->history, back);
    if (!text)
        return;
    recall->back = back;
    line_replace(line, 0, line->text.length, text, strlen(text));
}

/* A search that goes on passes over repetitions of the line that it has. */
static void search(Recall *recall, size_t back, bool goes_on, Line *line) {
    const char *const sought = buffer_text(&recall->sought.text);
    recall->is_found = !*sought;
    for (const char *text; !recall->is_found && (text = history_line(&recall->history, back));
         back++) {
        const char *const place = strstr(text, sought);
        recall->is_found = place && !(goes_on && strcmp(text, buffer_text(&line->text)) == 0);
        if (recall->is_found) {
            go_to(recall, back, line);
            if ((size_t)(place - text) < line->cursor)
                line->cursor = (size_t)(place - text);
        }
    }
}

static bool search_by_key(Recall *recall, Key key, Line *line) {
    Line *const sought = &recall->sought;
    switch (key.kind) {
    case KEY_TEXT:
        line_replace(sought, sought->cursor, sought->cursor, &key.byte, 1);
        search(recall, recall->back > 0 ? recall->back : 1, false, line);
        return true;
    case KEY_BACKSPACE:
        line_replace(sought, character_before(sought), sought->cursor, "", 0);
        search(recall, 1, false, line);
        return true;
    case KEY_SEARCH:
        search(recall, recall->back + 1, true, line);
        return true;
    default:
        return recall->is_searching = false;
    }
}

bool recall_by_key(Recall *recall, Key key, Line *line) {
    if (recall->is_searching && search_by_key(recall, key, line))
        return true;
    switch (key.kind) {
    case KEY_EARLIER:
        go_to(recall, recall->back + 1, line);
        return true;
    case KEY_LATER:
        if (recall->back > 0)
            go_to(recall, recall->back - 1, line);
        return true;
    case KEY_SEARCH:
        recall->sought.text.length = recall->sought.cursor = 0;
        return recall->is_searching = recall->is_found = true;
    default:
        return false;
    }
}

const char *recall_prompt(Recall *recall, const char *usual) {
    if (!recall->is_searching)
        return usual;
    Buffer *const prompt = &recall->prompt;
    prompt->length = 0;
    buffer_add_text(prompt, recall->is_found ? "(search: " : "(not found: ");
    buffer_add_text(prompt, buffer_text(&recall->sought.text));
    buffer_add_text(prompt, ") ");
    return buffer_text(prompt);
}

void recall_free(Recall *recall) {
    history_free(&recall->history);
    buffer_free(&recall->draft);
    buffer_free(&recall->sought.text);
    buffer_free(&recall->prompt);
}
