#include "import/corpus_file.h"

#include "corpus/label.h"
#include "corpus/sheet.h"
#include "import/catlog.h"
#include "import/corpus.h"
#include "import/prolog/quote.h"
#include "import/prolog/token.h"
#include "text/decode.h"
#include "text/glyph.h"
#include "text/header.h"
#include "text/window.h"

enum { LONGEST_HEADING = 16 << 10 };

#define JUDGED_MESSAGE                                                                             \
    "this looks like a judged sentence, but it is skipped as a comment, as is every line that "    \
    "begins with # or %; to have it parsed, put a label such as (1) or () before it"
#define TITLE_MESSAGE "this line is left out, as it stands above the header"
#define UNJUDGED_MESSAGE                                                                           \
    "no column is named 'judgement', so a cell counts as one only if it is a mark such as *, or "  \
    "a word such as 'bad'"
/* A line has one warning, and may already have that about its encoding. */
#define WITH_WARNING(earlier, message) ((earlier) ? LEGACY_MESSAGE "; and " message : (message))

struct CorpusFile {
    Window window;
    Vocabulary words;
    char heading[LONGEST_HEADING]; /* the header, or else the number of the last example */
    char delimiter;                /* 0 unless there is a header */
    unsigned rows_seen;            /* up to ROWS_BEFORE_HEADER */
    uint32_t header_line;          /* of one that has been seen ahead, or 0 */
    uint32_t open_comment;         /* the line where it opens, or 0 */
    bool is_in_clause, has_looked_ahead, has_doubted_comment;
    bool has_seen_text; /* that is no comment */
    bool is_prolog;     /* by the first such line */
};

CorpusFile *corpus_file_open(Arena *arena, Lines *lines, Vocabulary words) {
    CorpusFile *const file = NEW(arena, CorpusFile);
    window_open(&file->window, arena, lines);
    file->words = words;
    return file;
}

static bool begins_clause(const HeldLine *line) {
    return is_catlog_line(&(Source){.start = line->start, .end = line->end});
}

/* Of a line of a clause, whose comments are blank. */
static bool breaks_off(const HeldLine *line) {
    const char *const end = trim_spaces(line->start, line->end);
    return end == line->start || strchr(",([]", end[-1]);
}

static bool begins_comment(const CorpusFile *file, const HeldLine *line) {
    const char *const start = skip_spaces(line->start, line->end);
    const char *const past = past_glyphs(start, line->end, "/*");
    return past && !is_word(&file->words, start, past);
}

/* A sentence may begin as a clause does, with a word such as he(x), but will not end so too. */
static bool looks_like_prolog(const CorpusFile *file, const HeldLine *line) {
    if (!prolog_begins_clause(line->start, line->end))
        return false;
    const PrologToken first = prolog_token(line->start, line->end);
    if (is_word(&file->words, first.start, end_of_word(first.start, line->end)) ||
        is_word(&file->words, first.start, trim_spaces(first.start, line->end) - 1))
        return false;
    PrologToken token = first;
    for (size_t depth = 0; *first.start != ':' && (token.start == first.start || depth > 0);) {
        token = prolog_token(token.end, line->end);
        if (token.kind == PROLOG_TOKEN_END)
            return true;
        if (token.kind == PROLOG_TOKEN_MARK)
            depth = depth + (*token.start == '(') - (*token.start == ')');
    }
    token = prolog_token(token.end, line->end);
    return *first.start == ':' || token.kind == PROLOG_TOKEN_STOP ||
           past_text(token.start, line->end, ":-");
}

/* CatLog's lines are read more leniently than Prolog, so one of them settles the matter. */
static void note_language(CorpusFile *file, const HeldLine *line) {
    const char *const start = skip_spaces(line->start, line->end);
    if (file->open_comment || start == line->end || *start == '%' ||
        past_text(start, line->end, "/*"))
        return;
    file->is_prolog = (file->has_seen_text ? file->is_prolog : looks_like_prolog(file, line)) &&
                      !begins_clause(line);
    file->has_seen_text = true;
}

static void blank_prolog_comments(CorpusFile *file, HeldLine *line) {
    note_language(file, line);
    const bool is_open = file->open_comment > 0;
    if (!is_open && !file->is_prolog && !file->is_in_clause && !begins_clause(line) &&
        !begins_comment(file, line))
        return;
    const bool stays_open = prolog_blank_comments(line->start, line->end, is_open);
    file->open_comment = !stays_open ? 0 : is_open ? file->open_comment : line->number;
    file->is_in_clause = (file->is_in_clause || begins_clause(line)) && breaks_off(line);
}

static LineStatus hold_line(CorpusFile *file) {
    Window *const window = &file->window;
    const LineStatus status = window_extend(window);
    if (status == LINE_READ && !file->delimiter)
        blank_prolog_comments(file, &window->held[window->count - 1]);
    return status;
}

static HeaderKind header_kind(const CorpusFile *file, const HeldLine *line, Header *header) {
    if (line->end - line->start >= LONGEST_HEADING || line->is_too_long)
        return NO_HEADER;
    return corpus_header_kind(&file->words, line->start, line->end, header);
}

static bool says_nothing(const CorpusFile *file, const HeldLine *line) {
    const char *const start = skip_spaces(line->start, line->end);
    return start == line->end || is_comment_line(file->words.lexicon, start, line->end) ||
           declared_delimiter(start, line->end) ||
           (strspn(start, ",;\t") == (size_t)(line->end - start) &&
            !is_word(&file->words, start, start + 1));
}

/* For a header under a title. This waits for no line, as the writer may wait for an answer. */
static void look_ahead(CorpusFile *file) {
    Window *const window = &file->window;
    file->has_looked_ahead = true;
    for (size_t i = 0, rows = 0; rows < ROWS_BEFORE_HEADER; i++) {
        if (i == window->count && !(window_has_room(window) && lines_ready(window->lines) &&
                                    hold_line(file) == LINE_READ))
            return;
        Header header;
        if (file->is_prolog)
            return;
        if (header_kind(file, &window->held[i], &header) == HEADER_OF_SHEET) {
            file->header_line = window->held[i].number;
            return;
        }
        rows += !says_nothing(file, &window->held[i]);
    }
}

/* It may come again, where two sheets have been joined. */
static bool take_header(CorpusFile *file, const HeldLine *line, const char **warning) {
    const size_t length = (size_t)(line->end - line->start);
    if (file->delimiter)
        return length == strlen(file->heading) && memcmp(line->start, file->heading, length) == 0;
    Header header;
    const HeaderKind kind =
        file->rows_seen < ROWS_BEFORE_HEADER ? header_kind(file, line, &header) : NO_HEADER;
    if (kind != HEADER_OF_SHEET)
        return kind == HEADER_OF_ONE && file->rows_seen == 0;
    memcpy(file->heading, line->start, length);
    file->heading[length] = '\0';
    if (may_hide_judgements(&header))
        *warning = WITH_WARNING(*warning, UNJUDGED_MESSAGE);
    file->delimiter = header.row.delimiter;
    file->open_comment = 0;
    return true;
}

typedef enum { RECORD_WHOLE, RECORD_OPEN, RECORD_BROKEN } RecordState;

/* Of the first lines of the window. A quote that is not closed as a cell's is, is only text. */
static RecordState state_of_row(const CorpusFile *file, size_t count) {
    const HeldLine *const first = file->window.held, *const last = first + count - 1;
    if (!memchr(last->start, '"', (size_t)(last->end - last->start)))
        return count > 1 ? RECORD_OPEN : RECORD_WHOLE;
    CellCursor row = cells_of(first->start, last->end, file->delimiter);
    for (Cell cell; next_cell(&row, &cell);)
        if (cell.is_open)
            return RECORD_OPEN;
    return row.at == last->end ? RECORD_WHOLE : RECORD_BROKEN;
}

static RecordState state_of_record(const CorpusFile *file, size_t count) {
    const HeldLine *const first = file->window.held, *const last = first + count - 1;
    if (last->is_too_long)
        return RECORD_BROKEN;
    if (file->delimiter)
        return is_comment_row(first->start, first->end, file->delimiter)
                   ? RECORD_WHOLE
                   : state_of_row(file, count);
    if (file->is_prolog) {
        const char *const end = trim_spaces(first->start, last->end);
        return end == first->start || end[-1] == '.' ? RECORD_WHOLE : RECORD_OPEN;
    }
    if (!begins_clause(first) || (count > 1 && begins_clause(last)))
        return RECORD_BROKEN;
    return breaks_off(last) ? RECORD_OPEN : RECORD_WHOLE;
}

/* The number of lines that make up the next record: one, if it is not closed in time. */
static LineStatus measure_record(CorpusFile *file, size_t *count) {
    RecordState state;
    for (*count = 1; (state = state_of_record(file, *count)) == RECORD_OPEN; ++*count) {
        if (*count < file->window.count)
            continue;
        const LineStatus status = window_has_room(&file->window) ? hold_line(file) : LINE_END;
        if (status == LINE_END)
            break;
        if (status != LINE_READ)
            return status;
    }
    *count = state == RECORD_WHOLE ? *count : 1;
    return LINE_READ;
}

/* A line with only a letter stands under the number above it. */
static void note_number(CorpusFile *file, const HeldLine *line) {
    const Label label = scan_label(&file->words, skip_spaces(line->start, line->end), line->end);
    if (!label.number.text && label.sublabel_count > 0)
        return;
    const Name number = example_number(&label);
    const size_t length = number.length < LONGEST_HEADING ? number.length : 0;
    if (length > 0)
        memcpy(file->heading, number.text, length);
    file->heading[length] = '\0';
}

static bool is_first_judged_comment(CorpusFile *file, const HeldLine *line) {
    const char *const start = skip_spaces(line->start, line->end);
    const bool is_comment =
        file->delimiter
            ? is_comment_row(line->start, line->end, file->delimiter)
            : start < line->end && is_comment_line(file->words.lexicon, start, line->end);
    if (!is_comment || file->has_doubted_comment ||
        is_catlog_line(&(Source){.start = start + 1, .end = line->end}))
        return false;
    file->has_doubted_comment = looks_judged(&file->words, start, line->end);
    return file->has_doubted_comment;
}

/* Whether the line is left out. `warning` is NULL or that about its encoding. */
static bool pass_over(CorpusFile *file, const HeldLine *line, const char **warning) {
    if (line->is_too_long || file->is_prolog)
        return false;
    if (take_header(file, line, warning))
        return true;
    if (is_first_judged_comment(file, line))
        *warning = WITH_WARNING(*warning, JUDGED_MESSAGE);
    if (file->delimiter)
        return declared_delimiter(line->start, line->end);
    if (says_nothing(file, line))
        return true;
    file->rows_seen += file->rows_seen < ROWS_BEFORE_HEADER;
    if (line->number >= file->header_line) {
        note_number(file, line);
        return false;
    }
    *warning = WITH_WARNING(*warning, TITLE_MESSAGE);
    return true;
}

LineStatus corpus_file_next(CorpusFile *file, CorpusRecord *record) {
    Window *const window = &file->window;
    LineStatus status = window->count > 0 ? LINE_READ : hold_line(file);
    if (status == LINE_READ && !file->has_looked_ahead)
        look_ahead(file);
    size_t count = 1;
    if (status != LINE_READ || (status = measure_record(file, &count)) != LINE_READ)
        return status;
    *record = (CorpusRecord){.warning = NULL};
    for (size_t i = 0; i < count && !record->warning; i++)
        record->warning = window->held[i].warning;
    const HeldLine first = window->held[0];
    const bool is_left_out = pass_over(file, &first, &record->warning);
    record->heading = file->is_prolog ? PROLOG_HEADING : *file->heading ? file->heading : NULL;
    record->text = window_take(window, count);
    if (is_left_out)
        record->text.start = record->text.end;
    return first.is_too_long ? LINE_TOO_LONG : LINE_READ;
}

bool corpus_file_ready(const CorpusFile *file) {
    return file->window.count > 0 || lines_ready(file->window.lines);
}

uint32_t corpus_file_open_comment(const CorpusFile *file) {
    return file->open_comment;
}
