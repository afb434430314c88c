/* Splitting a sentence into words, brackets and punctuation. */
#include "lexicon/segment.h"
#include "lexicon/word.h"

static const Word *look_up(const Sentence *sentence, const char *start, const char *end) {
    return lexicon_word(sentence->lexicon, start, (size_t)(end - start));
}

static bool add_if_known(Sentence *sentence, const char *start, const char *end) {
    const Word *const word = look_up(sentence, start, end);
    if (word)
        sentence_add_word(sentence, word, start, end);
    return word != NULL;
}

/* Keeps the marks that the lexicon has. */
static void add_punctuation(Sentence *sentence, const char *at, const char *end) {
    while (at < end) {
        const char *const known = past_known_marks(sentence->lexicon, at, end);
        if (known)
            add_if_known(sentence, at, known);
        else
            sentence_drop_mark(sentence, at);
        at = known ? known : next_character(at, end);
    }
}

/* Widens the core to the longest word of the lexicon around it, as in (e.g., */
static const Word *widen_core(const Sentence *sentence, Piece *piece) {
    const Piece bare = *piece;
    const Word *longest = NULL;
    const char *from = bare.core_start;
    for (int before = 0; before <= MOST_MARKS_KEPT; before++) {
        const char *to = bare.core_end;
        for (int after = 0; after <= MOST_MARKS_KEPT; after++) {
            const Word *const word = look_up(sentence, from, to);
            if (word && to - from >= piece->core_end - piece->core_start) {
                longest = word;
                piece->core_start = from;
                piece->core_end = to;
            }
            if (to == bare.end)
                break;
            to = next_character(to, bare.end);
        }
        if (from == bare.start)
            break;
        from = utf8_previous(bare.start, from);
    }
    return longest;
}

/* False, with nothing added, unless it is one word of the lexicon and punctuation. */
static bool add_if_one_word(Sentence *sentence, Piece piece) {
    if (add_if_known(sentence, piece.start, piece.end))
        return true;
    const bool has_core = piece.core_start < piece.core_end;
    const Word *const word = has_core ? widen_core(sentence, &piece) : NULL;
    if (has_core && !word)
        return false;
    add_punctuation(sentence, piece.start, piece.core_start);
    if (word)
        sentence_add_word(sentence, word, piece.core_start, piece.core_end);
    add_punctuation(sentence, piece.core_end, piece.end);
    return true;
}

/* A + between words, as in john+walks or john + walks, but not in C++. */
static bool joins_words(const Source *source, const char *at) {
    return *at == '+' && at > source->start && at + 1 < source->end && at[-1] != '+' &&
           at[1] != '+' && is_space(at[-1]) == is_space(at[1]);
}

static const char *find_plus(const Source *source, const char *at, const char *end) {
    while (at < end && !joins_words(source, at))
        at++;
    return at;
}

static const char *find_bracket(const char *at, const char *end) {
    while (at < end && *at != '[' && *at != ']')
        at++;
    return at;
}

static bool is_to_be_segmented(const Sentence *sentence, const Piece *piece) {
    return sentence->lacks_spaces && has_unspaced_script(piece->core_start, piece->core_end);
}

/* A word of the lexicon may have a + in it. */
static void add_piece(Sentence *sentence, const char *start, const char *end) {
    const Source *const source = sentence->source;
    const bool has_plus = find_plus(source, start, end) < end;
    if (has_plus && add_if_one_word(sentence, find_core(start, end)))
        return;
    while (start < end) {
        const Piece piece = find_core(start, find_plus(source, start, end));
        if (is_to_be_segmented(sentence, &piece) || !add_if_one_word(sentence, piece))
            add_segmented(sentence, &piece);
        start = piece.end + (piece.end < end);
        add_punctuation(sentence, piece.end, start);
    }
}

static void split_at_brackets(Sentence *sentence, const char *at, const char *end) {
    while (at < end) {
        const char *const start = at;
        at = find_bracket(at, end);
        add_piece(sentence, start, at);
        if (at < end && *at == '[')
            sentence_open_bracket(sentence, at++);
        else if (at < end)
            sentence_close_bracket(sentence, at++);
    }
}

/* Whoever parts all the words of such a script has chosen how the sentence is cut. */
static bool lacks_spaces(const Sentence *sentence) {
    const Source *const source = sentence->source;
    if (!has_unspaced_script(source->start, source->end))
        return false;
    size_t words = 0;
    for (const char *at = source->start; at < source->end; at++) {
        const char *const start = at;
        while (at < source->end && !is_space(*at) && !strchr("[]+", *at))
            at++;
        Piece piece = find_core(start, at);
        words += piece.core_start < piece.core_end;
        if (has_unspaced_script(piece.core_start, piece.core_end) &&
            !look_up(sentence, start, at) && !widen_core(sentence, &piece))
            return true;
    }
    return words < 2;
}

void split_plain(Sentence *sentence) {
    const Source *const source = sentence->source;
    sentence->lacks_spaces = lacks_spaces(sentence);
    for (const char *at = source->start; (at = skip_spaces(at, source->end)) < source->end;) {
        const char *const start = at;
        at = end_of_word(at, source->end);
        const bool may_be_word = !sentence->lacks_spaces || find_bracket(start, at) < at;
        if (!may_be_word || !add_if_known(sentence, start, at))
            split_at_brackets(sentence, start, at);
    }
}
