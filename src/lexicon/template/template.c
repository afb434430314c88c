/* Reading a template: %template name(parameters), its body, and %end. */
#include "lexicon/template/template.h"

#include "lexicon/statement.h"
#include "lexicon/template/list.h"
#include "read/limits.h"

const Template *find_template(const Templates *templates, Name name) {
    const uint64_t hash = hash_bytes(name.text, name.length);
    for (TableLink *link = table_first(&templates->by_name, hash); link; link = table_next(link))
        if (same_name(((const Template *)link)->name, name))
            return (const Template *)link;
    return NULL;
}

/* Returns the text of its default, which is NULL if it has none. */
static Name take_parameter(Scanner *scanner, Template *template, Name item) {
    const char *const end = item.text + item.length;
    const Name name = template_name_at(item.text, end);
    if (name.length == 0)
        scanner_fail(scanner, item.text, "expected the name of a parameter");
    if (index_of_name(&template->parameters, name) < template->parameters.count)
        scanner_fail(scanner, name.text, "there is already a parameter '%s'",
                     quote_name(scanner->arena, name));
    if (template->is_variadic)
        scanner_fail(scanner, name.text, "no parameter can follow the one with '...'");
    if (template->parameters.count == MOST_PARAMETERS)
        scanner_fail(scanner, name.text, "there are more parameters than the limit of %d",
                     MOST_PARAMETERS);
    PUSH(scanner->arena, template->parameters, name);
    const char *const past_name = skip_blanks(name.text + name.length, end);
    const char *const past_dots = past_text(past_name, end, "...");
    const char *const rest = past_dots ? skip_blanks(past_dots, end) : past_name;
    template->is_variadic = past_dots != NULL;
    if (rest == end)
        return (Name){0};
    const char *const value = past_equals(rest, end);
    if (!value)
        scanner_fail(scanner, rest, "expected ',' or ')', or '=' and a default");
    return name_between(value, end);
}

static const Pattern *read_default(Scanner *scanner, const Template *template, size_t parameter,
                                   Name written) {
    const Name text = on_one_line(scanner->arena, written);
    Source source = source_between(&template->text, text.text, text.text + text.length);
    if (text.text != written.text) {
        source.line = source_line_at(&template->text, written.text);
        source.origin = text.text;
    }
    const Pattern pattern = read_pattern(scanner, &source, &template->parameters);
    for (size_t i = 0; i < pattern.slots.count; i++)
        if (pattern.slots.items[i].parameter >= parameter)
            scanner_fail(scanner, pattern.slots.items[i].start,
                         "a default can mention only earlier parameters");
    return COPY_ARRAY(scanner->arena, Pattern, &pattern, 1);
}

/* Returns where the list ends. */
static const char *take_parameters(Scanner *scanner, Template *template) {
    ListCursor list = open_list(scanner, template->name.text + template->name.length);
    Names defaults = {0};
    for (Name item; next_item(scanner, &list, &item);) {
        const Name text = take_parameter(scanner, template, item);
        PUSH(scanner->arena, defaults, text);
    }
    template->defaults = NEW_ARRAY(scanner->arena, const Pattern *, defaults.count);
    for (size_t i = 0; i < defaults.count; i++)
        if (defaults.items[i].text)
            template->defaults[i] = read_default(scanner, template, i, defaults.items[i]);
    scanner->source = template->text;
    return list.at;
}

static const char *expect_end_of_line(Scanner *scanner, const char *at, const char *what) {
    const char *const end = end_of_line(at, scanner->source.end);
    if (skip_blanks(at, end) < end)
        scanner_fail(scanner, skip_blanks(at, end), "expected %s", what);
    return end;
}

/* The line of %end, which is the last. */
static const char *find_end(Scanner *scanner, const Template *template) {
    const Source *const text = &template->text;
    const char *line = text->end;
    while (line > text->start && line[-1] != '\n')
        line--;
    const Name name = directive_name(skip_spaces(line, text->end), text->end);
    if (!name_is(name, "end"))
        scanner_fail(scanner, text->start, "this template has no %%end%s",
                     *text->end && text->end[1] ? " before the next %template" : "");
    expect_end_of_line(scanner, name.text + name.length, "the end of the line");
    return line;
}

static void take_body(Scanner *scanner, Template *template, const char *start, const char *end) {
    Source rest = {template->text.file, source_line_at(&template->text, start), start, start, end};
    for (Statement statement; next_statement(&rest, &statement);) {
        const Source *const text = &statement.whole;
        const Pattern pattern = read_pattern(scanner, text, &template->parameters);
        if (name_is(directive_name(text->start, text->end), "include"))
            scanner_fail(scanner, text->start, "%%include cannot stand in a template");
        PUSH(scanner->arena, template->body, pattern);
    }
}

void define_template(Templates *templates, Scanner *scanner, Name name) {
    const Template *const known = find_template(templates, name);
    if (known)
        scanner_fail(scanner, name.text, "the template '%s' is already defined, at %s:%u",
                     quote_name(scanner->arena, name), known->text.file, known->text.line);
    if (templates->all.count == MOST_TEMPLATES)
        scanner_fail(scanner, name.text, "there are more templates than the limit of %d",
                     MOST_TEMPLATES);
    Template *const template = NEW(scanner->arena, Template);
    Text mark = {.arena = scanner->arena};
    text_put_char(&mark, '%');
    text_append(&mark, name.text, name.length);
    *template = (Template){.name = name, .mark = text_string(&mark), .text = scanner->source};
    table_add(&templates->by_name, scanner->arena, &template->link,
              hash_bytes(name.text, name.length));
    PUSH(scanner->arena, templates->all, template);
    const char *const last_line = find_end(scanner, template);
    scanner->source.end = last_line - 1;
    const char *const list_end = take_parameters(scanner, template);
    const char *const header_end = expect_end_of_line(
        scanner, list_end,
        list_end[-1] == ')' ? "the end of the line" : "the parameters, in parentheses");
    take_body(scanner, template, header_end + 1, last_line);
    template->is_sound = true;
}
