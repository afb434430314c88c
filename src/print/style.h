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
typedef enum { VIEW_SEQUENT, VIEW_DEDUCTION } View;

typedef struct {
    Format format;
    Detail detail;
    View view;
    FeatureDetail features;
    bool counts;           /* the number of proofs is asked for, even if readings are listed */
    bool ascii, colour;    /* colour is for text alone */
    bool has_all_features; /* in figures */
    bool curried;          /* f(a)(b) for f(a, b) */
    bool all_proofs;       /* what is listed are proofs, so a reading may come more than once */
    bool stats;            /* JSON always has them */
    bool batch;            /* one of many inputs: text then names each input and its status */
    bool fragment;         /* LaTeX or HTML to paste into a document of one's own */
    uint32_t width;        /* of the terminal; 0 for the default */
} Style;

/* For text that no format sets as a formula, such as a reason or a trace. */
static inline Notation style_plain_notation(const Style *style) {
    return style->ascii || style->format == FORMAT_JSON ? NOTATION_ASCII : NOTATION_UNICODE;
}

static inline Notation style_notation(const Style *style) {
    return style->format == FORMAT_LATEX ? NOTATION_LATEX : style_plain_notation(style);
}

#endif
