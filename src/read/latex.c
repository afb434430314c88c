#include "read/latex.h"

#include "text/glyph.h"

#define SYMBOL(name, glyph)                                                                        \
    { name, LATEX_SYMBOL, glyph, TYPEFACE_PLAIN }
#define WORD(name, role)                                                                           \
    { name, LATEX_##role, 0, TYPEFACE_PLAIN }
#define FACE(name, role, face)                                                                     \
    { name, LATEX_##role, 0, TYPEFACE_##face }

/* The first name of a glyph is the one that is printed. */
static const LatexCommand commands[] = {
    SYMBOL("lambda", U'λ'),
    SYMBOL("forall", U'∀'),
    SYMBOL("exists", U'∃'),
    SYMBOL("iota", U'℩'),
    SYMBOL("bigwedge", U'⋀'),
    SYMBOL("bigvee", U'⋁'),
    SYMBOL("nexists", U'∄'),
    SYMBOL("riota", U'℩'),
    SYMBOL("Lambda", U'Λ'),
    SYMBOL("neg", U'¬'),
    SYMBOL("lnot", U'¬'),
    SYMBOL("sim", '~'),
    SYMBOL("wedge", U'∧'),
    SYMBOL("land", U'∧'),
    SYMBOL("vee", U'∨'),
    SYMBOL("lor", U'∨'),
    SYMBOL("rightarrow", U'→'),
    SYMBOL("to", U'→'),
    SYMBOL("longrightarrow", U'→'),
    SYMBOL("Rightarrow", U'⇒'),
    SYMBOL("Longrightarrow", U'⇒'),
    SYMBOL("implies", U'⇒'),
    SYMBOL("vdash", U'⊢'),
    SYMBOL("supset", U'⊃'),
    SYMBOL("leftrightarrow", U'↔'),
    SYMBOL("longleftrightarrow", U'↔'),
    SYMBOL("Leftrightarrow", U'⇔'),
    SYMBOL("iff", U'⇔'),
    SYMBOL("equiv", U'≡'),
    SYMBOL("square", U'□'),
    SYMBOL("Box", U'□'),
    SYMBOL("blacksquare", U'■'),
    SYMBOL("Diamond", U'◇'),
    SYMBOL("diamond", U'◇'),
    SYMBOL("lozenge", U'◇'),
    SYMBOL("diamondsuit", U'◇'),
    SYMBOL("neq", U'≠'),
    SYMBOL("ne", U'≠'),
    SYMBOL("leq", U'≤'),
    SYMBOL("le", U'≤'),
    SYMBOL("geq", U'≥'),
    SYMBOL("ge", U'≥'),
    SYMBOL("prec", U'≺'),
    SYMBOL("in", U'∈'),
    SYMBOL("notin", U'∉'),
    SYMBOL("subseteq", U'⊆'),
    SYMBOL("subset", U'⊂'),
    SYMBOL("supseteq", U'⊇'),
    SYMBOL("sqsubseteq", U'⊑'),
    SYMBOL("cup", U'∪'),
    SYMBOL("cap", U'∩'),
    SYMBOL("top", U'⊤'),
    SYMBOL("bot", U'⊥'),
    SYMBOL("emptyset", U'∅'),
    SYMBOL("varnothing", U'∅'),
    SYMBOL("langle", U'⟨'),
    SYMBOL("rangle", U'⟩'),
    SYMBOL("lbrack", '['),
    SYMBOL("rbrack", ']'),
    SYMBOL("lbrace", '{'),
    SYMBOL("rbrace", '}'),
    SYMBOL("ldotp", '.'),
    SYMBOL("mapsto", U'↦'),
    SYMBOL("partial", U'∂'),
    SYMBOL("colon", ':'),
    SYMBOL("mid", '|'),
    SYMBOL("vert", '|'),
    SYMBOL("lvert", '|'),
    SYMBOL("rvert", '|'),
    SYMBOL("backslash", U'∖'),
    SYMBOL("setminus", U'∖'),
    SYMBOL("bs", U'∖'),
    SYMBOL("bullet", U'•'),
    SYMBOL("cdot", U'·'),
    SYMBOL("otimes", U'⊗'),
    SYMBOL("times", U'×'),
    SYMBOL("uparrow", U'↑'),
    SYMBOL("downarrow", U'↓'),
    SYMBOL("odot", U'⊙'),
    SYMBOL("oplus", U'⊕'),
    SYMBOL("sqcap", U'⊓'),
    SYMBOL("sqcup", U'⊔'),
    SYMBOL("triangleright", U'▷'),
    SYMBOL("triangleleft", U'◁'),
    SYMBOL("Uparrow", U'⇑'),
    SYMBOL("Downarrow", U'⇓'),
    SYMBOL("upharpoonright", U'↾'),
    SYMBOL("multimap", U'⊸'),
    SYMBOL("circ", U'∘'),
    SYMBOL("wp", U'℘'),

    WORD("alpha", LETTER),
    WORD("beta", LETTER),
    WORD("gamma", LETTER),
    WORD("delta", LETTER),
    WORD("epsilon", LETTER),
    WORD("varepsilon", LETTER),
    WORD("zeta", LETTER),
    WORD("eta", LETTER),
    WORD("theta", LETTER),
    WORD("kappa", LETTER),
    WORD("mu", LETTER),
    WORD("nu", LETTER),
    WORD("xi", LETTER),
    WORD("pi", LETTER),
    WORD("rho", LETTER),
    WORD("sigma", LETTER),
    WORD("tau", LETTER),
    WORD("phi", LETTER),
    WORD("varphi", LETTER),
    WORD("chi", LETTER),
    WORD("psi", LETTER),
    WORD("omega", LETTER),
    WORD("Phi", LETTER),
    WORD("Psi", LETTER),

    WORD("left", SPACE),
    WORD("right", SPACE),
    WORD("big", SPACE),
    WORD("bigl", SPACE),
    WORD("bigr", SPACE),
    WORD("Big", SPACE),
    WORD("Bigl", SPACE),
    WORD("Bigr", SPACE),
    WORD("bigg", SPACE),
    WORD("biggl", SPACE),
    WORD("biggr", SPACE),
    WORD("Bigg", SPACE),
    WORD("thinspace", SPACE),
    WORD("enspace", SPACE),
    WORD("quad", SPACE),
    WORD("qquad", SPACE),
    WORD("allowbreak", SPACE),
    WORD("penalty", SPACE),
    WORD("ensuremath", SPACE),
    WORD("displaystyle", SPACE),
    WORD("mathord", SPACE),
    WORD("mathbin", SPACE),
    WORD("mathrel", SPACE),
    WORD("mathop", SPACE),

    FACE("textbf", FONT, BOLD),
    WORD("textit", FONT),
    WORD("textup", FONT),
    WORD("textsc", FONT),
    WORD("textsf", FONT),
    WORD("texttt", FONT),
    WORD("emph", FONT),
    FACE("mathbf", FONT, BOLD),
    WORD("mathit", FONT),
    WORD("mathtt", FONT),
    FACE("mathcal", FONT, ORNATE),
    FACE("mathscr", FONT, ORNATE),
    FACE("mathbb", FONT, ORNATE),
    FACE("boldsymbol", FONT, BOLD),
    WORD("mathrm", ROMAN),
    WORD("mathsf", ROMAN),
    WORD("operatorname", ROMAN),
    WORD("text", PROSE),
    WORD("textnormal", PROSE),
    WORD("textrm", PROSE),
    WORD("mbox", PROSE),
    FACE("bf", OWN_FONT, BOLD),
    WORD("it", OWN_FONT),
    WORD("rm", OWN_FONT),
    WORD("sc", OWN_FONT),
    WORD("sf", OWN_FONT),
    WORD("tt", OWN_FONT),
    WORD("em", OWN_FONT),
    FACE("cal", OWN_FONT, ORNATE),
};
_Static_assert(COUNT_OF(commands) <= 8 * sizeof(LatexCommands), "a set has a bit for each command");

/* The braces keep characters from joining in ligatures, and from being read as an option. */
static const char *const ascii_escapes[] = {
    ['#'] = "\\#",
    ['$'] = "\\$",
    ['%'] = "\\%",
    ['&'] = "\\&",
    ['_'] = "\\_",
    ['{'] = "\\{",
    ['}'] = "\\}",
    ['\\'] = "\\textbackslash{}",
    ['^'] = "\\textasciicircum{}",
    ['~'] = "\\textasciitilde{}",
    ['<'] = "\\textless{}",
    ['>'] = "\\textgreater{}",
    ['|'] = "\\textbar{}",
    ['"'] = "\\texttt{\\char34}",
    ['-'] = "-{}",
    ['\''] = "'{}",
    ['`'] = "{}`{}",
    [','] = ",{}",
    ['['] = "{[}",
    [']'] = "{]}",
};

#define IN_MATH(formula) "\\ensuremath{{" formula "}}"
#define SUBSCRIPT(digit)                                                                           \
    { U'₀' + (digit), "\\ensuremath{{}_" #digit "}" }

typedef struct {
    uint32_t code;
    const char *text;
} Escape;

static const Escape other_escapes[] = {
    {U'ˆ', IN_MATH("{}^{\\wedge}")},
    {U'ˇ', IN_MATH("{}^{\\vee}")},
    {U'⁻', IN_MATH("{}^{-}")},
    {U'−', IN_MATH("-")},
    {U'⟜', IN_MATH("\\circ\\!\\!-")},
    SUBSCRIPT(0),
    SUBSCRIPT(1),
    SUBSCRIPT(2),
    SUBSCRIPT(3),
    SUBSCRIPT(4),
    SUBSCRIPT(5),
    SUBSCRIPT(6),
    SUBSCRIPT(7),
    SUBSCRIPT(8),
    SUBSCRIPT(9),
};

#define GREEK(code, name)                                                                          \
    { code, "\\ensuremath{\\" name "}" }
#define MADE(code, letter)                                                                         \
    { code, "\\cpmade{" letter "}" }

static const Escape substitutes[] = {
    MADE(U'Ħ', "H"),        MADE(U'ħ', "h"),           MADE(U'Ŧ', "T"),      MADE(U'ŧ', "t"),
    MADE(U'Ŀ', "L"),        MADE(U'ŀ', "l"),           MADE(U'ĸ', "k"),      MADE(U'ŉ', "n"),
    MADE(U'ſ', "s"),        GREEK(U'α', "alpha"),      GREEK(U'β', "beta"),  GREEK(U'γ', "gamma"),
    GREEK(U'δ', "delta"),   GREEK(U'ε', "varepsilon"), GREEK(U'ζ', "zeta"),  GREEK(U'η', "eta"),
    GREEK(U'θ', "theta"),   GREEK(U'ι', "iota"),       GREEK(U'κ', "kappa"), GREEK(U'λ', "lambda"),
    GREEK(U'μ', "mu"),      GREEK(U'ν', "nu"),         GREEK(U'ξ', "xi"),    GREEK(U'π', "pi"),
    GREEK(U'ρ', "rho"),     GREEK(U'ς', "varsigma"),   GREEK(U'σ', "sigma"), GREEK(U'τ', "tau"),
    GREEK(U'υ', "upsilon"), GREEK(U'φ', "varphi"),     GREEK(U'χ', "chi"),   GREEK(U'ψ', "psi"),
    GREEK(U'ω', "omega"),   GREEK(U'Γ', "Gamma"),      GREEK(U'Δ', "Delta"), GREEK(U'Θ', "Theta"),
    GREEK(U'Λ', "Lambda"),  GREEK(U'Ξ', "Xi"),         GREEK(U'Π', "Pi"),    GREEK(U'Σ', "Sigma"),
    GREEK(U'Υ', "Upsilon"), GREEK(U'Φ', "Phi"),        GREEK(U'Ψ', "Psi"),   GREEK(U'Ω', "Omega"),
};

static const char *past_letters(const char *at, const char *end) {
    while (at < end && is_ascii_letter(*at))
        at++;
    return at;
}

const LatexCommand *latex_command(const char *name, const char *end) {
    const size_t length = (size_t)(end - name);
    for (size_t i = 0; length > 1 && i < COUNT_OF(commands); i++)
        if (*commands[i].name == *name && strncmp(commands[i].name, name, length) == 0 &&
            commands[i].name[length] == '\0')
            return &commands[i];
    return NULL;
}

const LatexCommand *latex_command_at(const char *at, const char *end, const char **past) {
    if (at == end || *at != '\\')
        return NULL;
    *past = past_letters(at + 1, end);
    return latex_command(at + 1, *past);
}

/* From within a pair of braces. */
static const char *past_group(const char *at, const char *end) {
    for (size_t depth = 1; at < end && depth > 0; at++) {
        depth = depth + (*at == '{') - (*at == '}');
        at += *at == '\\' && at + 1 < end;
    }
    return at;
}

LatexCommands latex_names_among(const char *at, const char *end) {
    LatexCommands set = {{0}};
    for (bool is_in_font = false; at < end;) {
        const char *const word = at + (*at == '\\');
        const char *const past = past_letters(word, end);
        const LatexCommand *const command = latex_command(word, past);
        if (command && word > at && command->role >= LATEX_FONT && command->role <= LATEX_PROSE &&
            past < end && *past == '{') {
            at = past_group(past + 1, end);
            is_in_font = false;
            continue;
        }
        if (command && word == at && !is_in_font)
            set.bits[(command - commands) / 64] |= (uint64_t)1 << (command - commands) % 64;
        is_in_font = *at == '{';
        at = *at == '#' ? end_of_line(at, end) : past > at ? past : at + 1;
    }
    return set;
}

bool latex_commands_have(const LatexCommands *set, const LatexCommand *command) {
    return (set->bits[(command - commands) / 64] >> (command - commands) % 64) & 1;
}

/* Letters and the punctuation of Latin-1 are left to the text fonts. */
const char *latex_symbol_name(uint32_t code) {
    for (size_t i = 0; (code == U'¬' || code >= U'•') && i < COUNT_OF(commands); i++)
        if (commands[i].glyph == code)
            return commands[i].name;
    return NULL;
}

static const char *escape_among(const Escape *escapes, size_t count, uint32_t code) {
    for (size_t i = 0; i < count; i++)
        if (escapes[i].code == code)
            return escapes[i].text;
    return NULL;
}

const char *latex_escape(uint32_t code) {
    if (code < 0x80)
        return code < COUNT_OF(ascii_escapes) ? ascii_escapes[code] : NULL;
    return escape_among(other_escapes, COUNT_OF(other_escapes), code);
}

const char *latex_substitute(uint32_t code) {
    return code < 0x80 ? NULL : escape_among(substitutes, COUNT_OF(substitutes), code);
}

static const char *decode_among(Text *text, const Escape *escapes, size_t count, const char *at,
                                const char *end) {
    for (size_t i = 0; i < count; i++) {
        const char *const past = past_text(at, end, escapes[i].text);
        if (past) {
            text_put_code(text, escapes[i].code);
            return past;
        }
    }
    return NULL;
}

static const char *decode_symbol(Text *text, const char *at, const char *end) {
    const char *past = past_text(at, end, "\\ensuremath{{");
    const LatexCommand *const command = past ? latex_command_at(past, end, &past) : NULL;
    if (!command || command->role != LATEX_SYMBOL)
        return NULL;
    text_put_code(text, command->glyph);
    return past_text(past, end, "}}");
}

/* From a backslash on. */
static const char *decode_escape(Text *text, const char *at, const char *end) {
    const char *past;
    if ((past = past_text(at, end, "\\allowbreak")))
        return past;
    if ((past = past_text(at, end, "\\cpscript{")))
        return past_group(past, end);
    for (uint32_t code = 0; code < COUNT_OF(ascii_escapes); code++) {
        if (ascii_escapes[code] && (past = past_text(at, end, ascii_escapes[code]))) {
            text_put_code(text, code);
            return past;
        }
    }
    if ((past = decode_among(text, other_escapes, COUNT_OF(other_escapes), at, end)) ||
        (past = decode_among(text, substitutes, COUNT_OF(substitutes), at, end)))
        return past;
    return decode_symbol(text, at, end);
}

const char *latex_decode_group(Text *text, const char *at, const char *end) {
    size_t depth = 1;
    while (at && at < end) {
        if (*at == '\\') {
            at = decode_escape(text, at, end);
        } else if (*at == '{' || *at == '}') {
            depth = *at++ == '{' ? depth + 1 : depth - 1;
            if (depth == 0)
                return at;
        } else if (past_text(at, end, "%\n")) {
            at = skip_spaces(at + 1, end);
        } else {
            text_put_char(text, (char)(*at == '\n' ? ' ' : *at));
            at++;
        }
    }
    return NULL;
}
