#include "print/metrics.h"

#include "base/unicode.h"
#include "print/escape.h"
#include "print/latex_formula.h"
#include "text/glyph.h"

enum { WIDE_LETTER = 70, SYMBOL = 78, COMMA_SPACE = 17, SLASH_IN_BROWSER = 34 };

/* Of cmr10, from ' ' to '~'. Other fonts are reckoned as a percentage of it. */
static const uint8_t roman_widths[] = {
    33, 28, 50, 83, 50, 83, 78, 28,  39, 39, 50, 78, 28, 33, 28, 50, 50, 50, 50, 50, 50, 50, 50, 50,
    50, 50, 28, 28, 78, 78, 78, 47,  78, 75, 71, 72, 76, 68, 65, 78, 75, 36, 51, 78, 63, 92, 75, 78,
    68, 78, 74, 56, 72, 75, 75, 103, 75, 75, 61, 28, 50, 28, 50, 50, 28, 50, 56, 44, 56, 44, 31, 50,
    56, 28, 31, 53, 28, 83, 56, 50,  56, 53, 39, 39, 39, 56, 53, 72, 53, 53, 44, 50, 28, 50, 50};

enum { ROMAN = 100, SANS = 96, ITALIC = 108, BOLD = 116, SCRIPT = 82, BROWSER = 122 };

static Length roman_width(uint32_t code) {
    if (code >= ' ' && code <= '~')
        return roman_widths[code - ' '];
    if (code == U'•')
        return EM / 2;
    if (code == U'⟨' || code == U'⟩' || code == U'¹' || (code >= 0x2070 && code < 0x20A0))
        return roman_widths['(' - ' ']; /* angle brackets, superscripts and subscripts */
    const uint32_t columns = code_width(code);
    return columns == 1 ? (code < 0x2000 ? WIDE_LETTER : SYMBOL) : columns * EM / 2;
}

static Length math_width(uint32_t code) {
    static const struct {
        uint32_t code;
        Length width;
    } symbols[] = {{',', 28 + COMMA_SPACE},
                   {U'↑', 50},
                   {U'↓', 50},
                   {U'⁻', 84},
                   {U'ˆ', 50},
                   {U'ˇ', 50},
                   {U'▷', 50},
                   {U'◁', 50},
                   {U'↾', 42},
                   {U'°', 45},
                   {U'⊓', 67},
                   {U'⊔', 67},
                   {U'∀', 56},
                   {U'∃', 56},
                   {U'⇒', EM},
                   {U'…', EM}};
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (symbols[i].code == code)
            return symbols[i].width;
    return roman_width(code);
}

Length character_width(Format format, uint32_t code) {
    if (format == FORMAT_HTML)
        return code == '/' || code == '\\' ? SLASH_IN_BROWSER : roman_width(code);
    return format == FORMAT_LATEX ? math_width(code) : code_width(code);
}

static const char *past(const char *at, const char *end, char last) {
    const char *const found = memchr(at, last, (size_t)(end - at));
    return found ? found + 1 : end;
}

static Sign character_at(const char *at, const char *end, Length (*width_of)(uint32_t code)) {
    const Character character = utf8_decode(at, end);
    const Length width = width_of(character.code);
    const SignKind kind = *at == ' ' ? SIGN_SPACE : width == 0 ? SIGN_ATTACHED : SIGN_INK;
    return (Sign){kind, at, at + character.length, width};
}

static Length terminal_width(uint32_t code) {
    return code_width(code);
}

static Sign terminal_sign(const char *at, const char *end) {
    if (*at > ' ' && *at <= '~')
        return (Sign){SIGN_INK, at, at + 1, 1};
    if (*at == '\033')
        return (Sign){past_text(at, end, "\033[0m") ? SIGN_END : SIGN_BEGIN, at, past(at, end, 'm'),
                      0};
    return character_at(at, end, terminal_width);
}

static Length browser_width(uint32_t code) {
    return character_width(FORMAT_HTML, code) * BROWSER / 100;
}

static Sign html_sign(const char *at, const char *end) {
    enum { FRAME = 44 };
    if (*at == '<')
        return (Sign){at[1] == '/' ? SIGN_END : SIGN_BEGIN, at, past(at, end, '>'),
                      past_text(at, end, "<span class=\"focus") ? FRAME : 0};
    if (*at == '&')
        return (Sign){SIGN_INK, at, past(at, end, ';'), browser_width('&')};
    return character_at(at, end, browser_width);
}

/* LaTeX. What is not listed is taken for a symbol of the usual width. */

enum { BINARY_SPACE = 44, RELATION_SPACE = 56, SCRIPT_SPACE = 5, BOX_FRAME = 38 };

static const struct {
    const char *name;
    uint8_t width, space;
} commands[] = {
    {" ", 33, 0},
    {",", 17, 0},
    {";", 28, 0},
    {"{", 50, 0},
    {"}", 50, 0},
    {"backslash", 50, 0},
    {"langle", 39, 0},
    {"rangle", 39, 0},
    {"uparrow", 50, 0},
    {"downarrow", 50, 0},
    {"bullet", 50, 0},
    {"lambda", 58, 0},
    {"forall", 56, 0},
    {"exists", 56, 0},
    {"allowbreak", 0, 0},
    {"circ", 50, BINARY_SPACE},
    {"wedge", 67, BINARY_SPACE},
    {"vee", 67, BINARY_SPACE},
    {"cup", 67, BINARY_SPACE},
    {"cap", 67, BINARY_SPACE},
    {"oplus", SYMBOL, BINARY_SPACE},
    {"Rightarrow", EM, RELATION_SPACE},
    {"rightarrow", EM, RELATION_SPACE},
    {"leftrightarrow", EM, RELATION_SPACE},
    {"in", 67, RELATION_SPACE},
    {"notin", 67, RELATION_SPACE},
    {"neq", SYMBOL, RELATION_SPACE},
    {"leq", SYMBOL, RELATION_SPACE},
    {"geq", SYMBOL, RELATION_SPACE},
    {"prec", SYMBOL, RELATION_SPACE},
    {"subset", SYMBOL, RELATION_SPACE},
    {"subseteq", SYMBOL, RELATION_SPACE},
    {"supseteq", SYMBOL, RELATION_SPACE},
    {"sqsubseteq", SYMBOL, RELATION_SPACE},
};

static Sign command_at(const char *at, const char *end) {
    const char *const after = past_latex_token(at, end);
    const size_t length = (size_t)(after - at - 1);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (commands[i].name[0] == at[1] && strlen(commands[i].name) == length &&
            memcmp(commands[i].name, at + 1, length) == 0) {
            const SignKind kind = commands[i].space > 0 ? SIGN_OPERATOR
                                  : at[1] == ' '        ? SIGN_SPACE
                                                        : SIGN_INK;
            return (Sign){kind, at, after, commands[i].width + commands[i].space};
        }
    return (Sign){SIGN_INK, at, after, SYMBOL};
}

static bool takes_argument(const char *after, const char *end) {
    return end - after > 1 && after[0] == '{' && after[1] != '}';
}

/* From its opening brace. Within it, operators get no space. */
static Sign group_at(const char *at, const char *end, Length font) {
    Sign group = {SIGN_INK, at, at, 0};
    size_t depth = 0;
    do {
        Sign next = {SIGN_INK, group.end, group.end + 1, 0};
        if (*group.end == '{' || *group.end == '}') {
            depth = *group.end == '{' ? depth + 1 : depth - 1;
        } else if (*group.end == '\\') {
            next = command_at(group.end, end);
            if (past_text(group.end, end, "\\cpscript{"))
                next.end = past(next.end, end, '}'); /* the name of the script is not set */
            if (takes_argument(next.end, end))
                next.width = 0;
            else if (next.kind == SIGN_OPERATOR)
                next.width = SYMBOL;
        } else if (*group.end != '%' && *group.end != '\n') {
            next = character_at(group.end, end, roman_width);
        }
        group.width += next.width;
        group.end = next.end;
    } while (depth > 0 && group.end < end);
    group.width = group.width * font / 100;
    return group;
}

static Length font_of(const char *command, const char *end) {
    if (past_text(command, end, "\\textsf"))
        return SANS;
    if (past_text(command, end, "\\textbf") || past_text(command, end, "\\mathbf"))
        return BOLD;
    return past_text(command, end, "\\textup") ? ROMAN : ITALIC;
}

static Sign math_character_at(const char *at, const char *end) {
    Sign sign = character_at(at, end, roman_width);
    if (strchr("=<>:+-", *at)) {
        sign.kind = SIGN_OPERATOR;
        sign.width = (*at == ':' ? sign.width : SYMBOL) + RELATION_SPACE;
    } else if (*at == ',' || *at == ';') {
        sign.width += COMMA_SPACE;
    } else if (is_ascii_letter(*at)) {
        sign.width = sign.width * BOLD / 100;
    }
    return sign;
}

static Sign formula_sign(const char *at, const char *end) {
    if (past_text(at, end, "\\boxed{"))
        return (Sign){SIGN_BEGIN, at, at + strlen("\\boxed{"), BOX_FRAME};
    if (*at == '}')
        return (Sign){SIGN_END, at, at + 1, 0};
    if (*at == ' ')
        return (Sign){SIGN_ATTACHED, at, at + 1, 0};
    if (*at == '{')
        return group_at(at, end, ROMAN);
    if ((*at == '_' || *at == '^') && at + 1 < end) {
        const Sign script =
            at[1] == '{' ? group_at(at + 1, end, SCRIPT) : character_at(at + 1, end, roman_width);
        const Length minus = past_text(at + 1, end, "{-") ? SYMBOL - roman_width('-') : 0;
        return (Sign){SIGN_ATTACHED, at, script.end, script.width + SCRIPT_SPACE + minus};
    }
    if (*at != '\\')
        return math_character_at(at, end);
    const Sign command = command_at(at, end);
    if (!is_ascii_letter(at[1]) || command.end == end || *command.end != '{')
        return command;
    const Sign argument = group_at(command.end, end, font_of(at, end));
    return (Sign){SIGN_INK, at, argument.end, argument.width};
}

/* The space that ends a command belongs to it. */
static Sign latex_sign(const char *at, const char *end) {
    Sign sign = formula_sign(at, end);
    while (sign.end < end && *sign.end == ' ')
        sign.end++;
    return sign;
}

Sign sign_at(Format format, const char *at, const char *end) {
    if (format == FORMAT_LATEX)
        return latex_sign(at, end);
    return format == FORMAT_HTML ? html_sign(at, end) : terminal_sign(at, end);
}

Length markup_width(Format format, const char *line) {
    if (format == FORMAT_TEXT)
        return (Length)display_width(line, strlen(line));
    Length width = 0;
    for (const char *const end = line + strlen(line); line < end;) {
        const Sign sign = sign_at(format, line, end);
        width += sign.width;
        line = sign.end;
    }
    return width;
}
