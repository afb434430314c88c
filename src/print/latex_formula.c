#include "print/latex_formula.h"

#include "text/glyph.h"

/* In tokens, between the places other than commas where a break is allowed. */
enum { BREAK_INTERVAL = 60 };

static const char *after_token(const char *at) {
    if (*at++ != '\\' || *at == '\0')
        return at;
    if (!is_ascii_letter(*at))
        return at + 1;
    while (is_ascii_letter(*at))
        at++;
    return at;
}

static bool starts_with(const char *at, const char *prefix) {
    return strncmp(at, prefix, strlen(prefix)) == 0;
}

/* Not within the signs of the bracket modalities. */
static bool may_break_before(const char *at) {
    return strchr("\\()", *at) && !starts_with(at, "\\rangle") && !starts_with(at, "\\,");
}

/* TeX breaks a formula only at operators and relations, and types have neither. */
void write_breakable_formula(Text *text, const char *formula) {
    size_t depth = 0, since_break = 0;
    for (const char *at = formula; *at; at = after_token(at)) {
        const bool follows_comma =
            at > formula && at[-1] == ',' && (*at == ' ' || starts_with(at, "\\ "));
        if (depth == 0 && follows_comma) {
            text_put(text, "\\penalty800 "); /* a little worse than at an operator */
        } else if (depth == 0 && since_break > BREAK_INTERVAL && may_break_before(at)) {
            text_put(text, "\\penalty900\n");
            since_break = 0;
        }
        depth += (size_t)(*at == '{') - (size_t)(*at == '}');
        since_break++;
        text_append(text, at, (size_t)(after_token(at) - at));
    }
}
