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

static uint32_t count_in_forest(const ClashCounter *counter, Forest *forest, Store *store,
                                Clash *clash, const Derivation **proof) {
    (void)counter;
    (void)proof;
    return forest_clashes(forest, store, clash);
}

bool explain_features(Inquiry *inquiry, const Problem *without_modes) {
    if (explain_one_feature(inquiry, without_modes))
        return true;
    if (!has_features(inquiry->store, without_modes) ||
        !probe(inquiry, without_modes, PROBE_WITHOUT_FEATURES))
        return false;
    return explain_fewest_clashes(inquiry, &(ClashCounter){count_in_forest}, MOST_PROOFS_TRIED);
}
