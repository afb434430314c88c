#include "read/limits.h"
#include "support/desk.h"

static void expect_lexicons(Fixture *fixture, const Row *rows, size_t count) {
    for (size_t i = 0; i < count; i++)
        expect_row(&rows[i], desk_entries(desk_with(fixture, rows[i].input)));
}

static void entries_have_forms_types_and_terms(Fixture *fixture) {
    static const Row rows[] = {
        {"man:CN\nman : N : m # twice", "man : CN : man\nman : N : m"},
        {"such+that : A\nsuch that : A\n\"New York\" : N",
         "such+that : A : such_that\nsuch+that : A : such_that\nNew+York : N : New_York"},
        {"calls + 1 + up : S up N", "calls+1+up : S up N : calls_up"},
        {"is : A/ # why: so\n\n  B\n# note\n\t: f\nbe : A", "is : A/B : f\nbe : A : be"},
        {"  a : A\n  b : B\n    : c", "a : A : a\nb : B : c"},
        {"doesn’t : A\ne.g. : A\n$100 : A",
         "doesn’t : A : doesn't\ne.g. : A : \"e.g.\"\n$100 : A : \"$100\""},
        {"1 : N\nI : N\nup : N\nC# : N : c", "\"1\" : N : 1\nI : N : I\nup : N : up\nC# : N : c"},
        {"\"C++\" : N : c\n“%” : N : p\n\":\" : N : c",
         "\"C++\" : N : c\n\"%\" : N : p\n\":\" : N : c"},
        {"张三 ： N\n走：N\\S：λx.f(x, x)\n李四：N:l\n王 : N ： w # 注: 名",
         "张三 : N : 张三\n走 : N\\S : \\x. f..."},
        {"： : A : c\n说： : A : s\n10：30 : A : t\n\"甲：A\" ： A ： q",
         "： : A : c\n说： : A : s\n10：30 : A : t\n甲：A : A : q"},
        {"a : S\nb : S/S(f)", "a : S(_) : a\nb : S(_)/S(f) : b"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void empty_parts_move_into_the_type(Fixture *fixture) {
    static const Row rows[] = {
        {"%sort A 1\n1+up : A : u", "up : J\\A : \\x. u"},
        {"%sort A 1\na+1 : A : u", "a : A/J : \\x. u"},
        {"%sort A 2\na+1+1+b : A : u", "a+1+b : A up (J*J) : \\x. u"},
        {"%sort A 5\n1+a+1+b+1+1+c+1 : A : u",
         "a+1+b+1+c : ((J\\A) up2 (J*J))/J : \\x. \\y. \\z. u"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void mistakes_are_all_reported(Fixture *fixture) {
    static const Row rows[] = {
        {"a : (N\nb : N\nc N\nd : N : \\x",
         "1:7: expected a connective or ')'\n3:4: expected ':' and a type; an entry is 'form : "
         "type' or 'form : type : term'\n4:11: expected '.' after the bound variables"},
        {"a+1+b : N", "1:1: ill-sorted entry: the form has sort 1, but the type has sort 0..."},
        {"1 : J", "1:1: a form needs at least one word"},
        {"C++ : N", "1:3: expected a word; one with '+' or ':' in it needs double quotes"},
        {"a : ?N", "1:5: '?' has no left rule..."},
        {"a : N\n b : N", "2:2: expected a connective or the end of the type, found 'b' (this line "
                          "is indented, so it continues line 1)"},
        {"%gaol S", "1:1: unknown directive '%gaol'; did you mean '%goal'?"},
        {"%goal S up N", "1:7: ill-sorted goal: it has sort 1, but a sentence has sort 0"},
        {"a : T\n%sort T 1", "2:7: 'T' already has sort 0..."},
        {"%sort T 101", "1:9: this is above the limit of 100 for a sort"},
        {"%type A = A/B", "1:7: 'A' is already in use as an atom..."},
        {"%type A = B\n%type A = C", "2:7: 'A' is already defined otherwise, at test.lex:1"},
        {"%mode m sometimes",
         "1:9: expected 'associative', 'nonassociative' or 'unary', found 'sometimes'"},
        {"%include \"no such.lex\"", "1:10: cannot include 'no such.lex'..."},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
    const Desk *const desk = desk_with(fixture, repeated(&fixture->arena, "a : )\n", "", "", 500));
    EXPECT(desk->diagnostics.error_count == MOST_ERRORS);
}

static void an_abbreviation_cannot_explode(Fixture *fixture) {
    Text text = {.arena = &fixture->arena};
    text_put(&text, "%type T0 = N\n");
    for (int i = 1; i < 60; i++)
        text_format(&text, "%%type T%d = T%d/T%d\n", i, i - 1, i - 1);
    /* T16 is the first with more than 100,000 nodes: it has 2^17 - 1. */
    expect_row(&(Row){"doubling", "17:16: written out, this type is larger than the limit..."},
               desk_entries(desk_with(fixture, text_string(&text))));
}

static void nor_can_many_uses_of_one(Fixture *fixture) {
    Text text = {.arena = &fixture->arena};
    text_put(&text, "%type T0 = N\n");
    for (int i = 1; i <= 15; i++)
        text_format(&text, "%%type T%d = T%d/T%d\n", i, i - 1, i - 1);
    /* Each use adds 2^16 - 1 symbols. */
    for (int i = 0; i < MOST_EXPANDED >> 15; i++)
        text_format(&text, "w : T15/A%d\n", i);
    Desk *const desk = desk_with(fixture, text_string(&text));
    EXPECT(desk->diagnostics.list.count == 1 && strstr(desk_messages(desk), "add more symbols"));
}

static void what_may_be_misread_gets_a_warning(Fixture *fixture) {
    static const Row rows[] = {
        {"saw : A : λxy.see(x, y)", "1:12: 'xy' is one variable, so its letters are constants..."},
        {"a : A : \\PQ. all x. P x -> Q x", "1:10: 'PQ' is one variable..."},
        {"a : A : \\obj. see j\nb : A : \\xy. f xy x y\nc : A : \\xy. f \"x\" y", ""},
        {"walks, talks : A", "1:6: this is one form, with a comma in it..."},
        {"\"Washington, D.C.\" : A\n, and : A\nwell, : A", ""},
        {"a,A\nform,type\nwalks,A",
         "1:1: this row is left out, as it stands above the header on line 2"},
        {"a,A,NA\nb,A,NA", "1:5: 'NA' is taken for an empty cell, here and below; a constant of "
                           "that name needs double quotes"},
        {"\"form\",\"type\",\"term\"\n\"a\",\"A\",NA", ""},
        {"My words,\nform,type\nwalks,A", ""},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Desk *const desk = desk_with(fixture, rows[i].input);
        EXPECT(desk->lexicon);
        expect_row(&rows[i], desk_messages(desk));
    }
}

static void a_term_before_the_type_is_pointed_out(Fixture *fixture) {
    static const char *const swapped[] = {"john; j; NP\nwalks; walk; NP\\S", "a : λx.f(x) : N/N",
                                          "a\t\\x. f x\tN"};
    for (size_t i = 0; i < COUNT_OF(swapped); i++)
        EXPECT(strstr(desk_messages(desk_with(fixture, swapped[i])), "look swapped"));
    static const char *const others[] = {"a : (N : f", "a : N : (f", "a+1+b : N : f",
                                         "a : N : f\n%gaol S"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        Desk *const desk = desk_with(fixture, others[i]);
        EXPECT(!desk->lexicon && !strstr(desk_messages(desk), "swapped"));
    }
}

static void the_goal_is_s_where_there_is_no_capital(Fixture *fixture) {
    const Type *const goal = desk_with(fixture, "a : np\\s(fin)")->lexicon->goal;
    EXPECT(goal && strcmp(goal->atom->name->text, "s") == 0 && goal->free_limit == 1);
    EXPECT(!desk_with(fixture, "a : s\\S")->lexicon->goal);
    EXPECT(!desk_with(fixture, "a : np : s")->lexicon->goal);
    EXPECT_TEXT(desk_with(fixture, "%goal n\na : s/n")->lexicon->goal->atom->name->text, "n");
}

static void directives_are_kept(Fixture *fixture) {
    const Lexicon *const lexicon =
        desk_with(fixture, "%calculus NL\n%mode n nonassociative\n%mode a associative\n"
                           "%conjoinable S\n%conjoinable CN 1\n%goal CN\na : bracket N")
            ->lexicon;
    EXPECT(lexicon->declared.calculus == CALCULUS_NL && lexicon->kinds & KIND(TYPE_BRACKET));
    EXPECT(lexicon->declared.modes.count == 2 && !lexicon->declared.modes.items[0].associative &&
           lexicon->declared.modes.items[1].associative);
    EXPECT(lexicon->declared.conjoinables.count == 2 &&
           lexicon->declared.conjoinables.items[1].arguments == 1);
    EXPECT(lexicon->declared.conjoinables.items[1].atom == lexicon->goal->atom);
}

#define TWO_ENTRIES "rice : N&CN : <r, s>\nall : A(a,b) : \"all\""

static void spreadsheets_load(Fixture *fixture) {
    static const Row rows[] = {
        {"rice\tN&CN\t<r, s>\nall\tA(a,b)\t\n", TWO_ENTRIES},
        {"rice,N&CN,\"<r, s>\"\n,,\nall,\"A(a,b)\",\"\"\"all\"\"\"", TWO_ENTRIES},
        {"sep=;\nMy words;;\nForm;Type;Term\nrice;N&CN;<r, s>\nall;A(a,b);", TWO_ENTRIES},
        {"meaning,notes,word,category\n\"<r,\ns>\",a: b,rice,N&CN\n,,all,\"A(a,b)\"", TWO_ENTRIES},
        {"rice\t:\tN&CN\t:\t<r, s>\nall\t:\tA(a,b)", TWO_ENTRIES},
        {"%type VP = N\\S,,\n%sort,T,1\n# note,,\na+1+b,T/VP,f\n10:30,N,t\nx,N,x",
         "a+1+b : T/(N\\S) : f\n\"10:30\" : N : t\nx : N : x"},
        {"Types\tWords\nN\tx\t# a note", "x : N : x"},
        {"form,type,notes\nka:la,N,see: 1\nta:,N,\"a: b\nc: d\"",
         "\"ka:la\" : N : \"ka:la\"\n\"ta:\" : N : \"ta:\""},
        {"Title: nouns\n\nword|cat|note: why\na|N|b: c", "a : N : a"},
        {"sep=|\nrice|N&CN|<r, s>\nall|A(a,b)", TWO_ENTRIES},
        {"form,type,term\n\"C++\",N,c\n+,N,p\nA+,N,a\n%,N,q\n\"\"\"\",N,r\na+b,N,s",
         "\"C++\" : N : c\n\"+\" : N : p\n\"A+\" : N : a\n\"%\" : N : q\n\"\\\"\" : N : r\na+b : N "
         ": s"},
        {"\"\",\"form\",\"type\",\"term\"\n\"1\",\"%type T = "
         "N\",NA,NA\n\"2\",\"a\",\"T\",NA\n\"3\",\"NA\",\"NA\",\"NA\"",
         "a : N : a\nNA : NA : NA"},
        {"form,type,term\nNA,NA,b\na,N,NA", "NA : NA : b\na : N : a"},
        {"# a, form, type\nx : N : f(\n  a, form, type, b) # c, form, type", "x : N : f..."},
        {"#,form,gloss: English,type\n1: x,a,b: c,N", "a : N : a"},
        {"word\t:\tcat\n#\tform\ttype", "word : cat : word"},
        {"Lexical item,Syntactic category,Logical form,Notes\na,N,b,c: d", "a : N : b"},
        {"English words, by category\nform\ttype\na\tN", "a : N : a"},
        {"\"form\" \"type\" \"term\"\n\"1\" \"a\" \"N\" NA\n\"2\" \"b c\" \"N\" \"d\"",
         "a : N : a\nb+c : N : d"},
        {"a\tN\t<word,cat> # b,form,type", "a : N : <word, cat>"},
        {"\",\" : N # b,form,type", ", : N..."},
        {"item,CN,cat", "item : CN : cat"},
        {"a,N\n,S", "2:1: this row has no form..."},
        {"My words,,\na,N,b", "1:11: this row has no type; a title needs..."},
        {"a,N\n#NAME?,N", "2:1: the spreadsheet took this cell for a formula..."},
        {"a,N,#NAME?", "1:5: the spreadsheet took this cell for a formula..."},
        {"a,N,<b, c>", "1:9: this row has 4 cells, not 3..."},
        {"a\tN\nb\t\"N/\"", "2:6: expected a type"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
    EXPECT_TEXT(desk_messages(desk_with(fixture, "word,type,Meaning (English)\na,N,to go")),
                "1:11: this column is ignored; if it holds the terms, name it just 'term'");
}

static void words_are_looked_up(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, "up : A\nman : N\ncalls+1+UP : S up N");
    Source word = desk_input(desk, " Up ");
    const Entries entries = lexicon_look_up(desk->lexicon, desk->arena, &word, &desk->diagnostics);
    EXPECT(entries.count == 2 && entries.items[0]->word_count == 1 &&
           entries.items[1]->word_count == 2);
    word = desk_input(desk, "mna");
    EXPECT(lexicon_look_up(desk->lexicon, desk->arena, &word, &desk->diagnostics).count == 0);
    EXPECT_TEXT(desk_messages(desk), "1:1: unknown word 'mna'; did you mean 'man'?");
}

int main(void) {
    RUN(entries_have_forms_types_and_terms);
    RUN(empty_parts_move_into_the_type);
    RUN(mistakes_are_all_reported);
    RUN(an_abbreviation_cannot_explode);
    RUN(nor_can_many_uses_of_one);
    RUN(what_may_be_misread_gets_a_warning);
    RUN(a_term_before_the_type_is_pointed_out);
    RUN(the_goal_is_s_where_there_is_no_capital);
    RUN(directives_are_kept);
    RUN(spreadsheets_load);
    RUN(words_are_looked_up);
    return finish();
}
