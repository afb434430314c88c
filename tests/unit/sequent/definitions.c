/* A defined connective has the readings of its definition. The terms differ, so they are counted.
 */
#include "support/generate.h"
#include "support/outcome.h"
#include "support/source.h"

enum { TRIALS = 300 };

static const Type *spelled_out(Store *store, const Type *type) {
    if (!type || !type->left)
        return type;
    const Type *const a = spelled_out(store, type->left);
    const Type *const i = type_make(store, TYPE_I, NULL, NULL, 0, NULL);
    const Type *const j = type_make(store, TYPE_J, NULL, NULL, 0, NULL);
    switch (type->kind) {
    case TYPE_BRIDGE:
        return type_make(store, TYPE_WRAP, a, i, type->index, NULL);
    case TYPE_SPLIT:
        return type_make(store, TYPE_UP, a, i, type->index, NULL);
    case TYPE_RIGHT_PROJECTION:
        return type_make(store, TYPE_UNDER, j, a, 0, NULL);
    case TYPE_LEFT_PROJECTION:
        return type_make(store, TYPE_OVER, a, j, 0, NULL);
    case TYPE_RIGHT_INJECTION:
        return type_make(store, TYPE_PRODUCT, j, a, 0, NULL);
    case TYPE_LEFT_INJECTION:
        return type_make(store, TYPE_PRODUCT, a, j, 0, NULL);
    default:
        return type_with_operands(store, type, a, spelled_out(store, type->right));
    }
}

static void compare_with_definitions(Fixture *fixture, Generator generator) {
    const Store outer = fixture->store;
    const unsigned trials = TRIALS * test_rounds();
    KindSet left = 0, right = 0;
    for (unsigned i = 0; i < trials; i++) {
        const ArenaMark mark = arena_mark(&fixture->arena);
        store_init(&fixture->store, &fixture->arena, &outer);
        const Sequent sequent = random_sequent(&generator, 3 + i % 9);
        const Problem *const problem = problem_of_sequent(&fixture->store, sequent, false);
        const Problem in_full = problem_mapped(&fixture->store, problem, spelled_out);
        const Outcome found = outcome_of(fixture, problem, (SearchOptions){0}),
                      expected = outcome_of(fixture, &in_full, (SearchOptions){0});
        EXPECT_THAT(!found.finished || !expected.finished || found.bounded || expected.bounded ||
                        found.reading_count == expected.reading_count,
                    "%s\n  %s\n  and in full %s", sequent_source(&fixture->arena, sequent),
                    found.readings, expected.readings);
        left |= found.left_rules;
        right |= found.right_rules;
        arena_release(&fixture->arena, mark);
    }
    fixture->store = outer;
    EXPECT(!(DEFINED_CONNECTIVES & ~(left & right)));
}

static void defined_connectives_are_their_definitions(Fixture *fixture) {
    const KindSet kinds = PRODUCT_KINDS | IMPLICATIONS | DEFINED_CONNECTIVES;
    compare_with_definitions(fixture, (Generator){&fixture->store, 1, .kinds = kinds});
    compare_with_definitions(fixture,
                             (Generator){&fixture->store, 2, .kinds = kinds | STOUP_KINDS});
    compare_with_definitions(
        fixture,
        (Generator){&fixture->store, 3, .kinds = kinds | KIND(TYPE_WITH) | KIND(TYPE_WRAP)});
}

int main(void) {
    RUN(defined_connectives_are_their_definitions);
    return finish();
}
