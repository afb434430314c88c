/* How many inferred domains of !C a sequent may have. */
#include "sequent/stoup/stoup.h"

/* Each ⟨⟩ on the right and []⁻¹ on the left uses up one domain. */
static uint32_t consumers_in(Search *search, const Type *type, bool is_on_left) {
    if (!((type->same | type->opposite) & BRACKET_MODALITIES))
        return 0;
    budget_enter(search->arena->budget);
    const Connective *const connective = connective_of(type);
    uint32_t count = type->kind == (is_on_left ? TYPE_ANTIBRACKET : TYPE_BRACKET);
    for (unsigned n = 0; n < connective->arity; n++) {
        const Variance variance = connective->operands[n].variance;
        const Type *const operand = type_operand(type, n);
        if (variance != VARIANCE_OPPOSITE)
            count += consumers_in(search, operand, is_on_left);
        if (variance != VARIANCE_SAME)
            count += consumers_in(search, operand, !is_on_left);
    }
    search->copies_use_up_domains |= count > 0 && type->kind == TYPE_BANG && is_on_left;
    return count;
}

void limit_inferred_domains(Search *search) {
    const Problem *const problem = search->problem;
    search->most_domains = consumers_in(search, problem->goal, false);
    for (uint32_t word = 0; word < problem->word_count; word++) {
        uint32_t most = 0;
        for (uint32_t i = search->words.first[word]; i < search->words.first[word + 1]; i++) {
            const uint32_t count = consumers_in(search, problem->assignments[i].type, true);
            most = count > most ? count : most;
        }
        search->most_domains += most;
    }
}

static bool is_inferred_pair(const Token *token) {
    return token->kind == ITEM_OPEN_BRACKET && (token->place & PLACE_INFERRED);
}

/* A list or a category variable uses one modality for many domains side by side. */
bool has_room_for_domain(const Search *search, const State *state, uint32_t host) {
    uint32_t count = 0;
    if ((search->kinds.left | search->kinds.right) & (KIND(TYPE_LIST) | TYPE_QUANTIFIERS)) {
        for (uint32_t zone = zone_of(state, host); zone > 0; zone = zone_of(state, zone - 1))
            count += is_inferred_pair(&state->tokens[zone - 1]);
    } else {
        for (uint32_t i = 0; i < state->length; i++)
            count += is_inferred_pair(&state->tokens[i]);
    }
    return count < search->most_domains;
}
