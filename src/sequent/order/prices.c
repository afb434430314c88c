/* A stray may stay uncancelled for a fee, which the type that causes it gets back. In a real proof
 * the two come to nothing, so any fee gives a bound. */
#include "sequent/order/prices.h"

#include "sequent/order/literals.h"

/* Regrets are rounded down to so few bits that the compiler can add many at once. */
typedef int16_t Price;

enum { OUT_OF_REACH = INT16_MAX / 2, MOST_POINTS = 1 << 12, CLASSES = 64, LONGEST_SIDE = 8 };

#define FEE_IN_USUAL_REGRETS 0.5

enum { PAIRS_OF_ENTRIES_IN_STEP = 16, LEAST_EFFORT = 1000 };

static const Licence with_strays = {.allows_strays = true};

/* As in order.c, a point lies between two words, or before a literal of an entry. */
typedef struct {
    Literal literal;
    uint32_t successor;
    uint32_t next_of_class; /* the next point whose literal has the same remainder, or NO_INDEX */
    Price *prices; /* by point, from this one on: of a path there that leaves nothing uncancelled */
} Point;

/* What holds of the words before a place. */
typedef struct {
    uint32_t point;
    uint32_t uncovered; /* how many have an entry beyond the test */
    uint32_t
        deposits; /* the fees that their entries pay, so that no refund makes a price negative */
    Cost worst;   /* the sum of their greatest regrets */
    uint32_t first_of_class[CLASSES]; /* from here on */
} Boundary;

struct Prices {
    Cost unit;
    Price fee;
    bool may_stray[STRAY_KINDS];
    uint32_t point_count;
    Point *points;
    Boundary *boundaries;
    Price *work; /* a row for each place on the two sides of a sequent */
};

/* The points from `first` to just below `end`. */
typedef struct {
    uint32_t first, end;
} Window;

static Price least(int a, int b) {
    return (Price)(a < b ? a : b);
}

static void fill(Price *row, Window window) {
    for (uint32_t i = window.first; i < window.end; i++)
        row[i] = OUT_OF_REACH;
}

static void relax(Price *restrict row, const Price *restrict other, Price price, Window window) {
    for (size_t i = window.first; price < OUT_OF_REACH && i < window.end; i++) {
        const Price sum = (Price)(other[i] + price);
        row[i] = sum < row[i] ? sum : row[i];
    }
}

static Price fee_for(const Prices *self, Literal literal) {
    return self->may_stray[stray_kind(literal)] ? self->fee : OUT_OF_REACH;
}

/* Lowers `to` by what can be reached from `from` by reading the literal. A point that is already as
 * cheap has nothing to add. */
static void read_literal(const Prices *self, const Price *from, Literal literal, uint32_t point,
                         Price *to, uint32_t end) {
    for (; point < end; point = self->points[point].next_of_class) {
        const uint32_t next = self->points[point].successor;
        if (self->points[point].literal == literal && next < end && from[point] < to[next])
            relax(to, self->points[next].prices, from[point], (Window){next, end});
    }
}

typedef struct {
    Prices *prices;
    Arena *arena;
    const Words *words;
    const Cost *regrets;
    uint32_t next_point;
    uint32_t first_of_class[CLASSES];
} Surveyor;

static Point *new_point(Surveyor *self) {
    const uint32_t index = --self->next_point, count = self->prices->point_count;
    Point *const point = &self->prices->points[index];
    budget_tick(self->arena->budget);
    point->prices = RAW_ARRAY(self->arena, Price, count);
    fill(point->prices, (Window){0, count});
    point->prices[index] = 0;
    return point;
}

/* Fills in a row's points from the last, and returns its first. */
static uint32_t survey_row(Surveyor *self, const Row *row, uint32_t successor) {
    const Prices *const prices = self->prices;
    for (uint32_t i = row->count; i-- > 0; successor = self->next_point) {
        Point *const point = new_point(self);
        const Literal literal = row->literals[i];
        const Price *const after = prices->points[successor].prices;
        relax(point->prices, after, fee_for(prices, literal),
              (Window){successor, prices->point_count});
        read_literal(prices, after, literal + 1, self->first_of_class[(literal + 1) % CLASSES],
                     point->prices, prices->point_count);
        point->literal = literal;
        point->successor = successor;
        point->next_of_class = self->first_of_class[literal % CLASSES];
        self->first_of_class[literal % CLASSES] = self->next_point;
    }
    return successor;
}

static void add_boundary(Surveyor *self, uint32_t word, const Price *onwards) {
    Prices *const prices = self->prices;
    relax(new_point(self)->prices, onwards, 0, (Window){0, prices->point_count});
    prices->boundaries[word].point = self->next_point;
    memcpy(prices->boundaries[word].first_of_class, self->first_of_class,
           sizeof self->first_of_class);
}

static void survey_word(Surveyor *self, uint32_t word) {
    const Prices *const prices = self->prices;
    Price *const onwards = prices->work;
    fill(onwards, (Window){0, prices->point_count});
    for (uint32_t i = self->words->first[word]; i < self->words->first[word + 1]; i++) {
        const Assignment *const assignment = &self->words->problem->assignments[i];
        const Boundary *const end = &prices->boundaries[assignment->spans[0].to];
        EntryRows entry;
        if (!rows_of_entry(assignment->type, with_strays, &entry))
            continue;
        for (const Row *row = entry.rows; row < entry.rows + entry.count; row++) {
            const uint32_t first = survey_row(self, row, end->point);
            const uint32_t fees =
                end->deposits - prices->boundaries[word].deposits - row->stray_count;
            const Cost price = self->regrets[i] / prices->unit + (Cost)fees * prices->fee;
            relax(onwards, prices->points[first].prices, (Price)cheaper(price, OUT_OF_REACH),
                  (Window){first, prices->point_count});
        }
    }
    add_boundary(self, word, onwards);
}

static void note_strays(Prices *prices, const Row *row) {
    for (uint32_t i = 0; i < row->stray_count; i++)
        prices->may_stray[row->strays[i]] = true;
}

static void measure_word(Prices *prices, const Words *words, const Cost *regrets, uint32_t word) {
    const Boundary *const before = &prices->boundaries[word];
    Boundary *const after = &prices->boundaries[word + 1];
    for (uint32_t i = words->first[word]; i < words->first[word + 1]; i++) {
        EntryRows entry;
        after->worst = regrets[i] > after->worst ? regrets[i] : after->worst;
        if (!rows_of_entry(words->problem->assignments[i].type, with_strays, &entry)) {
            after->uncovered = 1;
            continue;
        }
        for (const Row *row = entry.rows; row < entry.rows + entry.count; row++) {
            prices->point_count += row->count;
            after->deposits =
                row->stray_count > after->deposits ? row->stray_count : after->deposits;
            note_strays(prices, row);
        }
    }
    after->worst = cost_sum(after->worst, before->worst);
    after->uncovered += before->uncovered;
    after->deposits += before->deposits;
}

/* A fee near the usual regret makes neither a stray nor its refund a bargain. */
static void choose_scale(Prices *prices, const Problem *problem, const Cost *regrets) {
    const Boundary *const end = &prices->boundaries[problem->word_count];
    double sum = 0, count = 0;
    for (uint32_t i = 0; i < problem->assignment_count; i++) {
        sum += (double)regrets[i];
        count += regrets[i] > 0;
    }
    const double fee = sum / count * FEE_IN_USUAL_REGRETS;
    prices->unit = (Cost)(((double)end->worst + fee * (end->deposits + 2 * MOST_STRAYS)) /
                          (OUT_OF_REACH - 1)) +
                   1;
    prices->fee = (Price)(fee / (double)prices->unit);
}

uint64_t prices_effort(const Problem *problem) {
    return (uint64_t)problem->assignment_count * problem->assignment_count /
               PAIRS_OF_ENTRIES_IN_STEP +
           LEAST_EFFORT;
}

const Prices *prices_survey(Arena *arena, const Words *words, const Cost *regrets) {
    const uint32_t word_count = words->problem->word_count;
    Prices *const prices = NEW(arena, Prices);
    prices->boundaries = NEW_ARRAY(arena, Boundary, word_count + 1);
    prices->point_count = word_count + 1;
    for (uint32_t word = 0; word < word_count && prices->point_count <= MOST_POINTS; word++)
        measure_word(prices, words, regrets, word);
    Row goal;
    row_begin(&goal, with_strays, 0);
    row_append(&goal, words->problem->goal, 1);
    note_strays(prices, &goal);
    if (prices->point_count > MOST_POINTS)
        return NULL;
    choose_scale(prices, words->problem, regrets);
    prices->points = NEW_ARRAY(arena, Point, prices->point_count);
    prices->work = RAW_ARRAY(arena, Price, (size_t)prices->point_count * 2 * (LONGEST_SIDE + 1));
    Surveyor surveyor = {prices, arena, words, regrets, prices->point_count, {0}};
    for (uint32_t i = 0; i < CLASSES; i++)
        surveyor.first_of_class[i] = NO_INDEX;
    fill(prices->work, (Window){0, prices->point_count});
    add_boundary(&surveyor, word_count, prices->work);
    for (uint32_t word = word_count; word-- > 0;)
        survey_word(&surveyor, word);
    return prices;
}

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

/* The words first cancel the left row from the inside out, then the right row from the outside in.
 */
static Price price_of_words(const Prices *self, const Side *left, const Side *right, Span words) {
    const Boundary *const start = &self->boundaries[words.from];
    const uint32_t finish = self->boundaries[words.to].point;
    const Window window = {start->point, finish + 1};
    Price outer[LONGEST_SIDE + 1][LONGEST_SIDE + 1], *after_left[LONGEST_SIDE + 1],
        *after_right[LONGEST_SIDE + 1];
    price_outer(left, right, outer);
    after_left[left->row.count] = self->points[start->point].prices;
    for (uint32_t i = left->row.count; i-- > 0;) {
        const Literal wanted = left->row.literals[i] + 1;
        fill(after_left[i] = self->work + (size_t)i * self->point_count, window);
        read_literal(self, after_left[i + 1], wanted, start->first_of_class[wanted % CLASSES],
                     after_left[i], window.end);
        for (uint32_t k = i + 1; k <= left->row.count; k++)
            relax(after_left[i], after_left[k], left->runs[i][k], window);
    }
    for (uint32_t j = right->row.count + 1; j-- > 0;) {
        /* Of the last row, only the end is needed. */
        const Window needed = j > 0 ? window : (Window){finish, finish + 1};
        Price *const row = after_right[j] =
            self->work + (size_t)(LONGEST_SIDE + j) * self->point_count;
        fill(row, needed);
        const Literal wanted = j < right->row.count ? right->row.literals[j] - 1 : 0;
        if (j > 0 && j < right->row.count)
            read_literal(self, after_right[j + 1], wanted, start->first_of_class[wanted % CLASSES],
                         row, window.end);
        for (uint32_t point = start->first_of_class[wanted % CLASSES];
             j == 0 && right->row.count > 0 && point < finish;
             point = self->points[point].next_of_class)
            if (self->points[point].literal == wanted && after_right[1][point] < row[finish])
                row[finish] = least(row[finish],
                                    after_right[1][point] +
                                        self->points[self->points[point].successor].prices[finish]);
        for (uint32_t k = j + 1; k <= right->row.count; k++)
            relax(row, after_right[k], right->runs[j][k], needed);
        for (uint32_t i = 0; i <= left->row.count; i++)
            relax(row, after_left[i], outer[i][j], needed);
    }
    return after_right[0][finish];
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
    row_begin(&query->left.row, with_strays, 0);
    row_begin(&query->right.row, with_strays, 0);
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
