#include "print/markup.h"

#include "print/escape.h"
#include "print/name.h"

static const struct {
    const char *colour, *class;
} roles[] = {
    [ROLE_WORD] = {"\033[36m", "word"},     [ROLE_VARIABLE] = {"\033[35m", "variable"},
    [ROLE_TERM] = {"\033[1m", "term"},      [ROLE_RULE] = {"\033[34m", "name"},
    [ROLE_FOCUS] = {"\033[1;33m", "focus"}, [ROLE_HYPOTHESIS] = {"\033[35m", "variable"},
    [ROLE_GOOD] = {"\033[32m", "good"},     [ROLE_BAD] = {"\033[1;31m", "bad"},
    [ROLE_FAINT] = {"\033[2m", "faint"},
};

static bool has_colour(const Style *style) {
    return style->colour && style->format == FORMAT_TEXT;
}

void markup_open(const Pen *pen, Role role) {
    static Spelling focus = {"⟦", "<<", "\\boxed{"}, hypothesis = {"‹", "`", ""};
    if (role == ROLE_PLAIN)
        return;
    if (pen->style->format == FORMAT_HTML) {
        text_put(pen->text, "<span class=\"");
        text_put(pen->text, roles[role].class);
        text_put(pen->text, "\">");
        return;
    }
    if (has_colour(pen->style))
        text_put(pen->text, roles[role].colour);
    if (role == ROLE_FOCUS || role == ROLE_HYPOTHESIS)
        text_put(pen->text, (role == ROLE_FOCUS ? focus : hypothesis)[style_notation(pen->style)]);
}

void markup_close(const Pen *pen, Role role) {
    static Spelling focus = {"⟧", ">>", "}"}, hypothesis = {"›", "'", ""};
    if (role == ROLE_PLAIN)
        return;
    if (pen->style->format == FORMAT_HTML) {
        text_put(pen->text, "</span>");
        return;
    }
    if (role == ROLE_FOCUS || role == ROLE_HYPOTHESIS)
        text_put(pen->text, (role == ROLE_FOCUS ? focus : hypothesis)[style_notation(pen->style)]);
    if (has_colour(pen->style))
        text_put(pen->text, "\033[0m");
}

void markup_prose(const Pen *pen, Role role, const char *string) {
    markup_open(pen, role);
    if (pen->style->format == FORMAT_LATEX)
        print_latex_text(pen->text, string);
    else if (pen->style->format == FORMAT_HTML)
        print_html_text(pen->text, string);
    else
        print_plain(pen->text, string);
    markup_close(pen, role);
}

void markup_name(const Pen *pen, Role role, const char *string) {
    if (pen->style->format == FORMAT_LATEX)
        print_latex_name(pen->text, latex_font(role), string);
    else
        markup_prose(pen, role, string);
}

void markup_notation(const Pen *pen, size_t start) {
    if (pen->style->format != FORMAT_HTML)
        return;
    const char *const written = text_string(pen->text) + start;
    if (written[strcspn(written, "<>&")] == '\0')
        return;
    const char *const copy = COPY_ARRAY(pen->scratch, char, written, strlen(written) + 1);
    pen->text->length = start;
    print_html_text(pen->text, copy);
}

void markup_type(const Pen *pen, const Type *type) {
    const size_t start = pen->text->length;
    print_type_as(pen->text, type, style_notation(pen->style), style_type_detail(pen->style));
    markup_notation(pen, start);
}

void markup_term(const Pen *pen, const Term *term) {
    markup_open(pen, ROLE_TERM);
    const size_t start = pen->text->length;
    print_term_as(pen->text, term, style_notation(pen->style), pen->style->curried);
    markup_notation(pen, start);
    markup_close(pen, ROLE_TERM);
}
