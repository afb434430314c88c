#include "print/latex_formula.h"

#include "text/glyph.h"

/* In tokens, between the places other than commas where a break is allowed. */
enum { BREAK_INTERVAL = 60 };

const char *past_latex_token(const char *at, const char *end) {
    if (*at++ != '\\' || at == end)
        return at;
    if (!is_ascii_letter(*at))
        return at + 1;
    while (at < end && is_ascii_letter(*at))
        at++;
    return at;
}

/* Not within the signs of the bracket modalities. */
static bool may_break_before(const char *at, const char *end) {
    return strchr("\\()", *at) && !past_text(at, end, "\\rangle") && !past_text(at, end, "\\,");
}

/* TeX breaks a formula only at operators and relations, and types have neither. */
void write_breakable_formula(Text *text, const char *formula) {
    const char *const end = formula + strlen(formula);
    size_t depth = 0, since_break = 0;
    for (const char *at = formula; *at; at = past_latex_token(at, end)) {
        const bool follows_comma =
            at > formula && at[-1] == ',' && (*at == ' ' || past_text(at, end, "\\ "));
        if (depth == 0 && follows_comma) {
            text_put(text, "\\penalty800 "); /* a little worse than at an operator */
        } else if (depth == 0 && since_break > BREAK_INTERVAL && may_break_before(at, end)) {
            text_put(text, "\\penalty900\n");
            since_break = 0;
        }
        depth += (size_t)(*at == '{') - (size_t)(*at == '}');
        since_break++;
        text_append(text, at, (size_t)(past_latex_token(at, end) - at));
    }
}
