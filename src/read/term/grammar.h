/* The grammar of terms. A bound variable is numbered by how many binders enclose its own. */
#ifndef READ_TERM_GRAMMAR_H
#define READ_TERM_GRAMMAR_H

#include "read/reader.h"

/* Reads all of a source, with the scanner as plain or not as it is. */
const Term *take_term(Reader *reader, const Source *source);

#endif
