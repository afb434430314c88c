/* Members of JSON objects. Each is written with the comma before it, so none may come first. */
#ifndef PRINT_JSON_H
#define PRINT_JSON_H

#include "print/report.h"

/* `key` is a literal that needs no escapes. */
void json_key(Text *text, const char *key);
/* NULL is written as null. */
void json_string(Text *text, const char *key, const char *value);
void json_number(Text *text, const char *key, uint64_t value);
/* `value` is not negative. */
void json_decimal(Text *text, const char *key, double value, unsigned places);
void json_seconds(Text *text, double seconds);
/* In ASCII syntax, in place of what the buffer held. */
const char *json_type_text(Text *buffer, const Type *type);
const char *json_term_text(Text *buffer, const Term *term);

/* Opens an input's object, and writes what is known before the search. */
void json_heading(Text *text, Arena *scratch, const Heading *heading);
/* Writes the rest, and ends the object and its line. */
void json_outcome(Text *text, const Heading *heading, const Outcome *outcome);

#endif
