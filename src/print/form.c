#include "print/form.h"

#include "print/name.h"

typedef struct Binding {
    const struct Binding *outer;
    uint32_t variable, depth;
} Binding;

typedef struct {
    const Pen *pen;
    const Symbol *const *names;
} Writer;

static const char letters[] = "pqr";
enum { LETTERS = sizeof letters - 1 };

static void write_bound(const Pen *pen, const Binding *binding) {
    const Notation notation = style_notation(pen->style);
    markup_open(pen, ROLE_VARIABLE);
    text_put_char(pen->text, letters[binding->depth % LETTERS]);
    if (binding->depth >= LETTERS)
        print_subscript(pen->text, binding->depth / LETTERS,
                        notation == NOTATION_LATEX ? notation : NOTATION_ASCII);
    markup_close(pen, ROLE_VARIABLE);
}

static bool looks_bound(const char *word) {
    return strchr(letters, word[0]) && word[1 + strspn(word + 1, "0123456789")] == '\0';
}

static void write_word(const Pen *pen, const Symbol *word) {
    static Spelling empty = {"ε", "\"\"", "\\varepsilon "};
    if (word->length == 0) {
        text_put(pen->text, empty[style_notation(pen->style)]);
    } else if (pen->style->format == FORMAT_JSON) {
        print_quoted(pen->text, word);
    } else if (looks_bound(word->text) || strpbrk(word->text, "+().\\\"") ||
               strcmp(word->text, empty[NOTATION_UNICODE]) == 0) {
        Text quoted = {.arena = pen->scratch};
        print_quoted(&quoted, word);
        markup_name(pen, ROLE_WORD, text_string(&quoted));
    } else {
        markup_name(pen, ROLE_WORD, word->text);
    }
}

static void write_form(const Writer *writer, const Term *form, const Binding *scope);

static void write_grouped(const Writer *writer, const Term *form, const Binding *scope,
                          bool parenthesised) {
    text_put(writer->pen->text, parenthesised ? "(" : "");
    write_form(writer, form, scope);
    text_put(writer->pen->text, parenthesised ? ")" : "");
}

static void write_abstraction(const Writer *writer, const Term *form, const Binding *scope) {
    static Spelling lambda = {"λ", "\\", "\\lambda "}, dot = {".", ". ", "."};
    const Pen *const pen = writer->pen;
    const Binding binding = {scope, form->variable, scope ? scope->depth + 1 : 0};
    text_put(pen->text, lambda[style_notation(pen->style)]);
    write_bound(pen, &binding);
    text_put(pen->text, dot[style_notation(pen->style)]);
    write_grouped(writer, form->left, &binding, form->left->kind == TERM_PLUS);
}

static void write_form(const Writer *writer, const Term *form, const Binding *scope) {
    const Pen *const pen = writer->pen;
    budget_enter(pen->scratch->budget);
    if (form->kind == TERM_CONSTANT) {
        write_word(pen, form->name);
    } else if (form->kind == TERM_LAMBDA) {
        write_abstraction(writer, form, scope);
    } else if (form->kind == TERM_VARIABLE) {
        while (scope && scope->variable != form->variable)
            scope = scope->outer;
        if (scope)
            write_bound(pen, scope);
        else
            markup_name(pen, hypothesis_role(pen->style, true),
                        writer->names[form->variable]->text);
    } else {
        write_form(writer, form->left, scope);
        text_put(pen->text, form->kind == TERM_PLUS ? " + " : "");
        write_grouped(writer, form->right, scope, form->kind == TERM_APPLY);
    }
}

void markup_form(const Pen *pen, const Term *form, const Symbol *const *names) {
    write_form(&(Writer){pen, names}, form, NULL);
}
