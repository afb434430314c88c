#include "support/desk.h"

/* An expected text has the entries, and then any warnings. */
static void expect_lexicons(Fixture *fixture, const Row *rows, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Desk *const desk = desk_with(fixture, rows[i].input);
        Text text = {.arena = desk->arena};
        text_put(&text, desk_entries(desk));
        if (desk->lexicon && desk->diagnostics.list.count > 0)
            text_format(&text, "\n%s", desk_messages(desk));
        expect_row(&rows[i], text_string(&text));
    }
}

static void a_weight_ends_an_entry(Fixture *fixture) {
    static const Row rows[] = {
        {"a : S : f @ 0.25\nb : S@2\nc : S", "a : S : f @ 0.25\nb : S : b @ 2\nc : S : c"},
        {"a : S @ 1e-5 # why: @ 3", "a : S : a @ 1e-05"},
        {"a : S # @ 3\n  : f # \"\n  @ # so\n  .5#x", "a : S : f @ 0.5"},
        {"a+1+b c : S up N : \\x. f x @ 3", "a+1+b+c : S up N : \\x. f(x) @ 3"},
        {"%sort A 1\n1+up : A : u @ 3", "up : J\\A : \\x. u @ 3"},
        {"a : S : \"x # @\" @ 2", "a : S : \"x # @\" @ 2"},
        {"a : S : $\\lambda x. f(x, x)$ @ 2", "a : S : \\x. f(x, x) @ 2"},
        {"张三 ： N ： z @ 2", "张三 : N : z @ 2"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void other_at_signs_keep_their_meaning(Fixture *fixture) {
    static const Row rows[] = {
        {"@ : S : at\na @ 2 : S : f", "@ : S : at\na+@+2 : S : f"},
        {"a : S : \"f @ 2\"\nb : S : “f @ 2 # g”", "a : S : \"f @ 2\"\nb : S : \"f @ 2 # g\""},
        {"a : S : \\text{f @ 2}", "a : S : \"f @ 2\""},
        {"a : S # @ 2\nb : S : f # @ 2", "a : S : a\nb : S : f"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void a_bad_weight_is_an_error(Fixture *fixture) {
    static const Row rows[] = {
        {"a : S @", "1:7: expected a weight after '@', such as 0.25"},
        {"a : S @ 0", "1:9: a weight is a positive number, such as 0.25 or 1e-5, and not '0'"},
        {"a : S : f @ 1e999", "1:13: a weight is a positive number..."},
        {"a : S : f @ heavy", "1:13: a weight is a positive number..."},
        {"a : S @ 0,5", "1:9: a weight is a positive number, such as 0.25 or 1e-5, and not '0,5'; "
                        "write a decimal point, not a comma"},
        {"a : S @ -1.2", "1:9: a weight is a positive number, such as 0.25 or 1e-5, and not "
                         "'-1.2'; give a probability itself, not its logarithm"},
        {"a : S @ 0.5 : f", "1:13: expected the end of the entry; its weight comes last..."},
        {"a : S @ 1 @ 2", "1:11: expected the end of the entry..."},
        {"a : S : @ 2", "1:8: expected a term"},
        {"a : @ 2", "1:4: expected a type"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void a_spreadsheet_has_a_column(Fixture *fixture) {
    static const Row rows[] = {
        {"form,type,weight\na,S,0.25\nb,S,\nc,S\nd,S,NA",
         "a : S : a @ 0.25\nb : S : b\nc : S : c\nd : S : d"},
        {"Probability;Word;Category;Meaning\n0,25;a;S;f\n1,250;b;S\n2,5E-01;c;S",
         "a : S : f @ 0.25\nb : S : b @ 1.25\nc : S : c @ 0.25"},
        {"form,type,weight\na,S,\"0,5\"\nb,S,12.5%", "a : S : a @ 0.5\nb : S : b @ 0.125"},
        {"form\ttype\tweight\na\tS\t1,250",
         "a : S : a @ 1.25\n2:5: the weight '1,250' is read with a decimal comma..."},
        {"form,type,weight\na,S,heavy\nb,S,0\nc,S,%",
         "a : S : a\nb : S : b\nc : S : c\n"
         "2:5: the weight 'heavy' is not a positive number, so the entry weighs 1\n"
         "3:5: the weight '0' is not a positive number, so the entry weighs 1\n4:5: the weight..."},
        {"item,weight,cat", "item : weight : cat"},
    };
    expect_lexicons(fixture, rows, COUNT_OF(rows));
}

static void a_column_of_something_else_gets_few_warnings(Fixture *fixture) {
    const Desk *const desk =
        desk_with(fixture, repeated(&fixture->arena, "", "form,type,weight\n", "a,S,light\n", 100));
    EXPECT(desk->lexicon && desk->lexicon->entries.count == 100);
    EXPECT(desk->diagnostics.list.count == 5);
}

int main(void) {
    RUN(a_weight_ends_an_entry);
    RUN(other_at_signs_keep_their_meaning);
    RUN(a_bad_weight_is_an_error);
    RUN(a_spreadsheet_has_a_column);
    RUN(a_column_of_something_else_gets_few_warnings);
    return finish();
}
