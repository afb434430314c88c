/* Every row of the table, so that a new connective is tested from the day that it has one. */
#include "support/desk.h"
#include "support/outcome.h"

static bool is_connective(TypeKind kind) {
    return kind != TYPE_ATOM && kind != TYPE_VARIABLE;
}

/* The smallest well-sorted type with this connective outermost. */
static const char *example(Arena *arena, TypeKind kind, const char *spelling) {
    const Connective *const connective = &connectives[kind];
    Text text = {.arena = arena};
    if (connective->arity == 2)
        text_put(&text, connective->index == INDEX_IN_LEFT ? "J " : "A ");
    text_put(&text, spelling);
    if (KIND(kind) & QUANTIFIERS)
        text_put(&text, KIND(kind) & TYPE_QUANTIFIERS ? " B." : " x.");
    if (connective->arity > 0)
        text_put(&text, connective->arity == 1 && connective->separators < 0 ? " J" : " B");
    return text_string(&text);
}

static void expect_read(Desk *desk, TypeKind kind, const char *spelling) {
    const Source source = desk_input(desk, example(desk->arena, kind, spelling));
    const Type *const type = read_type(&desk->context, &source);
    EXPECT_THAT(type && type->kind == kind, "%s %s", source.start, desk_messages(desk));
}

static void each_spelling_is_read_as_its_connective(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, NULL);
    for (TypeKind kind = TYPE_ATOM; kind < TYPE_KINDS; kind++) {
        const Connective *const connective = &connectives[kind];
        if (!is_connective(kind) || !EXPECT(connective->spelling[NOTATION_LATEX]))
            continue;
        expect_read(desk, kind, connective->spelling[NOTATION_UNICODE]);
        expect_read(desk, kind, connective->spelling[NOTATION_ASCII]);
        for (size_t i = 0; i < MOST_OTHER_SPELLINGS && connective->typed[i]; i++)
            expect_read(desk, kind, connective->typed[i]);
    }
}

/* Without its two rules, in the search and in the verifier, a connective has no such proof. */
static void each_connective_implies_itself(Fixture *fixture) {
    for (TypeKind kind = TYPE_ATOM; kind < TYPE_KINDS; kind++) {
        if (!is_connective(kind) || (KIND(kind) & WITHOUT_LEFT_RULE) || kind == TYPE_UNDIRECTED)
            continue; /* the last has only the rules of hybrid grammars */
        const char *const type =
            example(&fixture->arena, kind, connectives[kind].spelling[NOTATION_ASCII]);
        const Source source = source_of_string(&fixture->arena, "type", type);
        const uint32_t sort = read_type(&(ReadContext){.store = &fixture->store}, &source)->sort;
        Text sequent = {.arena = &fixture->arena};
        text_format(&sequent, "(%s)%s => %s", type, sort > 0 ? "{1}" : "", type);
        const Problem problem = sequent_problem(fixture, text_string(&sequent));
        EXPECT_THAT(outcome_of(fixture, &problem, (SearchOptions){0}).reading_count > 0, "%s",
                    text_string(&sequent));
    }
}

static void the_families_agree_with_the_rows(Fixture *fixture) {
    (void)fixture;
    for (TypeKind kind = TYPE_ATOM; kind < TYPE_KINDS; kind++) {
        const Connective *const row = &connectives[kind];
        const bool has_argument = row->operands[0].variance == VARIANCE_OPPOSITE ||
                                  row->operands[1].variance == VARIANCE_OPPOSITE;
        EXPECT(has_argument == ((KIND(kind) & IMPLICATIONS) || kind == TYPE_UNDIRECTED));
        EXPECT((row->operands[1].count == COUNT_INSTEAD) == ((KIND(kind) & ADDITIVES) != 0));
        EXPECT((row->meaning == MEANING_UNIT) == ((KIND(kind) & UNITS) != 0));
        EXPECT((row->brackets != 0) == ((KIND(kind) & BRACKET_MODALITIES) != 0));
        if (KIND(kind) & (IMPLICATIONS | CONJUNCTIONS))
            EXPECT(row->polarity == POLARITY_NEGATIVE);
        if (KIND(kind) & (PRODUCTS | UNITS | DISJUNCTIONS))
            EXPECT(row->polarity == POLARITY_POSITIVE);
        /* A reversible left rule ends a focus, or pruning would lose proofs. */
        if (row->polarity == POLARITY_POSITIVE)
            EXPECT(row->focus == FOCUS_ENDS);
    }
}

int main(void) {
    RUN(each_spelling_is_read_as_its_connective);
    RUN(each_connective_implies_itself);
    RUN(the_families_agree_with_the_rows);
    return finish();
}
