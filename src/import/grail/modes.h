/* The modes of a Grail grammar, which it declares only by using them. Errors unwind through the
 * program's scanner. */
#ifndef IMPORT_GRAIL_MODES_H
#define IMPORT_GRAIL_MODES_H

#include "import/prolog/program.h"

typedef struct {
    TableLink link;
    const PrologTerm *term;
    const char *name;
    bool is_unary;
} GrailMode;

/* Empty when zeroed. */
typedef struct {
    Table by_name;
    VECTOR(const GrailMode *) list;
} GrailModes;

typedef VECTOR(const PrologTerm *) GrailInstances;

/* Adds those of an expanded formula or a postulate's side, if they have no variables. */
void grail_note_modes(PrologProgram *program, GrailModes *modes, const PrologTerm *tree);
/* Adds a copy of a fact for each way of giving known modes to the variables in the modes of
 * its arguments, from `first` to `last`. */
void grail_instantiate(PrologProgram *program, const GrailModes *modes, const PrologTerm *fact,
                       uint32_t first, uint32_t last, GrailInstances *instances);

#endif
