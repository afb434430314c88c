#include "sequent/order/order.h"

#include "base/bits.h"
#include "sequent/order/literals.h"

#include <assert.h>

enum { LEAST_EXTRA_ENTRIES = 12, MOST_POINTS = 1 << 14, CLASSES = 64 };

/* A point lies between two words, or before a literal of an entry. Sets of points are bit arrays.
 */
struct Order {
    uint64_t erased;
    const Order *coarser; /* it erases more atoms, to cover more words; or NULL */
    size_t set_size;
    uint32_t *boundaries; /* for each word, the point before it; and one past the last */
    uint32_t
        *uncovered_before; /* for each word, how many before it have an entry beyond the test */
    Literal *literals;     /* for each point; 0 between words */
    uint32_t *successors;  /* the point after its literal */
    uint64_t
        *closures; /* for each point, those that a path can reach and leave nothing uncancelled */
    uint64_t *classes; /* for each remainder, the points whose literals have it */
    uint64_t *work;    /* two sets for each place in a Row */
};

static uint64_t *closure_of(const Order *order, uint32_t point) {
    return order->closures + point * order->set_size;
}

/* Only the part of a set from `first` to just below `end` is kept up. */
typedef struct {
    size_t first, end;
} Window;

static void unite(uint64_t *restrict set, const uint64_t *restrict other, Window window) {
    for (size_t i = window.first; i < window.end; i++)
        set[i] |= other[i];
}

/* Adds to `to` what can be reached from a point of `from` by reading the literal. */
static void read_literal(const Order *order, const uint64_t *from, Literal literal, uint64_t *to,
                         Window window) {
    const uint64_t *const class = order->classes + literal % CLASSES * order->set_size;
    for (size_t i = window.first; i < window.end; i++) {
        for (uint64_t bits = from[i] & class[i]; bits; bits &= bits - 1) {
            const size_t point = 64 * i + lowest_bit(bits);
            const uint32_t next = order->successors[point];
            if (order->literals[point] == literal && next / 64 < window.end && !bits_have(to, next))
                unite(to, closure_of(order, next), (Window){i, window.end});
        }
    }
}

/* Fills in an entry's points from the last, and returns its first. */
static uint32_t survey_entry(Order *order, const Row *row, uint32_t end, uint32_t *next_point) {
    uint32_t successor = end;
    for (uint32_t i = row->count; i-- > 0; successor = *next_point) {
        const uint32_t point = --*next_point;
        order->literals[point] = row->literals[i];
        order->successors[point] = successor;
        bits_add(order->classes + row->literals[i] % CLASSES * order->set_size, point);
        read_literal(order, closure_of(order, successor), row->literals[i] + 1,
                     closure_of(order, point), (Window){point / 64, order->set_size});
        bits_add(closure_of(order, point), point);
    }
    return successor;
}

static void survey_word(Order *order, Budget *budget, const Words *words, uint32_t word,
                        uint32_t *next_point) {
    uint64_t *const closure = memset(order->work, 0, order->set_size * sizeof *closure);
    for (uint32_t i = words->first[word]; i < words->first[word + 1]; i++) {
        const Assignment *const assignment = &words->problem->assignments[i];
        EntryRows entry;
        budget_tick(budget);
        if (!rows_of_entry(assignment->type, (Licence){.erased = order->erased}, &entry)) {
            order->uncovered_before[word + 1] = 1;
            continue;
        }
        const uint32_t end = order->boundaries[assignment->spans[0].to];
        for (const Row *row = entry.rows; row < entry.rows + entry.count; row++)
            unite(closure, closure_of(order, survey_entry(order, row, end, next_point)),
                  (Window){0, order->set_size});
    }
    order->boundaries[word] = --*next_point;
    bits_add(closure, *next_point);
    unite(closure_of(order, *next_point), closure, (Window){0, order->set_size});
}

static uint32_t points_needed(const Problem *problem, uint64_t erased, uint64_t *gaps) {
    uint32_t points = problem->word_count + 1;
    for (uint32_t i = 0; i < problem->assignment_count && points <= MOST_POINTS; i++) {
        EntryRows entry;
        const bool is_covered =
            rows_of_entry(problem->assignments[i].type, (Licence){.erased = erased}, &entry);
        for (uint32_t n = 0; is_covered && n < entry.count; n++)
            points += entry.rows[n].count;
        *gaps |= entry.gaps;
    }
    return points;
}

static Order *survey(Arena *arena, const Words *words, uint64_t erased) {
    const uint32_t word_count = words->problem->word_count;
    uint64_t gaps = erased;
    uint32_t points = points_needed(words->problem, erased, &gaps);
    if (points > MOST_POINTS)
        return NULL;
    const size_t set_size = points / 64 + 1;
    Order *const order = NEW(arena, Order);
    order->set_size = set_size;
    order->erased = erased;
    order->coarser = gaps != erased ? survey(arena, words, gaps) : NULL;
    order->boundaries = RAW_ARRAY(arena, uint32_t, word_count + 1);
    order->uncovered_before = NEW_ARRAY(arena, uint32_t, word_count + 1);
    order->literals = NEW_ARRAY(arena, Literal, points);
    order->successors = NEW_ARRAY(arena, uint32_t, points);
    order->closures = NEW_ARRAY(arena, uint64_t, points * set_size);
    order->classes = NEW_ARRAY(arena, uint64_t, CLASSES * set_size);
    order->work = RAW_ARRAY(arena, uint64_t, set_size * 2 * (LONGEST_ROW + 1));
    order->boundaries[word_count] = --points;
    bits_add(closure_of(order, points), points);
    for (uint32_t word = word_count; word-- > 0;)
        survey_word(order, arena->budget, words, word, &points);
    for (uint32_t word = 0; word < word_count; word++)
        order->uncovered_before[word + 1] += order->uncovered_before[word];
    return order;
}

Order *order_survey(Arena *arena, const Words *words) {
    const Problem *const problem = words->problem;
    return problem->assignment_count < problem->word_count + LEAST_EXTRA_ENTRIES
               ? NULL
               : survey(arena, words, 0);
}

/* For each place in a row, the places up to which it cancels by itself. */
static void find_cancellations(const Row *row, uint64_t *ends) {
    for (uint32_t i = row->count + 1; i-- > 0;) {
        ends[i] = (uint64_t)1 << i;
        for (uint32_t j = i + 1; j < row->count; j += 2)
            if (row->literals[i] + 1 == row->literals[j] && bits_have(&ends[i + 1], j))
                ends[i] |= ends[j + 1];
    }
}

/* The literals on either side of the stretch; the goal's are on the right. */
typedef struct {
    Row left, right;
    uint64_t left_ends[LONGEST_ROW + 1], right_ends[LONGEST_ROW + 1];
} Sides;

/* For each i, the places j such that the left row before i cancels with the right row from j on. */
static void find_outer_cancellations(const Sides *sides, uint64_t *outer) {
    const Row *const left = &sides->left, *const right = &sides->right;
    for (uint32_t i = 0; i <= left->count; i++) {
        uint64_t seeds = i == 0 ? (uint64_t)1 << right->count : 0;
        for (uint32_t j = 0; i > 0 && j < right->count; j++)
            if (left->literals[i - 1] + 1 == right->literals[j] && bits_have(&outer[i - 1], j + 1))
                seeds |= (uint64_t)1 << j;
        outer[i] = 0;
        for (uint32_t j = 0; seeds && j <= right->count; j++)
            outer[i] |= (uint64_t)((sides->right_ends[j] & seeds) != 0) << j;
        for (uint32_t k = 0; k < i; k++)
            outer[i] |= bits_have(&sides->left_ends[k], i) ? outer[k] : 0;
    }
}

static uint64_t *cleared_set(const Order *order, size_t n, Window window) {
    uint64_t *const set = order->work + n * order->set_size;
    memset(set + window.first, 0, (window.end - window.first) * sizeof *set);
    return set;
}

/* The words first cancel the left row from the inside out, then the right row from the outside in.
 */
static bool cancels(const Order *order, const Sides *sides, uint32_t start, uint32_t finish) {
    const Row *const left = &sides->left, *const right = &sides->right;
    const Window window = {start / 64, finish / 64 + 1};
    uint64_t outer[LONGEST_ROW + 1], *after_left[LONGEST_ROW + 1], *after_right[LONGEST_ROW + 1];
    assert(left->count <= LONGEST_ROW && right->count <= LONGEST_ROW);
    find_outer_cancellations(sides, outer);
    for (uint32_t i = left->count + 1; i-- > 0;) {
        after_left[i] = cleared_set(order, i, window);
        if (i == left->count)
            unite(after_left[i], closure_of(order, start), window);
        else
            read_literal(order, after_left[i + 1], left->literals[i] + 1, after_left[i], window);
        for (uint32_t k = i + 2; k <= left->count; k += 2)
            if (bits_have(&sides->left_ends[i], k))
                unite(after_left[i], after_left[k], window);
    }
    for (uint32_t j = right->count + 1; j-- > 0;) {
        after_right[j] = cleared_set(order, LONGEST_ROW + 1 + j, window);
        if (j < right->count)
            read_literal(order, after_right[j + 1], right->literals[j] - 1, after_right[j], window);
        for (uint32_t k = j + 2; k <= right->count; k += 2)
            if (bits_have(&sides->right_ends[j], k))
                unite(after_right[j], after_right[k], window);
        for (uint32_t i = 0; i <= left->count; i++)
            if (bits_have(&outer[i], j))
                unite(after_right[j], after_left[i], window);
    }
    return bits_have(after_right[0], finish);
}

static const Token *only_stretch(const State *state) {
    const Token *stretch = NULL;
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++) {
        if (token->kind == ITEM_WORD && stretch)
            return NULL;
        stretch = token->kind == ITEM_WORD ? token : stretch;
    }
    return stretch;
}

static bool rows_of_sides(const Order *order, const State *state, const Token *stretch,
                          Sides *sides) {
    row_begin(&sides->left, (Licence){.erased = order->erased}, 0);
    row_begin(&sides->right, (Licence){.erased = order->erased}, 0);
    for (const Token *token = state->tokens; token < state->tokens + state->length; token++)
        if (token->kind == ITEM_TYPE &&
            !(is_in_stoup(token)
                  ? row_add_stoup_type(&sides->left, token->type)
                  : row_append(token < stretch ? &sides->left : &sides->right, token->type, 0)))
            return false;
    return (state->floats == 0 || (order->erased & state->floating->targets)) &&
           row_append(&sides->right, state->goal, 1) &&
           sides->left.choice_count + sides->right.choice_count == 0;
}

bool order_admits(const Order *order, const State *state) {
    const Token *const stretch = only_stretch(state);
    for (; stretch && order; order = order->coarser) {
        Sides sides;
        if (order->uncovered_before[stretch->to] > order->uncovered_before[stretch->from] ||
            !rows_of_sides(order, state, stretch, &sides))
            continue;
        find_cancellations(&sides.left, sides.left_ends);
        find_cancellations(&sides.right, sides.right_ends);
        return cancels(order, &sides, order->boundaries[stretch->from],
                       order->boundaries[stretch->to]);
    }
    return true;
}
