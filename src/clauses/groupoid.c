#include "clauses/groupoid.h"

const Structure empty_structure = {.kind = STRUCTURE_EMPTY};
const Structure hypothesis_structure = {.kind = STRUCTURE_HYPOTHESIS};

static const Structure *intern(Groupoid *groupoid, Structure key) {
    uint64_t hash = hash_mix((uintptr_t)key.mode, (uint64_t)key.words.from << 32 | key.words.to);
    hash = hash_mix(hash_mix(hash, (uintptr_t)key.left), (uintptr_t)key.right);
    for (TableLink *link = table_first(&groupoid->structures, hash); link;
         link = table_next(link)) {
        const Structure *const known = (const Structure *)link;
        if (known->mode == key.mode && known->left == key.left && known->right == key.right &&
            known->words.from == key.words.from && known->words.to == key.words.to)
            return known;
    }
    Structure *const structure = COPY_ARRAY(groupoid->arena, Structure, &key, 1);
    table_add(&groupoid->structures, groupoid->arena, &structure->link, hash);
    return structure;
}

static const Structure *node(Groupoid *groupoid, const Mode *mode, const Structure *left,
                             const Structure *right) {
    return intern(groupoid, (Structure){.kind = STRUCTURE_JOIN,
                                        .has_words = left->has_words || right->has_words,
                                        .mode = mode,
                                        .left = left,
                                        .right = right});
}

/* An outline remembers which words they were only to test them against brackets. */
static const Structure *leaf(Groupoid *groupoid, Span words, const Mode *mode) {
    static const Structure any_words = {.kind = STRUCTURE_WORDS, .has_words = true};
    if (groupoid->is_outline && groupoid->program->brackets.count == 0)
        return &any_words;
    return intern(
        groupoid,
        (Structure){.kind = STRUCTURE_WORDS, .has_words = true, .mode = mode, .words = words});
}

const Structure *structure_of_words(Groupoid *groupoid, Span words) {
    return leaf(groupoid, words, NULL);
}

const Structure *structure_push(Groupoid *groupoid, const Structure *top, const Structure *rest) {
    return node(groupoid, NULL, top, rest);
}

static bool continues(const Structure *structure, const Mode *mode) {
    return mode->associative && structure->mode == mode;
}

static bool is_chain(const Structure *structure, const Mode *mode) {
    return structure->kind == STRUCTURE_JOIN && continues(structure, mode);
}

static bool crosses(Span a, Span b) {
    return a.from < b.from && b.from < a.to && a.to < b.to;
}

/* Words become a constituent for good unless their own associative mode extends them. */
static bool may_be_operand(const Groupoid *groupoid, const Structure *operand, const Mode *mode) {
    if (operand->kind != STRUCTURE_WORDS)
        return false;
    for (size_t i = 0; i < groupoid->program->brackets.count && !continues(operand, mode); i++) {
        const Span bracket = groupoid->program->brackets.items[i];
        if (crosses(bracket, operand->words) || crosses(operand->words, bracket))
            return false;
    }
    return true;
}

/* A join of words with words is never undone, so a hypothesis beneath it could not be withdrawn. */
static const Structure *merge_words(Groupoid *groupoid, const Mode *mode, const Structure *left,
                                    const Structure *right) {
    const Structure *const next = is_chain(right, mode) ? right->left : right;
    if (!may_be_operand(groupoid, left, mode) || !may_be_operand(groupoid, next, mode))
        return NULL;
    const Structure *const both =
        leaf(groupoid, (Span){left->words.from, next->words.to}, mode->associative ? mode : NULL);
    return next == right ? both : node(groupoid, mode, both, right->right);
}

const Structure *structure_join(Groupoid *groupoid, const Mode *mode, const Structure *left,
                                const Structure *right) {
    budget_enter(groupoid->arena->budget);
    if (left->kind == STRUCTURE_EMPTY || right->kind == STRUCTURE_EMPTY)
        return left->kind == STRUCTURE_EMPTY ? right : left;
    if (is_chain(left, mode)) {
        const Structure *const rest = structure_join(groupoid, mode, left->right, right);
        return rest ? structure_join(groupoid, mode, left->left, rest) : NULL;
    }
    if (groupoid->is_outline && left->has_words && right->has_words)
        return merge_words(groupoid, mode, left, right);
    return node(groupoid, mode, left, right);
}

const Structure *structure_apply(Groupoid *groupoid, const Structure *functor, Joint joint,
                                 const Structure *argument) {
    return joint.side == SIDE_LEFT ? structure_join(groupoid, joint.mode, argument, functor)
                                   : structure_join(groupoid, joint.mode, functor, argument);
}

static const Structure *without_last(Groupoid *groupoid, const Structure *join) {
    budget_enter(groupoid->arena->budget);
    if (!is_chain(join->right, join->mode))
        return join->right == &hypothesis_structure ? join->left : NULL;
    const Structure *const rest = without_last(groupoid, join->right);
    return rest ? node(groupoid, join->mode, join->left, rest) : NULL;
}

const Structure *structure_withdraw(Groupoid *groupoid, const Structure *structure, Joint joint) {
    if (structure == &hypothesis_structure)
        return groupoid->program->forbids_empty_antecedents ? NULL : &empty_structure;
    if (structure->kind != STRUCTURE_JOIN || structure->mode != joint.mode)
        return NULL;
    if (joint.side == SIDE_RIGHT)
        return without_last(groupoid, structure);
    return structure->left == &hypothesis_structure ? structure->right : NULL;
}

const uint32_t *put_structure(Text *text, const Structure *structure, const char *const *words,
                              const uint32_t *hypotheses) {
    budget_enter(text->arena->budget);
    if (structure->kind == STRUCTURE_HYPOTHESIS) {
        text_format(text, "h%u", *hypotheses);
        return hypotheses + 1;
    }
    if (structure->kind != STRUCTURE_JOIN) {
        const bool is_one_word = structure->words.to - structure->words.from == 1;
        text_put(text, is_one_word ? "" : "[");
        put_words(text, words, structure->words);
        text_put(text, is_one_word ? "" : "]");
        return hypotheses;
    }
    const Mode *const mode = structure->mode;
    text_put_char(text, '[');
    do {
        hypotheses = put_structure(text, structure->left, words, hypotheses);
        text_put_char(text, ' ');
        structure = structure->right;
    } while (mode->associative && structure->mode == mode);
    hypotheses = put_structure(text, structure, words, hypotheses);
    text_put(text, mode->name ? "]_" : "]");
    text_put(text, mode->name ? mode->name->text : "");
    return hypotheses;
}
