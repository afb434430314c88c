#include "import/grail/formula.h"

#include "import/prolog/name.h"
#include "read/limits.h"

typedef const PrologTerm Formula;

uint32_t grail_operand_count(const PrologTerm *term) {
    if (prolog_is(term, "dr", 3) || prolog_is(term, "dl", 3) || prolog_is(term, "p", 3))
        return 2;
    return prolog_is(term, "dia", 2) || prolog_is(term, "box", 2) || prolog_is(term, "zip", 2);
}

static PrologTerm *copy_of(const PrologProgram *program, Formula *term, Formula *next) {
    PrologTerm *const copy = COPY_ARRAY(program->scanner.arena, PrologTerm, term, 1);
    copy->next = next;
    return copy;
}

static Formula *literal_of(const PrologProgram *program, Formula *atom) {
    PrologTerm *const literal = copy_of(program, atom, NULL);
    literal->kind = PROLOG_COMPOUND;
    literal->name = (Name){"lit", 3};
    literal->count = 1;
    literal->first = copy_of(program, atom, NULL);
    return literal;
}

/* A macro may match a formula before its operands are written out, or after. */
static Formula *expanded(PrologProgram *program, const PrologMacros *macros, Formula *written,
                         uint32_t depth) {
    prolog_step(program, written);
    if (depth > MOST_NESTING)
        scanner_fail(&program->scanner, written->start,
                     "with its macros written out, " DEEP_NESTING_MESSAGE, MOST_NESTING);
    Formula *formula = prolog_expand(program, macros, written);
    if (formula->kind == PROLOG_ATOM) {
        formula = literal_of(program, formula);
    } else if (grail_operand_count(formula) > 0) {
        Formula *const mode = formula->first, *const left = mode->next;
        Formula *const first = expanded(program, macros, left, depth + 1);
        Formula *const second =
            left->next ? copy_of(program, expanded(program, macros, left->next, depth + 1), NULL)
                       : NULL;
        PrologTerm *const copy = copy_of(program, formula, NULL);
        copy->first = copy_of(program, mode, copy_of(program, first, second));
        formula = copy;
    }
    Formula *const again = prolog_expand(program, macros, formula);
    return again == formula ? formula : expanded(program, macros, again, depth + 1);
}

const PrologTerm *grail_expanded(PrologProgram *program, const PrologMacros *macros,
                                 const PrologTerm *formula) {
    return expanded(program, macros, formula, 0);
}

void grail_put_name(Text *out, PrologProgram *program, const PrologTerm *term) {
    prolog_step(program, term);
    text_put(out, term->name.length == 0 ? "nil" : "");
    for (const char *at = term->name.text; at < name_end(term->name); at++)
        if (is_ascii_name_byte(*at))
            text_put_char(out, *at);
        else
            text_format(out, "x%02X", (unsigned char)*at);
    for (const PrologTerm *part = term->first; part; part = part->next) {
        text_put_char(out, '_');
        grail_put_name(out, program, part);
    }
}

const char *grail_goal_name(PrologProgram *program, const PrologTerm *goal) {
    Text name = {.arena = program->scanner.arena};
    text_put(&name, "goal'_");
    grail_put_name(&name, program, goal);
    return text_string(&name);
}

static void put_features(Text *out, PrologProgram *program, Formula *whole) {
    for (Formula *feature = whole->first; feature; feature = feature->next) {
        prolog_step(program, feature);
        text_put(out, feature == whole->first ? "(" : ", ");
        if (feature->kind == PROLOG_VARIABLE)
            text_format(out, "X%u", feature->variable);
        else
            prolog_put_feature_name(out, feature->name);
        put_features(out, program, feature);
    }
    text_put(out, whole->first ? ")" : "");
}

static void put_operand(Text *out, PrologProgram *program, Formula *operand) {
    const bool is_binary = grail_operand_count(operand) == 2;
    text_put(out, is_binary ? "(" : "");
    grail_put_type(out, program, operand);
    text_put(out, is_binary ? ")" : "");
}

void grail_put_type(Text *out, PrologProgram *program, const PrologTerm *formula) {
    prolog_step(program, formula);
    const uint32_t operands = grail_operand_count(formula);
    if (operands == 0) {
        Formula *const atom = prolog_is(formula, "lit", 1) ? formula->first : formula;
        if (atom->kind == PROLOG_VARIABLE)
            scanner_fail(&program->scanner, atom->start, "expected a formula, found a variable");
        prolog_put_atom_name(out, atom->name);
        put_features(out, program, atom);
        return;
    }
    Formula *const mode = formula->first;
    if (operands == 2) {
        put_operand(out, program, mode->next);
        text_put(out, name_is(formula->name, "dr")   ? " /_"
                      : name_is(formula->name, "dl") ? " \\_"
                                                     : " *_");
    } else {
        text_put(out, name_is(formula->name, "box") ? "[]-1_" : "<>_");
    }
    grail_put_name(out, program, mode);
    text_put_char(out, ' ');
    put_operand(out, program, prolog_argument(formula, operands));
}
