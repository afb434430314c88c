/* The tokens of Grail's supertaggers, word|POS|2|np|0.7|n|0.3, and of its treebank, word|POS|np. */
#include "import/tagged/line.h"
#include "read/weight.h"

/* What a probability of 0 stands for: less than any other that a 32-bit float can hold. */
#define LEAST_PROBABILITY 1e-45

enum { FIELDS_BEFORE_COUNT = 2, MOST_COUNT_DIGITS = 9 };

typedef VECTOR(Name) Fields;

/* Returns the end of the token. */
static const char *split_fields(Arena *arena, const char *at, const char *end, Fields *fields) {
    fields->count = 0;
    for (const char *start = at;; start = ++at) {
        while (at < end && *at != '|' && !is_space(*at))
            at++;
        PUSH(arena, *fields, name_between(start, at));
        if (at == end || *at != '|')
            return at;
    }
}

static Field as_written(Name text) {
    return (Field){text, text};
}

static bool is_count(Name field) {
    return field.length > 0 && field.length <= MOST_COUNT_DIGITS &&
           past_digits(field.text, name_end(field)) == name_end(field);
}

static size_t value_of_count(Name field) {
    size_t count = 0;
    for (size_t i = 0; i < field.length; i++)
        count = 10 * count + (size_t)(field.text[i] - '0');
    return count;
}

/* As 0, 0.0000 or 0.00e+00. */
static bool is_zero(Name field) {
    const char *at = field.text, *const end = name_end(field);
    const char *const point = memchr(at, '.', field.length);
    while (at < end && (*at == '0' || at == point))
        at++;
    if (at - field.text <= (point != NULL))
        return false;
    if (at + 1 < end && (*at == 'e' || *at == 'E')) {
        const char *const digits = at + 1 + (at[1] == '+' || at[1] == '-');
        return digits < end && past_digits(digits, end) == end;
    }
    return at == end;
}

static double take_probability(Scanner *scanner, Name field) {
    double probability;
    if (read_weight(field.text, name_end(field), &probability))
        return probability;
    if (!is_zero(field))
        scanner_fail(scanner, field.text, "expected a probability, such as 0.25, found '%s'%s",
                     quote_name(scanner->arena, field),
                     name_begins_with(field, "-") ? "; a logarithm will not do" : "");
    return LEAST_PROBABILITY;
}

/* `fields` are the count and all that follows it. */
static void take_weighted_tags(Scanner *scanner, const Name *fields, size_t count,
                               TaggedLine *line) {
    const size_t promised = value_of_count(fields[0]), found = count / 2;
    for (size_t i = 1; i + 1 < count; i += 2)
        PUSH(scanner->arena, line->tags,
             (WrittenTag){as_written(fields[i]),
                          .weight = take_probability(scanner, fields[i + 1])});
    if (count % 2 == 0)
        scanner_fail(scanner, name_end(fields[count - 1]), "%s",
                     fields[count - 1].length > 0 ? "expected '|' and a probability"
                                                  : "expected a formula");
    if (promised != found)
        scanner_fail(scanner, fields[0].text, "the count is %zu, but the word has %zu formula%s",
                     promised, found, found == 1 ? "" : "s");
    if (found == 0)
        scanner_fail(scanner, fields[0].text, "a word needs at least one formula");
}

/* The field after the part of speech. A word may have bars in it, so this is the first that can be
 * a count, or else the last. */
static size_t find_tags(Scanner *scanner, const Fields *fields) {
    const Name *const items = fields->items, last = items[fields->count - 1];
    if (fields->count <= FIELDS_BEFORE_COUNT)
        scanner_fail(scanner, items[0].text,
                     "expected word|POS|formula or word|POS|1|formula|probability, found '%s'",
                     quotation(scanner->arena, items[0].text, name_end(last)));
    for (size_t i = FIELDS_BEFORE_COUNT; i < fields->count; i++)
        if (is_count(items[i]))
            return i;
    if (fields->count > FIELDS_BEFORE_COUNT + 1 && last.length > 0 && is_digit(*last.text))
        scanner_fail(scanner, items[FIELDS_BEFORE_COUNT].text,
                     "expected the number of formulas, found '%s'",
                     quote_name(scanner->arena, items[FIELDS_BEFORE_COUNT]));
    return fields->count - 1;
}

static void take_token(Scanner *scanner, const Fields *fields, TaggedLine *line) {
    const size_t first = find_tags(scanner, fields), tags_before = line->tags.count;
    const char *const start = fields->items[0].text;
    const char *const end = name_end(fields->items[first - FIELDS_BEFORE_COUNT]);
    if (start == end)
        scanner_fail(scanner, start, "expected a word before '|'");
    if (is_count(fields->items[first]))
        take_weighted_tags(scanner, fields->items + first, fields->count - first, line);
    else
        PUSH(scanner->arena, line->tags, (WrittenTag){.type = as_written(fields->items[first])});
    PUSH(scanner->arena, line->words,
         (TaggedWord){as_written(name_between(start, end)), line->tags.count - tags_before});
}

void take_supertags(Scanner *scanner, TaggedLine *line) {
    const char *at = scanner->source.start, *const end = scanner->source.end;
    Fields fields = {0};
    line->has_only_formulas = true;
    while ((at = skip_spaces(at, end)) < end) {
        at = split_fields(scanner->arena, at, end, &fields);
        take_token(scanner, &fields, line);
    }
}
