/* Axiom links, against the net engine, Carpenter and Morrill (2005), and what they must be for the
 * reading to hold; and their picture, by reading it back. */
#include "figure/net/links.h"
#include "base/utf8.h"
#include "engine/engine.h"
#include "figure/net/draw.h"
#include "logic/net.h"
#include "support/generate.h"
#include "support/modal_grammar.h"
#include "support/outcome.h"
#include "support/source.h"
#include "term/normal.h"

#include <stdlib.h>

enum { TRIALS = 150, MOST_PROOFS = 12 };

#define MULTIPLICATIVES (PRODUCTS | IMPLICATIONS)

typedef struct {
    Reading reading;
    Links links;
    const char *term, *pairs;
} Found;

typedef VECTOR(Found) Findings;

static const char *pairs_text(Arena *arena, const Link *links, size_t count) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        text_format(&text, "%s%u=%u", i > 0 ? " " : "", links[i].left, links[i].right);
    return text_string(&text);
}

/* One for each of the first proofs. */
static Findings find(Fixture *fixture, const Engine *engine, const Problem *problem, bool is_nl) {
    Arena *const arena = &fixture->arena;
    Task *const task = NEW(arena, Task);
    *task = (Task){.store = &fixture->store,
                   .problem = problem,
                   .non_associative = is_nl,
                   .steps = NEW(arena, uint64_t)};
    Search *const search = engine->start(task);
    Findings all = {0};
    for (const Term *term; all.count < MOST_PROOFS && (term = engine->next(search, arena));) {
        Store *const store = NEW(arena, Store);
        store_init(store, arena, &fixture->store);
        Found found = {.reading = {.term = term_normalise(arena, term), .problem = problem}};
        engine->describe(search, store, true, &found.reading);
        found.links = links_of(arena, &found.reading);
        found.pairs = pairs_text(arena, found.links.links.items, found.links.links.count);
        Text text = {.arena = arena};
        print_term(&text, found.reading.term, NOTATION_ASCII);
        found.term = text_string(&text);
        PUSH(arena, all, found);
    }
    return all;
}

static const Found *with_term(const Findings *all, const char *term) {
    for (size_t i = 0; i < all->count; i++)
        if (strcmp(all->items[i].term, term) == 0)
            return &all->items[i];
    return NULL;
}

static void expect_links(Fixture *fixture, const Engine *engine, Problem problem, const char *term,
                         const char *pairs) {
    const Findings all = find(fixture, engine, &problem, false);
    const Found *const found = term ? with_term(&all, term) : all.items;
    EXPECT_TEXT(found ? found->pairs : "no such reading", pairs);
}

/* Figure 9 has the links that Figure 10 lists. In Figure 16 the text rules out 8=11, which leaves
 * 0=7 1=6 2=5 3=4 8=15 9=14 10=13 11=12. As its types are written, those literals stand in the
 * order 0 1 2 3 5 4 6 7 10 11 9 8 13 12 14 15. */
static void the_figures_of_carpenter_and_morrill(Fixture *fixture) {
    const Engine *const engines[] = {&sequent_engine, &nets_engine, &chart_engine, &clauses_engine};
    const Problem modifiers = sequent_problem(fixture, "N/N, N, N\\N => N");
    Problem intensifier =
        sequent_problem(fixture, "N, N\\S, ((N\\S)\\(N\\S))/((N\\S)\\(N\\S)), (N\\S)\\(N\\S) => S");
    intensifier.forbids_empty_antecedents = true;
    for (size_t i = 0; i < COUNT_OF(engines); i++) {
        expect_links(fixture, engines[i], modifiers, "a(c(b))", "0=1 2=5 3=4");
        expect_links(fixture, engines[i], modifiers, "c(a(b))", "0=5 1=4 2=3");
        expect_links(fixture, engines[i], intensifier, "c(d, b, a)",
                     "0=7 1=6 2=4 3=5 8=12 9=13 10=14 11=15");
    }
}

/* Worked out from the rules. The goal's atoms come first. */
static void atoms_may_have_no_link_or_several(Fixture *fixture) {
    static const struct {
        const char *sequent, *term, *pairs;
    } cases[] = {
        {"A&A => A", "snd(a)", "0=2"},
        {"A => A+A", "inl(a)", "0=2"},
        {"A => A&A", NULL, "0=2 1=2"},
        {"A+B => B+A", NULL, "0=3 1=2"},
        {"A, A\\B => B&B", NULL, "0=4 1=4 2=3"},
        {"A, A, A => ?A", NULL, "0=1 0=2 0=3"},
        {"A => A-B", NULL, "0=2"},
        {"N, N|N => N*N", NULL, "0=4 1=3 2=4"},
        {"A|N, B|N => (A*B)|N", NULL, "0=3 1=5 2=4 2=6"},
        {"(S/T)/N, [[[]-1T/N]] => S/!N", NULL, "0=2 1=4 1=6 3=5"},
        {"I, A, J{1} => A*J", NULL, "0=1"},
        {"N, N\\S, forall X. (X\\X)/X, N\\S => S", NULL, "0=7 1=6 2=4 3=5 8=10 9=11"},
        {"=> forall X. X/X", NULL, "0=1"},
        {"(forall X. X) => A&B", NULL, "0=2 1=2"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        expect_links(fixture, &sequent_engine, sequent_problem(fixture, cases[i].sequent),
                     cases[i].term, cases[i].pairs);
}

static int compare_links(const void *a, const void *b) {
    const Link *const first = a, *const second = b;
    return first->left != second->left ? (int)first->left - (int)second->left
                                       : (int)first->right - (int)second->right;
}

/* A literal's place among the written atoms, by mirroring it in each output above the root. */
static uint32_t written_place(const Net *net, uint32_t literal) {
    uint32_t offset = 0;
    const NetNode *node = net_leaf(net, literal);
    for (; node->parent != NO_INDEX; node = &net->nodes.items[node->parent]) {
        const NetNode *const parent = &net->nodes.items[node->parent];
        if ((node->first == parent->first) == parent->is_output)
            offset += (parent->last - parent->first) - (node->last - node->first);
    }
    return node->first + offset;
}

static const char *pairs_of_net(Arena *arena, const Net *net) {
    Link *const links = RAW_ARRAY(arena, Link, net->literals.count);
    size_t count = 0;
    for (uint32_t literal = 0; literal < net->literals.count; literal++) {
        const Link link = {written_place(net, literal),
                           written_place(net, net->literals.items[literal].partner)};
        if (link.left < link.right)
            links[count++] = link;
    }
    qsort(links, count, sizeof(Link), compare_links);
    return pairs_text(arena, links, count);
}

static size_t expect_links_of_nets(Arena *arena, const Findings *nets, const Findings *others) {
    for (size_t i = 0; i < others->count; i++) {
        const Found *const net = with_term(nets, others->items[i].term);
        EXPECT_TEXT(others->items[i].pairs, net ? pairs_of_net(arena, net->reading.net) : "no net");
    }
    return others->count;
}

static void every_engine_has_the_links_of_the_net(Fixture *fixture) {
    const Engine *const engines[] = {&nets_engine, &sequent_engine, &clauses_engine,
                                     &multimodal_engine};
    size_t compared[COUNT_OF(engines)] = {0};
    Generator generator = {
        .store = &fixture->store, .seed = 1, .kinds = PRODUCT_KINDS, .nonempty = true};
    for (uint32_t trial = 0; trial < TRIALS * test_rounds(); trial++) {
        const Problem *const problem =
            problem_of_sequent(&fixture->store, random_theorem(&generator, 2 + trial % 6), true);
        const Findings nets = find(fixture, &nets_engine, problem, false);
        for (size_t i = 0; nets.count < MOST_PROOFS && i < COUNT_OF(engines); i++) {
            if (!engine_covers(engines[i], problem_kinds(problem)))
                continue;
            const Findings own =
                find(fixture, engines[i], problem, engines[i] == &multimodal_engine);
            compared[i] += expect_links_of_nets(&fixture->arena, &nets, &own);
        }
    }
    for (size_t i = 0; i < COUNT_OF(engines); i++)
        EXPECT_THAT(compared[i] > TRIALS / 4, "engine %zu: only %zu readings", i, compared[i]);
}

/* Atoms that links connect, directly or not, get the least of their numbers. */
static uint32_t *groups_of(Arena *arena, const Links *links) {
    uint32_t *const groups = RAW_ARRAY(arena, uint32_t, links->atoms.count);
    for (uint32_t atom = 0; atom < links->atoms.count; atom++)
        groups[atom] = atom;
    for (size_t i = 0; i < links->links.count; i++) {
        const uint32_t kept = groups[links->links.items[i].left];
        const uint32_t lost = groups[links->links.items[i].right];
        for (uint32_t atom = 0; atom < links->atoms.count; atom++)
            groups[atom] = groups[atom] == lost ? kept : groups[atom];
    }
    return groups;
}

static const Type *renamed(Store *store, const Type *type, const uint32_t **group) {
    if (!type)
        return NULL;
    if (type->kind == TYPE_ATOM) {
        Text name = {.arena = store->arena};
        text_format(&name, "%s%u", type->atom->name->text, *(*group)++);
        return type_atom(store,
                         atom_intern(store, symbol_named(&store->symbols, text_string(&name)), 0),
                         type->features);
    }
    const Type *const left = renamed(store, type->left, group);
    return type_with_operands(store, type, left, renamed(store, type->right, group));
}

/* With an atom of its own for each group, a proof can link nothing else. */
static void expect_links_suffice(Fixture *fixture, Sequent sequent, const Found *found) {
    Store *const store = &fixture->store;
    const uint32_t *group = groups_of(store->arena, &found->links);
    Item *const items = COPY_ARRAY(store->arena, Item, sequent.items, sequent.length);
    const Sequent strict = {items, sequent.length, renamed(store, sequent.goal, &group)};
    for (uint32_t i = 0; i < sequent.length; i++)
        items[i].type = items[i].kind == ITEM_TYPE ? renamed(store, items[i].type, &group) : NULL;
    const Outcome outcome =
        outcome_of(fixture, problem_of_sequent(store, strict, false), (SearchOptions){0});
    bool has_reading = !outcome.finished;
    for (size_t i = 0; i < outcome.reading_count; i++)
        has_reading |= strcmp(outcome.terms[i], found->term) == 0;
    EXPECT_THAT(has_reading, "%s lacks %s", sequent_source(store->arena, strict), found->term);
}

static void expect_opposite_atoms(const Links *links, bool is_multiplicative) {
    for (size_t i = 0; i < links->links.count; i++) {
        const LinkedAtom left = links->atoms.items[links->links.items[i].left];
        const LinkedAtom right = links->atoms.items[links->links.items[i].right];
        EXPECT(left.type->atom == right.type->atom);
        EXPECT(left.side != right.side || left.side == VARIANCE_BOTH);
    }
    for (uint32_t atom = 0; is_multiplicative && atom < links->atoms.count; atom++) {
        unsigned ends = 0;
        for (size_t i = 0; i < links->links.count; i++)
            ends += links->links.items[i].left == atom || links->links.items[i].right == atom;
        EXPECT(ends == 1);
    }
}

/* Reading a picture back. Its atoms are single capitals, and its words have none. */

typedef VECTOR(uint32_t) Codes;
typedef VECTOR(Codes) Grid;

static Grid grid_of(Arena *arena, const char *text) {
    Grid grid = {0};
    Codes line = {0};
    for (const char *const end = text + strlen(text); text < end; text = next_character(text, end))
        if (*text == '\n') {
            PUSH(arena, grid, line);
            line = (Codes){0};
        } else {
            PUSH(arena, line, utf8_decode(text, end).code);
        }
    return grid;
}

static uint32_t cell(const Grid *grid, size_t y, size_t x) {
    return y < grid->count && x < grid->items[y].count ? grid->items[y].items[x] : ' ';
}

static bool is_one_of(uint32_t code, const char *set) {
    char character[UTF8_LONGEST + 1] = {0};
    utf8_encode(character, code);
    return strstr(set, character) != NULL;
}

/* An end of a line of the picture, as an atom and a key that only the other end has. */
typedef VECTOR(Link) Ends;

static uint32_t key_of_line(const Grid *grid, size_t y, size_t x) {
    enum { STRIDE = 1000 };
    const bool goes_right = is_one_of(cell(grid, y, x), "╭├");
    const size_t start = x;
    do
        x = goes_right ? x + 1 : x - 1;
    while (is_one_of(cell(grid, y, x), "─│"));
    if (cell(grid, y, x) != ' ')
        return (uint32_t)((y + 1) * STRIDE + (goes_right ? start : x));
    uint32_t number = 0;
    for (x = goes_right ? x : 0; cell(grid, y, x) == ' ' && x < STRIDE;)
        x++;
    for (; is_one_of(cell(grid, y, x), "0123456789"); x++)
        number = 10 * number + cell(grid, y, x) - '0';
    return number;
}

static const char *pairs_in_picture(Arena *arena, const Grid *grid) {
    Ends ends = {0}, links = {0};
    uint32_t atom = 0;
    for (size_t y = 0; y < grid->count; y++)
        for (size_t x = 0; x < grid->items[y].count; x++) {
            if (!is_one_of(cell(grid, y, x), "SNC"))
                continue;
            for (size_t up = y - 1; is_one_of(cell(grid, up, x), "│├┤╭╮"); up--) {
                if (!is_one_of(cell(grid, up, x), "│"))
                    PUSH(arena, ends, (Link){atom, key_of_line(grid, up, x)});
                if (is_one_of(cell(grid, up, x), "╭╮"))
                    break;
            }
            atom++;
        }
    for (size_t i = 0; i < ends.count; i++)
        for (size_t j = i + 1; j < ends.count; j++)
            if (ends.items[i].right == ends.items[j].right)
                PUSH(arena, links, (Link){ends.items[i].left, ends.items[j].left});
    EXPECT(2 * links.count == ends.count);
    if (links.count > 0)
        qsort(links.items, links.count, sizeof(Link), compare_links);
    return pairs_text(arena, links.items, links.count);
}

static void expect_picture(Arena *arena, const Found *found, uint32_t width) {
    Text text = {.arena = arena};
    draw_text_links(&(Pen){&text, &(Style){.view = VIEW_LINKS, .width = width}, arena},
                    &found->reading);
    const Grid grid = grid_of(arena, text_string(&text));
    for (size_t y = 0; y < grid.count; y++)
        EXPECT(grid.items[y].count <= width);
    EXPECT_THAT(strcmp(pairs_in_picture(arena, &grid), found->pairs) == 0, "not %s:\n%s",
                found->pairs, text_string(&text));
}

static void expect_right_links(Fixture *fixture, KindSet kinds, uint64_t seed) {
    Generator generator = {.store = &fixture->store, .seed = seed, .kinds = kinds};
    const bool is_multiplicative = !(kinds & ~MULTIPLICATIVES);
    KindSet seen = 0;
    for (uint32_t trial = 0; trial < TRIALS * test_rounds(); trial++) {
        const Sequent sequent = random_theorem(&generator, 3 + trial % 6);
        const Problem *const problem = problem_of_sequent(&fixture->store, sequent, false);
        const Outcome outcome = outcome_of(fixture, problem, (SearchOptions){0});
        if (!outcome.finished)
            continue;
        seen |= outcome.left_rules | outcome.right_rules;
        const Findings all = find(fixture, &sequent_engine, problem, false);
        for (const Found *found = all.items; found && found < all.items + all.count; found++) {
            expect_opposite_atoms(&found->links, is_multiplicative);
            expect_links_suffice(fixture, sequent, found);
            for (const Found *other = all.items; is_multiplicative && other < found; other++)
                EXPECT(!strcmp(found->term, other->term) == !strcmp(found->pairs, other->pairs));
        }
        if (all.count > 0)
            expect_picture(&fixture->arena, all.items, 24 + trial % 60);
    }
    EXPECT_THAT(seen == kinds, "no rule of the kinds %llx", (unsigned long long)(kinds & ~seen));
}

static void multiplicative_readings_have_matchings_of_their_own(Fixture *fixture) {
    expect_right_links(fixture, MULTIPLICATIVES, 2);
}

static void links_suffice_with_units_and_additives(Fixture *fixture) {
    expect_right_links(fixture, DISPLACEMENT_KINDS | ADDITIVE_KINDS, 3);
}

static void links_suffice_with_the_montague_connectives(Fixture *fixture) {
    expect_right_links(fixture, PRODUCT_KINDS | MONTAGUE_KINDS, 4);
}

static void links_suffice_with_stoups(Fixture *fixture) {
    expect_right_links(fixture, PRODUCT_KINDS | STOUP_KINDS, 5);
}

static void links_suffice_with_defined_connectives(Fixture *fixture) {
    expect_right_links(fixture, DISPLACEMENT_KINDS | DEFINED_CONNECTIVES, 6);
}

static bool have_same_entries(const Links *a, const Links *b) {
    bool are_same = a->types.count == b->types.count;
    for (size_t i = 0; are_same && i < a->types.count; i++)
        are_same = a->types.items[i].assignment == b->types.items[i].assignment;
    return are_same;
}

static void expect_matchings(Fixture *fixture, uint32_t seed, size_t *proofs) {
    const ModalGrammar grammar = random_modal_grammar(&fixture->arena, seed);
    Problem problem = sentence_problem(fixture, grammar.lexicon, grammar.sentence, grammar.goal);
    problem.forbids_empty_antecedents = !grammar.allows_empty;
    const Findings all = find(fixture, &multimodal_engine, &problem, grammar.non_associative);
    for (size_t i = 0; i < all.count; i++) {
        expect_opposite_atoms(&all.items[i].links, true);
        for (size_t j = 0; j < i; j++)
            EXPECT(strcmp(all.items[i].term, all.items[j].term) == 0 ||
                   strcmp(all.items[i].pairs, all.items[j].pairs) != 0 ||
                   !have_same_entries(&all.items[i].links, &all.items[j].links));
    }
    *proofs += all.count;
}

/* A grammar that needs too much memory is passed over. */
static void try_modal_grammar(Fixture *trial, uint32_t seed, size_t *proofs) {
    enum { MEMORY = 2 << 20, STACK = 2 << 20 };
    jmp_buf escape;
    budget_start(&trial->budget, &(Limits){.memory_bytes = MEMORY, .stack_bytes = STACK});
    arena_init(&trial->arena, &trial->budget);
    store_init(&trial->store, &trial->arena, NULL);
    trial->budget.escape = &escape;
    if (setjmp(escape) == 0)
        expect_matchings(trial, seed, proofs);
    else
        EXPECT(trial->budget.stopped == STOP_MEMORY);
    arena_free(&trial->arena);
}

static void deductions_with_modes_and_postulates_have_matchings(Fixture *fixture) {
    size_t proofs = 0;
    for (uint32_t seed = 0; seed < TRIALS * test_rounds(); seed++) {
        budget_tick(&fixture->budget);
        try_modal_grammar(&(Fixture){0}, seed, &proofs);
    }
    EXPECT(proofs > TRIALS / 4);
}

int main(void) {
    RUN(the_figures_of_carpenter_and_morrill);
    RUN(atoms_may_have_no_link_or_several);
    RUN(every_engine_has_the_links_of_the_net);
    RUN(multiplicative_readings_have_matchings_of_their_own);
    RUN(links_suffice_with_units_and_additives);
    RUN(links_suffice_with_the_montague_connectives);
    RUN(links_suffice_with_stoups);
    RUN(links_suffice_with_defined_connectives);
    RUN(deductions_with_modes_and_postulates_have_matchings);
    return finish();
}
