/* Tab in each context, and the columns that list its choices. */
#include "cli/prompt/completion.h"
#include "cli/options.h"
#include "cli/prompt/columns.h"
#include "support/harness.h"

/* In the lines, | is the cursor. */
typedef struct {
    const char *before, *after, *choices;
} Case;

static void expect_cases(Fixture *fixture, const CatparseGrammar *grammar,
                         const CatparseSettings *settings, const Case *cases, size_t count) {
    Completion *const completion = NEW(&fixture->arena, Completion);
    for (const Case *test = cases; test < cases + count; test++) {
        const size_t cursor = strcspn(test->before, "|");
        Line line = {0};
        line_replace(&line, 0, 0, test->before, strlen(test->before));
        line_replace(&line, cursor, cursor + 1, "", 0);
        complete_line(completion, &line, grammar, settings);
        line_replace(&line, line.cursor, line.cursor, "|", 1);
        Text choices = {.arena = &fixture->arena};
        for (size_t i = 0; i < completion->count; i++)
            text_format(&choices, "%s%s", i ? " " : "", completion->choices[i]);
        EXPECT_TEXT(buffer_text(&line.text), test->after);
        EXPECT_THAT(strcmp(text_string(&choices), test->choices) == 0, "%s offers %s", test->before,
                    text_string(&choices));
        completion_free(completion);
        buffer_free(&line.text);
    }
}

static void expect_under_lexicon(Fixture *fixture, const Case *cases, size_t count) {
    static const char lexicon[] = "%type Name = N\n"
                                  "Mary : N\nman : CN\nnation : CN\ncan : CP\na : A\n"
                                  "walks : N\\S\nwalked : N\\S\n喜欢 : (N\\S)/N\n";
    CatparseGrammar *const grammar = catparse_load_text("a.lex", lexicon, strlen(lexicon), NULL);
    expect_cases(fixture, grammar, NULL, cases, count);
    catparse_grammar_free(grammar);
}

static void words_are_completed_in_a_sentence(Fixture *fixture) {
    static const Case cases[] = {{"|", "|", "a can man Mary nation walked walks 喜欢"},
                                 {"  mar|", "  Mary |", "Mary"},
                                 {"Mary w|", "Mary walk|", "walked walks"},
                                 {"Mary Na|", "Mary nation |", "nation"},
                                 {"Mary x|", "Mary x|", ""},
                                 {"a na|", "a nation |", "nation"},
                                 {"*[a na|] walks", "*[a nation|] walks", "nation"},
                                 {"mar| walks", "Mary |walks", "Mary"},
                                 {"a na|tion", "a nation |", "nation"},
                                 {"a na|walks", "a nation |walks", "nation"},
                                 {"(1) mar|", "(1) Mary |", "Mary"},
                                 {"我喜|", "我喜欢|", "喜欢"},
                                 {":word mar|", ":word Mary |", "Mary"},
                                 {":w  wa|", ":w  walk|", "walked walks"},
                                 {":words Na|", ":words nation |", "nation"}};
    expect_under_lexicon(fixture, cases, COUNT_OF(cases));
}

static void type_names_are_completed_in_types(Fixture *fixture) {
    static const Case cases[] = {{"Na|", "Na|", "Name nation"},
                                 {"N, Na|", "N, Name|", "Name"},
                                 {"(S/C|", "(S/C|", "CN CP"},
                                 {"A/Na|", "A/Name|", "Name"},
                                 {"X, X\\Na|", "X, X\\Name|", "Name"},
                                 {"X ⇒ Na|", "X ⇒ Name|", "Name"},
                                 {"Na| => N", "Name| => N", "Name"},
                                 {"a man : Na|", "a man : Name|", "Name"},
                                 {"a man :|", "a man :|", "A CN CP N Name S"},
                                 {"a man: C|", "a man: C|", "can CN CP"},
                                 {":goal S↑Na|", ":goal S↑Name|", "Name"},
                                 {"--goal=C|", "--goal=C|", "CN CP"},
                                 {":bias N=positive,Na|", ":bias N=positive,Name|", "Name"}};
    expect_under_lexicon(fixture, cases, COUNT_OF(cases));
}

static void commands_and_their_values_are_completed(Fixture *fixture) {
    static const Case cases[] = {
        {":wo|", ":word|", "word words"},
        {":go|", ":goal |", "goal"},
        {"--go|", "--goal |", "goal"},
        {":qui|", ":qui|", "quiet quit"},
        {"--qui|", "--quiet |", "quiet"},
        {":corp|", ":corp|", ""},
        {":search |", ":search |", "focused strong weak uniform plain off"},
        {"--search=w|", "--search=weak |", "weak"},
        {":calculus n|", ":calculus NL |", "NL"},
        {":terms |", ":terms o|", "on off"},
        {":best |", ":best |", "all off"},
        {":color |", ":color |", "auto always never"},
        {":bias N=p|", ":bias N=positive|", "positive"},
        {":h |", ":h options |", "options"},
        {":quit |", ":quit |", ""},
        {":nonsense |", ":nonsense |", ""}};
    expect_under_lexicon(fixture, cases, COUNT_OF(cases));
}

static void every_option_is_offered(Fixture *fixture) {
    size_t expected = 0;
    for (const Option *option = options; option->name; option++)
        expected += !option->whole_run;
    Completion *const completion = NEW(&fixture->arena, Completion);
    Line line = {0};
    line_replace(&line, 0, 0, "--", 2);
    complete_line(completion, &line, NULL, NULL);
    EXPECT(completion->count == expected);
    buffer_free(&line.text);
}

static void an_acg_file_has_its_own_names(Fixture *fixture) {
    static const Case sentences[] = {{"a wo|", "a woman |", "woman"},
                                     {"a man : NP|", "a man : NP|", "NPo NPs"},
                                     {":lexicon m|", ":lexicon meaning |", "meaning"}};
    static const Case terms[] = {{"WISE(WO|", "WISE(WOMAN |", "WOMAN"},
                                 {"As MAN: NP|", "As MAN: NP|", "NPo NPs"}};
    CatparseGrammar *const grammar = catparse_load("lexicons/seeks.acg", NULL);
    CatparseSettings *const settings = catparse_settings_new();
    expect_cases(fixture, grammar, settings, sentences, COUNT_OF(sentences));
    catparse_set(settings, CATPARSE_REALIZE, 1);
    expect_cases(fixture, grammar, settings, terms, COUNT_OF(terms));
    catparse_settings_free(settings);
    catparse_grammar_free(grammar);
}

static void columns_keep_to_the_width_and_the_rows(Fixture *fixture) {
    (void)fixture;
    static const char *const names[] = {"a", "喜欢", "e\u0301", "\033", "longer"};
    static const struct {
        size_t width, most_rows, listed;
        const char *text;
    } cases[] = {{22, 9, 5, "a       e\u0301       longer\n喜欢    \\x1B\n"},
                 {21, 9, 5, "a       \\x1B\n喜欢    longer\ne\u0301\n"},
                 {10, 2, 4, "a     e\u0301\n喜欢  \\x1B\n"},
                 {0, 2, 2, "a\n喜欢\n"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer out = {0};
        EXPECT(add_columns(&out, names, COUNT_OF(names), cases[i].width, cases[i].most_rows) ==
               cases[i].listed);
        EXPECT_TEXT(buffer_text(&out), cases[i].text);
        buffer_free(&out);
    }
}

int main(void) {
    RUN(words_are_completed_in_a_sentence);
    RUN(type_names_are_completed_in_types);
    RUN(commands_and_their_values_are_completed);
    RUN(every_option_is_offered);
    RUN(an_acg_file_has_its_own_names);
    RUN(columns_keep_to_the_width_and_the_rows);
    return finish();
}
