/* Meanings as books and papers have them, each beside the same term in the plainest notation. */
#include "print/notation.h"
#include "read/limits.h"
#include "support/desk.h"

static const char *term_read(Desk *desk, const Source *input) {
    const Term *const term = read_term(&desk->context, input);
    if (!term || desk->diagnostics.list.count > 0)
        return NULL;
    Text text = {.arena = desk->arena};
    print_term(&text, term, NOTATION_UNICODE);
    return text_string(&text);
}

static void expect_alike(Fixture *fixture, const Row *rows, size_t count) {
    Desk *const desk = desk_with(fixture, NULL);
    for (size_t i = 0; i < count; i++) {
        const Source plain = desk_input(desk, rows[i].expected);
        const char *const expected = term_read(desk, &plain);
        EXPECT_THAT(expected, "%s: %s", rows[i].expected, desk_messages(desk));
        if (expected)
            expect_rows(desk, term_read, &(Row){rows[i].input, expected}, 1);
    }
}
#define EXPECT_ALIKE(rows) expect_alike(fixture, (rows), COUNT_OF(rows))

static void brackets_group(Fixture *fixture) {
    static const Row rows[] = {
        {"λP.[λx.[P(x) ∧ late(x)]]", "\\P x. P x & late x"},
        {"λP.λQ.∀x.[P(x) → Q(x)]", "\\P Q. all x. P x -> Q x"},
        {"[λx . x smokes]", "\\x. x smokes"},
        {"λp.PAST[p]", "\\p. PAST p"},
        {"[λx.walk(x)](j)", "(\\x. walk x) j"},
        {"([λx.walk(x)])(j)", "(\\x. walk x) j"},
        {"¬[p ∧ q] ∨ [r]", "~(p & q) | r"},
        {"∀x.([p(x)])", "all x. p x"},
        {"believe(j, ˆ[walk(m)])", "believe j (^(walk m))"},
        {"λQ.Q([λx.walk(x)])", "\\Q. Q (\\x. walk x)"},
        {"(Pres [t = c])", "Pres (t = c)"},
        {"λx.BECOME[dead(x)]", "\\x. BECOME (dead x)"},
        {"λx.[[walk(x)]]", "\\x. walk x"},
        {"λx{walk(x)}", "\\x. walk x"},
    };
    EXPECT_ALIKE(rows);
}

static void brackets_still_make_lists(Fixture *fixture) {
    static const Row rows[] = {
        {"[a]", "[a,]"},
        {"[f(a)]", "[f a,]"},
        {"f([a], [[b], c])", "f [a,] [[b,], c]"},
        {"f [a]", "f [a,]"},
        {"λx.([x])", "\\x. [x,]"},
        {"\\r l. Phin+ 0 and r [l & r]", "\\r l. Phin+ 0 and r [l & r,]"},
        {"<[a], b>", "<[a,], b>"},
    };
    EXPECT_ALIKE(rows);
}

static void binders_need_no_dots(Fixture *fixture) {
    static const Row rows[] = {
        {"λxλy((x y) y)", "\\x y. x y y"},
        {"λP.λQ.∃x(P(x) ∧ Q(x))", "\\P Q. exists x. P x & Q x"},
        {"∃x(p(x)) ∧ q", "(exists x. p x) & q"},
        {"∃x(p(x)) ∧ ∃x(q(x))", "(exists x. p x) & (exists x. q x)"},
        {"∀x man(x) → ∃y dog(y)", "(all x. man x) -> exists y. dog y"},
        {"∀x man(x) → walk(x)", "all x. man x -> walk x"},
        {"λPλQ∃x (P x) ∧ (Q x)", "\\P Q. exists x. P x & Q x"},
        {"λxλy(p(x)) ∧ q(x)", "\\x y. p x & q x"},
        {"λx(S(x))(j)", "(\\x. S x) j"},
        {"λx walk(x) ∧ p", "\\x. walk x & p"},
        {"λx walk x", "\\x. walk x"},
        {"\\x x", "\\x. x"},
        {"λxx", "\\x. x"},
        {"λPP(j)", "\\P. P j"},
        {"λxλyx", "\\x y. x"},
        {"∀xP(x) → ∃xQ(x)", "(all x. P x) -> exists x. Q x"},
        {"∀x∃yR(x,y)", "all x. exists y. R x y"},
        {"∀xy(R(x,y))", "all x y. R x y"},
        {"∀x,y R(x,y)", "all x y. R x y"},
        {"∀x y (R x y)", "all x y. R x y"},
        {"λPQ(P(j) ∧ Q(j))", "\\P Q. P j & Q j"},
        {"λxs(length(xs))", "\\x. length x"},
        {"∃x¬walk(x) ∧ p", "(exists x. ~walk x) & p"},
        {"∃x x = j", "exists x. x = j"},
        {"(∀x)(∃y)(R(x,y)) ∧ p", "(all x. exists y. R x y) & p"},
        {"λP(∃x)[man(x) ∧ P(x)]", "\\P. exists x. man x & P x"},
        {"\\x -> walk x", "\\x. walk x"},
        {"λ(x, y)·love(y, x)", "\\x y. love y x"},
        {"∀x: walk(x)", "all x. walk x"},
        {"lambda x lambda y. love(y, x)", "\\x y. love y x"},
        {"exist x. some y. R(x, y)", "exists x y. R x y"},
    };
    EXPECT_ALIKE(rows);
}

static void variables_may_be_typed(Fixture *fixture) {
    static const char *const identities[] = {
        "λx_e.x",         "λx_e.x_e",       "λxₑ.x",         "λx:e.x",
        "λx : e . x",     "λe:e.e",         "λ(x:e).x",      "λx^e.x",
        "λP_<e,t>.P",     "λP_⟨e,t⟩.P",     "λP_{et}.P",     "λP_{<<e,t>,t>}.P",
        "λP_et.P",        "λP_(e,t).P",     "λP⟨e,t⟩.P",     "λP<et,t>.P",
        "λP:<e,t>.P",     "λP:(e->t)->t.P", "λP:(et)t.P",    "λP^{e→t}.P",
        "λx:Entity.x",    "λx_e[x]",        "λx:e[x]",       "λx_e(x)",
        "λx ∈ D . x",     "λx∈D_e.x",       "λf ∈ D<e,t>.f", "λf ∈ D_{⟨e,t⟩}.f",
        "λx : x ∈ D . x", "λx: x ∈ De. x",  "λw ∈ W. w",     "λx_{e}.x_{e}",
    };
    for (size_t i = 0; i < COUNT_OF(identities); i++)
        expect_alike(fixture, &(Row){identities[i], "\\x. x"}, 1);
    static const Row rows[] = {
        {"λx:e, y:e. R(x, y)", "\\x y. R x y"},
        {"λx:e y:e. R(x, y)", "\\x y. R x y"},
        {"λ(x:e)(y:e). R(x, y)", "\\x y. R x y"},
        {"λP_<e,t>λx_e.P(x)", "\\P x. P x"},
        {"λx_e.λx_t.R(x_e, x_t)", "\\x y. R x y"},
        {"λx.λx_s.R(x, x_s)", "\\x y. R x y"},
        {"λx_1.R(x, x_1)", "\\y. R x y"},
        {"∀x ∈ D_e . walk(x)", "all x. walk x"},
        {"λP.∀x ∈ P . walk(x)", "\\P. all x. x ∈ P -> walk x"},
        {"∃t < now [rain(t)]", "exists t. t < now & rain t"},
        {"∀x : man(x) . walk(x)", "all x. man x -> walk x"},
        {"[∃x : man(x)] walk(x)", "exists x. man x & walk x"},
        {"(∀x:e)(walk(x)) ∧ (∃x: p)", "(all x. walk x) & exists x. p"},
        {"forall x \\in A. walk x", "all x. x ∈ A -> walk x"},
        {"exists x in A. walk x", "exists x. x ∈ A & walk x"},
        {"\\x in D_e. walk x", "\\x. walk x"},
        {"\\x in out. f out", "\\x y z. f z"},
        {"exists x in out. f in out", "exists x y z. f y z"},
        {"(∀x ∈ A)(walk(x))", "all x. x ∈ A -> walk x"},
    };
    EXPECT_ALIKE(rows);
}

static void iota_binds(Fixture *fixture) {
    static const char *const descriptions[] = {
        "λP.ιx[P(x)]",      "λP.ιx.P(x)",   "λP.ιx(P(x))",    "λP.ι x. P x",
        "\\P. iota x. P x", "λP.℩x.P(x)",   "λPιx[P(x)]",     "λP ιx . P(x)",
        "λP.ιx P(x)",       "λP.ιxP(x)",    "λP.(ιx)(P(x))",  "λP.ια.P(α)",
        "λP.ιx: P(x)",      "λP.ιx_e.P(x)", "λP.[ιx.[P(x)]]", "λP.\\iota x P(x)"};
    Desk *const desk = desk_with(fixture, NULL);
    for (size_t i = 0; i < COUNT_OF(descriptions); i++)
        expect_rows(desk, term_read, &(Row){descriptions[i], "λP.ιx.P(x)"}, 1);
    static const Row rows[] = {
        {"ι", "\"ι\""},
        {"λP.ι P", "\\P. \"ι\" P"},
        {"λP.\\iota(P)", "\\P. \"ι\" P"},
        {"iota x (man x)", "\"iota\" x (man x)"},
        {"ι x [a, b]", "\"ι\" x [a, b]"},
        {"λι.ι x", "\\f. f x"},
        {"ιx[p(x)] = j", "(iota x. p x) = j"},
        {"p → ιx.q(x)", "p -> (iota x. q x)"},
        {"σx.boys(x)", "σ (\\x. boys x)"},
    };
    EXPECT_ALIKE(rows);
}

static void operators_have_their_symbols(Fixture *fixture) {
    static const Row printed[] = {
        {"p <-> q -> r", "p ↔ q → r"},
        {"[]p & <>q", "□p ∧ ◇q"},
        {"x != y", "x ≠ y"},
        {"a <= b | c >= d", "a ≤ b ∨ c ≥ d"},
        {"exists! x. p x", "∃!x.p(x)"},
        {"g(t < now, x > y)", "g(t < now, x > y)"},
        {"|A ∩ B| > |A − B| + 1", "|A ∩ B| > |A − B| + 1"},
        {"a ⊕ b ⊑ c", "a ⊕ b ⊑ c"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), term_read, printed);
    static const Row rows[] = {
        {"\\P x. -P(x)", "\\P x. ~P x"},
        {"p ⊃ q ≡ ∼p \\/ q", "(p -> q) <-> (~p | q)"},
        {"p && q || r /\\ s => t", "(p & q) | (r & s) -> t"},
        {"t<now ∧ R <a, b>", "(t < now) & R(⟨a, b⟩)"},
        {"f < a, b > c", "f(⟨a, b⟩, c)"},
        {"⟨a, b> c", "(<a, b>) c"},
        {"⟨a, b > c⟩", "<a, (b > c)>"},
        {"¬x ∈ A", "~(x ∈ A)"},
        {"□x = y", "□(x = y)"},
        {"|{x | p(x)}| ≥ 2", "|(\\x. p x)| >= 2"},
        {"{x ∈ A : p(x)}", "\\x. x ∈ A & p x"},
        {"d > -0.5", "d > \"-0.5\""},
        {"∄x.p(x)", "~exists x. p x"},
        {"λP.*P(j)", "\\P. \"*\" P j"},
        {"p ∨ ⊥", "p | \"⊥\""},
    };
    EXPECT_ALIKE(rows);
}

static void words_connect_whole_formulas(Fixture *fixture) {
    static const Row rows[] = {
        {"\\x. sit(x) and idle(x)", "\\x. sit x & idle x"},
        {"p(a) or q(a) and r(a) implies s", "p a | q a & r a -> s"},
        {"(p a) iff x = y and q", "p a <-> x = y & q"},
        {"Phin+ (s 0) and r", "Phin+(s(0), and, r)"},
        {"Phin+(0) and r", "Phin+(0, and, r)"},
        {"fold and xs", "fold(and, xs)"},
        {"lift(a) and", "lift(a, and)"},
        {"\\and. f(a) and b", "\\x. f(a, x, b)"},
    };
    EXPECT_ALIKE(rows);
}

/* Morrill and Valentín (2018), figure 14 and section 7. */
static void morrill_is_read(Fixture *fixture) {
    static const Row rows[] = {
        {"λDλE(D→ F.[E = F]; G.((G λH[H = E]) E))",
         "\\d e. case d of inl f -> e = f ; inr g -> g (\\h. h = e) e"},
        {"λAλB(Pres (A→ C.[B = C]; D.((D λE[E = B]) B)))",
         "\\a b. Pres (case a of inl c -> b = c ; inr d -> d (\\e. e = b) b)"},
        {"λDλEλFλG[((E F) G) ∧ ((D F) G)]", "\\d e f g. e f g & d f g"},
        {"λC∀D[(person D)→ (C D)]", "\\c. all d. person d -> c d"},
        {"ˆλAλB(Pres ((ˇbelieve A) B))", "^\\a b. Pres ((!believe) a b)"},
        {"λA¬(A λBλC(B C))", "\\a. ~a (\\b c. b c)"},
        {"λAA", "\\a. a"},
        {"ˆλAλB((ˇtries ˆ((ˇA ˇfind) B)) B)", "^\\a b. (!tries) (^((!a) (!find) b)) b"},
        {"ˆλAλB(ˇslowly ˆ(ˇA ˇB))", "^\\a b. (!slowly) (^((!a) (!b)))"},
        {"[[t = c] ∧ (humanist t)]", "t = c & humanist t"},
        {"λz(π1z, π₂π₁z)", "\\z. <fst z, snd (fst z)>"},
        {"λz.(ι1 z, ι₂(z))", "\\z. <inl z, inr z>"},
        {"f(π1, π1x2y)", "f(\"π1\", \"π1x2y\")"},
    };
    EXPECT_ALIKE(rows);
}

static void montague_and_gamut_are_read(Fixture *fixture) {
    static const Row rows[] = {
        {"λPλQ∀x[P{x} → Q{x}]", "\\P Q. all x. (!P) x -> (!Q) x"},
        {"λX∃x(man(x) ∧ ∨X(x))", "\\X. exists x. man x & (!X) x"},
        {"λX∨X(j)", "\\X. (!X) j"},
        {"λP⋀x[man(x) → ⋁y[P(y)]]", "\\P. all x. man x -> exists y. P y"},
        {"believe(j, ∧walk(m))", "believe j (^walk m)"},
        {"λx.love′∗(x, m)", "\\x. \"love'*\" x m"},
    };
    EXPECT_ALIKE(rows);
}

static void latex_is_read(Fixture *fixture) {
    static const Row rows[] = {
        {"\\lambda x. walk(x)", "λx.walk(x)"},
        {"\\lambda P\\lambda Q\\forall x[P(x) \\to Q(x)]", "λP.λQ.∀x.P(x) → Q(x)"},
        {"\\exists x\\,(p(x) \\land \\neg q(x) \\lor r)", "∃x.p(x) ∧ ¬q(x) ∨ r"},
        {"p \\wedge q \\vee r \\rightarrow s \\leftrightarrow t", "p ∧ q ∨ r → s ↔ t"},
        {"\\lambda x.\\textbf{the lambda}(x)", "λx.\"the lambda\"(x)"},
        {"\\lambda P.\\iota x.P(x)", "λP.ιx.P(x)"},
        {"$\\lambda x_{e}\\,.\\,\\mathbf{walk}'(x)$", "λx.walk'(x)"},
        {"\\(\\lambda x.{\\it walk}(x)\\)", "λx.walk(x)"},
        {"\\lambda P_{\\langle e,t\\rangle}.\\left[\\text{man}(j) \\;\\&\\; P(j)\\right]",
         "λP.man(j) ∧ P(j)"},
        {"\\lambda x \\in D_e\\ .\\ \\textsc{walk}(x)", "λx.walk(x)"},
        {"\\lambda x~.~p(x)~\\wedge~q(x)", "λx.p(x) ∧ q(x)"},
        {"\\lambda x.p(x) \\text{ and } q(x)", "λx.p(x) ∧ q(x)"},
        {"\\lambda x_1 \\lambda x_{2}.R(x_{1}, x_2)", "λx.λy.R(x, y)"},
        {"\\lambda\\alpha\\lambda\\mathcal{P}.\\mathcal{P}(\\alpha)", "λx.λP.P(x)"},
        {"\\Box p \\to \\Diamond x \\neq y", "□p → ◇(x ≠ y)"},
        {"\\lambda P.{}^{\\vee}P({}^{\\wedge}j)", "λP.(ˇP)(ˆj)"},
        {"\\lambda P.P\\{j\\}", "λP.(ˇP)(j)"},
        {"\\{x \\mid p(x)\\} \\subseteq A", "(λx.p(x)) ⊆ A"},
        {"\\lambda z.\\langle\\pi_2 z, \\pi_{1}z\\rangle", "λz.⟨snd z, fst z⟩"},
        {"\\lambda z(z \\to x.p(x); y.q(y))", "λz.case z of inl x → p(x) ; inr y → q(y)"},
        {"λx.p(x) \\wedge \\exists y.q(y)", "λx.p(x) ∧ ∃y.q(y)"},
        {"\\lambda x.\\mathit{walk(x)} \\wedge {\\it talk(x)}", "λx.walk(x) ∧ talk(x)"},
        {"\\lambda x.~\\textbf{walk}(x){\\wedge}x \\not= j", "λx.walk(x) ∧ x ≠ j"},
        {"\\lambda P x. ~P(x)", "λP.λx.¬P(x)"},
        {"\\lambda{x}\\forall{}y\\lbrack R(x, y) \\\\ \\wedge p\\rbrack", "λx.∀y.R(x, y) ∧ p"},
        {"\\lambda x_\\tau\\lambda x_{\\sigma}.R(x_\\tau, x)", "λx.λy.R(x, y)"},
        {"\\lambda P_{\\left<\\alpha,t\\right>}.P(j)", "λP.P(j)"},
        {"\\mbox{\\^{}}\\lambda A({\\it Pres}\\ (\\mbox{\\v{}}{\\it walk}\\ A))",
         "ˆλx.Pres((ˇwalk)(x))"},
        {"\\lambda\\mathcal{P}\\lambda P.\\mathcal{P}(P, \\mathbf{P})", "λQ.λx.Q(x, P)"},
        /* A backslash that binds still does. */
        {"\\to from. go from to", "λx.λy.go(y, x)"},
        {"f \\to from. from", "f(λx.λy.y)"},
        {"\\lambda P.\\xs. P xs", "λP.λx.P(x)"},
        {"f \\in. in", "f(λx.x)"},
        {"\\lambda. lambda", "λx.x"},
        {"\\neg p. neg p", "λP.λx.P(x)"},
        {"\\pi \\to. f", "λx.λy.f"},
        {"\\ x . x", "λx.x"},
    };
    EXPECT_ALIKE(rows);
}

static void doubtful_input_gets_a_message(Fixture *fixture) {
    static const Row rows[] = {
        {"\\lambda x.\\walk(x)", "1:11: '\\walk' is not a LaTeX command that is known here..."},
        {"\\lambda P.\\most x.P(x)", "1:11: '\\most' is not a LaTeX command..."},
        {"\\sem{walks}", "1:1: '\\sem' is not a LaTeX command that is known here..."},
        {"λx : female(x) . x", "1:4: a function cannot be partial here..."},
        {"∀x,y ∈ A.R(x, y)", "1:6: a variable with a bound needs a binder of its own"},
        {"\\P Q P(x) & Q(x)", "1:4: expected '.' after the bound variables, found 'Q'"},
        {"\\x y", "1:5: expected '.' after the bound variables"},
        {"a < b < c", "1:7: a chain of '<' needs '&' between its links"},
        {"{a, b}", "1:1: a set is written {x | M}; to group, use parentheses"},
        {"z → x.p", "1:8: expected ';' and the second branch of this case"},
        {"\\lambda x.~p(x)", "1:11: this '~' is read as negation..."},
        {"\\lambda x.\\text{x smokes}", "1:11: this text is one constant..."},
        {"λP[ˇP(j)]", "1:4: ˇP(x) is read as ˇ(P(x))..."},
        {"ŷ[walk(y)]", "1:1: a hat binds nothing here..."},
        {"λw.rain_w", "1:4: 'rain_w' is one constant; to give it the variable, write rain(w)"},
        {"λxe.walk(x)",
         "1:2: 'xe' is one variable, so 'x' is a constant here; for a type, write x_e"},
        {"λx.[x]", "1:4: these brackets make a list of one member..."},
        {"max([λd.tall(d)])", "1:5: these brackets make a list of one member..."},
    };
    Desk *const desk = desk_with(fixture, NULL);
    EXPECT_ROWS(desk, term_read, rows);
    const Row far = {repeated(desk->arena, "", "∃x p(x)", " ∧ q", MOST_LOOKAHEAD),
                     "1:9: the scope of 'x' is not clear within the limit..."};
    expect_rows(desk, term_read, &far, 1);
    const Row run_on = {repeated(desk->arena, "λα", ".α", "", LONGEST_RUN_ON),
                        "1:2: these names run together for more than the limit..."};
    expect_rows(desk, term_read, &run_on, 1);
}

int main(void) {
    RUN(brackets_group);
    RUN(brackets_still_make_lists);
    RUN(binders_need_no_dots);
    RUN(variables_may_be_typed);
    RUN(iota_binds);
    RUN(operators_have_their_symbols);
    RUN(words_connect_whole_formulas);
    RUN(morrill_is_read);
    RUN(montague_and_gamut_are_read);
    RUN(latex_is_read);
    RUN(doubtful_input_gets_a_message);
    return finish();
}
