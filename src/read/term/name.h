/* The variables and constants of a term. */
#ifndef READ_TERM_NAME_H
#define READ_TERM_NAME_H

#include "read/term/state.h"

bool at_negative_number(const TermReader *reader);
/* At a name, a quotation or a negative number. */
const Term *take_name(TermReader *reader);

#endif
