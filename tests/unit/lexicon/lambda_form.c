/* The forms of hybrid entries, and the words that only look like them. */
#include "read/limits.h"
#include "support/desk.h"

static void expect_lexicons(Fixture *fixture, const Row *rows, size_t count) {
    for (size_t i = 0; i < count; i++)
        expect_row(&rows[i], desk_entries(desk_with(fixture, rows[i].input)));
}

static void reads_each_spelling(Fixture *fixture) {
    static const Row rows[] = {
        {"λp.p(all) : s↾(s↾n)", "λp.p(all) : s vslash (s vslash n) : \"all\"..."},
        {"\\p. p(\"a:b\") : s vslash (s vslash n) : q", "\\p. p(\"a:b\") : s vslash..."},
        {"lambda p q. q + p + x : s↾n↾n", "lambda p q. q + p + x : ..."},
        {"λpλf.f(p, ε) + x : s↾(s↾n↾n)↾n", "λpλf.f(p, ε) + x : ..."},
        {"(λf.f)(λp.p + x) : s↾n", "(λf.f)(λp.p + x) : ..."},
        {"λp.p + x # not: this\n  + y : s↾n", "λp.p + x + y : s vslash n : x_y..."},
        {"λp.p : s↾n : f @ 0.5", "λp.p : s vslash n : f @ 0.5..."}};
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void keeps_plain_words(Fixture *fixture) {
    static const Row rows[] = {{"λόγος : n : w", "λόγος : n : w..."},
                               {"λx.y+z : n : w", "λx.y+z : n : w..."},
                               {"λ.χ. : n : w", "λ.χ. : n : w..."},
                               {"a : vslash/vslash : w", "a : vslash/vslash : w..."}};
    expect_lexicons(fixture, rows, COUNT_OF(rows));
    EXPECT(strstr(desk_messages(desk_with(fixture, "λp.p(a) : s/n")), "read as plain words"));
}

static void refuses_with_the_place(Fixture *fixture) {
    static const Row rows[] = {
        {"λp.p(a)+p(b) : s↾(s↾n)", "1:9: the form is not linear: 'p' is used twice..."},
        {"λp.a : s↾n", "1:2: the form is not linear: 'p' is never used..."},
        {"λp.p(a) : s↾n", "1:4: ill-typed form: this is a string, where a function..."},
        {"λp.a+p : s↾(s↾n)", "1:6: ill-typed form: this is a function (string -> string)..."},
        {"λp q.p+q+a : s↾n", "1:4: ill-typed form: this is a function..."},
        {"λp.p+a : s↾n↾n", "1:4: ill-typed form: this is a string..."},
        {"all : s↾n", "1:1: a type with ↾ (vslash) needs a λ-term..."},
        {"a : (s↾n)/n", "1:5: '/' applies only to strings..."},
        {"λp.p+a : s↾(n\\(s↾n))", "1:10: '\\' applies only to strings..."},
        {"λp.p(a : s↾(s↾n)", "1:8: expected '+' or ')'..."},
        {"λp.p a : s↾(s↾n)", "1:6: expected '+' or '('..."},
        {"λp.p+ : s↾n", "1:7: expected a word..."},
        {"λp.p(\"a) : s↾(s↾n)", "1:1: a quotation in this form is not closed..."},
        {"λp.p : s↾n", "1:1: an entry without words needs a term..."}};
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void has_limits(Fixture *fixture) {
    const char *const forms[] = {repeated(&fixture->arena, "(", "a", ")", LARGEST_FORM),
                                 repeated(&fixture->arena, "a+ε+", "a", "", LARGEST_SORT)};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        Text text = {.arena = &fixture->arena};
        text_format(&text, "λp.p+%s : s↾n", forms[i]);
        EXPECT(strstr(desk_entries(desk_with(fixture, text_string(&text))), "than the limit"));
    }
}

int main(void) {
    RUN(reads_each_spelling);
    RUN(keeps_plain_words);
    RUN(refuses_with_the_place);
    RUN(has_limits);
    return finish();
}
