#include "sequent/flat/flatten.h"

#include "logic/variables.h"
#include "term/term.h"

enum { MOST_POINTS = 3 * MOST_WORDS };

/* A point lies between two words, or between two factors within a word. */
typedef struct {
    uint32_t skip_before, skip_after; /* the entry that skips the word there, or NO_INDEX */
    bool is_edge;                     /* of the sentence or of a bracketed domain */
    bool begins_span;                 /* of an entry that is no skip */
    bool is_used;
    uint32_t position; /* in the flat problem */
} Point;

/* A flat Assignment, whose spans are still of points. */
typedef struct {
    Assignment assignment;
    Part part;
    Cost regret;
} Draft;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Cost *regrets;
    uint32_t *skips;
    uint32_t *factors; /* for each Assignment, how many it is cut into; 0 if it is left whole */
    uint32_t *starts;  /* for each word, the point before it; and one past the last */
    Point *points;
    VECTOR(Draft) drafts;
} Flattener;

/* 0 if one could not wait for a focus, or shares a variable with another. */
static uint32_t count_factors(Budget *budget, const Type *type) {
    budget_enter(budget);
    if (type->kind != TYPE_PRODUCT)
        return connective_of(type)->polarity != POLARITY_POSITIVE && type->kind != TYPE_ANAPHOR;
    if (variables_of(budget, type->left).all & variables_of(budget, type->right).all)
        return 0;
    const uint32_t left = count_factors(budget, type->left);
    const uint32_t right = count_factors(budget, type->right);
    return left && right ? left + right : 0;
}

/* False if there are no skips and no products, or too many factors. */
static bool find_parts(Flattener *self) {
    const Problem *const problem = self->problem;
    uint32_t points = problem->word_count;
    bool has_skips = false;
    for (uint32_t i = 0; i < problem->assignment_count && points <= MOST_POINTS; i++) {
        const Assignment *const entry = &problem->assignments[i];
        const uint32_t word = entry->spans[0].from;
        if (entry->type->kind == TYPE_I && entry->spans[0].to == word + 1 &&
            self->skips[word] == NO_INDEX) {
            self->skips[word] = i;
            has_skips = true;
        } else if (entry->type->kind == TYPE_PRODUCT && entry->type->sort == 0) {
            self->factors[i] = count_factors(self->arena->budget, entry->type);
            const uint32_t cuts = self->factors[i] ? self->factors[i] - 1 : 0;
            self->starts[word + 1] += cuts;
            points += cuts;
        }
    }
    for (uint32_t word = 0; word < problem->word_count; word++)
        self->starts[word + 1] += self->starts[word] + 1;
    return points <= MOST_POINTS && (has_skips || points > problem->word_count);
}

static bool is_skip(const Flattener *self, uint32_t index) {
    return self->skips[self->problem->assignments[index].spans[0].from] == index;
}

static void lay_points(Flattener *self) {
    const Problem *const problem = self->problem;
    const uint32_t last = self->starts[problem->word_count];
    Point *const points = self->points = RAW_ARRAY(self->arena, Point, last + 1);
    for (uint32_t i = 0; i <= last; i++)
        points[i] = (Point){NO_INDEX, NO_INDEX, .is_edge = i == last, .begins_span = true};
    for (uint32_t i = 0; i < problem->length; i++) {
        const uint32_t word = problem->items[i].label;
        if (problem->items[i].kind != ITEM_WORD)
            continue;
        Point *const point = &points[self->starts[word]];
        point->is_edge = i == 0 || problem->items[i - 1].kind != ITEM_WORD;
        point->begins_span = false;
        point->skip_after = points[self->starts[word + 1]].skip_before = self->skips[word];
    }
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        for (uint32_t s = 0; !is_skip(self, i) && s < problem->assignments[i].span_count; s++)
            points[self->starts[problem->assignments[i].spans[s].from]].begins_span = true;
}

static Cost regret_of(const Flattener *self, uint32_t index) {
    return self->regrets ? self->regrets[index] : 0;
}

static Span points_of(const Flattener *self, uint32_t index, uint32_t n) {
    const Span span = self->problem->assignments[index].spans[n];
    return (Span){self->starts[span.from], self->starts[span.to]};
}

/* Adds a draft for each way to extend its spans, from the n-th on, over skipped words. */
static void extend(Flattener *self, Draft draft, Span *spans, uint32_t n);

static void extend_rightwards(Flattener *self, Draft draft, Span *spans, uint32_t n) {
    const uint32_t limit = n + 1 < draft.assignment.span_count ? spans[n + 1].from : NO_INDEX;
    const Span before = spans[n];
    for (;;) {
        const Point *const end = &self->points[spans[n].to];
        if (end->is_edge || (end->begins_span && !is_skip(self, draft.part.entry)))
            extend(self, draft, spans, n + 1);
        if (end->is_edge || spans[n].to == limit || end->skip_after == NO_INDEX)
            break;
        draft.regret += regret_of(self, end->skip_after);
        spans[n].to = points_of(self, end->skip_after, 0).to;
    }
    spans[n] = before;
}

static void extend(Flattener *self, Draft draft, Span *spans, uint32_t n) {
    budget_enter(self->arena->budget);
    if (n == draft.assignment.span_count) {
        draft.assignment.spans = COPY_ARRAY(self->arena, Span, spans, n);
        PUSH(self->arena, self->drafts, draft);
        return;
    }
    const uint32_t own = spans[n].from;
    Draft leading = draft;
    bool must_lead = true;
    uint32_t from = own;
    while (!self->points[from].is_edge && self->points[from].skip_before != NO_INDEX) {
        leading.regret += regret_of(self, self->points[from].skip_before);
        from = points_of(self, self->points[from].skip_before, 0).from;
        must_lead &= !self->points[from].begins_span;
    }
    const bool may_lead = self->points[from].is_edge && (n == 0 || spans[n - 1].to <= from);
    if (may_lead) {
        spans[n].from = from;
        extend_rightwards(self, leading, spans, n);
        spans[n].from = own;
    }
    if (!may_lead || !must_lead)
        extend_rightwards(self, draft, spans, n);
}

/* The factors share out `span`, and are parted by the points from `*cut` on. */
static void add_factors(Flattener *self, Draft draft, Span span, uint32_t *cut) {
    const Assignment whole = draft.assignment;
    if (whole.type->kind != TYPE_PRODUCT) {
        extend(self, draft, &span, 0);
        return;
    }
    const uint32_t middle = *cut + count_factors(self->arena->budget, whole.type->left) - 1;
    draft.assignment.type = whole.type->left;
    draft.assignment.meaning = term_make(self->arena, TERM_FIRST, whole.meaning, NULL);
    add_factors(self, draft, (Span){span.from, middle}, cut);
    ++*cut;
    draft.assignment.type = whole.type->right;
    draft.assignment.meaning = term_make(self->arena, TERM_SECOND, whole.meaning, NULL);
    draft.regret = 0;
    add_factors(self, draft, (Span){middle, span.to}, cut);
}

/* A domain in which every word is skipped keeps its first unit. */
static void draft_entries(Flattener *self) {
    uint32_t cut = 0;
    for (uint32_t i = 0; i < self->problem->assignment_count; i++) {
        const Assignment *const entry = &self->problem->assignments[i];
        const Draft draft = {*entry, {i, self->factors[i] > 0}, regret_of(self, i)};
        Span *const spans = RAW_ARRAY(self->arena, Span, entry->span_count);
        for (uint32_t s = 0; s < entry->span_count; s++)
            spans[s] = points_of(self, i, s);
        cut = cut > spans[0].from ? cut : spans[0].from + 1;
        if (self->factors[i])
            add_factors(self, draft, spans[0], &cut);
        else if (!is_skip(self, i) || self->points[spans[0].from].is_edge)
            extend(self, draft, spans, 0);
    }
}

/* The flat words lie between the points that some span begins or ends at. */
static void number_words(Flattener *self, Problem *flat) {
    const Problem *const problem = self->problem;
    for (const Draft *draft = self->drafts.items; draft < self->drafts.items + self->drafts.count;
         draft++) {
        for (uint32_t s = 0; s < draft->assignment.span_count; s++) {
            self->points[draft->assignment.spans[s].from].is_used = true;
            self->points[draft->assignment.spans[s].to].is_used = true;
        }
    }
    const uint32_t last = self->starts[problem->word_count];
    Item *const items = RAW_ARRAY(self->arena, Item, problem->length + last);
    flat->items = items;
    flat->words = NULL;
    flat->length = flat->word_count = 0;
    for (const Item *item = problem->items; item < problem->items + problem->length; item++) {
        if (item->kind != ITEM_WORD) {
            items[flat->length++] = *item;
            continue;
        }
        for (uint32_t i = self->starts[item->label]; i < self->starts[item->label + 1]; i++) {
            self->points[i].position = flat->word_count;
            if (self->points[i].is_used || self->points[i].is_edge)
                items[flat->length++] = (Item){ITEM_WORD, NULL, flat->word_count++, NO_INDEX};
        }
    }
    self->points[last].position = flat->word_count;
}

static Assignment placed(const Flattener *self, Assignment assignment) {
    Span *const spans = RAW_ARRAY(self->arena, Span, assignment.span_count);
    for (uint32_t s = 0; s < assignment.span_count; s++)
        spans[s] = (Span){self->points[assignment.spans[s].from].position,
                          self->points[assignment.spans[s].to].position};
    assignment.spans = spans;
    return assignment;
}

static Flat in_order_of_words(Flattener *self, Problem *problem) {
    Arena *const arena = self->arena;
    const Draft *const drafts = self->drafts.items;
    const uint32_t count = (uint32_t)self->drafts.count;
    Assignment *const assignments = RAW_ARRAY(arena, Assignment, count);
    Part *const parts = RAW_ARRAY(arena, Part, count);
    Cost *const regrets = RAW_ARRAY(arena, Cost, count);
    uint32_t *const next = NEW_ARRAY(arena, uint32_t, problem->word_count + 1);
    for (uint32_t i = 0; i < count; i++)
        next[self->points[drafts[i].assignment.spans[0].from].position + 1]++;
    for (uint32_t word = 0; word < problem->word_count; word++)
        next[word + 1] += next[word];
    for (uint32_t i = 0; i < count; i++) {
        const Assignment assignment = placed(self, drafts[i].assignment);
        const uint32_t index = next[assignment.spans[0].from]++;
        assignments[index] = assignment;
        parts[index] = drafts[i].part;
        regrets[index] = drafts[i].regret;
    }
    problem->assignments = assignments;
    problem->assignment_count = count;
    return (Flat){self->problem, problem, parts, self->skips, self->regrets ? regrets : NULL};
}

static bool may_have_parts(const Problem *problem) {
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (type_is(problem->assignments[i].type, KIND(TYPE_I) | KIND(TYPE_PRODUCT)))
            return !problem->is_bare_sequent;
    return false;
}

Flat flatten(Arena *arena, const Problem *problem, const Cost *regrets) {
    if (!may_have_parts(problem))
        return unflattened(problem, regrets);
    Flattener self = {.arena = arena,
                      .problem = problem,
                      .regrets = regrets,
                      .skips = RAW_ARRAY(arena, uint32_t, problem->word_count),
                      .factors = NEW_ARRAY(arena, uint32_t, problem->assignment_count),
                      .starts = NEW_ARRAY(arena, uint32_t, problem->word_count + 1)};
    for (uint32_t word = 0; word < problem->word_count; word++)
        self.skips[word] = NO_INDEX;
    if (!find_parts(&self))
        return unflattened(problem, regrets);
    lay_points(&self);
    draft_entries(&self);
    Problem *const flat = COPY_ARRAY(arena, Problem, problem, 1);
    number_words(&self, flat);
    return in_order_of_words(&self, flat);
}
