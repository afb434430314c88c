#include "import/nltk/reader.h"

#include "text/glyph.h"

void ccg_fail(CcgReader *reader, const char *at, const char *format, ...) {
    Text message = {.arena = reader->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&message, format, arguments);
    va_end(arguments);
    reader->fault = text_string(&message);
    reader->fault_at = at;
    longjmp(reader->escape, 1);
}

bool ccg_accept(CcgReader *reader, const char *text) {
    reader->at = skip_spaces(reader->at, reader->end);
    const char *const past = past_text(reader->at, reader->end, text);
    if (past)
        reader->at = past;
    return past != NULL;
}
