#include "figure/tree/phrase.h"

#include "print/name.h"

static void add(Arena *arena, Phrase *phrase, PieceKind kind, const char *text) {
    budget_tick(arena->budget);
    PUSH(arena, *phrase, (Piece){kind, text});
}

static void add_all(Arena *arena, Phrase *phrase, Phrase more) {
    for (size_t i = 0; i < more.count; i++)
        add(arena, phrase, more.items[i].kind, more.items[i].text);
}

/* The parts of one word make one piece. */
static void add_words(Arena *arena, Phrase *phrase, const char *const *words, Span span) {
    for (uint32_t from = span.from, to = from + 1; from < span.to; to++) {
        if (to < span.to && are_written_together(words[to - 1], words[to]))
            continue;
        Text word = {.arena = arena};
        put_words(&word, words, (Span){from, to});
        add(arena, phrase, PIECE_WORD, text_string(&word));
        from = to;
    }
}

Phrase phrase_of_words(Arena *arena, const Problem *problem, const Assignment *assignment) {
    if (problem->is_bare_sequent)
        return phrase_of_variable(arena, problem->words[assignment->spans[0].from],
                                  assignment->type->sort);
    Phrase phrase = {0};
    for (uint32_t i = 0; i < assignment->span_count; i++) {
        if (i > 0)
            add(arena, &phrase, PIECE_SEPARATOR, NULL);
        add_words(arena, &phrase, problem->words, assignment->spans[i]);
    }
    return phrase;
}

Phrase phrase_of_variable(Arena *arena, const char *name, uint32_t sort) {
    Phrase phrase = {0};
    for (uint32_t i = 0; i <= sort; i++) {
        Text segment = {.arena = arena};
        text_put(&segment, name);
        if (sort > 0) {
            text_put_char(&segment, '.');
            print_number(&segment, i + 1);
        }
        if (i > 0)
            add(arena, &phrase, PIECE_SEPARATOR, NULL);
        add(arena, &phrase, PIECE_VARIABLE, text_string(&segment));
    }
    return phrase;
}

Phrase phrase_concatenate(Arena *arena, Phrase left, Phrase right) {
    Phrase phrase = {0};
    add_all(arena, &phrase, left);
    add_all(arena, &phrase, right);
    return phrase;
}

Phrase phrase_wrap(Arena *arena, Phrase circumfix, uint32_t k, Phrase infix) {
    Phrase phrase = {0};
    uint32_t separators = 0;
    for (size_t i = 0; i < circumfix.count; i++) {
        const Piece piece = circumfix.items[i];
        if (piece.kind == PIECE_SEPARATOR && ++separators == k)
            add_all(arena, &phrase, infix);
        else
            add(arena, &phrase, piece.kind, piece.text);
    }
    return phrase;
}

Phrase phrase_of_separator(Arena *arena) {
    Phrase phrase = {0};
    add(arena, &phrase, PIECE_SEPARATOR, NULL);
    return phrase;
}

Phrase phrase_bracket(Arena *arena, Phrase inside) {
    Phrase phrase = {0};
    add(arena, &phrase, PIECE_OPEN, NULL);
    add_all(arena, &phrase, inside);
    add(arena, &phrase, PIECE_CLOSE, NULL);
    return phrase;
}

/* Adds the pieces up to the next separator, and returns those after it. */
static Phrase add_segment(Arena *arena, Phrase *phrase, Phrase rest) {
    while (rest.count > 0) {
        const Piece piece = *rest.items++;
        rest.count--;
        if (piece.kind == PIECE_SEPARATOR)
            break;
        add(arena, phrase, piece.kind, piece.text);
    }
    return rest;
}

Phrase phrase_of_antecedent(Arena *arena, const Sequent *sequent, const Phrase *phrases) {
    Phrase phrase = {0}, latest = {0};
    /* What is left of each type whose fillers are open. */
    Phrase *const open = NEW_ARRAY(arena, Phrase, sequent->length + 1);
    size_t depth = 0;
    for (uint32_t i = 0; i < sequent->length; i++) {
        const ItemKind kind = sequent->items[i].kind;
        if (kind == ITEM_TYPE) {
            latest = add_segment(arena, &phrase, phrases[i]);
        } else if (kind == ITEM_OPEN) {
            open[++depth] = latest;
        } else if (kind == ITEM_COLON || kind == ITEM_CLOSE) {
            open[depth] = add_segment(arena, &phrase, open[depth]);
            depth -= kind == ITEM_CLOSE;
        } else if (kind == ITEM_SEPARATOR) {
            add(arena, &phrase, PIECE_SEPARATOR, NULL);
        } else if (kind != ITEM_STOUP) {
            add(arena, &phrase, kind == ITEM_OPEN_BRACKET ? PIECE_OPEN : PIECE_CLOSE, NULL);
        }
    }
    return phrase;
}

void write_phrase(const Pen *pen, Phrase phrase, Role of_variables) {
    static const char *const marks[] = {
        [PIECE_SEPARATOR] = "1", [PIECE_OPEN] = "[", [PIECE_CLOSE] = "]"};
    static Spelling empty = {"ε", "0", "\\varepsilon"}, space = {" ", " ", "\\ "};
    const Notation notation = style_notation(pen->style);
    if (phrase.count == 0)
        text_put(pen->text, empty[notation]);
    for (size_t i = 0; i < phrase.count; i++) {
        const Piece piece = phrase.items[i];
        if (i > 0 && piece.kind != PIECE_CLOSE && phrase.items[i - 1].kind != PIECE_OPEN)
            text_put(pen->text, space[notation]);
        if (piece.text)
            markup_name(pen, piece.kind == PIECE_WORD ? ROLE_WORD : of_variables, piece.text);
        else
            text_put(pen->text, marks[piece.kind]);
    }
}
