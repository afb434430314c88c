/* What an inference costs, and how its premises share the allowance of its conclusion. */
#include "sequent/lowered/search.h"

static Cost own_cost(const Step *step, const State *premises, uint32_t count) {
    return regret_of(step->search, step->inference.assignment) +
           (!is_lenient(step->search) && count > 0 &&
            has_empty_argument(&step->inference, premises));
}

/* Premises that share words do not pay for them twice, so only the dearest is sure to count. What a
 * difference excludes costs nothing. */
Cost cost_of_edge(const Step *step, const State *premises, Node *const *nodes, uint32_t count) {
    const bool shares = inference_shares_context(&step->inference, count);
    Cost cost = 0;
    for (uint32_t i = 0; i < count; i++) {
        cost = !shares                     ? cost + nodes[i]->cheapest
               : nodes[i]->cheapest > cost ? nodes[i]->cheapest
                                           : cost;
        if (step->inference.type->kind == TYPE_DIFFERENCE)
            break;
    }
    return cost + own_cost(step, premises, count);
}

Cost floor_of(Search *search, const State *state, Cost allowance) {
    const Cost floor =
        search->favourites && !search->prices ? least_regret(search->favourites, state) : 0;
    if (floor > allowance || !search->lowered)
        return floor;
    const Cost lowered = lowered_floor(search->lowered, state, allowance);
    return lowered > floor ? lowered : floor;
}

/* False if the premises cannot be had for what is left of the allowance. */
static bool find_floors(const Step *step, const State *premises, uint32_t count, bool shares,
                        Cost *floors) {
    Search *const search = step->search;
    const Cost allowance = allowance_of(search);
    Cost sum = own_cost(step, premises, count), total = sum;
    for (uint32_t i = 0; i < count && total <= allowance; i++) {
        floors[i] = floor_of(search, &premises[i], allowance - sum);
        if (i + 1 < count && floors[i] <= allowance - sum) {
            const Cost seen = floor_at_sight(search, &premises[i]);
            floors[i] = seen > floors[i] ? seen : floors[i];
        }
        total = cost_sum(sum, floors[i]);
        sum = shares ? sum : total;
    }
    if (total > allowance)
        note_missing(search, total);
    return total <= allowance;
}

/* Each premise may have what the others leave. */
void share_allowance(const Step *step, const State *premises, uint32_t count) {
    Search *const search = step->search;
    const bool shares = inference_shares_context(&step->inference, count);
    const Cost allowance = allowance_of(search);
    Cost costs[MOST_PREMISES] = {0}, total = own_cost(step, premises, count);
    if (!find_floors(step, premises, count, shares, costs))
        return;
    for (uint32_t i = 0; !shares && i < count; i++)
        total += costs[i];
    Node *nodes[MOST_PREMISES];
    Cost missing = INFINITE_COST;
    for (uint32_t i = count; i-- > 0;) {
        const Cost others = shares ? total : total - costs[i];
        const Solution solution = solve_within(search, &premises[i], costs[i], allowance - others);
        if (!solution.node) {
            note_missing(search, cost_sum(others, solution.missing));
            return;
        }
        missing = cheaper(missing, cost_sum(others, solution.missing));
        nodes[i] = solution.node;
        total = shares ? total : others + solution.node->cheapest;
    }
    note_missing(search, missing);
    add_edge(step, premises, nodes, count);
}
