#include "figure/net/label.h"

#include "base/unicode.h"
#include "print/escape.h"
#include "print/name.h"

static Spelling dots = {"…", "...", "…"};

Notation measured_notation(const Style *style) {
    return style->format == FORMAT_LATEX ? NOTATION_UNICODE : style_notation(style);
}

size_t width_in(const Style *style, const char *bytes, size_t length) {
    if (style->format == FORMAT_TEXT)
        return string_width(bytes, length);
    size_t width = 0;
    for (const char *const end = bytes + length; bytes < end; bytes = next_character(bytes, end))
        width += (size_t)character_width(style->format, utf8_decode(bytes, end).code);
    return width;
}

/* Control characters are measured as they are spelt out. A name of marks alone is given a space,
 * so that a link has a place to end. */
static Label fitted(const Pen *pen, const char *string, size_t room) {
    Text shown = {.arena = pen->scratch};
    print_plain(&shown, string);
    if (width_in(pen->style, text_string(&shown), shown.length) == 0)
        text_put_char(&shown, ' ');
    const char *const start = text_string(&shown), *const end = start + shown.length;
    size_t width = width_in(pen->style, start, shown.length);
    if (width <= room)
        return (Label){.text = start, .width = width};
    const char *const mark = dots[measured_notation(pen->style)], *at = start;
    for (width = width_in(pen->style, mark, strlen(mark));; at = next_character(at, end)) {
        const size_t more = width_in(pen->style, at, utf8_decode(at, end).length);
        if (width + more > room)
            break;
        width += more;
    }
    shown.length = (size_t)(at - start);
    text_put(&shown, mark);
    return (Label){.text = text_string(&shown), .width = width};
}

static Label escaped(const Pen *pen, Label label, const char *font) {
    Text text = {.arena = pen->scratch};
    if (pen->style->format == FORMAT_LATEX)
        print_latex_name(&text, font, label.text);
    else if (pen->style->format == FORMAT_HTML)
        print_html_text(&text, label.text);
    else
        return label;
    label.text = text_string(&text);
    return label;
}

/* A mode is followed by a space. LaTeX sets it smaller, and without that and the underscore. */
static size_t saved_on_modes(const Style *style, const char *plain) {
    size_t saved = 0;
    for (const char *at = plain; (at = strchr(at, '_')) && (at = strchr(at, ' '));)
        saved += width_in(style, "_ ", 2);
    return saved;
}

Label formula_label(const Pen *pen, const char *formula, const char *plain, size_t room) {
    const Label label = fitted(pen, plain, room);
    if (pen->style->format == FORMAT_LATEX && strcmp(label.text, plain) == 0)
        return (Label){.text = formula, .width = label.width - saved_on_modes(pen->style, plain)};
    return escaped(pen, label, "\\textup");
}

Label words_label(const Pen *pen, Role role, const char *words, size_t room) {
    Label label = escaped(pen, fitted(pen, words, room), latex_font(role));
    label.role = role;
    return label;
}

void print_literal(Text *text, const Type *atom, bool is_output, Notation notation,
                   FeatureDetail detail) {
    static Spelling input = {"•", "-", "^\\bullet"}, output = {"°", "+", "^\\circ"};
    text_put(text, notation == NOTATION_LATEX ? "{" : "");
    print_type_with(text, atom, notation, detail);
    text_put(text, notation == NOTATION_LATEX ? "}" : "");
    text_put(text, (is_output ? output : input)[notation]);
}

const char *entry_words(Arena *arena, const Problem *problem, const Assignment *entry,
                        Notation notation) {
    static Spelling arrow = {"⇒", "=>", "\\Rightarrow"}, nothing = {"ε", "0", "\\varepsilon"};
    if (!has_words(entry))
        return (entry ? nothing : arrow)[notation];
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < entry->span_count; i++) {
        text_put(&text, i > 0 ? dots[notation] : "");
        put_words_with(&text, problem->words, entry->spans[i], "+");
    }
    return text_string(&text);
}
