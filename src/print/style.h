/* How results are to look. Zeroed, this is plain Unicode text with sequent proofs. */
#ifndef PRINT_STYLE_H
#define PRINT_STYLE_H

#include "print/notation.h"

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_LATEX, FORMAT_HTML } Format;

typedef enum {
    DETAIL_DERIVATIONS,
    DETAIL_TERMS,
    DETAIL_COUNT /* no readings are listed */
} Detail;

/* JSON has a proof as the engine gives it. */
typedef enum { VIEW_SEQUENT, VIEW_DEDUCTION, VIEW_LINKS } View;

typedef struct {
    Format format;
    Detail detail;
    View view;
    FeatureDetail features;
    TypeNames type_names; /* both as style_for_figure gives them */
    bool counts;          /* the number of proofs is asked for, even if readings are listed */
    bool ascii, colour;   /* colour is for text alone */
    /* For figures. */
    bool has_all_features, hides_features, hides_meanings, has_full_sequents, keeps_type_names;
    bool curried;          /* f(a)(b) for f(a, b) */
    bool all_proofs;       /* what is listed are proofs, so a reading may come more than once */
    bool stats;            /* JSON always has them */
    bool batch;            /* one of many inputs: text then names each input and its status */
    bool fragment;         /* LaTeX or HTML to paste into a document of one's own */
    bool bare;             /* figures and nothing else */
    uint64_t only_reading; /* the number of the one that is listed, or 0 */
    uint32_t width;        /* in columns; 0 for the format's own */
} Style;

/* The room for a figure. In LaTeX and HTML a column is half an em. A fragment's 40 em, scaled into
 * the 345 pt of the class article, are still 8.6 pt high; a page's are for A4 and 1,280 px. */
static inline uint32_t style_columns(const Style *style) {
    if (style->width > 0)
        return style->width;
    if (style->format == FORMAT_LATEX)
        return style->fragment ? 80 : 96;
    return style->format == FORMAT_HTML ? 136 : 100;
}

/* With the detail in which types are to be shown in a figure of this problem. */
static inline Style style_for_figure(const Style *style, const Problem *problem) {
    Style own = *style;
    own.features =
        style->hides_features ? NO_FEATURES : feature_detail_in(problem, style->has_all_features);
    own.type_names = style->keeps_type_names ? problem->type_names : (TypeNames){0};
    return own;
}

static inline TypeDetail style_type_detail(const Style *style) {
    return (TypeDetail){style->features, style->type_names};
}

/* For text that no format sets as a formula, such as a reason or a trace. */
static inline Notation style_plain_notation(const Style *style) {
    return style->ascii || style->format == FORMAT_JSON ? NOTATION_ASCII : NOTATION_UNICODE;
}

static inline Notation style_notation(const Style *style) {
    return style->format == FORMAT_LATEX ? NOTATION_LATEX : style_plain_notation(style);
}

#endif
