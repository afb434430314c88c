#include "sequent/order/price_table.h"

#define FEE_IN_USUAL_REGRETS 0.5

enum { MOST_POINTS = 1 << 12, PAIRS_OF_ENTRIES_IN_STEP = 16, LEAST_EFFORT = 1000 };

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
        if (!rows_of_entry(assignment->type, WITH_STRAYS, &entry))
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
        if (!rows_of_entry(words->problem->assignments[i].type, WITH_STRAYS, &entry)) {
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
    row_begin(&goal, WITH_STRAYS, 0);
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
