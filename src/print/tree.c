#include "print/tree.h"

#include "print/type.h"

static void write_node(const Pen *pen, Spelling sign, const Symbol *mode) {
    const size_t start = pen->text->length;
    text_put(pen->text, sign[style_notation(pen->style)]);
    if (mode)
        print_mode(pen->text, mode, style_notation(pen->style));
    markup_notation(pen, start);
}

static void write_operand(const TreeWriter *writer, const Tree *tree) {
    text_put(writer->pen.text, tree->kind == TREE_BINARY ? "(" : "");
    markup_tree(writer, tree);
    text_put(writer->pen.text, tree->kind == TREE_BINARY ? ")" : "");
}

void markup_tree(const TreeWriter *writer, const Tree *tree) {
    static Spelling join = {" ∘", " *", " \\circ"}, empty = {"ε", "()", "\\varepsilon "};
    static Spelling open = {"⟨", "<", "\\langle "}, close = {"⟩", ">", "\\rangle "};
    const Pen *const pen = &writer->pen;
    budget_enter(pen->scratch->budget);
    if (tree->kind == TREE_BINARY) {
        write_operand(writer, tree->left);
        write_node(pen, join, tree->name);
        text_put_char(pen->text, ' ');
        write_operand(writer, tree->right);
    } else if (tree->kind == TREE_UNARY) {
        write_node(pen, open, NULL);
        markup_tree(writer, tree->left);
        write_node(pen, close, tree->name);
    } else if (tree->kind == TREE_EMPTY) {
        write_node(pen, empty, NULL);
    } else if (tree->kind == TREE_CONSTANT) {
        markup_name(pen, ROLE_PLAIN, tree->name->text);
    } else {
        writer->write_leaf(writer, tree);
    }
}
