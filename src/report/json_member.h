/* Members of JSON objects. Each is written with the comma before it, so none may come first. */
#ifndef REPORT_JSON_MEMBER_H
#define REPORT_JSON_MEMBER_H

#include "print/style.h"

/* `key` is a literal that needs no escapes. */
void json_key(Text *text, const char *key);
/* NULL is written as null. */
void json_string(Text *text, const char *key, const char *value);
void json_number(Text *text, const char *key, uint64_t value);
void json_boolean(Text *text, const char *key, bool value);
/* `value` is not negative. */
void json_decimal(Text *text, const char *key, double value, unsigned places);
void json_seconds(Text *text, double seconds);
void json_weight(Text *text, double weight);
/* In ASCII syntax, in place of what the buffer held. */
const char *json_type_text(Text *buffer, const Type *type);
const char *json_term_text(Text *buffer, const Style *style, const Term *term);

#endif
