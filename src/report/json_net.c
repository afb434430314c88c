#include "report/json_net.h"

#include "figure/net/label.h"
#include "figure/net/links.h"
#include "print/escape.h"
#include "print/name.h"
#include "print/type.h"
#include "report/json_member.h"

static void open_typed(Text *text, bool is_first, const char *type, Variance side) {
    static const char *const polarities[] = {
        [VARIANCE_SAME] = "input", [VARIANCE_OPPOSITE] = "output", [VARIANCE_BOTH] = "both"};
    text_put(text, is_first ? "{\"type\": " : ", {\"type\": ");
    print_json_string(text, type);
    json_string(text, "polarity", polarities[side]);
}

static void write_pair(Text *text, bool is_first, uint32_t left, uint32_t right) {
    text_put(text, is_first ? "[" : ", [");
    print_number(text, left);
    text_put(text, ", ");
    print_number(text, right);
    text_put_char(text, ']');
}

static void open_with_type(Text *text, Arena *scratch, bool is_first, const NetNode *node) {
    Text type = {.arena = scratch};
    print_type(&type, node->type, NOTATION_ASCII);
    open_typed(text, is_first, text_string(&type),
               node->is_output ? VARIANCE_OPPOSITE : VARIANCE_SAME);
}

static void write_trees(Text *text, Arena *scratch, const Net *net) {
    for (uint32_t tree = 0; tree < net->trees.count; tree++) {
        const Assignment *const assignment = net->trees.items[tree].assignment;
        open_with_type(text, scratch, tree == 0, net_root(net, tree));
        if (assignment) {
            json_string(text, "words", tree_words(scratch, net, tree, NOTATION_ASCII));
            json_number(text, "from", assignment->spans[0].from);
            json_number(text, "to", assignment->spans[0].to);
        }
        text_put_char(text, '}');
    }
}

static void write_literals(Text *text, Arena *scratch, const Net *net) {
    for (uint32_t literal = 0; literal < net->literals.count; literal++) {
        open_with_type(text, scratch, literal == 0, net_leaf(net, literal));
        json_number(text, "tree", net->literals.items[literal].tree);
        text_put_char(text, '}');
    }
}

static void write_links(Text *text, const Net *net) {
    for (uint32_t left = 0; left < net->literals.count; left++) {
        const uint32_t right = net->literals.items[left].partner;
        if (left < right)
            write_pair(text, left == 0, left, right);
    }
}

void write_json_net(Text *text, Arena *scratch, const Net *net) {
    text_put(text, "{\"trees\": [");
    write_trees(text, scratch, net);
    text_put(text, "], \"literals\": [");
    write_literals(text, scratch, net);
    text_put(text, "], \"links\": [");
    write_links(text, net);
    text_put(text, "]}");
}

static void write_linked_type(Text *text, Arena *scratch, const Links *links, size_t index,
                              const char *type) {
    const Assignment *const entry = links->types.items[index].assignment;
    open_typed(text, index == 0, type, entry ? VARIANCE_SAME : VARIANCE_OPPOSITE);
    if (entry) {
        json_string(text, "words", entry_words(scratch, links->problem, entry, NOTATION_ASCII));
        text_put(text, ", \"spans\": [");
        for (uint32_t i = 0; i < entry->span_count; i++)
            write_pair(text, i == 0, entry->spans[i].from, entry->spans[i].to);
        text_put_char(text, ']');
    }
    text_put_char(text, '}');
}

/* They are taken from the text of their type, where bound variables have their names. */
static void write_linked_atoms(Text *text, const Links *links, uint32_t atom, const CutType *type) {
    Text name = {.arena = text->arena};
    for (const Cut *cut = type->cuts.items; cut < type->cuts.items + type->cuts.count; cut++) {
        if (cut->kind != CUT_ATOM)
            continue;
        const size_t start = cut->at;
        while (cut->kind != CUT_END)
            cut++;
        name.length = 0;
        text_append(&name, type->text + start, cut->at - start);
        open_typed(text, atom == 0, text_string(&name), links->atoms.items[atom].side);
        json_number(text, "in", links->atoms.items[atom++].owner);
        text_put_char(text, '}');
    }
}

void write_json_links(Text *text, Arena *scratch, const Reading *reading) {
    const Links links = links_of(scratch, reading);
    Text atoms = {.arena = scratch};
    text_put(text, "{\"types\": [");
    for (size_t i = 0; i < links.types.count; i++) {
        const LinkedType *const own = &links.types.items[i];
        const CutType type = cut_type(scratch, own->type, NOTATION_ASCII, ALL_FEATURES);
        write_linked_type(text, scratch, &links, i, type.text);
        write_linked_atoms(&atoms, &links, own->first_atom, &type);
    }
    text_put(text, "], \"atoms\": [");
    text_put(text, text_string(&atoms));
    text_put(text, "], \"pairs\": [");
    for (size_t i = 0; i < links.links.count; i++)
        write_pair(text, i == 0, links.links.items[i].left, links.links.items[i].right);
    text_put(text, "]}");
}
