/* The word whose type makes an island that a proof would have to cross. */
#include "explain/inquiry.h"

#include "logic/brackets.h"

/* The entries that have the same words as the one at `first` lose their modalities of these kinds.
 * False if none has any, or an earlier entry has those words. */
static bool open_island(Store *store, Problem *problem, uint32_t first, KindSet kinds) {
    Assignment *const entries =
        COPY_ARRAY(store->arena, Assignment, problem->assignments, problem->assignment_count);
    const Span words = assignment_extent(&entries[first]);
    bool has_changed = false;
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Span own = assignment_extent(&entries[i]);
        if (own.from != words.from || own.to != words.to)
            continue;
        if (i < first)
            return false;
        entries[i].type = type_without_brackets(store, entries[i].type, kinds);
        has_changed |= entries[i].type != problem->assignments[i].type;
    }
    problem->assignments = entries;
    return has_changed;
}

/* An Assignment without whose modalities of these kinds there is a proof, or NO_INDEX. */
static uint32_t find_island_maker(Inquiry *inquiry, KindSet kinds) {
    const Problem *const problem = inquiry->problem;
    for (uint32_t i = 0;
         i < problem->assignment_count && i < LONGEST_REARRANGED && inquiry_may_probe(inquiry);
         i++) {
        Problem opened = *problem;
        opened.infers_brackets = true;
        problem_erase_typed_brackets(inquiry->store, &opened);
        if (open_island(inquiry->store, &opened, i, kinds) &&
            probe(inquiry, &opened, PROBE_AS_ASKED))
            return i;
    }
    return NO_INDEX;
}

/* A modifier of verb phrases needs its ⟨⟩ to fit the verb's, so []⁻¹ is tried alone first. */
void explain_island(Inquiry *inquiry) {
    uint32_t maker = find_island_maker(inquiry, KIND(TYPE_ANTIBRACKET));
    if (maker == NO_INDEX)
        maker = find_island_maker(inquiry, BRACKET_MODALITIES);
    Text text = inquiry_text(inquiry);
    text_put(&text, "a gap or a constituent would have to cross ");
    if (maker == NO_INDEX) {
        text_put(&text, "an island: there is a proof only if the bracket modalities are erased");
    } else {
        text_put(&text, "the island that ");
        say_source(inquiry, &text, maker);
        text_put(&text, " makes");
    }
    add_reason(inquiry, "island", &text);
}
