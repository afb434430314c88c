/* How deep the inferred domains of !C may lie. */
#include "sequent/stoup/stoup.h"

typedef struct {
    uint32_t count;
    bool may_be_copied;
} Modalities;

static void add_modalities(Budget *budget, const Type *type, bool is_under_bang, Modalities *sum) {
    if (!type || !((type->same | type->opposite) & BRACKET_MODALITIES))
        return;
    budget_enter(budget);
    sum->count += type_is(type, BRACKET_MODALITIES);
    sum->may_be_copied |= is_under_bang;
    is_under_bang |= type->kind == TYPE_BANG;
    add_modalities(budget, type->left, is_under_bang, sum);
    add_modalities(budget, type->right, is_under_bang, sum);
}

static uint32_t modalities_in(Search *search, const Type *type) {
    Modalities sum = {0};
    add_modalities(search->arena->budget, type, false, &sum);
    search->copies_use_up_domains |= sum.may_be_copied;
    return sum.count;
}

/* Each domain is used up by a modality of its own. */
void limit_depth_of_domains(Search *search) {
    const Problem *const problem = search->problem;
    search->deepest_domain = modalities_in(search, problem->goal);
    for (uint32_t word = 0; word < problem->word_count; word++) {
        uint32_t most = 0;
        for (uint32_t i = search->words.first[word]; i < search->words.first[word + 1]; i++) {
            const uint32_t count = modalities_in(search, problem->assignments[i].type);
            most = count > most ? count : most;
        }
        search->deepest_domain += most;
    }
}
