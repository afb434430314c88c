#include "print/latex_formula.h"

/* In tokens. A break is best before a name, and is made elsewhere only if none comes. */
enum { BREAK_INTERVAL = 30, FORCED_BREAK_INTERVAL = 60 };

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

static const char *after_token(const char *at) {
    if (*at++ != '\\' || *at == '\0')
        return at;
    if (!is_letter(*at))
        return at + 1;
    while (is_letter(*at))
        at++;
    return at;
}

size_t latex_width(const char *formula) {
    size_t width = 0;
    for (const char *at = formula; *at; at = after_token(at))
        width += !strchr("{}_^ ", *at);
    return width;
}

/* TeX breaks a formula only at operators and relations, and types have neither. */
void write_breakable_formula(Text *text, const char *formula) {
    size_t depth = 0, since_break = 0;
    for (const char *at = formula; *at; at = after_token(at)) {
        const bool is_natural = since_break > BREAK_INTERVAL && strncmp(at, "\\text", 5) == 0;
        const bool is_forced = since_break > FORCED_BREAK_INTERVAL && strchr("\\()", *at);
        if (depth == 0 && (is_natural || is_forced)) {
            text_put(text, "\\allowbreak\n");
            since_break = 0;
        }
        depth += (size_t)(*at == '{') - (size_t)(*at == '}');
        since_break++;
        text_append(text, at, (size_t)(after_token(at) - at));
    }
}
