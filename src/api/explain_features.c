/* The features that stand in the way of a proof. */
#include "api/explain_inquiry.h"

enum { MOST_PROOFS_TRIED = 200 };

static void say_clash(const Inquiry *inquiry, Text *text, const Clash *clash, uint32_t count) {
    text_put(text, "features clash: ");
    say_source(inquiry, text, clash->wanted_by);
    text_put(text, " takes ");
    say_type(inquiry, text, clash->wanted);
    text_put(text, ", but ");
    say_source(inquiry, text, clash->offered_by);
    text_put(text, " gives ");
    say_type(inquiry, text, clash->offered);
    if (count > 1)
        text_format(text, " (and %u more in the closest analysis found)", count - 1);
}

static bool has_features(const Store *store, const Problem *problem) {
    const Types atoms = atoms_of(store, problem);
    for (size_t i = 0; i < atoms.count; i++)
        if (atoms.items[i]->features)
            return true;
    return false;
}

bool explain_features(Inquiry *inquiry, const Problem *without_modes) {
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
            say_clash(inquiry, &text, &clash, count);
        }
        arena_reset(scratch);
    }
    if (text.length > 0)
        add_reason(inquiry, "features", &text);
    return text.length > 0;
}
