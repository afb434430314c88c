/* Warnings about the current token, where a term is read one way and its source may mean another.
 */
#ifndef READ_TERM_DOUBT_H
#define READ_TERM_DOUBT_H

#include "read/term/state.h"

/* The ~ of \lambda x.~P(x), and the ˇ of λP[ˇP(j)]. */
void doubt_prefix(TermReader *reader);
/* Names in which a variable is hidden: walk_w, and Montague's x̂. */
void doubt_constant(TermReader *reader);
/* \text{x smokes}. */
void doubt_prose(TermReader *reader);

#endif
