#include "cli/prompt/shown.h"

#include <string.h>

Glyph first_glyph(const char *text, size_t length) {
    Glyph glyph;
    glyph.length = catparse_show_character(text, length, glyph.shown);
    glyph.width = catparse_text_width(glyph.shown, strlen(glyph.shown));
    return glyph;
}

size_t shown_width(const char *text, size_t length) {
    size_t width = 0;
    for (size_t at = 0; at < length;) {
        const Glyph glyph = first_glyph(text + at, length - at);
        width += glyph.width;
        at += glyph.length;
    }
    return width;
}

void add_shown(Buffer *out, const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        const Glyph glyph = first_glyph(text + at, length - at);
        buffer_add_text(out, glyph.shown);
        at += glyph.length;
    }
}
