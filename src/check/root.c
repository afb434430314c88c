#include "check/root.h"

#include "check/configuration.h"
#include "check/instance.h"

/* Reads the root back into words and punctuation, and compares them with the problem's. */
typedef struct {
    Arena *arena;
    const Problem *problem;
    uint32_t next; /* of the problem's items */
} Spelling;

static bool spell_item(Spelling *spelling, ItemKind kind, uint32_t position) {
    if (spelling->next == spelling->problem->length)
        return false;
    const Item *const item = &spelling->problem->items[spelling->next++];
    return item->kind == kind && (kind != ITEM_WORD || item->label == position);
}

static bool spell_span(Spelling *spelling, Span span) {
    for (uint32_t position = span.from; position < span.to; position++)
        if (!spell_item(spelling, ITEM_WORD, position))
            return false;
    return true;
}

static bool spell(Spelling *spelling, Configuration configuration);

static bool spell_fillers(Spelling *spelling, const Assignment *entry,
                          const Configuration *fillers) {
    for (uint32_t i = 1; i < entry->span_count; i++)
        if (!spell(spelling, fillers[i - 1]) || !spell_span(spelling, entry->spans[i]))
            return false;
    return true;
}

static bool spell(Spelling *spelling, Configuration configuration) {
    budget_enter(spelling->arena->budget);
    for (uint32_t at = 0; at < configuration.length;) {
        const Item *const item = &configuration.items[at];
        if (item->kind != ITEM_TYPE) {
            if (!spell_item(spelling, item->kind, 0))
                return false;
            at++;
            continue;
        }
        const Assignment *const entry = &spelling->problem->assignments[item->label];
        if (!spell_span(spelling, entry->spans[0]) ||
            !spell_fillers(spelling, entry, occurrence_fillers(spelling->arena, configuration, at)))
            return false;
        at = entry->span_count > 1 ? occurrence_end(configuration, at) : at + 1;
    }
    return true;
}

static const Feature **values_for(Arena *arena, const Type *type, const Feature **shared) {
    return shared ? shared : NEW_ARRAY(arena, const Feature *, type->free_limit);
}

static const Feature **shared_values(Arena *arena, const Problem *problem) {
    if (!problem->is_bare_sequent)
        return NULL;
    uint32_t count = problem->goal->free_limit;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].type->free_limit > count)
            count = problem->assignments[i].type->free_limit;
    return NEW_ARRAY(arena, const Feature *, count);
}

const char *root_fault(Arena *arena, const Problem *problem, Sequent root) {
    const Feature **const shared = shared_values(arena, problem);
    if (!type_matches(arena->budget, problem->goal, root.goal,
                      values_for(arena, problem->goal, shared)))
        return "the goal is not an instance of the one that was asked for";
    for (uint32_t i = 0; i < root.length; i++) {
        const Item *const item = &root.items[i];
        if (item->kind != ITEM_TYPE)
            continue;
        if (item->label >= problem->assignment_count)
            return "a type belongs to no entry";
        const Type *const entry = problem->assignments[item->label].type;
        if (!type_matches(arena->budget, entry, item->type, values_for(arena, entry, shared)))
            return "a type is not an instance of its entry";
    }
    Spelling spelling = {arena, problem, 0};
    if (!spell(&spelling, antecedent_of(root)) || spelling.next != problem->length)
        return "the entries do not spell the input";
    return NULL;
}
