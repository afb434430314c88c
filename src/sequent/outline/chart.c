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

typedef struct Context Context;

/* With no implication at its top: its hypotheses have been moved across. */
typedef struct {
    Shape *shape;
    Context *context;
    Verdicts of_words, of_tiles;
    uint64_t tiling;
} Goal;

/* Hypotheses, interned. */
struct Context {
    TableLink link;
    Hypotheses hypotheses;
    Context *parts[4];    /* with and without each of those at the edges */
    VECTOR(Goal *) goals; /* by the numbers of their Shapes */
};

/* A sequent being tried. Its places are those of its words or tiles, and one more at an edge that
 * has a hypothesis. */
typedef struct {
    Outline *outline;
    Context *context;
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

static Context *context_of(Outline *self, const Hypotheses *hypotheses) {
    const uint64_t hash = hash_mix(3 * (uintptr_t)hypotheses->left + hypotheses->loose_atoms,
                                   (uintptr_t)hypotheses->right + 5 * (uintptr_t)hypotheses->loose_functors[0]);
    for (TableLink *link = table_first(&self->contexts, hash); link; link = table_next(link))
        if (memcmp(&((Context *)link)->hypotheses, hypotheses, sizeof *hypotheses) == 0)
            return (Context *)link;
    Context *const context = NEW(self->arena, Context);
    context->hypotheses = *hypotheses;
    table_add(&self->contexts, self->arena, &context->link, hash);
    return context;
}

static Goal *new_goal(Outline *self, Context *context, Shape *shape);

static inline Goal *goal_for(Outline *self, Context *context, Shape *shape) {
    Goal *const goal = shape->number < context->goals.count ? context->goals.items[shape->number] : NULL;
    return goal ? goal : new_goal(self, context, shape);
}

static Goal *new_goal(Outline *self, Context *context, Shape *shape) {
    const Type *const type = shape->type, *const functor = type_is(type, SLASHES) ? type : extraction_in(type);
    Goal *goal;
    if (functor) {
        Hypotheses hypotheses = context->hypotheses;
        Shape *const argument = shape_of(&self->shapes, type_argument(functor));
        if (functor == type)
            add_at_edge(self, &hypotheses, takes_left(type) ? &hypotheses.left : &hypotheses.right, argument);
        else
            add_loose(self, &hypotheses, argument);
        goal = goal_for(self, context_of(self, &hypotheses), shape_of(&self->shapes, type_result(functor)));
    } else {
        goal = COPY_ARRAY(self->arena, Goal, (&(Goal){.shape = shape, .context = context}), 1);
    }
    if (shape->number == 0)
        shape->number = ++self->goal_shapes;
    while (context->goals.count <= shape->number)
        PUSH(self->arena, context->goals, NULL);
    return context->goals.items[shape->number] = goal;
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

static inline bool holds(Outline *self, Goal *goal, int from, int to, bool is_tiled, bool is_nested);

static Context *new_part(Outline *self, const Context *whole, bool has_left, bool has_right) {
    Hypotheses hypotheses = whole->hypotheses;
    hypotheses.left = has_left ? hypotheses.left : NULL;
    hypotheses.right = has_right ? hypotheses.right : NULL;
    return context_of(self, &hypotheses);
}

static inline bool part_holds(const Trial *trial, Shape *goal, int start, int end) {
    const bool has_left = start < trial->from && end > start, has_right = end > trial->to && start < end;
    Context **const part = &trial->context->parts[2 * has_left + has_right];
    if (!*part)
        *part = new_part(trial->outline, trial->context, has_left, has_right);
    const int from = start + has_left, to = end - has_right;
    return holds(trial->outline, goal_for(trial->outline, *part, goal), from, to, trial->is_tiled, to - from == trial->to - trial->from);
}

typedef struct {
    int start, end;
    int filler_start, filler_end;
} Extent;

/* Whether the arguments on one side take all that lies between `at` and that edge. */
static bool takes_side(const Trial *trial, const Side *side, uint32_t n, int at, bool is_left) {
    const int edge = is_left ? trial->start : trial->end, step = is_left ? -1 : 1;
    if (n == side->count)
        return at == edge;
    for (int cut = n + 1 == side->count ? edge : at; cut != edge + step; cut += step)
        if (part_holds(trial, side->arguments[n], is_left ? cut : at, is_left ? at : cut) &&
            takes_side(trial, side, n + 1, cut, is_left))
            return true;
    return false;
}

/* The shorter side is tried first. */
static bool takes_sides(const Trial *trial, const Plan *plan, int start, int end) {
    if (start - trial->start <= trial->end - end)
        return takes_side(trial, &plan->left, 0, start, true) && takes_side(trial, &plan->right, 0, end, false);
    return takes_side(trial, &plan->right, 0, end, false) && takes_side(trial, &plan->left, 0, start, true);
}

static bool takes_scope(const Trial *trial, const Plan *plan, Extent extent) {
    for (int start = plan->left.count ? extent.start : trial->start; start >= trial->start; start--)
        for (int end = plan->right.count ? extent.end : trial->end; end <= trial->end; end++)
            if (takes_sides(trial, plan, start, end) && part_holds(trial, plan->scope, start, end))
                return true;
    return false;
}

static inline bool heads_trial(const Trial *trial, const Plan *plan, Extent extent) {
    if (plan->scope)
        return takes_scope(trial, plan, extent);
    return (plan->left.count || extent.start == trial->start) && (plan->right.count || extent.end == trial->end) &&
           (!plan->filler || part_holds(trial, plan->filler, extent.filler_start, extent.filler_end)) &&
           takes_sides(trial, plan, extent.start, extent.end);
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
    Hypotheses rest = trial->context->hypotheses;
    Shape *const functor = rest.loose_functors[n];
    for (; n < MOST_LOOSE_FUNCTORS; n++)
        rest.loose_functors[n] = n + 1 < MOST_LOOSE_FUNCTORS ? rest.loose_functors[n + 1] : NULL;
    Trial without = *trial;
    without.context = context_of(trial->outline, &rest);
    for (int at = trial->start; at <= trial->end; at++)
        if (type_heads(&without, functor, atom, at, at))
            return true;
    return false;
}

static bool atom_holds(const Trial *trial, Shape *shape) {
    const Hypotheses *const hypotheses = &trial->context->hypotheses;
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
    const Hypotheses *const hypotheses = &goal->context->hypotheses;
    const Trial trial = {self, goal->context, from, to, from - (hypotheses->left != NULL), to + (hypotheses->right != NULL), is_tiled};
    const Type *const type = goal->shape->type;
    budget_enter(self->arena->budget);
    if (hypotheses->has_too_many)
        return true;
    if (type->kind == TYPE_ATOM)
        return atom_holds(&trial, goal->shape);
    if (type->kind == TYPE_I)
        return trial.start == trial.end;
    Shape *const first = shape_of(&self->shapes, type->left);
    if (type->kind == TYPE_BANG)
        return from == to && part_holds(&trial, first, trial.start, trial.end);
    Shape *const second = shape_of(&self->shapes, type->right);
    for (int cut = trial.start; type->kind == TYPE_PRODUCT && cut <= trial.end; cut++)
        if (part_holds(&trial, first, trial.start, cut) && part_holds(&trial, second, cut, trial.end))
            return true;
    if (type->kind == TYPE_PRODUCT)
        return false;
    const bool has_first = part_holds(&trial, first, trial.start, trial.end);
    return has_first == type_is(type, DISJUNCTIONS) ? has_first : part_holds(&trial, second, trial.start, trial.end);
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
    return holds(outline, goal_for(outline, context_of(outline, hypotheses), goal), (int)span.from, (int)span.to, is_tiled, false);
}
