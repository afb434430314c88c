#include "corpus/label.h"

#include "corpus/judgement.h"
#include "text/glyph.h"

enum { LONGEST_NUMERAL = 4 };

static uint32_t glyph_at(const char *at, const char *end) {
    return at < end ? plain_character(at, end).code : 0;
}

static bool is_small_letter(const char *at, const char *end) {
    return at < end && *at >= 'a' && *at <= 'z';
}

/* Past 12 or 3.12. */
static const char *past_number(const char *start, const char *end) {
    const char *at = start;
    while (at < end &&
           (is_digit(*at) || (at > start && *at == '.' && at + 1 < end && is_digit(at[1]))))
        at++;
    return at;
}

static const char *past_primes(const char *at, const char *end) {
    while (glyph_at(at, end) == '\'')
        at = next_character(at, end);
    return at;
}

/* Past b, b', B or iv. A later capital is more likely an initial. */
static const char *past_letter(const char *start, const char *end) {
    const char *at = start;
    while (at < end && at - start < LONGEST_NUMERAL && (*at == 'i' || *at == 'v' || *at == 'x'))
        at++;
    at += at == start && (is_small_letter(at, end) || (at < end && *at >= 'A' && *at <= 'H'));
    return at > start ? past_primes(at, end) : at;
}

static bool has_marks(const Vocabulary *words, const char *at, const char *end) {
    return leading_marks(words, skip_spaces(at, end), end).kind != UNJUDGED;
}

static void scan_parentheses(Label *label, const char *start, const char *end) {
    size_t depth = 0;
    for (const char *at = start; at < end; at = next_character(at, end)) {
        depth += glyph_at(at, end) == '(';
        depth -= glyph_at(at, end) == ')';
        if (depth == 0) {
            label->number = name_between(next_character(start, end), at);
            label->past = next_character(at, end);
            return;
        }
    }
    label->is_unclosed = *start == '(';
}

static bool ends_number(const char *at, const char *end) {
    const uint32_t glyph = glyph_at(at, end);
    if (glyph == ',' || glyph == ';')
        return at + 1 < end && !is_digit(at[1]) && at[1] != ' ';
    if (glyph == ':')
        return at + 1 < end && is_space(at[1]);
    return glyph == '.' || glyph == ')' || glyph == U'、' || glyph == '\t';
}

/* A bare number or letter may be a word that the lexicon lacks, unless a judgement follows. */
static bool precedes_marks(const Vocabulary *words, const char *at, const char *end) {
    const Judgement marks = leading_marks(words, skip_spaces(at, end), end);
    return at < end && *at == ' ' && marks.kind != UNJUDGED && marks.end < end &&
           !is_space(*marks.end);
}

static void scan_number(const Vocabulary *words, Label *label, const char *start, const char *end) {
    const bool is_bracketed = *start == '[';
    const char *const digits = start + is_bracketed, *const number_end = past_number(digits, end);
    const char *const stop = past_primes(number_end + is_small_letter(number_end, end), end);
    if (number_end == digits ||
        !(is_bracketed ? glyph_at(stop, end) == ']'
                       : ends_number(stop, end) || precedes_marks(words, stop, end)))
        return;
    const char *const past = next_character(stop, end);
    const char *const word_end = end_of_word(start, end);
    if ((word_end > stop || *stop == ' ') &&
        (is_word(words, start, word_end) || is_word(words, start, past)))
        return;
    if (is_word(words, digits, stop) && (is_bracketed || !has_marks(words, past, end))) {
        const char *const rest = skip_spaces(past, end);
        label->is_word = (*stop == '.' || *stop == ')') && rest < end && *rest != ':';
        return;
    }
    label->number = name_between(digits, stop);
    label->past = past;
}

/* After (), the sentence begins at once. Only after a number does (a) or a tab make a label, and A.
 * where the grammar has the word. */
static bool scan_sublabel(const Vocabulary *words, Label *label, const char *end) {
    const char *const start = skip_spaces(label->past, end);
    const bool has_number = example_number(label).length > 0;
    const char *const letter = start + (has_number && start < end && *start == '(');
    const char *const stop = past_letter(letter, end);
    if (stop == letter || stop == end || (label->number.text && label->number.length == 0))
        return false;
    const char *const past = stop + 1, *const rest = skip_spaces(past, end);
    const bool is_closed = *stop == ')' || (*stop == '.' && letter == start);
    const bool is_set_apart =
        is_closed ? rest > past || has_marks(words, past, end) : has_number && *stop == '\t';
    const bool may_be_initial = *start >= 'A' + has_number && *start <= 'Z';
    if (rest == end || *rest == ':' || !is_set_apart ||
        is_word(words, start, is_closed ? past : stop) ||
        (may_be_initial && is_word(words, start, stop)))
        return false;
    label->sublabels[label->sublabel_count++] = name_between(letter, stop);
    label->past = past;
    return true;
}

Label scan_label(const Vocabulary *words, const char *at, const char *end) {
    Label label = {.past = at};
    if (at == end || has_marks(words, at, end))
        return label;
    if (glyph_at(at, end) == '(')
        scan_parentheses(&label, at, end);
    else
        scan_number(words, &label, at, end);
    while (label.sublabel_count < MOST_SUBLABELS && scan_sublabel(words, &label, end))
        continue;
    label.past = skip_spaces(label.past, end);
    return label;
}

Name example_number(const Label *label) {
    const char *const start = label->number.text;
    return start ? name_between(start, past_number(start, start + label->number.length))
                 : (Name){0};
}

const char *label_text(Arena *arena, const Label *label, const char *above) {
    Text text = {.arena = arena};
    if (label->number.text)
        text_append(&text, label->number.text, label->number.length);
    else
        text_put(&text, above ? above : "");
    for (size_t i = 0; i < label->sublabel_count; i++) {
        text_put(&text, text.length > 0 && !is_digit(text.bytes[text.length - 1]) ? "." : "");
        text_append(&text, label->sublabels[i].text, label->sublabels[i].length);
    }
    return text_string(&text);
}
