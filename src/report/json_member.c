#include "report/json_member.h"

#include "print/escape.h"
#include "print/name.h"
#include "print/weight.h"

void json_key(Text *text, const char *key) {
    text_put(text, ", \"");
    text_put(text, key);
    text_put(text, "\": ");
}

void json_string(Text *text, const char *key, const char *value) {
    json_key(text, key);
    if (value)
        print_json_string(text, value);
    else
        text_put(text, "null");
}

void json_number(Text *text, const char *key, uint64_t value) {
    json_key(text, key);
    print_number(text, value);
}

void json_boolean(Text *text, const char *key, bool value) {
    json_key(text, key);
    text_put(text, value ? "true" : "false");
}

void json_decimal(Text *text, const char *key, double value, unsigned places) {
    json_key(text, key);
    print_decimal(text, value, places);
}

void json_seconds(Text *text, double seconds) {
    json_decimal(text, "seconds", seconds, 7);
}

void json_weight(Text *text, double weight) {
    json_key(text, "weight");
    print_weight(text, weight);
}

const char *json_type_text(Text *buffer, const Type *type) {
    buffer->length = 0;
    print_type(buffer, type, NOTATION_ASCII);
    return text_string(buffer);
}

const char *json_term_text(Text *buffer, const Style *style, const Term *term) {
    buffer->length = 0;
    print_term_as(buffer, term, NOTATION_ASCII, style->curried);
    return text_string(buffer);
}
