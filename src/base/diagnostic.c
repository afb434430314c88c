#include "base/diagnostic.h"

#include "base/unicode.h"

enum { SHOWN_BEFORE_PLACE = 100, SHOWN_AFTER_PLACE = 60, QUOTED_AT_EACH_END = 60 };

/* Appends text with control characters and invalid bytes spelt out, as in \x1B. */
static void text_put_harmless(Text *out, const char *bytes, size_t length) {
    for (const char *const end = bytes + length; bytes < end;) {
        char shown[SHOWN_CHARACTER_SIZE];
        bytes += show_character(bytes, end, shown);
        text_put(out, shown);
    }
}

static const char *characters_back(const char *start, const char *at, unsigned count) {
    for (; count > 0 && at > start; count--)
        at = utf8_previous(start, at);
    return at;
}

static const char *characters_on(const char *at, const char *end, unsigned count) {
    for (; count > 0 && at < end; count--)
        at += utf8_decode(at, end).length;
    return at;
}

static void put_on_one_line(Text *out, const char *at, const char *end) {
    for (; at < end; at++) {
        const bool is_space = *at == ' ' || *at == '\t' || *at == '\n';
        if (!is_space)
            text_put_char(out, *at);
        else if (out->length > 0 && out->bytes[out->length - 1] != ' ')
            text_put_char(out, ' ');
    }
}

const char *quotation(Arena *arena, const char *start, const char *end) {
    Text text = {.arena = arena};
    const char *const head_end = characters_on(start, end, QUOTED_AT_EACH_END);
    const char *const tail = characters_back(head_end, end, QUOTED_AT_EACH_END);
    put_on_one_line(&text, start, head_end);
    if (tail > head_end)
        text_put(&text, "...");
    put_on_one_line(&text, tail, end);
    return text_string(&text);
}

static void take_excerpt(Diagnostic *diagnostic, Arena *arena, const char *line, const char *at) {
    const char *const line_end = at + strcspn(at, "\n");
    const char *const from = characters_back(line, at, SHOWN_BEFORE_PLACE);
    const char *const to = characters_on(at, line_end, SHOWN_AFTER_PLACE);
    Text excerpt = {.arena = arena};
    text_put(&excerpt, from > line ? "..." : "");
    text_put_harmless(&excerpt, from, (size_t)(at - from));
    diagnostic->caret = (uint32_t)string_width(excerpt.bytes, excerpt.length);
    text_put_harmless(&excerpt, at, (size_t)(to - at));
    text_put(&excerpt, to < line_end ? "..." : "");
    diagnostic->excerpt = text_string(&excerpt);
}

uint32_t source_line_at(const Source *source, const char *at) {
    uint32_t line = source->line;
    for (const char *from = source->origin; (from = memchr(from, '\n', (size_t)(at - from)));
         from++)
        line++;
    return line;
}

static void locate(Diagnostic *diagnostic, Arena *arena, const Source *source, const char *at) {
    const char *line = at;
    while (line > source->origin && line[-1] != '\n')
        line--;
    diagnostic->line = source_line_at(source, at);
    diagnostic->column = (uint32_t)utf8_count(line, (size_t)(at - line)) + 1;
    take_excerpt(diagnostic, arena, line, at);
}

void diagnostic_move(Diagnostic *diagnostic, Arena *arena, const Source *source, const char *at) {
    diagnostic->file =
        source->file ? COPY_ARRAY(arena, char, source->file, strlen(source->file) + 1) : NULL;
    if (at)
        locate(diagnostic, arena, source, at);
}

void diagnose_with(Diagnostics *diagnostics, Severity severity, const Source *source,
                   const char *at, const char *format, va_list arguments) {
    Arena *const arena = diagnostics->arena;
    Text message = {.arena = arena};
    text_vformat(&message, format, arguments);
    Diagnostic diagnostic = {.severity = severity, .message = text_string(&message)};
    if (source)
        diagnostic_move(&diagnostic, arena, source, at);
    PUSH(arena, diagnostics->list, diagnostic);
    diagnostics->error_count += severity == SEVERITY_ERROR;
}

void diagnose(Diagnostics *diagnostics, Severity severity, const Source *source, const char *at,
              const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    diagnose_with(diagnostics, severity, source, at, format, arguments);
    va_end(arguments);
}

const char *severity_name(Severity severity) {
    static const char *const names[] = {"error", "warning", "note"};
    return names[severity];
}

void diagnostic_render(Text *out, const Diagnostic *diagnostic, bool colour) {
    static const char *const colours[] = {"\033[1;31m", "\033[1;35m", "\033[1;36m"};
    const char *const on = colour ? colours[diagnostic->severity] : "";
    const char *const off = colour ? "\033[0m" : "";
    if (diagnostic->file) {
        text_put_harmless(out, diagnostic->file, strlen(diagnostic->file));
        if (diagnostic->line > 0)
            text_format(out, ":%u:%u", diagnostic->line, diagnostic->column);
        text_put(out, ": ");
    }
    text_format(out, "%s%s:%s ", on, severity_name(diagnostic->severity), off);
    text_put_harmless(out, diagnostic->message, strlen(diagnostic->message));
    text_put_char(out, '\n');
    if (diagnostic->excerpt)
        text_format(out, "%s\n%*s%s^%s\n", diagnostic->excerpt, (int)diagnostic->caret, "", on,
                    off);
}

void diagnostics_render(Text *out, const Diagnostics *diagnostics, bool colour) {
    for (size_t i = 0; i < diagnostics->list.count; i++)
        diagnostic_render(out, &diagnostics->list.items[i], colour);
}
