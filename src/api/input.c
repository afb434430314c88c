#include "api/input.h"

#include "api/run.h"
#include "engine/acg.h"
#include "engine/choose.h"
#include "import/corpus.h"
#include "import/tagged/tagged.h"
#include "logic/brackets.h"
#include "text/lines.h"

static ReadContext context_of(CatparseParser *parser) {
    return lexicon_context(parser->lexicon, &parser->input.store, &parser->input.diagnostics);
}

static bool refuse(Input *input, const Source *place, const char *message) {
    diagnose(&input->diagnostics, SEVERITY_ERROR, place, place ? place->start : NULL, "%s",
             message);
    return false;
}

/* The goal that the caller or the settings name, in `source`; or NULL. */
static const Source *named_goal(CatparseParser *parser, Source *source) {
    Input *const input = &parser->input;
    const char *const goal =
        input->request.goal ? input->request.goal : parser->settings->texts[CATPARSE_GOAL];
    if (!goal)
        return NULL;
    *source = source_of_string(&parser->input_arena, "<goal>", goal);
    input->heading.goal_text = source->start;
    return source;
}

static bool has_words(CatparseParser *parser) {
    return parser->lexicon || refuse(&parser->input, NULL, "a sentence needs a lexicon");
}

static const Acg *acg_of(const CatparseParser *parser) {
    return parser->grammar ? parser->grammar->acg : NULL;
}

/* For an input that could not be read as words or as an object term. */
static void doubt_acg_input(Input *input, const Acg *acg, const Source *text) {
    Diagnostics unheard = {.arena = input->store.arena};
    if (acg_read_abstract_term(&input->store, acg->file, NULL, text, NULL, &unheard))
        diagnose(&input->diagnostics, SEVERITY_NOTE, NULL, NULL,
                 "this is an abstract term; --realize gives its images");
}

static bool take_acg_input(CatparseParser *parser, const Source *text, const Source *goal) {
    Input *const input = &parser->input;
    AcgProblem *const problem = NEW(&parser->input_arena, AcgProblem);
    problem->acg = acg_of(parser);
    if (!acg_read_input(&input->store, problem->acg->file,
                        parser->settings->texts[CATPARSE_LEXICON], text, goal, &input->diagnostics,
                        &problem->input)) {
        doubt_acg_input(input, problem->acg, text);
        return false;
    }
    input->acg = problem;
    input->heading.goal_text =
        acg_type_text(&parser->input_arena, problem->input.lexicon->abstract, problem->input.goal);
    return true;
}

static bool take_abstract_term(CatparseParser *parser) {
    Input *const input = &parser->input;
    const Acg *const acg = acg_of(parser);
    if (!acg)
        return refuse(input, NULL, "--realize needs an .acg file");
    Source goal;
    const AcgRealization *const realization =
        acg_read_abstract_term(&input->store, acg->file, parser->settings->texts[CATPARSE_LEXICON],
                               &input->source, named_goal(parser, &goal), &input->diagnostics);
    if (!realization)
        return false;
    const AcgProblem problem = {acg, .realization = realization};
    const AcgAbstractTerm *const first = realization->terms.items;
    input->acg = COPY_ARRAY(&parser->input_arena, AcgProblem, &problem, 1);
    input->heading.is_abstract_term = true;
    input->heading.text = realization->text;
    input->heading.goal_text =
        acg_type_text(&parser->input_arena, first->lexicon->abstract, first->type);
    return true;
}

/* As in `catparse english John walks`. */
static void doubt_goal(CatparseParser *parser) {
    Input *const input = &parser->input;
    const char *const goal = input->request.goal;
    const Type *const type = input->problem.goal;
    if (goal && input->problem.word_count == 1 && type->kind == TYPE_ATOM &&
        !atom_find(&parser->lexicon->store, type->atom->name) &&
        lexicon_word(parser->lexicon, goal, strlen(goal)))
        diagnose(&input->diagnostics, SEVERITY_NOTE, NULL, NULL,
                 "the second word was taken for the goal; put the sentence in quotes");
}

/* These two are for a sentence that could not be read. */
static void doubt_tags(Input *input) {
    if (looks_tagged(&input->source))
        diagnose(&input->diagnostics, SEVERITY_NOTE, NULL, NULL,
                 "sentences with tags go in a file after --tagged");
}

static void doubt_sentence(Input *input) {
    const char *const ending = strrchr(input->source.start, '.');
    if (looks_like_sequent(&input->source))
        diagnose(&input->diagnostics, SEVERITY_NOTE, NULL, NULL, "a sequent goes after --prove");
    else if (ending && (strcmp(ending, ".corpus") == 0 || strcmp(ending, ".txt") == 0))
        diagnose(&input->diagnostics, SEVERITY_NOTE, NULL, NULL, "a file goes after --corpus");
    else
        doubt_tags(input);
}

static bool take_sentence(CatparseParser *parser) {
    Input *const input = &parser->input;
    const ReadContext context = context_of(parser);
    Source goal;
    if (setting(parser, CATPARSE_REALIZE))
        return take_abstract_term(parser);
    if (acg_of(parser))
        return take_acg_input(parser, &input->source, named_goal(parser, &goal));
    if (!has_words(parser))
        return false;
    const bool is_read = read_sentence(parser->lexicon, &context, &input->source,
                                       named_goal(parser, &goal), &input->problem);
    if (is_read)
        doubt_goal(parser);
    else
        doubt_sentence(input);
    return is_read;
}

static bool take_tagged_sentence(CatparseParser *parser) {
    Input *const input = &parser->input;
    const ReadContext context = context_of(parser);
    Source goal;
    if (acg_of(parser))
        return refuse(input, NULL, "a tagged sentence needs a lexicon, and not an .acg file");
    return has_words(parser) &&
           read_tagged_line(parser->lexicon, &context, &input->source, named_goal(parser, &goal),
                            &input->heading.text, &input->problem);
}

static bool take_sequent(CatparseParser *parser) {
    const ReadContext context = context_of(parser);
    parser->input.heading.is_sequent = true;
    return read_sequent(&context, &parser->input.source, &parser->input.problem);
}

static Expectation expectation_of(const CorpusLine *line, CatparseLineKind kind) {
    if (expects_no_reading(line))
        return EXPECT_NONE;
    if (line->has_readings)
        return EXPECT_EXACTLY;
    if (line->judgement.grade == GRADE_DOUBTFUL)
        return EXPECT_EITHER;
    return kind == CATPARSE_TYPED_LINE ? EXPECT_ANYTHING : EXPECT_SOME;
}

/* A star that is no constant of the grammar is dropped from among its words. */
static void doubt_acg_star(Input *input, const Source *sentence) {
    const char *const star =
        memchr(sentence->start, '*', (size_t)(sentence->end - sentence->start));
    if (star && !symbol_find(&input->store.symbols, star, 1))
        diagnose(&input->diagnostics, SEVERITY_WARNING, sentence, star, DROPPED_MARK_MESSAGE,
                 *star);
}

static bool take_corpus_line(CatparseParser *parser) {
    Input *const input = &parser->input;
    const ReadContext context = context_of(parser);
    CorpusLine line;
    const char *const heading =
        input->request.heading
            ? source_of_string(&parser->input_arena, NULL, input->request.heading).start
            : NULL;
    if (!import_corpus_line(parser->lexicon, &context, heading, &input->source, &line))
        return false;
    input->is_blank = line.is_blank;
    if (line.is_blank)
        return false;
    input->heading.text = line.text;
    input->heading.label = line.label;
    input->heading.judgement = judgement_marks(&parser->input_arena, &line);
    input->heading.expectation = expectation_of(&line, input->request.line_kind);
    input->heading.expected_readings = line.has_readings ? line.readings : 0;
    Source goal;
    if (acg_of(parser)) {
        doubt_acg_star(input, &line.sentence);
        return take_acg_input(parser, &line.sentence,
                              line.has_goal ? &line.goal : named_goal(parser, &goal));
    }
    return has_words(parser) &&
           read_corpus_problem(parser->lexicon, &context, &line,
                               line.has_goal ? NULL : named_goal(parser, &goal), &input->problem);
}

static bool refuse_overlong_line(CatparseParser *parser) {
    Input *const input = &parser->input;
    input->heading.text = quotation(&parser->input_arena, input->source.start, input->source.end);
    return refuse(input, &input->source, line_status_text(LINE_TOO_LONG));
}

/* Text and JSON leave a line's number to the messages, so that a file may be split among machines.
 */
static bool take_line(CatparseParser *parser) {
    Input *const input = &parser->input;
    const CatparseLineKind kind = input->request.line_kind;
    if (parser->style.format == FORMAT_LATEX || parser->style.format == FORMAT_HTML)
        input->heading.line = kind == CATPARSE_TYPED_LINE ? 0 : input->request.line;
    if (kind == CATPARSE_OVERLONG_LINE)
        return refuse_overlong_line(parser);
    if (kind == CATPARSE_TAGGED_LINE) {
        input->is_blank = tagged_line_is_blank(&input->source);
        return !input->is_blank && take_tagged_sentence(parser);
    }
    if (kind != CATPARSE_SEQUENT_LINE && setting(parser, CATPARSE_REALIZE)) {
        input->is_blank = source_is_blank(&input->source);
        return !input->is_blank && take_abstract_term(parser);
    }
    if (kind == CATPARSE_CORPUS_LINE ||
        (kind == CATPARSE_TYPED_LINE && !looks_like_sequent(&input->source))) {
        const bool is_read = take_corpus_line(parser);
        if (!is_read && !input->is_blank)
            doubt_tags(input);
        return is_read;
    }
    input->is_blank = source_is_blank(&input->source);
    return !input->is_blank && take_sequent(parser);
}

Calculus parser_calculus(const CatparseParser *parser) {
    switch ((CatparseCalculus)setting(parser, CATPARSE_CALCULUS)) {
    case CATPARSE_DA:
        return CALCULUS_DA;
    case CATPARSE_L:
        return CALCULUS_L;
    case CATPARSE_NL:
        return CALCULUS_NL;
    default:
        return parser->lexicon ? parser->lexicon->declared.calculus : CALCULUS_DA;
    }
}

static bool asks_for_inference(const CatparseParser *parser) {
    const int64_t brackets = setting(parser, CATPARSE_INFER_BRACKETS);
    if (setting(parser, CATPARSE_IGNORE_BRACKETS) || parser_calculus(parser) == CALCULUS_NL)
        return false;
    if (brackets == CATPARSE_LEXICON_BRACKETS)
        return parser->lexicon && parser->lexicon->declared.infers_brackets;
    return brackets == CATPARSE_INFERRED_BRACKETS;
}

static void prepare_problem(CatparseParser *parser) {
    Input *const input = &parser->input;
    const Calculus calculus = parser_calculus(parser);
    input->problem.forbids_empty_antecedents = calculus != CALCULUS_DA;
    input->problem.infers_brackets = asks_for_inference(parser);
    input->non_associative = calculus == CALCULUS_NL;
    if (setting(parser, CATPARSE_IGNORE_BRACKETS))
        problem_erase_brackets(&input->store, &input->problem);
    input->grammar_kinds = parser->lexicon ? parser->lexicon->kinds : 0;
    drop_idle_modes(&input->problem, input->grammar_kinds);
    input->heading.goal = input->problem.goal;
}

static bool take_request(CatparseParser *parser) {
    if (parser->unusable)
        return refuse(&parser->input, NULL, parser->unusable);
    switch (parser->input.request.kind) {
    case REQUEST_SENTENCE:
        return take_sentence(parser);
    case REQUEST_TAGGED:
        return take_tagged_sentence(parser);
    case REQUEST_SEQUENT:
        return take_sequent(parser);
    default:
        return take_line(parser);
    }
}

static const Engine *named_engine(const CatparseParser *parser) {
    static const Engine *const engines[] = {[CATPARSE_ANY_ENGINE] = NULL,
                                            [CATPARSE_SEQUENT] = &sequent_engine,
                                            [CATPARSE_NETS] = &nets_engine,
                                            [CATPARSE_CHART] = &chart_engine,
                                            [CATPARSE_CLAUSES] = &clauses_engine};
    return engines[settings_engine(parser->settings)];
}

static void read_input(CatparseParser *parser) {
    Input *const input = &parser->input;
    const Request *const request = &input->request;
    input->source =
        source_of_text(&parser->input_arena, request->file, request->text, request->length);
    input->source.line = request->line;
    input->heading.text = input->source.start;
    if (!take_request(parser))
        return;
    if (!input->acg)
        prepare_problem(parser);
    const Task task = input_task(input, &input->store);
    const Engine *const named = named_engine(parser);
    input->engine = !named && setting(parser, CATPARSE_TRACE)
                        ? choose_tracing_engine(&task, &input->source, &input->diagnostics)
                        : choose_engine(named, &task, &input->source, &input->diagnostics);
    if (!input->engine && !input->acg && setting(parser, CATPARSE_COMPARE))
        diagnose(&input->diagnostics, SEVERITY_NOTE, NULL, NULL,
                 "only the sequent engine has disciplines, so this input cannot go with --compare");
}

void input_clear(CatparseParser *parser, const Request *request) {
    arena_reset(&parser->input_arena);
    run_clear(parser);
    limits_renew(parser);
    parser->input = (Input){.request = *request,
                            .diagnostics = {.arena = &parser->input_arena},
                            .heading = {.text = ""}};
    store_init(&parser->input.store, &parser->input_arena,
               parser->grammar ? parser->grammar->store : NULL);
}

/* The readers have limits of their own on size, and so the clock does not run for them. */
void input_begin(CatparseParser *parser, const Request *request) {
    input_clear(parser, request);
    const double seconds = parser->limits.seconds;
    parser->limits.seconds = 0;
    parser->input.stopped = attempt_stage(parser, read_input);
    parser->limits.seconds = seconds;
}
