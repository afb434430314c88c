#include "sequent/outline/chart.h"

typedef struct {
    const Plan *plan;
    const Assignment *entry;
} Head;

/* The entries that can end in an atom, in the order of their words. */
typedef struct Heads {
    Head *list;
    uint32_t first[]; /* for each word, and one past the last */
} Heads;

/* With no implication at its top: its hypotheses have been moved across. */
typedef struct {
    TableLink link;
    Shape *shape;
    Hypotheses hypotheses;
    Verdicts of_words, of_tiles;
    uint64_t tiling;
} Goal;

/* A sequent being tried. Its places are those of its words or tiles, and one more at an edge that
 * has a hypothesis. */
typedef struct {
    Outline *outline;
    const Hypotheses *hypotheses;
    int from, to, start, end;
    bool is_tiled;
} Trial;

void add_loose(Outline *outline, Hypotheses *hypotheses, Shape *type) {
    if (type->type->kind == TYPE_BANG)
        type = shape_of(&outline->shapes, type->type->left);
    unsigned n = 0;
    while (n < MOST_LOOSE_FUNCTORS && hypotheses->loose_functors[n])
        n++;
    if (type->type->kind == TYPE_ATOM)
        hypotheses->loose_atoms |= type->type->targets;
    else if (n < MOST_LOOSE_FUNCTORS)
        hypotheses->loose_functors[n] = type;
    else
        hypotheses->has_too_many = true;
}

static void add_at_edge(Outline *outline, Hypotheses *hypotheses, Shape **edge, Shape *type) {
    Shape *const loose = type->type->kind == TYPE_BANG ? type : *edge;
    if (loose)
        add_loose(outline, hypotheses, loose);
    if (loose != type || loose == *edge)
        *edge = type;
}

static Goal *goal_for(Outline *self, Shape *shape, Hypotheses hypotheses) {
    for (const Type *type; type = shape->type, type_is(type, SLASHES) || extraction_in(type);) {
        const Type *const functor = type_is(type, SLASHES) ? type : extraction_in(type);
        Shape *const argument = shape_of(&self->shapes, type_argument(functor));
        if (functor == type)
            add_at_edge(self, &hypotheses, takes_left(type) ? &hypotheses.left : &hypotheses.right, argument);
        else
            add_loose(self, &hypotheses, argument);
        shape = shape_of(&self->shapes, type_result(functor));
    }
    const uint64_t hash = hash_mix((uintptr_t)shape + 3 * (uintptr_t)hypotheses.left + hypotheses.loose_atoms,
                                   (uintptr_t)hypotheses.right + 5 * (uintptr_t)hypotheses.loose_functors[0]);
    for (TableLink *link = table_first(&self->goals, hash); link; link = table_next(link))
        if (((Goal *)link)->shape == shape && memcmp(&((Goal *)link)->hypotheses, &hypotheses, sizeof hypotheses) == 0)
            return (Goal *)link;
    Goal *const goal = NEW(self->arena, Goal);
    goal->shape = shape;
    goal->hypotheses = hypotheses;
    table_add(&self->goals, self->arena, &goal->link, hash);
    return goal;
}

static bool ends_in(const Plan *plan, const Type *atom) {
    return plan->target->atom == atom->atom && features_may_unify(plan->target->features, atom->features);
}

static const Heads *heads_of(Outline *self, Shape *atom) {
    if (atom->heads)
        return atom->heads;
    const Problem *const problem = self->words->problem;
    Heads *const heads = atom->heads = arena_allocate(self->arena, sizeof *heads + (problem->word_count + 1) * sizeof(uint32_t));
    VECTOR(Head) list = {0};
    for (uint32_t word = 0; word <= problem->word_count; word++) {
        heads->first[word] = (uint32_t)list.count;
        for (uint32_t i = self->words->first[word]; word < problem->word_count && i < self->words->first[word + 1]; i++)
            for (const Plan *plan = self->entries[i]->plans; plan; plan = plan->next)
                if (ends_in(plan, atom->type))
                    PUSH(self->arena, list, (Head){plan, &problem->assignments[i]});
    }
    heads->list = list.items;
    return heads;
}

static bool holds(Outline *self, Goal *goal, int from, int to, bool is_tiled, bool is_nested);

/* An argument, with its goal for each set of the edges' hypotheses. */
typedef struct {
    Shape *shape;
    Goal *goals[4];
} Argument;

static bool part_holds(const Trial *trial, Argument *argument, int start, int end) {
    const bool has_left = start < trial->from && end > start, has_right = end > trial->to && start < end;
    Goal **const goal = &argument->goals[2 * has_left + has_right];
    if (!*goal) {
        Hypotheses hypotheses = *trial->hypotheses;
        hypotheses.left = has_left ? hypotheses.left : NULL;
        hypotheses.right = has_right ? hypotheses.right : NULL;
        *goal = goal_for(trial->outline, argument->shape, hypotheses);
    }
    const int from = start + has_left, to = end - has_right;
    return holds(trial->outline, *goal, from, to, trial->is_tiled, to - from == trial->to - trial->from);
}

typedef struct {
    int start, end;
    int filler_start, filler_end;
} Extent;

static bool follows_plan(const Trial *trial, const Plan *plan, uint32_t n, Extent extent) {
    if (n == plan->stage_count)
        return extent.start == trial->start && extent.end == trial->end;
    const Stage *const stage = &plan->stages[n];
    Argument argument = {.shape = stage->argument};
    if (stage->taking == TAKES_FILLER)
        return part_holds(trial, &argument, extent.filler_start, extent.filler_end) && follows_plan(trial, plan, n + 1, extent);
    const bool goes_left = stage->taking != TAKES_RIGHT, goes_right = stage->taking != TAKES_LEFT;
    const int last_start = goes_left ? trial->start : extent.start, last_end = goes_right ? trial->end : extent.end;
    for (int start = stage->may_go_left ? extent.start : last_start; start >= last_start; start--)
        for (int end = stage->may_go_right ? extent.end : last_end; end <= last_end; end++)
            if (part_holds(trial, &argument, goes_left ? start : extent.end, goes_right ? end : extent.start) &&
                follows_plan(trial, plan, n + 1, (Extent){.start = start, .end = end}))
                return true;
    return false;
}

static bool heads_trial(const Trial *trial, const Plan *plan, Extent extent) {
    return (plan->may_go_left || extent.start == trial->start) && (plan->may_go_right || extent.end == trial->end) &&
           follows_plan(trial, plan, 0, extent);
}

static bool type_heads(const Trial *trial, Shape *type, const Type *atom, int start, int end) {
    for (const Plan *plan = type ? plans_of(&trial->outline->shapes, type) : NULL; plan; plan = plan->next)
        if (ends_in(plan, atom) && heads_trial(trial, plan, (Extent){.start = start, .end = end}))
            return true;
    return false;
}

/* The place of a part of an entry, from `at` on; or one beyond the trial. */
static int place_of_words(const Trial *trial, int at, Span words) {
    const Outline *const self = trial->outline;
    if (!trial->is_tiled)
        return (int)words.from;
    while (at < trial->to && (self->tiles[at].type || self->tiles[at].word != words.from))
        at++;
    return self->run_ends[at] - at >= (int)(words.to - words.from) ? at : trial->to;
}

static bool word_heads(const Trial *trial, const Heads *heads, int at, uint32_t word) {
    for (const Head *head = heads->list + heads->first[word]; head < heads->list + heads->first[word + 1]; head++) {
        const Span first = head->entry->spans[0], last = head->entry->spans[head->entry->span_count - 1];
        const int filler_start = place_of_words(trial, at, first) + (int)(first.to - first.from),
                  filler_end = place_of_words(trial, at, last);
        const Extent extent = {at, filler_end + (int)(last.to - last.from), filler_start, filler_end};
        if (extent.end <= trial->to && filler_start <= trial->to && heads_trial(trial, head->plan, extent))
            return true;
    }
    return false;
}

/* A functor is not used again within its own arguments. */
static bool loose_functor_heads(const Trial *trial, unsigned n, const Type *atom) {
    Hypotheses rest = *trial->hypotheses;
    Shape *const functor = rest.loose_functors[n];
    for (; n < MOST_LOOSE_FUNCTORS; n++)
        rest.loose_functors[n] = n + 1 < MOST_LOOSE_FUNCTORS ? rest.loose_functors[n + 1] : NULL;
    Trial without = *trial;
    without.hypotheses = &rest;
    for (int at = trial->start; at <= trial->end; at++)
        if (type_heads(&without, functor, atom, at, at))
            return true;
    return false;
}

static bool atom_holds(const Trial *trial, Shape *shape) {
    const Hypotheses *const hypotheses = trial->hypotheses;
    const Type *const atom = shape->type;
    if ((trial->start == trial->end && (hypotheses->loose_atoms & atom->targets)) ||
        type_heads(trial, hypotheses->left, atom, trial->start, trial->from) ||
        type_heads(trial, hypotheses->right, atom, trial->to, trial->end))
        return true;
    const Heads *const heads = heads_of(trial->outline, shape);
    for (int at = trial->from; at < trial->to; at++) {
        const Tile tile = trial->is_tiled ? trial->outline->tiles[at] : (Tile){(uint32_t)at, NULL};
        if (tile.type ? type_heads(trial, tile.type, atom, at, at + 1) : word_heads(trial, heads, at, tile.word))
            return true;
    }
    for (unsigned n = 0; n < MOST_LOOSE_FUNCTORS && hypotheses->loose_functors[n]; n++)
        if (loose_functor_heads(trial, n, atom))
            return true;
    return false;
}

static bool try_goal(Outline *self, const Goal *goal, int from, int to, bool is_tiled) {
    const Hypotheses *const hypotheses = &goal->hypotheses;
    const Trial trial = {self, hypotheses, from, to, from - (hypotheses->left != NULL), to + (hypotheses->right != NULL), is_tiled};
    const Type *const type = goal->shape->type;
    budget_enter(self->arena->budget);
    if (hypotheses->has_too_many)
        return true;
    if (type->kind == TYPE_ATOM)
        return atom_holds(&trial, goal->shape);
    if (type->kind == TYPE_I)
        return trial.start == trial.end;
    Argument first = {.shape = shape_of(&self->shapes, type->left)};
    if (type->kind == TYPE_BANG)
        return from == to && part_holds(&trial, &first, trial.start, trial.end);
    Argument second = {.shape = shape_of(&self->shapes, type->right)};
    for (int cut = trial.start; type->kind == TYPE_PRODUCT && cut <= trial.end; cut++)
        if (part_holds(&trial, &first, trial.start, cut) && part_holds(&trial, &second, cut, trial.end))
            return true;
    if (type->kind == TYPE_PRODUCT)
        return false;
    const bool has_first = part_holds(&trial, &first, trial.start, trial.end);
    return has_first == type_is(type, DISJUNCTIONS) ? has_first : part_holds(&trial, &second, trial.start, trial.end);
}

static Verdicts *verdicts_of(Outline *self, Goal *goal, bool is_tiled) {
    Verdicts *const verdicts = is_tiled ? &goal->of_tiles : &goal->of_words;
    const size_t size = is_tiled ? MOST_TILES + 1 : self->words->problem->word_count + 1;
    if (!verdicts->known) {
        verdicts->known = NEW_ARRAY(self->arena, uint64_t, 3 * size);
        verdicts->proved = verdicts->known + size;
        verdicts->assumed = verdicts->proved + size;
    } else if (is_tiled && goal->tiling != self->tiling) {
        memset(verdicts->known, 0, size * sizeof *verdicts->known);
    }
    goal->tiling = is_tiled ? self->tiling : goal->tiling;
    return verdicts;
}

/* A goal may come round again on the same words, as a quantifier's scope does, and is then taken to
 * fail. What fails by that is in doubt until the outermost goal on those words is settled, which is
 * tried again as long as that proves anything new. */
static bool settle(Outline *self, const Goal *goal, Doubt place, bool is_tiled, bool is_nested) {
    const uint64_t bit = (uint64_t)1 << place.to, assumptions = self->assumptions;
    const size_t first_doubt = self->doubts.count;
    Verdicts *const verdicts = place.verdicts;
    bool is_proved, goes_on;
    verdicts->known[place.from] |= bit;
    verdicts->proved[place.from] &= ~bit;
    verdicts->assumed[place.from] |= bit;
    do {
        const uint64_t proofs = self->proofs;
        is_proved = try_goal(self, goal, (int)place.from, (int)place.to, is_tiled);
        goes_on = !is_nested && !is_proved && self->doubts.count > first_doubt && self->proofs != proofs;
        for (; !is_nested && self->doubts.count > first_doubt; self->doubts.count--) {
            const Doubt *const doubt = &self->doubts.items[self->doubts.count - 1];
            (goes_on || is_proved ? doubt->verdicts->known : doubt->verdicts->assumed)[doubt->from] &= ~((uint64_t)1 << doubt->to);
        }
    } while (goes_on);
    self->proofs += is_proved;
    verdicts->proved[place.from] |= is_proved ? bit : 0;
    if (is_nested && !is_proved && self->assumptions != assumptions)
        PUSH(self->arena, self->doubts, place);
    else
        verdicts->assumed[place.from] &= ~bit;
    self->assumptions = is_nested ? self->assumptions : assumptions;
    return is_proved;
}

static inline bool holds(Outline *self, Goal *goal, int from, int to, bool is_tiled, bool is_nested) {
    if (from >= to) {
        from = to = 0;
        is_tiled = false;
    } else if (is_tiled && to <= self->run_ends[from]) {
        to += (int)self->tiles[from].word - from;
        from = (int)self->tiles[from].word;
        is_tiled = false;
    }
    Verdicts *const verdicts = !is_tiled && goal->of_words.known ? &goal->of_words : verdicts_of(self, goal, is_tiled);
    if (!(verdicts->known[from] >> to & 1))
        return settle(self, goal, (Doubt){verdicts, (uint32_t)from, (uint32_t)to}, is_tiled, is_nested);
    self->assumptions += verdicts->assumed[from] >> to & 1;
    return verdicts->proved[from] >> to & 1;
}

bool recognise(Outline *outline, Shape *goal, const Hypotheses *hypotheses, Span span, bool is_tiled) {
    return holds(outline, goal_for(outline, goal, *hypotheses), (int)span.from, (int)span.to, is_tiled, false);
}
