/* A sentence that fails by one feature, such as case. Where atoms have many features, ignoring all
 * of them lets in analyses that no one meant, so one place of one atom is opened at a time.
 *
 * Each occurrence gets a variable of its own in that place. In a proof, occurrences that are linked
 * then share a variable, and the features that stood there are unified along those links. */
#include "explain/inquiry.h"

#include "logic/unify.h"

enum { MOST_PROOFS_TRIED = 30, MOST_PLACES = 40 };

typedef struct {
    const Atom *atom;
    uint32_t index;
} Place;

static bool has_place(const Type *type, Place place) {
    return type->kind == TYPE_ATOM && type->atom == place.atom && type->features &&
           place.index < type->features->arity;
}

static const Type *opened(Store *store, const Type *type, Place place, uint32_t *variables) {
    budget_enter(store->arena->budget);
    if (has_place(type, place))
        return atom_with_feature(store, type, place.index,
                                 feature_free(store, NULL, (*variables)++));
    if (!type->left)
        return type;
    const Type *const left = opened(store, type->left, place, variables);
    return type_with_operands(store, type, left,
                              type->right ? opened(store, type->right, place, variables) : NULL);
}

static const Type *opened_type(Store *store, const Type *type, Place place) {
    uint32_t variables = type->free_limit;
    return opened(store, type, place, &variables);
}

static Problem opened_problem(Store *store, const Problem *problem, Place place) {
    Assignment *const entries =
        COPY_ARRAY(store->arena, Assignment, problem->assignments, problem->assignment_count);
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        entries[i].type = opened_type(store, entries[i].type, place);
    Problem open = *problem;
    open.assignments = entries;
    open.goal = opened_type(store, problem->goal, place);
    return open;
}

typedef struct {
    const Type *atom; /* as the proof has it */
    Cell *feature;    /* what stood in the open place */
    uint32_t owner;   /* an Assignment, or NO_INDEX for the goal */
    bool is_offered;
} Occurrence;

typedef struct {
    Store *store;
    Place place;
    Unifier unifier;
    Scope of_proof; /* the variables that the proof left free */
    VECTOR(Occurrence) occurrences;
} Replay;

/* An entry's variable may have got its value in another place, as that of "the" does in the noun.
 */
static void take_other_values(Replay *replay, const Type *written, const Type *proved,
                              Scope scope) {
    Unifier *const unifier = &replay->unifier;
    for (uint32_t i = 0; i < written->features->arity && i < proved->features->arity; i++) {
        const Feature *const value = proved->features->arguments[i];
        if (value->bound_limit == 0 &&
            (written->atom != replay->place.atom || i != replay->place.index))
            unify(unifier, cell_of(unifier, written->features->arguments[i], scope),
                  cell_of(unifier, value, replay->of_proof));
    }
}

static void collect(Replay *replay, const Type *written, const Type *proved, Scope scope,
                    uint32_t owner, bool is_offered) {
    budget_enter(replay->store->arena->budget);
    if (!written || !proved || written->kind != proved->kind)
        return;
    if (written->features && proved->features) {
        take_other_values(replay, written, proved, scope);
        if (!has_place(written, replay->place) || !has_place(proved, replay->place))
            return;
        Cell *const feature =
            cell_of(&replay->unifier, written->features->arguments[replay->place.index], scope);
        PUSH(replay->store->arena, replay->occurrences,
             (Occurrence){proved, feature, owner, is_offered});
    }
    if (type_is(written, FEATURE_QUANTIFIERS))
        scope = scope_enter(&replay->unifier, written, scope, cell_variable(&replay->unifier));
    collect(replay, written->left, proved->left, scope, owner, is_offered != takes_left(written));
    collect(replay, written->right, proved->right, scope, owner,
            is_offered != takes_right(written));
}

static void collect_all(Replay *replay, const Problem *problem, const Sequent *sequent) {
    uint32_t variables = sequent->goal->free_limit;
    for (const Item *item = sequent->items; item < sequent->items + sequent->length; item++)
        if (item->kind == ITEM_TYPE && item->type->free_limit > variables)
            variables = item->type->free_limit;
    replay->of_proof.free = cell_variables(&replay->unifier, variables);
    collect(replay, problem->goal, sequent->goal, scope_fresh(&replay->unifier, problem->goal),
            NO_INDEX, false);
    for (const Item *item = sequent->items; item < sequent->items + sequent->length; item++) {
        if (item->kind != ITEM_TYPE || item->label >= problem->assignment_count)
            continue;
        const Type *const written = problem->assignments[item->label].type;
        collect(replay, written, item->type, scope_fresh(&replay->unifier, written), item->label,
                true);
    }
}

static bool are_linked(Place place, const Occurrence *offered, const Occurrence *wanted) {
    const Feature *const a = offered->atom->features->arguments[place.index];
    const Feature *const b = wanted->atom->features->arguments[place.index];
    return offered->is_offered && !wanted->is_offered && a->kind == FEATURE_FREE &&
           b->kind == FEATURE_FREE && a->number == b->number;
}

static const Type *restored(Replay *replay, const Occurrence *occurrence) {
    uint32_t variables = occurrence->atom->free_limit;
    return atom_with_feature(replay->store, occurrence->atom, replay->place.index,
                             cell_feature(replay->store, occurrence->feature, &variables));
}

/* From the right, so that a noun passes its feature to its determiner before the verb is met. */
static uint32_t count_clashes(Replay *replay, Clash *first) {
    const Occurrence *const all = replay->occurrences.items;
    uint32_t count = 0;
    for (size_t i = replay->occurrences.count; i-- > 0;) {
        budget_tick(replay->store->arena->budget);
        for (size_t j = 0; j < replay->occurrences.count; j++) {
            const size_t trail_count = replay->unifier.trail.count;
            if (!are_linked(replay->place, &all[i], &all[j]) ||
                unify(&replay->unifier, all[i].feature, all[j].feature))
                continue;
            unifier_undo(&replay->unifier, trail_count);
            if (count++ == 0)
                *first = (Clash){restored(replay, &all[i]), restored(replay, &all[j]), all[i].owner,
                                 all[j].owner};
        }
    }
    return count;
}

typedef struct {
    ClashCounter counter;
    const Problem *problem;
    Place place;
} PlaceCounter;

static uint32_t count_at_place(const ClashCounter *counter, Forest *forest, Store *store,
                               Clash *clash, const Derivation **proof) {
    const PlaceCounter *const self = (const PlaceCounter *)counter;
    *proof = forest_derivation(forest, store);
    Replay replay = {store, self->place,
                     .unifier = {.arena = store->arena, .trail_arena = store->arena}};
    collect_all(&replay, self->problem, &(*proof)->sequent);
    return count_clashes(&replay, clash);
}

static bool explain_place(Inquiry *inquiry, const Problem *problem, Place place) {
    if (!inquiry_may_probe(inquiry))
        return false;
    const Problem open = opened_problem(inquiry->store, problem, place);
    if (!probe(inquiry, &open, PROBE_ASSOCIATIVELY))
        return false;
    const PlaceCounter counter = {{count_at_place}, problem, place};
    return explain_fewest_clashes(inquiry, &counter.counter, MOST_PROOFS_TRIED);
}

typedef VECTOR(Place) Places;

/* Earlier places come first, since a lexicon puts the features that it shows there. */
static Places places_of(const Store *store, const Problem *problem) {
    const Types atoms = atoms_of(store, problem);
    Places places = {0};
    for (uint32_t index = 0; index < MOST_PLACES; index++)
        for (size_t i = 0; i < atoms.count && places.count < MOST_PLACES; i++)
            if (has_place(atoms.items[i], (Place){atoms.items[i]->atom, index}))
                PUSH(store->arena, places, (Place){atoms.items[i]->atom, index});
    return places;
}

/* One wrong form may differ in two features, as a finite verb does from an infinitive. */
static bool explain_with_second_place(Inquiry *inquiry, const Problem *problem, Places places) {
    for (size_t second = 1; second < places.count && inquiry_may_probe(inquiry); second++) {
        const Problem open = opened_problem(inquiry->store, problem, places.items[second]);
        for (size_t i = 0; i < second && places.items[i].index == 0; i++)
            if (explain_place(inquiry, &open, places.items[i]))
                return true;
    }
    return false;
}

bool explain_one_feature(Inquiry *inquiry, const Problem *without_modes) {
    const Places places = places_of(inquiry->store, without_modes);
    const bool has_several_in_an_atom =
        places.count > 0 && places.items[places.count - 1].index > 0;
    if (!has_several_in_an_atom || without_modes->is_bare_sequent)
        return false;
    for (size_t i = 0; i < places.count; i++)
        if (explain_place(inquiry, without_modes, places.items[i]))
            return true;
    return explain_with_second_place(inquiry, without_modes, places);
}
