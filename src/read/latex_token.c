#include "read/latex_token.h"

#include "read/limits.h"
#include "read/read.h"
#include "read/script.h"
#include "read/spelling.h"
#include "term/operator.h"
#include "text/decode.h"
#include "text/glyph.h"

static const LatexUse *survey(const LatexContext *context) {
    LatexUse *const use = context->use;
    const Source *const source = context->source;
    if (!use->is_surveyed) {
        use->is_surveyed = true;
        use->bare_names = latex_names_among(source->start, source->end);
    }
    return use;
}

/* The token that a command would be, if it is a symbol. */
static Token symbol_of(const LatexCommand *command, Dialect dialect) {
    const char *const nothing = "";
    Token token = {.start = nothing, .end = nothing};
    if (command->role == LATEX_SYMBOL)
        spell_glyph(&token, command->glyph, nothing, dialect);
    return token;
}

static bool is_infix(const Token *token) {
    return token->kind == TOKEN_OPERATOR
               ? term_kind_is_infix(token->operation)
               : token->kind == TOKEN_ARROW ||
                     (token->kind == TOKEN_CONNECTIVE && connectives[token->connective].arity == 2);
}

static bool may_end_operand(const Token *token) {
    switch (token->kind) {
    case TOKEN_NAME:
        return *token->start != '_'; /* a mode */
    case TOKEN_QUOTED:
    case TOKEN_CLOSE:
    case TOKEN_CLOSE_BRACKET:
    case TOKEN_CLOSE_BRACE:
    case TOKEN_CLOSE_ANGLE:
    case TOKEN_OTHER:
        return true;
    case TOKEN_CONNECTIVE:
        return connectives[token->connective].arity == 0;
    default:
        return token_is_operator(token, TERM_GREATER) || token_is_operator(token, TERM_OR) ||
               token_is_operator(token, TERM_COORDINATE);
    }
}

/* The names after a backslash, if that were λ, and what follows them. */
typedef struct {
    uint32_t count;
    bool is_longer; /* the first is more than the command, as pi_1 is */
    bool is_plain;  /* a backslash follows, and begins no command */
    enum { BEFORE_OTHER, BEFORE_DOT, BEFORE_BRACKET, BEFORE_BINDER } ending;
} Variables;

static bool begins_binder(const char *at, const char *end) {
    const char *past;
    const LatexCommand *const command = latex_command_at(at, end, &past);
    const uint32_t glyph = plain_character(at, end).code;
    if (command)
        return command->role == LATEX_LETTER || command->role == LATEX_SPACE ||
               command->glyph == U'λ';
    if (glyph == '\\')
        return at + 1 < end && (is_ascii_name_byte(at[1]) || (unsigned char)at[1] >= 0x80);
    return glyph == U'λ' || glyph == U'∀' || glyph == U'∃';
}

static Variables variables_from(const char *at, const char *command_end, const char *end) {
    Variables variables = {0};
    bool follows_comma = false;
    for (bool is_ascii; at < end && variables.count <= MOST_LOOKAHEAD; variables.count++) {
        Token word = {.start = at};
        if (!spell_word(&word, end, DIALECT_TERMS, &is_ascii))
            break;
        variables.is_longer |= variables.count == 0 && word.end > command_end;
        if (variables.count > 0 && word.kind != TOKEN_NAME) {
            variables.ending =
                token_is_binder(&word) && !follows_comma ? BEFORE_BINDER : BEFORE_OTHER;
            return variables;
        }
        if (variables.count > 0 && (name_is_iota(word.name) || name_has_iota_prefix(word.name)))
            return variables;
        at = skip_blanks(word.end, end);
        follows_comma = at < end && *at == ',';
        at = follows_comma ? skip_blanks(at + 1, end) : at;
    }
    const char *past;
    variables.is_plain = at < end && *at == '\\' && !latex_command_at(at, end, &past);
    if (at < end && !follows_comma)
        variables.ending = plain_character(at, end).code == '.' ? BEFORE_DOT
                           : *at == '['                         ? BEFORE_BRACKET
                           : begins_binder(at, end)             ? BEFORE_BINDER
                                                                : BEFORE_OTHER;
    return variables;
}

/* Whether the backslash is λ, and the name of the command that of a variable. */
static bool binds(const LatexContext *context, const LatexCommand *command, const char *at,
                  const char *past) {
    if (context->use->is_evident || token_is_binder(context->previous) || command->glyph == U'∀' ||
        command->glyph == U'∃')
        return false;
    const Variables variables = variables_from(at + 1, past, context->source->end);
    if (variables.ending == BEFORE_OTHER)
        return false;
    const Token symbol = symbol_of(command, DIALECT_TERMS);
    const bool is_dotted = variables.ending == BEFORE_DOT;
    const bool is_used = latex_commands_have(&survey(context)->bare_names, command);
    if (variables.is_plain && command->glyph != U'λ' && !is_infix(&symbol) &&
        command->glyph != U'¬')
        return true;
    if (variables.is_longer)
        return is_dotted || command->role != LATEX_SPACE;
    if (token_is_binder(&symbol))
        return is_used || (variables.count == 1 && variables.ending != BEFORE_BINDER);
    if (!is_infix(&symbol))
        return is_dotted || is_used;
    if (!may_end_operand(context->previous))
        return true;
    return is_dotted ? is_used || variables.count == 1
                     : is_used && variables.ending == BEFORE_BINDER;
}

static bool begins_type(const char *at, const char *end) {
    const char *past;
    Token token = {.start = at};
    if (at == end || *at == '\\') {
        if (spell_latex_accent(&token, end))
            return true;
        const LatexCommand *const command = latex_command_at(at, end, &past);
        if (!command || command->role != LATEX_SYMBOL)
            return command && past < end && (*past == '{' || *past == '(' || is_digit(*past));
        const Token symbol = symbol_of(command, DIALECT_TYPES);
        return command->glyph == U'⟨' || command->glyph == U'◇' ||
               (symbol.kind == TOKEN_CONNECTIVE && !is_infix(&symbol));
    }
    bool is_ascii;
    if (!spell_word(&token, end, DIALECT_TYPES, &is_ascii))
        spell_symbol(&token, end, DIALECT_TYPES);
    return token.kind == TOKEN_NAME || token.kind == TOKEN_OPEN || token.kind == TOKEN_OPEN_BRACE ||
           *at == '[' || (token.kind == TOKEN_CONNECTIVE && !is_infix(&token));
}

/* Whether the backslash is a connective, and the name of the command that of an atom. */
static bool divides(const LatexContext *context, const LatexCommand *command, const char *past) {
    const char *const end = context->source->end;
    if (!may_end_operand(context->previous))
        return false;
    if (command->role == LATEX_SPACE && past < end && is_digit(*past))
        return !context->use->is_evident;
    const Token symbol = symbol_of(command, DIALECT_TYPES);
    if (command->role != LATEX_SYMBOL || (symbol.kind == TOKEN_CONNECTIVE && !is_infix(&symbol)))
        return true;
    const char *next = past;
    while (next < end && (*next == '_' || is_digit(*next)))
        next++;
    Token word = {.start = past - 1};
    bool is_ascii;
    if (spell_word(&word, end, DIALECT_TYPES, &is_ascii) && word.end > next)
        return true;
    const bool is_no_connective =
        symbol.kind != TOKEN_CONNECTIVE && command->glyph != U'⇒' && !context->use->is_evident;
    if (is_no_connective && next < end && (*next == '(' || *next == '\\'))
        return true;
    const bool has_features = next < end && *next == '(' && command->glyph != U'∖' &&
                              latex_commands_have(&survey(context)->bare_names, command);
    return has_features || !begins_type(skip_blanks(next, end), end);
}

/* Says what a name in a font is. One that could not be typed bare is as good as quoted. */
static void classify(Token *token, const LatexContext *context, LatexRole role) {
    const Name name = token->name;
    const char *const end = name.text + name.length;
    Token word = {.start = name.text};
    bool is_ascii;
    const bool is_word = name.length > 0 && spell_word(&word, end, context->dialect, &is_ascii) &&
                         word.end == end && is_tidy(name.text, name.length);
    if (is_word &&
        (context->dialect == DIALECT_TYPES || (role == LATEX_ROMAN && word.kind != TOKEN_NAME))) {
        word.start = token->start;
        word.end = token->end;
        word.name = is_ascii ? name : plain_name(context->arena, name.text, end);
        *token = word;
    } else {
        const bool is_plain =
            context->dialect == DIALECT_TERMS && constant_is_plain(name.text, name.length);
        token->kind = is_plain ? TOKEN_NAME : TOKEN_QUOTED;
    }
}

/* From the text within the braces on. A long name is printed as several, with breaks between.
 * False if the braces hold a formula, as in \mathit{walk(x)}. */
static bool spell_in_font(Token *token, const LatexContext *context, const LatexCommand *font,
                          const char *at) {
    const char *const end = context->source->end;
    Text text = {.arena = context->arena};
    do {
        const char *past = latex_decode_group(&text, at, end);
        if (!past)
            return false;
        token->end = past;
        at = past_glyphs(past, end, "\\allowbreak");
        at = at && latex_command_at(at, end, &past) == font ? past_glyphs(past, end, "{") : NULL;
    } while (at);
    if (token->end[-2] == ')')
        return false;
    token->name = (Name){text_string(&text), text.length};
    if (font->role >= LATEX_PROSE)
        token->name = trimmed_name(token->name.text, token->name.text + token->name.length);
    classify(token, context, font->role);
    token->typeface = font->typeface;
    return true;
}

/* A name that ends in a brace or a command may go on, as \mathbf{see}_1 and \alpha' do. */
static void spell_rest_of_name(Token *token, const LatexContext *context) {
    const char *const end = context->source->end;
    if (token->kind != TOKEN_NAME || token->end == end)
        return;
    Text name = {.arena = context->arena};
    text_append(&name, token->name.text, token->name.length);
    if (*token->end == '_' && context->dialect == DIALECT_TERMS)
        while (token->end < end && is_ascii_name_byte(*token->end))
            text_put_char(&name, *token->end++);
    token->name = (Name){name.bytes, name.length};
    spell_scripts(token, context->arena, end, context->dialect);
}

/* \pi_1 and the like. */
static bool spell_selector(Token *token, const LatexCommand *command, const char *end) {
    static const char *const subscripts[] = {"_1", "_2", "_{1}", "_{2}"};
    const bool is_pi = strcmp(command->name, "pi") == 0;
    for (size_t i = 0; (is_pi || command->glyph == U'℩') && i < COUNT_OF(subscripts); i++) {
        const char *const past = past_glyphs(token->end, end, subscripts[i]);
        if (past) {
            token->kind = TOKEN_OPERATOR;
            token->operation = (TermKind)((is_pi ? TERM_FIRST : TERM_INL) + i % 2);
            token->end = past;
            return true;
        }
    }
    return false;
}

static void spell_bare_command(Token *token, const LatexContext *context,
                               const LatexCommand *command) {
    const char *const end = context->source->end;
    const bool is_term = context->dialect == DIALECT_TERMS;
    if (is_term && spell_selector(token, command, end))
        return;
    if (command->role == LATEX_LETTER || command->glyph == U'Λ') {
        const char *const name = command->role == LATEX_LETTER ? command->name : "Λ";
        token->kind = TOKEN_NAME;
        token->name = (Name){name, strlen(name)};
        if (!is_term || token->end == end || !spell_coordination(token, end))
            spell_rest_of_name(token, context);
        return;
    }
    const char *const closing = command->glyph == U'⟨' && !is_term
                                    ? past_glyphs(skip_spaces(token->end, end), end, "\\rangle")
                                    : NULL;
    if (!is_term && past_glyphs(token->end, end, " _"))
        token->end++; /* the space only ends the command, before a mode or an index */
    spell_glyph(token, command->glyph, end, context->dialect);
    if (closing)
        *token = (Token){TOKEN_CONNECTIVE, TYPE_BRACKET, .start = token->start, .end = closing};
}

static LatexFind spell_command(Token *token, const LatexContext *context,
                               const LatexCommand *command, const char *past) {
    const char *const end = context->source->end;
    if (command->role >= LATEX_FONT) {
        const bool has_group = command->role != LATEX_OWN_FONT && past < end && *past == '{';
        if (has_group ? context->dialect == DIALECT_TYPES && may_end_operand(context->previous)
                      : !context->use->is_evident || command->role != LATEX_OWN_FONT ||
                            context->dialect == DIALECT_TYPES)
            return FOUND_NOTHING;
        if (past_glyphs(past, end, "{\\v{}}") || past_glyphs(past, end, "{\\^{}}")) {
            context->use->is_evident = true;
            return FOUND_NOTHING;
        }
        if (!has_group || !spell_in_font(token, context, command, past + 1)) {
            context->use->is_evident = true;
            token->end = past;
            return FOUND_SPACE;
        }
        spell_rest_of_name(token, context);
    } else if (context->dialect == DIALECT_TERMS ? binds(context, command, token->start, past)
                                                 : divides(context, command, past)) {
        return FOUND_NOTHING;
    } else if (command->role == LATEX_SPACE) {
        token->end = past_digits(past, end);
        return FOUND_SPACE;
    } else {
        token->end = past;
        spell_bare_command(token, context, command);
    }
    context->use->is_evident |= token->kind != TOKEN_OPERATOR ||
                                (term_operators[token->operation].level != LEVEL_RELATION &&
                                 term_operators[token->operation].level != LEVEL_SUM);
    return FOUND_TOKEN;
}

/* Of parentheses, as far as the first that closes. */
static bool holds_only_names(const char *at, const char *end) {
    while (at < end && (is_ascii_name_byte(*at) || *at == '(' || *at == ','))
        at = *at == ',' ? skip_blanks(at + 1, end) : at + 1;
    return at < end && *at == ')';
}

/* Whether \! is two connectives, as in N\!S, and no thin space. */
static bool divides_by_bang(const LatexContext *context, const char *past) {
    const char *const end = context->source->end, *const next = skip_blanks(past, end);
    if (context->dialect != DIALECT_TYPES || context->use->is_evident ||
        !may_end_operand(context->previous) || !begins_type(next, end) || *next == '{')
        return false;
    return context->previous->kind != TOKEN_NAME || *next != '(' || !holds_only_names(next, end);
}

/* A backslash and one mark. */
static LatexFind spell_escaped_mark(Token *token, const LatexContext *context) {
    const char *const end = context->source->end, *const next = token->start + 1;
    if (next == end)
        return FOUND_NOTHING;
    token->end = next + 1;
    if (*next == '{' || *next == '}' || *next == '&') {
        spell_glyph(token, (uint32_t)*next, end, context->dialect);
        return FOUND_TOKEN;
    }
    if (*next == '!' && divides_by_bang(context, token->end))
        return FOUND_NOTHING;
    if (*next == ',' || *next == ';' || *next == ':' || *next == '!')
        return FOUND_SPACE;
    if (*next == '\\' && context->use->is_evident && context->dialect == DIALECT_TERMS)
        return FOUND_SPACE;
    if (*next != ' ')
        return FOUND_NOTHING;
    if (context->dialect == DIALECT_TYPES)
        return may_end_operand(context->previous) ? FOUND_NOTHING : FOUND_SPACE;
    const bool binds_with_space = !context->use->is_evident &&
                                  !token_is_binder(context->previous) &&
                                  variables_from(skip_blanks(next, end), end, end).count > 0;
    return binds_with_space ? FOUND_NOTHING : FOUND_SPACE;
}

/* {\bf walk}, and symbols in braces. */
static LatexFind spell_group(Token *token, const LatexContext *context) {
    const char *const end = context->source->end;
    const char *past = NULL;
    const LatexCommand *const command =
        *token->start == '{' ? latex_command_at(token->start + 1, end, &past) : NULL;
    if (context->use->is_evident && context->dialect == DIALECT_TERMS &&
        past_glyphs(token->start, end, "{}") && !past_glyphs(token->start, end, "{}^")) {
        token->end = past_glyphs(token->start, end, "{}");
        return FOUND_SPACE;
    }
    if (command && command->role == LATEX_OWN_FONT) {
        context->use->is_evident = true;
        if (!spell_in_font(token, context, command, past))
            return FOUND_NOTHING;
        spell_rest_of_name(token, context);
        return FOUND_TOKEN;
    }
    if (command && command->role == LATEX_SYMBOL && context->dialect == DIALECT_TERMS &&
        past < end && *past == '}') {
        token->end = past + 1;
        spell_glyph(token, command->glyph, end, context->dialect);
        return FOUND_TOKEN;
    }
    for (TypeKind kind = TYPE_ATOM; context->dialect == DIALECT_TYPES && kind < TYPE_KINDS;
         kind++) {
        const Spelling *const spelling = &connectives[kind].spelling;
        if (*(*spelling)[NOTATION_LATEX] == *token->start &&
            (past = past_glyphs(token->start, end, (*spelling)[NOTATION_LATEX])) &&
            !past_text(token->start, end, "{ˇ") /* which looks like {!} */) {
            token->end = past;
            spell_connective_of_kind(token, kind, end);
            return FOUND_TOKEN;
        }
    }
    return FOUND_NOTHING;
}

static bool has_closer(const char *at, const char *end, const char *closer) {
    for (; at < end; at++)
        if (*at == *closer && past_glyphs(at, end, closer))
            return true;
    return false;
}

/* What opens or closes mathematics, round the whole source. */
static bool spell_delimiter(Token *token, const LatexContext *context) {
    static const char *const pairs[][2] = {
        {"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}};
    const char *const end = context->source->end;
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const char *const past_opener = context->previous->kind == TOKEN_END
                                            ? past_glyphs(token->start, end, pairs[i][0])
                                            : NULL;
        const char *const past_closer = past_glyphs(token->start, end, pairs[i][1]);
        if (past_opener && !context->use->closer && has_closer(past_opener, end, pairs[i][1])) {
            context->use->closer = pairs[i][1];
            context->use->is_evident = true;
            token->end = past_opener;
            return true;
        }
        if (past_closer && context->use->closer == pairs[i][1] &&
            skip_blanks(past_closer, end) == end) {
            token->end = past_closer;
            return true;
        }
    }
    return false;
}

/* In LaTeX ~ is a space, but one who types \lambda may well mean negation by it. */
static bool is_tie(const Token *token, const LatexContext *context) {
    const Token *const previous = context->previous;
    const char *const next = token->start + 1, *const end = context->source->end;
    if (!context->use->is_evident ||
        (next < end && *next == '=' && !context->use->has_ties && !past_glyphs(next, end, "=~")))
        return false;
    return context->use->has_ties || next == end || *next == '.' ||
           (previous->end == token->start &&
            (may_end_operand(previous) || *previous->start == '\\' || *next == '\\' ||
             *next == '{'));
}

LatexFind spell_latex(Token *token, const LatexContext *context) {
    const char first = *token->start, *const end = context->source->end;
    if (first == '~') {
        token->end = token->start + 1;
        const bool is_space = is_tie(token, context);
        context->use->has_ties |= is_space;
        return is_space ? FOUND_SPACE : FOUND_NOTHING;
    }
    if (first == '$')
        return spell_delimiter(token, context) ? FOUND_SPACE : FOUND_NOTHING;
    if (context->dialect == DIALECT_TYPES && !may_end_operand(context->previous) &&
        spell_latex_accent(token, end))
        return FOUND_TOKEN;
    if (first != '\\')
        return spell_group(token, context);
    const char *past;
    const LatexCommand *const command = latex_command_at(token->start, end, &past);
    if (past > token->start + 1)
        return command ? spell_command(token, context, command, past) : FOUND_NOTHING;
    return spell_delimiter(token, context) ? FOUND_SPACE : spell_escaped_mark(token, context);
}
