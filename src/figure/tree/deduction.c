/* Each type of an antecedent stands for a deduction. A left rule for a negative connective extends
 * that deduction by an elimination; every other rule is a step below those of its premises. */
#include "figure/tree/deduction.h"

#include "figure/tree/names.h"
#include "print/type.h"
#include "verify/configuration.h"
#include "verify/extract.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    VECTOR(const Deduction *) by_label;
    Names names;
} Builder;

static void stand_for(Builder *builder, const Item *item, const Deduction *deduction) {
    while (builder->by_label.count <= item->label)
        PUSH(builder->arena, builder->by_label, NULL);
    builder->by_label.items[item->label] = deduction;
}

static const Deduction *deduction_at(const Builder *builder, const Derivation *step, uint32_t at) {
    assert(step->sequent.items[at].label < builder->by_label.count);
    return builder->by_label.items[step->sequent.items[at].label];
}

static const Deduction *keep(const Builder *builder, Deduction deduction) {
    return COPY_ARRAY(builder->arena, Deduction, &deduction, 1);
}

/* Where `own` has types that `other` lacks. */
static Places own_places(const Builder *builder, const Derivation *own, const Derivation *other) {
    return places_of_own_labels(builder->arena, antecedent_of(own->sequent),
                                antecedent_of(other->sequent));
}

static Deduction hypothesis(Builder *builder, const Type *type, Deduction *discharging) {
    const Symbol *const name = fresh_name(&builder->names, type);
    discharging->discharged[discharging->discharged[0] != NULL] = name->text;
    return (Deduction){.kind = DEDUCTION_HYPOTHESIS,
                       .phrase = phrase_of_variable(builder->arena, name->text, type->sort),
                       .type = type,
                       .meaning = term_constant(builder->arena, name)};
}

/* The term of a step, with the meanings of the deductions that its types stand for. */
static const Term *meaning_of(const Builder *builder, const Derivation *step) {
    const Sequent *const sequent = &step->sequent;
    const Term *term = derivation_open_term(builder->arena, step);
    for (uint32_t i = sequent->length; i-- > 0;)
        if (item_shows_type(&sequent->items[i]))
            term = term_bind(builder->arena, TERM_LAMBDA, sequent->items[i].label, term);
    for (uint32_t i = 0; i < sequent->length; i++)
        if (item_shows_type(&sequent->items[i]))
            term = term_apply(builder->arena, term, deduction_at(builder, step, i)->meaning);
    return term;
}

static Phrase phrase_of(const Builder *builder, const Derivation *step) {
    Phrase *const phrases = NEW_ARRAY(builder->arena, Phrase, step->sequent.length);
    for (uint32_t i = 0; i < step->sequent.length; i++)
        if (step->sequent.items[i].kind == ITEM_TYPE)
            phrases[i] = deduction_at(builder, step, i)->phrase;
    return phrase_of_antecedent(builder->arena, &step->sequent, phrases);
}

/* Of what a type with two operands, or one that is short for such, makes with its argument. */
static Phrase joined(Arena *arena, const Type *type, Phrase first, Phrase second) {
    return type->index > 0 ? phrase_wrap(arena, first, type->index, second)
                           : phrase_concatenate(arena, first, second);
}

static const Deduction *apply(const Builder *builder, const Deduction *function,
                              const Deduction *argument) {
    Arena *const arena = builder->arena;
    const Type *const type = function->type;
    const bool argument_first = !takes_right(type);
    const Deduction *const first = argument_first ? argument : function;
    const Deduction *const second = argument_first ? function : argument;
    const Phrase phrase = type->kind == TYPE_ANAPHOR
                              ? function->phrase
                              : joined(arena, type, first->phrase, second->phrase);
    return keep(builder,
                (Deduction){.kind = DEDUCTION_STEP,
                            .rule = {RULE_LEFT, type->kind, type->index},
                            .phrase = phrase,
                            .type = type_result(type),
                            .meaning = term_apply(arena, function->meaning, argument->meaning),
                            .premises = {first, second},
                            .premise_count = 2});
}

static const Deduction *deduce(Builder *builder, const Derivation *step);

static const Deduction *eliminate_implication(Builder *builder, const Derivation *step) {
    const Derivation *const major = step->premises[1];
    const Places places = own_places(builder, major, step);
    const Deduction *argument = deduce(builder, step->premises[0]);
    if (step->rule.connective == TYPE_ANAPHOR) {
        stand_for(builder, &major->sequent.items[places.items[0]], argument);
        argument = keep(builder, (Deduction){.kind = DEDUCTION_ANTECEDENT,
                                             .phrase = argument->phrase,
                                             .type = argument->type,
                                             .meaning = argument->meaning});
    }
    stand_for(builder, &major->sequent.items[places.items[places.count - 1]],
              apply(builder, deduction_at(builder, step, step->principal), argument));
    return deduce(builder, major);
}

static Phrase phrase_of_operand(Arena *arena, const Deduction *whole) {
    const Connective *const connective = connective_of(whole->type);
    if (connective->brackets < 0)
        return phrase_bracket(arena, whole->phrase);
    if (!type_is(whole->type, DEFINED_CONNECTIVES))
        return whole->phrase;
    const Phrase unit =
        connective->definition.unit == TYPE_J ? phrase_of_separator(arena) : (Phrase){0};
    return connective->definition.has_unit_on_left
               ? joined(arena, whole->type, unit, whole->phrase)
               : joined(arena, whole->type, whole->phrase, unit);
}

/* The meaning is that of the same rule over an axiom for the type that it brings in. */
static const Deduction *eliminate_unary(Builder *builder, const Derivation *step) {
    const Derivation *const premise = step->premises[0];
    const Item *const result = &premise->sequent.items[own_places(builder, premise, step).items[0]];
    const Derivation axiom = {.rule = {.kind = RULE_IDENTITY},
                              .sequent = {result, 1, result->type}};
    Derivation alone = *step;
    alone.sequent = (Sequent){&step->sequent.items[step->principal], 1, result->type};
    alone.principal = 0;
    alone.premises[0] = &axiom;

    const Deduction *const principal = deduction_at(builder, step, step->principal);
    stand_for(builder, result,
              keep(builder, (Deduction){.kind = DEDUCTION_STEP,
                                        .rule = step->rule,
                                        .phrase = phrase_of_operand(builder->arena, principal),
                                        .type = result->type,
                                        .meaning = meaning_of(builder, &alone),
                                        .premises = {principal},
                                        .premise_count = 1}));
    return deduce(builder, premise);
}

/* |R binds each anaphor that it removes to one hypothesis. */
static void bind_anaphors(Builder *builder, const Derivation *step, Deduction *conclusion) {
    const Derivation *const premise = step->premises[0];
    const Deduction *const referent =
        keep(builder, hypothesis(builder, type_argument(step->sequent.goal), conclusion));
    const Places anaphors = own_places(builder, step, premise);
    const Places results = own_places(builder, premise, step);
    for (size_t i = 0; i < anaphors.count; i++)
        stand_for(builder, &premise->sequent.items[results.items[i]],
                  apply(builder, deduction_at(builder, step, anaphors.items[i]), referent));
}

static void assume_new_types(Builder *builder, const Derivation *step, const Derivation *premise,
                             Deduction *conclusion) {
    const Places places = own_places(builder, premise, step);
    for (size_t i = 0; i < places.count; i++) {
        const Item *const item = &premise->sequent.items[places.items[i]];
        Deduction assumed = hypothesis(builder, item->type, conclusion);
        if (item->kind == ITEM_STOUP) /* it may come to stand anywhere, and so has no string */
            assumed.phrase = (Phrase){0};
        stand_for(builder, item, keep(builder, assumed));
    }
}

static const Deduction *conclude(Builder *builder, const Derivation *step) {
    Deduction conclusion = {.kind = DEDUCTION_STEP,
                            .rule = step->rule,
                            .phrase = phrase_of(builder, step),
                            .type = step->sequent.goal,
                            .meaning = meaning_of(builder, step)};
    if (step->rule.kind == RULE_LEFT)
        conclusion.premises[conclusion.premise_count++] =
            deduction_at(builder, step, step->principal);
    for (uint32_t i = 0; i < step->premise_count; i++) {
        if (step->rule.connective == TYPE_ANAPHOR)
            bind_anaphors(builder, step, &conclusion);
        else
            assume_new_types(builder, step, step->premises[i], &conclusion);
        conclusion.premises[conclusion.premise_count++] = deduce(builder, step->premises[i]);
    }
    return keep(builder, conclusion);
}

/* What !P places and !C copies is the hypothesis itself. Only !C changes the string, by a pair of
 * brackets, and so only it is a step. */
static const Deduction *use_stoup(Builder *builder, const Derivation *step) {
    const Derivation *const premise = step->premises[0];
    stand_for(builder, &premise->sequent.items[own_places(builder, premise, step).items[0]],
              deduction_at(builder, step, step->principal));
    const Deduction *const above = deduce(builder, premise);
    if (step->rule.variant == BANG_PLACE)
        return above;
    return keep(builder, (Deduction){.kind = DEDUCTION_STEP,
                                     .rule = step->rule,
                                     .phrase = phrase_of(builder, step),
                                     .type = above->type,
                                     .meaning = above->meaning,
                                     .premises = {above},
                                     .premise_count = 1});
}

static const Deduction *deduce(Builder *builder, const Derivation *step) {
    budget_enter(builder->arena->budget);
    if (step->rule.kind == RULE_IDENTITY)
        return deduction_at(builder, step, step->principal);
    if (step->rule.kind == RULE_FOCUS)
        return deduce(builder, step->premises[0]);
    if (step->rule.kind == RULE_LEFT && step->sequent.items[step->principal].kind == ITEM_STOUP)
        return use_stoup(builder, step);
    if (step->rule.kind == RULE_RIGHT ||
        connectives[step->rule.connective].polarity == POLARITY_POSITIVE)
        return conclude(builder, step);
    return step->premise_count == 2 ? eliminate_implication(builder, step)
                                    : eliminate_unary(builder, step);
}

const Deduction *deduction_of(Arena *arena, const Problem *problem, const Derivation *derivation) {
    Builder builder = {.arena = arena, .names = names_for(arena, problem)};
    for (uint32_t i = 0; i < derivation->sequent.length; i++) {
        const Item *const item = &derivation->sequent.items[i];
        if (item->kind != ITEM_TYPE)
            continue;
        const Assignment *const assignment = &problem->assignments[item->label];
        take_constants(&builder.names, assignment->meaning);
        stand_for(&builder, item,
                  keep(&builder, (Deduction){.kind = DEDUCTION_WORD,
                                             .phrase = phrase_of_words(arena, problem, assignment),
                                             .type = item->type,
                                             .meaning = assignment->meaning}));
    }
    return deduce(&builder, derivation);
}
