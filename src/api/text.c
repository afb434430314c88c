/* What a front end needs to know of a text, with no grammar. */
#include "catparse.h"

#include "base/unicode.h"
#include "read/read.h"

_Static_assert(CATPARSE_SHOWN_SIZE >= SHOWN_CHARACTER_SIZE, "a shown character fits");

size_t catparse_text_width(const char *text, size_t length) {
    return string_width(text, length);
}

size_t catparse_show_character(const char *text, size_t length, char shown[CATPARSE_SHOWN_SIZE]) {
    return show_character(text, text + length, shown);
}

bool catparse_is_sequent(const char *text) {
    return looks_like_sequent(&(Source){.origin = text, text, text + strlen(text)});
}
