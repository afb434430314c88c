#include "figure/net/block.h"

#include "print/type.h"

/* What it costs to break a type before a token. Before an operand it is the operand's depth. */
enum { COST_OF_FEATURE = 1 << 20, COST_OF_ANY_OTHER };

/* The text of a type from one cut to the next. */
typedef struct {
    Label label;
    uint32_t atom; /* that it is a part of, or NO_INDEX */
    bool begins_atom;
    size_t name_width; /* of an atom that begins here */
    uint32_t cost;
} Token;

typedef VECTOR(Token) Tokens;

typedef struct {
    const Pen *pen;
    const Links *links;
    const bool *is_linked; /* by atom */
    size_t room;
    Blocks blocks;
} Setter;

static Label label_of_entry(const Pen *pen, const Problem *problem, const Assignment *entry,
                            size_t room) {
    const char *const words =
        entry_words(pen->scratch, problem, entry, measured_notation(pen->style));
    if (has_words(entry))
        return words_label(pen, problem->is_bare_sequent ? ROLE_VARIABLE : ROLE_WORD, words, room);
    Label sign = formula_label(
        pen, entry_words(pen->scratch, problem, entry, style_notation(pen->style)), words, room);
    sign.role = ROLE_FAINT;
    return sign;
}

/* For what belongs to a type that began earlier. */
static Label label_of_sequel(const Setter *setter, Span span) {
    Text text = {.arena = setter->pen->scratch};
    text_put_char(&text, '(');
    put_words_with(&text, setter->links->problem->words, span, "+");
    text_put_char(&text, ')');
    return words_label(setter->pen, ROLE_FAINT, text_string(&text), setter->room);
}

static void add_piece(Arena *arena, Block *block, Piece piece, size_t gap) {
    piece.label.left = block->width + (block->pieces.count > 0 ? gap : 0);
    block->width = piece.label.left + piece.label.width;
    PUSH(arena, block->pieces, piece);
}

/* A block is as wide as the widest of its three lines, which are centred. */
static void add_block(Arena *arena, Blocks *blocks, Block block) {
    const size_t pieces_width = block.width;
    Label *const captions[] = {&block.type, &block.words};
    for (size_t i = 0; i < COUNT_OF(captions); i++)
        if (captions[i]->width > block.width)
            block.width = captions[i]->width;
    for (size_t i = 0; i < COUNT_OF(captions); i++)
        captions[i]->left = (block.width - captions[i]->width) / 2;
    for (size_t i = 0; i < block.pieces.count; i++)
        block.pieces.items[i].label.left += (block.width - pieces_width) / 2;
    PUSH(arena, *blocks, block);
}

/* Types as they are written. */

static const char *after_cut(Arena *arena, const CutType *type, size_t index) {
    Text text = {.arena = arena};
    const Cut *const cut = &type->cuts.items[index];
    text_append(&text, type->text + cut->at, cut[1].at - cut->at);
    return text_string(&text);
}

static Tokens tokens_of(const Setter *setter, const LinkedType *type) {
    const Pen *const pen = setter->pen;
    const Style *const style = pen->style;
    const CutType set = cut_type(pen->scratch, type->type, style_notation(style), style->features);
    const CutType plain =
        cut_type(pen->scratch, type->type, measured_notation(style), style->features);
    Tokens tokens = {0};
    uint32_t next_atom = type->first_atom, depth = 0, cost = COST_OF_ANY_OTHER;
    for (size_t i = 0; i + 1 < plain.cuts.count; i++) {
        budget_tick(pen->scratch->budget);
        const CutKind kind = plain.cuts.items[i].kind;
        depth = depth + (kind == CUT_OPERAND) - (kind == CUT_END);
        cost = kind == CUT_OPERAND ? depth : kind == CUT_FEATURE ? COST_OF_FEATURE : cost;
        const char *const text = after_cut(pen->scratch, &plain, i);
        if (!*text)
            continue;
        Token token = {formula_label(pen, after_cut(pen->scratch, &set, i), text, setter->room),
                       NO_INDEX, kind == CUT_ATOM, 0, cost};
        if (kind == CUT_ATOM) {
            const size_t name_width = width_in(style, text, strcspn(text, "("));
            token.name_width = name_width < token.label.width ? name_width : token.label.width;
            token.atom = next_atom++;
        } else if (kind == CUT_FEATURE) {
            token.atom = next_atom - 1;
        }
        PUSH(pen->scratch, tokens, token);
        cost = COST_OF_ANY_OTHER;
    }
    return tokens;
}

/* Where the part that begins at `from` ends: at the cheapest place that leaves it not too short. */
static size_t end_of_part(const Tokens *tokens, size_t from, size_t room) {
    size_t best = from + 1, width = 0;
    bool is_long_enough = false;
    for (size_t to = from + 1; to <= tokens->count; to++) {
        width += tokens->items[to - 1].label.width;
        if (width > room)
            break;
        if (to == tokens->count)
            return to;
        if (!is_long_enough || tokens->items[to].cost <= tokens->items[best].cost) {
            best = to;
            is_long_enough = width >= room / 4;
        }
    }
    return best;
}

/* An atom with its features is one piece, and so is all that stands between two atoms. */
static Block block_of_tokens(const Setter *setter, const Token *token, const Token *end) {
    Arena *const arena = setter->pen->scratch;
    Block block = {0};
    while (token < end) {
        const uint32_t atom = token->atom;
        Piece piece = {.atom = token->begins_atom ? atom : NO_INDEX,
                       .anchor = token->name_width > 0 ? (token->name_width - 1) / 2 : 0};
        Text text = {.arena = arena};
        for (; token < end && token->atom == atom; token++) {
            text_put(&text, token->label.text);
            piece.label.width += token->label.width;
        }
        piece.label.text = text_string(&text);
        piece.label.role = atom == NO_INDEX || setter->is_linked[atom] ? ROLE_PLAIN : ROLE_FAINT;
        add_piece(arena, &block, piece, 0);
    }
    return block;
}

static void set_type(Setter *setter, const LinkedType *type) {
    const Tokens tokens = tokens_of(setter, type);
    const Assignment *const entry = type->assignment;
    for (size_t from = 0, to; from < tokens.count; from = to) {
        to = end_of_part(&tokens, from, setter->room);
        Block block = block_of_tokens(setter, tokens.items + from, tokens.items + to);
        block.words =
            from > 0 && has_words(entry)
                ? label_of_sequel(setter, entry->spans[0])
                : label_of_entry(setter->pen, setter->links->problem, entry, setter->room);
        add_block(setter->pen->scratch, &setter->blocks, block);
    }
}

/* By the word that each begins with: the parts of discontinuous entries, but for their first. */
static const Span *later_parts(Arena *arena, const Links *links) {
    Span *const parts = NEW_ARRAY(arena, Span, links->problem->word_count);
    for (size_t i = 0; i < links->types.count; i++) {
        const Assignment *const entry = links->types.items[i].assignment;
        const uint32_t first = entry ? first_word_of(entry) : 0;
        for (uint32_t n = 0; entry && n < entry->span_count; n++)
            if (entry->spans[n].from != first)
                parts[entry->spans[n].from] = entry->spans[n];
    }
    return parts;
}

Blocks blocks_of_types(const Pen *pen, const Links *links, size_t room) {
    bool *const is_linked = NEW_ARRAY(pen->scratch, bool, links->atoms.count);
    for (size_t i = 0; i < links->links.count; i++)
        is_linked[links->links.items[i].left] = is_linked[links->links.items[i].right] = true;
    Setter setter = {pen, links, is_linked, room, {0}};
    const Span *const parts = later_parts(pen->scratch, links);
    const LinkedType *type = links->types.items, *const end = type + links->types.count;
    for (uint32_t word = 0; word <= links->problem->word_count; word++) {
        for (; type < end && (!type->assignment || first_word_of(type->assignment) <= word); type++)
            set_type(&setter, type);
        if (word < links->problem->word_count && parts[word].to > 0)
            add_block(pen->scratch, &setter.blocks,
                      (Block){.words = label_of_sequel(&setter, parts[word])});
    }
    return setter.blocks;
}

/* Nets. */

static Label label_of_literal(const Pen *pen, const Net *net, uint32_t literal) {
    Text set = {.arena = pen->scratch}, plain = {.arena = pen->scratch};
    const NetNode *const leaf = net_leaf(net, literal);
    print_literal(&set, leaf->type, leaf->is_output, style_notation(pen->style),
                  pen->style->features);
    print_literal(&plain, leaf->type, leaf->is_output, measured_notation(pen->style),
                  pen->style->features);
    return formula_label(pen, text_string(&set), text_string(&plain), SIZE_MAX);
}

static Label label_of_type(const Pen *pen, const Type *type) {
    const Style *const style = pen->style;
    Text set = {.arena = pen->scratch}, plain = {.arena = pen->scratch};
    print_type_as(&set, type, style_notation(style), style_type_detail(style));
    print_type_as(&plain, type, measured_notation(style), style_type_detail(style));
    return formula_label(pen, text_string(&set), text_string(&plain), SIZE_MAX);
}

Blocks blocks_of_net(const Pen *pen, const Net *net, size_t room) {
    Blocks blocks = {0};
    for (uint32_t tree = 0; tree < net->trees.count; tree++) {
        const NetNode *const root = net_root(net, tree);
        Block block = {
            .type = label_of_type(pen, root->type),
            .words = label_of_entry(pen, net->problem, net->trees.items[tree].assignment, room)};
        for (uint32_t literal = root->first; literal <= root->last; literal++) {
            const Label label = label_of_literal(pen, net, literal);
            add_piece(pen->scratch, &block, (Piece){label, literal, (label.width - 1) / 2},
                      by_format(pen->style, 1, EM * 3 / 5));
        }
        add_block(pen->scratch, &blocks, block);
    }
    return blocks;
}
