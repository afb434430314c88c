/* The left rules that turn a connective into structure: those of • I ⊙ J ⟨⟩ ˆ ▷ ◁. */
#include "sequent/inferred/edges.h"

/* The factors of a product stay in its group, and have none of the `inner` edges. */
static Token factor(const Step *step, uint32_t number, unsigned inner) {
    const Token *const product = &step->state->tokens[step->at];
    Token token = new_hypothesis(type_operand(product->type, number), number);
    token.group = product->group;
    token.group_size = product->group_size;
    token.marks = number == 0 ? product->marks : (uint8_t)(product->marks & ~MARK_NEWEST);
    return placed(step->search, token, product->place | inner);
}

/* A |k B, or A |k Λ for a bridge. */
static void put_wrapped(State *premise, const Step *step, const Slice *fillers) {
    const Type *const type = step->inference.type;
    put_token(premise, factor(step, 0, 0));
    for (uint32_t i = 0; i < type->left->sort; i++) {
        put_filler_edge(premise, type->left, i);
        if (i + 1 != type->index) {
            put_slice(premise, step->state, *fillers++);
        } else if (type->right) {
            put_item(premise, factor(step, 1, PLACE_EDGELESS), step->state, fillers);
            fillers += type->right->sort;
        }
    }
    put_punctuation(premise, ITEM_CLOSE);
}

static Slice put_freed(State *premise, const State *state, Slice filler) {
    const Cut from = cut_before(premise->length);
    put_slice(premise, state, filler);
    return (Slice){from, cut_before(premise->length)};
}

/* 1, A or A, 1. Returns all that it puts. */
static Slice put_injected(State *premise, const Step *step, const Slice *fillers) {
    const Type *const type = step->inference.type;
    const bool is_first = connective_of(type)->definition.has_unit_on_left;
    const Cut from = cut_before(premise->length);
    if (is_first)
        put_slice(premise, step->state, fillers[0]);
    put_item(premise, factor(step, 0, PLACE_EDGELESS), step->state, fillers + is_first);
    if (!is_first)
        put_slice(premise, step->state, fillers[type->sort - 1]);
    return (Slice){from, cut_before(premise->length)};
}

static void put_domain(State *premise, const Step *step, const Slice *fillers) {
    const unsigned place = step->state->tokens[step->at].place;
    put_token(premise,
              with_place((Token){.kind = ITEM_OPEN_BRACKET}, place & ~(unsigned)PLACE_WORDLESS));
    put_item(premise,
             placed(step->search, new_hypothesis(step->inference.type->left, 0),
                    (place & PLACE_WORDLESS) | PLACE_EDGELESS),
             step->state, fillers);
    put_punctuation(premise, ITEM_CLOSE_BRACKET);
}

void structure_left(Step *step) {
    const State *const state = step->state;
    const Type *const type = step->inference.type;
    const Slice *const fillers = fillers_of(step->search->scratch, state, step->at);
    const Slice item = item_at(state, step->at);
    State premise = state_draft_main(step->search->scratch, state, 4);
    put_before(&premise, state, item.from);
    Slice rest = {item.from, item.from};
    if (type->kind == TYPE_PRODUCT) {
        put_item(&premise, factor(step, 0, PLACE_CANNOT_CLOSE), state, fillers);
        put_item(&premise, factor(step, 1, PLACE_CANNOT_OPEN), state, fillers + type->left->sort);
    } else if (type->kind == TYPE_WRAP || type->kind == TYPE_BRIDGE) {
        put_wrapped(&premise, step, fillers);
    } else if (type->kind == TYPE_BRACKET) {
        put_domain(&premise, step, fillers);
    } else if (type->kind != TYPE_I) {
        rest = type->left ? put_injected(&premise, step, fillers)
                          : put_freed(&premise, state, fillers[0]);
    }
    put_after(&premise, state, item.to);
    step->inference.variant = type->index;
    if (!type_is(type, UNITS | INJECTIONS) || pass_on_edges(step, step->at, &premise, rest))
        attempt(step, &premise, 1);
}
