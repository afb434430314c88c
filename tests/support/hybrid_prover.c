#include "support/hybrid_prover.h"

#include "term/form.h"

#include <assert.h>

enum { MOST_PREMISES = 64, FIRST_HYPOTHESIS = 1000 };

/* `x` is the value of the feature X. */
typedef struct {
    const HybridType *type;
    char x;
} Instance;

typedef struct {
    Instance instance;
    Sign sign;
} Premise;

typedef struct {
    Store *store;
    Arena *arena;
    const HybridGrammar *grammar;
    Premise premises[MOST_PREMISES];
    uint32_t count;
    int wanted[HYBRID_ALPHABET]; /* how many of each word no entry has yet */
    Signs found;
} Prover;

static Signs prove(Prover *prover, uint64_t context, Instance goal);

static int feature_of(Instance atom) {
    return atom.type->feature == 'X' ? atom.x : atom.type->feature;
}

static int count_of(const HybridType *type, char atom) {
    return type->result ? count_of(type->result, atom) - count_of(type->argument, atom)
                        : type->symbol == atom;
}

static bool is_balanced(const Prover *prover, uint64_t context, const HybridType *goal, char atom) {
    int count = count_of(goal, atom);
    for (uint32_t i = 0; i < prover->count; i++)
        if (context >> i & 1)
            count -= count_of(prover->premises[i].instance.type, atom);
    return count == 0;
}

/* The normal form without the variable at that edge, or NULL if it does not stand there. */
static const Term *without_edge(Prover *prover, const Term *form, uint32_t variable, bool is_left) {
    if (form->kind != TERM_PLUS)
        return form->kind == TERM_VARIABLE && form->variable == variable ? empty_form(prover->store)
                                                                         : NULL;
    const Term *const rest =
        without_edge(prover, is_left ? form->left : form->right, variable, is_left);
    return rest ? term_make(prover->arena, TERM_PLUS, is_left ? rest : form->left,
                            is_left ? form->right : rest)
                : NULL;
}

static Signs introduce(Prover *prover, uint64_t context, Instance goal) {
    assert(prover->count < MOST_PREMISES);
    const uint32_t place = prover->count++, number = FIRST_HYPOTHESIS + place;
    const Term *const variable = term_variable(prover->arena, number);
    prover->premises[place] = (Premise){{goal.type->argument, goal.x}, {variable, variable}};
    const Signs bodies =
        prove(prover, context | (uint64_t)1 << place, (Instance){goal.type->result, goal.x});
    prover->count--;
    Signs signs = {0};
    for (size_t i = 0; i < bodies.count; i++) {
        const Sign body = bodies.items[i];
        const Term *const form =
            goal.type->symbol == '|'
                ? term_bind(prover->arena, TERM_LAMBDA, number, body.form)
                : without_edge(prover, form_normalise(prover->store, body.form), number,
                               goal.type->symbol == '\\');
        if (form)
            PUSH(prover->arena, signs,
                 (Sign){form, term_bind(prover->arena, TERM_LAMBDA, number, body.meaning)});
    }
    return signs;
}

static Sign applied(Arena *arena, char symbol, Sign functor, Sign argument) {
    const Term *const form = symbol == '|' ? term_apply(arena, functor.form, argument.form)
                             : symbol == '/'
                                 ? term_make(arena, TERM_PLUS, functor.form, argument.form)
                                 : term_make(arena, TERM_PLUS, argument.form, functor.form);
    return (Sign){form, term_apply(arena, functor.meaning, argument.meaning)};
}

static void eliminate(Prover *prover, uint64_t context, Premise head, Instance goal, Signs *signs) {
    const HybridType *const type = head.instance.type;
    if (!type->result) {
        if (context == 0 && type->symbol == goal.type->symbol &&
            feature_of(head.instance) == feature_of(goal))
            PUSH(prover->arena, *signs, head.sign);
        return;
    }
    uint64_t part = 0;
    do {
        const Signs arguments = prove(prover, part, (Instance){type->argument, head.instance.x});
        for (size_t i = 0; i < arguments.count; i++)
            eliminate(
                prover, context & ~part,
                (Premise){{type->result, head.instance.x},
                          applied(prover->arena, type->symbol, head.sign, arguments.items[i])},
                goal, signs);
        part = (part - context) & context;
    } while (part != 0);
}

static bool ends_in(const HybridType *type, char atom) {
    return type->result ? ends_in(type->result, atom) : type->symbol == atom;
}

static Signs prove(Prover *prover, uint64_t context, Instance goal) {
    Signs signs = {0};
    if (!is_balanced(prover, context, goal.type, 's') ||
        !is_balanced(prover, context, goal.type, 'n'))
        return signs;
    if (goal.type->result)
        return introduce(prover, context, goal);
    for (uint32_t i = 0; i < prover->count; i++)
        if ((context >> i & 1) && ends_in(prover->premises[i].instance.type, goal.type->symbol))
            eliminate(prover, context & ~((uint64_t)1 << i), prover->premises[i], goal, &signs);
    return signs;
}

static bool has_variable(const HybridType *type) {
    return type->result ? has_variable(type->result) || has_variable(type->argument)
                        : type->feature == 'X';
}

/* Whether no word is then used too often. */
static bool take_words(Prover *prover, const char *words, int times) {
    bool fits = true;
    for (; *words; words++)
        fits &= (prover->wanted[*words - 'a'] -= times) >= 0;
    return fits;
}

/* Each multiset of entries, and of values for their X. Choice 2k or 2k + 1 is entry k. */
static void choose_entries(Prover *prover, uint32_t choice) {
    static const int none[HYBRID_ALPHABET] = {0};
    static const HybridType sentence = {.symbol = 's'};
    if (memcmp(prover->wanted, none, sizeof none) == 0) {
        const Signs signs =
            prove(prover, ((uint64_t)1 << prover->count) - 1, (Instance){&sentence, 0});
        for (size_t i = 0; i < signs.count; i++)
            PUSH(prover->arena, prover->found, signs.items[i]);
        return;
    }
    for (; choice < 2 * prover->grammar->entry_count; choice++) {
        const HybridEntry *const entry = &prover->grammar->entries[choice / 2];
        const char name[] = {'e', (char)('0' + choice / 2), '\0'};
        if (take_words(prover, entry->words, 1) && (choice % 2 == 0 || has_variable(entry->type))) {
            const Term *const meaning =
                term_constant(prover->arena, symbol_named(&prover->store->symbols, name));
            prover->premises[prover->count++] =
                (Premise){{entry->type, "ab"[choice % 2]}, {entry->form, meaning}};
            choose_entries(prover, choice);
            prover->count--;
        }
        take_words(prover, entry->words, -1);
    }
}

Signs hybrid_signs(Store *store, const HybridGrammar *grammar) {
    Prover prover = {.store = store, .arena = store->arena, .grammar = grammar};
    take_words(&prover, grammar->words, -1);
    choose_entries(&prover, 0);
    return prover.found;
}
