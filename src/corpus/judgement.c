#include "corpus/judgement.h"

#include "lexicon/piece.h"
#include "text/glyph.h"
#include "text/header.h"

enum { MOST_MARKS = 8, LONGEST_JUDGEMENT = 32 };

static bool is_among(uint32_t code, const uint_least32_t *codes) {
    while (*codes && *codes != code)
        codes++;
    return *codes != 0;
}

static Judgement unjudged(const char *at) {
    return (Judgement){UNJUDGED, GRADE_GOOD, at, at};
}

static Judgement bare_mark(const char *at, const char *end) {
    static const uint_least32_t *const marks[] = {
        [GRADE_GOOD] = U"✓✔√✅", [GRADE_DOUBTFUL] = U"?？⁇#＃%％", [GRADE_BAD] = U"*∗⁎＊﹡✗✘❌"};
    if (at == end || is_ascii_name_byte(*at))
        return unjudged(at);
    const Character mark = utf8_decode(at, end);
    for (Grade grade = GRADE_GOOD; grade <= GRADE_BAD; grade++)
        if (is_among(mark.code, marks[grade]))
            return (Judgement){JUDGED_BY_MARKS, grade, at, at + mark.length};
    return unjudged(at);
}

/* Marks in parentheses hold for some speakers only. */
static Judgement one_mark(const char *at, const char *end) {
    if (at == end || *at != '(')
        return bare_mark(at, end);
    const char *past = at + 1;
    for (int count = 0; count < MOST_MARKS; count++)
        past = bare_mark(past, end).end;
    return past > at + 1 && past < end && *past == ')'
               ? (Judgement){JUDGED_BY_MARKS, GRADE_DOUBTFUL, at, past + 1}
               : unjudged(at);
}

/* A slash may join two, as in ??/?. */
static Judgement next_mark(const Judgement *marks, const char *end) {
    const bool is_joined = marks->kind != UNJUDGED && marks->end < end && *marks->end == '/';
    return one_mark(marks->end + is_joined, end);
}

static bool begins_word(const Vocabulary *words, const Judgement *mark, const char *end) {
    const char *const word_end = end_of_word(mark->start, end);
    const char *const core_end = find_core(mark->start, word_end).core_end;
    return is_word(words, mark->start, mark->end) || is_word(words, mark->start, word_end) ||
           is_word(words, mark->start, core_end);
}

/* A word ends the run, once that has the least grade. */
static Judgement run_of_marks(const Vocabulary *words, Grade least, const char *at,
                              const char *end) {
    Judgement marks = unjudged(at);
    for (int count = 0; count < MOST_MARKS; count++) {
        const Judgement mark = next_mark(&marks, end);
        if (mark.kind == UNJUDGED ||
            (words && marks.grade >= least && begins_word(words, &mark, end)))
            break;
        marks = (Judgement){mark.kind, mark.grade > marks.grade ? mark.grade : marks.grade, at,
                            mark.end};
    }
    return marks;
}

Judgement leading_marks(const Vocabulary *words, const char *at, const char *end) {
    if (at == end || is_ascii_name_byte(*at))
        return unjudged(at);
    const Judgement all = run_of_marks(NULL, GRADE_GOOD, at, end);
    if (all.kind == UNJUDGED)
        return all;
    return run_of_marks(words, all.grade == GRADE_BAD ? GRADE_BAD : GRADE_GOOD, at, end);
}

Judgement whole_judgement(const char *start, const char *end) {
    static const struct {
        JudgementKind kind;
        Grade grade;
        const char *names;
    } spellings[] = {
        {JUDGED_BY_WORD, GRADE_GOOD, "ok|okay|good|grammatical|acceptable|well-formed|derivable"},
        {JUDGED_BY_WORD, GRADE_DOUBTFUL, "marginal|questionable|doubtful|degraded|odd"},
        {JUDGED_BY_WORD, GRADE_BAD, "bad|ungrammatical|unacceptable|ill-formed|underivable"},
        {JUDGED_BY_ANSWER, GRADE_GOOD, "yes|y|true|1|1.0"},
        {JUDGED_BY_ANSWER, GRADE_BAD, "no|n|false|0|0.0"}};
    const Judgement marks = run_of_marks(NULL, GRADE_GOOD, start, end);
    if (marks.end == end)
        return marks;
    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        if (is_one_of(start, end, spellings[i].names))
            return (Judgement){spellings[i].kind, spellings[i].grade, start, end};
    return unjudged(start);
}

static bool is_delimiter(char byte) {
    return byte == '\t' || byte == ',' || byte == ';';
}

static Judgement judgement_of_cell(const char *start, const char *end) {
    start = skip_spaces(start, end);
    end = trim_spaces(start, end);
    const bool is_quoted = end - start > 2 && *start == '"' && end[-1] == '"';
    return whole_judgement(start + is_quoted, end - is_quoted);
}

/* A tab may also stand for a space, and a comma with a space after it is punctuation. */
static bool sets_word_apart(const Vocabulary *words, const char *delimiter, const Judgement *cell) {
    if (cell->kind != JUDGED_BY_WORD || !is_delimiter(*delimiter))
        return false;
    return *delimiter == '\t' ? !is_word(words, cell->start, cell->end) : !is_space(delimiter[1]);
}

Judgement take_first_cell(const Vocabulary *words, const char **start, const char *end) {
    const char *at = *start;
    while (at < end && at - *start < LONGEST_JUDGEMENT && !is_delimiter(*at))
        at++;
    if (end - at < 2 || !is_delimiter(*at))
        return unjudged(*start);
    const Judgement cell = judgement_of_cell(*start, at);
    if (!sets_word_apart(words, at, &cell))
        return unjudged(*start);
    *start = at + 1;
    return cell;
}

/* After a mere space only a star counts, since French has one before its question mark. */
static bool sets_marks_apart(const Vocabulary *words, const char *delimiter,
                             const Judgement *cell) {
    return cell->kind == JUDGED_BY_MARKS && !is_word(words, cell->start, cell->end) &&
           (*delimiter != ' ' || cell->grade == GRADE_BAD);
}

Judgement take_last_cell(const Vocabulary *words, const char *start, const char **end) {
    const char *last = *end;
    while (last > start && (is_delimiter(last[-1]) || last[-1] == ' '))
        last--;
    const char *at = last;
    while (at > start && last - at < LONGEST_JUDGEMENT && !is_delimiter(at[-1]) && at[-1] != ' ')
        at--;
    const char *const text_end = trim_spaces(start, at);
    if (text_end == start || (!is_delimiter(at[-1]) && at[-1] != ' '))
        return unjudged(*end);
    const char *const tab = memchr(text_end, '\t', (size_t)(at - text_end));
    const char *const delimiter = tab ? tab : is_delimiter(text_end[-1]) ? text_end - 1 : text_end;
    if (!is_delimiter(*delimiter) && is_ascii_name_byte(*at))
        return unjudged(*end);
    const Judgement cell = judgement_of_cell(at, last);
    if (!sets_marks_apart(words, delimiter, &cell) && !sets_word_apart(words, delimiter, &cell))
        return unjudged(*end);
    *end = delimiter;
    return cell;
}

/* As "sings." does, and "s)." does not. */
static bool ends_like_sentence(const char *start, const char *end) {
    const char *const last = utf8_previous(start, end);
    return last > start && is_among(utf8_decode(last, end).code, U".!?。！？") &&
           !is_punctuation(utf8_decode(utf8_previous(start, last), end).code);
}

/* With a space after the mark it takes more to look like a sentence, as comments are written so. */
bool looks_judged(const Vocabulary *words, const char *mark, const char *end) {
    const char *const text = run_of_marks(NULL, GRADE_GOOD, mark, end).end;
    end = trim_spaces(text, end);
    size_t count = 0, known = 0;
    for (const char *at = text; (at = skip_spaces(at, end)) < end;) {
        const Piece piece = find_core(at, end_of_word(at, end));
        count += piece.core_start < piece.core_end;
        known += is_word(words, piece.core_start, piece.core_end);
        at = piece.end;
    }
    if (count == 0)
        return false;
    if (*text == ' ')
        return count >= 2 && known == count;
    if (count == 1)
        return known == 1 || has_unspaced_script(text, end);
    return 2 * known >= count || ends_like_sentence(text, end);
}
