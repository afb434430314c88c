/* Standard Prolog. The expected trees are those that SWI-Prolog's write_canonical/1 gives. */
#include "import/prolog/program.h"
#include "support/desk.h"

static void put_term(Text *text, const PrologTerm *term) {
    if (term->kind == PROLOG_VARIABLE)
        text_format(text, "_%u", term->variable);
    else
        text_format(text, term->kind == PROLOG_STRING ? "\"%.*s\"" : "%.*s", (int)term->name.length,
                    term->name.text);
    text_put(text, term->kind == PROLOG_LIST ? "[" : term->first ? "(" : "");
    for (const PrologTerm *part = term->first; part; part = part->next) {
        put_term(text, part);
        text_put(text, part->next ? " " : "");
    }
    text_put(text, term->kind == PROLOG_LIST ? "]" : term->first ? ")" : "");
}

/* The heads of the clauses, and then the places of the errors. */
static const char *heads_read(Desk *desk, const Source *input) {
    static const PrologDeclaration extra[] = {{400, "xfy", "\\ \\<"}};
    const PrologProgram *const program =
        prolog_read_program(desk->arena, &desk->diagnostics, input, extra, COUNT_OF(extra));
    Text text = {.arena = desk->arena};
    for (size_t i = 0; i < program->clauses.count; i++)
        if (program->clauses.items[i].head) {
            text_put(&text, text.length > 0 ? " " : "");
            put_term(&text, program->clauses.items[i].head);
        }
    for (size_t i = 0; i < desk->diagnostics.list.count; i++)
        text_format(&text, " @%u:%u", desk->diagnostics.list.items[i].line,
                    desk->diagnostics.list.items[i].column);
    return text_string(&text);
}

static void operators_group(Fixture *fixture) {
    static const Row rows[] = {
        {"a-b-c*d.", "-(-(a b) *(c d))"},
        {"a^b^c.", "^(a ^(b c))"},
        {"f((a,b;c->d), a:-b).", "f(;(,(a b) ->(c d)) :-(a b))"},
        {"f(- a, -1, - (1), -(a,b), 2-1).", "f(-(a) -1 -(1) -(a b) -(2 1))"},
        {"f(->, \\/, -, [-], - = a).", "f(-> \\/ - [-] =(- a))"},
        {"\\+ a = b.", "\\+(=(a b))"},
        {"f(s|np, (s|np)|n).", "f(|(s np) |(|(s np) n))"},
        {"f(a\\b\\<c, (a\\b)/c).", "f(\\(a \\<(b c)) /(\\(a b) c))"},
        {":- op(190, yfx, [@, of]), op(100, xf, !). a@b of c! .", "of(@(a b) !(c))"},
        {"a mod b. :- op(0, yfx, mod). a mod b.", "mod(a b) @1:32"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), heads_read, rows);
}

static void tokens_are_told_apart(Fixture *fixture) {
    static const Row rows[] = {
        {"f(X, _, Y, X, _). g(X).", "f(_1 _2 _3 _1 _4) g(_5)"},
        {"f('it''s', 'a\\x41\\b', \"% .\", 1.5, été, Été).", "f(it's aAb \"% .\" 1.5 été _1)"},
        {"f([], [a,b|T], {a}, {}).", "f([] [|]([a b] _1) {}(a) {})"},
        {"f(a, % b).\n /* c). */ d).% e", "f(a d)"},
        {"f :- X = 0'., Y = 0''', Z = 0'\\n. g.", "f g"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), heads_read, rows);
}

static void reading_goes_on_after_an_error(Fixture *fixture) {
    static const Row rows[] = {
        {"f(a b).\ng.\nh(.\ni.", "g i @1:5 @3:3"},
        {"a = b = c. g.", "g @1:7"},
        {"f (a). g.", "g @1:3"},
        {"f. g", "f @1:5"},
        {"f. /* g.", "f @1:4"},
    };
    Desk *const desk = desk_with(fixture, NULL);
    EXPECT_ROWS(desk, heads_read, rows);
    const char *const long_chain = repeated(desk->arena, "", "a", "+a", 6000);
    const Source input = desk_input(desk, long_chain);
    heads_read(desk, &input);
    EXPECT(strstr(desk_messages(desk), "limit of 5000 levels"));
}

int main(void) {
    RUN(operators_group);
    RUN(tokens_are_told_apart);
    RUN(reading_goes_on_after_an_error);
    return finish();
}
