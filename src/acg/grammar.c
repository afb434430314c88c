/* Signatures, and lexicons as homomorphisms. */
#include "acg/reader.h"

#include "read/limits.h"
#include "term/normal.h"

const AcgName *acg_find(const AcgSignature *signature, AcgSpace space, const Symbol *name) {
    for (TableLink *link = name ? table_first(&signature->table, name->link.hash) : NULL; link;
         link = table_next(link))
        if (((AcgName *)link)->name == name && ((AcgName *)link)->space == space)
            return (AcgName *)link;
    return NULL;
}

const AcgLexicon *acg_lexicon_named(const AcgFile *file, const char *name, size_t length,
                                    Diagnostics *diagnostics) {
    for (size_t i = 0; i < file->lexicons.count; i++) {
        const Symbol *const known = file->lexicons.items[i]->name;
        if (known->length == length && memcmp(known->text, name, length) == 0)
            return file->lexicons.items[i];
    }
    Text names = {.arena = diagnostics->arena};
    for (size_t i = 0; i < file->lexicons.count; i++)
        text_format(&names, "%s%s", i ? ", " : "; it has ", file->lexicons.items[i]->name->text);
    diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL, "the file has no lexicon named '%.*s'%s",
             (int)length, name, text_string(&names));
    return NULL;
}

void acg_add(Arena *arena, AcgSignature *signature, AcgName name) {
    name.number = (uint32_t)signature->names.count;
    AcgName *const copy = COPY_ARRAY(arena, AcgName, &name, 1);
    table_add(&signature->table, arena, &copy->link, name.name->link.hash);
    PUSH(arena, signature->names, copy);
    if (name.space == ACG_TYPE && name.is_defined)
        PUSH(arena, signature->defined_types, copy);
}

bool acg_includes(const AcgSignature *signature, const AcgSignature *part) {
    while (signature && signature != part)
        signature = signature->extended;
    return signature != NULL;
}

const Type *acg_arrow(Store *store, const Type *argument, const Type *result, bool is_linear) {
    return type_make(store, TYPE_UNDER, argument, result, 0,
                     is_linear ? NULL : symbol_named(&store->symbols, "=>"));
}

bool acg_type_fits(const Type *type) {
    return type->size <= LARGEST_TYPE && type->depth <= MOST_NESTING;
}

static const Symbol *name_for(const AcgSignature *signature, const Type *type) {
    for (size_t i = 0; type->kind != TYPE_ATOM && i < signature->defined_types.count; i++)
        if (signature->defined_types.items[i]->type == type)
            return signature->defined_types.items[i]->name;
    return type->kind == TYPE_ATOM ? type->atom->name : NULL;
}

static void put_type(Text *text, const AcgSignature *signature, const Type *type,
                     bool is_argument) {
    budget_enter(text->arena->budget);
    const Symbol *const name = name_for(signature, type);
    if (name) {
        acg_put_name(text, name);
        return;
    }
    text_put(text, is_argument ? "(" : "");
    put_type(text, signature, type->left, true);
    text_put(text, acg_is_linear(type) ? " -> " : " => ");
    put_type(text, signature, type->right, false);
    text_put(text, is_argument ? ")" : "");
}

const char *acg_type_text(Arena *arena, const AcgSignature *signature, const Type *type) {
    Text text = {.arena = arena};
    put_type(&text, signature, type, false);
    return text_string(&text);
}

const Type *acg_type_image(Store *store, const AcgLexicon *lexicon, const Type *type) {
    budget_enter(store->arena->budget);
    if (type->kind == TYPE_ATOM)
        return lexicon->images[acg_find(lexicon->abstract, ACG_TYPE, type->atom->name)->number]
            .type;
    const Type *const argument = acg_type_image(store, lexicon, type->left);
    const Type *const result = acg_type_image(store, lexicon, type->right);
    return argument && result
               ? acg_arrow(store, argument, result, acg_is_linear(type) && !lexicon->is_non_linear)
               : NULL;
}

static const Term *with_images(Arena *arena, const AcgLexicon *lexicon, const Term *term) {
    budget_enter(arena->budget);
    if (term->kind == TERM_CONSTANT)
        return lexicon->images[acg_find(lexicon->abstract, ACG_CONSTANT, term->name)->number].term;
    if (term->kind == TERM_VARIABLE)
        return term;
    const Term *const left = with_images(arena, lexicon, term->left);
    if (term->kind == TERM_LAMBDA)
        return term_bind(arena, TERM_LAMBDA, term->variable, left);
    return term_apply(arena, left, with_images(arena, lexicon, term->right));
}

const Term *acg_term_image(Arena *arena, const AcgLexicon *lexicon, const Term *term) {
    return term_normalise(arena, with_images(arena, lexicon, term));
}

AcgLexicon *acg_new_lexicon(Arena *arena, const AcgSignature *abstract,
                            const AcgSignature *object) {
    AcgLexicon *const lexicon = NEW(arena, AcgLexicon);
    lexicon->abstract = abstract;
    lexicon->object = object;
    lexicon->images = NEW_ARRAY(arena, AcgImage, abstract->names.count);
    return lexicon;
}

AcgLexicon *acg_compose(Store *store, const AcgLexicon *outer, const AcgLexicon *inner) {
    AcgLexicon *const both = acg_new_lexicon(store->arena, inner->abstract, outer->object);
    both->name = inner->name;
    both->is_non_linear = outer->is_non_linear || inner->is_non_linear;
    for (size_t i = 0; i < inner->abstract->names.count; i++) {
        const AcgImage middle = inner->images[i];
        if (!middle.type)
            continue;
        both->images[i].type = acg_type_image(store, outer, middle.type);
        if (!acg_type_fits(both->images[i].type))
            return NULL;
        if (middle.term)
            both->images[i].term = acg_term_image(store->arena, outer, middle.term);
    }
    return both;
}
