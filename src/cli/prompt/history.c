#include "cli/prompt/history.h"

#include <stdlib.h>
#include <string.h>

const char *history_line(const History *history, size_t back) {
    const bool is_held = back > 0 && back <= history->added && back <= HISTORY_SIZE;
    return is_held ? history->lines[(history->added - back) % HISTORY_SIZE] : NULL;
}

bool history_add(History *history, const char *line, size_t length) {
    const char *const last = history_line(history, 1);
    if (length == 0 || (last && strncmp(last, line, length) == 0 && last[length] == '\0'))
        return false;
    char *const copy = strndup(line, length);
    if (!copy)
        return false;
    char **const slot = &history->lines[history->added++ % HISTORY_SIZE];
    free(*slot);
    *slot = copy;
    return true;
}

void history_read(History *history, const char *bytes, size_t length) {
    for (size_t start = 0, end = 0; start < length; start = ++end) {
        while (end < length && bytes[end] != '\n' && bytes[end] != '\r')
            end++;
        if (end - start <= LONGEST_KEPT_LINE && !memchr(bytes + start, '\0', end - start))
            history_add(history, bytes + start, end - start);
    }
}

bool history_write(const History *history, Buffer *out) {
    for (size_t back = HISTORY_SIZE; back > 0; back--) {
        const char *const line = history_line(history, back);
        if (line && strlen(line) <= LONGEST_KEPT_LINE &&
            !(buffer_add_text(out, line) && buffer_add_text(out, "\n")))
            return false;
    }
    return true;
}

void history_free(History *history) {
    for (size_t i = 0; i < HISTORY_SIZE; i++)
        free(history->lines[i]);
}
