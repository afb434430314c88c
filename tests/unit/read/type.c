#include "read/limits.h"
#include "support/desk.h"
#include "support/source.h"

/* With every parenthesis, and with variables named by number. */
static const char *type_read(Desk *desk, const Source *input) {
    const Type *const type = read_type(&desk->context, input);
    return type ? type_source(desk->arena, type) : NULL;
}

static void connectives_group_as_documented(Fixture *fixture) {
    static const Row rows[] = {
        {"A/B/C", "(A / B) / C"},
        {"A\\B\\C", "A \\ (B \\ C)"},
        {"A\\B/C", "(A \\ B) / C"},
        {"A\\B\\C/D/E", "((A \\ (B \\ C)) / D) / E"},
        {"A*B•C", "(A * B) * C"},
        {"A&B&C", "(A & B) & C"},
        {"A+B⊕C", "(A + B) + C"},
        {"□A/■B", "(box A) / (ibox B)"},
        {"⟨⟩[]⁻¹A\\?B", "(bracket (antibracket A)) \\ (? B)"},
        {"A/forall x. B(x)/C", "A / (forall v0. (B(v0) / C))"},
        {"∀x∃y z.R(x, y, z)", "forall v0. (exists v1. (exists v2. R(v0,v1,v2)))"},
        {"((S↑N)↑₂N)↑3N", "((S up N) up2 N) up3 N"},
        {"((S up N) up2 N) wrap2 I", "((S up N) up2 N) wrap2 I"},
        {"(A⊓B)⊔(A−(B|A))", "(A meet B) join (A - (B | A))"},
        {"upper/boxes/I", "(upper / boxes) / I"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), type_read, rows);
}

static void pasted_glyphs_are_read(Fixture *fixture) {
    static const Row rows[] = {
        {"N∖S∕N", "(N \\ S) / N"},
        {"A·B⊗C", "(A * B) * C"},
        {"〈〉N\\[]−1[]^-1<>S", "(bracket N) \\ (antibracket (antibracket (bracket S)))"},
        {"(A–B)‐C", "(A - B) - C"},
        {"⟨ ⟩𝑁\\[ ]−1𝑆", "(bracket N) \\ (antibracket S)"},
        {"（A＆B）／𝐼", "(A & B) / I"},
        {"N’/Ñ", "N' / Ñ"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), type_read, rows);
}

static void features_have_variables(Fixture *fixture) {
    static const Row rows[] = {
        {"N(t(s(G)), G, _, _, 3sg, up)", "N(t(s(V0)),V0,V1,V2,3sg,up)"},
        {"S(Φ)/S(φ)", "S(V0) / S(φ)"},
        {"S/S(f)/S", "(S(V1) / S(f)) / S(V0)"},
        {"S(f, g)/S", "S(f,g) / S(V0,V1)"},
        {"N(X(a))", "1:3: the feature variable 'X' cannot take arguments"},
        {"S[dcl]", "1:2: features stand in parentheses, as in S(dcl)"},
        {"N()", "1:3: expected a feature, found ')'"},
        {"forall X. X/N(X)", "1:15: the variable 'X' stands both as a type and as a feature"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), type_read, rows);
}

static void a_quantifier_is_known_by_its_variable(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, NULL);
    const Source input = desk_input(desk, "forall X. exists F. exists y. (X\\S(F))/y");
    const Type *const type = read_type(&desk->context, &input);
    EXPECT(type->kind == TYPE_FORALL_TYPE && type->left->kind == TYPE_EXISTS);
    EXPECT(type->left->left->kind == TYPE_EXISTS_TYPE && type->free_limit == 0);
}

static void mistakes_are_explained(Fixture *fixture) {
    static const Row rows[] = {
        {"A/B\\C", "1:4: this needs parentheses: write either (A/B)\\C or A/(B\\C)"},
        {"S up N down S",
         "1:8: this needs parentheses: write either (S up N) down S or S up (N down S)"},
        {"A\\B*C", "1:4: this needs parentheses: write either (A\\B)*C or A\\(B*C)"},
        {"A/(S↑N)", "1:2: ill-sorted type: 'A' has sort 0 and '(S↑N)' has sort 1..."},
        {"J&I",
         "1:2: ill-sorted type: 'J' has sort 1 and 'I' has sort 0; with '&', they must be equal"},
        {"S up2 N", "1:3: ill-sorted type: 'S' has sort 0 and 'N' has sort 0; with 'up2', the "
                    "whole has sort 1, and no separator 2"},
        {"?J", "1:1: ill-sorted type: 'J' has sort 1, and '?' needs sort 0"},
        {"(N\\S", "1:5: expected a connective or ')'"},
        {"N\\", "1:3: expected a type"},
        {"S↑ ₂N", "1:4: expected a type..."},
        {"∀₂X.(S↑₂X)", "1:2: expected a variable..."},
        {"N S", "1:3: expected a connective or the end of the type, found 'S'"},
        {"A/_m B", "1:3: unknown mode 'm'..."},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), type_read, rows);
}

static void the_lexicon_lends_its_names(Fixture *fixture) {
    static const Row rows[] = {
        {"T wrap2 N", "T wrap2 N(V0)"},
        {"VP\\VP", "(N(V0) \\ S(V1)) \\ (N(V0) \\ S(V2))"},
        {"forall A. VP", "forall v0. (N(v0) \\ S(V0))"},
        {"VP(f)", "1:1: 'VP' is an abbreviation, and cannot take features"},
    };
    Desk *const desk = desk_with(fixture, "%sort T 2\n%mode m associative\n%type VP = N(A)\\S\n"
                                          "%goal S(f)");
    EXPECT_ROWS(desk, type_read, rows);
    const Source input = desk_input(desk, "A\\_m B/C");
    const Type *const type = read_type(&desk->context, &input);
    EXPECT(!type->name && type->left->name == desk->lexicon->declared.modes.items[0].name);
}

static void limits_are_refusals(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    const size_t beyond = MOST_NESTING + 1;
    const char *const deep[] = {
        repeated(arena, "(", "A", ")", beyond),  repeated(arena, "A\\", "A", "", beyond),
        repeated(arena, "", "A", "/A", beyond),  repeated(arena, "box ", "A", "", beyond),
        repeated(arena, "f(", "a", ")", beyond), repeated(arena, "∀x", ".A", "", beyond)};
    Desk *const desk = desk_with(fixture, NULL);
    for (size_t i = 0; i < COUNT_OF(deep); i++) {
        const Source input = desk_input(desk, deep[i]);
        EXPECT(!read_type(&desk->context, &input) && strstr(desk_messages(desk), "nested deeper"));
    }
    const Source within = desk_input(desk, repeated(arena, "(", "A", ")", MOST_NESTING - 1));
    EXPECT(read_type(&desk->context, &within));
    const Source wide = desk_input(desk, repeated(arena, "J*", "J", "", LARGEST_SORT));
    EXPECT(!read_type(&desk->context, &wide) && strstr(desk_messages(desk), "sort 101"));
}

int main(void) {
    RUN(connectives_group_as_documented);
    RUN(pasted_glyphs_are_read);
    RUN(features_have_variables);
    RUN(a_quantifier_is_known_by_its_variable);
    RUN(mistakes_are_explained);
    RUN(the_lexicon_lends_its_names);
    RUN(limits_are_refusals);
    return finish();
}
