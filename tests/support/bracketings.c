#include "support/bracketings.h"

typedef struct {
    Fixture *fixture;
    const Problem *problem;
    VECTOR(Span) domains; /* of items; by their beginnings, the longer first */
    VECTOR(Span) chosen;
    Item *items;
    bool only_counts;
    uint32_t bracketings_left;
    VECTOR(const char *) terms;
    Outcome outcome;
} Bracketer;

/* A type of a bare sequent is not parted from its fillers. */
static bool is_domain(const Problem *problem, Span span) {
    const Item *const items = problem->items;
    int depth = 0;
    bool has_word = false;
    for (uint32_t i = span.from; i < span.to; i++) {
        const ItemKind kind = items[i].kind;
        depth += (kind == ITEM_OPEN || kind == ITEM_OPEN_BRACKET) -
                 (kind == ITEM_CLOSE || kind == ITEM_CLOSE_BRACKET);
        if (depth < 0 || (depth == 0 && kind == ITEM_COLON))
            return false;
        has_word |= kind == ITEM_WORD;
    }
    /* A pair around a typed one is the same as one inside it. */
    bool is_typed_pair = items[span.from].kind == ITEM_OPEN_BRACKET;
    for (uint32_t i = span.from, open = 0; is_typed_pair && i + 1 < span.to; i++) {
        open = open + (items[i].kind == ITEM_OPEN_BRACKET) - (items[i].kind == ITEM_CLOSE_BRACKET);
        is_typed_pair = open > 0;
    }
    return has_word && depth == 0 && !is_typed_pair && items[span.from].kind != ITEM_OPEN &&
           (span.to == problem->length || items[span.to].kind != ITEM_OPEN);
}

static Problem bracketed(const Bracketer *self) {
    Problem problem = *self->problem;
    uint32_t length = 0;
    for (uint32_t at = 0; at < problem.length; at++) {
        for (size_t i = 0; i < self->chosen.count; i++)
            if (self->chosen.items[i].from == at)
                self->items[length++] = (Item){.kind = ITEM_OPEN_BRACKET};
        self->items[length++] = problem.items[at];
        for (size_t i = 0; i < self->chosen.count; i++)
            if (self->chosen.items[i].to == at + 1)
                self->items[length++] = (Item){.kind = ITEM_CLOSE_BRACKET};
    }
    problem.items = self->items;
    problem.length = length;
    problem.infers_brackets = false;
    return problem;
}

static void add_readings(Bracketer *self) {
    const Problem problem = bracketed(self);
    const Outcome outcome = outcome_of(self->fixture, &problem, (SearchOptions){0});
    self->outcome.finished &= outcome.finished;
    self->outcome.bounded |= outcome.bounded;
    self->outcome.proofs += outcome.proofs;
    for (size_t i = 0; i < outcome.reading_count; i++) {
        size_t known = 0;
        while (known < self->terms.count && strcmp(self->terms.items[known], outcome.terms[i]) != 0)
            known++;
        if (known == self->terms.count)
            PUSH(&self->fixture->arena, self->terms, outcome.terms[i]);
    }
}

static bool crosses_chosen(const Bracketer *self, Span domain) {
    for (size_t i = 0; i < self->chosen.count; i++)
        if (domain.from < self->chosen.items[i].to && self->chosen.items[i].to < domain.to)
            return true;
    return false;
}

static void choose_domains(Bracketer *self, size_t first, uint32_t pairs_left) {
    if (self->only_counts)
        self->outcome.finished = self->bracketings_left-- > 0;
    else
        add_readings(self);
    for (size_t i = first; pairs_left > 0 && self->outcome.finished && i < self->domains.count;
         i++) {
        if (crosses_chosen(self, self->domains.items[i]))
            continue;
        PUSH(&self->fixture->arena, self->chosen, self->domains.items[i]);
        choose_domains(self, i, pairs_left - 1);
        self->chosen.count--;
    }
}

Outcome outcome_of_bracketings(Fixture *fixture, const Problem *problem, uint32_t most_pairs,
                               uint32_t most_bracketings) {
    Arena *const arena = &fixture->arena;
    Bracketer self = {fixture, problem,
                      .items = RAW_ARRAY(arena, Item, problem->length + 2 * most_pairs),
                      .only_counts = true, .bracketings_left = most_bracketings};
    for (uint32_t from = 0; from < problem->length; from++) {
        most_pairs -= most_pairs > 0 && problem->items[from].kind == ITEM_OPEN_BRACKET;
        for (uint32_t to = problem->length; to > from; to--)
            if (is_domain(problem, (Span){from, to}))
                PUSH(arena, self.domains, (Span){from, to});
    }
    choose_domains(&self, 0, most_pairs);
    self.only_counts = false;
    if (self.outcome.finished)
        choose_domains(&self, 0, most_pairs);
    set_readings(&self.outcome, arena, self.terms.items, self.terms.count);
    return self.outcome;
}
