/* The hybrid compiler against brute force, on every order of the words of random grammars. */
#include "verify/hybrid.h"
#include "clauses/hybrid/compile.h"
#include "clauses/hybrid/deduction.h"
#include "lexicon/problem.h"
#include "support/desk.h"
#include "support/hybrid_prover.h"
#include "term/form.h"
#include "term/normal.h"

#include <stdlib.h>

enum { GRAMMARS = 1000 };

typedef VECTOR(const Term *) Terms;

typedef struct {
    const char *sentence;
    const Term *meaning;
} Expected;

typedef struct {
    Desk *desk;
    HybridGrammar grammar;
    VECTOR(Expected) expected;
} Trial;

static struct { unsigned sentences, derivable, ambiguous, readings; } tally;

static bool is_among(Budget *budget, const Term *term, Terms terms) {
    for (size_t i = 0; i < terms.count; i++)
        if (term_compare(budget, term, terms.items[i]) == 0)
            return true;
    return false;
}

static void put_string(Text *text, const Term *form) {
    if (form->kind == TERM_PLUS) {
        put_string(text, form->left);
        put_string(text, form->right);
    } else {
        text_format(text, "%s ", form->name->text);
    }
}

/* Each entry means a constant of its own, so a term stands for one proof. */
static void compare(const Trial *trial, const char *sentence) {
    Desk *const desk = trial->desk;
    Arena *const arena = desk->arena;
    Terms wanted = {0}, found = {0};
    for (size_t i = 0; i < trial->expected.count; i++) {
        const Expected expected = trial->expected.items[i];
        if (strcmp(expected.sentence, sentence) == 0 &&
            !is_among(arena->budget, expected.meaning, wanted))
            PUSH(arena, wanted, expected.meaning);
    }
    const Source source = desk_input(desk, sentence);
    Problem problem;
    if (!EXPECT(read_sentence(desk->lexicon, &desk->context, &source, NULL, &problem)))
        return;
    Store *const store = &desk->store;
    Proofs *const proofs =
        clauses_solve(store, hybrid_compile(store, &problem), NEW(arena, uint64_t), NULL);
    for (const Resolution *proof; (proof = proofs_next(proofs, arena));) {
        const Term *const term = term_normalise(arena, resolution_term(arena, proof));
        const Verdict verdict =
            verify_hybrid(store, &problem, hybrid_deduction(store, &problem, proof), term);
        EXPECT_THAT(!verdict.fault && !verdict.unchecked, "%s: %s under\n%s", sentence,
                    verdict.fault ? verdict.fault : verdict.unchecked, trial->grammar.text);
        EXPECT_THAT(is_among(arena->budget, term, wanted) && !is_among(arena->budget, term, found),
                    "%s has a wrong or repeated reading under\n%s", sentence, trial->grammar.text);
        PUSH(arena, found, term);
    }
    const Natural count = proofs_count(proofs);
    EXPECT_THAT(found.count == wanted.count &&
                    strtoull(natural_decimal(arena, &count), NULL, 10) == wanted.count,
                "%s has %zu readings, not %zu, under\n%s", sentence, found.count, wanted.count,
                trial->grammar.text);
    tally.sentences++;
    tally.derivable += wanted.count > 0;
    tally.ambiguous += wanted.count > 1;
    tally.readings += (unsigned)wanted.count;
}

/* Each order of the words that are left, once. */
static void compare_orders(const Trial *trial, char *sentence, size_t length, unsigned *left) {
    if (length / 2 >= MOST_HYBRID_WORDS || !trial->grammar.words[length / 2]) {
        compare(trial, sentence);
        return;
    }
    for (int word = 0; word < HYBRID_ALPHABET; word++) {
        if (left[word] == 0)
            continue;
        sentence[length] = (char)('a' + word);
        sentence[length + 1] = ' ';
        left[word]--;
        compare_orders(trial, sentence, length + 2, left);
        left[word]++;
    }
}

static void try_grammar(Fixture *fixture, uint64_t seed) {
    Trial trial = {.grammar = random_hybrid_grammar(&fixture->store, seed)};
    trial.desk = desk_with(fixture, trial.grammar.text);
    if (!EXPECT_THAT(trial.desk->lexicon, "%s\n%s", desk_messages(trial.desk), trial.grammar.text))
        return;
    const Signs signs = hybrid_signs(&fixture->store, &trial.grammar);
    for (size_t i = 0; i < signs.count; i++) {
        Text text = {.arena = &fixture->arena};
        put_string(&text, form_normalise(&fixture->store, signs.items[i].form));
        const Expected expected = {text_string(&text),
                                   term_normalise(&fixture->arena, signs.items[i].meaning)};
        PUSH(&fixture->arena, trial.expected, expected);
    }
    unsigned left[HYBRID_ALPHABET] = {0};
    for (const char *word = trial.grammar.words; *word; word++)
        left[*word - 'a']++;
    compare_orders(&trial, (char[2 * MOST_HYBRID_WORDS + 1]){0}, 0, left);
}

static void agrees_with_brute_force(Fixture *fixture) {
    for (uint64_t seed = 1; seed <= (uint64_t)GRAMMARS * test_rounds(); seed++) {
        arena_reset(&fixture->arena);
        store_init(&fixture->store, &fixture->arena, NULL);
        try_grammar(fixture, seed);
    }
    report_tally("%u sentences, %u derivable, %u ambiguous, %u readings", tally.sentences,
                 tally.derivable, tally.ambiguous, tally.readings);
    EXPECT(tally.derivable > GRAMMARS / 2 && tally.ambiguous > GRAMMARS / 10 &&
           tally.derivable < tally.sentences / 2);
}

int main(void) {
    RUN(agrees_with_brute_force);
    return finish();
}
