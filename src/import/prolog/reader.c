#include "import/prolog/reader.h"

#include "import/prolog/quote.h"
#include "import/prolog/token.h"
#include "read/limits.h"

/* What ends a term although it is an operator. */
typedef enum { ENDS_AT_BRACKET, ENDS_AT_COMMA, ENDS_AT_COMMA_OR_BAR } Ending;

typedef struct {
    TableLink link;
    const PrologTerm *term;
} Variable;

static const char *next_place(const PrologReader *reader) {
    return reader->operators ? prolog_skip_layout(reader->at, reader->end)
                             : skip_spaces(reader->at, reader->end);
}

bool prolog_is_quote(const char *at, const char *end) {
    const uint32_t glyph = at < end ? plain_character(at, end).code : 0;
    return glyph == '\'' || glyph == '"';
}

bool prolog_accept(PrologReader *reader, char mark) {
    const char *const at = next_place(reader);
    if (at == reader->end || *at != mark)
        return false;
    reader->at = at + 1;
    return true;
}

void prolog_expect(PrologReader *reader, char mark) {
    if (!prolog_accept(reader, mark))
        scanner_fail(reader->scanner, next_place(reader), "expected '%c'; %s", mark,
                     reader->advice);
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

static PrologTerm *take_term(PrologReader *reader, uint32_t loosest, Ending ending);

FRAMELESS void descend(PrologReader *reader, const char *at) {
    if (++reader->depth > MOST_PROLOG_NESTING)
        scanner_fail(reader->scanner, at, DEEP_NESTING_MESSAGE, MOST_PROLOG_NESTING);
    budget_enter(reader->scanner->arena->budget);
}

static PrologTerm *new_term(const PrologReader *reader, PrologKind kind, Name name) {
    PrologTerm *const term = RAW_ARRAY(reader->scanner->arena, PrologTerm, 1);
    *term = (PrologTerm){kind, .name = name, .spelling = name, .start = name.text,
                         .end = name_end(name)};
    return term;
}

/* `second` may be NULL. */
static PrologTerm *operation(const PrologReader *reader, Name name, const char *start,
                             PrologTerm *first, const PrologTerm *second) {
    PrologTerm *const term = new_term(reader, PROLOG_COMPOUND, name);
    term->count = second ? 2 : 1;
    term->first = first;
    first->next = second;
    term->start = start;
    term->end = reader->at;
    return term;
}

/* From after the opening bracket. */
static PrologTerm *take_parts(PrologReader *reader, PrologTerm *whole, char closing) {
    descend(reader, whole->start);
    const PrologTerm **link = &whole->first;
    do {
        PrologTerm *const part = take_term(reader, PROLOG_LOOSEST,
                                           closing == ']' ? ENDS_AT_COMMA_OR_BAR : ENDS_AT_COMMA);
        *link = part;
        link = &part->next;
        whole->count++;
    } while (prolog_accept(reader, ','));
    if (reader->operators && prolog_accept(reader, '|'))
        whole = operation(reader, (Name){"[|]", 3}, whole->start, whole,
                          take_term(reader, PROLOG_LOOSEST, ENDS_AT_COMMA_OR_BAR));
    if (!prolog_accept(reader, closing))
        scanner_fail(reader->scanner, next_place(reader), "expected ',' or '%c'; %s", closing,
                     reader->advice);
    reader->depth--;
    whole->end = reader->at;
    return whole;
}

static PrologTerm *take_list(PrologReader *reader, const char *open) {
    PrologTerm *const list = new_term(reader, PROLOG_LIST, name_between(open, open));
    if (!prolog_accept(reader, ']'))
        return take_parts(reader, list, ']');
    list->end = reader->at;
    return list;
}

static PrologTerm *take_arguments(PrologReader *reader, PrologTerm *term) {
    term->end = reader->at;
    const bool touches = reader->at < reader->end && *reader->at == '(';
    if ((reader->operators && !touches) || !prolog_accept(reader, '('))
        return term;
    term->kind = PROLOG_COMPOUND;
    return take_parts(reader, term, ')');
}

static PrologTerm *take_lenient(PrologReader *reader) {
    const char *const start = reader->at = next_place(reader);
    if (prolog_accept(reader, '['))
        return take_list(reader, start);
    PrologTerm *const term = new_term(reader, PROLOG_ATOM, name_between(start, start));
    take_name(reader, term);
    return take_arguments(reader, term);
}

static PrologTerm *variable_named(PrologReader *reader, Name name) {
    PrologTerm *const term = new_term(reader, PROLOG_VARIABLE, name);
    const uint64_t hash = hash_bytes(name.text, name.length);
    for (TableLink *link = table_first(&reader->variables, hash); link; link = table_next(link))
        if (same_name(((Variable *)link)->term->name, name)) {
            term->variable = ((Variable *)link)->term->variable;
            return term;
        }
    term->variable = ++reader->variable_count;
    if (!name_is(name, "_")) {
        Variable *const variable = NEW(reader->scanner->arena, Variable);
        variable->term = term;
        table_add(&reader->variables, reader->scanner->arena, &variable->link, hash);
    }
    return term;
}

static PrologTerm *quoted_term(const PrologReader *reader, PrologKind kind, PrologToken token) {
    PrologTerm *const term = new_term(reader, kind, name_between(token.start, token.end));
    term->spelling = name_between(token.start + 1, token.end - 1);
    term->name = prolog_unquoted(reader->scanner->arena, token.start + 1, token.end - 1);
    return term;
}

static PrologOperator operator_of(const PrologReader *reader, PrologToken token,
                                  PrologFixity fixity) {
    return prolog_operator(reader->operators, name_between(token.start, token.end), fixity);
}

/* Otherwise the prefix operator before it is an atom, as in f(-, a) and - = a. */
static bool begins_operand(const PrologReader *reader, PrologToken token) {
    if (token.kind == PROLOG_TOKEN_MARK)
        return strchr("([{", *token.start);
    if (token.kind != PROLOG_TOKEN_NAME)
        return token.kind < PROLOG_TOKEN_MARK;
    return !operator_of(reader, token, PROLOG_INFIX).priority ||
           operator_of(reader, token, PROLOG_PREFIX).priority || *token.end == '(';
}

static PrologTerm *take_named(PrologReader *reader, PrologToken token, uint32_t loosest,
                              Ending ending) {
    const Name name = name_between(token.start, token.end);
    const PrologOperator prefix = operator_of(reader, token, PROLOG_PREFIX);
    if (prefix.priority && *token.end != '(') {
        const PrologToken next = prolog_token(token.end, reader->end);
        if (name_is(name, "-") && next.kind == PROLOG_TOKEN_NUMBER && next.start == token.end) {
            reader->at = next.end;
            return new_term(reader, PROLOG_ATOM, name_between(token.start, next.end));
        }
        if (begins_operand(reader, next)) {
            descend(reader, token.start);
            PrologTerm *const operand =
                take_term(reader, prefix.right < loosest ? prefix.right : loosest, ending);
            return operation(reader, name, token.start, operand, NULL);
        }
    }
    return take_arguments(reader, new_term(reader, PROLOG_ATOM, name));
}

static PrologTerm *take_group(PrologReader *reader, const char *open) {
    const Name braces = {"{}", 2};
    if (*open == '{' && prolog_accept(reader, '}')) {
        PrologTerm *const atom = new_term(reader, PROLOG_ATOM, name_between(open, reader->at));
        atom->name = braces;
        return atom;
    }
    descend(reader, open);
    PrologTerm *const inner = take_term(reader, PROLOG_LOOSEST, ENDS_AT_BRACKET);
    prolog_expect(reader, *open == '{' ? '}' : ')');
    if (*open == '{')
        return operation(reader, braces, open, inner, NULL);
    inner->start = open;
    inner->end = reader->at;
    return inner;
}

static PrologTerm *take_operand(PrologReader *reader, uint32_t loosest, Ending ending) {
    const PrologToken token = prolog_token(reader->at, reader->end);
    if (token.kind == PROLOG_TOKEN_UNCLOSED)
        scanner_fail(reader->scanner, token.start, "this %s is not closed",
                     *token.start == '/' ? "comment" : "quotation");
    if (token.kind > PROLOG_TOKEN_MARK ||
        (token.kind == PROLOG_TOKEN_MARK && !strchr("([{", *token.start)))
        scanner_fail(reader->scanner, token.start, "expected %s", reader->atom_name);
    reader->at = token.end;
    switch (token.kind) {
    case PROLOG_TOKEN_NAME:
        return take_named(reader, token, loosest, ending);
    case PROLOG_TOKEN_NUMBER:
        return new_term(reader, PROLOG_ATOM, name_between(token.start, token.end));
    case PROLOG_TOKEN_VARIABLE:
        return variable_named(reader, name_between(token.start, token.end));
    case PROLOG_TOKEN_QUOTED:
        return take_arguments(reader, quoted_term(reader, PROLOG_ATOM, token));
    case PROLOG_TOKEN_STRING:
        return quoted_term(reader, PROLOG_STRING, token);
    default:
        return *token.start == '[' ? take_list(reader, token.start)
                                   : take_group(reader, token.start);
    }
}

static bool may_be_operator(PrologToken token, Ending ending) {
    if (token.kind != PROLOG_TOKEN_MARK)
        return token.kind == PROLOG_TOKEN_NAME;
    return *token.start == ',' ? ending == ENDS_AT_BRACKET : ending != ENDS_AT_COMMA_OR_BAR;
}

/* As in SWI-Prolog, an argument may have any priority. */
static PrologTerm *take_term(PrologReader *reader, uint32_t loosest, Ending ending) {
    if (!reader->operators)
        return take_lenient(reader);
    const uint32_t depth = reader->depth;
    PrologTerm *term = take_operand(reader, loosest, ending);
    reader->depth = depth;
    for (uint32_t priority = 0;;) {
        const PrologToken token = prolog_token(reader->at, reader->end);
        if (!may_be_operator(token, ending))
            break;
        const PrologOperator infix = operator_of(reader, token, PROLOG_INFIX);
        const PrologOperator found =
            infix.priority ? infix : operator_of(reader, token, PROLOG_POSTFIX);
        if (!found.priority || found.priority > loosest || priority > found.left)
            break;
        reader->at = token.end;
        descend(reader, token.start);
        term = operation(reader, name_between(token.start, token.end), term->start, term,
                         infix.priority ? take_term(reader, infix.right, ending) : NULL);
        priority = found.priority;
    }
    reader->depth = depth;
    return term;
}

const PrologTerm *prolog_take_term(PrologReader *reader) {
    return take_term(reader, PROLOG_LOOSEST, ENDS_AT_BRACKET);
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
