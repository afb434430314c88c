/* Laying entries over a sentence. */
#include "lexicon/sentence.h"
#include "lexicon/word.h"
#include "read/limits.h"

/* A way to lay an entry over the words from one position on. */
typedef struct {
    TableLink link;
    const Entry *entry;
    const Span *spans;
    uint32_t span_count;
    bool is_as_typed;
} Match;

typedef struct {
    Sentence *sentence;
    Arena *arena;
    VECTOR(Match) matches;
    Span *spans; /* of the entry being matched */
    uint32_t placements;
} Matcher;

static bool is_spelt_as(const Word *wanted, Name typed) {
    return wanted->length == typed.length &&
           memcmp(wanted->spelling, typed.text, typed.length) == 0;
}

static void count_placement(Matcher *matcher, const Entry *entry) {
    if (++matcher->placements <= MOST_PLACEMENTS)
        return;
    Scanner *const scanner = &matcher->sentence->reader.scanner;
    const char *const form = entry_form(matcher->arena, entry);
    scanner->source = *matcher->sentence->source;
    scanner_fail(scanner, matcher->sentence->positions.items[matcher->spans[0].from].at,
                 "there are more places to try for discontinuous entries, such as '%s', than the "
                 "limit of %d",
                 quotation(matcher->arena, form, form + strlen(form)), MOST_PLACEMENTS);
}

static size_t end_of_occurrences(const Sentence *sentence, uint32_t position) {
    return position + 1 < sentence->positions.count
               ? sentence->positions.items[position + 1].first_occurrence
               : sentence->occurrences.count;
}

/* Of a word at a position, or NULL. */
static const Occurrence *find_occurrence(const Sentence *sentence, uint32_t position,
                                         const Word *wanted) {
    if (position == sentence->positions.count)
        return NULL;
    for (size_t i = sentence->positions.items[position].first_occurrence;
         i < end_of_occurrences(sentence, position); i++) {
        const Occurrence *const found = &sentence->occurrences.items[i];
        if (found->word->link.hash == wanted->link.hash &&
            is_spelling_of(wanted, found->typed.text, found->typed.length))
            return found;
    }
    return NULL;
}

static bool overlaps_earlier(const Span *spans, uint32_t last) {
    for (uint32_t i = 0; i < last; i++)
        if (spans[i].from < spans[last].to && spans[last].from < spans[i].to)
            return true;
    return false;
}

/* Matches the part of the form from word `next` on, as span number `span`, at a position. */
static void match_from(Matcher *matcher, const Entry *entry, uint32_t next, uint32_t span,
                       uint32_t position, bool is_as_typed) {
    const Position *const positions = matcher->sentence->positions.items;
    const uint32_t from = position;
    budget_enter(matcher->arena->budget);
    do {
        const Occurrence *const found =
            find_occurrence(matcher->sentence, position, &entry->words[next]);
        if (!found || positions[position].item - positions[from].item != position - from)
            return;
        is_as_typed &= is_spelt_as(&entry->words[next++], found->typed);
        position = found->to;
    } while (next < entry->word_count && !entry->words[next].after_gap);
    matcher->spans[span++] = (Span){from, position};
    if (entry->has_lambda_form && overlaps_earlier(matcher->spans, span - 1))
        return;
    if (next == entry->word_count) {
        const Span *const spans = COPY_ARRAY(matcher->arena, Span, matcher->spans, span);
        PUSH(matcher->arena, matcher->matches, (Match){{0}, entry, spans, span, is_as_typed});
        return;
    }
    /* A λ-term may put its strings in any order. */
    for (position = entry->has_lambda_form ? 0 : position;
         position < matcher->sentence->positions.count; position++) {
        count_placement(matcher, entry);
        if (positions[position].domain == positions[from].domain)
            match_from(matcher, entry, next, span, position, is_as_typed);
    }
}

static uint64_t hash_spans(const Match *match) {
    return hash_bytes(match->spans, match->span_count * sizeof(Span));
}

/* The matches that are spelt as typed, by their spans; or none, if there are no others. */
static Table index_rivals(const Matcher *matcher) {
    bool all_as_typed = true;
    for (size_t i = 0; i < matcher->matches.count; i++)
        all_as_typed &= matcher->matches.items[i].is_as_typed;
    Table rivals = {0};
    for (size_t i = 0; !all_as_typed && i < matcher->matches.count; i++) {
        Match *const match = &matcher->matches.items[i];
        if (match->is_as_typed)
            table_add(&rivals, matcher->arena, &match->link, hash_spans(match));
    }
    return rivals;
}

/* An entry that differs in case gives way to one spelt as typed over the same words. */
static bool gives_way(const Table *rivals, const Match *match) {
    if (match->is_as_typed)
        return false;
    for (TableLink *link = table_first(rivals, hash_spans(match)); link; link = table_next(link)) {
        const Match *const rival = (const Match *)link;
        if (rival->span_count == match->span_count &&
            memcmp(rival->spans, match->spans, match->span_count * sizeof(Span)) == 0)
            return true;
    }
    return false;
}

static void assign(Sentence *sentence, const Entry *entry, const Term *meaning, const Span *spans,
                   uint32_t span_count) {
    const LambdaForm *const form = entry_lambda_form(entry);
    PUSH(sentence->reader.scanner.arena, sentence->assignments,
         (Assignment){entry->type, meaning, spans, span_count, entry, entry_weight(entry),
                      form ? form->term : NULL});
}

/* In the order of the lexicon. A discontinuous entry may match many times, and is read once. */
static void assign_matches(const Matcher *matcher) {
    Sentence *const sentence = matcher->sentence;
    const Table rivals = index_rivals(matcher);
    const Entry *entry = NULL;
    const Term *meaning = NULL;
    for (size_t i = matcher->matches.count; i-- > 0;) {
        const Match *const match = &matcher->matches.items[i];
        if (gives_way(&rivals, match))
            continue;
        if (!meaning || match->entry != entry)
            meaning = entry_meaning(sentence->reader.store, match->entry);
        entry = match->entry;
        assign(sentence, entry, meaning, match->spans, match->span_count);
    }
}

void match_entries(Sentence *sentence) {
    Span spans[LARGEST_SORT + 1];
    Matcher matcher = {
        .sentence = sentence, .arena = sentence->reader.scanner.arena, .spans = spans};
    static const Span nowhere = {0, 0};
    for (size_t i = 0; i < sentence->lexicon->wordless.count; i++) {
        const Entry *const entry = sentence->lexicon->wordless.items[i];
        assign(sentence, entry, entry_meaning(sentence->reader.store, entry), &nowhere, 1);
    }
    for (uint32_t position = 0, i = 0; position < sentence->positions.count; position++) {
        matcher.matches.count = 0;
        for (; i < end_of_occurrences(sentence, position); i++) {
            const Occurrence *const found = &sentence->occurrences.items[i];
            for (const Word *word = found->word; word; word = earlier_word(word, found->typed))
                if (word->is_first)
                    match_from(&matcher, entry_beginning_with(word), 0, 0, position, true);
        }
        assign_matches(&matcher);
    }
}
