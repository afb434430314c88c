#include "figure/tree/names.h"

#include "print/name.h"

Names names_for(Arena *arena, const Problem *problem) {
    Names names = {.taken = {.arena = arena}};
    for (uint32_t i = 0; i < problem->word_count; i++)
        symbol_named(&names.taken, problem->words[i]);
    return names;
}

void take_constants(Names *names, const Term *term) {
    budget_enter(names->taken.arena->budget);
    if (term->kind == TERM_CONSTANT)
        symbol_intern(&names->taken, term->name->text, term->name->length);
    if (term_has_left(term))
        take_constants(names, term->left);
    if (term_has_right(term))
        take_constants(names, term->right);
}

const Symbol *fresh_name(Names *names, const Type *type) {
    const bool is_function = type_is(type, IMPLICATIONS | KIND(TYPE_UNDIRECTED));
    Text name = {.arena = names->taken.arena};
    do {
        const uint32_t number = names->supplied[is_function]++;
        name.length = 0;
        text_put_char(&name, (is_function ? "PQR" : "xyz")[number % 3]);
        if (number >= 3)
            print_number(&name, number / 3);
    } while (symbol_find(&names->taken, name.bytes, name.length));
    return symbol_intern(&names->taken, name.bytes, name.length);
}
