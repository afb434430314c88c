/* Inferred brackets must give the readings of all bracketings together. The inputs are random
 * theorems, with most of their brackets erased. */
#include "support/agreement.h"
#include "support/bracketings.h"
#include "support/generate.h"
#include "support/source.h"

enum { TRIALS = 24, MOST_BRACKETINGS = 1500 };

/* Keeps one pair in `one_in`, and those that hold no type. */
static Sequent with_fewer_brackets(Generator *generator, Sequent sequent, uint32_t one_in) {
    Arena *const arena = generator->store->arena;
    bool *const is_erased = NEW_ARRAY(arena, bool, sequent.length);
    uint32_t *const opened = RAW_ARRAY(arena, uint32_t, sequent.length);
    for (uint32_t i = 0, depth = 0, after_type = 0; i < sequent.length; i++) {
        const ItemKind kind = sequent.items[i].kind;
        after_type = kind == ITEM_TYPE ? i + 1 : after_type;
        if (kind == ITEM_OPEN_BRACKET)
            opened[depth++] = i;
        if (kind == ITEM_CLOSE_BRACKET && depth > 0 && opened[--depth] < after_type)
            is_erased[i] = is_erased[opened[depth]] = random_below(&generator->seed, one_in) > 0;
    }
    VECTOR(Item) items = {0};
    for (uint32_t i = 0; i < sequent.length; i++)
        if (!is_erased[i])
            PUSH(arena, items, sequent.items[i]);
    return (Sequent){items.items, (uint32_t)items.count, sequent.goal};
}

/* Γ, !A, Δ ⇒ C becomes Γ, Δ ⇒ C/!A, since a ! among the words bounds the search. */
static Sequent with_bangs_in_goal(Store *store, Sequent sequent) {
    VECTOR(Item) items = {0};
    int depth = 0;
    for (uint32_t i = 0; i < sequent.length; i++) {
        Item item = sequent.items[i];
        depth += (item.kind == ITEM_OPEN_BRACKET) - (item.kind == ITEM_CLOSE_BRACKET);
        item.origin = item.label -= item.kind == ITEM_TYPE ? i - (uint32_t)items.count : 0;
        if (depth == 0 && item.kind == ITEM_TYPE && item.type->kind == TYPE_BANG)
            sequent.goal = type_make(store, TYPE_OVER, sequent.goal, item.type, 0, NULL);
        else
            PUSH(store->arena, items, item);
    }
    return (Sequent){items.items, (uint32_t)items.count, sequent.goal};
}

static uint32_t pairs_in(Sequent sequent) {
    uint32_t pairs = 0;
    for (uint32_t i = 0; i < sequent.length; i++)
        pairs += sequent.items[i].kind == ITEM_OPEN_BRACKET;
    return pairs;
}

static bool has_doubled_pair(Sequent sequent) {
    bool has_pair = false, has_bang = false;
    for (const Item *item = sequent.items; item < sequent.items + sequent.length; item++) {
        has_bang |= item->kind == ITEM_TYPE && item->type->kind == TYPE_BANG;
        has_pair |= item > sequent.items && item->kind == ITEM_OPEN_BRACKET &&
                    item[-1].kind == ITEM_OPEN_BRACKET;
    }
    return has_pair && has_bang;
}

typedef struct {
    unsigned compared, inferred, bounded, lossy, contracted;
} Tally;

static void compare(Fixture *fixture, Generator *generator, unsigned number, Tally *tally) {
    Sequent original;
    const bool wants_doubled_pair = (generator->kinds & KIND(TYPE_BANG)) && number % 2;
    do
        original = random_sequent(generator, 3 + number % 7);
    while (wants_doubled_pair ? !has_doubled_pair(original)
                              : pairs_in(original) == 0 && random_below(&generator->seed, 8) > 0);
    const Sequent lifted = with_bangs_in_goal(&fixture->store, original);
    if (number % 8 > 0 && lifted.length > 0)
        original = lifted;
    const Sequent sequent = with_fewer_brackets(generator, original, number % 3 ? UINT32_MAX : 2);
    const char *const text = sequent_source(&fixture->arena, sequent);
    Problem *const problem = problem_of_sequent(&fixture->store, sequent, generator->nonempty);
    problem->infers_brackets = true;
    const Outcome found = outcome_of(fixture, problem, (SearchOptions){0});
    if (!found.finished)
        return;
    expect_agreement(fixture, problem, (SearchOptions){.discipline = DISCIPLINE_PLAIN}, &found,
                     text);
    expect_agreement(fixture, problem, search_variant(number), &found, text);
    const uint32_t pairs =
        found.most_pairs > pairs_in(original) ? found.most_pairs : pairs_in(original);
    const Outcome expected = outcome_of_bracketings(fixture, problem, pairs + 1, MOST_BRACKETINGS);
    if (!expected.finished)
        return;
    EXPECT_THAT(outcomes_agree(&found, &expected), "%s\n  L %d\n  %s\n  and by bracketings %s",
                text, generator->nonempty, found.readings, expected.readings);
    tally->compared++;
    tally->inferred += found.most_pairs > pairs_in(sequent);
    tally->bounded += found.bounded;
    tally->lossy += found.reading_count < expected.reading_count;
    tally->contracted += found.contractions > 0;
}

static void compare_on_families(Fixture *fixture, KindSet kinds, unsigned seed) {
    const KindSet families[] = {0,
                                ADDITIVES,
                                BOXES | KIND(TYPE_ANAPHOR),
                                KIND(TYPE_LIST) | FEATURE_QUANTIFIERS,
                                KIND(TYPE_DIFFERENCE),
                                IMPLICATIONS | KIND(TYPE_WRAP) | KIND(TYPE_BRIDGE),
                                DISPLACEMENT_KINDS,
                                DEFINED_CONNECTIVES | KIND(TYPE_UP),
                                DISPLACEMENT_KINDS | ADDITIVE_KINDS,
                                KIND(TYPE_I) | ADDITIVE_KINDS,
                                KIND(TYPE_DOWN) | KIND(TYPE_SPLIT) | ADDITIVE_KINDS |
                                    KIND(TYPE_ANAPHOR)};
    const Store outer = fixture->store;
    const unsigned trials = TRIALS * test_rounds();
    for (unsigned n = 0; n < COUNT_OF(families); n++) {
        Generator generator = {&fixture->store, seed + n,
                               .kinds = PRODUCT_KINDS | kinds | families[n]};
        Tally tally = {0};
        for (unsigned i = 0; i < trials; i++) {
            const ArenaMark mark = arena_mark(&fixture->arena);
            store_init(&fixture->store, &fixture->arena, &outer);
            generator.nonempty = i % 11 == 0;
            compare(fixture, &generator, i, &tally);
            arena_release(&fixture->arena, mark);
        }
        EXPECT_THAT(tally.inferred > trials / 8, "seed %u: brackets were inferred in only %u",
                    seed + n, tally.inferred);
        EXPECT_THAT(!(kinds & KIND(TYPE_BANG)) || tally.contracted > trials / 20,
                    "seed %u: only %u had !C", seed + n, tally.contracted);
        report_tally(
            "seed %u: %u compared, %u inferred, %u with !C, %u bounded, %u of them with a loss",
            seed + n, tally.compared, tally.inferred, tally.contracted, tally.bounded, tally.lossy);
    }
    fixture->store = outer;
}

static void inference_is_trying_every_bracketing(Fixture *fixture) {
    compare_on_families(fixture, BRACKET_MODALITIES, 10);
}

static void so_it_is_with_stoups(Fixture *fixture) {
    compare_on_families(fixture, STOUP_KINDS, 40);
}

int main(void) {
    RUN(inference_is_trying_every_bracketing);
    RUN(so_it_is_with_stoups);
    return finish();
}
