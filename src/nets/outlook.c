#include "nets/outlook.h"

#include "base/bits.h"

typedef struct {
    Arena *arena;
    const Lattice *lattice;
    bool use_windings;
    Outlook outlook;
    Literals found; /* the partners of one literal */
} Survey;

PointSet point_set_between(Arena *arena, uint32_t lowest, uint32_t highest) {
    const uint32_t first = lowest / 64, end = highest / 64 + 1;
    return (PointSet){first, end, NEW_ARRAY(arena, uint64_t, end - first)};
}

static bool may_link(const Survey *survey, uint32_t left, uint32_t right) {
    const Net *const frame = &survey->lattice->frame;
    const NetLiteral *const literals = frame->literals.items;
    return (!survey->use_windings || literals[left].winding + 1 == literals[right].winding) &&
           literals_are_dual(frame, left, right) &&
           features_may_unify(net_leaf(frame, left)->type->features,
                              net_leaf(frame, right)->type->features);
}

static void find_partners(Survey *survey, uint32_t literal) {
    const PointSet *const inside = &survey->outlook.ends[survey->lattice->steps[literal].to];
    survey->found.count = 0;
    for (uint32_t i = inside->first; i < inside->end; i++) {
        budget_tick(survey->arena->budget);
        for (uint64_t word = inside->words[i - inside->first]; word; word &= word - 1) {
            const Point *const point = &survey->lattice->points[64 * i + lowest_bit(word)];
            for (uint32_t j = 0; j < point->leaving_count; j++)
                if (may_link(survey, literal, point->leaving[j]))
                    PUSH(survey->arena, survey->found, point->leaving[j]);
        }
    }
    const size_t count = survey->found.count;
    survey->outlook.partners[literal] =
        (Literals){COPY_ARRAY(survey->arena, uint32_t, survey->found.items, count), count, count};
}

/* A closed stretch is empty, or is a link and then a closed stretch. `row` is as wide as the
 * lattice, and is empty before and after. */
static void find_ends(Survey *survey, uint32_t from, PointSet *row) {
    const Point *const point = &survey->lattice->points[from];
    const uint32_t first = from / 64;
    uint32_t end = first + 1;
    point_set_add(row, from);
    for (uint32_t i = 0; i < point->leaving_count; i++) {
        find_partners(survey, point->leaving[i]);
        for (size_t j = 0; j < survey->found.count; j++) {
            budget_tick(survey->arena->budget);
            const PointSet rest =
                survey->outlook.ends[survey->lattice->steps[survey->found.items[j]].to];
            for (uint32_t k = rest.first; k < rest.end; k++)
                row->words[k] |= rest.words[k - rest.first];
            end = rest.end > end ? rest.end : end;
        }
    }
    survey->outlook.ends[from] = (PointSet){
        first, end, COPY_ARRAY(survey->arena, uint64_t, row->words + first, end - first)};
    memset(row->words + first, 0, (end - first) * sizeof *row->words);
}

Outlook outlook_of(Arena *arena, const Lattice *lattice, bool use_windings) {
    Survey survey = {.arena = arena,
                     .lattice = lattice,
                     .use_windings = use_windings,
                     .outlook = {RAW_ARRAY(arena, PointSet, lattice->last_point + 1),
                                 RAW_ARRAY(arena, Literals, lattice->frame.literals.count)}};
    PointSet row = point_set_between(arena, 0, lattice->last_point);
    for (uint32_t point = lattice->last_point + 1; point-- > 0;)
        find_ends(&survey, point, &row);
    return survey.outlook;
}
