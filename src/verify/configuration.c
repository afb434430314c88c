#include "verify/configuration.h"

#include "verify/instance.h"

#include <stdlib.h>

typedef VECTOR(Item) Items;

static void put_mark(Arena *arena, Items *items, ItemKind kind) {
    PUSH(arena, *items, (Item){.kind = kind, .label = NO_INDEX, .origin = NO_INDEX});
}

static void put_all(Arena *arena, Items *items, Configuration part) {
    for (uint32_t i = 0; i < part.length; i++)
        PUSH(arena, *items, part.items[i]);
}

static Configuration finished(Items items) {
    return (Configuration){items.items, (uint32_t)items.count};
}

static bool next_is(Configuration configuration, uint32_t *at, ItemKind kind) {
    const bool found = *at < configuration.length && configuration.items[*at].kind == kind;
    *at += found;
    return found;
}

static bool skip_configuration(Budget *budget, Configuration configuration, uint32_t *at);

static bool skip_zone(Budget *budget, Configuration configuration, uint32_t *at) {
    while (next_is(configuration, at, ITEM_STOUP)) {
        const Type *const type = configuration.items[*at - 1].type;
        if (!type || type->sort > 0)
            return false;
    }
    return skip_configuration(budget, configuration, at);
}

static bool skip_fillers(Budget *budget, Configuration configuration, uint32_t *at, uint32_t sort) {
    for (uint32_t i = 0; i < sort; i++)
        if (!next_is(configuration, at, i == 0 ? ITEM_OPEN : ITEM_COLON) ||
            !skip_configuration(budget, configuration, at))
            return false;
    return sort == 0 || next_is(configuration, at, ITEM_CLOSE);
}

static bool skip_configuration(Budget *budget, Configuration configuration, uint32_t *at) {
    budget_enter(budget);
    for (;;) {
        if (next_is(configuration, at, ITEM_TYPE)) {
            const Type *const type = configuration.items[*at - 1].type;
            if (!type || !skip_fillers(budget, configuration, at, type->sort))
                return false;
        } else if (next_is(configuration, at, ITEM_OPEN_BRACKET)) {
            if (!skip_zone(budget, configuration, at) ||
                !next_is(configuration, at, ITEM_CLOSE_BRACKET))
                return false;
        } else if (!next_is(configuration, at, ITEM_SEPARATOR)) {
            return true;
        }
    }
}

bool configuration_is_well_formed(Arena *arena, Configuration configuration) {
    uint32_t at = 0;
    return skip_zone(arena->budget, configuration, &at) && at == configuration.length;
}

static int depth_change(ItemKind kind) {
    return (kind == ITEM_OPEN || kind == ITEM_OPEN_BRACKET) -
           (kind == ITEM_CLOSE || kind == ITEM_CLOSE_BRACKET);
}

/* Not between a type and its fillers, nor before the end of a stoup. */
static bool is_place_in_string(Configuration whole, uint32_t place) {
    return place == whole.length ||
           (whole.items[place].kind != ITEM_OPEN && whole.items[place].kind != ITEM_STOUP);
}

bool configuration_has_part(Configuration whole, uint32_t from, uint32_t to) {
    int depth = 0;
    for (uint32_t i = from; i < to; i++) {
        depth += depth_change(whole.items[i].kind);
        if (depth < 0 || (depth == 0 && whole.items[i].kind == ITEM_COLON))
            return false;
    }
    return depth == 0 && is_place_in_string(whole, from) && is_place_in_string(whole, to);
}

static bool item_matches(Budget *budget, Item expected, Item actual) {
    return expected.kind == actual.kind &&
           (!is_hypothesis(actual) ||
            ((expected.label == UNLABELLED || expected.label == actual.label) &&
             types_equal(budget, expected.type, actual.type)));
}

static const Item *item_labelled(Configuration stoup, uint32_t label) {
    for (uint32_t i = 0; i < stoup.length; i++)
        if (stoup.items[i].label == label)
            return &stoup.items[i];
    return NULL;
}

static bool stoup_matches(Budget *budget, Configuration expected, Configuration actual) {
    const Item *spare = item_labelled(expected, UNLABELLED);
    for (uint32_t i = 0; i < actual.length; i++) {
        budget_tick(budget);
        const Item *match = item_labelled(expected, actual.items[i].label);
        if (!match) {
            match = spare;
            spare = NULL;
        }
        if (!match || !item_matches(budget, *match, actual.items[i]))
            return false;
    }
    return true;
}

bool configuration_matches(Budget *budget, Configuration expected, Configuration actual) {
    if (expected.length != actual.length)
        return false;
    for (uint32_t at = 0; at < actual.length;) {
        const uint32_t end = stoup_end(actual, at);
        if (end > at ? !stoup_matches(budget, configuration_slice(expected, at, end),
                                      configuration_slice(actual, at, end))
                     : !item_matches(budget, expected.items[at], actual.items[at]))
            return false;
        at = end > at ? end : at + 1;
    }
    return true;
}

uint32_t configuration_sort(Configuration configuration) {
    uint32_t sort = 0;
    for (uint32_t i = 0; i < configuration.length; i++)
        sort += configuration.items[i].kind == ITEM_SEPARATOR;
    return sort;
}

/* The place of the colon or brace that ends the filler that starts at `at`. */
static uint32_t filler_end(Configuration configuration, uint32_t at) {
    for (int depth = 0;; at++) {
        const ItemKind kind = configuration.items[at].kind;
        if (depth == 0 && (kind == ITEM_COLON || kind == ITEM_CLOSE))
            return at;
        depth += depth_change(kind);
    }
}

uint32_t occurrence_end(Configuration configuration, uint32_t at) {
    const uint32_t sort = configuration.items[at].type->sort;
    uint32_t last = at + (sort > 0);
    for (uint32_t i = 0; i < sort; i++)
        last = filler_end(configuration, last + 1);
    return last + 1;
}

Configuration *occurrence_fillers(Arena *arena, Configuration configuration, uint32_t at) {
    const uint32_t sort = configuration.items[at].type->sort;
    Configuration *const fillers = RAW_ARRAY(arena, Configuration, sort);
    for (uint32_t i = 0, from = at + 2; i < sort; i++) {
        const uint32_t to = filler_end(configuration, from);
        fillers[i] = configuration_slice(configuration, from, to);
        from = to + 1;
    }
    return fillers;
}

Configuration configuration_separator(void) {
    static const Item separator = {.kind = ITEM_SEPARATOR, .label = NO_INDEX, .origin = NO_INDEX};
    return (Configuration){&separator, 1};
}

Configuration configuration_figure(Arena *arena, const Type *type, uint32_t label) {
    Items items = {0};
    PUSH(arena, items, (Item){ITEM_TYPE, type, label, NO_INDEX});
    for (uint32_t i = 0; i < type->sort; i++) {
        put_mark(arena, &items, i == 0 ? ITEM_OPEN : ITEM_COLON);
        put_mark(arena, &items, ITEM_SEPARATOR);
    }
    if (type->sort > 0)
        put_mark(arena, &items, ITEM_CLOSE);
    return finished(items);
}

Configuration configuration_append(Arena *arena, Configuration left, Configuration right) {
    return configuration_splice(arena, left, left.length, left.length, right);
}

Configuration configuration_bracket(Arena *arena, Configuration inside) {
    Items items = {0};
    put_mark(arena, &items, ITEM_OPEN_BRACKET);
    put_all(arena, &items, inside);
    put_mark(arena, &items, ITEM_CLOSE_BRACKET);
    return finished(items);
}

Configuration configuration_fold(Arena *arena, Configuration outer, const Configuration *fillers) {
    Items items = {0};
    for (uint32_t i = 0; i < outer.length; i++)
        if (outer.items[i].kind == ITEM_SEPARATOR)
            put_all(arena, &items, *fillers++);
        else
            PUSH(arena, items, outer.items[i]);
    return finished(items);
}

Configuration configuration_wrap(Arena *arena, Configuration outer, uint32_t k,
                                 Configuration inner) {
    uint32_t after = 0;
    while (k > 0)
        k -= outer.items[after++].kind == ITEM_SEPARATOR;
    return configuration_splice(arena, outer, after - 1, after, inner);
}

Configuration configuration_splice(Arena *arena, Configuration whole, uint32_t from, uint32_t to,
                                   Configuration part) {
    const uint32_t length = whole.length - (to - from) + part.length;
    Items items = {.items = RAW_ARRAY(arena, Item, length), .capacity = length};
    put_all(arena, &items, configuration_slice(whole, 0, from));
    put_all(arena, &items, part);
    put_all(arena, &items, configuration_slice(whole, to, whole.length));
    return finished(items);
}

Configuration configuration_replace(Arena *arena, Configuration whole, uint32_t at,
                                    Configuration part) {
    const Configuration filled =
        configuration_fold(arena, part, occurrence_fillers(arena, whole, at));
    return configuration_splice(arena, whole, at, occurrence_end(whole, at), filled);
}

Configuration product_of_parts(Arena *arena, const Type *product, Configuration left,
                               Configuration right) {
    return product->index == 0 ? configuration_append(arena, left, right)
                               : configuration_wrap(arena, left, product->index, right);
}

Configuration functor_with_argument(Arena *arena, const Type *implication, Configuration functor,
                                    Configuration argument) {
    return takes_left(implication) ? product_of_parts(arena, implication, argument, functor)
                                   : product_of_parts(arena, implication, functor, argument);
}

static Configuration structure_of_unit(TypeKind unit) {
    return unit == TYPE_J ? configuration_separator() : (Configuration){0};
}

Configuration configuration_with_unit(Arena *arena, const Type *defined, Configuration operand) {
    const Definition definition = connective_of(defined)->definition;
    const Configuration unit = structure_of_unit(definition.unit);
    return definition.has_unit_on_left ? configuration_append(arena, unit, operand)
                                       : product_of_parts(arena, defined, operand, unit);
}

Configuration structure_of_type(Arena *arena, const Type *type) {
    if (type_is(type, UNITS))
        return structure_of_unit(type->kind);
    const Configuration left = configuration_figure(arena, type->left, UNLABELLED);
    if (type_is(type, BRACKET_MODALITIES))
        return configuration_bracket(arena, left);
    if (type_is(type, DEFINED_CONNECTIVES))
        return configuration_with_unit(arena, type, left);
    return product_of_parts(arena, type, left,
                            configuration_figure(arena, type->right, UNLABELLED));
}

bool configuration_is_modalised(Configuration configuration) {
    for (uint32_t i = 0; i < configuration.length; i++)
        if (is_hypothesis(configuration.items[i]) && !type_is(configuration.items[i].type, BOXES))
            return false;
    return true;
}

uint32_t configuration_type_count(Configuration configuration) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < configuration.length; i++)
        count += is_hypothesis(configuration.items[i]);
    return count;
}

static int compare_labels(const void *a, const void *b) {
    const uint32_t first = *(const uint32_t *)a, second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

typedef struct {
    uint32_t *labels;
    size_t count;
} SortedLabels;

static SortedLabels sorted_labels(Arena *arena, Configuration configuration) {
    SortedLabels sorted = {RAW_ARRAY(arena, uint32_t, configuration.length), 0};
    for (uint32_t i = 0; i < configuration.length; i++)
        if (is_hypothesis(configuration.items[i]))
            sorted.labels[sorted.count++] = configuration.items[i].label;
    qsort(sorted.labels, sorted.count, sizeof(uint32_t), compare_labels);
    return sorted;
}

Places places_of_own_labels(Arena *arena, Configuration own, Configuration other) {
    Places places = {.items = RAW_ARRAY(arena, uint32_t, 2), .capacity = 2};
    const SortedLabels others = sorted_labels(arena, other);
    for (uint32_t i = 0; i < own.length; i++)
        if (is_hypothesis(own.items[i]) && !bsearch(&own.items[i].label, others.labels,
                                                    others.count, sizeof(uint32_t), compare_labels))
            PUSH(arena, places, i);
    return places;
}

bool configuration_repeats_label(Arena *arena, Configuration configuration) {
    const SortedLabels sorted = sorted_labels(arena, configuration);
    for (size_t i = 1; i < sorted.count; i++)
        if (sorted.labels[i - 1] == sorted.labels[i])
            return true;
    return false;
}
