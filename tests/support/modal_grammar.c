#include "support/modal_grammar.h"

#include "support/harness.h"

enum { MOST_AXIOMS = 6, MOST_STEPS = 16, MOST_VARIABLES = 8 };

/* An antecedent, of which NULL is the empty one. A leaf has a type, or else is a constant. */
typedef struct Shape {
    const char *type, *mode;
    struct Shape *left, *right;
    bool is_unary;
} Shape;

typedef struct {
    Shape *shape;
    const char *goal;
} Claim;

typedef VECTOR(Shape *) Shapes;

typedef struct {
    Arena *arena;
    uint64_t seed;
    Text lexicon;
    bool allows_empty;
    uint32_t atoms, modes, first_mode, steps_left, postulates;
    Shape *values[MOST_VARIABLES]; /* of the postulate that is being made up */
    uint32_t value_count, pattern_size;
} Maker;

static uint32_t below(Maker *self, uint32_t bound) {
    return random_below(&self->seed, bound);
}

static const char *any_mode(Maker *self, bool is_unary) {
    static const char *const binary[] = {"_a", "_b", ""}, *const unary[] = {"_a", "_j"};
    return is_unary ? unary[below(self, self->modes) % 2]
                    : binary[(self->first_mode + below(self, self->modes)) % 3];
}

static const char *written(Maker *self, const char *left, const char *connective, const char *mode,
                           const char *right) {
    Text text = {.arena = self->arena};
    text_format(&text, "(%s%s%s %s)", left, connective, mode, right);
    return text_string(&text);
}

static Shape *shape_of(Maker *self, Shape shape) {
    return COPY_ARRAY(self->arena, Shape, &shape, 1);
}

static Shape *joined(Maker *self, const char *mode, Shape *left, Shape *right) {
    if (!left || !right)
        return left ? left : right;
    return shape_of(self, (Shape){.mode = mode, .left = left, .right = right});
}

static Shape *enclosed(Maker *self, const char *mode, Shape *inner) {
    return shape_of(self, (Shape){.mode = mode, .left = inner, .is_unary = true});
}

static bool is_type(const Shape *shape) {
    return shape && shape->type;
}

static void collect(Maker *self, Shape *shape, bool wants_types, Shapes *shapes) {
    if (!shape)
        return;
    if (wants_types ? shape->type : shape->mode)
        PUSH(self->arena, *shapes, shape);
    collect(self, shape->left, wants_types, shapes);
    collect(self, shape->right, wants_types, shapes);
}

static Shape *any_place(Maker *self, Shape *shape, bool wants_type) {
    Shapes shapes = {0};
    collect(self, shape, wants_type, &shapes);
    return shapes.count ? shapes.items[below(self, (uint32_t)shapes.count)] : NULL;
}

static const char *variable_name(uint32_t number) {
    return (const char *const[]){"A", "B", "C", "D", "E", "F", "G", "H"}[number];
}

static const char *first_side(Maker *self, Shape *shape, uint32_t depth) {
    self->pattern_size++;
    if (shape && !shape->type && !shape->mode)
        return "c";
    if (!shape || shape->type || depth == 3 || (depth > 0 && below(self, 4) < depth)) {
        self->values[self->value_count] = shape;
        return variable_name(self->value_count++);
    }
    const char *const left = first_side(self, shape->left, depth + 1);
    return shape->is_unary
               ? written(self, "", "<>", shape->mode, left)
               : written(self, left, " *", shape->mode, first_side(self, shape->right, depth + 1));
}

/* Over these variables, with at most `*spare` nodes more than they need. */
static Claim second_side(Maker *self, const uint32_t *variables, uint32_t count, uint32_t *spare) {
    if (*spare >= 2 && below(self, 8) == 0) {
        *spare -= 2;
        const Claim rest = second_side(self, variables, count, spare);
        const char *const mode = any_mode(self, false);
        return (Claim){joined(self, mode, rest.shape, NEW(self->arena, Shape)),
                       written(self, rest.goal, " *", mode, "c")};
    }
    if (*spare > 0 && below(self, 3) == 0) {
        --*spare;
        const Claim inner = second_side(self, variables, count, spare);
        const char *const mode = any_mode(self, true);
        return (Claim){enclosed(self, mode, inner.shape),
                       written(self, "", "<>", mode, inner.goal)};
    }
    if (count <= 1)
        return count ? (Claim){self->values[*variables], variable_name(*variables)}
                     : (Claim){NEW(self->arena, Shape), "c"};
    const uint32_t cut = 1 + below(self, count - 1);
    const Claim left = second_side(self, variables, cut, spare);
    const Claim right = second_side(self, variables + cut, count - cut, spare);
    const char *const mode = any_mode(self, false);
    return (Claim){joined(self, mode, left.shape, right.shape),
                   written(self, left.goal, " *", mode, right.goal)};
}

static void put_postulate(Maker *self, const char *from, const char *to) {
    text_format(&self->lexicon, "%%postulate P%u : %s -> %s\n", ++self->postulates, from, to);
}

static void restructure(Maker *self, Shape *place) {
    self->value_count = self->pattern_size = 0;
    const char *const from = first_side(self, place, 0);
    const uint32_t count = self->value_count;
    uint32_t order[MOST_VARIABLES] = {0};
    const bool permutes = below(self, 2);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t other = permutes ? below(self, i + 1) : i;
        order[i] = order[other];
        order[other] = i;
    }
    uint32_t spare = self->pattern_size - (count ? 2 * count - 1 : 1);
    const Claim to = second_side(self, order, count, &spare);
    put_postulate(self, from, to.goal);
    if (spare == 0 && below(self, 4) == 0)
        put_postulate(self, to.goal, from);
    if (to.shape)
        *place = *to.shape;
}

/* •L or ◇L, if the node allows it. */
static void pack(Maker *self, Shape *place) {
    if (place->is_unary && is_type(place->left))
        *place = (Shape){.type = written(self, "", "<>", place->mode, place->left->type)};
    else if (is_type(place->left) && is_type(place->right))
        *place = (Shape){
            .type = written(self, place->left->type, " *", place->mode, place->right->type)};
}

/* \R, /R or □R, if the root allows it. */
static Claim withdraw(Maker *self, Claim claim) {
    const Shape *const root = claim.shape;
    const bool is_under = below(self, 2);
    if (root && root->is_unary && (root->left || self->allows_empty))
        return (Claim){root->left, written(self, "", "[]-1", root->mode, claim.goal)};
    if (!root || (root->type && (!self->allows_empty || below(self, 2))))
        return claim;
    const Shape *const edge = root->type ? root : is_under ? root->left : root->right;
    if (!is_type(edge))
        return claim;
    const char *const mode = root->type ? any_mode(self, false) : root->mode;
    return is_under ? (Claim){root->right, written(self, edge->type, "\\", mode, claim.goal)}
                    : (Claim){root->left, written(self, claim.goal, "/", mode, edge->type)};
}

static Claim take_step(Maker *self, Claim claim) {
    const uint32_t choice = below(self, 12);
    Shape *const place = any_place(self, claim.shape, choice == 0);
    const char *const mode = any_mode(self, true);
    if (choice == 1)
        return (Claim){enclosed(self, mode, claim.shape),
                       written(self, "", "<>", mode, claim.goal)};
    if (choice >= 8 || !place)
        return withdraw(self, claim);
    if (choice == 0)
        *place = *enclosed(
            self, mode,
            shape_of(self, (Shape){.type = written(self, "", "[]-1", mode, place->type)}));
    else if (choice < 5)
        pack(self, place);
    else
        restructure(self, place);
    return claim;
}

/* \L, /L or •R. */
static Claim combined(Maker *self, Claim major, Claim minor) {
    const char *const mode = any_mode(self, false);
    Shape *const place = any_place(self, major.shape, true);
    if (!place || below(self, 7) == 0)
        return (Claim){joined(self, mode, major.shape, minor.shape),
                       written(self, major.goal, " *", mode, minor.goal)};
    const bool is_under = below(self, 2);
    Shape *const functor = shape_of(
        self, (Shape){.type = is_under ? written(self, minor.goal, "\\", mode, place->type)
                                       : written(self, place->type, "/", mode, minor.goal)});
    *place =
        *joined(self, mode, is_under ? minor.shape : functor, is_under ? functor : minor.shape);
    return major;
}

static Claim random_claim(Maker *self, uint32_t axioms) {
    const char *const atom = (const char *const[]){"s", "n", "p"}[below(self, self->atoms)];
    Claim claim = {shape_of(self, (Shape){.type = atom}), atom};
    if (axioms > 1) {
        const uint32_t cut = 1 + below(self, axioms - 1);
        const Claim major = random_claim(self, cut);
        claim = combined(self, major, random_claim(self, axioms - cut));
    }
    for (uint32_t n = below(self, axioms > 1 ? 5 : 2); n > 0 && self->steps_left > 0; n--) {
        self->steps_left--;
        claim = take_step(self, claim);
    }
    return claim;
}

static void put_declarations(Maker *self, const ModalGrammar *grammar) {
    static const char *const familiar[][2] = {{"A *_a B", "B *_a A"},
                                              {"(A *_b B) *_b C", "A *_b (B *_b C)"},
                                              {"A *_a (B *_a <>_a C)", "(A *_a B) *_a <>_a C"},
                                              {"(A *_a <>_a C) *_a B", "(A *_a B) *_a <>_a C"},
                                              {"A *_a (B *_b C)", "B *_b (A *_a C)"},
                                              {"<>_a A *_a <>_a B", "<>_a (A *_a B)"},
                                              {"<>_a A", "A"},
                                              {"<>_j <>_j A", "<>_j A"},
                                              {"A *_b B", "A *_a B"}};
    if (!grammar->allows_empty)
        text_format(&self->lexicon, "%%calculus %s\n", grammar->non_associative ? "NL" : "L");
    for (uint32_t i = 0; i < 4; i++) {
        const char *const kind = i >= 2           ? "unary"
                                 : below(self, 3) ? "nonassociative"
                                                  : "associative";
        text_format(&self->lexicon, "%%mode %c %s%s\n", "abaj"[i], kind,
                    below(self, 6) ? "" : " internal");
    }
    for (uint32_t i = 0; i < COUNT_OF(familiar); i++) {
        if (below(self, 9) > 0)
            continue;
        put_postulate(self, familiar[i][0], familiar[i][1]);
        if (i == 1 || i == 2)
            put_postulate(self, familiar[i][1], familiar[i][0]);
    }
}

static const char *random_sentence(Maker *self, Shapes words) {
    const uint32_t count = (uint32_t)words.count;
    const uint32_t swapped = below(self, 5 * count), ambiguous = below(self, 4 * count);
    const uint32_t open = below(self, 4 * count), close = open + 1 + below(self, 2);
    const uint32_t doubled = below(self, 4 * count);
    Text sentence = {.arena = self->arena};
    for (uint32_t i = 0; i < count; i++) {
        text_format(&self->lexicon, "w%u : %s\n", i, words.items[i]->type);
        if (i == ambiguous)
            text_format(&self->lexicon, "w%u : %s : other\n", i,
                        words.items[below(self, 2) ? i : below(self, count)]->type);
        if (i == doubled)
            text_format(&self->lexicon, "w%u+x : %s : long\nx : s\\%s s\n", i, words.items[i]->type,
                        any_mode(self, false));
        const bool is_swapped = swapped + 1 < count && (i == swapped || i == swapped + 1);
        text_format(&sentence, "%sw%u%s%s ", i == open && close < count ? "[" : "",
                    is_swapped ? 2 * swapped + 1 - i : i, i == doubled ? " x" : "",
                    i == close ? "]" : "");
    }
    return text_string(&sentence);
}

ModalGrammar random_modal_grammar(Arena *arena, uint64_t seed) {
    for (;;) {
        Maker self = {.arena = arena, .seed = seed, .lexicon = {.arena = arena}};
        const uint32_t calculus = below(&self, 3);
        ModalGrammar grammar = {.non_associative = calculus == 0, .allows_empty = calculus == 1};
        self.allows_empty = grammar.allows_empty;
        self.atoms = 1 + below(&self, 3);
        self.modes = 1 + below(&self, 3);
        self.first_mode = below(&self, 2) ? 0 : below(&self, 3);
        self.steps_left = MOST_STEPS;
        put_declarations(&self, &grammar);
        const Claim claim = random_claim(&self, 2 + below(&self, MOST_AXIOMS - 1));
        Shapes words = {0};
        collect(&self, claim.shape, true, &words);
        seed = self.seed;
        if (words.count == 0)
            continue;
        grammar.goal = claim.goal;
        grammar.sentence = random_sentence(&self, words);
        grammar.lexicon = text_string(&self.lexicon);
        return grammar;
    }
}
