#include "clauses/modal/restructure.h"

/* A place in a tree, from the inside out. The root is NULL. */
typedef struct Path {
    const struct Path *outer;
    unsigned child;
} Path;

typedef struct {
    const Showing *showing;
    Labels *labels;
    VECTOR(Shown) run; /* the steps since the last logical one; never empty */
} Restructurer;

const Tree *tree_of_label(const Showing *self, const Label *label) {
    static const TreeKind kinds[] = {
        [LABEL_EMPTY] = TREE_EMPTY,           [LABEL_ENTRY] = TREE_ENTRY,
        [LABEL_HYPOTHESIS] = TREE_HYPOTHESIS, [LABEL_PART] = TREE_HYPOTHESIS,
        [LABEL_CONSTANT] = TREE_CONSTANT,     [LABEL_UNARY] = TREE_UNARY,
        [LABEL_BINARY] = TREE_BINARY};
    if (!label)
        return NULL;
    budget_enter(self->arena->budget);
    Tree tree = {kinds[label->kind], label->number, label->constant, NULL, NULL};
    if (tree.kind == TREE_HYPOTHESIS)
        tree.number = label->kind == LABEL_PART ? self->waiting[label->number].first
                                                : self->numbers[label->number];
    if (tree.kind == TREE_UNARY || tree.kind == TREE_BINARY)
        tree = (Tree){tree.kind, 0, self->labels->system->modes[label->mode].mode.name,
                      tree_of_label(self, label->left), tree_of_label(self, label->right)};
    return COPY_ARRAY(self->arena, Tree, &tree, 1);
}

Shown show_step(const Showing *self, LabelledStep step, Label *label) {
    step.tree = tree_of_label(self, label);
    return (Shown){COPY_ARRAY(self->arena, LabelledStep, &step, 1), label};
}

static bool has_children(const Label *label) {
    return label->kind == LABEL_UNARY || label->kind == LABEL_BINARY;
}

Label *normal_form_of(Labels *labels, Label *label) {
    if (!label || !has_children(label))
        return label;
    budget_enter(labels->arena->budget);
    return label_join(labels, label->mode, normal_form_of(labels, label->left),
                      normal_form_of(labels, label->right));
}

static Shown latest(const Restructurer *self) {
    return self->run.items[self->run.count - 1];
}

static Label *subtree_at(const Restructurer *self, const Path *path) {
    if (!path)
        return latest(self).label;
    const Label *const parent = subtree_at(self, path->outer);
    return path->child ? parent->right : parent->left;
}

static Label *with_subtree(const Restructurer *self, const Path *path, Label *subtree) {
    for (; path; path = path->outer) {
        Label *const parent = subtree_at(self, path->outer);
        subtree = (subtree == self->labels->empty ? label_join : label_node)(
            self->labels, parent->mode, path->child ? parent->left : subtree,
            path->child ? subtree : parent->right);
    }
    return subtree;
}

/* Steps that come back to an earlier tree are dropped. */
static void rewrite_at(Restructurer *self, const Path *path, Label *subtree,
                       const Postulate *postulate) {
    Label *const label = with_subtree(self, path, subtree);
    for (size_t i = 0; i < self->run.count; i++) {
        if (self->run.items[i].label == label) {
            self->run.count = i + 1;
            return;
        }
    }
    const LabelledStep *const premise = latest(self).step;
    const LabelledStep step = {.kind = postulate ? STEP_POSTULATE : STEP_ASSOCIATION,
                               .type = premise->type,
                               .postulate = postulate,
                               .premise_count = 1,
                               .premises = {premise}};
    const Shown shown = show_step(self->showing, step, label);
    PUSH(self->showing->arena, self->run, shown);
}

static void normalise(Restructurer *self, const Path *path);

static void normalise_children(Restructurer *self, const Path *path) {
    const Label *const label = subtree_at(self, path);
    for (unsigned child = 0; has_children(label) && child <= (label->right != NULL); child++)
        normalise(self, &(Path){path, child});
}

static void normalise(Restructurer *self, const Path *path) {
    budget_enter(self->labels->arena->budget);
    for (Label *label; label = subtree_at(self, path), label->kind == LABEL_BINARY;) {
        const ActiveMode *const mode = &self->labels->system->modes[label->mode];
        if (!mode->mode.associative || label->left->kind != LABEL_BINARY ||
            label->left->mode != label->mode)
            break;
        Label *const rest = label_node(self->labels, label->mode, label->left->right, label->right);
        rewrite_at(self, path, label_node(self->labels, label->mode, label->left->left, rest),
                   mode->to_right);
    }
    normalise_children(self, path);
}

static void reach_head(Restructurer *self, const Path *path, uint32_t n);

/* Brings what is below the root of a pattern into its shape. */
static void follow_match(Restructurer *self, const Path *path, const Pattern *pattern,
                         const uint32_t **heads) {
    for (unsigned child = 0; pattern->left && child <= (pattern->right != NULL); child++) {
        const Pattern *const inner = child ? pattern->right : pattern->left;
        const Path below = {path, child};
        if (inner->kind == TREE_VARIABLE)
            continue;
        reach_head(self, &below, *(*heads)++);
        follow_match(self, &below, inner, heads);
    }
}

typedef struct {
    Match match;
    Head wanted;
} Replay;

static bool gives_wanted(Match *match) {
    const Head *const wanted = &((Replay *)match)->wanted;
    return label_of_head(match->labels, wanted->rewrite->to, match->values) == wanted->label;
}

static void apply_rewrite(Restructurer *self, const Path *path, Head head) {
    Replay replay = {{.found = gives_wanted, .labels = self->labels}, head};
    find_matches(&replay.match, head.rewrite->from, subtree_at(self, path));
    const uint32_t *heads = replay.match.heads;
    if (head.rewrite->from->kind == TREE_VARIABLE)
        normalise(self, path);
    follow_match(self, path, head.rewrite->from, &heads);
    rewrite_at(self, path,
               label_instance(self->labels, head.rewrite->to, replay.match.values, false),
               head.rewrite->postulate);
    if (head.label == self->labels->empty || (subtree_at(self, path)->left == head.label->left &&
                                              subtree_at(self, path)->right == head.label->right))
        return;
    normalise_children(self, path);
    if (subtree_at(self, path) != head.label)
        normalise(self, path);
}

static void make_whole(Restructurer *self, const Path *path, const Label *whole) {
    Labels *const labels = self->labels;
    const Label *const node = subtree_at(self, path), *part;
    uint32_t first = 0, second = 0;
    for (;; first++) {
        part = head_of(labels, node->left, first)->label;
        if (part->kind == LABEL_PART && part->mode == node->mode && part->left == whole &&
            (!node->right || (second = head_that_is(labels, node->right, LABEL_HYPOTHESIS,
                                                    part->number)) != NO_INDEX))
            break;
    }
    reach_head(self, &(Path){path, 0}, first);
    if (node->right)
        reach_head(self, &(Path){path, 1}, second);
    const Waiting *const waiting = &self->showing->waiting[part->number];
    const LabelledStep *const premise = latest(self).step;
    const LabelledStep step = {
        .kind = STEP_ELIMINATION,
        .type = premise->type,
        .discharged = {waiting->first, node->right ? self->showing->numbers[part->number] : 0},
        .premise_count = 2,
        .premises = {waiting->whole, premise}};
    self->run.items[0] = show_step(self->showing, step, with_subtree(self, path, part->left));
    self->run.count = 1;
}

static void reach_from(Restructurer *self, const Path *path, Label *start, uint32_t n) {
    budget_enter(self->labels->arena->budget);
    const Head head = *head_of(self->labels, start, n);
    if (n == 0)
        return;
    reach_from(self, path, start, head.parent);
    const Label *const node = subtree_at(self, path);
    if (head.rewrite)
        apply_rewrite(self, path, head);
    else if (head.label == node->right && empty_head(self->labels, node->left) != NO_INDEX)
        reach_head(self, &(Path){path, 0}, empty_head(self->labels, node->left));
    else if (head.label == node->left && node->right)
        reach_head(self, &(Path){path, 1}, empty_head(self->labels, node->right));
    else
        make_whole(self, path, head.label);
}

static void reach_head(Restructurer *self, const Path *path, uint32_t n) {
    reach_from(self, path, subtree_at(self, path), n);
}

static bool stands_final(const Labels *labels, const Label *label) {
    budget_enter(labels->arena->budget);
    return !label || (may_be_final_node(labels, label) && stands_final(labels, label->left) &&
                      stands_final(labels, label->right));
}

static void finalise(Restructurer *self, const Path *path) {
    if (stands_final(self->labels, subtree_at(self, path)))
        return;
    normalise(self, path);
    is_final(self->labels, subtree_at(self, path));
    reach_head(self, path, subtree_at(self, path)->final_head - 1);
    const Label *const label = subtree_at(self, path);
    for (unsigned child = 0; has_children(label) && child <= (label->right != NULL); child++)
        finalise(self, &(Path){path, child});
}

static Restructurer begin(const Showing *showing, Shown shown) {
    Restructurer self = {.showing = showing, .labels = showing->labels};
    PUSH(showing->arena, self.run, shown);
    return self;
}

Shown show_normal(const Showing *self, Shown shown) {
    Restructurer restructurer = begin(self, shown);
    normalise(&restructurer, NULL);
    return latest(&restructurer);
}

Shown show_head(const Showing *self, Shown shown, uint32_t n) {
    Restructurer restructurer = begin(self, shown);
    normalise(&restructurer, NULL);
    reach_head(&restructurer, NULL, n);
    return latest(&restructurer);
}

Shown show_hypothesis(const Showing *self, Shown shown, unsigned child, uint32_t number) {
    Restructurer restructurer = begin(self, shown);
    const Path path = {NULL, child};
    reach_head(
        &restructurer, &path,
        head_that_is(self->labels, subtree_at(&restructurer, &path), LABEL_HYPOTHESIS, number));
    return latest(&restructurer);
}

Shown show_final(const Showing *self, Shown shown) {
    Restructurer restructurer = begin(self, shown);
    finalise(&restructurer, NULL);
    return latest(&restructurer);
}
