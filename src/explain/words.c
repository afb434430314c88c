/* Failures that come down to one word: it fits no entry here, is one too many, or is missing. */
#include "explain/inquiry.h"

#include "text/source.h"

enum { MOST_FORMS_NAMED = 3, MOST_SPARE_WORDS = 3, MOST_ENTRIES_SEEN = 5000, MOST_FILLERS = 200 };

static bool has_discontinuous_entry(const Problem *problem) {
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].span_count > 1)
            return true;
    return false;
}

/* The first word that no entry has, else the first that no run of entries gets past; or NO_INDEX.
 */
static uint32_t stranded_word(Arena *arena, const Problem *problem) {
    bool *const covered = NEW_ARRAY(arena, bool, problem->word_count);
    bool *const reached = NEW_ARRAY(arena, bool, problem->word_count + 1);
    uint32_t furthest = 0;
    reached[0] = true;
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const assignment = &problem->assignments[i];
        const Span *const spans = assignment->spans;
        for (uint32_t j = 0; j < assignment->span_count; j++)
            for (uint32_t word = spans[j].from; word < spans[j].to; word++)
                covered[word] = true;
        reached[spans->to] |= reached[spans->from];
        if (reached[spans->to] && spans->to > furthest)
            furthest = spans->to;
    }
    for (uint32_t word = 0; word < problem->word_count; word++)
        if (!covered[word])
            return word;
    return furthest == problem->word_count || has_discontinuous_entry(problem) ? NO_INDEX
                                                                               : furthest;
}

static void say_forms(Text *text, const Lexicon *lexicon, const char *word) {
    const Source source = source_of_string(text->arena, "word", word);
    const Entries entries =
        lexicon_look_up(lexicon, text->arena, &source, &(Diagnostics){.arena = text->arena});
    const char *previous = "";
    for (size_t i = 0, named = 0; i < entries.count && named <= MOST_FORMS_NAMED; i++) {
        const char *const form = entry_form(text->arena, entries.items[i]);
        if (strcmp(form, previous) == 0)
            continue;
        text_put(text, named++ == 0 ? ": " : ", ");
        text_put(text, named > MOST_FORMS_NAMED ? "..." : form);
        previous = form;
    }
}

bool explain_stranded_word(Inquiry *inquiry) {
    const uint32_t word = stranded_word(inquiry->store->arena, inquiry->problem);
    if (word == NO_INDEX)
        return false;
    Text text = inquiry_text(inquiry);
    say_words(inquiry, &text, &(Span){word, word + 1}, 1);
    text_put(&text, " is in the lexicon only as part of a longer form, which does not fit here");
    say_forms(&text, inquiry->lexicon, inquiry->problem->words[word]);
    add_reason(inquiry, "word", &text);
    return true;
}

static bool parses_without(Inquiry *inquiry, Arena *scratch, uint32_t word) {
    const Problem *const problem = inquiry->problem;
    arena_reset(scratch);
    Item *const items = COPY_ARRAY(scratch, Item, problem->items, problem->length);
    memmove(items + word, items + word + 1, (problem->length - word - 1) * sizeof *items);
    const Problem shorter = problem_on_items(scratch, problem, items, problem->length - 1);
    return probe(inquiry, &shorter, PROBE_AS_ASKED);
}

/* With its number, if it is in the sentence more than once. */
static void say_word(const Inquiry *inquiry, Text *text, uint32_t word) {
    const Problem *const problem = inquiry->problem;
    uint32_t count = 0;
    for (uint32_t i = 0; i < problem->word_count; i++)
        count += strcmp(problem->words[i], problem->words[word]) == 0;
    say_words(inquiry, text, &(Span){word, word + 1}, 1);
    if (count > 1)
        text_format(text, " (word %u)", word + 1);
}

static void report_spare_words(Inquiry *inquiry, const uint32_t *words, uint32_t count) {
    Text text = inquiry_text(inquiry);
    text_put(&text, "it would parse");
    for (uint32_t i = 0; i < count; i++) {
        text_put(&text, i == 0 ? " without " : ", or without ");
        say_word(inquiry, &text, words[i]);
    }
    add_reason(inquiry, "extra", &text);
}

static uint32_t find_spare_words(Inquiry *inquiry, Arena *scratch, uint32_t *found) {
    const Problem *const problem = inquiry->problem;
    uint32_t count = 0;
    for (uint32_t word = 0; word < problem->word_count && count < MOST_SPARE_WORDS; word++) {
        const bool is_doubled =
            word > 0 && strcmp(problem->words[word - 1], problem->words[word]) == 0;
        if (!is_doubled && inquiry_may_probe(inquiry) && parses_without(inquiry, scratch, word))
            found[count++] = word;
    }
    return count;
}

/* For each type that would put the counts right, the first single word that has it. The simplest
 * come first. */
static Entries fillers_for(const Inquiry *inquiry) {
    const Lexicon *const lexicon = inquiry->lexicon;
    Arena *const arena = inquiry->store->arena;
    const Count balance = problem_balance(arena, inquiry->problem);
    Entries fillers = {0};
    for (size_t i = 0;
         i < lexicon->entries.count && i < MOST_ENTRIES_SEEN && fillers.count < MOST_FILLERS; i++) {
        const Entry *const entry = lexicon->entries.items[i];
        Count count = balance;
        count_add(&count, &entry->type->count);
        bool is_new = entry->word_count == 1 && !entry->has_lambda_form && entry->type->sort == 0 &&
                      count_admits_zero(&count);
        for (size_t j = 0; is_new && j < fillers.count; j++)
            is_new = fillers.items[j]->type != entry->type;
        if (!is_new)
            continue;
        size_t place = fillers.count;
        PUSH(arena, fillers, entry);
        for (; place > 0 && fillers.items[place - 1]->type->size > entry->type->size; place--)
            fillers.items[place] = fillers.items[place - 1];
        fillers.items[place] = entry;
    }
    return fillers;
}

static void report_missing_word(Inquiry *inquiry, const Entry *entry, uint32_t place) {
    const bool is_last = place == inquiry->problem->word_count;
    Text text = inquiry_text(inquiry);
    text_format(&text, "it would parse with one more word, such as \"%s\", %s ",
                entry_form(text.arena, entry), is_last ? "after" : "before");
    say_word(inquiry, &text, is_last ? place - 1 : place);
    add_reason(inquiry, "missing", &text);
}

static bool explain_missing_word(Inquiry *inquiry, Arena *scratch) {
    const Entries fillers = fillers_for(inquiry);
    for (size_t i = 0; i < fillers.count; i++) {
        const Entry *const entry = fillers.items[i];
        const Term *const meaning = entry_meaning(inquiry->store, entry);
        for (uint32_t place = 0; place <= inquiry->problem->length && inquiry_may_probe(inquiry);
             place++) {
            arena_reset(scratch);
            const Problem longer =
                problem_with_word(scratch, inquiry->problem, place, entry->type, meaning);
            if (probe(inquiry, &longer, PROBE_AS_ASKED)) {
                report_missing_word(inquiry, entry, place);
                return true;
            }
        }
    }
    return false;
}

/* A word too many at either end goes unsaid, as the largest piece shows it. */
bool explain_by_one_word(Inquiry *inquiry) {
    const Problem *const problem = inquiry->problem;
    if (problem->is_bare_sequent || problem->length != problem->word_count ||
        problem->length > LONGEST_REARRANGED)
        return false;
    Arena *const scratch = arena_child(inquiry->store->arena);
    uint32_t spare[MOST_SPARE_WORDS];
    const uint32_t count = problem->length > 1 ? find_spare_words(inquiry, scratch, spare) : 0;
    if (count == 0)
        return explain_missing_word(inquiry, scratch);
    if (problem->length > 2 && (spare[0] == 0 || spare[count - 1] == problem->length - 1))
        return false;
    report_spare_words(inquiry, spare, count);
    return true;
}
