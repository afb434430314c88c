#include "print/notation.h"
#include "read/read.h"
#include "support/generate.h"
#include "support/harness.h"
#include "term/normal.h"

enum { TRIALS = 1500 };

#define EVERY_KIND                                                                                 \
    (DISPLACEMENT_KINDS | ADDITIVE_KINDS | MONTAGUE_KINDS | STOUP_KINDS | DEFINED_CONNECTIVES)

typedef struct {
    Diagnostics diagnostics;
    ReadContext context;
    Source source;
} Input;

static Input *input_of(Fixture *fixture, const char *text) {
    Input *const input = NEW(&fixture->arena, Input);
    input->diagnostics.arena = &fixture->arena;
    input->context = (ReadContext){&fixture->store, NULL, &input->diagnostics};
    input->source = source_of_string(&fixture->arena, "test", text);
    return input;
}

static const Type *type_from(Fixture *fixture, const char *text) {
    const Input *const input = input_of(fixture, text);
    return read_type(&input->context, &input->source);
}

static const Term *term_from(Fixture *fixture, const char *text) {
    const Input *const input = input_of(fixture, text);
    return read_term(&input->context, &input->source);
}

static bool sequent_from(Fixture *fixture, const char *text, Sequent *sequent) {
    const Input *const input = input_of(fixture, text);
    Problem problem;
    if (!read_sequent(&input->context, &input->source, &problem))
        return false;
    Item *const items = COPY_ARRAY(&fixture->arena, Item, problem.items, problem.length);
    for (uint32_t i = 0; i < problem.length; i++)
        if (items[i].kind == ITEM_WORD)
            items[i] = (Item){.kind = ITEM_TYPE, .type = problem.assignments[items[i].label].type};
    *sequent = (Sequent){items, problem.length, problem.goal};
    return true;
}

static const char *type_text(Fixture *fixture, const Type *type, Notation notation) {
    Text text = {.arena = &fixture->arena};
    if (type)
        print_type(&text, type, notation);
    return text_string(&text);
}

static const char *term_text(Fixture *fixture, const Term *term, Notation notation) {
    Text text = {.arena = &fixture->arena};
    if (term)
        print_term(&text, term, notation);
    return text_string(&text);
}

static const char *sequent_text(Fixture *fixture, const Sequent *sequent, Notation notation) {
    Text text = {.arena = &fixture->arena};
    print_sequent(&text, sequent, notation);
    return text_string(&text);
}

static void types_are_spelt_as_in_the_manual(Fixture *fixture) {
    static const char *const types[][2] = {
        {"(N\\S)/N", "(N\\S)/N"},
        {"(S↑N)↓S", "(S up N) down S"},
        {"((S↑N)↑₂N)⊙J", "((S up N) up2 N) wrap J"},
        {"A•B•(C•I)", "A*B*(C*I)"},
        {"(A&B)⊕(A⊓(B⊔C))", "(A&B)+(A meet (B join C))"},
        {"(■∀g.N(t(s(g))))/□CN", "(ibox forall g. N(t(s(g))))/box CN"},
        {"∀X.((X\\X)/X)", "forall X. ((X\\X)/X)"},
        {"(?A\\[]⁻¹⟨⟩A)|(A−B)", "(?A\\antibracket bracket A)|(A - B)"},
        {"R(F,_,F)", "R(F,_,F)"},
    };
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        const Type *const type = type_from(fixture, types[i][1]);
        EXPECT_TEXT(type_text(fixture, type, NOTATION_UNICODE), types[i][0]);
        EXPECT_TEXT(type_text(fixture, type, NOTATION_ASCII), types[i][1]);
    }
}

static void modes_follow_their_connective(Fixture *fixture) {
    const Type *const a = type_from(fixture, "A");
    const Symbol *const mode = symbol_named(&fixture->store.symbols, "m");
    const Type *const over = type_make(&fixture->store, TYPE_OVER, a, a, 0, mode);
    EXPECT_TEXT(type_text(fixture, over, NOTATION_ASCII), "A/_m A");
    EXPECT_TEXT(type_text(fixture, over, NOTATION_LATEX), "\\textup{A}/_{\\textup{m}}\\textup{A}");
}

static const Type *renamed(Fixture *fixture, const Type *quantifier, const Type *body,
                           const char *name) {
    return type_make(&fixture->store, quantifier->kind, body, NULL, 0,
                     symbol_named(&fixture->store.symbols, name));
}

static void quantifiers_do_not_capture(Fixture *fixture) {
    const Type *type = type_from(fixture, "forall y. R(y, x, x1)");
    EXPECT_TEXT(type_text(fixture, renamed(fixture, type, type->left, "x"), NOTATION_UNICODE),
                "∀x2.R(x2,x,x1)");
    type = type_from(fixture, "forall Y. Y/X");
    EXPECT_TEXT(type_text(fixture, renamed(fixture, type, type->left, "X"), NOTATION_UNICODE),
                "∀X1.(X1/X)");
    type = type_from(fixture, "forall x. exists y. P(f(x, y))");
    type = renamed(fixture, type, renamed(fixture, type->left, type->left->left, "x"), "x");
    EXPECT_TEXT(type_text(fixture, type, NOTATION_UNICODE), "∀x.∃x1.P(f(x,x1))");
    type = type_from(fixture, "forall x. Q(x)/(exists x. Q(x))");
    EXPECT_TEXT(type_text(fixture, type, NOTATION_UNICODE), "∀x.(Q(x)/(∃x.Q(x)))");
}

static void sequents_show_fillers_and_brackets(Fixture *fixture) {
    static const char *const sequents[] = {"=> N/N", "(S up N){N} => S", "N, (N\\S)/N, 1 => S up N",
                                           "[N, []], ((S up N) up N){ : J{N, 1}} => S up N"};
    for (size_t i = 0; i < COUNT_OF(sequents); i++) {
        Sequent sequent;
        if (EXPECT(sequent_from(fixture, sequents[i], &sequent)))
            EXPECT_TEXT(sequent_text(fixture, &sequent, NOTATION_ASCII), sequents[i]);
    }
}

static void terms_are_written_as_in_semantics(Fixture *fixture) {
    static const char *const terms[][2] = {
        {"forall a. man a -> walk a", "∀x.(man(x) → walk(x))"},
        {"t = c & humanist t", "t = c ∧ humanist(t)"},
        {"all a. exists b. love b a", "∀x.∃y.love(y, x)"},
        {"\\f g. forall e. f e -> exists d. g d", "λP.λQ.∀x.(P(x) → ∃y.Q(y))"},
        {"(exists a. p a) & (exists b. q b)", "(∃x.p(x)) ∧ ∃x.q(x)"},
        {"(a & b & c | d) -> (e -> f)", "(a ∧ b ∧ c) ∨ d → (e → f)"},
        {"~(a = b) & ~p a", "¬(a = b) ∧ ¬p(a)"},
        {"(!think) (^((!walk) j)) m", "(ˇthink)(ˆ(ˇwalk)(j), m)"},
        {"\\g. fst g <(), [a, b]>", "λx.fst(x)(⟨(), [a, b]⟩)"},
        {"case c of inl a -> a ; inr b -> b j", "case c of inl x → x ; inr P → P(j)"},
        {"Phin+ 0 and", "Φn+(0, and)"},
        {"\"all\" \"a b\" \"q\\\"\\\\\" \"\\x1B\"", "\"all\"(\"a b\", \"q\\\"\\\\\", \"\\x1B\")"},
        {"\\a f. f a x y P", "λz.λQ.Q(z, x, y, P)"},
        {"\\a. f a x y z w u v x1", "λx2.f(x2, x, y, z, w, u, v, x1)"},
        {"\\a. x12345", "λx.\"x12345\""},
    };
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        EXPECT_TEXT(term_text(fixture, term_from(fixture, terms[i][0]), NOTATION_UNICODE),
                    terms[i][1]);
    const Term *const term = term_from(fixture, "\\f. all a. man a -> f a");
    EXPECT_TEXT(term_text(fixture, term, NOTATION_ASCII), "\\P. forall x. (man(x) -> P(x))");
    EXPECT_TEXT(term_text(fixture, term, NOTATION_LATEX),
                "\\lambda P.\\forall x.(\\textbf{man}(x) \\rightarrow P(x))");
}

static void expect_term_reads_back(Fixture *fixture, const Term *term) {
    for (Notation notation = NOTATION_UNICODE; notation <= NOTATION_ASCII; notation++) {
        const char *const text = term_text(fixture, term, notation);
        const Term *const again = term_from(fixture, text);
        EXPECT_THAT(again && term_compare(&fixture->budget, term, again) == 0, "%s", text);
        EXPECT_TEXT(term_text(fixture, again, notation), text);
    }
}

static void random_terms_read_back(Fixture *fixture) {
    Generator generator = {.store = &fixture->store, .seed = 1};
    for (uint32_t i = 0; i < TRIALS; i++)
        expect_term_reads_back(fixture, random_term(&generator, 1 + i % 40));
}

static void many_binders_and_odd_constants_read_back(Fixture *fixture) {
    static const char *const names[] = {"x",       "y7",       "P",    "R12", "of", "",    "Phin",
                                        "e\u0301", "a\u00A0b", "a\nb", "λ",   "x'", "x01", "“"};
    Arena *const arena = &fixture->arena;
    enum { BINDERS = 150 };
    const Term *term = term_make(arena, TERM_UNIT, NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(names); i++)
        term = term_apply(arena, term,
                          term_constant(arena, symbol_named(&fixture->store.symbols, names[i])));
    for (uint32_t i = 0; i < BINDERS; i++)
        term = i % 2 ? term_apply(arena, term_variable(arena, i), term)
                     : term_apply(arena, term, term_variable(arena, i));
    for (uint32_t i = 0; i < BINDERS; i++)
        term = term_bind(arena, TERM_LAMBDA, i, term);
    expect_term_reads_back(fixture, term);
}

static void random_types_read_back(Fixture *fixture) {
    Generator generator = {.store = &fixture->store, .seed = 2, .kinds = EVERY_KIND};
    for (uint32_t i = 0; i < TRIALS; i++) {
        const Type *const type = random_type(&generator, 1 + i % 12);
        for (Notation notation = NOTATION_UNICODE; notation <= NOTATION_ASCII; notation++) {
            const char *const text = type_text(fixture, type, notation);
            EXPECT_THAT(type_from(fixture, text) == type, "%s", text);
        }
    }
}

static bool same_sequent(const Sequent *a, const Sequent *b) {
    for (uint32_t i = 0; i < a->length && i < b->length; i++)
        if (a->items[i].kind != b->items[i].kind ||
            (a->items[i].kind == ITEM_TYPE && a->items[i].type != b->items[i].type))
            return false;
    return a->length == b->length && a->goal == b->goal;
}

static void random_sequents_read_back(Fixture *fixture) {
    Generator generator = {
        .store = &fixture->store, .seed = 3, .kinds = EVERY_KIND, .features = true};
    for (uint32_t i = 0; i < TRIALS; i++) {
        const Sequent sequent = random_sequent(&generator, 1 + i % 10);
        for (Notation notation = NOTATION_UNICODE; notation <= NOTATION_ASCII; notation++) {
            const char *const text = sequent_text(fixture, &sequent, notation);
            Sequent again;
            EXPECT_THAT(sequent_from(fixture, text, &again) && same_sequent(&sequent, &again), "%s",
                        text);
        }
    }
}

int main(void) {
    RUN(types_are_spelt_as_in_the_manual);
    RUN(modes_follow_their_connective);
    RUN(quantifiers_do_not_capture);
    RUN(sequents_show_fillers_and_brackets);
    RUN(terms_are_written_as_in_semantics);
    RUN(random_terms_read_back);
    RUN(many_binders_and_odd_constants_read_back);
    RUN(random_types_read_back);
    RUN(random_sequents_read_back);
    return finish();
}
