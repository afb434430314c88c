#include "read/limits.h"
#include "support/desk.h"

#define NOUN                                                                                       \
    "%template noun(singular, gender = n, plural = {singular}s)\n"                                 \
    "{singular} : CN(sg, {gender})\n{plural} : CN(pl, {gender}) : {singular}\n%end\n"
#define WORD "%template word(form, type = A, term = c)\n{form} : {type} : {term}\n%end\n"
#define FROM(line, name) "\n" line ": that comes from this line of the template '" name "'"

static void expect_lexicons(Fixture *fixture, const Row *rows, size_t count) {
    for (size_t i = 0; i < count; i++)
        expect_row(&rows[i], desk_entries(desk_with(fixture, rows[i].input)));
}

static void expect_messages(Fixture *fixture, const Row *rows, size_t count) {
    for (size_t i = 0; i < count; i++)
        expect_row(&rows[i], desk_messages(desk_with(fixture, rows[i].input)));
}

static void arguments_replace_parameters(Fixture *fixture) {
    static const Row rows[] = {
        {NOUN "%noun(dog)", "dog : CN(sg,n) : dog\ndogs : CN(pl,n) : dog"},
        {NOUN "%noun( man ,m, men ) # plural", "man : CN(sg,m) : man\nmen : CN(pl,m) : man"},
        {NOUN "%noun(ox, plural = oxen, gender=m)", "ox : CN(sg,m) : ox\noxen : CN(pl,m) : ox"},
        {WORD "%word(term = t, form = a)", "a : A : t"},
        {"%template t(w, p, s =)\n\"{w}{s}\" : A_{p} : \"{w}!\" @ 0.{p}\n%end\n%t(a, 5)",
         "a : A_5 : \"a!\" @ 0.5"},
        {"%template t\na : A\n%end\n%template u()\n%end\n%t\n%u()", "a : A : a"},
        {"%template t(w)\n  {w} : A/\n     B # {w}\n  # note\n     : f\n  b : B\n    %end\n %t(a)",
         "a : A/B : f\nb : B : b"},
        {"%template t(\n  a, # one\n  b = B\n)\n{a} : {b}\n%end\n%t(x)", "x : B : x"},
        {"%template t(n)\n%type T{n} = {n}/{n}\n%end\n%t(A)\na : TA", "a : A/A : a"},
        {"%template t(a, b)\n{a} : A\n%end\n%t({b}, c)", "{b} : A : \"{b}\""},
        {"%template t(w)\n\"{w}s\" : A : \"{w}\"\n%end\n%t(\"C++\")", "\"C++s\" : A : \"C++\""},
        {"%template 名词(词)\n{词} : N\n%end\n%名词(书)", "书 : N : 书"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void only_outer_commas_part_arguments(Fixture *fixture) {
    static const Row rows[] = {
        {WORD "%word(a, N(sg, m), (f(x, y)))", "a : N(sg,m) : f(x, y)"},
        {WORD "%word(\",\")\n%word(\")\")\n%word(“,”, B)", ", : A : c\n) : A : c\n, : B : c"},
        {WORD "%word(doesn't)\n%word(C#)\n%word(a+b)", "doesn't : A : c\nC# : A : c\na+b : A : c"},
        {WORD "%word(a, # (one,\n  A/ # two)\n\n  B,\n  f\n  )", "a : A/B : f"},
        {WORD "%word(a, <>A/[]-1 B)", "a : bracket A/antibracket B : c"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void a_statement_repeats_for_the_rest(Fixture *fixture) {
    static const Row rows[] = {
        {"%template t(w, k...)\n{w} : {k}/{k}\n{w} : C # {k}\n%end\n%t(a, A, B)",
         "a : A/A : a\na : B/B : a\na : C : a"},
        {"%template t(k... = A)\na : {k}\n%end\n%t()\n%t(k = B, k = C)",
         "a : A : a\na : B : a\na : C : a"},
        {"%template t(k... =)\na : {k}\nb : B\n%end\n%t()", "b : B : b"},
        {NOUN WORD "%template t(w, f...)\n%{f}({w})\n%end\n%t(a, word, noun)",
         "a : A : c\na : CN(sg,n) : a\nas : CN(pl,n) : a"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void entries_that_come_out_alike_are_one(Fixture *fixture) {
    static const Row rows[] = {
        {"%template t(a, b)\n{a} : A : f\n{b}  :  A :f\n%end\n%t(x, x)\n%t(x, X)",
         "x : A : f\nx : A : f\nX : A : f"},
        {"%template t\na : A\na : B\na : A : f\na : A : g\na : A @ 2\na b : A\n%end\n%t",
         "a : A : a\na : B : a\na : A : f\na : A : g\na : A : a @ 2\na+b : A : a_b"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void faulty_uses_are_refused(Fixture *fixture) {
    static const Row rows[] = {
        {NOUN "%noun()",
         "5:1: there is no argument for 'singular', in noun(singular, gender, plural)"},
        {NOUN "%noun(a, b, c, d)", "5:16: this is one argument too many..."},
        {NOUN "%noun(a, , c)", "5:10: expected an argument..."},
        {NOUN "%noun(a, m, gender = f)", "5:13: 'gender' has an argument already..."},
        {NOUN "%noun(gender = f, a)", "5:19: after a named argument..."},
        {NOUN "%noun(a, f(b)", "5:6: this '(' is not closed..."},
        {NOUN "%noun(a[)", "5:8: this '[' is not closed..."},
        {NOUN "%noun(a])", "5:8: this ']' closes nothing..."},
        {NOUN "%noun(\"a)", "5:7: this quotation is not closed"},
        {NOUN "%noun(a) b", "5:10: expected the end of the line"},
        {NOUN "%noun a", "5:7: expected the arguments, in parentheses"},
        {NOUN "%nuon(a)", "5:1: unknown template '%nuon'; did you mean '%noun'?"},
        {"%noun(a)\n" NOUN, "1:1: unknown template '%noun'; a template is defined before its use"},
        {"%template t(k...)\n%end\n%t()", "3:1: there is no argument for 'k', in t(k...)"},
        {"%template t(k...)\n%end\n%t(k =)", "3:4: this argument cannot be empty"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void faulty_definitions_are_refused(Fixture *fixture) {
    static const Row rows[] = {
        {"%template t(a)\na : A\n", "1:1: this template has no %end"},
        {"%template t\n" NOUN "%noun(a)\n%t",
         "1:1: this template has no %end before the next %template"},
        {"%end", "1:1: this %end has no %template before it"},
        {"%template t\n%end t", "2:6: expected the end of the line"},
        {"%template\n%end", "1:10: expected a name for the template"},
        {"%template type(a)\n%end", "1:11: '%type' is a directive; give the template another name"},
        {NOUN NOUN, "5:11: the template 'noun' is already defined, at test.lex:1"},
        {"%template t(a, a)\n%end\n%t(x)", "1:16: there is already a parameter 'a'"},
        {"%template t(a..., b)\n%end", "1:19: no parameter can follow the one with '...'"},
        {"%template t(a b)\n%end", "1:15: expected ',' or ')', or '=' and a default"},
        {"%template t(a = {b}, b)\n%end", "1:17: a default can mention only earlier parameters"},
        {"%template t\n%include \"a\"\n%end", "2:1: %include cannot stand in a template"},
        {"%template t(d)\n%{d} \"a\"\n%end\n%t(include)",
         "4:1: %include cannot stand in a template" FROM("2:1", "t")},
        {"%template t(d)\n%{d} u\n%end\n%t(template)",
         "4:1: %template cannot stand in a template" FROM("2:1", "t")},
        {"form,type\n%template t(a),", "2:1: a spreadsheet can use templates, but not define..."},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void likely_slips_get_a_warning(Fixture *fixture) {
    static const Row rows[] = {
        {"%template t(singular)\n{singlar} : A\n%end",
         "2:1: 'singlar' is not a parameter, so these braces stay as they are; did you mean "
         "'singular'?"},
        {"%template t(base)\n{past} : A\n%end", "2:1: 'past' is not a parameter..."},
        {"%template t(base)\n{ base } : A\n%end", "2:1: with spaces in them..."},
        {"%template t(base)\n\"{word}\" : []^{-1}N_{sg} : \\mathit{love} # {x}\n%end\n%t(a)", ""},
        {WORD "%word(from = a)", "4:7: 'from' is not a parameter of word(form, type, term), so all "
                                 "this is one argument; did you mean 'form'?"},
        {WORD "%word(a, A, (x = y))", ""},
        {NOUN "%noun(\"C++\")", "5:1: a word in quotes is not joined..."},
    };
    expect_messages(fixture, rows, COUNT_OF(rows));
}

static void a_message_names_the_outermost_use(Fixture *fixture) {
    static const Row rows[] = {
        {WORD "%template t(a)\n%word(x, {a})\n%end\n\n  %t(A/)",
         "8:3: expected a type" FROM("2:1", "word")},
        {"%template t(a)\nx : A\n  : {a}\n%end\n%t(f.)", "5:1: expected..."},
        {"%template t\n%u\n%end\n%template u\n%t\n%end\n%t",
         "7:1: the template 't' is used within itself" FROM("5:1", "u")},
        {"%template t(a)\n%type T = {a}\n%end\n%t(A)\n%t(B)",
         "5:1: 'T' is already defined otherwise, at test.lex:4" FROM("2:1", "t")},
        {NOUN "%noun(a, m n)",
         "5:1: expected ',' or ')' after a feature, found 'n'" FROM("2:1", "noun")},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static const char *last_message(const Desk *desk) {
    return desk->diagnostics.list.items[desk->diagnostics.list.count - 1].message;
}

static void one_fault_is_told_once(Fixture *fixture) {
    Text text = {.arena = &fixture->arena};
    text_put(&text, "%template t(w)\n{w} : (A\n{w} : A {w}\n%end\n");
    for (int i = 0; i < 300; i++)
        text_format(&text, "%%t(w%d)\n", i);
    text_put(&text, "last : )\n");
    const Desk *const desk = desk_with(fixture, text_string(&text));
    EXPECT(!desk->lexicon && desk->diagnostics.error_count == 1 + 3 + 1);
    EXPECT(strcmp(last_message(desk),
                  "this line gives 297 more such messages, from test.lex:8 on") == 0);
}

/* Each template uses the one before, with the given arguments, so many times. */
static Desk *chain(Fixture *fixture, int length, const char *arguments, int times) {
    Text text = {.arena = &fixture->arena};
    text_put(&text, "%template t1(a)\n%end\n");
    for (int i = 2; i <= length; i++) {
        text_format(&text, "%%template t%d(a)\n", i);
        for (int j = 0; j < times; j++)
            text_format(&text, "%%t%d(%s)\n", i - 1, arguments);
        text_put(&text, "%end\n");
    }
    text_format(&text, "%%t%d(x)\n", length);
    return desk_with(fixture, text_string(&text));
}

static bool is_refused(Desk *desk, const char *reason) {
    return desk->diagnostics.error_count == 1 && strstr(desk_messages(desk), reason);
}

static void expansion_is_bounded(Fixture *fixture) {
    EXPECT(chain(fixture, MOST_TEMPLATE_NESTING, "{a}", 1)->lexicon);
    EXPECT(is_refused(chain(fixture, MOST_TEMPLATE_NESTING + 1, "{a}", 1), "nested deeper"));
    EXPECT(is_refused(chain(fixture, 30, "{a}", 2), "more statements than the limit"));
    EXPECT(is_refused(chain(fixture, 30, "{a}{a}", 1), "longer than the limit"));
    const char *const wide = repeated(&fixture->arena, "{a}", "", "", 20000);
    EXPECT(is_refused(chain(fixture, 3, wide, 1), "more bytes than the limit"));
}

static void continued_uses_are_no_spreadsheet(Fixture *fixture) {
    Text text = {.arena = &fixture->arena};
    text_put(&text, "# form, type\n" WORD);
    text_put(&text, repeated(&fixture->arena, "%word(\")\", # a, b\n\tA, c)\n", "", "", 30));
    const Lexicon *const lexicon = desk_with(fixture, text_string(&text))->lexicon;
    EXPECT(lexicon && lexicon->entries.count == 30);
}

static bool infers(Fixture *fixture, const char *text) {
    const Lexicon *const lexicon = desk_with(fixture, text)->lexicon;
    EXPECT(lexicon);
    return lexicon && lexicon->declared.infers_brackets;
}

static void brackets_are_typed_unless_inferred(Fixture *fixture) {
    EXPECT(!infers(fixture, "a : A") && infers(fixture, "%brackets infer"));
    EXPECT(!infers(fixture, "%brackets infer\n%brackets typed"));
    EXPECT(is_refused(desk_with(fixture, "%brackets on"), "expected 'infer' or 'typed'"));
    EXPECT(infers(fixture, "%include \"tests/fuzz/inputs/lexicon-templates\""));
    EXPECT(!infers(fixture, "%brackets typed\n%include \"tests/fuzz/inputs/lexicon-templates\""));
}

int main(void) {
    RUN(arguments_replace_parameters);
    RUN(only_outer_commas_part_arguments);
    RUN(a_statement_repeats_for_the_rest);
    RUN(entries_that_come_out_alike_are_one);
    RUN(faulty_uses_are_refused);
    RUN(faulty_definitions_are_refused);
    RUN(likely_slips_get_a_warning);
    RUN(a_message_names_the_outermost_use);
    RUN(one_fault_is_told_once);
    RUN(expansion_is_bounded);
    RUN(continued_uses_are_no_spreadsheet);
    RUN(brackets_are_typed_unless_inferred);
    return finish();
}
