/* Connectives of other schools, which are refused with the type that says the same here. */
#ifndef READ_FOREIGN_H
#define READ_FOREIGN_H

#include "read/scanner.h"

typedef enum { FOREIGN_PREFIX, FOREIGN_INFIX, FOREIGN_ARROW } ForeignPlace;

typedef struct {
    const char *advice; /* NULL if there is no such connective */
    const char *start, *end;
} Foreign;

/* That which begins with the current token. */
Foreign foreign_at(const Scanner *scanner, ForeignPlace place);
/* A prefix has only the right operand. */
_Noreturn void refuse_foreign(Scanner *scanner, const Foreign *foreign, Name left, Name right);

#endif
