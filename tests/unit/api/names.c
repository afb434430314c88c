/* A grammar's names and files, through catparse.h. */
#include "catparse.h"

#include "support/files.h"

#include <stdio.h>
#include <sys/stat.h>

static const char lexicon[] = "%type Verb = N\\S\n"
                              "Mary : N\nman : CN\nmany : N/CN\nMAN : CN\n"
                              "calls+1+up : (N\\S) up N\ndon’t : Verb/Verb\n"
                              "Émile : N\nıslak : CN\nislak : CN\n喜欢 : Verb/N\n";

static CatparseGrammar *grammar_of(const char *name, const char *text) {
    CatparseGrammar *const grammar = catparse_load_text(name, text, strlen(text), NULL);
    EXPECT_THAT(catparse_grammar_is_usable(grammar), "%s", catparse_grammar_messages(grammar));
    return grammar;
}

/* As "shared: name name". */
static const char *summary(Fixture *fixture, CatparseNames *names) {
    Text text = {.arena = &fixture->arena};
    size_t count;
    const char *const *const list = catparse_names_list(names, &count);
    text_format(&text, "%s:", catparse_names_shared(names));
    for (size_t i = 0; i < count; i++)
        text_format(&text, " %s", list[i]);
    EXPECT(!list[count]);
    catparse_names_free(names);
    return text_string(&text);
}

#define EXPECT_NAMES(kinds, prefix, expected)                                                      \
    EXPECT_TEXT(summary(fixture, catparse_names_new(grammar, kinds, prefix)), expected)

static void words_are_listed_once_whatever_their_case(Fixture *fixture) {
    CatparseGrammar *const grammar = grammar_of("a.lex", lexicon);
    EXPECT_NAMES(CATPARSE_WORDS, "", ": calls don’t ıslak islak man many Mary up Émile 喜欢");
    EXPECT_NAMES(CATPARSE_WORDS, "m", "ma: man many Mary");
    EXPECT_NAMES(CATPARSE_WORDS, "M", "Ma: MAN many Mary");
    EXPECT_NAMES(CATPARSE_WORDS, "mA", "mA: man many Mary");
    EXPECT_NAMES(CATPARSE_WORDS, "mary", "Mary: Mary");
    EXPECT_NAMES(CATPARSE_WORDS, "e\u0301", "Émile: Émile");
    EXPECT_NAMES(CATPARSE_WORDS, "don'", "don’t: don’t");
    EXPECT_NAMES(CATPARSE_WORDS, "ı", "ıslak: ıslak");
    EXPECT_NAMES(CATPARSE_WORDS, "[m", "[m:");
    catparse_grammar_free(grammar);
}

static void type_names_keep_their_case(Fixture *fixture) {
    CatparseGrammar *const grammar = grammar_of("a.lex", lexicon);
    EXPECT_NAMES(CATPARSE_TYPE_NAMES, "", ": CN N S Verb");
    EXPECT_NAMES(CATPARSE_TYPE_NAMES, "v", "v:");
    EXPECT_NAMES(CATPARSE_TYPE_NAMES | CATPARSE_WORDS, "C", "C: calls CN");
    EXPECT_NAMES(CATPARSE_LEXICON_NAMES, "", ":");
    catparse_grammar_free(grammar);
}

static void the_end_of_a_text_is_completed(Fixture *fixture) {
    static const struct {
        unsigned kinds;
        const char *before, *prefix, *expected;
    } cases[] = {{CATPARSE_WORDS, "Mary ", "ca", "calls: calls"},
                 {CATPARSE_WORDS, "[[", "mar", "Mary: Mary"},
                 {CATPARSE_WORDS, "Mary+", "don'", "don’t: don’t"},
                 {CATPARSE_WORDS, "我", "喜", "喜欢: 喜欢"},
                 {CATPARSE_WORDS, "", "woman", "woman:"},
                 {CATPARSE_TYPE_NAMES, "N, (S↑N)↓", "V", "Verb: Verb"},
                 {CATPARSE_TYPE_NAMES, "N\\", "", ": CN N S Verb"}};
    CatparseGrammar *const grammar = grammar_of("a.lex", lexicon);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Text text = {.arena = &fixture->arena};
        text_format(&text, "%s%s", cases[i].before, cases[i].prefix);
        size_t start;
        EXPECT_TEXT(summary(fixture, catparse_names_completing(grammar, cases[i].kinds, text.bytes,
                                                               text.length, &start)),
                    cases[i].expected);
        EXPECT(start == strlen(cases[i].before));
    }
    catparse_grammar_free(grammar);
}

static void every_format_has_names(Fixture *fixture) {
    CatparseGrammar *grammar = catparse_load("lexicons/seeks.acg", NULL);
    EXPECT_NAMES(CATPARSE_WORDS, "", ": a man seeks wise woman");
    EXPECT_NAMES(CATPARSE_TYPE_NAMES, "", ": N NPo NPs S S0");
    EXPECT_NAMES(CATPARSE_ABSTRACT_CONSTANTS, "W", "W: WISE WOMAN");
    EXPECT_NAMES(CATPARSE_LEXICON_NAMES, "", ": form meaning");
    catparse_grammar_free(grammar);

    static const char *const files[][2] = {
        {"a.acg", "signature A = s : type; R : s; end\n"
                  "signature B = o : type; infix + : o -> o -> o; ada, rows : o; end\n"
                  "lexicon L (A) : B = s := o; R := ada + rows; end"},
        {"a.csv", "form,type\nada,s/s\nrows,s\n"},
        {"a.ccg", ":- s\nada => s/s\nrows => s\n"},
        {"a.pl", "lex(ada, dr(0,s,s), a).\nlex(rows, s, row).\n"}};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        grammar = grammar_of(files[i][0], files[i][1]);
        EXPECT_NAMES(CATPARSE_WORDS | CATPARSE_TYPE_NAMES, "", ": ada rows s");
        catparse_grammar_free(grammar);
    }
}

static void write_file(const char *path, const char *text) {
    FILE *const file = fopen(path, "w");
    EXPECT(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void files_are_known_also_after_errors(Fixture *fixture) {
    const File files[] = {{"a.lex", "%include \"b.csv\"\r\n%include \"c.lex\"\r\n"},
                          {"b.csv", "form,type\ncaf\xE9,\"N(a, b)\"\n"},
                          {"c.lex", ""}};
    const char *const top = create_files(fixture, files, 2);
    CatparseGrammar *const grammar = catparse_load(path_in(fixture, top, "a.lex"), NULL);
    EXPECT(!catparse_grammar_is_usable(grammar));
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        const char *const path = path_in(fixture, top, files[i].path);
        EXPECT_TEXT(catparse_grammar_file(grammar, i), path);
        EXPECT(!catparse_grammar_file_has_changed(grammar, i));
        write_file(path, files[i].contents);
        EXPECT(catparse_grammar_file_has_changed(grammar, i) == (i == 2));
    }
    EXPECT(!catparse_grammar_file(grammar, 3) && !catparse_grammar_file_has_changed(grammar, 3));
    write_file(catparse_grammar_file(grammar, 1), "form,type\ncaf\xE9,\"N(a, c)\"\n");
    EXPECT(catparse_grammar_file_has_changed(grammar, 1));
    remove(catparse_grammar_file(grammar, 0));
    EXPECT(catparse_grammar_file_has_changed(grammar, 0));
    /* To open a pipe would be to wait for ever. */
    EXPECT(mkfifo(catparse_grammar_file(grammar, 0), S_IRWXU) == 0);
    EXPECT(!catparse_grammar_file_has_changed(grammar, 0));
    catparse_grammar_free(grammar);
    remove_files(fixture, top, files, COUNT_OF(files));
}

int main(void) {
    RUN(words_are_listed_once_whatever_their_case);
    RUN(type_names_keep_their_case);
    RUN(the_end_of_a_text_is_completed);
    RUN(every_format_has_names);
    RUN(files_are_known_also_after_errors);
    return finish();
}
