#include "cli/prompt/completion.h"

#include "cli/prompt/directives.h"
#include "cli/prompt/shown.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A Tab. `text` is the line without its first spaces, and `cursor` points into it. */
typedef struct {
    const CatparseGrammar *grammar;
    const char *text, *cursor;
    Completion *completion;
    const char *start; /* of what is being completed */
    bool takes_space;  /* after a whole choice */
} Request;

static size_t between(const char *start, const char *end) {
    return (size_t)(end - start);
}

static bool has_before_cursor(const Request *request, const char *from, const char *marks) {
    return strcspn(from, marks) < between(from, request->cursor);
}

/* A type goes on with no space after a name, and so does a script of wide characters. */
static void offer_names(Request *request, unsigned kinds, const char *from) {
    Completion *const completion = request->completion;
    size_t start;
    completion->names = catparse_names_completing(request->grammar, kinds, from,
                                                  between(from, request->cursor), &start);
    request->start = from + start;
    if (completion->names)
        completion->choices = catparse_names_list(completion->names, &completion->count);
    const char *const first = completion->count > 0 ? completion->choices[0] : NULL;
    request->takes_space =
        first && kinds != CATPARSE_TYPE_NAMES && first_glyph(first, strlen(first)).width != 2;
}

/* The list has | between its keywords. */
static void offer_keywords(Request *request, const char *list) {
    Completion *const completion = request->completion;
    const size_t typed = between(request->start, request->cursor);
    for (size_t length; *list; list += length + (list[length] == '|')) {
        length = strcspn(list, "|");
        if (length < typed || strncasecmp(list, request->start, typed) != 0 ||
            length >= KEYWORD_SIZE || completion->count == MOST_KEYWORDS)
            continue;
        char *const text = completion->keyword_texts[completion->count];
        memcpy(text, list, length);
        text[length] = '\0';
        completion->keywords[completion->count++] = text;
    }
}

static int compare_keywords(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* After a colon, a command hides the option of its name. */
static void offer_directives(Request *request, bool has_colon) {
    for (const Directive *directive = directives; has_colon && directive->description; directive++)
        offer_keywords(request, directive->name);
    for (const Option *option = options; option->name; option++)
        if (!option->whole_run &&
            !(has_colon && directive_named(option->name, strlen(option->name))))
            offer_keywords(request, option->name);
    Completion *const completion = request->completion;
    qsort(completion->keywords, completion->count, sizeof *completion->keywords, compare_keywords);
}

/* A bias alone, or a list such as N=positive,S=negative. */
static void offer_bias(Request *request) {
    const char *const value = request->start, *item = request->cursor;
    while (item > value && !strchr("=,", item[-1]))
        item--;
    request->start = item;
    request->takes_space = false;
    if (item == value || item[-1] == '=')
        offer_keywords(request, "negative|positive");
    if (request->completion->count == 0 && (item == value || item[-1] == ','))
        offer_names(request, CATPARSE_TYPE_NAMES, item);
}

static void offer_values(Request *request, const Option *option) {
    if (strcmp(option->name, "bias") == 0) {
        offer_bias(request);
    } else if (strcmp(option->name, "lexicon") == 0) {
        offer_names(request, CATPARSE_LEXICON_NAMES, request->start);
    } else {
        offer_keywords(request, option_keywords(option));
        offer_keywords(request, option->argument && !can_be_unset(option) ? "" : "off");
    }
}

static void complete_directive(Request *request, bool has_colon) {
    const char *const name = request->start = request->text + (has_colon ? 1 : 2);
    request->takes_space = true;
    if (!has_before_cursor(request, name, ARGUMENT_MARKS)) {
        offer_directives(request, has_colon);
        return;
    }
    const size_t length = strcspn(name, ARGUMENT_MARKS);
    const char *const argument = name + length + strspn(name + length, ARGUMENT_MARKS);
    request->start = argument < request->cursor ? argument : request->cursor;
    const Directive *const directive = directive_named(name, length);
    const Option *const option = option_named(name, length);
    if (directive && directive->name_kinds)
        offer_names(request, directive->name_kinds, request->start);
    else if (directive && directive->choices)
        offer_keywords(request, directive->choices);
    else if (!directive && option && !option->whole_run)
        offer_values(request, option);
}

static bool ends_in_name(const Request *request, unsigned kinds, const char *from, const char *to) {
    size_t start;
    CatparseNames *const names =
        catparse_names_completing(request->grammar, kinds, from, between(from, to), &start);
    const char *const shortest = names ? *catparse_names_list(names, NULL) : NULL;
    const bool is_whole = shortest && strlen(shortest) == between(from + start, to);
    catparse_names_free(names);
    return is_whole;
}

/* Until its arrow is typed, a sequent is known by a backslash or by its first name. */
static unsigned kinds_by_beginning(const Request *request) {
    const unsigned either = CATPARSE_WORDS | CATPARSE_TYPE_NAMES;
    const char *first = request->text;
    while (first < request->cursor && !is_word_byte(*first))
        first++;
    const char *past = first;
    while (past < request->cursor && is_word_byte(*past))
        past++;
    if (has_before_cursor(request, request->text, "\\"))
        return CATPARSE_TYPE_NAMES;
    if (past == request->cursor)
        return first < past ? either : CATPARSE_WORDS;
    if (!ends_in_name(request, CATPARSE_TYPE_NAMES, first, past))
        return CATPARSE_WORDS;
    return ends_in_name(request, CATPARSE_WORDS, first, past) && *past != '/' ? either
                                                                              : CATPARSE_TYPE_NAMES;
}

/* Past the last colon before the cursor, or NULL. */
static const char *past_colon(const Request *request) {
    const char *at = request->cursor;
    while (at > request->text && at[-1] != ':')
        at--;
    return at > request->text ? at : NULL;
}

/* A colon that touches the word before it may be punctuation. */
static void complete_input(Request *request, bool is_term) {
    const char *const goal = past_colon(request);
    if (goal && (is_term || goal[-2] == ' '))
        offer_names(request, CATPARSE_TYPE_NAMES, goal);
    else if (is_term)
        offer_names(request, CATPARSE_ABSTRACT_CONSTANTS, request->text);
    else if (catparse_is_sequent(request->text))
        offer_names(request, CATPARSE_TYPE_NAMES, request->text);
    else
        offer_names(request, kinds_by_beginning(request) | (goal ? CATPARSE_TYPE_NAMES : 0),
                    request->text);
}

static size_t shared_by_keywords(const Completion *completion) {
    const char *const first = completion->choices[0];
    size_t length = strlen(first);
    for (size_t i = 1; i < completion->count; i++)
        while (strncmp(first, completion->choices[i], length) != 0)
            length--;
    return length;
}

/* What the line has of the choice already, after the cursor, is not put in again. */
static void put_in(const Request *request, Line *line) {
    const Completion *const completion = request->completion;
    const char *const text = line->text.bytes;
    const char *const shared =
        completion->names ? catparse_names_shared(completion->names) : completion->choices[0];
    const size_t length = completion->names ? strlen(shared) : shared_by_keywords(completion);
    const size_t start = between(text, request->start);
    const bool is_there =
        start + length > line->cursor && strncasecmp(text + start, shared, length) == 0;
    line_replace(line, start, is_there ? start + length : line->cursor, shared, length);
    if (completion->count > 1 || !request->takes_space)
        return;
    const char next = buffer_text(&line->text)[line->cursor];
    if (next == '\0' || next == ' ' || is_word_byte(next))
        line_replace(line, line->cursor, line->cursor + (next == ' '), " ", 1);
}

void complete_line(Completion *completion, Line *line, const CatparseGrammar *grammar,
                   const CatparseSettings *settings) {
    completion->choices = completion->keywords;
    completion->count = 0;
    completion->names = NULL;
    if (!buffer_reserve(&line->text, 0))
        return;
    const char *const whole = buffer_text(&line->text);
    const size_t indent = strspn(whole, " ");
    Request request = {grammar, whole + (indent < line->cursor ? indent : line->cursor),
                       whole + line->cursor, .completion = completion};
    const size_t typed = between(request.text, request.cursor);
    if (typed >= 1 && *request.text == ':')
        complete_directive(&request, true);
    else if (typed >= 2 && strncmp(request.text, "--", 2) == 0 && request.text[2] != ' ')
        complete_directive(&request, false);
    else
        complete_input(&request, catparse_get(settings, CATPARSE_REALIZE));
    if (completion->count > 0)
        put_in(&request, line);
}

void completion_free(Completion *completion) {
    catparse_names_free(completion->names);
}
