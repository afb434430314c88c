/* Tagged lines, from their text to their assignments. */
#include "import/tagged/tagged.h"

#include "print/notation.h"
#include "support/desk.h"
#include "term/normal.h"

static const char tlgbank[] = "%type s_inf = s(inf)\n%type pp_a = pp(a)\n%type let = I\n%goal s\n";

static bool read_line(Desk *desk, const Source *input, Problem *problem) {
    const char *words;
    return read_tagged_line(desk->lexicon, &desk->context, input, NULL, &words, problem);
}

/* Each assignment as "word : type : meaning", with " @ weight" if it has one. */
static const char *assignments(Desk *desk, const Source *input) {
    Problem problem;
    if (!read_line(desk, input, &problem))
        return NULL;
    Text text = {.arena = desk->arena};
    for (uint32_t i = 0; i < problem.assignment_count; i++) {
        const Assignment *const assignment = &problem.assignments[i];
        text_put(&text, i > 0 ? "\n" : "");
        put_words(&text, problem.words, assignment->spans[0]);
        text_put(&text, " : ");
        print_type(&text, assignment->type, NOTATION_UNICODE);
        text_put(&text, " : ");
        print_term(&text, term_normalise(desk->arena, assignment->meaning), NOTATION_UNICODE);
        if (assignment->weight != 0)
            text_format(&text, " @ %g", assignment->weight);
    }
    return text_string(&text);
}

static const char *goal(Desk *desk, const Source *input) {
    Problem problem;
    if (!read_line(desk, input, &problem))
        return NULL;
    Text text = {.arena = desk->arena};
    print_type(&text, problem.goal, NOTATION_UNICODE);
    return text_string(&text);
}

static void formulas_are_translated(Fixture *fixture) {
    static const Row rows[] = {
        {"w|P|dr(0,dl(0,np,s_inf),pp_a)", "w : (np\\s(inf))/pp(a) : w"},
        {"w|P|dr(0,n,p(0,np,pp))", "w : n/(np•pp(_)) : w"},
        {"w|P|let", "w : I : ()"},
        {"w|P|dl(1,np,n)", "w : (np↑I)↓n : λP.w(P(()))"},
        {"w|P|dr(0,dl(1,n,n),dl(1,n,n))", "w : ((n↑I)↓n)/(n\\n) : λx.λP.w(x, P(()))"},
        {"w|P|dr(0,n,dr(0,np,dia(1,box(1,n))))", "w : n/((np↑n)⊙I) : λx.w(fst(x))"},
        {"w|P|dl(0,dl(0,dia(1,box(1,n)),np),n)", "w : ((np↑n)⊙I)\\n : λx.w(fst(x))"},
        {"w|P|dr(0,np,dia(1,box(1,n)))", "w : np/n : w"},
        {"w|P|dr(0,n,dl(0,dia(0,box(0,n)),n))", "w : n/(n\\n) : w"},
        {"w|P|dr(0,dl(0,dr(0,n,dia(1,box(1,np))),dr(0,n,box(1,dia(1,np)))),"
         "dr(0,n,dia(1,box(1,np))))",
         "w : ((n↑np)\\(n↑np))/((n↑np)⊙I) : λx.w(fst(x))"},
        {"w|P|dr(0,lit(s(X)),lit(s(X)))", "w : s(X)/s(X) : w"},
        {"w|P|dr(0,lit(np(nom,_,3-s)),lit(np))", "w : np(nom,_,pair(3,s))/np(_,_,_) : w"},
        {"w|P|dr(0,'n',pp_chez)", "w : n/pp(chez) : w"},
    };
    EXPECT_ROWS(desk_with(fixture, tlgbank), assignments, rows);
}

static void each_bare_atom_has_its_own_variable(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, tlgbank);
    const Source input = desk_input(desk, "a|P|s b|P|dr(0,dl(0,s,s),pp)");
    Problem problem;
    if (!EXPECT(read_line(desk, &input, &problem)))
        return;
    EXPECT(problem.assignments[0].type->free_limit == 1);
    EXPECT(problem.assignments[1].type->free_limit == 3);
}

static void bad_formulas_are_refused(Fixture *fixture) {
    static const Row rows[] = {
        {"w|P|dr(0,np,n", "1:14: expected ',' or ')'; a formula is..."},
        {"w|P|dr(0,np,n))", "1:15: expected the end of the formula..."},
        {"w|P|dr(0,,n)", "1:10: expected a formula"},
        {"w|P|dr(1,np,n)", "1:5: cannot read 'dr(1,np,n)': the mode of dr and p must be 0..."},
        {"w|P|dr(np,n)", "1:5: cannot read 'dr(np,n)': a formula is..."},
        {"w|P|dr(0,s,box(1,dia(1,np)))", "1:12: cannot read 'box(1,dia(1,np))': dia and box..."},
        {"w|P|np\\s", "1:5: cannot read 'np\\s': a formula is..."},
        {"w|P|[np]", "1:5: cannot read '[np]': a formula is..."},
        {"w|P|J", "1:5: cannot read 'J': an atom of a formula must have sort 0"},
        {"w|P|lit(s_inf(a))", "1:9: cannot read 's_inf(a)': only an atom can take features"},
        {"w|P|lit(s(X(a)))", "1:11: cannot read 'X(a)': a feature of this name..."},
        {"w|P|lit(s([a]))", "1:11: cannot read '[a]': a feature is a name..."},
    };
    EXPECT_ROWS(desk_with(fixture, tlgbank), assignments, rows);
}

static void tokens_are_taken_apart(Fixture *fixture) {
    static const Row rows[] = {
        {" a|P|2|np|0.75|n|2.5e-1\tb|P|n ", "a : np : a @ 0.75\na : n : a @ 0.25\nb : n : b"},
        {"a|P|2|np|1|n|1", "a : np : a @ 1\na : n : a @ 1"},
        {"a|P|3|np|0|n|0.0000|pp_a|0.0e+00",
         "a : np : a @ 1e-45\na : n : a @ 1e-45\na : pp(a) : a @ 1e-45"},
        {"||P|n a|1|P|1|n|0.5", "| : n : \"|\"\na|1 : n : \"a|1\" @ 0.5"},
        {"*|P|n {|P|n a||n", "* : n : \"*\"\n{ : n : \"{\"\na : n : a"},
        {"{|P|n", "{ : n : \"{\""},
        {"a|P|n b", "1:7: expected word|POS|formula or..."},
        {"|P|n", "1:1: expected a word before '|'"},
        {"a|P|3|np|1|n|0.5", "1:5: the count is 3, but the word has 2 formulas"},
        {"a|P|0", "1:5: a word needs at least one formula"},
        {"a|P|1|np", "1:9: expected '|' and a probability"},
        {"a|P|np|0.5", "1:5: expected the number of formulas, found 'np'"},
        {"a|P|1|np|0,5", "1:10: expected a probability, such as 0.25, found '0,5'"},
        {"a|P|1|np|.", "1:10: expected a probability, such as 0.25, found '.'"},
        {"a|P|1|np|-2", "1:10: expected a probability, such as 0.25, found '-2'; a logarithm..."},
    };
    EXPECT_ROWS(desk_with(fixture, tlgbank), assignments, rows);
}

#define SENTENCE(tokens) "{\"tokens\":[" tokens "]}"
#define TOKEN(word, entries) "{\"word\":\"" word "\",\"entries\":[" entries "]}"
#define ENTRY(type, rest) "{\"type\":\"" type "\"" rest "}"
#define ONE(type, rest) SENTENCE(TOKEN("w", ENTRY(type, rest)))

static void json_gives_types_terms_and_weights(Fixture *fixture) {
    static const Row rows[] = {
        {ONE("N\\\\S", ",\"term\":\"walk\",\"weight\":9e-1"), "w : N\\S : walk @ 0.9"},
        {ONE("VP", ",\"term\":null,\"weight\":null,\"x\":[{},true,-0.5E+2]"), "w : N\\S : w"},
        {ONE("(S\\u2191I)↓S", ""), "w : (S↑I)↓S : λP.w(P(()))"},
        {ONE("(S↑I)↓S", ",\"term\":\"f\""), "w : (S↑I)↓S : f"},
        {ONE("dl(1,s,s)", ",\"term\":\"f\""), "w : (S↑I)↓S : λP.f(P(()))"},
        {ONE("p(a,b,c)", ""), "w : p(a,b,c) : w"},
        {ONE("I•(N/(N•I))", ""), "w : I•(N/(N•I)) : ⟨(), λx.w(fst(x))⟩"},
        {SENTENCE(TOKEN("\\ud83d\\ude00", ENTRY("N", ""))), "😀 : N : ..."},
        {SENTENCE(TOKEN("e\\u0301t\\u00E9", ENTRY("N", ""))), "été : N : été"},
        {SENTENCE("{\"word\":\"new\"}," TOKEN("york", "") "," TOKEN(
             "w", ENTRY("S", "")) ",{\"word\":\"york\"}"),
         "new york : N : ny\nyork : N : y @ 0.5\nw : S : w\nyork : N : y @ 0.5"},
    };
    EXPECT_ROWS(desk_with(fixture, "%type VP = N\\S\nnew+york : N : ny\nyork : N : y @ 0.5\n"),
                assignments, rows);
}

static void bad_json_is_refused_at_its_place(Fixture *fixture) {
    static const Row rows[] = {
        {"{", "1:2: expected a key in double quotes, found the end of the line..."},
        {"{'tokens': []}", "1:2: expected a key in double quotes in JSON, found '''"},
        {"{\"a\" 1}", "1:6: expected ':' in JSON, found '1'"},
        {"{\"a\":[1,]}", "1:9: expected a value in JSON, found ']'"},
        {"{\"a\":01}", "1:7: expected ',' or '}' in JSON, found '1'"},
        {"{\"a\":1.}", "1:8: expected a digit in JSON, found '}'"},
        {"{\"a\":NaN}", "1:6: expected a value in JSON, found 'N'"},
        {"{\"a\":\"b", "1:6: this string is not closed"},
        {"{\"a\":\"\t\"}", "1:7: a control character in a string..."},
        {"{\"a\":\"\\u12\"}", "1:7: JSON has no such escape..."},
        {"{\"a\":\"\\ud83dx\"}", "1:7: this is half of a surrogate pair"},
        {"{\"a\":\"\\ude00\"}", "1:7: this is half of a surrogate pair"},
        {"{} {}", "1:4: expected the end of the line in JSON, found '{'"},
        {"{}", "1:1: this object needs \"tokens\""},
        {"[{}]", "1:1: a sentence must be an object, not an array"},
        {"{\"tokens\":[],\"tok\\u0065ns\":[]}", "1:14: the key \"tokens\" comes twice"},
        {"{\"tokens\":\"a\"}", "1:11: \"tokens\" must be an array, not a string"},
        {SENTENCE(""), "1:1: the sentence has no words"},
        {SENTENCE("\"a\""), "1:12: a token must be an object, not a string"},
        {SENTENCE(TOKEN("", "")), "1:20: this word is empty"},
        {SENTENCE(TOKEN("a", "")), "1:21: unknown word 'a'..."},
        {SENTENCE(TOKEN("a", "{}")), "1:35: this object needs \"type\""},
        {ONE("N", ",\"weight\":0"), "1:56: a weight must be a positive number..."},
        {ONE("N", ",\"weight\":1e999"), "1:56: a weight must be a positive number..."},
        {ONE("N\\\\S/)", ""), "1:49: expected a type, found ')'"},
        {ONE("S↑N", ""), "1:44: ill-sorted entry: the type has sort 1..."},
        {ONE("?N", ""), "1:44: '?' has no left rule..."},
        {ONE("N", ",\"term\":\"\\\\x.)\""), "1:59: expected a term, found ')'"},
    };
    EXPECT_ROWS(desk_with(fixture, tlgbank), assignments, rows);
}

static void the_lexicon_lends_meanings(Fixture *fixture) {
    static const char lexicon[] = "%type s_inf = s(inf)\n"
                                  "vol : n : flight @ 0.1\nvol : n : theft\nVol : n : title\n"
                                  "vol+plané : n : glide\nne : s(A)/s(A) : non\npas : s/s : guère\n"
                                  "ici : (s↑I)↓s\nla : np/n : the\n";
    static const Row rows[] = {
        {"vol|N|1|n|0.5", "vol : n : flight @ 0.5\nvol : n : theft @ 0.5"},
        {"Vol|N|n La|D|dr(0,np,n)", "Vol : n : title\nLa : np/n : the"},
        {"vol|N|np plané|N|n", "vol : np : vol\nplané : n : plané"},
        {"ne|A|dr(0,s(B),s(B)) ne|A|dr(0,s,s)", "ne : s(B)/s(B) : non\nne : s(_)/s(_) : ne"},
        {"pas|A|dr(0,s,s) pas|A|dr(0,s,s_inf)", "pas : s(_)/s(_) : guère\npas : s(_)/s(inf) : pas"},
        {"Ici|A|dl(1,s,s)", "Ici : (s(_)↑I)↓s(_) : λP.ici(P(()))"},
        {"la|D|dr(0,np,n) a|N|lit(np(nom))", "la : np(_)/n : the\na : np(nom) : a"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), assignments, rows);
}

static void any_lexicon_will_do(Fixture *fixture) {
    static const Row rows[] = {
        {"John|N|n a|P|let", "John : N : j\na : I : ()"},
        {"a|P|dl(0,n,s) b|P|s_inf", "a : N\\S(_) : a\nb : S(inf) : b"},
    };
    static const Row goals[] = {{"a|P|s", "S"}, {"a|P|s_inf", "S(_)"}};
    static const Row bare_goals[] = {
        {"a|P|s", "s"},
        {ONE("S", ""), "S"},
        {"{\"goal\":\"dl(1,n,n)\",\"tokens\":[" TOKEN("a", ENTRY("n", "")) "]}", "n\\n"}};
    EXPECT_ROWS(desk_with(fixture, "%goal S\nJohn : N : j\n"), assignments, rows);
    EXPECT_ROWS(desk_with(fixture, "%goal S\n"), goal, goals);
    EXPECT_ROWS(desk_with(fixture, ""), goal, bare_goals);
}

static const char *joined(Arena *arena, const char *before, const char *middle, const char *after) {
    return repeated(arena, before, middle, after, 1);
}

static void expect_limit(Desk *desk, const char *line, const char *message) {
    const Source input = desk_input(desk, line);
    EXPECT(!assignments(desk, &input));
    EXPECT_THAT(strstr(desk_messages(desk), message), "%s", desk_messages(desk));
}

static void limits_are_errors(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, tlgbank);
    Arena *const arena = desk->arena;
    expect_limit(desk, joined(arena, "w|P|", repeated(arena, "dr(0,", "n", ",n)", 2000), ""),
                 "limit of 2000 levels");
    expect_limit(desk, joined(arena, "w|P|", repeated(arena, "f(", "n", ")", 5001), ""),
                 "limit of 5000 levels");
    expect_limit(desk, joined(arena, "{\"a\":", repeated(arena, "[", "", "]", 2000), "}"),
                 "limit of 2000 levels");
    expect_limit(desk, repeated(arena, "w|P|n ", "", "", 10001), "more words than the limit");
    expect_limit(desk, repeated(arena, "w", "|P|n", "", 1 << 20), "limit of 1 MiB");
}

int main(void) {
    RUN(formulas_are_translated);
    RUN(each_bare_atom_has_its_own_variable);
    RUN(bad_formulas_are_refused);
    RUN(tokens_are_taken_apart);
    RUN(json_gives_types_terms_and_weights);
    RUN(bad_json_is_refused_at_its_place);
    RUN(the_lexicon_lends_meanings);
    RUN(any_lexicon_will_do);
    RUN(limits_are_errors);
    return finish();
}
