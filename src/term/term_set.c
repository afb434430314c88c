#include "term/term_set.h"

#include "base/text.h"

/* A byte of the code is a TermKind, or one of these. */
enum {
    CODE_FREE_VARIABLE = TERM_KINDS,
    CODE_SMALL_DEPTH,
    MOST_SMALL_DEPTH = 255 - CODE_SMALL_DEPTH
};
enum { LONGEST_NODE = 1 + sizeof(uint64_t), USUAL_LENGTH = 1024, USUAL_VARIABLES = 64 };

typedef struct {
    TableLink link;
    size_t length, number;
    char code[];
} Member;

/* Writes a term in prefix order, each bound variable as the depth of its binder. */
typedef struct {
    Text code;
    uint32_t *depths;
    size_t depth_capacity;
} Encoder;

static char *put_number(char *next, char tag, uint64_t number) {
    *next = tag;
    memcpy(next + 1, &number, sizeof number);
    return next + LONGEST_NODE;
}

/* Names are interned, so a constant is its address. */
static char *put_leaf(const Encoder *encoder, char *next, const Term *term) {
    if (term->kind == TERM_CONSTANT)
        return put_number(next, TERM_CONSTANT, (uintptr_t)term->name);
    if (term->variable < FIRST_NORMAL_VARIABLE)
        return put_number(next, CODE_FREE_VARIABLE, term->variable);
    const uint32_t depth = encoder->depths[term->variable - FIRST_NORMAL_VARIABLE];
    if (depth > MOST_SMALL_DEPTH)
        return put_number(next, TERM_VARIABLE, depth);
    *next = (char)(CODE_SMALL_DEPTH + depth);
    return next + 1;
}

static void note_binder(Encoder *encoder, const Term *binder, uint32_t depth) {
    const uint32_t index = binder->variable - FIRST_NORMAL_VARIABLE;
    while (index >= encoder->depth_capacity)
        encoder->depths = arena_grow(encoder->code.arena, encoder->depths, &encoder->depth_capacity,
                                     sizeof *encoder->depths);
    encoder->depths[index] = depth;
}

static void encode(Encoder *encoder, const Term *term, uint32_t depth) {
    Text *const code = &encoder->code;
    for (;;) {
        if (code->capacity - code->length <= LONGEST_NODE)
            text_grow(code, LONGEST_NODE);
        if (term->kind <= TERM_CONSTANT) {
            code->length =
                (size_t)(put_leaf(encoder, code->bytes + code->length, term) - code->bytes);
            return;
        }
        code->bytes[code->length++] = (char)term->kind;
        if (term_has_right(term)) {
            budget_enter(code->arena->budget);
            encode(encoder, term->right, depth);
        } else if (term_is_binder(term)) {
            note_binder(encoder, term, depth++);
        } else if (!term_has_left(term)) {
            return;
        }
        term = term->left;
    }
}

size_t term_set_number(TermSet *set, Arena *arena, Arena *scratch, const Term *normal) {
    char bytes[USUAL_LENGTH];
    uint32_t depths[USUAL_VARIABLES];
    Encoder encoder = {{scratch, bytes, 0, sizeof bytes}, depths, USUAL_VARIABLES};
    encode(&encoder, normal, 0);
    const Text *const code = &encoder.code;
    const uint64_t hash = hash_bytes(code->bytes, code->length);
    for (TableLink *link = table_first(&set->table, hash); link; link = table_next(link)) {
        const Member *const member = (const Member *)link;
        if (member->length == code->length && memcmp(member->code, code->bytes, code->length) == 0)
            return member->number;
    }
    Member *const member = arena_allocate(arena, sizeof(Member) + code->length);
    member->length = code->length;
    member->number = set->table.count;
    memcpy(member->code, code->bytes, code->length);
    table_add(&set->table, arena, &member->link, hash);
    return member->number;
}

bool term_set_add(TermSet *set, Arena *arena, Arena *scratch, const Term *normal) {
    const size_t count = set->table.count;
    return term_set_number(set, arena, scratch, normal) == count;
}
