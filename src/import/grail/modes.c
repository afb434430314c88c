#include "import/grail/modes.h"

#include "import/grail/formula.h"

static void note_mode(PrologProgram *program, GrailModes *modes, const PrologTerm *term,
                      bool is_unary) {
    Arena *const arena = program->scanner.arena;
    Text text = {.arena = arena};
    grail_put_name(&text, program, term);
    const char *const name = text_string(&text);
    const uint64_t hash = hash_bytes(name, text.length);
    for (TableLink *link = table_first(&modes->by_name, hash); link; link = table_next(link)) {
        const GrailMode *const known = (GrailMode *)link;
        if (known->is_unary != is_unary || strcmp(known->name, name) != 0)
            continue;
        if (!prolog_same(program, known->term, term))
            scanner_fail(&program->scanner, term->start,
                         "this mode and '%s' would have the same name here; rename one of them",
                         prolog_quotation(program, known->term));
        return;
    }
    GrailMode *const mode = NEW(arena, GrailMode);
    *mode = (GrailMode){.term = term, .name = name, .is_unary = is_unary};
    table_add(&modes->by_name, arena, &mode->link, hash);
    PUSH(arena, modes->list, mode);
}

void grail_note_modes(PrologProgram *program, GrailModes *modes, const PrologTerm *tree) {
    prolog_step(program, tree);
    const uint32_t operands = grail_operand_count(tree);
    if (operands == 0)
        return;
    if (!prolog_has_variable(program, tree->first))
        note_mode(program, modes, tree->first, operands == 1);
    for (const PrologTerm *operand = tree->first->next; operand; operand = operand->next)
        grail_note_modes(program, modes, operand);
}

/* The first connective whose mode has a variable, or NULL. */
static const PrologTerm *open_connective(PrologProgram *program, const PrologTerm *tree) {
    if (grail_operand_count(tree) == 0)
        return NULL;
    const PrologTerm *open = prolog_has_variable(program, tree->first) ? tree : NULL;
    for (const PrologTerm *operand = tree->first->next; operand && !open; operand = operand->next)
        open = open_connective(program, operand);
    return open;
}

void grail_instantiate(PrologProgram *program, const GrailModes *modes, const PrologTerm *fact,
                       uint32_t first, uint32_t last, GrailInstances *instances) {
    prolog_step(program, fact);
    const PrologTerm *open = NULL;
    for (uint32_t i = first; i <= last && !open; i++)
        open = open_connective(program, prolog_argument(fact, i));
    if (!open) {
        PUSH(program->scanner.arena, *instances, fact);
        return;
    }
    PrologBindings bindings = {0};
    for (size_t i = 0; i < modes->list.count; i++) {
        const GrailMode *const mode = modes->list.items[i];
        bindings.count = 0;
        if (prolog_match(program, open->first, mode->term, &bindings) &&
            mode->is_unary == (grail_operand_count(open) == 1))
            grail_instantiate(program, modes, prolog_instance(program, fact, &bindings), first,
                              last, instances);
    }
}
