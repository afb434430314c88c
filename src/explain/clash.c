/* How a clash of features is worded. */
#include "explain/inquiry.h"

/* The step where a left rule first applies to an entry, or NULL. */
static const Derivation *first_use(Budget *budget, const Derivation *step, uint32_t assignment) {
    budget_enter(budget);
    if (step->principal != NO_INDEX && step->sequent.items[step->principal].label == assignment)
        return step;
    const Derivation *use = NULL;
    for (uint32_t i = 0; !use && i < step->premise_count; i++)
        use = first_use(budget, step->premises[i], assignment);
    return use;
}

/* A word such as "the" only passes a feature on, so it is better named with the phrase that it
 * heads. Empty unless that phrase is of words alone and lies apart from the one that takes it. */
static Span phrase_offering(const Inquiry *inquiry, const Derivation *proof, const Clash *clash) {
    const Problem *const problem = inquiry->problem;
    const Derivation *const use =
        first_use(inquiry->store->arena->budget, proof, clash->offered_by);
    if (!use || use->sequent.goal->atom != clash->offered->atom)
        return (Span){0};
    /* The whole input would be named, which says less than a word that has the feature itself. */
    if (clash->wanted_by == NO_INDEX &&
        (problem->is_bare_sequent || problem->assignments[clash->offered_by].type->free_limit == 0))
        return (Span){0};
    Span phrase = {UINT32_MAX, 0};
    for (const Item *item = use->sequent.items; item < use->sequent.items + use->sequent.length;
         item++) {
        if (item->kind == ITEM_OPEN_BRACKET || item->kind == ITEM_CLOSE_BRACKET)
            continue;
        if (item->kind != ITEM_TYPE || item->label >= problem->assignment_count ||
            item->label == clash->wanted_by)
            return (Span){0};
        const Span words = problem->assignments[item->label].spans[0];
        phrase = (Span){words.from < phrase.from ? words.from : phrase.from, words.to};
    }
    return phrase;
}

const Type *atom_with_feature(Store *store, const Type *atom, uint32_t index,
                              const Feature *feature) {
    const uint32_t arity = atom->features->arity;
    const Feature **const features =
        COPY_ARRAY(store->arena, const Feature *, atom->features->arguments, arity);
    features[index] = feature;
    return type_atom(store, atom->atom, feature_functor(store, NULL, features, arity));
}

/* The first place where two atoms differ outright, or else their last. */
static uint32_t clashing_place(const Feature *a, const Feature *b) {
    uint32_t index = 0;
    while (index + 1 < a->arity && index + 1 < b->arity &&
           features_may_unify(a->arguments[index], b->arguments[index]))
        index++;
    return index;
}

/* A feature that the lexicon hides is shown if it is at fault, with _ for the hidden ones before
 * it. */
static void say_clashing_atom(const Inquiry *inquiry, Text *text, const Type *atom,
                              const Type *other) {
    const bool may_hide = atom->features && other->features && !inquiry->writes_all_features;
    const uint32_t hidden_from = may_hide ? atom->atom->first_hidden - 1 : UINT32_MAX;
    const uint32_t place = may_hide ? clashing_place(atom->features, other->features) : 0;
    if (place < hidden_from) {
        say_type(inquiry, text, atom);
        return;
    }
    Store store;
    store_init(&store, arena_child(inquiry->probe_store.arena), &inquiry->probe_store);
    for (uint32_t i = hidden_from; i < place; i++)
        atom = atom_with_feature(&store, atom, i, feature_free(&store, NULL, 0));
    Atom revealing = *atom->atom;
    revealing.first_hidden = place + 2;
    Type shown = *atom;
    shown.atom = &revealing;
    say_type(inquiry, text, &shown);
}

void say_clash(const Inquiry *inquiry, Text *text, const Derivation *proof, const Clash *clash,
               uint32_t count) {
    text_put(text, "features clash: ");
    say_source(inquiry, text, clash->wanted_by);
    text_put(text, " takes ");
    say_clashing_atom(inquiry, text, clash->wanted, clash->offered);
    text_put(text, ", but ");
    const Span phrase = phrase_offering(inquiry, proof, clash);
    if (phrase.to > 0)
        say_words(inquiry, text, &phrase, 1);
    else
        say_source(inquiry, text, clash->offered_by);
    text_put(text, " gives ");
    say_clashing_atom(inquiry, text, clash->offered, clash->wanted);
    if (count > 1)
        text_format(text, "; the closest analysis found has %u clashes", count);
}

bool explain_fewest_clashes(Inquiry *inquiry, const ClashCounter *counter, int most_proofs) {
    Arena *const scratch = arena_child(inquiry->probe_store.arena);
    Text text = inquiry_text(inquiry);
    uint32_t fewest = UINT32_MAX;
    for (int i = 0; i < most_proofs && fewest > 1 && forest_next(inquiry->forest, scratch); i++) {
        Store store;
        store_init(&store, scratch, &inquiry->probe_store);
        Clash clash;
        const Derivation *proof = NULL;
        const uint32_t count = counter->count(counter, inquiry->forest, &store, &clash, &proof);
        if (0 < count && count < fewest) {
            fewest = count;
            text.length = 0;
            say_clash(inquiry, &text, proof ? proof : forest_derivation(inquiry->forest, &store),
                      &clash, count);
        }
        arena_reset(scratch);
    }
    if (text.length > 0)
        add_reason(inquiry, "features", &text);
    return text.length > 0;
}
