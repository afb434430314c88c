#include "read/spelling.h"

#include "base/bits.h"
#include "read/latex.h"
#include "read/limits.h"
#include "read/read.h"
#include "term/operator.h"
#include "text/decode.h"
#include "text/glyph.h"

typedef struct {
    uint8_t kind, operation;
} Lexeme;

#define OPERATOR(name)                                                                             \
    { TOKEN_OPERATOR, TERM_##name }
#define MARK(name)                                                                                 \
    { TOKEN_##name, 0 }

/* By plain glyph, in types and in terms. The connectives have their own table. */
static const Lexeme ascii_symbols[0x80][2] = {
    ['('] = {MARK(OPEN), MARK(OPEN)},
    [')'] = {MARK(CLOSE), MARK(CLOSE)},
    ['['] = {MARK(OPEN_BRACKET), MARK(OPEN_BRACKET)},
    [']'] = {MARK(CLOSE_BRACKET), MARK(CLOSE_BRACKET)},
    ['{'] = {MARK(OPEN_BRACE), MARK(OPEN_BRACE)},
    ['}'] = {MARK(CLOSE_BRACE), MARK(CLOSE_BRACE)},
    ['<'] = {MARK(OTHER), OPERATOR(LESS)},
    ['>'] = {MARK(OTHER), OPERATOR(GREATER)},
    ['+'] = {MARK(OTHER), OPERATOR(PLUS)},
    ['-'] = {MARK(OTHER), OPERATOR(MINUS)},
    [','] = {MARK(COMMA), MARK(COMMA)},
    ['.'] = {MARK(DOT), MARK(DOT)},
    [':'] = {MARK(COLON), MARK(COLON)},
    [';'] = {MARK(SEMICOLON), MARK(SEMICOLON)},
    ['"'] = {MARK(QUOTED), MARK(QUOTED)},
    ['='] = {MARK(EQUALS), OPERATOR(EQUALS)},
    ['\\'] = {MARK(OTHER), OPERATOR(LAMBDA)},
    ['&'] = {MARK(OTHER), OPERATOR(AND)},
    ['|'] = {MARK(OTHER), OPERATOR(OR)},
    ['~'] = {MARK(OTHER), OPERATOR(NOT)},
    ['^'] = {MARK(OTHER), OPERATOR(INTENSION)},
    ['!'] = {MARK(OTHER), OPERATOR(EXTENSION)},
};

/* The commonest symbols, which are spared the table of operators; then those that it lacks. */
enum { COMMONEST_SYMBOLS = 6 };
static const struct {
    uint32_t glyph;
    Lexeme lexemes[2];
} other_symbols[] = {
    {U'λ', {MARK(OTHER), OPERATOR(LAMBDA)}},   {U'∀', {MARK(OTHER), OPERATOR(FORALL)}},
    {U'∃', {MARK(OTHER), OPERATOR(EXISTS)}},   {U'∧', {MARK(OTHER), OPERATOR(AND)}},
    {U'∨', {MARK(OTHER), OPERATOR(OR)}},       {U'→', {MARK(ARROW), OPERATOR(IMPLIES)}},
    {U'⇒', {MARK(ARROW), OPERATOR(IMPLIES)}},  {U'⊃', {MARK(OTHER), OPERATOR(IMPLIES)}},
    {U'⇔', {MARK(OTHER), OPERATOR(IFF)}},      {U'⟷', {MARK(OTHER), OPERATOR(IFF)}},
    {U'⟺', {MARK(OTHER), OPERATOR(IFF)}},      {U'≡', {MARK(OTHER), OPERATOR(IFF)}},
    {U'⋀', {MARK(OTHER), OPERATOR(FORALL)}},   {U'⋁', {MARK(OTHER), OPERATOR(EXISTS)}},
    {U'∄', {MARK(OTHER), OPERATOR(EXISTS)}},   {U'⬜', {MARK(OTHER), OPERATOR(NECESSARILY)}},
    {U'⬦', {MARK(OTHER), OPERATOR(POSSIBLY)}}, {U'◊', {MARK(OTHER), OPERATOR(POSSIBLY)}},
    {U'⋄', {MARK(OTHER), OPERATOR(POSSIBLY)}}, {U'♢', {MARK(OTHER), OPERATOR(POSSIBLY)}},
    {U'⩽', {MARK(OTHER), OPERATOR(AT_MOST)}},  {U'⩾', {MARK(OTHER), OPERATOR(AT_LEAST)}},
    {U'℩', {MARK(OTHER), OPERATOR(IOTA)}},
};

typedef struct {
    char glyphs[sizeof "\\mbox{\\v{}}"];
    Lexeme lexeme;
} Compound;

/* Each comes before any that it begins with. */
static const Compound type_compounds[] = {
    {"=>", MARK(ARROW)}, {"==>", MARK(ARROW)}, {"->", MARK(ARROW)},
    {"|-", MARK(ARROW)}, {"-->", MARK(ARROW)}, {"", MARK(OTHER)},
};
static const Compound term_compounds[] = {
    {"->", OPERATOR(IMPLIES)},
    {"-->", OPERATOR(IMPLIES)},
    {"=>", OPERATOR(IMPLIES)},
    {"==>", OPERATOR(IMPLIES)},
    {"==", OPERATOR(EQUALS)},
    {"=/=", OPERATOR(UNEQUAL)},
    {"!=", OPERATOR(UNEQUAL)},
    {"/=", OPERATOR(UNEQUAL)},
    {"~=", OPERATOR(UNEQUAL)},
    {"<->", OPERATOR(IFF)},
    {"<=>", OPERATOR(IFF)},
    {"<=", OPERATOR(AT_MOST)},
    {"<>", OPERATOR(POSSIBLY)},
    {"[]", OPERATOR(NECESSARILY)},
    {"&&", OPERATOR(AND)},
    {"/\\", OPERATOR(AND)},
    {"\\/", OPERATOR(OR)},
    {"{}^{\\wedge}", OPERATOR(INTENSION)},
    {"{}^\\wedge", OPERATOR(INTENSION)},
    {"^{\\wedge}", OPERATOR(INTENSION)},
    {"^\\wedge", OPERATOR(INTENSION)},
    {"{}^{\\vee}", OPERATOR(EXTENSION)},
    {"{}^\\vee", OPERATOR(EXTENSION)},
    {"^{\\vee}", OPERATOR(EXTENSION)},
    {"^\\vee", OPERATOR(EXTENSION)},
    {"\\mbox{\\^{}}", OPERATOR(INTENSION)},
    {"\\mbox{\\v{}}", OPERATOR(EXTENSION)},
    {"\\hat{}", OPERATOR(INTENSION)},
    {"\\hat{\\ }", OPERATOR(INTENSION)},
    {"\\^{}", OPERATOR(INTENSION)},
    {"\\check{}", OPERATOR(EXTENSION)},
    {"\\check{\\ }", OPERATOR(EXTENSION)},
    {"\\v{}", OPERATOR(EXTENSION)},
    {"\\not=", OPERATOR(UNEQUAL)},
    {"\\not\\in ", OPERATOR(NOT_MEMBER)},
    {"", MARK(OTHER)},
};

typedef struct {
    char text[sizeof "forall"];
    Lexeme lexeme;
} Keyword;

static const Keyword term_keywords[] = {
    {"forall", OPERATOR(FORALL)}, {"all", OPERATOR(FORALL)}, {"exists", OPERATOR(EXISTS)},
    {"fst", OPERATOR(FIRST)},     {"snd", OPERATOR(SECOND)}, {"inl", OPERATOR(INL)},
    {"inr", OPERATOR(INR)},       {"case", OPERATOR(CASE)},  {"of", MARK(OF)},
};

static void set_lexeme(Token *token, Lexeme lexeme) {
    token->kind = (TokenKind)lexeme.kind;
    token->operation = (TermKind)lexeme.operation;
}

/* As in ↑2, ↑_2, ↑_{2} and ↑₂; with no digits it is 1. Returns where it ends. */
static const char *spell_index(Token *token, const char *at, const char *end) {
    const bool is_braced = end - at >= 3 && at[0] == '_' && at[1] == '{' && is_digit(at[2]);
    if (is_braced || (end - at >= 2 && at[0] == '_' && is_digit(at[1])))
        at += 1 + is_braced;
    const char *const start = at;
    uint32_t index = 0;
    while (at < end) {
        const Character character = utf8_decode(at, end);
        const uint32_t digit = character.code - (character.code >= U'₀' ? U'₀' : '0');
        if (digit > 9)
            break;
        index = index > LARGEST_SORT ? index : 10 * index + digit;
        at += character.length;
    }
    token->index = at == start ? 1 : index;
    return at + (is_braced && at < end && *at == '}');
}

/* Where the keyword ends, if the word begins with it; else NULL. */
static const char *past_keyword(Name word, const char *keyword) {
    const char *at = word.text;
    for (; *keyword; keyword++, at++)
        if (at == name_end(word) || *at != *keyword)
            return NULL;
    return at;
}

/* Most names are variables of one letter, which no keyword is. */
static void find_term_keyword(Token *token) {
    if (token->name.length == 1 || token->name.length >= sizeof term_keywords->text)
        return;
    for (size_t i = 0; i < COUNT_OF(term_keywords); i++)
        if (term_keywords[i].text[0] == *token->start &&
            past_keyword(token->name, term_keywords[i].text) == token->end)
            set_lexeme(token, term_keywords[i].lexeme);
}

static void set_connective(Token *token, TypeKind kind) {
    token->kind = TOKEN_CONNECTIVE;
    token->connective = kind;
}

static const char *past_any_index(Token *token, TypeKind kind, const char *at, const char *end) {
    return connectives[kind].index == INDEX_NONE ? at : spell_index(token, at, end);
}

/* An injection with an exponent of −1 is a projection. */
static TypeKind with_any_inverse(Token *token, TypeKind kind, const char *end) {
    static const char *const inverses[] = {"-1", "^-1", "^{-1}"};
    for (size_t i = 0; (KIND(kind) & INJECTIONS) && i < COUNT_OF(inverses); i++) {
        const char *const past = past_glyphs(token->end, end, inverses[i]);
        if (past) {
            token->end = past;
            return kind == TYPE_RIGHT_INJECTION ? TYPE_RIGHT_PROJECTION : TYPE_LEFT_PROJECTION;
        }
    }
    return kind;
}

void spell_connective_of_kind(Token *token, TypeKind kind, const char *end) {
    kind = with_any_inverse(token, kind, end);
    set_connective(token, kind);
    token->end = past_any_index(token, kind, token->end, end);
}

/* Of two connectives that are spelt alike, the token is the first. */
bool spell_keyword_among(Token *token, KindSet kinds) {
    const char *const end = name_end(token->name);
    for (; kinds; kinds &= kinds - 1) {
        const TypeKind kind = (TypeKind)lowest_bit(kinds);
        const char *const past =
            past_keyword(token->name, connectives[kind].spelling[NOTATION_ASCII]);
        if (past && past_any_index(token, kind, past, end) == end) {
            set_connective(token, kind);
            return true;
        }
    }
    return false;
}

static void find_type_keyword(Token *token) {
    const KindSet reserved = (KIND(TYPE_KINDS) - 1) & ~WITH_UNRESERVED_KEYWORD;
    /* Only a unit is spelt with a capital, which spares most atoms the table. */
    spell_keyword_among(token, *token->start >= 'a' ? reserved : UNITS);
}

bool spell_latex_accent(Token *token, const char *end) {
    for (const Compound *compound = term_compounds; *compound->glyphs; compound++) {
        const TermKind kind = (TermKind)compound->lexeme.operation;
        const char *const past = kind == TERM_INTENSION || kind == TERM_EXTENSION
                                     ? past_glyphs(token->start, end, compound->glyphs)
                                     : NULL;
        if (past) {
            token->end = past;
            spell_connective_of_kind(token, kind == TERM_INTENSION ? TYPE_BRIDGE : TYPE_SPLIT, end);
            return true;
        }
    }
    return false;
}

static bool is_greek(uint32_t code) {
    return (code >= U'Ά' && code <= U'ώ') || (code >= U'ἀ' && code <= U'ῼ');
}

/* In a term, λ begins a binder except within a Greek word, and a name may have hyphens. */
static bool continues_word(const char *start, const char *at, const char *end, Dialect dialect) {
    const Character character = plain_character(at, end);
    const char *const next = at + character.length;
    if (character.code == '\'')
        return at > start;
    if (dialect == DIALECT_TERMS && character.code == '-')
        return at > start && next < end && is_ascii_name_byte(*next);
    if (dialect == DIALECT_TERMS && character.code == U'λ')
        return at > start && is_greek(utf8_decode(utf8_previous(start, at), end).code);
    return character.code >= 0x80 && is_letter(character.code);
}

static bool ends_any_word(char byte) {
    return (unsigned char)byte < 0x80 && byte != '\'' && byte != '-';
}

bool spell_coordination(Token *token, const char *end) {
    const bool has_n = *token->end == '+';
    if (!has_n && *token->end != '^')
        return false;
    const char *const past = past_glyphs(token->end, end, has_n ? "+" : "^{n+}");
    if (!past ||
        !(name_is(token->name, has_n ? "Φn" : "Φ") || name_is(token->name, has_n ? "Phin" : "Phi")))
        return false;
    set_lexeme(token, (Lexeme)OPERATOR(COORDINATE));
    token->end = past;
    return true;
}

bool spell_word(Token *token, const char *end, Dialect dialect, bool *is_ascii) {
    const char *at = token->start;
    *is_ascii = true;
    for (;;) {
        while (at < end && is_ascii_name_byte(*at))
            at++;
        if (at == end || ends_any_word(*at) || !continues_word(token->start, at, end, dialect))
            break;
        *is_ascii &= (unsigned char)*at < 0x80;
        at += utf8_decode(at, end).length;
    }
    if (at == token->start)
        return false;
    token->kind = TOKEN_NAME;
    token->end = at;
    token->name = (Name){token->start, (size_t)(at - token->start)};
    if (dialect == DIALECT_TYPES)
        find_type_keyword(token);
    else if (at == end || !spell_coordination(token, end))
        find_term_keyword(token);
    return true;
}

static bool spell_compound(Token *token, uint32_t first, const char *end, Dialect dialect) {
    for (const Compound *compound = dialect == DIALECT_TYPES ? type_compounds : term_compounds;
         *compound->glyphs; compound++) {
        if ((uint32_t)compound->glyphs[0] != first)
            continue;
        const char *const past = past_glyphs(token->start, end, compound->glyphs);
        if (past) {
            set_lexeme(token, compound->lexeme);
            token->end = past;
            return true;
        }
    }
    return false;
}

static void spell_run_of_glyphs(Token *token, const char *end) {
    for (TypeKind kind = TYPE_ATOM; kind < TYPE_KINDS; kind++) {
        for (size_t i = 0; i < MOST_OTHER_SPELLINGS && connectives[kind].typed[i]; i++) {
            const char *const past = past_glyphs(token->start, end, connectives[kind].typed[i]);
            if (past) {
                token->end = past;
                spell_connective_of_kind(token, kind, end);
                return;
            }
        }
    }
}

/* The token is one plain glyph so far. */
static bool spell_connective(Token *token, uint32_t glyph, const char *end) {
    const Notation notation = glyph < 0x80 ? NOTATION_ASCII : NOTATION_UNICODE;
    char bytes[UTF8_LONGEST + 1] = {(char)glyph};
    if (notation == NOTATION_UNICODE)
        utf8_encode(bytes, glyph);
    for (TypeKind kind = TYPE_ATOM; *bytes && !is_keyword(bytes) && kind < TYPE_KINDS; kind++) {
        const char *const spelling = connectives[kind].spelling[notation];
        if (*spelling == *bytes && (notation == NOTATION_ASCII || strcmp(spelling, bytes) == 0)) {
            spell_connective_of_kind(token, kind, end);
            return true;
        }
    }
    return false;
}

/* The operator whose Unicode spelling is this one glyph. */
static Lexeme operator_of(uint32_t glyph) {
    for (size_t kind = TERM_LAMBDA; kind < TERM_KINDS; kind++) {
        const char *const spelling = term_operators[kind].spelling[NOTATION_UNICODE];
        const char *const start = spelling + (*spelling == ' ');
        if (*start && utf8_decode(start, start + strlen(start)).code == glyph)
            return (Lexeme){TOKEN_OPERATOR, (uint8_t)kind};
    }
    return (Lexeme)MARK(OTHER);
}

static Lexeme lexeme_of(uint32_t glyph, Dialect dialect) {
    if (glyph < 0x80)
        return ascii_symbols[glyph][dialect];
    for (size_t i = 0; i < COUNT_OF(other_symbols); i++)
        if (other_symbols[i].glyph == glyph)
            return other_symbols[i].lexemes[dialect];
    return dialect == DIALECT_TERMS ? operator_of(glyph) : (Lexeme)MARK(OTHER);
}

/* Terms tell ⊕ from +, and ⟨ from <, which look alike in types. */
static Lexeme term_lexeme_of(uint32_t code, uint32_t plain) {
    if (code == U'⊕')
        return operator_of(code);
    if (code != plain && (plain == '<' || plain == '>') && code < U'！')
        return plain == '<' ? (Lexeme)MARK(OPEN_ANGLE) : (Lexeme)MARK(CLOSE_ANGLE);
    return lexeme_of(plain, DIALECT_TERMS);
}

/* Symbols that are names in a term. */
static void find_constant_symbol(Token *token) {
    static const char *const constants[] = {"⊤", "⊥", "∅", "∂"};
    for (size_t i = 0; i < COUNT_OF(constants); i++) {
        const Name name = {constants[i], strlen(constants[i])};
        if (utf8_decode(name.text, name.text + name.length).code == token->glyph) {
            token->kind = TOKEN_QUOTED;
            token->name = name;
        }
    }
}

void spell_glyph(Token *token, uint32_t code, const char *end, Dialect dialect) {
    token->glyph = plain_glyph(code);
    if (dialect == DIALECT_TERMS) {
        set_lexeme(token, term_lexeme_of(code, token->glyph));
        if (token->kind == TOKEN_OTHER)
            find_constant_symbol(token);
    } else if (code == U'ˇ') { /* only terms may have ! for it */
        spell_connective_of_kind(token, TYPE_SPLIT, end);
    } else if (!spell_connective(token, token->glyph, end)) {
        set_lexeme(token, lexeme_of(token->glyph, dialect));
    }
}

/* Most tokens are marks that begin nothing longer, and are spared the tables. */
static bool stands_alone(uint32_t glyph) {
    return glyph == '(' || glyph == ')' || glyph == ',' || glyph == '.';
}

void spell_symbol(Token *token, const char *end, Dialect dialect) {
    const Character first = utf8_decode(token->start, end);
    token->end = token->start + first.length;
    token->glyph = plain_glyph(first.code);
    if (stands_alone(token->glyph)) {
        set_lexeme(token, ascii_symbols[token->glyph][dialect]);
    } else if (token->glyph >= 0x80 || !spell_compound(token, token->glyph, end, dialect)) {
        spell_glyph(token, first.code, end, dialect);
        if (dialect == DIALECT_TYPES && token->kind != TOKEN_CONNECTIVE)
            spell_run_of_glyphs(token, end);
    }
}

static bool surely_ends_token(const char *at, const char *end) {
    return at == end || *at == ' ' || *at == '(' || *at == ')' || *at == '.' || *at == ',';
}

static bool set_symbol(Token *token, uint32_t glyph, Lexeme lexeme, const char *end) {
    set_lexeme(token, lexeme);
    token->glyph = glyph;
    token->end = end;
    return true;
}

static bool spell_common_name(Token *token, const char *end) {
    const char *at = token->start + 1;
    while (at < end && is_ascii_name_byte(*at))
        at++;
    if (!surely_ends_token(at, end))
        return false;
    token->kind = TOKEN_NAME;
    token->end = at;
    token->name = (Name){token->start, (size_t)(at - token->start)};
    find_term_keyword(token);
    return true;
}

bool spell_commonest(Token *token, const char *end) {
    const char *const at = token->start;
    const uint32_t first = (unsigned char)*at;
    if (is_ascii_letter(*at))
        return spell_common_name(token, end);
    if (first >= 0x80) {
        const Character character = utf8_decode(at, end);
        for (size_t i = 0; i < COMMONEST_SYMBOLS; i++)
            if (other_symbols[i].glyph == character.code)
                return set_symbol(token, character.code, other_symbols[i].lexemes[DIALECT_TERMS],
                                  at + character.length);
        return false;
    }
    const bool is_whole =
        stands_alone(first) ||
        (end - at > 2 && (first == '\\' ? is_ascii_letter(at[1]) && surely_ends_token(at + 2, end)
                                        : (first == '&' || first == '=') && at[1] == ' '));
    return is_whole && set_symbol(token, first, ascii_symbols[first][DIALECT_TERMS], at + 1);
}

static const char *past_iota(Name name) {
    if (name.length == 0 || (unsigned char)*name.text < 0x80)
        return NULL;
    const Character first = utf8_decode(name.text, name.text + name.length);
    const bool is_iota = first.code == U'ι' || first.code == U'℩' || first.code == U'ɩ';
    return is_iota ? name.text + first.length : NULL;
}

bool name_is_iota(Name name) {
    return name_is(name, "iota") || past_iota(name) == name.text + name.length;
}

bool name_has_iota_prefix(Name name) {
    const char *const end = name.text + name.length, *const rest = past_iota(name);
    if (!rest || rest == end)
        return false;
    const uint32_t second = utf8_decode(rest, end).code;
    return second < 0x80 ? is_keyword(rest) : utf8_decode(name.text, end).code != U'ι';
}

size_t selector_prefix(Name name, TermKind *kind) {
    static const struct {
        const char *text;
        TermKind kind;
    } selectors[] = {{"π1", TERM_FIRST},  {"π₁", TERM_FIRST},  {"π_1", TERM_FIRST},
                     {"π2", TERM_SECOND}, {"π₂", TERM_SECOND}, {"π_2", TERM_SECOND},
                     {"ι1", TERM_INL},    {"ι₁", TERM_INL},    {"ι_1", TERM_INL},
                     {"ι2", TERM_INR},    {"ι₂", TERM_INR},    {"ι_2", TERM_INR}};
    for (size_t i = 0; (unsigned char)*name.text >= 0x80 && i < COUNT_OF(selectors); i++) {
        const size_t length = strlen(selectors[i].text);
        if (length <= name.length && memcmp(name.text, selectors[i].text, length) == 0 &&
            (length == name.length || !is_digit(name.text[length]))) {
            *kind = selectors[i].kind;
            return length;
        }
    }
    return 0;
}

bool constant_is_plain(const char *name, size_t length) {
    const char *const end = name + length;
    Token token = {.start = name};
    bool is_ascii;
    if (length == 0 || !spell_word(&token, end, DIALECT_TERMS, &is_ascii) ||
        token.kind != TOKEN_NAME || token.end != end)
        return false;
    TermKind selector;
    if (!is_ascii && (name_has_iota_prefix(token.name) || selector_prefix(token.name, &selector)))
        return false;
    for (const char *at = name; !is_ascii && at < end; at += utf8_decode(at, end).length)
        if (plain_character(at, end).code != utf8_decode(at, end).code)
            return false;
    return is_ascii || is_tidy(name, length);
}

bool looks_like_sequent(const Source *source) {
    Token token = {.end = source->start};
    while (token.end < source->end && token.kind != TOKEN_ARROW) {
        token.start = token.end;
        const LatexCommand *const command = latex_command_at(token.start, source->end, &token.end);
        if (command && command->role == LATEX_SYMBOL)
            spell_glyph(&token, command->glyph, source->end, DIALECT_TYPES);
        else
            spell_symbol(&token, source->end, DIALECT_TYPES);
    }
    return token.kind == TOKEN_ARROW;
}
