/* A reader of JSON, as RFC 8259 has it. Errors unwind through the scanner. */
#ifndef IMPORT_JSON_H
#define IMPORT_JSON_H

#include "read/scanner.h"

typedef enum {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT
} JsonKind;

typedef struct JsonValue {
    JsonKind kind;
    Name written;                  /* of a string, without its quotes */
    Name text;                     /* of a string: `written` itself, unless that has escapes */
    const struct JsonValue *first; /* of an array's elements, or of an object's keys and values */
    const struct JsonValue *next;
} JsonValue;

/* The one value that fills the scanner's source. */
const JsonValue *json_take_value(Scanner *scanner);
/* NULL if the object lacks the key or has null for it. A key that comes twice, or a value of
 * another kind, is an error. */
const JsonValue *json_member(Scanner *scanner, const JsonValue *object, const char *key,
                             JsonKind kind);
/* `what` names the value in the error. */
void json_require(Scanner *scanner, const JsonValue *value, JsonKind kind, const char *what);
/* Where a value begins, with its quote if it has one. */
const char *json_place(const JsonValue *value);
/* The place that so many characters of a string's text lead to, in what was written. */
const char *json_place_within(Name written, size_t characters);

#endif
