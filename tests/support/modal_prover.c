#include "support/modal_prover.h"

#include "term/normal.h"

#include <stdlib.h>

enum { MOST_PARTS = 64 };

/* Interned. A leaf is a TREE_HYPOTHESIS, whose number is that of a Part. */
typedef struct {
    TableLink link;
    Tree tree;
} Node;

typedef VECTOR(const Tree *) Trees;

/* An occurrence of a subtype. Its number is also its variable in terms. */
typedef struct {
    const Type *type;
    uint32_t operands[2];
} Part;

/* A term with all the antecedents that it has. */
typedef struct {
    const Term *term;
    Trees trees;
} Proved;

typedef struct {
    TableLink link;
    uint64_t antecedent;
    uint32_t goal;
    VECTOR(Proved *) list;
} Answers;

typedef struct {
    TableLink link;
    const Proved *proved;
    const Tree *tree;
} Membership;

typedef struct {
    Arena *arena;
    const Problem *problem;
    VECTOR(Postulate) rules;
    Part parts[MOST_PARTS];
    uint32_t part_count;
    uint32_t word_parts[MOST_PARTS]; /* these two by the first word of an entry */
    const Assignment *chosen[MOST_PARTS];
    Table nodes, answers, memberships;
    Terms readings;
} Prover;

static uint64_t bit(uint32_t part) {
    return (uint64_t)1 << part;
}

static const Tree *intern(Prover *self, Tree key) {
    const uint64_t hash =
        hash_mix(hash_mix((uintptr_t)key.name + key.number, (uintptr_t)key.left + key.kind),
                 (uintptr_t)key.right);
    for (TableLink *link = table_first(&self->nodes, hash); link; link = table_next(link)) {
        const Tree *const tree = &((Node *)link)->tree;
        if (tree->kind == key.kind && tree->number == key.number && tree->name == key.name &&
            tree->left == key.left && tree->right == key.right)
            return tree;
    }
    Node *const node = NEW(self->arena, Node);
    node->tree = key;
    table_add(&self->nodes, self->arena, &node->link, hash);
    return &node->tree;
}

static const Tree *leaf(Prover *self, uint32_t part) {
    return intern(self, (Tree){.kind = TREE_HYPOTHESIS, .number = part});
}

/* Unary if `right` is NULL. */
static const Tree *node(Prover *self, const Symbol *mode, const Tree *left, const Tree *right) {
    if (right && (left->kind == TREE_EMPTY || right->kind == TREE_EMPTY))
        return left->kind == TREE_EMPTY ? right : left;
    return intern(self, (Tree){right ? TREE_BINARY : TREE_UNARY, 0, mode, left, right});
}

static const Tree *replaced(Prover *self, const Tree *tree, const Tree *old, const Tree *new) {
    if (tree == old)
        return new;
    return tree && tree->left ? node(self, tree->name, replaced(self, tree->left, old, new),
                                     replaced(self, tree->right, old, new))
                              : tree;
}

static bool matches(const Tree *pattern, const Tree *tree, const Tree **values) {
    if (pattern && pattern->kind == TREE_VARIABLE)
        values[pattern->number] = tree;
    return !pattern || pattern->kind == TREE_VARIABLE ||
           (tree && pattern->kind == tree->kind && pattern->name == tree->name &&
            matches(pattern->left, tree->left, values) &&
            matches(pattern->right, tree->right, values));
}

static const Tree *filled(Prover *self, const Tree *pattern, const Tree *const *values) {
    if (!pattern || pattern->kind == TREE_VARIABLE)
        return pattern ? values[pattern->number] : NULL;
    if (pattern->kind == TREE_CONSTANT)
        return intern(self, (Tree){.kind = TREE_CONSTANT, .name = pattern->name});
    return node(self, pattern->name, filled(self, pattern->left, values),
                filled(self, pattern->right, values));
}

/* Adds all that one postulate makes of the tree. */
static void rewrite(Prover *self, const Tree *tree, Trees *trees) {
    for (unsigned child = 0; child < 2 && (child ? tree->right : tree->left); child++) {
        const size_t first = trees->count;
        rewrite(self, child ? tree->right : tree->left, trees);
        for (size_t i = first; i < trees->count; i++)
            trees->items[i] = node(self, tree->name, child ? tree->left : trees->items[i],
                                   child ? trees->items[i] : tree->right);
    }
    const Tree *values[MOST_PATTERN_NODES] = {0};
    for (size_t i = 0; i < self->rules.count; i++)
        if (matches(self->rules.items[i].from, tree, values))
            PUSH(self->arena, *trees, filled(self, self->rules.items[i].to, values));
}

static void add_tree(Prover *self, Proved *proved, const Tree *tree) {
    if (tree->kind == TREE_EMPTY && self->problem->forbids_empty_antecedents)
        return;
    const uint64_t hash = hash_mix((uintptr_t)proved, (uintptr_t)tree);
    for (TableLink *link = table_first(&self->memberships, hash); link; link = table_next(link))
        if (((Membership *)link)->proved == proved && ((Membership *)link)->tree == tree)
            return;
    Membership *const membership = NEW(self->arena, Membership);
    *membership = (Membership){.proved = proved, .tree = tree};
    table_add(&self->memberships, self->arena, &membership->link, hash);
    PUSH(self->arena, proved->trees, tree);
}

static Proved *with_term(Prover *self, Answers *answers, const Term *term) {
    term = term_normalise(self->arena, term);
    for (size_t i = 0; i < answers->list.count; i++)
        if (term_compare(self->arena->budget, answers->list.items[i]->term, term) == 0)
            return answers->list.items[i];
    Proved *const proved = NEW(self->arena, Proved);
    proved->term = term;
    PUSH(self->arena, answers->list, proved);
    return proved;
}

static const Term *let(Arena *arena, uint32_t variable, const Term *value, const Term *body) {
    return term_apply(arena, term_bind(arena, TERM_LAMBDA, variable, body), value);
}

static const Answers *prove(Prover *self, uint64_t antecedent, uint32_t goal);

/* \L or /L, with these types for the argument. */
static void use_slash(Prover *self, Answers *answers, uint32_t part, uint64_t taken) {
    Arena *const arena = self->arena;
    const Type *const type = self->parts[part].type;
    const bool is_under = type->kind == TYPE_UNDER;
    const uint32_t result = self->parts[part].operands[is_under];
    const Answers *const minors = prove(self, taken, self->parts[part].operands[!is_under]);
    for (size_t i = 0; i < minors->list.count; i++) {
        const Proved *const minor = minors->list.items[i];
        const Term *const value = term_apply(arena, term_variable(arena, part), minor->term);
        const Answers *const majors =
            prove(self, (answers->antecedent & ~taken & ~bit(part)) | bit(result), answers->goal);
        for (size_t j = 0; j < majors->list.count; j++) {
            const Proved *const major = majors->list.items[j];
            Proved *const proved = with_term(self, answers, let(arena, result, value, major->term));
            for (size_t k = 0; k < minor->trees.count; k++) {
                const Tree *const pair[] = {leaf(self, part), minor->trees.items[k]};
                const Tree *const phrase = node(self, type->name, pair[is_under], pair[!is_under]);
                for (size_t n = 0; n < major->trees.count; n++)
                    add_tree(self, proved,
                             replaced(self, major->trees.items[n], leaf(self, result), phrase));
            }
        }
    }
}

/* •L, ◇L or □L. */
static void use_other(Prover *self, Answers *answers, uint32_t part) {
    Arena *const arena = self->arena;
    const Type *const type = self->parts[part].type;
    const uint32_t first = self->parts[part].operands[0];
    const uint32_t last = self->parts[part].operands[type->right != NULL];
    const bool is_box = type->kind == TYPE_ANTIBRACKET;
    const Tree *const old =
        is_box ? leaf(self, first)
               : node(self, type->name, leaf(self, first), type->right ? leaf(self, last) : NULL);
    const Tree *const new =
        is_box ? node(self, type->name, leaf(self, part), NULL) : leaf(self, part);
    const Term *const whole = term_variable(arena, part);
    const Answers *const premises =
        prove(self, (answers->antecedent & ~bit(part)) | bit(first) | bit(last), answers->goal);
    for (size_t i = 0; i < premises->list.count; i++) {
        const Proved *const premise = premises->list.items[i];
        const Term *const term =
            type->right
                ? let(arena, first, term_make(arena, TERM_FIRST, whole, NULL),
                      let(arena, last, term_make(arena, TERM_SECOND, whole, NULL), premise->term))
                : let(arena, first, whole, premise->term);
        Proved *const proved = with_term(self, answers, term);
        for (size_t j = 0; j < premise->trees.count; j++) {
            const Tree *const tree = replaced(self, premise->trees.items[j], old, new);
            if (tree != premise->trees.items[j])
                add_tree(self, proved, tree);
        }
    }
}

/* •R, with these types for the first factor. */
static void prove_product(Prover *self, Answers *answers, uint64_t taken) {
    const Part *const goal = &self->parts[answers->goal];
    const Answers *const lefts = prove(self, taken, goal->operands[0]);
    for (size_t i = 0; i < lefts->list.count; i++) {
        const Answers *const rights = prove(self, answers->antecedent & ~taken, goal->operands[1]);
        for (size_t j = 0; j < rights->list.count; j++) {
            const Proved *const left = lefts->list.items[i], *const right = rights->list.items[j];
            Proved *const proved = with_term(
                self, answers, term_make(self->arena, TERM_PAIR, left->term, right->term));
            for (size_t k = 0; k < left->trees.count; k++)
                for (size_t n = 0; n < right->trees.count; n++)
                    add_tree(
                        self, proved,
                        node(self, goal->type->name, left->trees.items[k], right->trees.items[n]));
        }
    }
}

/* The antecedent under \R, /R, ◇R or □R, given the one above it; or NULL. */
static const Tree *concluded(Prover *self, const Part *goal, const Tree *tree) {
    const Type *const type = goal->type;
    if (type->kind == TYPE_BRACKET)
        return node(self, type->name, tree, NULL);
    if (type->kind == TYPE_ANTIBRACKET)
        return tree->kind == TREE_UNARY && tree->name == type->name ? tree->left : NULL;
    const bool is_under = type->kind == TYPE_UNDER;
    const Tree *const assumed = leaf(self, goal->operands[!is_under]);
    if (tree == assumed)
        return intern(self, (Tree){.kind = TREE_EMPTY});
    if (tree->kind != TREE_BINARY || tree->name != type->name ||
        (is_under ? tree->left : tree->right) != assumed)
        return NULL;
    return is_under ? tree->right : tree->left;
}

static void prove_other(Prover *self, Answers *answers) {
    const Part *const goal = &self->parts[answers->goal];
    const bool is_slash = goal->type->right != NULL, is_under = goal->type->kind == TYPE_UNDER;
    const uint32_t argument = goal->operands[!is_under];
    const Answers *const premises =
        prove(self, answers->antecedent | (is_slash ? bit(argument) : 0), goal->operands[is_under]);
    for (size_t i = 0; i < premises->list.count; i++) {
        const Proved *const premise = premises->list.items[i];
        Proved *const proved =
            with_term(self, answers,
                      is_slash ? term_bind(self->arena, TERM_LAMBDA, argument, premise->term)
                               : premise->term);
        for (size_t j = 0; j < premise->trees.count; j++) {
            const Tree *const tree = concluded(self, goal, premise->trees.items[j]);
            if (tree)
                add_tree(self, proved, tree);
        }
    }
}

static void try_rules(Prover *self, Answers *answers) {
    const Type *const goal = self->parts[answers->goal].type;
    const uint64_t all = answers->antecedent;
    uint64_t taken = 0;
    do {
        if (goal->kind == TYPE_PRODUCT)
            prove_product(self, answers, taken);
        for (uint32_t part = 0; part < self->part_count; part++)
            if ((all & ~taken & bit(part)) && type_is(self->parts[part].type, SLASHES))
                use_slash(self, answers, part, taken);
        taken = (taken - all) & all;
    } while (taken);
    if (goal->left && goal->kind != TYPE_PRODUCT)
        prove_other(self, answers);
    for (uint32_t part = 0; part < self->part_count; part++) {
        const Type *const type = self->parts[part].type;
        if (all == bit(part) && type == goal && !goal->left)
            add_tree(self, with_term(self, answers, term_variable(self->arena, part)),
                     leaf(self, part));
        if ((all & bit(part)) && type->left && !type_is(type, SLASHES))
            use_other(self, answers, part);
    }
}

/* Also drops the terms that have no tree. */
static void apply_postulates(Prover *self, Answers *answers) {
    Trees next = {0};
    size_t kept = 0;
    for (size_t i = 0; i < answers->list.count; i++) {
        Proved *const proved = answers->list.items[i];
        for (size_t j = 0; j < proved->trees.count; j++) {
            next.count = 0;
            rewrite(self, proved->trees.items[j], &next);
            for (size_t k = 0; k < next.count; k++)
                add_tree(self, proved, next.items[k]);
        }
        if (proved->trees.count > 0)
            answers->list.items[kept++] = proved;
    }
    answers->list.count = kept;
}

static int64_t balance_of(const Type *type, const Atom *atom) {
    if (!type || !type->left)
        return type && type->atom == atom;
    return (type->kind == TYPE_UNDER ? -1 : 1) * balance_of(type->left, atom) +
           (type->kind == TYPE_OVER ? -1 : 1) * balance_of(type->right, atom);
}

/* Van Benthem's count. */
static bool is_balanced(const Prover *self, uint64_t antecedent, uint32_t goal) {
    const Atom *last = NULL;
    for (uint32_t i = 0; i < self->part_count; i++) {
        const Atom *const atom = self->parts[i].type->atom;
        if (!atom || atom == last)
            continue;
        int64_t balance = -balance_of(self->parts[goal].type, last = atom);
        for (uint32_t part = 0; part < self->part_count; part++)
            balance += antecedent & bit(part) ? balance_of(self->parts[part].type, atom) : 0;
        if (balance != 0)
            return false;
    }
    return true;
}

static const Answers *prove(Prover *self, uint64_t antecedent, uint32_t goal) {
    static const Answers none;
    if (!is_balanced(self, antecedent, goal))
        return &none;
    const uint64_t hash = hash_mix(antecedent, goal);
    for (TableLink *link = table_first(&self->answers, hash); link; link = table_next(link))
        if (((Answers *)link)->antecedent == antecedent && ((Answers *)link)->goal == goal)
            return (Answers *)link;
    Answers *const answers = NEW(self->arena, Answers);
    *answers = (Answers){.antecedent = antecedent, .goal = goal};
    try_rules(self, answers);
    apply_postulates(self, answers);
    table_add(&self->answers, self->arena, &answers->link, hash);
    return answers;
}

static bool is_internal(const Problem *problem, const Tree *tree) {
    for (uint32_t i = 0; i < problem->mode_count; i++)
        if (problem->modes[i].name == tree->name && problem->modes[i].is_unary == !tree->right)
            return problem->modes[i].is_internal;
    return !tree->right;
}

static uint32_t after(const Prover *self, uint32_t word) {
    return self->chosen[word]->spans[0].to;
}

/* Whether it goes on with the words from `*word`. Sets bit `to` of ends[from] for each subtree. */
static bool spells(const Prover *self, const Tree *tree, uint32_t *word, uint64_t *ends) {
    if (!tree || tree->kind == TREE_EMPTY)
        return true;
    const uint32_t from = *word;
    const bool is_right =
        tree->left ? !is_internal(self->problem, tree) && spells(self, tree->left, word, ends) &&
                         spells(self, tree->right, word, ends)
                   : tree->kind == TREE_HYPOTHESIS && tree->number == self->word_parts[from];
    if (is_right && !tree->left)
        *word = after(self, from);
    ends[from] |= bit(*word);
    return is_right;
}

static bool is_sentence(const Prover *self, const Tree *tree) {
    uint64_t ends[MOST_PARTS] = {0};
    uint32_t opened[MOST_PARTS] = {0};
    if (!spells(self, tree, &(uint32_t){0}, ends))
        return false;
    for (uint32_t i = 0, depth = 0, word = 0; i < self->problem->length; i++) {
        const ItemKind kind = self->problem->items[i].kind;
        if (kind == ITEM_WORD)
            word++;
        else if (kind == ITEM_OPEN_BRACKET)
            opened[depth++] = word;
        else if (depth > 0 && !(ends[opened[--depth]] & bit(word)))
            return false;
    }
    return true;
}

static uint32_t add_parts(Prover *self, const Type *type) {
    if (self->part_count == MOST_PARTS)
        abort();
    const uint32_t number = self->part_count++;
    self->parts[number].type = type;
    for (unsigned n = 0; n < 2 && type_operand(type, n); n++)
        self->parts[number].operands[n] = add_parts(self, type_operand(type, n));
    return number;
}

static void prove_chosen(Prover *self) {
    const Problem *const problem = self->problem;
    self->answers = (Table){0};
    self->part_count = 0;
    uint64_t antecedent = 0;
    for (uint32_t word = 0; word < problem->word_count; word = after(self, word))
        antecedent |= bit(self->word_parts[word] = add_parts(self, self->chosen[word]->type));
    const Answers *const answers = prove(self, antecedent, add_parts(self, problem->goal));
    for (size_t i = 0; i < answers->list.count; i++) {
        const Proved *const proved = answers->list.items[i];
        bool is_reading = false;
        for (size_t j = 0; !is_reading && j < proved->trees.count; j++)
            is_reading = is_sentence(self, proved->trees.items[j]);
        const Term *term = proved->term;
        for (uint32_t word = 0; word < problem->word_count; word = after(self, word))
            term = let(self->arena, self->word_parts[word], self->chosen[word]->meaning, term);
        term = term_normalise(self->arena, term);
        if (is_reading && !terms_have(self->arena, self->readings, term))
            PUSH(self->arena, self->readings, term);
    }
}

static void choose_entries(Prover *self, uint32_t word) {
    if (word == self->problem->word_count)
        prove_chosen(self);
    for (uint32_t i = 0; i < self->problem->assignment_count; i++) {
        if (self->problem->assignments[i].spans[0].from == word) {
            self->chosen[word] = &self->problem->assignments[i];
            choose_entries(self, after(self, word));
        }
    }
}

static void add_associativity(Prover *self, const Symbol *mode) {
    const Tree *const a = intern(self, (Tree){.kind = TREE_VARIABLE, .number = 0});
    const Tree *const b = intern(self, (Tree){.kind = TREE_VARIABLE, .number = 1});
    const Tree *const c = intern(self, (Tree){.kind = TREE_VARIABLE, .number = 2});
    const Tree *const left = node(self, mode, node(self, mode, a, b), c);
    const Tree *const right = node(self, mode, a, node(self, mode, b, c));
    PUSH(self->arena, self->rules, (Postulate){NULL, left, right, 3});
    PUSH(self->arena, self->rules, (Postulate){NULL, right, left, 3});
}

Terms prove_multimodal(Arena *arena, const Problem *problem, bool non_associative) {
    Prover self = {.arena = arena, .problem = problem};
    for (uint32_t i = 0; i < problem->postulate_count; i++)
        PUSH(arena, self.rules, problem->postulates[i]);
    for (uint32_t i = 0; i < problem->mode_count; i++)
        if (problem->modes[i].associative)
            add_associativity(&self, problem->modes[i].name);
    if (!non_associative)
        add_associativity(&self, NULL);
    choose_entries(&self, 0);
    return self.readings;
}
