#include "import/json.h"

#include "read/limits.h"
#include "text/source.h"

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATE_BITS = 10, UNIT_ESCAPE = 6 };

typedef struct {
    Scanner *scanner;
    const char *at, *end;
    uint32_t depth;
} JsonReader;

static _Noreturn void expected(const JsonReader *reader, const char *what) {
    const char *const at = reader->at;
    if (at == reader->end)
        scanner_fail(reader->scanner, at,
                     "expected %s, found the end of the line; JSON must be on one line", what);
    scanner_fail(reader->scanner, at, "expected %s in JSON, found '%.*s'", what,
                 (int)utf8_decode(at, reader->end).length, at);
}

static bool accept_here(JsonReader *reader, char mark) {
    const bool comes = reader->at < reader->end && *reader->at == mark;
    reader->at += comes;
    return comes;
}

static bool accept(JsonReader *reader, char mark) {
    reader->at = skip_spaces(reader->at, reader->end);
    return accept_here(reader, mark);
}

/* Strings */

/* The code unit of \uXXXX, or UINT32_MAX if something else comes. */
static uint32_t unit_at(const char *at, const char *end) {
    if (end - at < UNIT_ESCAPE || !past_text(at, end, "\\u"))
        return UINT32_MAX;
    uint32_t unit = 0;
    for (int i = 2; i < UNIT_ESCAPE; i++) {
        if (digit_value(at[i]) >= 16)
            return UINT32_MAX;
        unit = unit * 16 + digit_value(at[i]);
    }
    return unit;
}

static bool is_surrogate(uint32_t unit, uint32_t first) {
    return unit >> SURROGATE_BITS == first >> SURROGATE_BITS;
}

/* With the length of its spelling, which is 0 for a bad escape. */
static Character string_character(const char *at, const char *end) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    if (*at != '\\')
        return utf8_decode(at, end);
    const char *const letter = at + 1 < end ? memchr(letters, at[1], sizeof letters - 1) : NULL;
    if (letter)
        return (Character){(uint32_t)meanings[letter - letters], 2};
    const uint32_t unit = unit_at(at, end);
    if (!is_surrogate(unit, HIGH_SURROGATE))
        return (Character){
            unit, unit == UINT32_MAX || is_surrogate(unit, LOW_SURROGATE) ? 0 : UNIT_ESCAPE};
    const uint32_t low = unit_at(at + UNIT_ESCAPE, end);
    if (!is_surrogate(low, LOW_SURROGATE))
        return (Character){unit, 0};
    return (Character){0x10000 + ((unit - HIGH_SURROGATE) << SURROGATE_BITS) + low - LOW_SURROGATE,
                       2 * UNIT_ESCAPE};
}

static void pass_escape(JsonReader *reader) {
    const char *const at = reader->at;
    const Character character = string_character(at, reader->end);
    if (character.length == 0)
        scanner_fail(reader->scanner, at, "%s",
                     character.code == UINT32_MAX
                         ? "JSON has no such escape; a backslash is written twice, as in \"N\\\\S\""
                         : "this is half of a surrogate pair");
    reader->at += character.length;
}

/* It is tidied as all input is, so that an escape means what its character would. */
static Name unescaped(Arena *arena, Name written) {
    Text text = {.arena = arena};
    const char *at = written.text, *const end = at + written.length;
    for (Character character; at < end; at += character.length) {
        character = string_character(at, end);
        text_put_code(&text, character.code);
    }
    const Source tidied = source_of_text(arena, NULL, text_string(&text), text.length);
    return name_between(tidied.start, tidied.end);
}

/* From after its quote. */
static void take_string(JsonReader *reader, JsonValue *string) {
    const char *const start = reader->at;
    bool has_escapes = false;
    while (!accept_here(reader, '"')) {
        if (reader->at == reader->end)
            scanner_fail(reader->scanner, start - 1, "this string is not closed");
        if ((unsigned char)*reader->at < ' ')
            scanner_fail(reader->scanner, reader->at,
                         "a control character in a string must be written as an escape");
        has_escapes |= *reader->at == '\\';
        if (*reader->at == '\\')
            pass_escape(reader);
        else
            reader->at++;
    }
    string->written = name_between(start, reader->at - 1);
    string->text =
        has_escapes ? unescaped(reader->scanner->arena, string->written) : string->written;
}

const char *json_place_within(Name written, size_t characters) {
    const char *at = written.text, *const end = at + written.length;
    for (; characters > 0 && at < end; characters--)
        at += string_character(at, end).length;
    return at;
}

/* Values */

static void pass_digits(JsonReader *reader) {
    if (reader->at == reader->end || !is_digit(*reader->at))
        expected(reader, "a digit");
    reader->at = past_digits(reader->at, reader->end);
}

static void pass_number(JsonReader *reader) {
    accept_here(reader, '-');
    if (!accept_here(reader, '0'))
        pass_digits(reader);
    if (accept_here(reader, '.'))
        pass_digits(reader);
    if (accept_here(reader, 'e') || accept_here(reader, 'E')) {
        if (!accept_here(reader, '+'))
            accept_here(reader, '-');
        pass_digits(reader);
    }
}

static bool accept_word(JsonReader *reader, const char *word) {
    const char *const past = past_text(reader->at, reader->end, word);
    reader->at = past ? past : reader->at;
    return past != NULL;
}

static JsonKind pass_scalar(JsonReader *reader) {
    if (accept_word(reader, "null"))
        return JSON_NULL;
    if (accept_word(reader, "true") || accept_word(reader, "false"))
        return JSON_BOOLEAN;
    if (reader->at == reader->end || (*reader->at != '-' && !is_digit(*reader->at)))
        expected(reader, "a value");
    pass_number(reader);
    return JSON_NUMBER;
}

static JsonValue *take_value(JsonReader *reader);

static const JsonValue **append(const JsonValue **link, JsonValue *value) {
    *link = value;
    return &value->next;
}

static JsonValue *take_key(JsonReader *reader) {
    if (!accept(reader, '"'))
        expected(reader, "a key in double quotes");
    JsonValue *const key = NEW(reader->scanner->arena, JsonValue);
    key->kind = JSON_STRING;
    take_string(reader, key);
    if (!accept(reader, ':'))
        expected(reader, "':'");
    return key;
}

/* From after the opening bracket. */
static void take_parts(JsonReader *reader, JsonValue *whole) {
    const bool is_object = whole->kind == JSON_OBJECT;
    const char closing = is_object ? '}' : ']';
    if (reader->depth == MOST_NESTING)
        scanner_fail(reader->scanner, reader->at - 1, DEEP_NESTING_MESSAGE, MOST_NESTING);
    budget_enter(reader->scanner->arena->budget);
    if (accept(reader, closing))
        return;
    reader->depth++;
    const JsonValue **link = &whole->first;
    do {
        if (is_object)
            link = append(link, take_key(reader));
        link = append(link, take_value(reader));
    } while (accept(reader, ','));
    if (!accept(reader, closing))
        expected(reader, is_object ? "',' or '}'" : "',' or ']'");
    reader->depth--;
}

static JsonValue *take_value(JsonReader *reader) {
    JsonValue *const value = NEW(reader->scanner->arena, JsonValue);
    if (accept(reader, '"')) {
        value->kind = JSON_STRING;
        take_string(reader, value);
        return value;
    }
    const char *const start = reader->at;
    if (accept_here(reader, '{') || accept_here(reader, '[')) {
        value->kind = *start == '{' ? JSON_OBJECT : JSON_ARRAY;
        take_parts(reader, value);
    } else {
        value->kind = pass_scalar(reader);
    }
    value->written = name_between(start, reader->at);
    return value;
}

const JsonValue *json_take_value(Scanner *scanner) {
    JsonReader reader = {scanner, scanner->source.start, scanner->source.end, 0};
    const JsonValue *const value = take_value(&reader);
    reader.at = skip_spaces(reader.at, reader.end);
    if (reader.at < reader.end)
        expected(&reader, "the end of the line");
    return value;
}

const char *json_place(const JsonValue *value) {
    return value->written.text - (value->kind == JSON_STRING);
}

static const char *kind_name(JsonKind kind) {
    static const char *const names[] = {
        [JSON_NULL] = "null",       [JSON_BOOLEAN] = "true or false", [JSON_NUMBER] = "a number",
        [JSON_STRING] = "a string", [JSON_ARRAY] = "an array",        [JSON_OBJECT] = "an object"};
    return names[kind];
}

void json_require(Scanner *scanner, const JsonValue *value, JsonKind kind, const char *what) {
    if (value->kind != kind)
        scanner_fail(scanner, json_place(value), "%s must be %s, not %s", what, kind_name(kind),
                     kind_name(value->kind));
}

const JsonValue *json_member(Scanner *scanner, const JsonValue *object, const char *key,
                             JsonKind kind) {
    const JsonValue *found = NULL;
    for (const JsonValue *name = object->first; name; name = name->next->next) {
        if (!name_is(name->text, key))
            continue;
        if (found)
            scanner_fail(scanner, json_place(name), "the key \"%s\" comes twice", key);
        found = name->next;
    }
    if (found && found->kind != kind && found->kind != JSON_NULL)
        scanner_fail(scanner, json_place(found), "\"%s\" must be %s, not %s", key, kind_name(kind),
                     kind_name(found->kind));
    return found && found->kind == kind ? found : NULL;
}
