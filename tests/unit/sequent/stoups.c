/* Short random sequents over one atom, thick with ! and doubled brackets. Unlike a grown theorem,
 * they have proofs by accident, in any order of the rules. */
#include "support/agreement.h"
#include "support/bracketings.h"
#include "support/growth.h"
#include "support/oracle.h"
#include "support/source.h"

enum {
    TRIALS = 16,
    LEAST_STEPS = 8,
    MOST_STEPS = 400,
    ORACLE_STEPS = 3000,
    MOST_BRACKETINGS = 300
};

static const Type *with_one_atom(Store *store, const Type *type) {
    if (type && type->kind == TYPE_ATOM)
        return type_atom(store, atom_intern(store, symbol_named(&store->symbols, "S"), 0), NULL);
    if (!type || !type->left)
        return type;
    return type_with_operands(store, type, with_one_atom(store, type->left),
                              with_one_atom(store, type->right));
}

static const Type *small_type(Generator *generator, uint32_t most, bool is_on_left) {
    for (;;) {
        const Type *const type = random_type(generator, below(generator, most + 1));
        if (type->sort == 0 && !((is_on_left ? type->same : type->opposite) & WITHOUT_LEFT_RULE))
            return with_one_atom(generator->store, type);
    }
}

/* Half of them use up a domain, as a verb or an adjunct does. */
static const Type *word_type(Generator *generator) {
    if (below(generator, 2))
        return small_type(generator, 3, true);
    const Type *argument = small_type(generator, 1, false),
               *result = small_type(generator, 1, true);
    if (below(generator, 2))
        argument = compound(generator, TYPE_BRACKET, argument, NULL, 0);
    else
        result = compound(generator, TYPE_ANTIBRACKET, result, NULL, 0);
    return implication(generator, random_kind(generator, SLASHES), argument, result, 0);
}

typedef VECTOR(Item) Items;

static void add_items(Generator *generator, Items *items, uint32_t types) {
    Arena *const arena = generator->store->arena;
    for (uint32_t taken; types > 0; types -= taken) {
        const uint32_t pairs = below(generator, 2) ? 0 : 1 + (below(generator, 4) > 0);
        taken = pairs ? 1 + below(generator, types) : 1;
        for (uint32_t i = 0; i < pairs; i++)
            PUSH(arena, *items, (Item){.kind = ITEM_OPEN_BRACKET});
        if (taken > 1)
            add_items(generator, items, taken);
        else
            PUSH(arena, *items, (Item){.kind = ITEM_TYPE, .type = word_type(generator)});
        for (uint32_t i = 0; i < pairs; i++)
            PUSH(arena, *items, (Item){.kind = ITEM_CLOSE_BRACKET});
    }
}

static Sequent dense_sequent(Generator *generator, bool has_brackets) {
    Items items = {0};
    add_items(generator, &items, 1 + below(generator, 3));
    uint32_t length = 0;
    for (size_t i = 0; i < items.count; i++)
        if (items.items[i].kind == ITEM_TYPE || has_brackets)
            items.items[length++] = items.items[i];
    const Type *goal = small_type(generator, 3, false);
    for (uint32_t bangs = 1 + (below(generator, 4) == 0); bangs > 0; bangs--) {
        const Type *const stored = small_type(generator, below(generator, 2) * 2, true);
        goal = compound(generator, TYPE_OVER, goal, compound(generator, TYPE_BANG, stored, NULL, 0),
                        0);
    }
    return relabelled(generator, (Sequent){items.items, length, goal});
}

/* These have very many domains to try. */
static bool is_too_slow_to_infer(const Problem *problem) {
    const Type *const stored = problem->goal->right->left;
    return (problem_kinds(problem).left & KIND(TYPE_BRACKET)) ||
           ((stored->same | stored->opposite) & STOUP_KINDS);
}

typedef struct {
    unsigned tried, compared, derivable, contracted, bounded;
} Tally;

static void compare(Fixture *fixture, Generator *generator, Tally *tally) {
    const bool infers = tally->tried % 2;
    const Sequent sequent = dense_sequent(generator, !infers || below(generator, 4) == 0);
    Problem *const problem = problem_of_sequent(&fixture->store, sequent, tally->tried % 13 == 0);
    problem->infers_brackets = infers;
    if (infers && is_too_slow_to_infer(problem))
        return;
    const Outcome found = outcome_of(fixture, problem, (SearchOptions){0});
    if (!found.finished || found.steps < LEAST_STEPS || found.steps > MOST_STEPS ||
        (found.contractions == 0 && below(generator, found.reading_count ? 4 : 12) > 0))
        return;
    const char *const text = sequent_source(&fixture->arena, sequent);
    expect_agreement(fixture, problem, search_variant(tally->tried++ / 2), &found, text);
    const Outcome expected =
        infers
            ? outcome_of_bracketings(fixture, problem, found.most_pairs > 3 ? found.most_pairs : 4,
                                     MOST_BRACKETINGS)
            : oracle_outcome(fixture, problem, ORACLE_STEPS);
    expect_agreement(fixture, problem, (SearchOptions){.discipline = DISCIPLINE_PLAIN}, &found,
                     text);
    EXPECT_THAT(!expected.finished || outcomes_agree(&found, &expected),
                "%s\n  inference %d, L %d\n  %s\n  not %s", text, infers,
                problem->forbids_empty_antecedents, found.readings, expected.readings);
    tally->compared += expected.finished;
    tally->derivable += found.reading_count > 0;
    tally->contracted += found.contractions > 0;
    tally->bounded += found.bounded;
}

static void dense_sequents_agree(Fixture *fixture) {
    const KindSet families[] = {0,
                                KIND(TYPE_PRODUCT),
                                ADDITIVES,
                                BOXES,
                                KIND(TYPE_ANAPHOR),
                                KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE),
                                IMPLICATIONS | KIND(TYPE_BRIDGE) | KIND(TYPE_SPLIT),
                                KIND(TYPE_I) | KIND(TYPE_PRODUCT)};
    const Store outer = fixture->store;
    const unsigned trials = TRIALS * test_rounds();
    for (unsigned n = 0; n < COUNT_OF(families); n++) {
        Generator generator = {&fixture->store, n,
                               .kinds = LAMBEK_KINDS | STOUP_KINDS | families[n]};
        Tally tally = {0};
        while (tally.tried < trials) {
            const ArenaMark mark = arena_mark(&fixture->arena);
            store_init(&fixture->store, &fixture->arena, &outer);
            compare(fixture, &generator, &tally);
            arena_release(&fixture->arena, mark);
        }
        EXPECT_THAT(tally.contracted > 0, "family %u: only %u had !C", n, tally.contracted);
        report_tally("family %u: %u of %u compared, %u derivable, %u with !C, %u bounded", n,
                     tally.compared, trials, tally.derivable, tally.contracted, tally.bounded);
    }
    fixture->store = outer;
}

int main(void) {
    RUN(dense_sequents_agree);
    return finish();
}
