/* A target for each reader. What is read must print and read back, and what is not must get an
 * error that is safe to show. */
#include "acg/abstract_term.h"
#include "acg/image.h"
#include "fuzz/targets.h"
#include "import/corpus.h"
#include "import/corpus_file.h"
#include "import/grammar/formats.h"
#include "import/tagged/tagged.h"
#include "lint/lint.h"
#include "logic/brackets.h"
#include "print/lexicon_file.h"
#include "print/notation.h"
#include "term/normal.h"
#include "text/lines.h"

#include <unistd.h>

enum { MOST_PIPED = 4096 };

static const char lexicon_text[] =
    "%sort T 1\n%mode m nonassociative\n%type VP = N(A)\\S\n"
    "John : N(sg) : j\njohn : CN\nwalks : bracket N\\S(f)\ncalls+1+up : VP up N\n1+a+1+1+b : "
    "T*T*T\n"
    "such+that : CN/S\ne.g. : S/S\n, : S\\S\n's : N\\N\nécole : CN\n"
    "-de : N\\N\n哈 : N\n哈哈 : N\n\"1\" : N\n?a : N\n";

typedef struct {
    Budget budget;
    Arena arena;
    Diagnostics diagnostics;
    Store store;
    const Lexicon *lexicon;
    ReadContext context;
    const char *bytes;
    size_t length;
    int pipe[2];
} Trial;

typedef void Check(Trial *trial);

static void lend_lexicon(Trial *trial) {
    const Source source = source_of_string(&trial->arena, "", lexicon_text);
    trial->lexicon = lexicon_read(&trial->arena, &source, &trial->diagnostics);
    require(trial->lexicon, "the lexicon loads", lexicon_text);
    store_init(&trial->store, &trial->arena, &trial->lexicon->store);
    trial->context.declared = &trial->lexicon->declared;
}

static void run_within_limits(Trial *trial, Check *check) {
    jmp_buf escape;
    trial->budget.escape = &escape;
    if (setjmp(escape) == 0) {
        check(trial);
        Text messages = {.arena = &trial->arena};
        diagnostics_render(&messages, &trial->diagnostics, false);
        require_harmless(text_string(&messages), messages.length);
    }
    trial->budget.escape = NULL;
}

static void run(Check *check, const char *bytes, size_t length) {
    Trial trial = {.bytes = bytes, .length = length, .pipe = {-1, -1}};
    budget_start(&trial.budget,
                 &(Limits){.seconds = 1, .memory_bytes = 64 << 20, .stack_bytes = 4 << 20});
    arena_init(&trial.arena, &trial.budget);
    store_init(&trial.store, &trial.arena, NULL);
    trial.diagnostics.arena = &trial.arena;
    trial.context = (ReadContext){&trial.store, NULL, &trial.diagnostics};
    run_within_limits(&trial, check);
    arena_free(&trial.arena);
    if (trial.pipe[0] >= 0)
        close(trial.pipe[0]);
}

/* Passes on whether reading succeeded. */
static bool accepted(const Trial *trial, bool succeeded) {
    require(succeeded == (trial->diagnostics.error_count == 0),
            "input is refused just when there is an error", "");
    return succeeded;
}

static Source input_of(Trial *trial) {
    return source_of_text(&trial->arena, "input", trial->bytes, trial->length);
}

/* Printing may add parentheses, and so pass a limit. */
static bool passed_a_limit(const Trial *trial) {
    const Diagnostics *const diagnostics = &trial->diagnostics;
    return diagnostics->error_count > 0 &&
           strstr(diagnostics->list.items[diagnostics->list.count - 1].message, "limit");
}

static const char *type_text(Trial *trial, const Type *type, Notation notation) {
    Text text = {.arena = &trial->arena};
    print_type(&text, type, notation);
    return text_string(&text);
}

/* LaTeX cannot escape every character, so it is tried on plain names only. */
static Notation notation_for(const Trial *trial) {
    const Notation notation = (Notation)(trial->length % 3);
    for (size_t i = 0; notation == NOTATION_LATEX && i < trial->length; i++)
        if (trial->bytes[i] < ' ' || trial->bytes[i] > '~' || trial->bytes[i] == '"')
            return NOTATION_UNICODE;
    return notation;
}

static void check_type(Trial *trial) {
    lend_lexicon(trial);
    const Source input = input_of(trial);
    const Type *const type = read_type(&trial->context, &input);
    if (!accepted(trial, type))
        return;
    const char *const text = type_text(trial, type, notation_for(trial));
    const Source printed = source_of_string(&trial->arena, "printed", text);
    const Type *const again = read_type(&trial->context, &printed);
    require(passed_a_limit(trial) || (again && strcmp(type_text(trial, again, NOTATION_ASCII),
                                                      type_text(trial, type, NOTATION_ASCII)) == 0),
            "a type reads back", text);
}

static void require_term_reads_back(Trial *trial, const Term *term) {
    Text text = {.arena = &trial->arena};
    print_term(&text, term, notation_for(trial));
    const Source printed = source_of_string(&trial->arena, "printed", text_string(&text));
    const Term *const again = read_term(&trial->context, &printed);
    require(passed_a_limit(trial) || (again && term_compare(&trial->budget, term, again) == 0),
            "a term reads back", text_string(&text));
}

static void check_term(Trial *trial) {
    const Source input = input_of(trial);
    const Term *const term = read_term(&trial->context, &input);
    if (accepted(trial, term))
        require_term_reads_back(trial, term);
}

static void require_well_formed(Trial *trial, Problem *problem) {
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const assignment = &problem->assignments[i];
        require(assignment->span_count ==
                    (problem->is_bare_sequent ? 1 : assignment->type->sort + 1),
                "an entry has a span more than its sort", "");
        for (uint32_t j = 0, from = 0; j < assignment->span_count;
             from = assignment->spans[j++].to) {
            const Span span = assignment->spans[j];
            require(from <= span.from && span.from < span.to && span.to <= problem->word_count,
                    "spans are in order, and not empty", "");
        }
    }
    problem_erase_brackets(&trial->store, problem);
    const ProblemKinds kinds = problem_kinds(problem);
    require(!(kinds.left & (BRACKET_MODALITIES | KIND(TYPE_LIST) | KIND(TYPE_DIFFERENCE))),
            "only connectives with left rules are on the left", "");
}

static void check_sequent(Trial *trial) {
    lend_lexicon(trial);
    const Source input = input_of(trial);
    Problem problem;
    if (!accepted(trial, read_sequent(&trial->context, &input, &problem)))
        return;
    require(looks_like_sequent(&input), "a sequent looks like one", input.start);
    require_well_formed(trial, &problem);
}

static bool read_contents(Trial *trial, Source *source) {
    return accepted(trial, source_of_contents(&trial->arena, "", trial->bytes, trial->length,
                                              &trial->diagnostics, source));
}

static const char *entry_text(Arena *arena, const Lexicon *lexicon, size_t index) {
    const Entry *const entry = lexicon->entries.items[index];
    Store store;
    store_init(&store, arena, &lexicon->store);
    Text text = {.arena = arena};
    text_format(&text, "%s %a ", entry_form(arena, entry), entry_weight(entry));
    print_type(&text, entry->type, NOTATION_UNICODE);
    print_term(&text, entry_meaning(&store, entry), NOTATION_UNICODE);
    return text_string(&text);
}

static void require_same_once_printed(Trial *trial, const Lexicon *lexicon) {
    Arena *const arena = &trial->arena;
    Text text = {.arena = arena};
    print_lexicon_file(&text, arena, lexicon);
    const char *const printed = text_string(&text);
    require_harmless(printed, text.length);
    const Source source = source_of_string(arena, "printed", printed);
    const Lexicon *const again = lexicon_read(arena, &source, &trial->diagnostics);
    require(again && again->entries.count == lexicon->entries.count, "a printed lexicon loads",
            printed);
    for (size_t i = 0; again && i < lexicon->entries.count; i++)
        require(strcmp(entry_text(arena, lexicon, i), entry_text(arena, again, i)) == 0,
                "a printed lexicon has the same entries", printed);
}

/* Whatever is no lexicon of NLTK's tries the other formats, and the naming of unread ones. */
static void check_nltk(Trial *trial) {
    Source source;
    if (mentions(trial->bytes, trial->length, "%include") || !read_contents(trial, &source))
        return;
    const Lexicon *const lexicon =
        import_lexicon(&trial->arena, &source, &trial->diagnostics, &(FilesRead){0});
    if (!accepted(trial, lexicon))
        return;
    lexicon_lint(lexicon, lexicon->declared.calculus, &trial->arena, &trial->diagnostics);
    require_same_once_printed(trial, lexicon);
}

static void check_lexicon(Trial *trial) {
    Source source;
    if (mentions(trial->bytes, trial->length, "%include") || !read_contents(trial, &source))
        return;
    const Lexicon *const lexicon = lexicon_read(&trial->arena, &source, &trial->diagnostics);
    if (!accepted(trial, lexicon))
        return;
    lexicon_lint(lexicon, lexicon->declared.calculus, &trial->arena, &trial->diagnostics);
    for (size_t i = 0; i < lexicon->entries.count; i++) {
        const Word *const word = lexicon->entries.items[i]->words;
        require(lexicon_word(lexicon, word->spelling, word->length), "a word is found",
                source.start);
    }
    require_same_once_printed(trial, lexicon);
}

/* The text is copied, so that reading beyond it is caught. */
static void check_record(Trial *trial, const CorpusRecord *record) {
    const size_t errors = trial->diagnostics.error_count;
    const Source source = source_of_text(&trial->arena, "corpus", record->text.start,
                                         (size_t)(record->text.end - record->text.start));
    CorpusLine line;
    Problem problem;
    const bool is_read =
        import_corpus_line(trial->lexicon, &trial->context, record->heading, &source, &line) &&
        (line.is_blank ||
         read_corpus_problem(trial->lexicon, &trial->context, &line, NULL, &problem));
    require(is_read == (trial->diagnostics.error_count == errors),
            "a line is refused just when there is an error", source.start);
    if (is_read && !line.is_blank)
        require_well_formed(trial, &problem);
}

static void read_as_corpus(Trial *trial) {
    const size_t length = trial->length < MOST_PIPED ? trial->length : MOST_PIPED;
    require(pipe(trial->pipe) == 0 &&
                write(trial->pipe[1], trial->bytes, length) == (ssize_t)length,
            "the input goes into a pipe", "");
    close(trial->pipe[1]);
    CorpusFile *const file =
        corpus_file_open(&trial->arena, lines_open(&trial->arena, "corpus", trial->pipe[0]),
                         vocabulary_of(trial->lexicon, NULL));
    uint32_t last_line = 0;
    for (CorpusRecord record; corpus_file_next(file, &record) == LINE_READ;) {
        require(record.text.line > last_line, "records come in order", record.text.start);
        last_line = record.text.line;
        check_record(trial, &record);
    }
}

static void check_corpus(Trial *trial) {
    lend_lexicon(trial);
    read_as_corpus(trial);
}

/* A grammar, and then its own examples. */
static void check_grail(Trial *trial) {
    Source source;
    if (mentions(trial->bytes, trial->length, "%include") || !read_contents(trial, &source))
        return;
    trial->lexicon = import_lexicon(&trial->arena, &source, &trial->diagnostics, &(FilesRead){0});
    if (!accepted(trial, trial->lexicon))
        return;
    store_init(&trial->store, &trial->arena, &trial->lexicon->store);
    trial->context.declared = &trial->lexicon->declared;
    read_as_corpus(trial);
}

static void check_tagged(Trial *trial) {
    lend_lexicon(trial);
    const Source input = input_of(trial);
    const char *words;
    Problem problem;
    const bool is_read =
        read_tagged_line(trial->lexicon, &trial->context, &input, NULL, &words, &problem);
    for (size_t i = 0; i < trial->diagnostics.list.count; i++) {
        const Diagnostic *const message = &trial->diagnostics.list.items[i];
        require(message->file && message->column > 0, "a message has its place", message->message);
    }
    if (!accepted(trial, is_read))
        return;
    for (uint32_t i = 0; i < problem.assignment_count; i++) {
        const Assignment *const assignment = &problem.assignments[i];
        require(i == 0 || assignment[-1].spans->from <= assignment->spans->from,
                "assignments are in the order of their words", words);
        require(assignment->weight >= 0, "no weight is negative", words);
        require_term_reads_back(trial, assignment->meaning);
    }
    require_well_formed(trial, &problem);
}

/* Takes the text up to the next line "@@" off the front. */
static Source take_part(Source *rest) {
    static const char divider[] = "\n@@\n";
    const char *const start = rest->start, *const end = strstr(start, divider);
    rest->start = end ? end + strlen(divider) : rest->end;
    return source_between(rest, start, end ? end : rest->end);
}

/* What passes the type check must be safe to normalise, map and print. */
static void check_abstract_term(Trial *trial, const AcgFile *file, const Source *text) {
    const AcgRealization *const read =
        acg_read_abstract_term(&trial->store, file, NULL, text, NULL, &trial->diagnostics);
    if (!accepted(trial, read))
        return;
    for (size_t i = 0; i < read->terms.count; i++) {
        const AcgAbstractTerm *const one = &read->terms.items[i];
        const Term *const term = term_normalise(&trial->arena, one->term);
        require(*acg_image_text(&trial->store, one->lexicon, term, one->type),
                "a term has an image", read->text);
    }
}

/* One file or two, and then an abstract term. */
static void check_acg(Trial *trial) {
    Source rest, files[2];
    if (!read_contents(trial, &rest))
        return;
    size_t count = 0;
    do
        files[count++] = take_part(&rest);
    while (count < COUNT_OF(files) && strstr(rest.start, "\n@@\n"));
    const AcgFile *const file = acg_read(&trial->store, files, count, &trial->diagnostics);
    if (accepted(trial, file) && rest.start < rest.end)
        check_abstract_term(trial, file, &rest);
}

void fuzz_type(const char *bytes, size_t length) {
    run(check_type, bytes, length);
}

void fuzz_term(const char *bytes, size_t length) {
    run(check_term, bytes, length);
}

void fuzz_sequent(const char *bytes, size_t length) {
    run(check_sequent, bytes, length);
}

void fuzz_lexicon(const char *bytes, size_t length) {
    run(check_lexicon, bytes, length);
}

void fuzz_nltk(const char *bytes, size_t length) {
    run(check_nltk, bytes, length);
}

void fuzz_corpus(const char *bytes, size_t length) {
    run(check_corpus, bytes, length);
}

void fuzz_tagged(const char *bytes, size_t length) {
    run(check_tagged, bytes, length);
}

void fuzz_grail(const char *bytes, size_t length) {
    run(check_grail, bytes, length);
}

void fuzz_acg(const char *bytes, size_t length) {
    run(check_acg, bytes, length);
}
