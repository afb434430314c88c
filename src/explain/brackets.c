/* Brackets that are missing, misplaced or not wanted. */
#include "explain/inquiry.h"

#include "logic/brackets.h"

enum { MOST_PAIRS = 6, MOST_BRACKETED_WORDS = 20 };

static bool has_brackets(const Problem *problem) {
    for (uint32_t i = 0; i < problem->length; i++)
        if (problem->items[i].kind == ITEM_OPEN_BRACKET)
            return true;
    return false;
}

bool sentence_lacks_brackets(const Problem *problem) {
    return !problem->is_bare_sequent && !problem->infers_brackets &&
           has_bracket_modalities(problem) && !has_brackets(problem);
}

/* A search for the places of a sentence's brackets. */
typedef struct {
    Inquiry *inquiry;
    Arena *scratch;
    Span *pairs; /* in the order in which they open */
    uint32_t wanted;
    Problem tried; /* the last, in the scratch arena */
} Bracketing;

static bool parses_as_bracketed(Bracketing *bracketing) {
    const Problem *const problem = bracketing->inquiry->problem;
    Item items[MOST_BRACKETED_WORDS + 2 * MOST_PAIRS];
    uint32_t length = 0;
    for (uint32_t word = 0; word < problem->word_count; word++) {
        for (uint32_t i = 0; i < bracketing->wanted; i++)
            if (bracketing->pairs[i].from == word)
                items[length++] = (Item){.kind = ITEM_OPEN_BRACKET};
        items[length++] = (Item){.kind = ITEM_WORD, .label = word, .origin = NO_INDEX};
        for (uint32_t i = 0; i < bracketing->wanted; i++)
            if (bracketing->pairs[i].to == word + 1)
                items[length++] = (Item){.kind = ITEM_CLOSE_BRACKET};
    }
    arena_reset(bracketing->scratch);
    bracketing->tried = problem_on_items(bracketing->scratch, problem, items, length);
    return probe(bracketing->inquiry, &bracketing->tried, PROBE_AS_ASKED);
}

/* A pair that opens at this word must close with those that are open there, or sooner. */
static uint32_t latest_end(const Bracketing *bracketing, uint32_t placed, uint32_t word) {
    while (placed-- > 0)
        if (bracketing->pairs[placed].to > word)
            return bracketing->pairs[placed].to;
    return bracketing->inquiry->problem->word_count;
}

static bool place_pairs(Bracketing *bracketing, uint32_t placed) {
    if (placed == bracketing->wanted)
        return parses_as_bracketed(bracketing);
    Inquiry *const inquiry = bracketing->inquiry;
    for (uint32_t from = placed > 0 ? bracketing->pairs[placed - 1].from : 0;
         from < inquiry->problem->word_count; from++)
        for (uint32_t to = latest_end(bracketing, placed, from);
             to > from && inquiry_may_probe(inquiry); to--) {
            bracketing->pairs[placed] = (Span){from, to};
            if (place_pairs(bracketing, placed + 1))
                return true;
        }
    return false;
}

/* Tries the numbers of pairs that the counts allow, from the fewest. */
static bool find_bracketing(Bracketing *bracketing, const Problem *erased) {
    const Problem *const problem = bracketing->inquiry->problem;
    if (problem->is_bare_sequent || erased->length != erased->word_count ||
        erased->length > MOST_BRACKETED_WORDS)
        return false;
    const Problem bare =
        problem_on_items(bracketing->scratch, problem, erased->items, erased->length);
    Count balance = problem_balance(bracketing->scratch, &bare);
    for (bracketing->wanted = 0; bracketing->wanted <= MOST_PAIRS; bracketing->wanted++) {
        if (count_admits_zero(&balance) && place_pairs(bracketing, 0))
            return true;
        count_shift(&balance, BRACKET_LANE, 1);
    }
    return false;
}

static void say(Inquiry *inquiry, const char *sentence) {
    PUSH(inquiry->store->arena, *inquiry->reasons, (Reason){"brackets", sentence});
}

static void suggest_bracketing(Inquiry *inquiry, const Problem *erased) {
    Arena *const arena = inquiry->store->arena;
    Bracketing bracketing = {inquiry, arena_child(arena),
                             .pairs = RAW_ARRAY(arena, Span, MOST_PAIRS)};
    if (!find_bracketing(&bracketing, erased))
        return;
    Text text = inquiry_text(inquiry);
    text_put(&text, "it would parse as ");
    say_all_items(inquiry, &text, bracketing.tried.items, bracketing.tried.length);
    add_reason(inquiry, "brackets", &text);
}

static const char *fault_of_brackets(const Inquiry *inquiry) {
    if (has_bracket_modalities(inquiry->problem))
        return "it has a proof under --ignore-brackets, so brackets are missing or misplaced, or "
               "close off an island";
    return inquiry->is_associative
               ? "it has a proof without the brackets: no type here has a bracket modality"
               : "it has a proof with another grouping: leave the brackets out to see which";
}

bool explain_brackets(Inquiry *inquiry) {
    const Problem *const problem = inquiry->problem;
    const bool are_lacking = sentence_lacks_brackets(problem);
    const bool have_modalities = has_bracket_modalities(problem);
    if (are_lacking)
        say(inquiry, "the lexicon has bracket modalities, but the sentence has no brackets: mark "
                     "its domains with [ ], or use --infer-brackets");
    else if (!has_brackets(problem))
        return false;
    Problem *const erased = COPY_ARRAY(inquiry->store->arena, Problem, problem, 1);
    problem_erase_brackets(inquiry->store, erased);
    if (probe(inquiry, erased, PROBE_AS_ASKED)) {
        if (!are_lacking)
            say(inquiry, fault_of_brackets(inquiry));
        if (have_modalities)
            suggest_bracketing(inquiry, erased);
        return true;
    }
    if (are_lacking || !have_modalities) {
        say(inquiry, "the reasons that follow leave brackets aside");
        inquiry->problem = erased;
    }
    return false;
}
