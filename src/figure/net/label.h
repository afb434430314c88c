/* The texts of a picture, measured. The unit is that of print/metrics.h. */
#ifndef FIGURE_NET_LABEL_H
#define FIGURE_NET_LABEL_H

#include "logic/net.h"
#include "print/markup.h"
#include "print/metrics.h"

typedef struct {
    const char *text; /* escaped for the format, in LaTeX as a formula; without its role's marks */
    Role role;
    size_t left, width;
} Label;

/* A length that is given for a terminal and for a page. */
static inline size_t by_format(const Style *style, size_t columns, size_t hundredths) {
    return style->format == FORMAT_TEXT ? columns : hundredths;
}

/* What a formula is measured in. */
Notation measured_notation(const Style *style);
size_t width_in(const Style *style, const char *bytes, size_t length);

/* Each is cut short if it is wider than the room. `plain` is the formula in measured_notation. */
Label formula_label(const Pen *pen, const char *formula, const char *plain, size_t room);
Label words_label(const Pen *pen, Role role, const char *words, size_t room);

/* The atom with its polarity: N• and N°, or in ASCII N- and N+. */
void print_literal(Text *text, const Type *atom, bool is_output, Notation notation,
                   FeatureDetail detail);

static inline bool has_words(const Assignment *entry) {
    return entry && entry->spans[0].from < entry->spans[0].to;
}

/* The words of an entry, joined by + as in a lexicon, with dots between its parts. The goal, which
 * has no entry, has the arrow. */
const char *entry_words(Arena *arena, const Problem *problem, const Assignment *entry,
                        Notation notation);

static inline const char *tree_words(Arena *arena, const Net *net, uint32_t tree,
                                     Notation notation) {
    return entry_words(arena, net->problem, net->trees.items[tree].assignment, notation);
}

#endif
