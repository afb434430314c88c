#include "import/corpus.h"
#include "logic/brackets.h"
#include "print/notation.h"
#include "support/desk.h"

static const char lexicon[] =
    "John : N : j\nwalks : N\\S(f)\nthe : A\nThe+Hague : N : h\nUS : N\nus : N\nécole : N : e\n"
    "λόγος : N : l\nмир : N : m\ndoesn't : A : d\ne.g. : A : eg\n, : A : comma\n... : A : dots\n"
    "'s : A : gen\ncalls+1+up : S up N : c\nsuch+that : A : st\nruns : bracket N\\S : r\n\"#1\" : "
    "N : "
    "n";

/* Its items, each assignment as meaning@spans, and its goal. */
static const char *problem_text(Desk *desk, const Problem *problem) {
    static const char *const marks[] = {"", "1", "{", ":", "}", "[", "]"};
    Text text = {.arena = desk->arena};
    for (uint32_t i = 0; i < problem->length; i++) {
        const Item item = problem->items[i];
        text_format(&text, "%s ",
                    item.kind == ITEM_WORD ? problem->words[item.label] : marks[item.kind]);
    }
    text_put(&text, "| ");
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const assignment = &problem->assignments[i];
        print_term(&text, assignment->meaning, NOTATION_ASCII);
        for (uint32_t j = 0; j < assignment->span_count; j++)
            text_format(&text, "@%u-%u", assignment->spans[j].from, assignment->spans[j].to);
        text_put_char(&text, ' ');
    }
    text_put(&text, "| ");
    print_type(&text, problem->goal, NOTATION_ASCII);
    return text_string(&text);
}

static const char *sequent_read(Desk *desk, const Source *input) {
    Problem problem;
    return read_sequent(&desk->context, input, &problem) ? problem_text(desk, &problem) : NULL;
}

static const char *sentence_read(Desk *desk, const Source *input) {
    Problem problem;
    return read_sentence(desk->lexicon, &desk->context, input, NULL, &problem)
               ? problem_text(desk, &problem)
               : NULL;
}

static const char *line_read(Desk *desk, const Source *input) {
    CorpusLine line;
    Problem problem;
    if (!import_corpus_line(desk->lexicon, &desk->context, NULL, input, &line))
        return NULL;
    if (line.is_blank)
        return "blank";
    if (!read_corpus_problem(desk->lexicon, &desk->context, &line, NULL, &problem))
        return NULL;
    Text text = {.arena = desk->arena};
    text_format(&text, "<%s> %s%s => ", line.label ? line.label : "",
                expects_no_reading(&line) ? "*" : "", line.text);
    print_type(&text, problem.goal, NOTATION_ASCII);
    if (line.has_readings)
        text_format(&text, " x%u", (unsigned)line.readings);
    return text_string(&text);
}

static void sequents_become_problems(Fixture *fixture) {
    static const Row rows[] = {
        {"=> N/N", "| | N/N"},
        {"N, (N\\S)/N, 1 ⟹ S up N", "a b 1 | a@0-1 b@1-2 | S up N"},
        {"((S↑N)↑N){N : }, [[]⁻¹S], [] ⊢ S", "a { b : } [ c ] [ ] | a@0-1 b@1-2 c@2-3 | S"},
        {"S(f) |- S", "a | a@0-1 | S(_)"},
        {"S/?N => ?N", "a | a@0-1 | ?N"},
        {"N, 1 => S",
         "1:6: ill-sorted sequent: the antecedent has sort 1, but the goal 'S' has sort 0"},
        {"S up N => S", "1:1: ill-sorted sequent: 'S up N' has sort 1, but carries 0 fillers; to "
                        "leave its separators open, put {1} after it"},
        {"N{N} => S", "1:1: ill-sorted sequent: 'N' has sort 0, but carries 1 filler"},
        {"N, A - B => S", "1:4: '-' has no left rule..."},
        {"=> S/?N", "1:4: '?' has no left rule..."},
        {"N N => S", "1:3: expected ',' or '=>', found 'N'"},
        {"[N => S", "1:4: expected ',' or ']', found '=>'"},
    };
    EXPECT_ROWS(desk_with(fixture, NULL), sequent_read, rows);
}

static void words_are_found_as_typed_and_then_in_any_case(Fixture *fixture) {
    static const Row rows[] = {
        {"john WALKS", "john WALKS | j@0-1 walks@1-2 | S(_)"},
        {"US us Us", "US us Us | US@0-1 us@1-2 US@2-3 us@2-3 | S(_)"},
        {"The Hague", "The Hague | the@0-1 h@0-2 | S(_)"},
        {"ÉCOLE ΛΌΓΟΣ Мир doesn’t", "ÉCOLE ΛΌΓΟΣ Мир doesn’t | e@0-1 l@1-2 m@2-3 d@3-4 | S(_)"},
        {"Jhon wlaks Jhon zzzzzz",
         "1:1: unknown word 'Jhon'; did you mean 'John'?\n1:6: unknown word 'wlaks'; did you mean "
         "'walks'?\n1:17: unknown word 'zzzzzz'"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), sentence_read, rows);
}

static void punctuation_is_dropped_unless_it_is_known(Fixture *fixture) {
    static const Row rows[] = {
        {"“John walks!”", "John walks |..."},
        {"John, (e.g., us...) – walks.", "John , e.g. , us ... walks |..."},
        {"John፡walks።", "John walks |..."},
        {"John، walks۔", "John walks |..."},
        {"John's", "John 's |..."},
        {"[[John]] walks", "[ [ John ] ] walks |..."},
        {"[John walks", "1:1: this '[' is not closed"},
        {"John]", "1:5: this ']' has no '[' before it"},
        {"?!", "1:1: the sentence has no words"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), sentence_read, rows);
}

static void forms_are_laid_over_the_words(Fixture *fixture) {
    static const Row rows[] = {
        {"such that", "such that | st@0-2 | S(_)"},
        {"such [that]", "such [ that ] | | S(_)"},
        {"calls up John up", "calls up John up | c@0-1@3-4 c@0-1@1-2 j@2-3 | S(_)"},
        {"calls [John up] up", "calls [ John up ] up | c@0-1@3-4 j@1-2 | S(_)"},
        {"[calls] [up]", "[ calls ] [ up ] | | S(_)"},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), sentence_read, rows);
}

static void plus_signs_join_words(Fixture *fixture) {
    static const Row rows[] = {
        {"John+walks.", "John walks |..."},
        {"[John]+walks + us", "[ John ] walks us |..."},
        {"John+wlaks", "1:6: unknown word 'wlaks'..."},
        {"John++", "1:1: unknown word 'John++'..."},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), sentence_read, rows);
}

static void text_without_spaces_is_cut_in_every_way(Fixture *fixture) {
    static const Row rows[] = {
        {"研究生命。", "研究 生 命 | b@0-2 a@0-1 c@1-3 d@2-3 | S"},
        {"研究 生命", "研究 生命 | a@0-1 c@1-2 | S"},
        {"[研究]生命", "[ 研究 ] 生命 | a@0-1 c@1-2 | S"},
        {"研究，生命", "研究 生命 | a@0-1 c@1-2 | S"},
        {"研究DNA", "研究 DNA | a@0-1 e@1-2 | S"},
        {"因为命所以", "因为 命 所以 | f@0-1@2-3 d@1-2 | S"},
        {"ตากลม", "ตา ก ลม | h@0-2 g@0-1 i@1-3 j@2-3 | S"},
        {"研究猫狗生命", "1:3: unknown word '猫狗'..."},
        {"ตาก็", "1:3: unknown word 'ก็'..."},
    };
    EXPECT_ROWS(desk_with(fixture, "研究:S:a\n研究生:S:b\n生命:S:c\n命:S:d\nDNA:S:e\n"
                                   "因为+1+所以:S up S:f\nตา:S:g\nตาก:S:h\nกลม:S:i\nลม:S:j"),
                sentence_read, rows);
}

/* Words of one and two signs cut 5,000 signs in more than 10^1000 ways. */
static void the_cuts_are_not_tried_in_turn(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, "哈 : S\n哈哈 : S");
    const Source input = desk_input(desk, repeated(desk->arena, "哈", "", "", 5000));
    Problem problem;
    EXPECT(read_sentence(desk->lexicon, &desk->context, &input, NULL, &problem) &&
           problem.assignment_count == 5000 + 4999);
}

static void hyphens_part_morphemes(Fixture *fixture) {
    static const Row rows[] = {
        {"ev-de", "ev -de | a@0-1 c@1-2 | S"},
        {"ev de", "ev de | a@0-1 b@1-2 | S"},
        {"Ev-ler-de.", "Ev ler -de | a@0-1 d@1-2 c@2-3 | S"},
        {"ev=ler", "ev ler | a@0-1 d@1-2 | S"},
        {"ev-ev", "ev-ev | e@0-1 | S"},
        {"gel-de", "gel -de | g@0-1 f@0-1 b@1-2 c@1-2 | S"},
        {"ev-den", "1:1: unknown word 'ev-den'..."},
        {"IŞIK İyi", "IŞIK İyi | h@0-1 i@1-2 | S"},
        {"işik", "1:1: unknown word 'işik'..."},
    };
    EXPECT_ROWS(desk_with(fixture, "ev:S:a\nde:S:b\n-de:S:c\nler:S:d\nev-ev:S:e\ngel:S:f\n"
                                   "gel-:S:g\nışık:S:h\niyi:S:i"),
                sentence_read, rows);
}

static void corpus_lines_come_apart(Fixture *fixture) {
    static const Row rows[] = {
        {"  # a comment", "blank"},
        {"% CatLog's", "blank"},
        {"(1(a)) *walks John : S(f) # why", "<1(a)> *walks John => S(f)"},
        {"John #1 : N : 12", "<> John #1 => N x12"},
        {"John: walks", "<> John: walks => S(_)"},
        {"John:N:0", "<> *John => N x0"},
        {"John walks: 2", "<> John walks => S(_) x2"},
        {"＊walks John", "<> *walks John => S(_)"},
        {"John walks : 2", "<> John walks => S(_) x2"},
        {"*John : N : 1", "1:13: a starred sentence is expected to have no readings"},
        {"John : N : two", "1:12: expected a number of readings..."},
        {"John : N : 18446744073709551616", "1:12: this number of readings is too large to list"},
        {"(7 John", "1:1: this label is not closed"},
        {"(7) John : N/", "1:14: expected a type"},
        {"str(dwp(’(7-43, 45)’), [b([b([john]), the]), walks], s(f)).",
         "<dwp(7-43, 45)> [[john] the] walks => S(f)"},
        {"str('(3)', ['doesn''t', ','], n). % why", "<3> doesn't , => N"},
        {"str(a, ['\\u00e9cole', '\\xE9\\cole', 'doesn\\'t', \"us\"], n).",
         "<a> école école doesn't us => N"},
        {"str(a, [b([jon])], s(f)).", "1:12: unknown word 'jon'..."},
        {"str(a, [john walks], s).", "1:14: expected ','..."},
    };
    EXPECT_ROWS(desk_with(fixture, lexicon), line_read, rows);
}

static void a_goal_may_give_an_atom_features(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, "rains : S");
    const Source goal = desk_input(desk, "S(f)/s"), sentence = desk_input(desk, "rains");
    Problem problem;
    EXPECT(read_sentence(desk->lexicon, &desk->context, &sentence, &goal, &problem));
    EXPECT(problem.assignments[0].type->free_limit == 1);
    EXPECT_TEXT(desk_messages(desk), "1:6: the lexicon has no atom 's'; did you mean 'S'?");
}

static void brackets_can_be_erased(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, NULL);
    const Source input = desk_input(desk, "[N], bracket N\\antibracket S => S/bracket N");
    Problem problem;
    EXPECT(read_sequent(&desk->context, &input, &problem));
    problem_erase_brackets(&desk->store, &problem);
    EXPECT_TEXT(problem_text(desk, &problem), "a b | a@0-1 b@1-2 | S/N");
    EXPECT(!(problem_kinds(&problem).left & BRACKET_MODALITIES));
}

static void length_is_limited(Fixture *fixture) {
    Desk *const desk = desk_with(fixture, lexicon);
    Source input = desk_input(desk, repeated(desk->arena, "us ", "", "", MOST_WORDS));
    Problem problem;
    EXPECT(read_sentence(desk->lexicon, &desk->context, &input, NULL, &problem) &&
           problem.word_count == MOST_WORDS);
    input = desk_input(desk, repeated(desk->arena, "us ", "us", "", MOST_WORDS));
    EXPECT(!sentence_read(desk, &input) &&
           strstr(desk_messages(desk), "more words than the limit"));
    input = desk_input(desk, repeated(desk->arena, "N,", "N => N", "", MOST_WORDS));
    EXPECT(!sequent_read(desk, &input) && strstr(desk_messages(desk), "more types than the limit"));
}

/* Ten gaps may be placed among 200 words in some 10^17 ways, and here none of them fits. */
static void discontinuous_entries_cannot_explode(Fixture *fixture) {
    Desk *const desk =
        desk_with(fixture, "%sort T 10\nc : S\na+1+a+1+a+1+a+1+a+1+a+1+a+1+a+1+a+1+a+1+b : T");
    const Source input = desk_input(desk, repeated(desk->arena, "a ", "", "", 200));
    EXPECT(!sentence_read(desk, &input));
    expect_row(
        &(Row){"200 words", "1:1: there are more places to try for discontinuous entries..."},
        desk_messages(desk));
}

int main(void) {
    RUN(sequents_become_problems);
    RUN(words_are_found_as_typed_and_then_in_any_case);
    RUN(punctuation_is_dropped_unless_it_is_known);
    RUN(forms_are_laid_over_the_words);
    RUN(plus_signs_join_words);
    RUN(text_without_spaces_is_cut_in_every_way);
    RUN(the_cuts_are_not_tried_in_turn);
    RUN(hyphens_part_morphemes);
    RUN(corpus_lines_come_apart);
    RUN(a_goal_may_give_an_atom_features);
    RUN(brackets_can_be_erased);
    RUN(length_is_limited);
    RUN(discontinuous_entries_cannot_explode);
    return finish();
}
