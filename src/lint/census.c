#include "lint/census.h"

typedef struct {
    Arena *arena;
    Table occurrences;
    AtomRecord *atoms;
} Census;

static Occurrence *occurrence_of(Census *census, const Type *type) {
    for (TableLink *link = table_first(&census->occurrences, type->link.hash); link;
         link = table_next(link))
        if (((Occurrence *)link)->type == type)
            return (Occurrence *)link;
    Occurrence *const occurrence = NEW(census->arena, Occurrence);
    occurrence->type = type;
    table_add(&census->occurrences, census->arena, &occurrence->link, type->link.hash);
    return occurrence;
}

static void visit(Census *census, const Type *type, AtomRole role, size_t entry) {
    budget_enter(census->arena->budget);
    Occurrence *const occurrence = occurrence_of(census, type);
    if (occurrence->occurs[role])
        return;
    occurrence->occurs[role] = true;
    occurrence->entry[role] = entry;
    if (type->kind == TYPE_ATOM) {
        AtomRecord *const record = &census->atoms[type->atom->number];
        record->atom = type->atom;
        record->is_in_goal |= entry == NO_ENTRY;
        for (uint32_t i = 0; type->features && i < type->features->arity; i++)
            if (type->features->arguments[i]->kind == FEATURE_FUNCTOR)
                record->valued |= feature_bit(i);
        PUSH(census->arena, record->all[role], occurrence);
        if (atom_is_open(type))
            PUSH(census->arena, record->open[role], occurrence);
    } else if (connective_of(type)->meaning == MEANING_FUNCTION) {
        visit(census, type_result(type), role, entry);
        visit(census, type_argument(type), other_role(role), entry);
    } else if (type->left) {
        visit(census, type->left, role, entry);
        if (type->right)
            visit(census, type->right, role, entry);
    }
}

const AtomRecord *take_census(const Lexicon *lexicon, const Type *goal, Arena *arena) {
    Census census = {arena, {0}, NEW_ARRAY(arena, AtomRecord, lexicon->store.atom_count)};
    if (goal)
        visit(&census, goal, WANTED, NO_ENTRY);
    for (size_t i = 0; i < lexicon->entries.count; i++)
        visit(&census, lexicon->entries.items[i]->type, OFFERED, i);
    return census.atoms;
}
