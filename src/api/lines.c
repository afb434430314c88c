#include "api/grammar.h"
#include "import/corpus_file.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

struct CatparseLines {
    Budget budget;
    Arena arena;
    Lines *lines;
    CorpusFile *corpus; /* NULL if each line stands alone */
    CorpusRecord last;
    char failure[128];
};

/* `words` is NULL unless the lines are a corpus. False if memory ran out. */
static bool open_lines(CatparseLines *self, int descriptor, const Vocabulary *words) {
    jmp_buf escape;
    self->budget.escape = &escape;
    budget_start(&self->budget, &(Limits){0});
    if (setjmp(escape) == 0) {
        self->lines = lines_open(&self->arena, "", descriptor);
        self->corpus = words ? corpus_file_open(&self->arena, self->lines, *words) : NULL;
    }
    self->budget.escape = NULL;
    return self->lines && (self->corpus || !words);
}

static CatparseLines *new_lines(int descriptor, const Vocabulary *words) {
    CatparseLines *const self = calloc(1, sizeof *self);
    if (!self)
        return NULL;
    arena_init(&self->arena, &self->budget);
    if (open_lines(self, descriptor, words))
        return self;
    catparse_lines_free(self);
    return NULL;
}

CatparseLines *catparse_lines_new(int descriptor) {
    return new_lines(descriptor, NULL);
}

CatparseLines *catparse_corpus_new(int descriptor, const CatparseGrammar *grammar) {
    const Vocabulary words =
        grammar ? vocabulary_of(grammar->lexicon, grammar->store) : vocabulary_of(NULL, NULL);
    return new_lines(descriptor, &words);
}

void catparse_lines_free(CatparseLines *lines) {
    if (lines)
        arena_free(&lines->arena);
    free(lines);
}

static LineStatus read_record(CatparseLines *self) {
    if (self->corpus)
        return corpus_file_next(self->corpus, &self->last);
    const LineStatus status = lines_next(self->lines, &self->last.text);
    self->last.warning = lines_warning(self->lines);
    return status;
}

/* NULL if the status is no failure. */
static const char *failure_text(CatparseLines *self, LineStatus status) {
    if (status == LINE_NOT_TEXT)
        return line_status_text(status);
    const uint32_t comment = self->corpus ? corpus_file_open_comment(self->corpus) : 0;
    if (status == LINE_FAILED)
        strerror_r(errno, self->failure, sizeof self->failure);
    else if (status == LINE_END && comment > 0)
        snprintf(self->failure, sizeof self->failure,
                 "the comment that opens on line %" PRIu32 " is never closed", comment);
    else
        return NULL;
    return self->failure;
}

CatparseRead catparse_lines_next(CatparseLines *lines, const char **text, size_t *length) {
    const LineStatus status = read_record(lines);
    if (status == LINE_READ || status == LINE_TOO_LONG) {
        *text = lines->last.text.start;
        *length = (size_t)(lines->last.text.end - *text);
        return status == LINE_READ ? CATPARSE_READ_LINE : CATPARSE_READ_OVERLONG;
    }
    const char *const failure = failure_text(lines, status);
    if (!failure)
        return status == LINE_END ? CATPARSE_READ_END : CATPARSE_READ_INTERRUPTED;
    *text = failure;
    *length = strlen(failure);
    return CATPARSE_READ_FAILED;
}

uint32_t catparse_lines_number(const CatparseLines *lines) {
    return lines->last.text.line;
}

const char *catparse_lines_heading(const CatparseLines *lines) {
    return lines->last.heading;
}

const char *catparse_lines_warning(const CatparseLines *lines) {
    return lines->last.warning;
}

bool catparse_lines_ready(const CatparseLines *lines) {
    return lines->corpus ? corpus_file_ready(lines->corpus) : lines_ready(lines->lines);
}
