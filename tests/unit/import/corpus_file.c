/* Corpora as linguists keep them. */
#include "import/corpus_file.h"
#include "import/corpus.h"
#include "support/desk.h"

#include <stdio.h>

static const char lexicon[] =
    "John : N\nwalks : N\\S\na : N/N\n\"2\" : N\n3. : N\n?a : N\ngood : N\n"
    "text : N\n张三 : N";

/* As "line <label> marks|text : goal xN". */
static void put_line(Text *text, uint32_t number, const CorpusLine *line) {
    const char *const marks = judgement_marks(text->arena, line);
    text_format(text, "%u <%s> %s|%s", number, line->label ? line->label : "", marks ? marks : "",
                line->text);
    if (line->has_goal)
        text_format(text, " : %.*s", (int)(line->goal.end - line->goal.start), line->goal.start);
    if (line->has_readings)
        text_format(text, " x%u", (unsigned)line->readings);
    text_put_char(text, '\n');
}

/* A message is shown by its place and its first words. */
static void put_record(Desk *desk, Text *text, const CorpusRecord *record) {
    enum { SHOWN = 20 };
    if (record->warning)
        text_format(text, "%u: %.*s\n", record->text.line, SHOWN, record->warning);
    Source source = desk_input(desk, record->text.start);
    source.line = record->text.line;
    CorpusLine line;
    Problem problem;
    if (import_corpus_line(desk->lexicon, &desk->context, record->heading, &source, &line) &&
        !line.is_blank && read_corpus_problem(desk->lexicon, &desk->context, &line, NULL, &problem))
        put_line(text, source.line, &line);
    for (size_t i = 0; i < desk->diagnostics.list.count; i++) {
        const Diagnostic *const message = &desk->diagnostics.list.items[i];
        text_format(text, "%u:%u: %.*s\n", message->line, message->column, SHOWN, message->message);
    }
}

static const char *corpus_read(Desk *desk, const Source *input) {
    FILE *const saved = tmpfile();
    if (!saved)
        return NULL;
    fprintf(saved, "%s\n", input->start);
    rewind(saved);
    CorpusFile *const file =
        corpus_file_open(desk->arena, lines_open(desk->arena, "", fileno(saved)),
                         vocabulary_of(desk->lexicon, NULL));
    Text text = {.arena = desk->arena};
    for (CorpusRecord record; corpus_file_next(file, &record) == LINE_READ;)
        put_record(desk, &text, &record);
    fclose(saved);
    text.length -= text.length > 0;
    return text_string(&text);
}

static void examples_are_numbered(Fixture *fixture) {
    static const Row rows[] = {
        {"(1) a. John\n    b. *John\n\n  c'.?John", "1 <1a> |John\n2 <1b> *|John\n4 <1c'> ?|John"},
        {"(4)\n a) John\n b) ii. John\nJohn\nc. John",
         "2 <4a> |John\n3 <4b.ii> |John\n4 <> |John\n5 <c> |John"},
        {"1. John\n4.1a) John\n[5] John\n6\tJohn\n7,John\n（8）John",
         "1 <1> |John\n2 <4.1a> |John\n3 <5> |John\n4 <6> |John\n5 <7> |John\n6 <8> |John"},
        {"(1)(a) John\n(1)\tb\tJohn\n*(1c) John", "1 <1a> |John\n2 <1b> |John\n3 <1c> *|John"},
        {"() a. John\n(1) a John\na.", "1 <> |a. John\n2 <1> |a John\n3 <> |a."},
        {"3. John\n[2] walks\n2. *John", "1 <> |3. John\n2 <> |[2] walks\n3 <2> *|John"},
        {"(1) A. John\n    B. *John\nJ. John",
         "1 <1A> |John\n2 <1B> *|John\n3:1: unknown word 'J'"},
        {"4: John\n5a *John\n2 *John",
         "1 <4> |John\n2 <5a> *|John\n3 <> |2 *John\n3:3: this '*' is dropped "},
        {"2. John", "1 <> |2. John\n1:1: this number is a wor"},
        {"4 John\n(1 John)", "1:1: unknown word '4'\n2:9: the sentence has no "},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), corpus_read, rows);
}

static void judgements_are_graded(Fixture *fixture) {
    static const Row rows[] = {
        {"?*John\n*?John\n?\?/*John\n＊John\n✗ John",
         "1 <> ?*|John\n2 <> *?|John\n3 <> ?\?/*|John\n4 <> *|John\n5 <> *|John"},
        {"?John\n?? John\n(?)John\n(1) #John\n(4) %John\n✓John",
         "1 <> ?|John\n2 <> ??|John\n3 <> (?)|John\n4 <1> #|John\n5 <4> %|John\n6 <> |John"},
        {"?a walks\n*?a walks\nJohn walks ?",
         "1 <> |?a walks\n2 <> *|?a walks\n3 <> |John walks ?"},
        {"John\t*\nJohn.,??\nJohn *\nJohn;bad\nJohn\t#\nJohn\tok",
         "1 <> *|John\n2 <> ??|John.\n3 <> *|John\n4 <> *|John\n5 <> #|John\n6 <> |John"},
        {"*,John\nbad\tJohn\n\"*John\"\nJohn\tgood",
         "1 <> *|John\n2 <> *|John\n3 <> *|John\n4 <> |John\tgood"},
        {"John good\nJohn, good\ngood,\tJohn\nJohn bad",
         "1 <> |John good\n2 <> |John, good\n3 <> |good,\tJohn\n4:6: unknown word 'bad'"},
        {"*John\tok", "1:7: the sentence is judg"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), corpus_read, rows);
    static const Row beside_a_word[] = {
        {"?John\n?*John\nJohn\t?",
         "1 <> |?John\n1:1: this '?' is a word o\n2 <> ?*|John\n3 <> |John\t?"}};
    EXPECT_ROWS(desk_with(fixture, "John : S\n? : S\\S"), corpus_read, beside_a_word);
}

static void no_judgement_is_dropped_in_silence(Fixture *fixture) {
    static const Row rows[] = {
        {"John (*a) walks", "1 <> |John (*a) walks\n1:7: this '*' is dropped "},
        {"John ?walks", "1 <> |John ?walks\n1:6: this '?' is dropped "},
        {"*(a) John", "1 <> *|(a) John\n1:1: this judges the whol"},
        {"(*a) John", "1 <*a> |John\n1:1: this is taken for a "},
        {"#John sleeps.\n%John walks", "1: this looks like a ju"},
        {"# Tests.\n# John walks\n", "2: this looks like a ju"},
        {"John #walks.\nJohn # *\nJohn # walks\nJohn #todo",
         "1 <> |John\n1:6: this '#' begins a co\n2 <> |John\n2:6: this '#' begins a co\n"
         "3 <> |John\n4 <> |John"},
        {"#张三走", "1: this looks like a ju"},
        {"# Where John walks.\n#!/bin/sh\n%goal S\n%str(a, [john], s).\n####", ""},
        {"sentence,judgement,second\nJohn,ok,*", "2 <> |John\n2:9: this looks like a ju"},
        {"sentence,label\nJohn,0", "2 <0> |John\n2:6: this looks like a ju"},
        {"1\tJohn\n0\tJohn", "1 <1> |John\n2 <0> |John\n2:1: this 0 is taken for "},
        {"sentence,score\nJohn,2", "1: no column is named '\n2 <> |John"},
        {"sentence,not grammatical\nJohn,TRUE", "1: no column is named '\n2 <> |John"},
        {"sentence,notes\nJohn,2", "2 <> |John"},
        {"%str(a, [john, walks], s).", ""},
        {"sentence,rating\nJohn,5", "2:6: unknown judgement '5"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), corpus_read, rows);
}

static void a_header_names_the_columns(Fixture *fixture) {
    static const Row rows[] = {
        {"Judgment;Notes;Sentence\n*;a: b;John: walks\n#;;John\n;;\n;text;?John",
         "2 <> *|John: walks\n3 <> #|John\n5 <> ?|John"},
        {"#\tsentence\tgoal\treadings\n(1a)\tJohn\tN\t1.0\n# note\n2\t#John",
         "2 <1a> |John : N x1\n4 <2> #|John"},
        {"\"\",\"sentence\",\"acceptable\"\n\"1\",\"John, walks\",FALSE\n\"2\",\"John\",NA",
         "2 <> *|John, walks\n3 <> |John"},
        {"sentence,label,idx\nJohn,0,0\nJohn,1,1", "2 <0> *|John\n3 <1> |John"},
        {"example,sentence,Urteil\n7,John,*\n8,John,ok",
         "1: no column is named '\n2 <7> *|John\n3 <8> |John"},
        {"sep=|\nsentence|ok\nJohn|no\nsentence|ok\nJohn|yes", "3 <> *|John\n5 <> |John"},
        {"My data,,\n,,\nsentence,judgement\nJohn,*", "1: this line is left ou\n4 <> *|John"},
        {"sentence,notes,judgement\n\"John\nwalks\",\"\"\"a\"\",\n\nb\",*\nJohn,example,ok",
         "2 <> *|John walks\n6 <> |John"},
        {"sentence\tjudgement\n\"John\t*\n\"John\" walks\t?",
         "2 <> *|\"John\n3 <> ?|\"John\" walks"},
        {"sentence,judgement\nJohn,walks,*\n,*\nJohn",
         "2:12: this row has 3 cells\n3:1: the sentence has no \n4 <> |John"},
        {"Example No.,Sentence (English),Grammaticality judgement\n4,John,*", "2 <4> *|John"},
        {"sentence_text,is_grammatical\nJohn,0", "2 <> *|John"},
        {"sentence,rating,judgement\nJohn,5,*", "2 <> *|John"},
        {"a text\tok\nJohn", "1 <> |a text\n2 <> |John"},
        {"\"sentence\" \"judgement\"\n\"1\" \"John walks\" \"\"\n\"2\" \"John\" \"*\"",
         "2 <> |John walks\n3 <> *|John"},
        {"Sentences\nJohn : N", "2 <> |John : N"},
        {"text\tJohn\n#label\tsentence\nJohn # a,sentence", "1 <> |text\tJohn\n3 <> |John"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), corpus_read, rows);
}

static void prolog_has_comments_and_long_clauses(Fixture *fixture) {
    static const Row rows[] = {
        {"/* str(a, [john], s).\n*/ str(b, [john /* x */], n).", "2 <b> |john : n"},
        {"str(a, % why\n  [john,\n\n   walks], s).\nJohn", "1 <a> |john walks : s\n5 <> |John"},
        {"str(a, [john]\n, n).", "1 <a> |john : n"},
        {"str(a, [john,\nstr('/*', [john], n).", "1:14: expected a word\n2 </*> |john : n"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), corpus_read, rows);
}

static void an_open_quote_takes_no_rows_with_it(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, lexicon);
    const Source input =
        desk_input(desk, repeated(desk->arena, "", "sentence,ok\n\"John,*", "\nJohn,*", 300));
    const char *const read = corpus_read(desk, &input);
    size_t starred = 0;
    for (const char *at = read; at && (at = strstr(at, "*|")); at++)
        starred++;
    EXPECT(starred == 301);
}

int main(void) {
    RUN(examples_are_numbered);
    RUN(judgements_are_graded);
    RUN(no_judgement_is_dropped_in_silence);
    RUN(a_header_names_the_columns);
    RUN(prolog_has_comments_and_long_clauses);
    RUN(an_open_quote_takes_no_rows_with_it);
    return finish();
}
