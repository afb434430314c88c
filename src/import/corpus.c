#include "import/corpus.h"

#include "corpus/sheet.h"
#include "import/catlog.h"
#include "import/grail/example.h"
#include "import/linearone/test.h"
#include "import/prolog/token.h"

/* Is given one clause, up to its full stop. */
typedef bool ClauseReader(const Lexicon *lexicon, const ReadContext *context, const Source *clause,
                          CorpusLine *line);

/* The clauses of a Prolog file that are examples, by how they begin. */
static const struct {
    const char *opening;
    ClauseReader *read;
} example_clauses[] = {{"example(", read_grail_example}, {"test(", read_linearone_test}};

static ClauseReader *reader_of_clause(const char *at, const char *end) {
    for (size_t i = 0; i < COUNT_OF(example_clauses); i++)
        if (past_text(at, end, example_clauses[i].opening))
            return example_clauses[i].read;
    return NULL;
}

static bool is_plain_word(PrologToken token) {
    return token.kind == PROLOG_TOKEN_VARIABLE ||
           (token.kind == PROLOG_TOKEN_NAME && is_ascii_letter(*token.start));
}

/* Other clauses are not read, but must not hide a plain sentence, nor an example that follows with
 * no full stop before it. Returns the place of either, or NULL. */
static const char *hidden_example(const char *at, const char *end) {
    PrologToken last = prolog_token(at, end);
    for (PrologToken token; (token = prolog_token(last.end, end)).kind != PROLOG_TOKEN_END;
         last = token)
        if ((last.start == at && is_plain_word(last) && is_plain_word(token)) ||
            ((*last.start == ')' || is_plain_word(last)) && token.start[-1] == '\n' &&
             reader_of_clause(token.start, end)))
            return token.start;
    return NULL;
}

static bool read_prolog_record(const Lexicon *lexicon, const ReadContext *context,
                               const Source *source, CorpusLine *line) {
    const char *const end = source->end;
    ClauseReader *read = NULL;
    Source clause = *source;
    for (const char *at = prolog_skip_layout(source->start, end); at < end;) {
        const char *const past = prolog_past_clause(at, end);
        ClauseReader *const reader = reader_of_clause(at, end);
        if (reader && read) {
            diagnose(context->diagnostics, SEVERITY_ERROR, source, at,
                     "each example of a corpus must begin on a line of its own");
            return false;
        }
        const char *const hidden = reader ? NULL : hidden_example(at, past);
        if (hidden) {
            diagnose(context->diagnostics, SEVERITY_ERROR, source, hidden,
                     "expected an operator or a full stop; this corpus is read as Prolog");
            return false;
        }
        if (reader) {
            read = reader;
            clause = source_between(source, at, past);
        }
        at = prolog_skip_layout(past, end);
    }
    *line = (CorpusLine){.is_blank = true};
    return !read || read(lexicon, context, &clause, line);
}

static bool find_sheet_header(const char *heading, Header *header) {
    const Vocabulary no_words = {0};
    const char *const end = heading + strlen(heading);
    return heading + strspn(heading, "0123456789.") < end &&
           corpus_header_kind(&no_words, heading, end, header) == HEADER_OF_SHEET;
}

bool import_corpus_line(const Lexicon *lexicon, const ReadContext *context, const char *heading,
                        const Source *source, CorpusLine *line) {
    if (heading && strcmp(heading, PROLOG_HEADING) == 0)
        return read_prolog_record(lexicon, context, source, line);
    Header header;
    if (heading && find_sheet_header(heading, &header))
        return read_corpus_row(lexicon, context, &header, source, line);
    if (is_catlog_line(source))
        return read_catlog_line(context, source, line);
    return read_corpus_line(lexicon, context, heading, source, line);
}
