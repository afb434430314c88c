#include "clauses/modal/occurrences.h"

#include "logic/unify.h"

typedef struct {
    Chart *chart;
    Unfolding unfolding;
    Occurrences given, wanted; /* atoms */
    uint32_t owner, next_bit;
    uint64_t words, entry, rivals;
    uint64_t word_edges; /* all that may come to lie above a word */
} Unfolder;

static void make_axiom(Unfolder *self, Occurrence *occurrence) {
    self->unfolding.has_too_many |= self->next_bit >= MOST_BITS;
    occurrence->bit = (uint64_t)1 << self->next_bit++ % MOST_BITS;
    PUSH(self->chart->store->arena, self->unfolding.axioms, occurrence);
}

/* `is_bare` says that its tree is sure to have no word. */
static Occurrence *unfold(Unfolder *self, const Type *type, bool is_goal, bool is_bare,
                          Occurrence *parent) {
    Arena *const arena = self->chart->store->arena;
    budget_enter(arena->budget);
    Occurrence *const own = NEW(arena, Occurrence);
    *own = (Occurrence){.type = type,
                        .is_goal = is_goal,
                        .number = self->chart->occurrence_count++,
                        .owner = self->owner,
                        .words = self->words,
                        .entry = self->entry,
                        .rivals = self->rivals,
                        .parent = parent};
    if (type->kind == TYPE_ATOM) {
        PUSH(arena, *(is_goal ? &self->wanted : &self->given), own);
        return own;
    }
    own->mode = mode_of_type(self->chart->labels.system, type);
    const bool is_slash = type_is(type, SLASHES),
               has_parts = !is_goal && type_is(type, KIND(TYPE_PRODUCT) | KIND(TYPE_BRACKET));
    if (is_slash || !is_bare)
        self->word_edges |= edge_bit(own->mode, 0) | edge_bit(own->mode, type->right != NULL);
    self->unfolding.words_stay &= !has_parts || is_bare;
    for (unsigned n = 0; n < connective_of(type)->arity; n++) {
        const bool is_argument = connective_of(type)->operands[n].variance == VARIANCE_OPPOSITE;
        /* A second factor may take the first, and with it the words of its own entry. */
        const uint64_t words = self->words;
        if (has_parts && n == 1)
            self->words = 0;
        own->operands[n] = unfold(self, type_operand(type, n), is_goal != is_argument,
                                  is_slash ? is_goal && is_argument : is_bare, own);
        self->words = words;
        if (is_goal ? is_argument : has_parts && n == 1)
            make_axiom(self, own->operands[n]);
    }
    return own;
}

static uint64_t rivals_of(const Problem *problem, uint32_t entry) {
    const Span own = problem->assignments[entry].spans[0];
    uint64_t rivals = 0;
    for (uint32_t i = 0; i < problem->assignment_count && i < MOST_BITS; i++) {
        const Span other = problem->assignments[i].spans[0];
        rivals |= (uint64_t)(i != entry && other.from < own.to && own.from < other.to) << i;
    }
    return rivals;
}

static void unfold_entries(Unfolder *self) {
    const Problem *const problem = self->chart->problem;
    uint32_t first_bit = self->next_bit, end_bit = first_bit;
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        const Span span = problem->assignments[i].spans[0];
        if (i > 0 && problem->assignments[i - 1].spans[0].from != span.from)
            first_bit = end_bit;
        self->owner = i;
        self->words = words_between(span.from, span.to);
        self->entry = i < MOST_BITS ? (uint64_t)1 << i : 0;
        self->rivals = rivals_of(problem, i);
        self->next_bit = first_bit;
        Occurrence *const entry = unfold(self, problem->assignments[i].type, false, false, NULL);
        PUSH(self->chart->store->arena, self->unfolding.axioms, entry);
        end_bit = self->next_bit > end_bit ? self->next_bit : end_bit;
    }
}

Unfolding unfold_problem(Chart *chart) {
    Arena *const arena = chart->store->arena;
    Unfolder self = {.chart = chart, .unfolding = {.words_stay = true}, .owner = NO_INDEX};
    chart->goal = unfold(&self, chart->problem->goal, true, false, NULL);
    unfold_entries(&self);
    self.unfolding.words_stay &= !(self.word_edges & ~chart->labels.system->rigid_edges);
    for (size_t i = 0; i < self.given.count; i++) {
        Occurrence *const atom = self.given.items[i];
        budget_tick(arena->budget);
        for (size_t j = 0; j < self.wanted.count; j++)
            if (types_may_unify(atom->type, self.wanted.items[j]->type))
                PUSH(arena, atom->takers, self.wanted.items[j]);
    }
    return self.unfolding;
}
