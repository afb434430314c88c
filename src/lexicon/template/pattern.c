#include "lexicon/template/pattern.h"

#include "base/suggest.h"
#include "lexicon/statement.h"
#include "lexicon/template/list.h"

size_t index_of_name(const Names *names, Name name) {
    size_t index = 0;
    while (index < names->count && !same_name(names->items[index], name))
        index++;
    return index;
}

const char *suggest_names(Arena *arena, const Names *names, Name name) {
    Suggestions suggestions;
    suggestions_start(&suggestions, name.text, name.length);
    for (size_t i = 0; i < names->count; i++)
        suggestions_offer(&suggestions, names->items[i].text, names->items[i].length);
    return suggestions_text(&suggestions, arena);
}

/* As in \mathit{love} and N_{sg}. */
static bool is_group_of_latex(const char *start, const char *brace) {
    const char *at = brace;
    while (at > start && is_ascii_letter(at[-1]))
        at--;
    return at > start && (at == brace ? at[-1] == '_' || at[-1] == '^' : at[-1] == '\\');
}

static void doubt_braces(Scanner *scanner, const Names *parameters, const char *brace, Name name,
                         bool may_be_meant) {
    const char *const suggestion = suggest_names(scanner->arena, parameters, name);
    if (*suggestion || !may_be_meant)
        scanner_warn(scanner, brace, "'%s' is not a parameter, so these braces stay as they are%s",
                     quote_name(scanner->arena, name), suggestion);
}

static void read_braces(Scanner *scanner, Pattern *pattern, const Names *parameters,
                        const char *open, bool is_quoted) {
    const char *const end = pattern->text.end;
    const Name name = template_name_at(skip_spaces(open + 1, end), end);
    const char *const close = skip_spaces(name.text + name.length, end);
    if (name.length == 0 || close == end || *close != '}')
        return;
    const size_t parameter = index_of_name(parameters, name);
    if (parameter == parameters->count)
        doubt_braces(scanner, parameters, open, name,
                     is_quoted || is_group_of_latex(pattern->text.start, open));
    else if (name.length + 1 < (size_t)(close - open))
        scanner_warn(scanner, open, "with spaces in them, these braces stay as they are");
    else
        PUSH(scanner->arena, pattern->slots, (Slot){open, close + 1, parameter, is_quoted});
}

Pattern read_pattern(Scanner *scanner, const Source *text, const Names *parameters) {
    Pattern pattern = {.text = *text};
    const char *const end = text->end, *quotation_end = text->start;
    scanner->source = *text;
    for (const char *at = text->start; at < end; at++) {
        const bool is_quoted = at < quotation_end;
        if (*at == '{')
            read_braces(scanner, &pattern, parameters, at, is_quoted);
        else if (!is_quoted && *at == '#' && at > text->start && is_space(at[-1]))
            at = end_of_line(at, end) - 1;
        else if (!is_quoted && *at == '"')
            quotation_end = past_quotation(at, end).end;
    }
    return pattern;
}

bool pattern_mentions(const Pattern *pattern, size_t parameter) {
    for (size_t i = 0; i < pattern->slots.count; i++)
        if (pattern->slots.items[i].parameter == parameter)
            return true;
    return false;
}

/* Within a quotation, an argument that is one does without its own marks. */
static Name filler_of(const Slot *slot, const Name *arguments) {
    const Name text = arguments[slot->parameter];
    if (!slot->is_quoted || text.length < 2 || *text.text != '"')
        return text;
    const char *const end = text.text + text.length;
    const Quotation quoted = past_quotation(text.text, end);
    return quoted.is_closed && quoted.end == end ? name_between(text.text + 1, end - 1) : text;
}

size_t filled_length(const Pattern *pattern, const Name *arguments, size_t limit) {
    size_t length = 0;
    const char *at = pattern->text.start;
    for (size_t i = 0; i < pattern->slots.count && length <= limit; i++) {
        const Slot *const slot = &pattern->slots.items[i];
        length += (size_t)(slot->start - at) + filler_of(slot, arguments).length;
        at = slot->end;
    }
    return length + (size_t)(pattern->text.end - at);
}

static char *put(char *out, Name text) {
    memcpy(out, text.text, text.length);
    return out + text.length;
}

void fill_pattern(const Pattern *pattern, const Name *arguments, char *out) {
    const char *at = pattern->text.start;
    for (size_t i = 0; i < pattern->slots.count; i++) {
        const Slot *const slot = &pattern->slots.items[i];
        out = put(put(out, name_between(at, slot->start)), filler_of(slot, arguments));
        at = slot->end;
    }
    *put(out, name_between(at, pattern->text.end)) = '\0';
}
