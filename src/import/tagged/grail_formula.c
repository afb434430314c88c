#include "import/tagged/grail_formula.h"

#include "import/tagged/grail_atom.h"

/* Where a part of a word's formula stands. */
typedef enum {
    PLACE_RESULT,    /* it is what the word gives */
    PLACE_ARGUMENT,  /* it has to be proved */
    PLACE_HYPOTHESIS /* it is assumed, within an argument */
} Place;

typedef const PrologTerm Formula;

static Place place_of_argument(Place place) {
    return place == PLACE_ARGUMENT ? PLACE_HYPOTHESIS : PLACE_ARGUMENT;
}

/* The mode comes before the operands. */
static Formula *first_operand(Formula *formula) {
    return formula->first->next;
}

static Formula *second_operand(Formula *formula) {
    return formula->first->next->next;
}

static inline bool is_binary(Formula *formula, const char *functor, const char *mode) {
    return prolog_is(formula, functor, 3) && prolog_is(formula->first, mode, 0);
}

static inline bool is_unary(Formula *formula, const char *functor, const char *mode) {
    return prolog_is(formula, functor, 2) && prolog_is(formula->first, mode, 0);
}

/* The A of outer(mode,inner(mode,A)), or NULL. */
static inline Formula *under_pair(Formula *formula, const char *outer, const char *inner,
                                  const char *mode) {
    return is_unary(formula, outer, mode) && is_unary(first_operand(formula), inner, mode)
               ? first_operand(first_operand(formula))
               : NULL;
}

/* The B of dia(1,box(1,B)), which may be missing from anywhere; or NULL. */
static Formula *extracted(Formula *formula) {
    return under_pair(formula, "dia", "box", "1");
}

static const Type *make(Reader *reader, TypeKind kind, const Type *left, const Type *right) {
    const uint32_t index = connectives[kind].index == INDEX_NONE ? 0 : 1;
    return type_make(reader->store, kind, left, right, index, NULL);
}

static const Type *unit(Reader *reader) {
    return make(reader, TYPE_I, NULL, NULL);
}

static const Type *translate(Reader *reader, Formula *formula, Place place);

/* A↑B */
static const Type *translate_gapped(Reader *reader, Formula *whole, Formula *gap, Place place) {
    const Type *const result = translate(reader, whole, place);
    return make(reader, TYPE_UP, result, translate(reader, gap, place_of_argument(place)));
}

static const Type *translate_slash(Reader *reader, TypeKind kind, Formula *formula, Place place) {
    Formula *const left = first_operand(formula), *const right = second_operand(formula);
    const bool is_over = kind == TYPE_OVER;
    Formula *const gap = place == PLACE_ARGUMENT ? extracted(is_over ? right : left) : NULL;
    if (gap)
        return make(reader, TYPE_WRAP, translate_gapped(reader, is_over ? left : right, gap, place),
                    unit(reader));
    const Place inner = place_of_argument(place);
    const Type *const first = translate(reader, left, is_over ? place : inner);
    return make(reader, kind, first, translate(reader, right, is_over ? inner : place));
}

/* (A↑I)↓B: the word stands anywhere within its argument. */
static const Type *translate_infix(Reader *reader, Formula *formula) {
    const Type *const host = translate(reader, first_operand(formula), PLACE_ARGUMENT);
    const Type *const opened = make(reader, TYPE_UP, host, unit(reader));
    return make(reader, TYPE_DOWN, opened,
                translate(reader, second_operand(formula), PLACE_RESULT));
}

/* X\X, where X is a sentence with a gap for its verb; or NULL if the formula is no
 * dl(0, dr(0,A,dia(1,box(1,V))), dr(0,A,box(1,dia(1,V)))). */
static const Type *translate_gapping(Reader *reader, Formula *formula, Place place) {
    Formula *const taken = first_operand(formula), *const given = second_operand(formula);
    if (!is_binary(taken, "dr", "0") || !is_binary(given, "dr", "0"))
        return NULL;
    Formula *const missing = extracted(second_operand(taken));
    Formula *const restored = under_pair(second_operand(given), "box", "dia", "1");
    if (!missing || !restored)
        return NULL;
    const Type *const conjunct =
        translate_gapped(reader, first_operand(taken), missing, place_of_argument(place));
    return make(reader, TYPE_UNDER, conjunct,
                translate_gapped(reader, first_operand(given), restored, place));
}

static const Type *translate_product(Reader *reader, Formula *formula, Place place) {
    const Type *const left = translate(reader, first_operand(formula), place);
    return make(reader, TYPE_PRODUCT, left, translate(reader, second_operand(formula), place));
}

static const char *why_unknown(Formula *formula) {
    if (prolog_is(formula, "dr", 3) || prolog_is(formula, "dl", 3) || prolog_is(formula, "p", 3))
        return "the mode of dr and p must be 0, and that of dl 0 or 1";
    if (prolog_is(formula, "dia", 2) || prolog_is(formula, "box", 2))
        return "dia and box must come as dia(0,box(0,A)), as dia(1,box(1,A)), or as in a gapping "
               "coordinator";
    return GRAIL_ADVICE;
}

static const Type *translate_compound(Reader *reader, Formula *formula, Place place) {
    if (is_binary(formula, "dr", "0"))
        return translate_slash(reader, TYPE_OVER, formula, place);
    if (is_binary(formula, "dl", "0")) {
        const Type *const gapping = translate_gapping(reader, formula, place);
        return gapping ? gapping : translate_slash(reader, TYPE_UNDER, formula, place);
    }
    if (is_binary(formula, "dl", "1"))
        return place == PLACE_RESULT ? translate_infix(reader, formula)
                                     : translate_slash(reader, TYPE_UNDER, formula, place);
    if (is_binary(formula, "p", "0"))
        return translate_product(reader, formula, place);
    if (prolog_is(formula, "lit", 1))
        return translate_grail_atom(reader, formula->first);
    /* What these allow in Grail's non-associative logic, ours allows to any type. */
    Formula *const peripheral = under_pair(formula, "dia", "box", "0");
    Formula *const plain = peripheral ? peripheral : extracted(formula);
    if (plain)
        return translate(reader, plain, place);
    if (!names_category(reader->declared->store, reader->declared,
                        known_symbol(reader, formula->name)))
        refuse_grail_term(reader, formula, why_unknown(formula));
    return translate_grail_atom(reader, formula);
}

static const Type *translate(Reader *reader, Formula *formula, Place place) {
    budget_enter(reader->store->arena->budget);
    return formula->kind == PROLOG_COMPOUND ? translate_compound(reader, formula, place)
                                            : translate_grail_atom(reader, formula);
}

bool is_grail_formula(const Reader *reader, const Source *type) {
    const char *const start = skip_spaces(type->start, type->end);
    const char *const open = memchr(start, '(', (size_t)(type->end - start));
    if (!open)
        return false;
    const Name functor = trimmed_name(start, open);
    const char *const mode = skip_spaces(open + 1, type->end);
    const bool is_connective =
        (name_is(functor, "dr") || name_is(functor, "dl") || name_is(functor, "p")) &&
        mode < type->end && is_digit(*mode);
    return (is_connective || name_is(functor, "lit")) &&
           !names_category(reader->declared->store, reader->declared,
                           known_symbol(reader, functor));
}

const Type *take_grail_formula(Reader *reader, const Source *formula, Side side) {
    Scanner *const scanner = &reader->scanner;
    scanner->source = *formula;
    PrologReader prolog = {scanner, formula->start, formula->end, "a formula",
                           .advice = GRAIL_ADVICE};
    Formula *const whole = prolog_take_term(&prolog);
    const char *const rest = skip_spaces(prolog.at, formula->end);
    if (rest < formula->end)
        scanner_fail(scanner, rest, "expected the end of the formula; " GRAIL_ADVICE);
    const Place place = side == SIDE_LEFT ? PLACE_RESULT : PLACE_ARGUMENT;
    return within_limits(reader, translate(reader, whole, place), formula->start);
}
