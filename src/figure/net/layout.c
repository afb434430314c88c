#include "figure/net/layout.h"

#include "print/escape.h"
#include "print/name.h"

enum { LITERAL_GAP = 1, TREE_GAP = 3 };

void print_literal(Text *text, const Net *net, uint32_t literal, Notation notation) {
    static Spelling input = {"•", "-", "^\\bullet"}, output = {"°", "+", "^\\circ"};
    const NetNode *const leaf = net_leaf(net, literal);
    text_put(text, notation == NOTATION_LATEX ? "{" : "");
    print_type(text, leaf->type, notation);
    text_put(text, notation == NOTATION_LATEX ? "}" : "");
    text_put(text, (leaf->is_output ? output : input)[notation]);
}

const char *tree_words(Arena *arena, const Net *net, uint32_t tree, Notation notation) {
    const Assignment *const assignment = net->trees.items[tree].assignment;
    if (!assignment)
        return notation == NOTATION_ASCII ? "=>" : "⇒";
    Text text = {.arena = arena};
    put_words_with(&text, net->problem->words, assignment->spans[0], "+");
    return text_string(&text);
}

static NetLabel label_of(Arena *arena, const char *text) {
    Text shown = {.arena = arena};
    print_plain(&shown, text);
    return (NetLabel){text, display_width(text_string(&shown), shown.length)};
}

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static size_t label_tree(NetLayout *layout, Arena *arena, const Net *net, uint32_t tree,
                         Notation notation) {
    const NetNode *const root = net_root(net, tree);
    Text type = {.arena = arena};
    print_type(&type, root->type, notation);
    layout->trees[tree].type = label_of(arena, text_string(&type));
    layout->trees[tree].words = label_of(arena, tree_words(arena, net, tree, notation));
    size_t width = 0;
    for (uint32_t literal = root->first; literal <= root->last; literal++) {
        Text text = {.arena = arena};
        print_literal(&text, net, literal, notation);
        layout->literals[literal] = label_of(arena, text_string(&text));
        width += layout->literals[literal].width + (literal < root->last ? LITERAL_GAP : 0);
    }
    return width;
}

/* A tree is as wide as the widest of its literals, its type and its words, which are centred. */
static void place_tree(NetLayout *layout, const Net *net, uint32_t tree, size_t literals_width) {
    TreePlace *const place = &layout->trees[tree];
    const size_t width = larger(literals_width, larger(place->type.width, place->words.width));
    const size_t start = layout->width + (tree > 0 ? TREE_GAP : 0);
    const NetNode *const root = net_root(net, tree);
    size_t left = start + (width - literals_width) / 2;
    for (uint32_t literal = root->first; literal <= root->last; literal++) {
        const size_t label_width = layout->literals[literal].width;
        layout->nodes[net->literals.items[literal].node] =
            (NodePlace){left + (label_width - 1) / 2, 0};
        left += label_width + LITERAL_GAP;
    }
    place->centre = start + (width - 1) / 2;
    layout->width = start + width;
}

static void place_logical_links(NetLayout *layout, const Net *net) {
    for (size_t index = net->nodes.count; index-- > 0;) {
        const NetNode *const node = &net->nodes.items[index];
        if (node->kind == NODE_LITERAL)
            continue;
        const NodePlace left = layout->nodes[node->children[0]];
        const NodePlace right = layout->nodes[node->children[1]];
        const uint32_t level = 1 + (uint32_t)larger(left.level, right.level);
        const size_t over_type = layout->trees[net->literals.items[node->first].tree].centre;
        const bool stands_over_type =
            node->parent == NO_INDEX && left.centre < over_type && over_type < right.centre;
        layout->nodes[index] =
            (NodePlace){stands_over_type ? over_type : (left.centre + right.centre) / 2, level};
        layout->depth = (uint32_t)larger(layout->depth, level);
    }
}

static void place_axiom_links(NetLayout *layout, const Net *net) {
    const NetLiteral *const literals = net->literals.items;
    for (uint32_t right = 0; right < net->literals.count; right++) {
        const uint32_t left = literals[right].partner;
        if (left > right)
            continue;
        uint32_t height = 1;
        for (uint32_t inner = left + 1; inner < right; inner = literals[inner].partner + 1)
            height = (uint32_t)larger(height, layout->heights[inner] + 1);
        layout->heights[left] = layout->heights[right] = height;
        layout->height = (uint32_t)larger(layout->height, height);
    }
}

NetLayout lay_out_net(Arena *arena, const Net *net, Notation notation) {
    NetLayout layout = {.literals = RAW_ARRAY(arena, NetLabel, net->literals.count),
                        .heights = RAW_ARRAY(arena, uint32_t, net->literals.count),
                        .nodes = RAW_ARRAY(arena, NodePlace, net->nodes.count),
                        .trees = RAW_ARRAY(arena, TreePlace, net->trees.count)};
    for (uint32_t tree = 0; tree < net->trees.count; tree++)
        place_tree(&layout, net, tree, label_tree(&layout, arena, net, tree, notation));
    place_logical_links(&layout, net);
    place_axiom_links(&layout, net);
    return layout;
}
