/* Brackets that are missing, misplaced or not wanted. */
#include "explain/inquiry.h"

#include "logic/brackets.h"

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

static void say(Inquiry *inquiry, const char *sentence) {
    PUSH(inquiry->store->arena, *inquiry->reasons, (Reason){"brackets", sentence});
}

/* The same words, under any bracketing. */
static const Problem *with_any_brackets(const Inquiry *inquiry) {
    Problem *const open = COPY_ARRAY(inquiry->store->arena, Problem, inquiry->problem, 1);
    problem_erase_typed_brackets(inquiry->store, open);
    open->infers_brackets = true;
    return open;
}

/* The problem has passed a probe, so this search keeps within the same bounds. */
static void suggest_bracketing(Inquiry *inquiry, const Problem *open) {
    Store store, scratch;
    store_init(&store, arena_child(inquiry->probe_store.arena), inquiry->store);
    Arena *const arena = arena_child(inquiry->probe_store.arena);
    const Task task = {.store = &store,
                       .problem = open,
                       .options = probe_options(PROBE_AS_ASKED),
                       .steps = &inquiry->steps};
    Search *const search = sequent_engine.start(&task);
    Reading reading = {.term = sequent_engine.next(search, arena), .problem = open};
    if (!reading.term)
        return;
    store_init(&scratch, arena, &store);
    sequent_engine.describe(search, &scratch, true, &reading);
    if (!reading.bracketing)
        return;
    Text text = inquiry_text(inquiry);
    text_format(&text, "it would parse as \"%s\"", reading.bracketing);
    add_reason(inquiry, "brackets", &text);
}

/* A bare sequent may need brackets round no type, which are not inferred. */
static bool explain_other_brackets(Inquiry *inquiry) {
    const Problem *const problem = inquiry->problem;
    if (problem->is_bare_sequent || !has_bracket_modalities(problem) ||
        (problem->infers_brackets && !has_brackets(problem)))
        return false;
    const Problem *const open = with_any_brackets(inquiry);
    if (!probe(inquiry, open, PROBE_AS_ASKED))
        return false;
    if (problem->infers_brackets)
        say(inquiry, "it has a proof without the brackets that were typed");
    else if (has_brackets(problem))
        say(inquiry, "brackets are missing or misplaced: leave them out, and use --infer-brackets");
    if (inquiry->is_associative)
        suggest_bracketing(inquiry, open);
    else if (!problem->infers_brackets && !has_brackets(problem))
        say(inquiry, "it has a proof under --infer-brackets; with modes or postulates, domains "
                     "cannot be typed");
    return true;
}

/* For a problem that has a proof once brackets and their modalities are erased. */
static void blame_brackets(Inquiry *inquiry) {
    const Problem *const problem = inquiry->problem;
    const bool were_all_tried = problem->is_bare_sequent
                                    ? problem->infers_brackets && !has_brackets(problem)
                                    : !inquiry->has_given_up;
    if (!has_bracket_modalities(problem))
        say(inquiry,
            inquiry->is_associative
                ? "it has a proof without the brackets: no type here has a bracket modality"
                : "it has a proof with another grouping: leave the brackets out to see which");
    else if (were_all_tried)
        explain_island(inquiry);
    else
        say(inquiry,
            "it has a proof under --ignore-brackets, so brackets are missing or misplaced, or "
            "close off an island");
}

bool explain_brackets(Inquiry *inquiry) {
    const Problem *const problem = inquiry->problem;
    const bool are_lacking = sentence_lacks_brackets(problem);
    const bool have_modalities = has_bracket_modalities(problem);
    if (are_lacking)
        say(inquiry, "the lexicon has bracket modalities, but the sentence has no brackets: mark "
                     "its domains with [ ], or use --infer-brackets");
    else if (!has_brackets(problem) && !(problem->infers_brackets && have_modalities))
        return false;
    if (explain_other_brackets(inquiry))
        return true;
    Problem *const erased = COPY_ARRAY(inquiry->store->arena, Problem, problem, 1);
    problem_erase_brackets(inquiry->store, erased);
    if (probe(inquiry, erased, PROBE_AS_ASKED)) {
        blame_brackets(inquiry);
        return true;
    }
    if (are_lacking || !have_modalities) {
        say(inquiry, "the reasons that follow leave brackets aside");
        /* A parasitic gap has no proof without brackets, whatever else is put right. */
        inquiry->problem =
            have_modalities && problem_may_contract(problem) ? with_any_brackets(inquiry) : erased;
    }
    return false;
}
