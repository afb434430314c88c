#include "print/lexicon_file.h"

#include "base/unicode.h"
#include "lexicon/transcript.h"
#include "print/weight.h"
#include "text/glyph.h"

/* A control character stands only in quotes or in a comment, where its escape does as well. A tab
 * could make the file look like a spreadsheet. After a quotation mark it stays as it is, since that
 * mark may be a letter of a word. */
static void put_part(Text *text, Name part) {
    bool is_quoted = false;
    for (const char *at = part.text, *const end = name_end(part); at < end;) {
        const Character character = utf8_decode(at, end);
        const bool is_escaped = at > part.text && at[-1] == '\\';
        is_quoted = *at != '\n' && is_quoted != (*at == '"' && !is_escaped);
        if (*at == '\n')
            text_put(text, at + 1 < end && at[1] == ' ' ? "\n" : "\n ");
        else if (is_space(*at) && !is_quoted)
            text_put_char(text, ' ');
        else if (code_is_control(character.code) && *at != '\t')
            text_format(text, character.code > 0xFF ? "\\u%04X" : "\\x%02X", character.code);
        else
            text_append(text, at, character.length);
        at += character.length;
    }
    /* It was LaTeX's space, which trimming has cut in two. */
    if (part.length > 0 && name_end(part)[-1] == '\\')
        text_put_char(text, ' ');
}

/* A comment in a cell would hide the rest of the line. */
static void put_after(Text *text, Name before, const char *mark) {
    text_put(text, memchr(before.text, '#', before.length) ? "\n  " : " ");
    text_put(text, mark);
}

static void put_statement(Text *text, const Transcribed *statement) {
    size_t last = 0;
    put_part(text, statement->parts[0]);
    while (last + 1 < COUNT_OF(statement->parts) && statement->parts[last + 1].text) {
        put_after(text, statement->parts[last], ": ");
        put_part(text, statement->parts[++last]);
    }
    if (statement->weight > 0) {
        put_after(text, statement->parts[last], "@ ");
        print_weight(text, statement->weight);
    }
    text_put_char(text, '\n');
}

void print_lexicon_file(Text *text, Arena *scratch, const Lexicon *lexicon) {
    const Transcript transcript = lexicon_transcribe(scratch, lexicon);
    if (lexicon->has_left_out)
        text_put(text, "# Some entries or rules of the original are left out.\n");
    for (size_t i = 0; i < transcript.count; i++)
        put_statement(text, &transcript.items[i]);
}
