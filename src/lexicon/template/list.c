#include "lexicon/template/list.h"

static bool is_quotation_mark(const char *at, const char *end) {
    return *at == '"' || ((unsigned char)*at >= 0xC0 && plain_character(at, end).code == '"');
}

/* It ends where scan_quotation would end it. */
Quotation past_quotation(const char *open, const char *end) {
    const char *at = next_character(open, end);
    for (; at < end && *at != '\n'; at++) {
        if (*at == '"' || (*open != '"' && is_quotation_mark(at, end)))
            return (Quotation){next_character(at, end), true};
        at += *at == '\\' && at + 1 < end && at[1] != '\n';
    }
    return (Quotation){at, false};
}

/* A # within a word, as in C#, begins no comment. */
static const char *past_blanks(const char *at, const char *end) {
    return is_space(*at) ? skip_blanks(at, end) : at;
}

ListCursor open_list(const Scanner *scanner, const char *at) {
    const char *const end = scanner->source.end, *open = at;
    while (open < end && (*open == ' ' || *open == '\t'))
        open++;
    if (open == end || *open != '(')
        return (ListCursor){NULL, at};
    const char *const first = skip_blanks(open + 1, end);
    return first < end && *first == ')' ? (ListCursor){NULL, first + 1} : (ListCursor){open, first};
}

static const char *past_closed_quotation(Scanner *scanner, const char *open) {
    const Quotation quoted = past_quotation(open, scanner->source.end);
    if (!quoted.is_closed)
        scanner_fail(scanner, open, "this quotation is not closed");
    return quoted.end;
}

bool next_item(Scanner *scanner, ListCursor *list, Name *item) {
    if (!list->open)
        return false;
    const char *const end = scanner->source.end, *const start = skip_blanks(list->at, end);
    const char *at = start, *item_end = start, *unclosed = list->open;
    size_t depth = 0;
    while (at < end && (at = past_blanks(at, end)) < end) {
        if (depth == 0 && (*at == ',' || *at == ')')) {
            *item = name_between(start, item_end);
            *list = (ListCursor){*at == ',' ? list->open : NULL, at + 1};
            return true;
        }
        if ((*at == '(' || *at == '[' || *at == '{') && depth++ == 0)
            unclosed = at;
        if ((*at == ')' || *at == ']' || *at == '}') && depth-- == 0)
            scanner_fail(scanner, at, "this '%c' closes nothing; as a word it needs double quotes",
                         *at);
        if (*at == ')' && depth == 0 && *unclosed != '(')
            scanner_fail(scanner, unclosed,
                         "this '%c' is not closed; as a word it needs double quotes", *unclosed);
        item_end = at = is_quotation_mark(at, end) ? past_closed_quotation(scanner, at) : at + 1;
    }
    unclosed = depth > 0 ? unclosed : list->open;
    scanner_fail(scanner, unclosed, "this '%c' is not closed; a list continues on indented lines",
                 *unclosed);
}

Name on_one_line(Arena *arena, Name item) {
    if (!memchr(item.text, '\n', item.length))
        return item;
    Text text = {.arena = arena};
    for (const char *at = item.text, *const end = at + item.length; at < end;) {
        const char *const start = at;
        if (is_space(*at)) {
            at = skip_blanks(at, end);
            text_put_char(&text, ' ');
        } else {
            at = is_quotation_mark(at, end) ? past_quotation(at, end).end : at + 1;
            text_append(&text, start, (size_t)(at - start));
        }
    }
    return (Name){text_string(&text), text.length};
}

const char *past_equals(const char *at, const char *end) {
    at = skip_blanks(at, end);
    return at < end && *at == '=' ? skip_blanks(at + 1, end) : NULL;
}
