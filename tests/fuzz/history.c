/* The prompt's history: whatever a file holds, what is written of it reads back the same. */
#include "cli/prompt/history.h"
#include "fuzz/targets.h"

#include <string.h>

static Buffer rewritten(const char *bytes, size_t length) {
    History history = {0};
    Buffer text = {0};
    history_read(&history, bytes, length);
    require(history_write(&history, &text), "a history can be written", "");
    history_free(&history);
    return text;
}

void fuzz_history(const char *bytes, size_t length) {
    Buffer once = rewritten(bytes, length), twice = rewritten(once.bytes, once.length);
    const char *const text = buffer_text(&once);
    require(once.length <= length + 1 && strlen(text) == once.length, "a history is text", text);
    require(strcmp(text, buffer_text(&twice)) == 0, "a history reads back", text);
    buffer_free(&once);
    buffer_free(&twice);
}
