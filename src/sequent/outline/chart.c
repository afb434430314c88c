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

/* A sequent being tried. Its places are those of its words or tiles, and one more at an edge that
 * has a hypothesis. */
typedef struct {
    Outline *outline;
    Context *context;
    int from, to, start, end;
    bool is_tiled;
    bool is_goal; /* and not only asked for its heads */
} Trial;

static bool ends_in(const Outline *self, const Plan *plan, const Type *atom) {
    return plan->target->atom == atom->atom &&
           (self->ignores_features || features_may_unify(plan->target->features, atom->features));
}

static const Heads *heads_of(Outline *self, Shape *atom) {
    if (atom->heads)
        return atom->heads;
    const Problem *const problem = self->words->problem;
    Heads *const heads = atom->heads =
        arena_allocate(self->arena, sizeof *heads + (problem->word_count + 1) * sizeof(uint32_t));
    VECTOR(Head) list = {0};
    for (uint32_t word = 0; word <= problem->word_count; word++) {
        heads->first[word] = (uint32_t)list.count;
        for (uint32_t i = self->words->first[word];
             word < problem->word_count && i < self->words->first[word + 1]; i++)
            for (const Plan *plan = self->entries[i]->plans; plan; plan = plan->next)
                if (ends_in(self, plan, atom->type))
                    PUSH(self->arena, list, (Head){plan, &problem->assignments[i]});
    }
    heads->list = list.items;
    return heads;
}

static inline bool holds(Outline *self, Goal *goal, int from, int to, bool is_tiled,
                         bool is_nested);

static inline bool part_holds(const Trial *trial, Shape *goal, int start, int end) {
    const bool has_left = start < trial->from && end > start,
               has_right = end > trial->to && start < end;
    Context **const part = &trial->context->parts[2 * has_left + has_right];
    if (!*part)
        *part = new_part(&trial->outline->contexts, trial->context, has_left, has_right);
    const int from = start + has_left, to = end - has_right;
    /* A gap alone is no domain. */
    const bool is_bare = start == end && goal->inside && !(*part)->hypotheses.loose_functors[0];
    Context *const context = is_bare ? without_gaps(&trial->outline->contexts, *part) : *part;
    return holds(trial->outline, goal_for(&trial->outline->contexts, context, goal), from, to,
                 trial->is_tiled, trial->is_goal && to - from == trial->to - trial->from);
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
        return takes_side(trial, &plan->left, 0, start, true) &&
               takes_side(trial, &plan->right, 0, end, false);
    return takes_side(trial, &plan->right, 0, end, false) &&
           takes_side(trial, &plan->left, 0, start, true);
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
    return (plan->left.count || extent.start == trial->start) &&
           (plan->right.count || extent.end == trial->end) &&
           (!plan->filler ||
            part_holds(trial, plan->filler, extent.filler_start, extent.filler_end)) &&
           takes_sides(trial, plan, extent.start, extent.end);
}

static bool type_heads(const Trial *trial, Shape *type, const Type *atom, int start, int end) {
    for (const Plan *plan = type ? plans_of(&trial->outline->shapes, type) : NULL; plan;
         plan = plan->next)
        if (ends_in(trial->outline, plan, atom) &&
            heads_trial(trial, plan, (Extent){.start = start, .end = end}))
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

static inline bool entry_heads(const Trial *trial, const Head *head, int at) {
    const Span first = head->entry->spans[0],
               last = head->entry->spans[head->entry->span_count - 1];
    if (last.to == first.from + 1)
        return heads_trial(trial, head->plan, (Extent){.start = at, .end = at + 1});
    const int filler_start = place_of_words(trial, at, first) + (int)(first.to - first.from),
              filler_end = place_of_words(trial, at, last);
    const Extent extent = {at, filler_end + (int)(last.to - last.from), filler_start, filler_end};
    return extent.end <= trial->to && filler_start <= trial->to &&
           heads_trial(trial, head->plan, extent);
}

static bool word_heads(const Trial *trial, const Heads *heads, int at, uint32_t word) {
    for (uint32_t i = heads->first[word]; i < heads->first[word + 1]; i++)
        if (entry_heads(trial, &heads->list[i], at))
            return true;
    return false;
}

/* A functor is not used again within its own arguments, though it stands in its scope. */
static bool loose_functor_heads(const Trial *trial, unsigned n, const Type *atom) {
    Hypotheses rest = trial->context->hypotheses;
    Shape *const functor = rest.loose_functors[n];
    for (; n < MOST_LOOSE_FUNCTORS; n++)
        rest.loose_functors[n] = n + 1 < MOST_LOOSE_FUNCTORS ? rest.loose_functors[n + 1] : NULL;
    Trial without = *trial;
    without.context = context_of(&trial->outline->contexts, &rest);
    for (const Plan *plan = plans_of(&trial->outline->shapes, functor); plan; plan = plan->next)
        for (int at = trial->start; ends_in(trial->outline, plan, atom) && at <= trial->end; at++)
            if (heads_trial(plan->scope ? trial : &without, plan, (Extent){.start = at, .end = at}))
                return true;
    return false;
}

static bool atom_holds(const Trial *trial, Shape *shape) {
    const Hypotheses *const hypotheses = &trial->context->hypotheses;
    const Type *const atom = shape->type;
    if ((trial->start == trial->end &&
         ((hypotheses->loose_atoms | hypotheses->gaps) & atom->targets)) ||
        type_heads(trial, hypotheses->left, atom, trial->start, trial->from) ||
        type_heads(trial, hypotheses->right, atom, trial->to, trial->end))
        return true;
    const Heads *const heads = heads_of(trial->outline, shape);
    for (int at = trial->from; at < trial->to; at++) {
        const Tile tile = trial->is_tiled ? trial->outline->tiles[at] : (Tile){(uint32_t)at, NULL};
        if (tile.type ? type_heads(trial, tile.type, atom, at, at + 1)
                      : word_heads(trial, heads, at, tile.word))
            return true;
    }
    for (unsigned n = 0; n < MOST_LOOSE_FUNCTORS && hypotheses->loose_functors[n]; n++)
        if (loose_functor_heads(trial, n, atom))
            return true;
    return false;
}

static Trial trial_of(Outline *self, Context *context, int from, int to, bool is_tiled) {
    const Hypotheses *const hypotheses = &context->hypotheses;
    return (Trial){self,
                   context,
                   from,
                   to,
                   from - (hypotheses->left != NULL),
                   to + (hypotheses->right != NULL),
                   is_tiled,
                   true};
}

static bool try_goal(Outline *self, const Goal *goal, int from, int to, bool is_tiled) {
    const Hypotheses *const hypotheses = &goal->context->hypotheses;
    const Trial trial = trial_of(self, goal->context, from, to, is_tiled);
    const Type *const type = goal->shape->type;
    budget_enter(self->arena->budget);
    if (hypotheses->has_too_many)
        return true;
    if (type->kind == TYPE_ATOM)
        return atom_holds(&trial, goal->shape);
    if (type->kind == TYPE_I)
        return trial.start == trial.end;
    Shape *const first = goal_shape_of(&self->shapes, type->left);
    if (type->kind == TYPE_BANG)
        return from == to && part_holds(&trial, first, trial.start, trial.end);
    Shape *const second = goal_shape_of(&self->shapes, type->right);
    for (int cut = trial.start; type->kind == TYPE_PRODUCT && cut <= trial.end; cut++)
        if (part_holds(&trial, first, trial.start, cut) &&
            part_holds(&trial, second, cut, trial.end))
            return true;
    if (type->kind == TYPE_PRODUCT)
        return false;
    const bool has_first = part_holds(&trial, first, trial.start, trial.end);
    return has_first == type_is(type, DISJUNCTIONS)
               ? has_first
               : part_holds(&trial, second, trial.start, trial.end);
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
        goes_on =
            !is_nested && !is_proved && self->doubts.count > first_doubt && self->proofs != proofs;
        for (; !is_nested && self->doubts.count > first_doubt; self->doubts.count--) {
            const Doubt *const doubt = &self->doubts.items[self->doubts.count - 1];
            (goes_on || is_proved ? doubt->verdicts->known
                                  : doubt->verdicts->assumed)[doubt->from] &=
                ~((uint64_t)1 << doubt->to);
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

static inline bool holds(Outline *self, Goal *goal, int from, int to, bool is_tiled,
                         bool is_nested) {
    if (from >= to) {
        from = to = 0;
        is_tiled = false;
    } else if (is_tiled && to <= self->run_ends[from]) {
        to += (int)self->tiles[from].word - from;
        from = (int)self->tiles[from].word;
        is_tiled = false;
    }
    Verdicts *const verdicts =
        !is_tiled && goal->of_words.known ? &goal->of_words : verdicts_of(self, goal, is_tiled);
    if (!(verdicts->known[from] >> to & 1))
        return settle(self, goal, (Doubt){verdicts, (uint32_t)from, (uint32_t)to}, is_tiled,
                      is_nested);
    self->assumptions += verdicts->assumed[from] >> to & 1;
    return verdicts->proved[from] >> to & 1;
}

bool recognise(Outline *outline, Shape *goal, const Hypotheses *hypotheses, Span span,
               bool is_tiled) {
    return holds(outline,
                 goal_for(&outline->contexts, context_of(&outline->contexts, hypotheses), goal),
                 (int)span.from, (int)span.to, is_tiled, false);
}

void recognise_heads(Outline *outline, Shape *atom, const Hypotheses *hypotheses, Span span,
                     bool *may_head) {
    Trial trial = trial_of(outline, context_of(&outline->contexts, hypotheses), (int)span.from,
                           (int)span.to, true);
    trial.is_goal = false;
    const Heads *const heads = heads_of(outline, atom);
    for (int at = trial.from; heads->list && at < trial.to; at++) {
        const Tile tile = outline->tiles[at];
        for (uint32_t i = heads->first[tile.word]; !tile.type && i < heads->first[tile.word + 1];
             i++) {
            bool *const may =
                &may_head[heads->list[i].entry - outline->words->problem->assignments];
            *may = *may || entry_heads(&trial, &heads->list[i], at);
        }
    }
}
