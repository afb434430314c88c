/* {"goal": "S", "tokens": [{"word": "walks", "entries": [{"type": "N\\S", "weight": 0.9}]}]} */
#include "import/json.h"
#include "import/tagged/line.h"
#include "read/weight.h"

static Field field_of(const JsonValue *string) {
    return string ? (Field){string->written, string->text} : (Field){0};
}

static const JsonValue *needed_member(Scanner *scanner, const JsonValue *object, const char *key,
                                      JsonKind kind) {
    const JsonValue *const value = json_member(scanner, object, key, kind);
    if (!value)
        scanner_fail(scanner, json_place(object), "this object needs \"%s\"", key);
    return value;
}

static double take_weight(Scanner *scanner, const JsonValue *entry) {
    const JsonValue *const number = json_member(scanner, entry, "weight", JSON_NUMBER);
    double weight = 0;
    if (number && !read_weight(number->written.text, name_end(number->written), &weight))
        scanner_fail(scanner, json_place(number),
                     "a weight must be a positive number that a double can hold, not %s",
                     quote_name(scanner->arena, number->written));
    return weight;
}

static void take_entry(Scanner *scanner, const JsonValue *entry, TaggedLine *line) {
    json_require(scanner, entry, JSON_OBJECT, "an entry");
    const Field type = field_of(needed_member(scanner, entry, "type", JSON_STRING));
    const Field term = field_of(json_member(scanner, entry, "term", JSON_STRING));
    PUSH(scanner->arena, line->tags, (WrittenTag){type, term, take_weight(scanner, entry)});
}

static void take_token(Scanner *scanner, const JsonValue *token, TaggedLine *line) {
    json_require(scanner, token, JSON_OBJECT, "a token");
    const JsonValue *const word = needed_member(scanner, token, "word", JSON_STRING);
    if (word->text.length == 0)
        scanner_fail(scanner, json_place(word), "this word is empty");
    const JsonValue *const entries = json_member(scanner, token, "entries", JSON_ARRAY);
    const size_t tags_before = line->tags.count;
    for (const JsonValue *entry = entries ? entries->first : NULL; entry; entry = entry->next)
        take_entry(scanner, entry, line);
    PUSH(scanner->arena, line->words, (TaggedWord){field_of(word), line->tags.count - tags_before});
}

void take_tagged_json(Scanner *scanner, TaggedLine *line) {
    const JsonValue *const sentence = json_take_value(scanner);
    json_require(scanner, sentence, JSON_OBJECT, "a sentence");
    line->goal = field_of(json_member(scanner, sentence, "goal", JSON_STRING));
    for (const JsonValue *token = needed_member(scanner, sentence, "tokens", JSON_ARRAY)->first;
         token; token = token->next)
        take_token(scanner, token, line);
}
