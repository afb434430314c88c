#include "nets/chart.h"

typedef struct Entry Entry;

typedef struct {
    uint32_t left, right;
    Entry *inside, *rest;
} Way;

/* The closed stretches between two points. */
typedef struct {
    TableLink link;
    uint32_t from, to;
    Entry *entries;
    bool has_ways;
} Square;

/* Ways outnumber entries by the length of the sentence, so they are not kept while the chart is
 * filled. Listing works them out again for the squares that it visits. */
struct Entry {
    Keyed key;
    Entry *next;
    Square *square;
    uint32_t number, last; /* for the observer; the last literal is that of its first way */
    Piece piece;
    Natural count;
    VECTOR(Way) ways;
};

/* One wheel of the odometer that runs through the nets. */
typedef struct {
    size_t way, way_count;
} Wheel;

struct Chart {
    Store *store;
    Arena *scratch;
    const Lattice *lattice;
    uint32_t shared_count;
    uint64_t *steps;
    Outlook outlook;
    Table squares, entries;
    Key key;
    Entry empty, *whole;
    ChartObserver *observer; /* NULL when it wants no more */
    uint32_t entry_count;

    bool is_listing;
    VECTOR(Wheel) wheels; /* for the links of the current net, from the left */
    VECTOR(Entry *) agenda;
    Linking linking;
};

static Entry *entry_for(Chart *chart, Square *square, const Draft *draft) {
    Key *const key = &chart->key;
    key->words.count = 0;
    key_add_pair(key, square->from, square->to);
    key_add_draft(key, draft);
    Entry *entry = (Entry *)key_find(key, &chart->entries);
    if (entry)
        return entry;
    entry = RAW_ARRAY(chart->store->arena, Entry, 1);
    *entry = (Entry){.next = square->entries,
                     .square = square,
                     .number = ++chart->entry_count,
                     .piece = piece_of_draft(chart->store, draft)};
    key_file(key, &chart->entries, chart->store->arena, &entry->key);
    return square->entries = entry;
}

/* `entry` is NULL after an obstacle. */
static void show_combination(Chart *chart, Way way, Obstacle obstacle, Entry *entry) {
    Combination made = {.left = way.left,
                        .right = way.right,
                        .last = way.rest == &chart->empty ? way.right : way.rest->last,
                        .inside = way.inside->number,
                        .rest = way.rest->number,
                        .obstacle = obstacle,
                        .is_new = entry && entry->last == 0,
                        .edge = entry ? entry->number : 0};
    if (made.is_new) {
        entry->last = made.last;
        Store scratch;
        store_init(&scratch, chart->scratch, chart->store);
        made.fringe = fringe_of_piece(&scratch, chart->lattice, chart->shared_count, &entry->piece,
                                      made.left, made.last);
    }
    if (!chart->observer->see_combination(chart->observer, chart->scratch, &chart->lattice->frame,
                                          &made))
        chart->observer = NULL;
}

static void combine(Chart *chart, Square *square, Way way) {
    Arena *const arena = chart->store->arena;
    budget_tick(arena->budget);
    *chart->steps += !square->has_ways;
    const ArenaMark mark = arena_mark(chart->scratch);
    const Assembly assembly = {way.left, way.right, square->to, &way.inside->piece,
                               &way.rest->piece};
    Draft draft;
    const Obstacle obstacle =
        draft_piece(&draft, chart->scratch, chart->lattice, chart->shared_count, &assembly);
    Entry *const entry = obstacle == OBSTACLE_NONE ? entry_for(chart, square, &draft) : NULL;
    if (entry && square->has_ways)
        PUSH(arena, entry->ways, way);
    else if (entry)
        natural_add_product(arena, &entry->count, &way.inside->count, &way.rest->count);
    if (chart->observer)
        show_combination(chart, way, obstacle, entry);
    arena_release(chart->scratch, mark);
}

static Entry *entries_between(Chart *chart, uint32_t from, uint32_t to);

static void try_link(Chart *chart, Square *square, uint32_t left, uint32_t right) {
    const Step *const steps = chart->lattice->steps;
    if (!point_set_has(&chart->outlook.ends[steps[right].to], square->to))
        return;
    Entry *const insides = entries_between(chart, steps[left].to, steps[right].from);
    Entry *const rests = insides ? entries_between(chart, steps[right].to, square->to) : NULL;
    for (Entry *inside = insides; inside; inside = inside->next)
        for (Entry *rest = rests; rest; rest = rest->next)
            combine(chart, square, (Way){left, right, inside, rest});
}

static void fill(Chart *chart, Square *square) {
    budget_enter(chart->store->arena->budget);
    const Point *const point = &chart->lattice->points[square->from];
    for (uint32_t i = 0; i < point->leaving_count; i++) {
        const Literals *const partners = &chart->outlook.partners[point->leaving[i]];
        for (size_t j = 0;
             j < partners->count && chart->lattice->steps[partners->items[j]].from < square->to;
             j++)
            try_link(chart, square, point->leaving[i], partners->items[j]);
    }
}

/* Squares are filled when a larger one asks for them, so those that no net could use stay empty. */
static Entry *entries_between(Chart *chart, uint32_t from, uint32_t to) {
    if (from == to)
        return &chart->empty;
    const uint64_t hash = hash_mix(0, (uint64_t)from << 32 | to);
    for (TableLink *link = table_first(&chart->squares, hash); link; link = table_next(link))
        if (((Square *)link)->from == from && ((Square *)link)->to == to)
            return ((Square *)link)->entries;
    Square *const square = NEW(chart->store->arena, Square);
    square->from = from;
    square->to = to;
    table_add(&chart->squares, chart->store->arena, &square->link, hash);
    fill(chart, square);
    return square->entries;
}

static void show_trees(Chart *chart) {
    const Net *const frame = &chart->lattice->frame;
    for (uint32_t tree = 0; chart->observer && tree < frame->trees.count; tree++) {
        const ArenaMark mark = arena_mark(chart->scratch);
        const Fringe fringe = fringe_of_tree(chart->scratch, frame, tree);
        if (!chart->observer->see_tree(chart->observer, chart->scratch, frame, tree, &fringe))
            chart->observer = NULL;
        arena_release(chart->scratch, mark);
    }
}

Chart *chart_parse(Store *store, const Lattice *lattice, bool prune, uint64_t *steps,
                   ChartObserver *observer) {
    Arena *const arena = store->arena;
    Chart *const chart = NEW(arena, Chart);
    chart->store = store;
    chart->scratch = arena_child(arena);
    chart->lattice = lattice;
    chart->shared_count = problem_shared_variables(lattice->frame.problem);
    chart->steps = steps;
    chart->observer = observer;
    show_trees(chart);
    chart->outlook = outlook_of(arena, lattice, prune);
    chart->key.arena = arena;
    chart->empty.count = natural_of(arena, 1);
    chart->linking = linking_new(arena, lattice);
    const uint64_t steps_before = *steps;
    chart->whole = entries_between(chart, 0, lattice->last_point);
    chart->observer = NULL;
    if (observer)
        observer->see_end(observer, chart->scratch, &lattice->frame,
                          &(ChartSummary){&chart->outlook, *steps - steps_before,
                                          chart->whole ? chart->whole->number : 0,
                                          chart_count(chart)});
    return chart;
}

Natural chart_count(const Chart *chart) {
    return chart->whole ? chart->whole->count : (Natural){0};
}

/* Turns the last wheel that can turn, and drops those after it. */
static bool turn_wheels(Chart *chart) {
    for (; chart->wheels.count > 0; chart->wheels.count--) {
        Wheel *const wheel = &chart->wheels.items[chart->wheels.count - 1];
        if (++wheel->way < wheel->way_count)
            return true;
    }
    return false;
}

static Way way_at_wheel(Chart *chart, Entry *entry, size_t wheel) {
    if (!entry->square->has_ways) {
        entry->square->has_ways = true;
        fill(chart, entry->square);
    }
    if (wheel == chart->wheels.count)
        PUSH(chart->store->arena, chart->wheels, (Wheel){0, entry->ways.count});
    return entry->ways.items[chart->wheels.items[wheel].way];
}

static void schedule(Chart *chart, Entry *entry) {
    if (entry != &chart->empty)
        PUSH(chart->store->arena, chart->agenda, entry);
}

const Linking *chart_next(Chart *chart) {
    if (!chart->whole || (chart->is_listing && !turn_wheels(chart)))
        return NULL;
    chart->is_listing = true;
    schedule(chart, chart->whole);
    for (size_t wheel = 0; chart->agenda.count > 0; wheel++) {
        budget_tick(chart->store->arena->budget);
        const Way way = way_at_wheel(chart, chart->agenda.items[--chart->agenda.count], wheel);
        linking_add(&chart->linking, way.left, way.right);
        schedule(chart, way.rest);
        schedule(chart, way.inside);
    }
    return &chart->linking;
}
