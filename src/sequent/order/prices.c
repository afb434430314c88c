/* The price of a sequent, from the table. */
#include "sequent/order/price_table.h"

#include <assert.h>

/* The literals on one side of the words, and for each run of them, the price of its cancelling by
 * itself. */
typedef struct {
    Row row;
    Price runs[LONGEST_SIDE + 1][LONGEST_SIDE + 1];
} Side;

static void price_runs(const Prices *self, Side *side) {
    const Literal *const literals = side->row.literals;
    for (uint32_t i = side->row.count + 1; i-- > 0;) {
        side->runs[i][i] = 0;
        for (uint32_t end = i + 1; end <= side->row.count; end++) {
            Price price = least(OUT_OF_REACH, fee_for(self, literals[i]) + side->runs[i + 1][end]);
            for (uint32_t j = i + 1; j < end; j++)
                if (literals[i] + 1 == literals[j])
                    price = least(price, side->runs[i + 1][j] + side->runs[j + 1][end]);
            side->runs[i][end] = price;
        }
    }
}

/* outer[i][j]: the price at which the left row before i cancels with the right row from j on. */
static void price_outer(const Side *left, const Side *right, Price outer[][LONGEST_SIDE + 1]) {
    const uint32_t last = right->row.count;
    for (uint32_t i = 0; i <= left->row.count; i++) {
        for (uint32_t j = last + 1; j-- > 0;) {
            Price price = i == 0 && j == last ? 0 : OUT_OF_REACH;
            if (i > 0 && j < last && left->row.literals[i - 1] + 1 == right->row.literals[j])
                price = outer[i - 1][j + 1];
            for (uint32_t k = 0; k < i; k++)
                price = least(price, outer[k][j] + left->runs[k][i]);
            for (uint32_t k = j + 1; k <= last; k++)
                price = least(price, outer[i][k] + right->runs[j][k]);
            outer[i][j] = price;
        }
    }
}

/* The points of a stretch of words. */
typedef struct {
    const Prices *prices;
    const Boundary *start;
    Window window;
} Stretch;

static Price *work_row(const Stretch *stretch, uint32_t n, Window window) {
    Price *const row = stretch->prices->work + (size_t)n * stretch->prices->point_count;
    fill(row, window);
    return row;
}

static void read_within(const Stretch *stretch, const Price *from, Literal literal, Price *to) {
    read_literal(stretch->prices, from, literal, stretch->start->first_of_class[literal % CLASSES],
                 to, stretch->window.end);
}

/* The same for the last point alone. */
static void read_to_end(const Stretch *stretch, const Price *from, Literal literal, Price *to) {
    const Point *const points = stretch->prices->points;
    const uint32_t last = stretch->window.end - 1;
    for (uint32_t at = stretch->start->first_of_class[literal % CLASSES]; at < last;
         at = points[at].next_of_class)
        if (points[at].literal == literal && from[at] < to[last])
            to[last] = least(to[last], from[at] + points[points[at].successor].prices[last]);
}

/* For each place in the left row: the prices of paths that have cancelled it from there on. */
static void cancel_left(const Stretch *stretch, const Side *left, const Price **after) {
    after[left->row.count] = stretch->prices->points[stretch->window.first].prices;
    for (uint32_t i = left->row.count; i-- > 0;) {
        Price *const row = work_row(stretch, i, stretch->window);
        read_within(stretch, after[i + 1], left->row.literals[i] + 1, row);
        for (uint32_t k = i + 1; k <= left->row.count; k++)
            relax(row, after[k], left->runs[i][k], stretch->window);
        after[i] = row;
    }
}

/* The words first cancel the left row from the inside out, then the right row from the outside in.
 */
static Price price_of_words(const Prices *self, const Side *left, const Side *right, Span words) {
    const Boundary *const start = &self->boundaries[words.from];
    const uint32_t last = self->boundaries[words.to].point;
    const Stretch stretch = {self, start, {start->point, last + 1}};
    Price outer[LONGEST_SIDE + 1][LONGEST_SIDE + 1];
    const Price *after_left[LONGEST_SIDE + 1], *after_right[LONGEST_SIDE + 1];
    assert(left->row.count <= LONGEST_SIDE && right->row.count <= LONGEST_SIDE);
    price_outer(left, right, outer);
    cancel_left(&stretch, left, after_left);
    for (uint32_t j = right->row.count + 1; j-- > 0;) {
        const Window needed = j > 0 ? stretch.window : (Window){last, last + 1};
        Price *const row = work_row(&stretch, LONGEST_SIDE + j, needed);
        if (j < right->row.count)
            (j > 0 ? read_within : read_to_end)(&stretch, after_right[j + 1],
                                                right->row.literals[j] - 1, row);
        for (uint32_t k = j + 1; k <= right->row.count; k++)
            relax(row, after_right[k], right->runs[j][k], needed);
        for (uint32_t i = 0; i <= left->row.count; i++)
            relax(row, after_left[i], outer[i][j], needed);
        after_right[j] = row;
    }
    return after_right[0][last];
}

/* A sequent as one stretch of words between two rows. */
typedef struct {
    Side left, right;
    Span words;
    bool has_holes;
    int32_t discount; /* what it costs to make its missing words do what stands in their place */
} Query;

/* INT32_MAX if there is no proof. Words that were put back may have gone out of reach by their
 * fees. */
static int32_t net_price(const Prices *prices, Query *query) {
    const Boundary *const from = &prices->boundaries[query->words.from],
                          *const to = &prices->boundaries[query->words.to];
    price_runs(prices, &query->left);
    price_runs(prices, &query->right);
    const Price price = price_of_words(prices, &query->left, &query->right, query->words);
    const uint32_t refunds =
        to->deposits - from->deposits + query->left.row.stray_count + query->right.row.stray_count;
    return price < OUT_OF_REACH || query->has_holes ? price - (int32_t)refunds * prices->fee
                                                    : INT32_MAX;
}

static void begin_query(Query *query, Span words) {
    row_begin(&query->left.row, WITH_STRAYS, 0);
    row_begin(&query->right.row, WITH_STRAYS, 0);
    query->words = words;
    query->has_holes = false;
    query->discount = 0;
}

/* Joins the next stretch to the query's, over the types from `between` on. Atoms between adjoining
 * words have stray partners. Words that are missing are put back, and by cut that adds no more than
 * the price of their coming to what stands in their place. */
static bool bridge(const Prices *prices, Query *query, const Token *between, const Token *next) {
    const Span hole = {query->words.to, next->from};
    query->words.to = next->to;
    Query filling;
    begin_query(&filling, hole);
    for (const Token *token = next; token-- > between;)
        if (token->kind == ITEM_TYPE &&
            (token->type->kind != TYPE_ATOM ||
             !(hole.from == hole.to ? row_add_stray(&query->left.row, token->type, 0)
                                    : row_append(&filling.right.row, token->type, 1))))
            return false;
    if (hole.from == hole.to)
        return true;
    const int32_t price =
        filling.right.row.count <= LONGEST_SIDE ? net_price(prices, &filling) : INT32_MAX;
    query->has_holes = true;
    query->discount += price < INT32_MAX ? price : 0;
    return price < INT32_MAX;
}

static bool read_query(const Prices *prices, const State *state, Query *query) {
    Row *const left = &query->left.row, *const right = &query->right.row;
    const Token *const end = state->tokens + state->length, *token = state->tokens;
    for (uint32_t i = 0; i < state->length; i++)
        if (is_in_stoup(&state->tokens[i]))
            return false;
    begin_query(query, (Span){0, 0});
    for (; token < end && token->kind != ITEM_WORD; token++)
        if (token->kind == ITEM_TYPE && !row_append(left, token->type, 0))
            return false;
    if (token == end)
        return false;
    query->words = (Span){token->from, token->to};
    for (const Token *next = ++token; next < end; next++) {
        if (next->kind == ITEM_WORD && !bridge(prices, query, token, next))
            return false;
        token = next->kind == ITEM_WORD ? next + 1 : token;
    }
    for (; token < end; token++)
        if (token->kind == ITEM_TYPE && !row_append(right, token->type, 0))
            return false;
    for (uint32_t i = 0; i < state->floats; i++)
        if (!row_add_stray(left, state->floating, 0))
            return false;
    return row_append(right, state->goal, 1) && left->choice_count + right->choice_count == 0 &&
           left->count <= LONGEST_SIDE && right->count <= LONGEST_SIDE;
}

static bool strays_are_known(const Prices *prices, const Row *row) {
    for (uint32_t i = 0; i < row->stray_count; i++)
        if (!prices->may_stray[row->strays[i]])
            return false;
    return true;
}

Cost price_of(const Prices *prices, const State *state) {
    Query query;
    if (!read_query(prices, state, &query) || !strays_are_known(prices, &query.left.row) ||
        !strays_are_known(prices, &query.right.row) ||
        prices->boundaries[query.words.to].uncovered >
            prices->boundaries[query.words.from].uncovered)
        return 0;
    const int32_t price = net_price(prices, &query);
    if (price == INT32_MAX)
        return INFINITE_COST;
    return price > query.discount ? (price - query.discount) * prices->unit : 0;
}
