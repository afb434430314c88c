#include "import/prolog_term.h"

#include "import/prolog.h"
#include "read/limits.h"

bool prolog_is_quote(const char *at, const char *end) {
    const uint32_t glyph = at < end ? plain_character(at, end).code : 0;
    return glyph == '\'' || glyph == '"';
}

bool prolog_accept(PrologReader *reader, char mark) {
    const char *const at = skip_spaces(reader->at, reader->end);
    if (at == reader->end || *at != mark)
        return false;
    reader->at = at + 1;
    return true;
}

void prolog_expect(PrologReader *reader, char mark) {
    if (!prolog_accept(reader, mark))
        scanner_fail(reader->scanner, skip_spaces(reader->at, reader->end), "expected '%c'; %s",
                     mark, reader->advice);
}

static bool ends_element(const char *at, const char *end) {
    at = skip_spaces(at, end);
    return at == end || strchr(",])", *at);
}

/* Where Prolog's reading fails, the closing quote is the one before a delimiter, so that a paper's
 * curly quotes and a lone apostrophe will do. */
static Name pass_quoted(PrologReader *reader) {
    const char *const open = reader->at, *const end = reader->end;
    const char *const start = next_character(open, end);
    const char *closing = prolog_closing_quote(open, end);
    if (closing && ends_element(closing + 1, end)) {
        reader->at = closing + 1;
        return name_between(start, closing);
    }
    for (closing = start; closing < end; closing = reader->at) {
        reader->at = next_character(closing, end);
        if (prolog_is_quote(closing, end) && ends_element(reader->at, end))
            return name_between(start, closing);
    }
    scanner_fail(reader->scanner, open, "this quotation is not closed");
}

static bool ends_atom(char byte) {
    return byte == ',' || byte == '(' || byte == ')' || byte == '[' || byte == ']' ||
           is_space(byte);
}

static void take_name(PrologReader *reader, PrologTerm *term) {
    if (prolog_is_quote(reader->at, reader->end)) {
        const Name quoted = term->spelling = pass_quoted(reader);
        term->name =
            prolog_unquoted(reader->scanner->arena, quoted.text, quoted.text + quoted.length);
    } else {
        const char *at = reader->at;
        while (at < reader->end && !ends_atom(*at))
            at++;
        term->name = term->spelling = name_between(reader->at, at);
        reader->at = at;
    }
    if (term->spelling.length == 0)
        scanner_fail(reader->scanner, term->spelling.text, "expected %s", reader->atom_name);
}

static PrologTerm *take_term(PrologReader *reader);

/* From after the opening bracket. */
static void take_parts(PrologReader *reader, PrologTerm *whole, char closing) {
    if (++reader->depth > MOST_PROLOG_NESTING)
        scanner_fail(reader->scanner, whole->start, DEEP_NESTING_MESSAGE, MOST_PROLOG_NESTING);
    budget_enter(reader->scanner->arena->budget);
    const PrologTerm **link = &whole->first;
    do {
        PrologTerm *const part = take_term(reader);
        *link = part;
        link = &part->next;
        whole->count++;
    } while (prolog_accept(reader, ','));
    if (!prolog_accept(reader, closing))
        scanner_fail(reader->scanner, skip_spaces(reader->at, reader->end),
                     "expected ',' or '%c'; %s", closing, reader->advice);
    reader->depth--;
}

static PrologTerm *take_term(PrologReader *reader) {
    PrologTerm *const term = RAW_ARRAY(reader->scanner->arena, PrologTerm, 1);
    reader->at = skip_spaces(reader->at, reader->end);
    *term = (PrologTerm){PROLOG_ATOM, .start = reader->at};
    if (prolog_accept(reader, '[')) {
        term->kind = PROLOG_LIST;
        term->name = term->spelling = name_between(term->start, term->start);
        if (!prolog_accept(reader, ']'))
            take_parts(reader, term, ']');
    } else {
        take_name(reader, term);
        if (prolog_accept(reader, '(')) {
            term->kind = PROLOG_COMPOUND;
            take_parts(reader, term, ')');
        }
    }
    term->end = reader->at;
    return term;
}

const PrologTerm *prolog_take_term(PrologReader *reader) {
    return take_term(reader);
}

Source prolog_pass_argument(PrologReader *reader) {
    const char *const end = reader->end;
    const char *const start = reader->at = skip_spaces(reader->at, end);
    for (size_t depth = 0; reader->at < end;) {
        if (prolog_is_quote(reader->at, end) &&
            (reader->at == start || strchr("(, ", reader->at[-1]))) {
            pass_quoted(reader);
            continue;
        }
        if (depth == 0 && (*reader->at == ',' || *reader->at == ')'))
            break;
        depth += *reader->at == '(';
        depth -= *reader->at == ')';
        reader->at = next_character(reader->at, end);
    }
    return source_between(&reader->scanner->source, start, trim_spaces(start, reader->at));
}
