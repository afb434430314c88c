/* Reading the modes of connectives, and the postulates over them. */
#ifndef READ_MODE_H
#define READ_MODE_H

#include "read/reader.h"

/* With a mode, ◇ is ⟨⟩ and □ is []⁻¹. Makes the current token that connective, if it is so. */
void find_unary_mode(Scanner *scanner);
/* After a connective of this kind. NULL if it has no mode. */
const Symbol *take_any_mode(Reader *reader, TypeKind kind);

/* From its first side to its second. */
Postulate take_postulate(Reader *reader, const Symbol *name);

#endif
