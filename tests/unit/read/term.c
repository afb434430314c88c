#include "read/limits.h"
#include "support/desk.h"

/* As an S-expression, with each bound variable as its number. */
static void put_term(Text *text, const Term *term) {
    static const char *const names[] = {
        [TERM_UNIT] = "unit",  [TERM_COORDINATE] = "phi", [TERM_LAMBDA] = "lambda",
        [TERM_FORALL] = "all", [TERM_EXISTS] = "some",    [TERM_FIRST] = "fst",
        [TERM_SECOND] = "snd", [TERM_INL] = "inl",        [TERM_INR] = "inr",
        [TERM_NOT] = "not",    [TERM_INTENSION] = "up",   [TERM_EXTENSION] = "down",
        [TERM_LAST] = "last",  [TERM_APPLY] = "@",        [TERM_PAIR] = "pair",
        [TERM_AND] = "and",    [TERM_OR] = "or",          [TERM_IMPLIES] = "if",
        [TERM_EQUALS] = "is",  [TERM_CONS] = "cons",      [TERM_CASE] = "case",
        [TERM_BRANCHES] = "of"};
    if (term->kind == TERM_VARIABLE) {
        text_format(text, "#%u", term->variable);
    } else if (!term_has_left(term)) {
        text_put(text, term->kind == TERM_CONSTANT ? term->name->text : names[term->kind]);
    } else {
        text_format(text, "(%s ", names[term->kind]);
        put_term(text, term->left);
        if (term_has_right(term)) {
            text_put_char(text, ' ');
            put_term(text, term->right);
        }
        text_put_char(text, ')');
    }
}

static const char *term_read(Desk *desk, const Source *input) {
    const Term *const term = read_term(&desk->context, input);
    if (!term)
        return NULL;
    Text text = {.arena = desk->arena};
    put_term(&text, term);
    return text_string(&text);
}

static void application_has_two_notations(Fixture *fixture) {
    static const Row rows[] = {
        {"f a b", "(@ (@ f a) b)"},
        {"f(a, b)", "(@ (@ f a) b)"},
        {"f (a, b) c", "(@ (@ (@ f a) b) c)"},
        {"f g(a)(b)", "(@ f (@ (@ g a) b))"},
        {"f (a)(b)", "(@ (@ f a) b)"},
        {"f()", "(@ f unit)"},
        {"fst G x", "(@ (fst G) x)"},
        {"fst(G, x)", "(@ (fst G) x)"},
        {"f snd inl p q", "(@ (@ f (snd (inl p))) q)"},
        {"Φn+ (s 0) and", "(@ (@ phi (@ s 0)) and)"},
        {"Phin+(0, ι)", "(@ (@ phi 0) ι)"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), term_read, rows);
}

static void operators_bind_as_documented(Fixture *fixture) {
    static const Row rows[] = {
        {"a & b & c | d -> e -> f", "(if (or (and (and a b) c) d) (if e f))"},
        {"t = c ∧ ¬h t", "(and (is t c) (not (@ h t)))"},
        {"^!f x", "(up (down (@ f x)))"},
        {"ˆλAλB.(ˇf) A B", "(up (lambda (lambda (@ (@ (down f) #0) #1))))"},
        {"p & all x y. q y | r", "(and p (all (all (or (@ q #1) r))))"},
        {"f \\x. x & ∃x.x", "(@ f (lambda (and #0 (some #1))))"},
        {"case c of inl y -> x = y ; inr A → A b",
         "(case c (of (lambda (is x #0)) (lambda (@ #0 b))))"},
        {"<a, ⟨b, ()⟩>", "(pair a (pair b unit))"},
        {"<a, b->c>=d", "(is (pair a (if b c)) d)"},
        {"λP∀x[m x → P x]", "(lambda (all (if (@ m #1) (@ #0 #1))))"},
        {"∃x[m x] ∧ p", "(and (some (@ m #0)) p)"},
        {"λxλy[f x y](a)", "(@ (lambda (lambda (@ (@ f #0) #1))) a)"},
        {"[a, b]", "(cons a (last b))"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), term_read, rows);
}

static void names_may_be_odd(Fixture *fixture) {
    static const Row rows[] = {
        {"\\x. \"x\" x", "(lambda (@ x #0))"},
        {"\"all\" “of”", "(@ all of)"},
        {"\"a\\\"b\\\\c\\input\\x41\\u00e9\"", "a\"b\\c\\inputAé"},
        {"man’ kick-the-bucket", "(@ man' kick-the-bucket)"},
        {"λα.καλός α", "(lambda (@ καλός #0))"},
        {"λαλβ.αλλά α β", "(lambda (lambda (@ (@ αλλά #0) #1)))"},
        {"λx₁λx₂.x₁ x₂", "(lambda (lambda (@ #0 #1)))"},
        {"𝜆𝑥𝜆𝑦.𝑥 y", "(lambda (lambda (@ #0 #1)))"},
        {"allow # a comment", "allow"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), term_read, rows);
    EXPECT(constant_is_plain("café", 5) && constant_is_plain("0", 1));
    EXPECT(!constant_is_plain("all", 3) && !constant_is_plain("λx", 3));
    EXPECT(!constant_is_plain("a’", 4) && !constant_is_plain("e.g.", 4) &&
           !constant_is_plain("", 0));
}

static void mistakes_are_explained(Fixture *fixture) {
    static const Row rows[] = {
        {"all", "1:1: 'all' is a keyword; for a constant, write \"all\""},
        {"\\x", "1:3: expected '.' after the bound variables"},
        {"<a>", "1:3: expected ',' in a pair, found '>'"},
        {"a = b = c", "1:7: a chain of '=' needs parentheses"},
        {"f \"a", "1:3: this quotation is not closed"},
        {"$5",
         "1:1: expected a term, found '$'; a constant with such a character needs double quotes"},
        {"case c of inl x -> x", "1:21: expected ';' and the branch for 'inr'"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), term_read, rows);
}

static void depth_is_limited(Fixture *fixture) {
    static const char *const shapes[][3] = {{"(", "a", ")"},   {"", "f", " a"},    {"", "f", "(a)"},
                                            {"~", "a", ""},    {"a&", "a", ""},    {"a->", "a", ""},
                                            {"\\x.", "x", ""}, {"fst ", "a", ""},  {"[", "a", "]"},
                                            {"λx", ".x", ""},  {"λx[", "x", "]"},  {"|", "a", "|"},
                                            {"λx(", "x", ")"}, {"\\neg ", "a", ""}};
    Desk *const desk = desk_with(fixture, NULL);
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        const char *const *const shape = shapes[i];
        Source input =
            desk_input(desk, repeated(desk->arena, shape[0], shape[1], shape[2], MOST_NESTING + 1));
        EXPECT(!read_term(&desk->context, &input) && strstr(desk_messages(desk), "nested deeper"));
        input =
            desk_input(desk, repeated(desk->arena, shape[0], shape[1], shape[2], MOST_NESTING - 2));
        EXPECT_THAT(read_term(&desk->context, &input), "%s", desk_messages(desk));
    }
}

int main(void) {
    RUN(application_has_two_notations);
    RUN(operators_bind_as_documented);
    RUN(names_may_be_odd);
    RUN(mistakes_are_explained);
    RUN(depth_is_limited);
    return finish();
}
