/* The subexponential: its rules, and the stoups that the other rules part. */
#ifndef SEQUENT_STOUP_STOUP_H
#define SEQUENT_STOUP_STOUP_H

#include "sequent/search.h"

/* rules.c: !L, !R, and !P for the stoup token at step->at. */
void bang_left(Step *step);
void bang_right(const Step *step);
void place_from_stoup(Step *step);

/* contraction.c. Tries !C with any type of a stoup. */
void contract_freely(const Step *base);
/* Tries it with the types that are new to their stoups, and returns the sequent in which they are
 * new no more. */
State contract_fresh_types(const Step *base);
/* For the premise of a reversible rule, which may have made a domain fit for !C. */
void refresh_stoups(const Step *step, State *premise);

static inline Token copy_for_domain(Token host) {
    host.source |= SOURCE_COPY;
    return with_place(host, PLACE_IN_STOUP | STOUP_FRESH);
}

/* Counts a copy against a premise. False, with a bound noted, if there may be no more. */
bool admit_copy(Search *search, const Type *type, State *premise);
/* A copy of a sequent in which `domain` is an inferred pair of brackets, with a copy of the stoup
 * token `host`. False if there may be no such domain, or no more copies. */
bool open_domain(Search *search, const State *state, uint32_t host, Slice domain, State *opened);

typedef struct DomainVisitor {
    void (*visit)(const struct DomainVisitor *visitor, Slice domain);
} DomainVisitor;

/* Each slice of a zone that may be an inferred domain; or those around one item of it. */
void visit_domains(const State *state, uint32_t zone, const DomainVisitor *visitor);
void visit_domains_around(const State *state, uint32_t at, const DomainVisitor *visitor);
bool has_typed_bracket(const State *state, Slice slice);

/* room.c. The second says whether one more may be inferred in the zone of `host`. */
void limit_inferred_domains(Search *search);
bool has_room_for_domain(const Search *search, const State *state, uint32_t host);

/* sharing.c. As attempt, for premises that part a stoup. The premise `giver` has it all, and its
 * token `at` stands for what the other has taken; NO_INDEX is the outermost zone. */
void share_stoup(const Step *step, const State premises[2], uint32_t giver, uint32_t at);
/* As attempt, for the premise of !P. `state` has the stoup token `host` still, and its type at
 * `at`. A ghost may stay behind, for the arguments of that type. */
void spend_on_place(const Step *step, const State *state, uint32_t host, uint32_t at);
/* As attempt, with a copy from a stoup placed in the zone of the premise's token `at`, and so in a
 * domain that is inferred for it. */
void place_copies(const Step *step, const State *premise, uint32_t at);

static inline void attempt_parts(const Step *step, State premises[2], uint32_t giver, uint32_t at) {
    if (step->search->has_stoups)
        share_stoup(step, premises, giver, at);
    else
        attempt(step, premises, 2);
}

/* Plain search infers a doubled domain by the rule alone, and the others only when it is needed. */
static inline bool has_ghosts(const Search *search) {
    return search->infers_brackets && search->options.discipline != DISCIPLINE_PLAIN;
}

#endif
