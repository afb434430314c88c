/* The resources of a program, by predicate and by the positions that their heads fix. A call that
 * knows where it begins or ends then tries no word or fact that stands elsewhere. */
#include "clauses/solver.h"

enum { INDEXED_ARGUMENTS = 2, ANY_ARGUMENT = INDEXED_ARGUMENTS };

typedef struct {
    TableLink link;
    const Literal *atom;
    uint32_t argument;
    const Symbol *position; /* NULL for the heads that leave the argument open */
    Choices choices;
} Shelf;

static uint64_t hash_of(const Shelf *key) {
    return hash_mix(key->atom->predicate->link.hash + key->argument, (uintptr_t)key->position);
}

static Shelf *find_shelf(const Table *index, const Shelf *key) {
    for (TableLink *link = table_first(index, hash_of(key)); link; link = table_next(link)) {
        Shelf *const shelf = (Shelf *)link;
        if (same_predicate(shelf->atom, key->atom) && shelf->argument == key->argument &&
            shelf->position == key->position)
            return shelf;
    }
    return NULL;
}

static void shelve(Table *index, Arena *arena, const Resource *resource, uint32_t argument,
                   const Symbol *position) {
    const Shelf key = {.atom = &resource->clause->head, .argument = argument, .position = position};
    Shelf *shelf = find_shelf(index, &key);
    if (!shelf) {
        shelf = COPY_ARRAY(arena, Shelf, &key, 1);
        table_add(index, arena, &shelf->link, hash_of(&key));
    }
    PUSH(arena, shelf->choices, (Choice){.resource = resource});
}

static const Symbol *fixed_position(const Resource *resource, uint32_t argument) {
    const uint32_t slot = resource->clause->head.arguments[argument]->number;
    return slot < resource->arguments.length ? resource->arguments.glyphs[slot].name : NULL;
}

void index_add(Table *index, Arena *arena, const Resource *resource) {
    shelve(index, arena, resource, ANY_ARGUMENT, NULL);
    for (uint32_t i = 0; i < resource->clause->head.arity && i < INDEXED_ARGUMENTS; i++)
        shelve(index, arena, resource, i, fixed_position(resource, i));
}

static Choices choices_on(const Table *index, const Literal *atom, uint32_t argument,
                          const Symbol *position) {
    const Shelf *const shelf =
        find_shelf(index, &(Shelf){.atom = atom, .argument = argument, .position = position});
    return shelf ? shelf->choices : (Choices){0};
}

Matches index_find(const Table *index, const Literal *atom, Cell *const *arguments) {
    Matches fewest = {.open = choices_on(index, atom, ANY_ARGUMENT, NULL)};
    for (uint32_t i = 0; i < atom->arity && i < INDEXED_ARGUMENTS; i++) {
        if (arguments[i]->is_variable)
            continue;
        const Matches matches = {choices_on(index, atom, i, arguments[i]->name),
                                 choices_on(index, atom, i, NULL)};
        if (matches.fixed.count + matches.open.count < fewest.fixed.count + fewest.open.count)
            fewest = matches;
    }
    return fewest;
}
