#include "print/acg_term.h"

#include "print/name.h"

/* The types tell lambda from Lambda. */
typedef struct Bound {
    uint32_t variable;
    const Symbol *name;
    const Type *type;
    const struct Bound *outer;
} Bound;

typedef struct {
    Store *store;
    const AcgSignature *signature;
    Text text;
    const Bound *bound;
    uint32_t names_given;
} Printer;

static void print_whole(Printer *printer, const Term *term, const Type *type);

static const AcgName *constant_of(const AcgSignature *signature, const Term *term) {
    return term->kind == TERM_CONSTANT ? acg_find(signature, ACG_CONSTANT, term->name) : NULL;
}

static const AcgName *operator_of(const Printer *printer, const Term *term, AcgSyntax syntax) {
    if (term->kind != TERM_APPLY)
        return NULL;
    if (syntax == ACG_INFIX && term->left->kind != TERM_APPLY)
        return NULL;
    const AcgName *const name =
        constant_of(printer->signature, syntax == ACG_INFIX ? term->left->left : term->left);
    return name && name->syntax == syntax ? name : NULL;
}

static const Symbol *fresh_name(Printer *printer, const Type *type) {
    const Symbol *name;
    do {
        Text text = {.arena = printer->store->arena};
        const uint32_t number = printer->names_given++;
        text_put_char(&text, (type->kind == TYPE_ATOM ? "xyzuvw" : "PQRSTU")[number % 6]);
        if (number >= 6)
            print_number(&text, number / 6);
        name = symbol_intern(&printer->store->symbols, text.bytes, text.length);
    } while (acg_find(printer->signature, ACG_CONSTANT, name));
    return name;
}

static void print_abstraction(Printer *printer, const char *binder, const Term *term,
                              const Type *type) {
    const Bound bound = {term->variable, fresh_name(printer, type->left), type->left,
                         printer->bound};
    text_format(&printer->text, "%s %s. ", binder, bound.name->text);
    printer->bound = &bound;
    print_whole(printer, term->left, type->right);
    printer->bound = bound.outer;
}

static void print_operand(Printer *printer, const Term *term, const Type *type) {
    const bool is_simple = !term_has_left(term);
    text_put(&printer->text, is_simple ? "" : "(");
    print_whole(printer, term, type);
    text_put(&printer->text, is_simple ? "" : ")");
}

/* Returns the type of the application. */
static const Type *print_application(Printer *printer, const Term *term) {
    budget_enter(printer->store->arena->budget);
    if (term->kind == TERM_APPLY) {
        const Type *const arrow = print_application(printer, term->left);
        text_put_char(&printer->text, ' ');
        print_operand(printer, term->right, arrow->left);
        return arrow->right;
    }
    for (const Bound *bound = printer->bound; bound && term->kind == TERM_VARIABLE;
         bound = bound->outer) {
        if (bound->variable == term->variable) {
            text_put(&printer->text, bound->name->text);
            return bound->type;
        }
    }
    const AcgName *const constant = acg_find(printer->signature, ACG_CONSTANT, term->name);
    const bool is_symbol = constant->syntax == ACG_PREFIX || constant->syntax == ACG_INFIX;
    text_format(&printer->text, is_symbol ? "( %s )" : "%s", constant->name->text);
    return constant->type;
}

static void print_infix(Printer *printer, const AcgName *infix, const Term *term) {
    print_operand(printer, term->left->right, infix->type->left);
    text_format(&printer->text, " %s ", infix->name->text);
    if (operator_of(printer, term->right, ACG_INFIX) == infix)
        print_whole(printer, term->right, infix->type->right->left);
    else
        print_operand(printer, term->right, infix->type->right->left);
}

static void print_whole(Printer *printer, const Term *term, const Type *type) {
    budget_enter(printer->store->arena->budget);
    const AcgName *const infix = operator_of(printer, term, ACG_INFIX);
    const AcgName *const prefix = operator_of(printer, term, ACG_PREFIX);
    const AcgName *const binder = operator_of(printer, term, ACG_BINDER);
    if (term->kind == TERM_LAMBDA) {
        print_abstraction(printer, acg_is_linear(type) ? "lambda" : "Lambda", term, type);
    } else if (infix) {
        print_infix(printer, infix, term);
    } else if (prefix) {
        text_format(&printer->text, "%s ", prefix->name->text);
        print_operand(printer, term->right, prefix->type->left);
    } else if (binder && term->right->kind == TERM_LAMBDA) {
        print_abstraction(printer, binder->name->text, term->right, binder->type->left);
    } else {
        print_application(printer, term);
    }
}

/* Whether it is λx. w1 (w2 (... x)), of one word or more. */
static bool print_words(Text *text, const Term *term) {
    if (term->kind == TERM_CONSTANT) {
        text_put(text, term->name->text);
        return true;
    }
    if (term->kind != TERM_LAMBDA)
        return false;
    for (term = term->left; term->kind == TERM_APPLY && term->left->kind == TERM_CONSTANT;
         term = term->right) {
        text_put(text, text->length > 0 ? " " : "");
        text_put(text, term->left->name->text);
    }
    return term->kind == TERM_VARIABLE && text->length > 0;
}

const char *acg_image_text(Store *store, const AcgLexicon *lexicon, const Term *term,
                           const Type *type) {
    const AcgLexicon *const strings = acg_as_strings(store, lexicon, type);
    Text words = {.arena = store->arena};
    if (strings && print_words(&words, acg_term_image(store->arena, strings, term)))
        return text_string(&words);
    Printer printer = {
        .store = store, .signature = lexicon->object, .text = {.arena = store->arena}};
    print_whole(&printer, acg_term_image(store->arena, lexicon, term),
                acg_type_image(store, lexicon, type));
    return text_string(&printer.text);
}
