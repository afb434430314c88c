#include "lexicon/statement.h"

#include "text/glyph.h"

static const char *past_indentation(const char *at, const char *end) {
    while (at < end && *at != '\n' && is_space(*at))
        at++;
    return at;
}

static bool is_name_byte(char byte) {
    return is_ascii_name_byte(byte) || byte == '-' || (unsigned char)byte >= 0x80;
}

Name template_name_at(const char *at, const char *end) {
    const char *past = at;
    if (at < end && !is_digit(*at) && *at != '-')
        while (past < end && is_name_byte(*past))
            past++;
    return name_between(at, past);
}

Name directive_name(const char *at, const char *end) {
    return at < end && *at == '%' ? template_name_at(at + 1, end) : name_between(at, at);
}

static void pass_line(Source *rest, const char *end) {
    rest->line++;
    rest->origin = rest->start = end + (end < rest->end);
}

/* One that lacks its %end stops before the next. */
static void take_template_lines(Source *rest, Source *whole) {
    for (bool has_ended = false; !has_ended && rest->start < rest->end;) {
        const Name name = directive_name(past_indentation(rest->start, rest->end), rest->end);
        if (name_is(name, "template"))
            return;
        has_ended = name_is(name, "end");
        whole->end = end_of_line(rest->start, rest->end);
        pass_line(rest, whole->end);
    }
}

bool next_statement(Source *rest, Statement *statement) {
    Source *const whole = &statement->whole;
    statement->is_row = false;
    whole->start = NULL;
    while (rest->start < rest->end) {
        const char *const line = rest->start, *const start = past_indentation(line, rest->end);
        const bool has_text = start < rest->end && *start != '\n' && *start != '#';
        if (has_text && whole->start && start - line <= whole->start - whole->origin)
            break;
        const char *const end = end_of_line(start, rest->end);
        if (has_text && whole->start)
            whole->end = end;
        else if (has_text)
            *whole = (Source){rest->file, rest->line, line, start, end};
        pass_line(rest, end);
        if (start == whole->start && *start == '%' &&
            name_is(directive_name(start, end), "template")) {
            take_template_lines(rest, whole);
            break;
        }
    }
    return whole->start != NULL;
}
