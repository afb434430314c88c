/* The Lambek compiler against the sequent engine, against a brute-force prover over all
 * bracketings, and against Morrill (1995). */
#include "clauses/lambek.h"
#include "print/notation.h"
#include "support/generate.h"
#include "support/outcome.h"
#include "support/source.h"
#include "support/tree_prover.h"
#include "term/normal.h"
#include "verify/bracketing.h"
#include "verify/verify.h"

#include <stdlib.h>

enum { ROUNDS = 600 };

typedef struct {
    const Term *term;
    const Structure *structure;
} Parse;

typedef VECTOR(Parse) Parses;

static const char *count_of(Fixture *fixture, Proofs *proofs) {
    const Natural count = proofs_count(proofs);
    return natural_decimal(&fixture->arena, &count);
}

/* Each derivation passes the verifier and has the proof's term; the count is that of the list. */
static Parses parses_of(Fixture *fixture, const Problem *problem, bool non_associative) {
    Store *const store = &fixture->store;
    Arena *const arena = &fixture->arena;
    const Program *const program = lambek_compile(store, problem, non_associative);
    Proofs *const proofs = clauses_solve(store, program, NEW(arena, uint64_t), NULL);
    Parses parses = {0};
    for (const Resolution *proof; (proof = proofs_next(proofs, arena));) {
        const Term *const term = term_normalise(arena, resolution_term(arena, proof));
        const Derivation *const derivation = lambek_derivation(store, problem, program, proof);
        const Structure *const structure = lambek_structure(arena, program, proof);
        Text shown = {.arena = arena};
        put_bracketing(&shown, structure, problem->words);
        const char *fault = verify_derivation(store, problem, derivation, term).fault;
        if (!fault)
            fault =
                bracketing_fault(arena, problem, non_associative, derivation, text_string(&shown));
        EXPECT_THAT(!fault, "%s", fault);
        PUSH(arena, parses, (Parse){term, structure});
    }
    EXPECT(strtoull(count_of(fixture, proofs), NULL, 10) == parses.count);
    return parses;
}

static bool is_covered(const Problem *problem) {
    const ProblemKinds kinds = problem_kinds(problem);
    return !(kinds.left & ~LAMBEK_LEFT_KINDS) && !(kinds.right & ~LAMBEK_RIGHT_KINDS);
}

static const char *source_of(Fixture *fixture, const Problem *problem) {
    return sequent_source(&fixture->arena, sequent_of_problem(&fixture->arena, problem));
}

static size_t expect_sequent_readings(Fixture *fixture, const Problem *problem, const char *name) {
    const Outcome expected = outcome_of(fixture, problem, (SearchOptions){0});
    const Parses parses = parses_of(fixture, problem, false);
    if (!expected.finished)
        return parses.count;
    Text list = {.arena = &fixture->arena};
    text_format(&list, "; %s; ", expected.readings);
    size_t distinct = 0;
    for (size_t i = 0; i < parses.count; i++) {
        Text term = {.arena = &fixture->arena};
        text_put(&term, "; ");
        print_term(&term, parses.items[i].term, NOTATION_ASCII);
        text_put(&term, "; ");
        EXPECT_THAT(strstr(text_string(&list), text_string(&term)), "%s: %s", name, term.bytes);
        size_t first = 0;
        while (term_compare(&fixture->budget, parses.items[first].term, parses.items[i].term) != 0)
            first++;
        distinct += first == i;
    }
    EXPECT_THAT(distinct == expected.reading_count, "%s: %zu readings, not %zu", name, distinct,
                expected.reading_count);
    return parses.count;
}

static void agrees_on_the_listed_sequents(Fixture *fixture) {
    const Cases cases = load_cases(&fixture->arena);
    size_t lambek = 0, product = 0;
    for (size_t i = 0; i < cases.count; i++) {
        const Case *const next = &cases.items[i];
        if (strcmp(next->family, "lambek") != 0 && strcmp(next->family, "product") != 0)
            continue;
        Problem problem = sequent_problem(fixture, next->sequent);
        if (!is_covered(&problem))
            continue;
        ++*(next->family[0] == 'l' ? &lambek : &product);
        const size_t proofs = expect_sequent_readings(fixture, &problem, next->sequent);
        EXPECT_THAT(next->readings < 0 ? proofs > 0 : proofs == (size_t)next->readings, "%s",
                    next->sequent);
        problem.forbids_empty_antecedents = true;
        expect_sequent_readings(fixture, &problem, next->sequent);
    }
    EXPECT(lambek == 200 && product > 20);
}

static void agrees_on_random_sequents(Fixture *fixture) {
    size_t derivable = 0, underivable = 0;
    for (uint32_t i = 0; i < ROUNDS; i++) {
        Generator generator = {.store = &fixture->store,
                               .seed = i,
                               .kinds = i % 3 ? LAMBEK_KINDS : PRODUCT_KINDS,
                               .features = i % 4 < 2};
        const Problem *const problem =
            problem_of_sequent(&fixture->store, random_sequent(&generator, 4 + i % 11), i % 2);
        if (is_covered(problem))
            ++*(expect_sequent_readings(fixture, problem, source_of(fixture, problem))
                    ? &derivable
                    : &underivable);
    }
    EXPECT(derivable > ROUNDS / 4 && underivable > ROUNDS / 8);
}

static size_t proofs_of_sequent(Fixture *fixture, const char *sequent, bool forbids_empty,
                                bool non_associative) {
    Problem problem = sequent_problem(fixture, sequent);
    problem.forbids_empty_antecedents = forbids_empty;
    return parses_of(fixture, &problem, non_associative).count;
}

/* Positions alone would let a hypothesis serve outside its scope, on the wrong side, or as the
 * whole of an antecedent. */
static void hypotheses_stay_in_place(Fixture *fixture) {
    static const char *const non_theorems[] = {
        "S/(A/B), A, C/B => S*C", "S/(A/A), B/B => (S/C)/(C\\B)", "A/B => B\\A",
        "(S/B)/A => (S/A)/B",     "S/(A/B), B\\A => S",           "(S/A)/(B/A), B => S",
        "=> (A/B)*(B/A)",         "S/((A/B)*(B/A)) => S",         "(A/B)\\((B/A)\\S) => S",
        "(S/(B\\A))/(A\\B) => S", "S/(A/(B/B)), C/C => S/A/C"};
    for (size_t i = 0; i < COUNT_OF(non_theorems); i++) {
        const Problem problem = sequent_problem(fixture, non_theorems[i]);
        EXPECT_THAT(expect_sequent_readings(fixture, &problem, non_theorems[i]) == 0, "%s",
                    non_theorems[i]);
    }
    EXPECT(proofs_of_sequent(fixture, "(N/N)/(N/N), N => N", false, false) == 1);
    EXPECT(proofs_of_sequent(fixture, "(N/N)/(N/N), N => N", true, false) == 0);
    EXPECT(proofs_of_sequent(fixture, "=> (S/(N/N))\\S", true, false) == 0);
}

static void takes_any_entries_of_the_words(Fixture *fixture) {
    static const char lexicon[] =
        "John : N(sg)\nthey : N(pl)\nNew+York : N(sg)\nnew : CN(X)/CN(X)\n"
        "York : CN(sg) : york\nthe : N(X)/CN(X)\nsheep : CN(_)\n"
        "likes : (N(sg)\\S)/N(_)\nfish : N(pl)\\S : angle\nfish : CN(_)\n"
        "fish : (N(pl)\\S)/N(_) : catch\nthat : (CN(X)\\CN(X))/(S/N(X))\n"
        "that : (CN(X)\\CN(X))/(N(X)\\S) : who\n";
    static const struct {
        const char *sentence;
        size_t readings;
    } lines[] = {{"John likes New York", 1},
                 {"they likes New York", 0},
                 {"John likes the new York", 1},
                 {"the sheep that fish fish", 1},
                 {"the sheep that fish likes John", 0},
                 {"the new fish that the fish fish fish", 2}};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        const Problem problem = sentence_problem(fixture, lexicon, lines[i].sentence, "S");
        EXPECT_THAT(expect_sequent_readings(fixture, &problem, lines[i].sentence) ==
                        lines[i].readings,
                    "%s", lines[i].sentence);
    }
}

static void nl_has_lifting_but_not_composition(Fixture *fixture) {
    EXPECT(proofs_of_sequent(fixture, "A => B/(A\\B)", true, true) == 1);
    EXPECT(proofs_of_sequent(fixture, "A\\B, B\\C => A\\C", true, false) == 1);
    EXPECT(proofs_of_sequent(fixture, "A\\B, B\\C => A\\C", true, true) == 0);
    EXPECT(proofs_of_sequent(fixture, "(A\\B)/C => A\\(B/C)", true, true) == 0);
    EXPECT(proofs_of_sequent(fixture, "A, B, C => A*(B*C)", true, true) == 1);
    EXPECT(proofs_of_sequent(fixture, "[A, B], C => A*(B*C)", true, true) == 0);
}

/* Example (44), whose label (46) is r+(m+f). */
static void finds_the_bracketing_of_the_paper(Fixture *fixture) {
    Problem problem = sequent_problem(fixture, "N, ((S/(N\\S))\\S)/PP, PP => S");
    problem.forbids_empty_antecedents = true;
    const Parses parses = parses_of(fixture, &problem, true);
    Text text = {.arena = &fixture->arena};
    EXPECT(parses.count == 1);
    if (parses.count > 0)
        put_bracketing(&text, parses.items[0].structure, (const char *[]){"r", "m", "f"});
    EXPECT_TEXT(text_string(&text), "[r [m f]]");
}

/* The 40th Catalan number of bracketings, in far fewer steps. */
static void counts_bracketings_without_trying_them(Fixture *fixture) {
    Text sequent = {.arena = &fixture->arena};
    for (int i = 0; i < 40; i++)
        text_put(&sequent, "N, (N\\N)/N, ");
    text_put(&sequent, "N => N");
    const Problem problem = sequent_problem(fixture, text_string(&sequent));
    uint64_t steps = 0;
    Proofs *const proofs = clauses_solve(
        &fixture->store, lambek_compile(&fixture->store, &problem, true), &steps, NULL);
    EXPECT_TEXT(count_of(fixture, proofs), "2622127042276492108820");
    EXPECT(steps < (uint64_t)81 * 81 * 81);
}

/* Equal types get equal modes, so that many theorems survive. */
static const Type *with_modes(Store *store, const Type *type, const Mode *modes, uint32_t salt) {
    if (type->kind == TYPE_ATOM)
        return type;
    const Mode *const mode = &modes[(type->size / 2 + salt) % 5 == 0 ? 1 + salt % 2 : 0];
    return type_make(store, type->kind, with_modes(store, type->left, modes, salt),
                     with_modes(store, type->right, modes, salt), 0, mode->name);
}

static Problem *multimodal_problem(Store *store, Sequent sequent, const Mode *modes,
                                   uint32_t salt) {
    Item *const items = COPY_ARRAY(store->arena, Item, sequent.items, sequent.length);
    for (uint32_t i = 0; i < sequent.length; i++)
        items[i].type = with_modes(store, items[i].type, modes, salt);
    Problem *const problem = problem_of_sequent(
        store, (Sequent){items, sequent.length, with_modes(store, sequent.goal, modes, salt)},
        true);
    problem->modes = modes;
    problem->mode_count = 3;
    return problem;
}

static void put_brackets(Arena *arena, Problem *problem, Span span) {
    VECTOR(Item) items = {0};
    for (uint32_t i = 0; i < problem->length; i++) {
        if (i == span.from)
            PUSH(arena, items, (Item){.kind = ITEM_OPEN_BRACKET});
        PUSH(arena, items, problem->items[i]);
        if (i + 1 == span.to)
            PUSH(arena, items, (Item){.kind = ITEM_CLOSE_BRACKET});
    }
    problem->items = items.items;
    problem->length = (uint32_t)items.count;
}

static const ProverTree *tree_of(Arena *arena, const Problem *problem, const Structure *structure) {
    if (structure->kind != STRUCTURE_JOIN)
        return tree_leaf(arena, &problem->assignments[structure->words.from]);
    return tree_node(arena, structure->mode->name, tree_of(arena, problem, structure->left),
                     tree_of(arena, problem, structure->right));
}

/* The same readings, each with a bracketing that has it. The verifier is spared the brackets. */
static size_t expect_tree_readings(Fixture *fixture, const Problem *problem, Span constituent) {
    Arena *const arena = &fixture->arena;
    const Terms expected = prove_all_trees(arena, problem, constituent);
    Problem bracketed = *problem;
    put_brackets(arena, &bracketed, constituent);
    const Program *const program = lambek_compile(&fixture->store, &bracketed, true);
    Proofs *const proofs = clauses_solve(&fixture->store, program, NEW(arena, uint64_t), NULL);
    size_t count = 0;
    for (const Resolution *proof; (proof = proofs_next(proofs, arena)); count++) {
        const Term *const term = term_normalise(arena, resolution_term(arena, proof));
        const ProverTree *const tree =
            tree_of(arena, problem, lambek_structure(arena, program, proof));
        EXPECT_THAT(terms_have(arena, expected, term) &&
                        terms_have(arena, prove_tree(arena, problem, tree), term),
                    "%s", source_of(fixture, problem));
    }
    EXPECT_THAT(count == expected.count, "%s with %u-%u: %zu readings, not %zu",
                source_of(fixture, problem), constituent.from, constituent.to, count,
                expected.count);
    return count;
}

static void agrees_with_brute_force(Fixture *fixture, const Mode *modes) {
    size_t derivable = 0, lost_with_associativity = 0, lost_by_brackets = 0;
    for (uint32_t i = 0; i < ROUNDS; i++) {
        Generator generator = {.store = &fixture->store,
                               .seed = i,
                               .kinds = i % 3 ? LAMBEK_KINDS : PRODUCT_KINDS,
                               .nonempty = true};
        const Sequent sequent = random_sequent(&generator, 3 + i % (modes ? 4 : 7));
        const Problem *const plain = problem_of_sequent(&fixture->store, sequent, true);
        if (!is_covered(plain) || sequent.length == 0 || sequent.length > (modes ? 4U : 6U))
            continue;
        const Problem *const problem =
            modes ? multimodal_problem(&fixture->store, sequent, modes, i) : plain;
        const size_t readings = expect_tree_readings(fixture, problem, (Span){0, sequent.length});
        derivable += readings > 0;
        lost_with_associativity += readings < parses_of(fixture, plain, false).count;
        const uint32_t from = i % 2;
        if (readings > 0 && sequent.length > 2)
            lost_by_brackets +=
                expect_tree_readings(fixture, problem, (Span){from, from + 2}) < readings;
    }
    EXPECT_THAT(derivable > ROUNDS / 10 && lost_with_associativity > ROUNDS / 50 &&
                    lost_by_brackets > 2,
                "%zu %zu %zu", derivable, lost_with_associativity, lost_by_brackets);
}

static void nl_agrees_with_brute_force(Fixture *fixture) {
    agrees_with_brute_force(fixture, NULL);
}

static void modes_agree_with_brute_force(Fixture *fixture) {
    Symbols *const symbols = &fixture->store.symbols;
    const Mode modes[] = {{.name = symbol_named(symbols, "a"), .associative = true},
                          {.name = symbol_named(symbols, "b"), .associative = true},
                          {.name = symbol_named(symbols, "n"), .associative = false}};
    agrees_with_brute_force(fixture, modes);
}

int main(void) {
    RUN(agrees_on_the_listed_sequents);
    RUN(agrees_on_random_sequents);
    RUN(hypotheses_stay_in_place);
    RUN(takes_any_entries_of_the_words);
    RUN(nl_has_lifting_but_not_composition);
    RUN(finds_the_bracketing_of_the_paper);
    RUN(counts_bracketings_without_trying_them);
    RUN(nl_agrees_with_brute_force);
    RUN(modes_agree_with_brute_force);
    return finish();
}
