/* Inferred brackets are left out of a sequent until a rule uses them up, so it stands for all its
 * bracketings. What earlier rules have decided is kept in the Place of each item:
 *
 * CANNOT_OPEN, CANNOT_CLOSE. No bracket of the sentence can be at that edge of it, as none can be
 * beside a hypothesis, or between the factors of a product.
 * WORDLESS. It came from no word, so it is not enough for a domain.
 * PINNED. It has drawn on the stoup of its zone, and so is in no deeper one. */
#ifndef SEQUENT_INFERRED_EDGES_H
#define SEQUENT_INFERRED_EDGES_H

#include "sequent/search.h"

enum {
    PLACE_EDGELESS = PLACE_CANNOT_OPEN | PLACE_CANNOT_CLOSE,
    PLACE_OF_HYPOTHESIS = PLACE_EDGELESS | PLACE_WORDLESS
};

/* The Place of what is to stand for a slice, which may be empty. */
unsigned place_of_slice(const State *state, Slice slice);

static inline bool may_be_domain(const State *state, Slice slice) {
    return place_of_slice(state, slice) == 0;
}

/* Places are 0 unless brackets are inferred, so that they part no sequents in the table. */
static inline Token placed(const Search *search, Token token, unsigned place) {
    return search->infers_brackets ? with_place(token, token.place | place) : token;
}

static inline Token placed_for(const Step *step, Token token, Slice slice) {
    return step->search->infers_brackets ? with_place(token, place_of_slice(step->state, slice))
                                         : token;
}

/* As those of a unit do, or of a parenthetical. */
static inline bool words_may_vanish(const Search *search) {
    return (search->kinds.left & UNITS) || (search->kinds.right & KIND(TYPE_SPLIT));
}

/* Whether a rule may take a pair of brackets around a slice for granted. `premise` is the rule's.
 */
bool infer_domain(const Step *step, Slice slice, const State *premise);

/* For a rule that takes the item at `at` away, and leaves `rest` of the premise where it stood:
 * some of its fillers, or nothing. Gives its edges to what is left. False, with a bound noted, if
 * the premise could not keep inferred brackets right. */
bool pass_on_edges(const Step *step, uint32_t at, State *premise, Slice rest);

#endif
