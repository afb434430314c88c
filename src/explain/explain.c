/* The order of the inquiry. A change that makes the input parse is the whole story, and ends it. */
#include "explain/inquiry.h"

enum { MOST_ENTRIES_NAMED = 12, MOST_SYMBOLS_NAMED = 48 };

static const Type *without_modes(Store *store, const Type *type) {
    budget_enter(store->arena->budget);
    if (!type || !((type->same | type->opposite) & KIND_WITH_MODE))
        return type;
    const Type *const left = without_modes(store, type->left);
    if (type->name && type_is(type, BRACKET_MODALITIES))
        return left;
    return type_make(store, type->kind, left, without_modes(store, type->right), type->index,
                     type->right ? NULL : type->name);
}

static bool explain_if_proved(Inquiry *inquiry, const Problem *problem, const char *kind,
                              const char *sentence) {
    if (!probe(inquiry, problem, PROBE_ASSOCIATIVELY))
        return false;
    PUSH(inquiry->store->arena, *inquiry->reasons, (Reason){kind, sentence});
    return true;
}

static bool explain_calculus(Inquiry *inquiry, Problem plain) {
    if (!inquiry->is_associative &&
        explain_if_proved(inquiry, &plain, "associativity",
                          inquiry->problem->mode_count > 0 || inquiry->problem->postulate_count > 0
                              ? "it has a proof if modes are ignored and all is associative"
                              : "it needs associativity: it has a proof under --calculus L"))
        return true;
    if (!plain.forbids_empty_antecedents || plain.mode_count > 0 || plain.postulate_count > 0)
        return false;
    plain.forbids_empty_antecedents = false;
    return explain_if_proved(inquiry, &plain, "empty-antecedent",
                             "it needs an empty antecedent: it has a proof under --calculus DA");
}

static bool has_few_entries(const Problem *problem) {
    uint64_t symbols = 0;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        symbols += problem->assignments[i].type->size;
    return problem->assignment_count <= MOST_ENTRIES_NAMED && symbols <= MOST_SYMBOLS_NAMED;
}

/* Where nothing sharper can be said, the types themselves are the next thing to look at. */
static void explain_by_entries(Inquiry *inquiry) {
    const Problem *const problem = inquiry->problem;
    const bool are_listed = !problem->is_bare_sequent && has_few_entries(problem);
    Text text = inquiry_text(inquiry);
    text_put(&text, "no atom's count is off, but the types do not combine");
    for (uint32_t i = 0; are_listed && i < problem->assignment_count; i++) {
        text_put(&text, i == 0 ? ": " : ", ");
        say_source(inquiry, &text, i);
        text_put(&text, " is ");
        say_type(inquiry, &text, problem->assignments[i].type);
    }
    add_reason(inquiry, "entries", &text);
}

/* The other inquiries take an entry to be a row of words, and ask the sequent engine. */
static void explain_hybrid(Inquiry *inquiry) {
    if (explain_stranded_word(inquiry))
        return;
    const Problem *const problem = inquiry->problem;
    bool are_rows = true;
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Assignment *const entry = &problem->assignments[i];
        are_rows &= entry->span_count == 1 && entry->spans->from < entry->spans->to;
    }
    if (are_rows && explain_counts(inquiry))
        return;
    Text text = inquiry_text(inquiry);
    text_put(&text, "no deduction of the goal has these words, in this order, as its form");
    add_reason(inquiry, "entries", &text);
}

static void move_last_to(Reasons *reasons, size_t place) {
    const Reason last = reasons->items[reasons->count - 1];
    for (size_t i = reasons->count - 1; i > place; i--)
        reasons->items[i] = reasons->items[i - 1];
    reasons->items[place] = last;
}

void explain_failure(const Failure *failure, Reasons *reasons) {
    Inquiry inquiry = inquiry_begin(failure, reasons);
    if (failure->engine == &hybrid_engine) {
        explain_hybrid(&inquiry);
        return;
    }
    /* A postulate may move a word away from the edge. */
    if ((inquiry.problem->postulate_count == 0 && explain_stranded_word(&inquiry)) ||
        explain_brackets(&inquiry))
        return;
    /* The counts need no search, and come early so as to be there if a limit strikes. */
    const size_t first = reasons->count;
    const bool is_off = explain_counts(&inquiry);
    const Problem plain = problem_mapped(inquiry.store, inquiry.problem, without_modes);
    if (!is_off && explain_calculus(&inquiry, plain))
        return;
    if (explain_other_school(&inquiry)) {
        move_last_to(reasons, first);
        return;
    }
    if ((!is_off && explain_features(&inquiry, &plain)) || explain_other_types(&inquiry))
        return;
    const size_t before_pieces = reasons->count;
    if (!explain_pieces(&inquiry, !is_off) && explain_by_one_word(&inquiry))
        move_last_to(reasons, before_pieces);
    if (reasons->count == first)
        explain_by_entries(&inquiry);
}
