#include "lexicon/template/use.h"

#include "lexicon/statement.h"
#include "lexicon/template/list.h"
#include "read/limits.h"

#include <assert.h>

bool expansion_is_exhausted(const Templates *templates) {
    return templates->bytes_expanded > MOST_TEMPLATE_BYTES ||
           templates->statements_expanded > MOST_TEMPLATE_STATEMENTS;
}

/* The pattern counts too, since empty arguments make work and no text. False beyond a limit. */
static bool afford(Templates *templates, Diagnostics *diagnostics, const Use *use,
                   const Pattern *pattern, size_t length) {
    if (expansion_is_exhausted(templates))
        return false;
    templates->statements_expanded++;
    templates->bytes_expanded += (size_t)(pattern->text.end - pattern->text.start) + length;
    if (!expansion_is_exhausted(templates))
        return true;
    const bool is_long = templates->bytes_expanded > MOST_TEMPLATE_BYTES;
    diagnose(diagnostics, SEVERITY_ERROR, use->place, use->place->start,
             "written out, the templates so far give more %s than the limit of %d",
             is_long ? "bytes" : "statements",
             is_long ? MOST_TEMPLATE_BYTES : MOST_TEMPLATE_STATEMENTS);
    return false;
}

static bool takes_rest(const Template *template, size_t parameter) {
    return template->is_variadic && parameter + 1 == template->parameters.count;
}

/* Such as "noun(singular, plural)". */
static const char *signature(Arena *arena, const Template *template) {
    Text text = {.arena = arena};
    text_format(&text, "%s(", quote_name(arena, template->name));
    for (size_t i = 0; i < template->parameters.count; i++)
        text_format(&text, "%s%s", i > 0 ? ", " : "",
                    quote_name(arena, template->parameters.items[i]));
    text_put(&text, template->is_variadic ? "...)" : ")");
    return text_string(&text);
}

static void bind(Scanner *scanner, Expander *expander, size_t parameter, Name text,
                 const char *at) {
    const Template *const template = expander->use->template;
    if (takes_rest(template, parameter)) {
        if (text.length > 0)
            PUSH(scanner->arena, expander->rest, text);
        else if (!template->defaults[parameter])
            scanner_fail(scanner, at, "this argument cannot be empty");
    } else if (expander->arguments[parameter].text) {
        scanner_fail(scanner, at, "'%s' has an argument already, in %s",
                     quote_name(scanner->arena, template->parameters.items[parameter]),
                     signature(scanner->arena, template));
    }
    expander->arguments[parameter] = text;
}

static void doubt_equation(Scanner *scanner, const Template *template, Name name) {
    if (scanner->warning_count == MOST_WARNINGS)
        return;
    const char *const suggestion = suggest_names(scanner->arena, &template->parameters, name);
    scanner_warn(scanner, name.text, "'%s' is not a parameter of %s, so all this is one argument%s",
                 quote_name(scanner->arena, name), signature(scanner->arena, template),
                 *suggestion ? suggestion : "; if that is meant, put it in parentheses");
}

/* False if the item is no `parameter = text`. Any other equation is text, as in a term. */
static bool bind_by_name(Scanner *scanner, Expander *expander, Name item) {
    const Names *const parameters = &expander->use->template->parameters;
    const char *const end = item.text + item.length;
    const Name name = template_name_at(item.text, end);
    const char *const value = past_equals(name.text + name.length, end);
    if (name.length == 0 || !value)
        return false;
    const size_t parameter = index_of_name(parameters, name);
    if (parameter < parameters->count) {
        bind(scanner, expander, parameter, on_one_line(scanner->arena, name_between(value, end)),
             item.text);
        return true;
    }
    doubt_equation(scanner, expander->use->template, name);
    return false;
}

static void bind_by_position(Scanner *scanner, Expander *expander, size_t position, Name item) {
    const Template *const template = expander->use->template;
    const size_t count = template->parameters.count;
    if (item.length == 0)
        scanner_fail(scanner, item.text,
                     "expected an argument; to pass over one, name those after it, as in "
                     "'name = text'");
    if (position >= count && !template->is_variadic)
        scanner_fail(scanner, item.text,
                     "this is one argument too many for %s; one with a comma in it needs "
                     "parentheses or double quotes",
                     signature(scanner->arena, template));
    bind(scanner, expander, position < count ? position : count - 1,
         on_one_line(scanner->arena, item), item.text);
}

static void take_arguments(Scanner *scanner, Expander *expander, const char *at) {
    ListCursor list = open_list(scanner, at);
    size_t position = 0;
    bool has_named = false;
    for (Name item; next_item(scanner, &list, &item);) {
        if (bind_by_name(scanner, expander, item))
            has_named = true;
        else if (has_named && item.length > 0)
            scanner_fail(scanner, item.text, "after a named argument, this one needs a name too");
        else
            bind_by_position(scanner, expander, position++, item);
    }
    const char *const rest = skip_blanks(list.at, scanner->source.end);
    if (rest < scanner->source.end)
        scanner_fail(scanner, rest, "expected %s",
                     list.at == at ? "the arguments, in parentheses" : "the end of the line");
}

static void take_defaults(Templates *templates, Scanner *scanner, Expander *expander) {
    const Template *const template = expander->use->template;
    for (size_t i = 0; i < template->parameters.count; i++) {
        const Pattern *const pattern = template->defaults[i];
        if (expander->arguments[i].text)
            continue;
        if (!pattern)
            scanner_fail(scanner, scanner->source.start, "there is no argument for '%s', in %s",
                         quote_name(scanner->arena, template->parameters.items[i]),
                         signature(scanner->arena, template));
        const size_t length = filled_length(pattern, expander->arguments, MOST_TEMPLATE_BYTES);
        if (!afford(templates, scanner->diagnostics, expander->use, pattern, length))
            return;
        char *const text = RAW_ARRAY(scanner->arena, char, length + 1);
        fill_pattern(pattern, expander->arguments, text);
        bind(scanner, expander, i, (Name){text, length}, scanner->source.start);
    }
}

static void refuse_recursion(Scanner *scanner, const Template *template, const Use *outer) {
    for (unsigned depth = 1; outer; outer = outer->outer) {
        if (outer->template == template)
            scanner_fail(scanner, scanner->source.start, "the template '%s' is used within itself",
                         quote_name(scanner->arena, template->name));
        if (++depth > MOST_TEMPLATE_NESTING)
            scanner_fail(scanner, scanner->source.start,
                         "templates are nested deeper than the limit of %d", MOST_TEMPLATE_NESTING);
    }
}

Expander take_use(Templates *templates, Scanner *scanner, Name name, const Use *outer) {
    const Template *const template = find_template(templates, name);
    assert(template);
    if (!template->is_sound)
        return (Expander){0};
    refuse_recursion(scanner, template, outer);
    Arena *const arena = scanner->arena;
    const Use use = {template, outer,
                     outer ? outer->place : COPY_ARRAY(arena, Source, &scanner->source, 1)};
    Expander expander = {.use = COPY_ARRAY(arena, Use, &use, 1),
                         .arguments = NEW_ARRAY(arena, Name, template->parameters.count)};
    take_arguments(scanner, &expander, name.text + name.length);
    take_defaults(templates, scanner, &expander);
    return expander;
}

/* Moves on. False if the pattern is one to repeat, and there is nothing to repeat it for. */
static bool advance(Expander *expander, const Pattern *pattern) {
    const Template *const template = expander->use->template;
    const size_t last = template->parameters.count - 1;
    const bool repeats = template->is_variadic && pattern_mentions(pattern, last);
    const size_t times = repeats ? expander->rest.count : 1;
    if (repeats && times > 0)
        expander->arguments[last] = expander->rest.items[expander->repetition];
    if (++expander->repetition >= times) {
        expander->repetition = 0;
        expander->pattern++;
    }
    return times > 0;
}

const Expansion *next_expansion(Templates *templates, Scanner *scanner, Expander *expander,
                                Source *text) {
    const Use *const use = expander->use;
    while (use && expander->pattern < use->template->body.count &&
           !expansion_is_exhausted(templates)) {
        const Pattern *const pattern = &use->template->body.items[expander->pattern];
        const size_t length = advance(expander, pattern)
                                  ? filled_length(pattern, expander->arguments, MOST_TEMPLATE_BYTES)
                                  : 0;
        if (!afford(templates, scanner->diagnostics, use, pattern, length) || length == 0)
            continue;
        Expansion *const expansion = arena_allocate(scanner->arena, sizeof(Expansion) + length + 1);
        *expansion = (Expansion){use, pattern};
        fill_pattern(pattern, expander->arguments, expansion->text);
        *text = expansion_source(expansion, length);
        text->start = skip_blanks(text->start, text->end);
        if (text->start < text->end)
            return expansion;
    }
    return NULL;
}
