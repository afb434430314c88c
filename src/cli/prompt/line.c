#include "cli/prompt/line.h"

#include "cli/prompt/shown.h"

#include <ctype.h>
#include <string.h>

static size_t past_character(const Line *line, size_t at) {
    const char *const text = line->text.bytes;
    const size_t end = line->text.length;
    if (at < end)
        at += first_glyph(text + at, end - at).length;
    for (Glyph mark; at < end && (mark = first_glyph(text + at, end - at)).width == 0;)
        at += mark.length;
    return at;
}

/* Stray bytes can be told from characters only by reading forwards. */
size_t character_before(const Line *line) {
    size_t at = line->cursor > 0 ? line->cursor - 1 : 0;
    while (at > 0 && (unsigned char)line->text.bytes[at] >= 0x80)
        at--;
    for (size_t next; (next = past_character(line, at)) < line->cursor;)
        at = next;
    return at;
}

size_t character_after(const Line *line) {
    return past_character(line, line->cursor);
}

bool is_word_byte(char byte) {
    return (unsigned char)byte >= 0x80 || isalnum((unsigned char)byte) || byte == '_';
}

static bool is_piece_byte(char byte) {
    return byte != ' ';
}

static size_t run_before(const Line *line, bool belongs(char)) {
    size_t at = line->cursor;
    while (at > 0 && !belongs(line->text.bytes[at - 1]))
        at--;
    while (at > 0 && belongs(line->text.bytes[at - 1]))
        at--;
    return at;
}

size_t word_before(const Line *line) {
    return run_before(line, is_word_byte);
}

size_t piece_before(const Line *line) {
    return run_before(line, is_piece_byte);
}

size_t word_after(const Line *line) {
    size_t at = line->cursor;
    while (at < line->text.length && !is_word_byte(line->text.bytes[at]))
        at++;
    while (at < line->text.length && is_word_byte(line->text.bytes[at]))
        at++;
    return at;
}

void line_replace(Line *line, size_t from, size_t to, const char *bytes, size_t length) {
    Buffer *const text = &line->text;
    if (!buffer_reserve(text, length))
        return;
    memmove(text->bytes + from + length, text->bytes + to, text->length - to);
    memcpy(text->bytes + from, bytes, length);
    text->length = text->length - (to - from) + length;
    line->cursor = from + length;
}
