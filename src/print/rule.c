#include "print/rule.h"

#include "print/name.h"

static void print_rule(Text *text, Rule rule, const char *side, Notation notation) {
    const Connective *const connective = &connectives[rule.connective];
    const bool has_index = connective->index != INDEX_NONE;
    text_put(text, connective->spelling[notation]);
    if (rule.connective == TYPE_BANG && rule.variant != BANG_STORE) {
        text_put_char(text, rule.variant == BANG_PLACE ? 'P' : 'C');
        return;
    }
    if (has_index && rule.variant > 1)
        print_subscript(text, rule.variant, notation);
    text_put(text, side);
    if (!has_index && rule.variant > 0)
        print_subscript(text, rule.variant, notation);
}

void print_sequent_rule(Text *text, Rule rule, Notation notation) {
    static Spelling identity = {"id", "id", "\\mathit{id}"};
    static Spelling focus = {"foc", "foc", "\\mathit{foc}"};
    if (rule.kind == RULE_IDENTITY || rule.kind == RULE_FOCUS)
        text_put(text, (rule.kind == RULE_IDENTITY ? identity : focus)[notation]);
    else
        print_rule(text, rule, rule.kind == RULE_LEFT ? "L" : "R", notation);
}

/* Beside a unit, or a connective that is one stroke, a letter I would make "II". */
void print_deduction_rule(Text *text, Rule rule, Notation notation) {
    static Spelling elimination = {" elim", " elim", "\\ \\textup{elim}"};
    static Spelling introduction = {" intro", " intro", "\\ \\textup{intro}"};
    const bool eliminates = rule.kind == RULE_LEFT;
    if (connectives[rule.connective].arity == 0 || rule.connective == TYPE_ANAPHOR)
        print_rule(text, rule, (eliminates ? elimination : introduction)[notation], notation);
    else
        print_rule(text, rule, eliminates ? "E" : "I", notation);
}
