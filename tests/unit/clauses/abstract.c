/* ACG parsing against generate and test, closed formulas, and de Groote (2015). */
#include "clauses/abstract.h"
#include "acg/image.h"
#include "clauses/solve.h"
#include "print/notation.h"
#include "support/harness.h"
#include "term/normal.h"
#include "text/file.h"

#define STRINGS(words)                                                                             \
    "signature strings = o : type; string = o -> o : type; " words " : string;"                    \
    "infix + = lambda u v x. u (v x) : string -> string -> string; end "

typedef VECTOR(const Term *) Terms;

static const AcgFile *required(Fixture *fixture, const AcgFile *file,
                               const Diagnostics *diagnostics) {
    if (!EXPECT_THAT(file, "%s", file ? "" : diagnostics->list.items[0].message))
        budget_stop(&fixture->budget, STOP_INTERRUPT);
    return file;
}

/* A path, or the text itself. */
static const AcgFile *file_of(Fixture *fixture, const char *text) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    Source source = source_of_string(&fixture->arena, "grammar", text);
    const bool is_read =
        strchr(text, ' ') || source_load(&fixture->arena, text, &diagnostics, &source);
    return required(fixture, is_read ? acg_read(&fixture->store, &source, 1, &diagnostics) : NULL,
                    &diagnostics);
}

static AcgInput input_of(Fixture *fixture, const AcgFile *file, const char *lexicon,
                         const char *text, const char *goal) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    const Source sources[] = {source_of_string(&fixture->arena, "input", text),
                              source_of_string(&fixture->arena, "goal", goal)};
    AcgInput input = {0};
    const bool is_read = acg_read_input(&fixture->store, file, lexicon, &sources[0], &sources[1],
                                        &diagnostics, &input);
    required(fixture, is_read ? file : NULL, &diagnostics);
    return input;
}

static Proofs *proofs_for(Fixture *fixture, const AcgInput *input, uint64_t *steps) {
    const AbstractGrammar *const grammar = abstract_compile(&fixture->store, input->lexicon);
    EXPECT(!abstract_refusal(&fixture->arena, grammar, input));
    return clauses_solve(&fixture->store, abstract_program(&fixture->store, grammar, input), steps,
                         NULL);
}

static bool has_term(Fixture *fixture, Terms terms, const Term *term) {
    for (size_t i = 0; i < terms.count; i++)
        if (term_compare(&fixture->budget, terms.items[i], term) == 0)
            return true;
    return false;
}

/* Every abstract term is new, and maps back to the input. */
static Terms first_terms(Fixture *fixture, const AcgInput *input, Proofs *proofs, size_t most) {
    Arena *const arena = &fixture->arena;
    Terms terms = {0};
    for (const Resolution *proof; terms.count < most && (proof = proofs_next(proofs, arena));) {
        const Term *const term = term_normalise(arena, resolution_term(arena, proof));
        EXPECT(!has_term(fixture, terms, term));
        EXPECT(term_compare(arena->budget, acg_term_image(arena, input->lexicon, term),
                            input->term) == 0);
        PUSH(arena, terms, term);
    }
    return terms;
}

static Terms terms_of(Fixture *fixture, const AcgInput *input, size_t most) {
    return first_terms(fixture, input, proofs_for(fixture, input, NEW(&fixture->arena, uint64_t)),
                       most);
}

static const char *text_of(Fixture *fixture, const Term *term) {
    Text text = {.arena = &fixture->arena};
    print_term(&text, term, NOTATION_ASCII);
    return text_string(&text);
}

static bool has_text(Fixture *fixture, Terms terms, const char *text) {
    for (size_t i = 0; i < terms.count; i++)
        if (strcmp(text_of(fixture, terms.items[i]), text) == 0)
            return true;
    return false;
}

/* Terms (3) and (4) of the paper, and (4) with its quantifiers exchanged. */
static void finds_de_dicto_and_de_re(Fixture *fixture) {
    const AcgInput input = input_of(fixture, file_of(fixture, "lexicons/seeks.acg"), NULL,
                                    "a wise woman seeks a wise man", "S");
    const Terms terms = terms_of(fixture, &input, SIZE_MAX);
    EXPECT(terms.count == 3);
    EXPECT(has_text(fixture, terms,
                    "As(WISE(WOMAN), \\x. INJ(SEEK(\\P. Ao(WISE(MAN), \\y. INJ(P(y))), x)))"));
    EXPECT(has_text(fixture, terms,
                    "As(WISE(WOMAN), \\x. Ao(WISE(MAN), \\y. INJ(SEEK(\\P. INJ(P(y)), x))))"));
    EXPECT(has_text(fixture, terms,
                    "Ao(WISE(MAN), \\x. As(WISE(WOMAN), \\y. INJ(SEEK(\\P. INJ(P(x)), y))))"));
}

/* Section 4.1 of the paper: all linear abstract terms up to a number of constants. */
typedef struct {
    const Term *term;
    uint32_t used, size;
} Candidate;

typedef VECTOR(Candidate) Candidates;

typedef struct {
    Arena *arena;
    const AcgSignature *signature;
    const Type *hypotheses[32];
} Enumerator;

static Candidates enumerate(Enumerator *enumerator, const Type *goal, uint32_t depth,
                            uint32_t available, uint32_t most);

static void saturate(Enumerator *enumerator, Candidate head, const Type *type, const Type *goal,
                     uint32_t depth, uint32_t available, uint32_t most, Candidates *found) {
    const Type *target = type;
    while (target->kind != TYPE_ATOM)
        target = target->right;
    if (target != goal || head.size > most)
        return;
    if (type == goal) {
        PUSH(enumerator->arena, *found, head);
        return;
    }
    const Candidates arguments =
        enumerate(enumerator, type->left, depth, acg_is_linear(type) ? available & ~head.used : 0,
                  most - head.size);
    for (size_t i = 0; i < arguments.count; i++) {
        const Candidate next = arguments.items[i];
        saturate(enumerator,
                 (Candidate){term_apply(enumerator->arena, head.term, next.term),
                             head.used | next.used, head.size + next.size},
                 type->right, goal, depth, available, most, found);
    }
}

static Candidates enumerate(Enumerator *enumerator, const Type *goal, uint32_t depth,
                            uint32_t available, uint32_t most) {
    Arena *const arena = enumerator->arena;
    Candidates found = {0};
    if (goal->kind != TYPE_ATOM) {
        const uint32_t bit = 1U << depth;
        enumerator->hypotheses[depth] = goal->left;
        const Candidates bodies =
            enumerate(enumerator, goal->right, depth + 1, available | bit, most);
        for (size_t i = 0; i < bodies.count; i++)
            if (bodies.items[i].used & bit)
                PUSH(arena, found,
                     (Candidate){term_bind(arena, TERM_LAMBDA, depth, bodies.items[i].term),
                                 bodies.items[i].used & ~bit, bodies.items[i].size});
        return found;
    }
    for (uint32_t i = 0; i < depth; i++)
        if (available >> i & 1)
            saturate(enumerator, (Candidate){term_variable(arena, i), 1U << i, 0},
                     enumerator->hypotheses[i], goal, depth, available, most, &found);
    for (size_t i = 0; i < enumerator->signature->names.count; i++) {
        const AcgName *const name = enumerator->signature->names.items[i];
        if (name->space == ACG_CONSTANT)
            saturate(enumerator, (Candidate){name->term, 0, 1}, name->type, goal, depth, available,
                     most, &found);
    }
    return found;
}

/* Each image is printed and read back, and must have the term among its parses. */
static void expect_all_found(Fixture *fixture, const char *grammar, uint32_t most,
                             size_t at_least) {
    const AcgFile *const file = file_of(fixture, grammar);
    Enumerator enumerator = {.arena = &fixture->arena, .signature = file->signatures.items[0]};
    const Type *const goal =
        acg_find(enumerator.signature, ACG_TYPE, symbol_named(&fixture->store.symbols, "S"))->type;
    const Candidates candidates = enumerate(&enumerator, goal, 0, 0, most);
    EXPECT_THAT(candidates.count >= at_least, "only %zu terms", candidates.count);
    for (size_t i = 0; i < candidates.count; i++) {
        const Term *const term = term_normalise(&fixture->arena, candidates.items[i].term);
        for (size_t j = 0; j < file->lexicons.count; j++) {
            const AcgLexicon *const lexicon = file->lexicons.items[j];
            const char *const image = acg_image_text(&fixture->store, lexicon, term, goal);
            const AcgInput input = input_of(fixture, file, lexicon->name->text, image, "S");
            EXPECT_THAT(has_term(fixture, terms_of(fixture, &input, SIZE_MAX), term), "%s lacks %s",
                        image, text_of(fixture, term));
        }
    }
}

static void finds_every_term_of_the_shipped_grammars(Fixture *fixture) {
    expect_all_found(fixture, "lexicons/seeks.acg", 8, 12);
    expect_all_found(fixture, "lexicons/anbncndn.acg", 8, 7);
}

/* `+` is only declared; the meanings copy individuals and truth values; SELF and TRY take closed
 * arguments. */
static void finds_every_term_of_an_almost_linear_grammar(Fixture *fixture) {
    expect_all_found(
        fixture,
        "signature syntax = N, S : type; J : N; OF : N -> N; SEE : N -> N -> S; ALL : (N -> S) -> "
        "S;"
        "  SELF : (N -> N -> S) -> N => S; AND : S -> S -> S; TOO : S => S; end "
        "signature strings = s : type; infix + : s -> s -> s; j, of, see, all, self, and, too : s; "
        "end "
        "signature logic = e, t : type; j : e; of : e -> e; see : e -> e -> t; man : e -> t;"
        "  infix & : t -> t -> t; prefix - : t -> t; binder All : (e => t) -> t; end "
        "nl_lexicon form (syntax) : strings = N, S := s; J := j; OF := Lambda x. x + of;"
        "  SEE := Lambda y x. x + see + y; ALL := Lambda P. P all; SELF := Lambda R x. R self x;"
        "  AND := Lambda p q. p + and + q; TOO := Lambda p. p + too; end "
        "lexicon meaning (syntax) : logic = N := e; S := t; J := j; OF := of;"
        "  SEE := lambda y x. see x y; ALL := lambda P. All x. -(man x & -(P x));"
        "  SELF := lambda R. Lambda x. R x x; AND := lambda p q. p & q; TOO := Lambda p. p & p; "
        "end",
        4, 30);
}

static void rejects_what_is_no_image(Fixture *fixture) {
    const AcgFile *const file = file_of(
        fixture, "signature syntax = S : type; Q : S; end "
                 "signature logic = e, t : type; a, b : e; f : t -> t -> t; p : e -> t;"
                 "  binder Ex : ((e -> t) => t) -> t; binder All : (e => t) -> t; end "
                 "lexicon one (syntax) : logic = S := t; Q := All x. f (p x) (All y. p y); end");
    static const char *const others[] = {"All x. f (p x) (All y. p x)",
                                         "All x. f (p a) (All y. p y)", "Ex P. f (P a) (P b)",
                                         "All x. f (All y. p y) (p x)"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const AcgInput input = input_of(fixture, file, NULL, others[i], "S");
        EXPECT_THAT(terms_of(fixture, &input, SIZE_MAX).count == 0, "%s", others[i]);
    }
    const AcgInput input = input_of(fixture, file, NULL, "All z. f (p z) (All z. p z)", "S");
    EXPECT(terms_of(fixture, &input, SIZE_MAX).count == 1);
}

static const char *repeated(Fixture *fixture, const char *letters, size_t times) {
    Text text = {.arena = &fixture->arena};
    for (; *letters; letters++)
        for (size_t i = 0; i < times; i++)
            text_format(&text, "%c ", *letters);
    return text_string(&text);
}

static void second_order_grammars_take_polynomial_steps(Fixture *fixture) {
    const AcgFile *const binary =
        file_of(fixture,
                "signature trees = S : type; A : S; PAIR : S -> S -> S; end " STRINGS(
                    "a") "lexicon yield (trees) : strings = S := string; A := a; PAIR := (+); end");
    uint64_t steps = 0;
    AcgInput input = input_of(fixture, binary, NULL, repeated(fixture, "a", 41), "S");
    Proofs *const proofs = proofs_for(fixture, &input, &steps);
    const Natural catalan = proofs_count(proofs);
    EXPECT_TEXT(natural_decimal(&fixture->arena, &catalan), "2622127042276492108820");
    EXPECT(steps < (uint64_t)41 * 41 * 41 && first_terms(fixture, &input, proofs, 20).count == 20);

    steps = 0;
    input = input_of(fixture, file_of(fixture, "lexicons/anbncndn.acg"), NULL,
                     repeated(fixture, "abcd", 100), "S");
    EXPECT(first_terms(fixture, &input, proofs_for(fixture, &input, &steps), SIZE_MAX).count == 1);
    EXPECT_THAT(steps < (uint64_t)5 * 400, "more than five steps a word");
}

static bool is_exhaustive(const Proofs *proofs) {
    return !proofs_bounds(proofs).hypotheses && !proofs_bounds(proofs).unanchored;
}

/* Two silent constants make 2^k terms with k of them. */
static void lists_infinitely_many_terms_by_size(Fixture *fixture) {
    const AcgFile *const file =
        file_of(fixture, "signature loops = S, T : type; A : S; F, G : S -> S; B : T; end " STRINGS(
                             "a, b") "lexicon yield (loops) : strings = S, T := string; A := a; B "
                                     ":= b; F, G := lambda x. x; end");
    const AcgInput input = input_of(fixture, file, NULL, "a", "S");
    Proofs *const proofs = proofs_for(fixture, &input, NEW(&fixture->arena, uint64_t));
    EXPECT(proofs_are_infinite(proofs) && is_exhaustive(proofs));
    const Terms terms = first_terms(fixture, &input, proofs, 1 + 2 + 4 + 8);
    for (size_t i = 0; i < terms.count; i++) {
        const size_t silent = i < 1 ? 0 : i < 3 ? 1 : i < 7 ? 2 : 3;
        EXPECT(strlen(text_of(fixture, terms.items[i])) == strlen("A") + silent * strlen("F()"));
    }
    const AcgInput other = input_of(fixture, file, NULL, "b", "S");
    Proofs *const none = proofs_for(fixture, &other, NEW(&fixture->arena, uint64_t));
    EXPECT(!proofs_exist(none) && is_exhaustive(none));
}

/* GAP binds a silent noun phrase, and may do so any number of times. */
static void other_grammars_say_that_they_are_bounded(Fixture *fixture) {
    const AcgFile *const file = file_of(
        fixture,
        "signature gaps = N, S : type; GAP : (N -> S) -> S; GIVE : N -> N -> N -> S; end " STRINGS(
            "gives") "lexicon yield (gaps) : strings = N, S := string; GAP := lambda P. P (lambda "
                     "x. x);"
                     "  GIVE := lambda x y z. x + gives + y + z; end");
    const AcgInput input = input_of(fixture, file, NULL, "gives", "S");
    Proofs *const proofs = proofs_for(fixture, &input, NEW(&fixture->arena, uint64_t));
    EXPECT(proofs_bounds(proofs).unanchored >= 3);
    EXPECT(first_terms(fixture, &input, proofs, SIZE_MAX).count == 6);
}

static void parses_for_a_functional_goal(Fixture *fixture) {
    const AcgInput input = input_of(fixture, file_of(fixture, "lexicons/seeks.acg"), NULL,
                                    "lambda n. wise + wise + n", "N -> N");
    const Terms terms = terms_of(fixture, &input, SIZE_MAX);
    EXPECT(terms.count == 1 && has_text(fixture, terms, "\\x. WISE(WISE(x))"));
}

int main(void) {
    RUN(finds_de_dicto_and_de_re);
    RUN(finds_every_term_of_the_shipped_grammars);
    RUN(finds_every_term_of_an_almost_linear_grammar);
    RUN(rejects_what_is_no_image);
    RUN(second_order_grammars_take_polynomial_steps);
    RUN(lists_infinitely_many_terms_by_size);
    RUN(other_grammars_say_that_they_are_bounded);
    RUN(parses_for_a_functional_goal);
    return finish();
}
