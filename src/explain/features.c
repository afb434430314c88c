/* The features that stand in the way of a proof. */
#include "explain/inquiry.h"

enum { MOST_PROOFS_TRIED = 200 };

static bool has_features(const Store *store, const Problem *problem) {
    const Types atoms = atoms_of(store, problem);
    for (size_t i = 0; i < atoms.count; i++)
        if (atoms.items[i]->features)
            return true;
    return false;
}

bool explain_features(Inquiry *inquiry, const Problem *without_modes) {
    if (explain_one_feature(inquiry, without_modes))
        return true;
    if (!has_features(inquiry->store, without_modes) ||
        !probe(inquiry, without_modes, PROBE_WITHOUT_FEATURES))
        return false;
    Arena *const scratch = arena_child(inquiry->probe_store.arena);
    Text text = inquiry_text(inquiry);
    uint32_t fewest = UINT32_MAX;
    for (int i = 0; i < MOST_PROOFS_TRIED && fewest > 1 && forest_next(inquiry->forest, scratch);
         i++) {
        Store store;
        store_init(&store, scratch, &inquiry->probe_store);
        Clash clash;
        const uint32_t count = forest_clashes(inquiry->forest, &store, &clash);
        if (0 < count && count < fewest) {
            fewest = count;
            text.length = 0;
            say_clash(inquiry, &text, forest_derivation(inquiry->forest, &store), &clash, count);
        }
        arena_reset(scratch);
    }
    if (text.length > 0)
        add_reason(inquiry, "features", &text);
    return text.length > 0;
}
