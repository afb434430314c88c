#include "print/type.h"

#include "print/name.h"

#include <assert.h>

/* The names given to the quantifiers around a type, innermost first. */
typedef struct Quantified {
    const struct Quantified *outer;
    const char *name;
} Quantified;

typedef struct {
    Text *text;
    Notation notation;
    TypeDetail detail;
    CutType *cut; /* or NULL */
} Writer;

static void note_cut(const Writer *writer, CutKind kind) {
    if (writer->cut)
        PUSH(writer->text->arena, writer->cut->cuts, (Cut){kind, writer->text->length});
}

static void write_connective(const Writer *writer, const Type *type) {
    text_put(writer->text, connective_of(type)->spelling[writer->notation]);
    if (type->index > 1)
        print_subscript(writer->text, type->index, writer->notation);
}

static bool is_spaced(const Type *type, Notation notation) {
    const Connective *const connective = connective_of(type);
    return notation == NOTATION_ASCII &&
           (connective->is_spaced_in_ascii || is_keyword(connective->spelling[notation]));
}

static const char *bound_name(const Quantified *scope, uint32_t index) {
    for (; scope && index > 0; index--)
        scope = scope->outer;
    return scope ? scope->name : "_";
}

/* A name that a quantifier would like, tried against the body that it would bind in. */
typedef struct {
    Budget *budget;
    const char *name;
    const Quantified *scope;
} Candidate;

static bool captures_bound(const Candidate *candidate, uint32_t index, uint32_t binders) {
    return index >= binders &&
           strcmp(bound_name(candidate->scope, index - binders), candidate->name) == 0;
}

static bool captures_in_feature(const Candidate *candidate, const Feature *feature,
                                uint32_t binders) {
    budget_enter(candidate->budget);
    if (feature->kind == FEATURE_BOUND)
        return captures_bound(candidate, feature->number, binders);
    for (uint32_t i = 0; i < feature->arity; i++)
        if (captures_in_feature(candidate, feature->arguments[i], binders))
            return true;
    return feature->name && strcmp(feature->name->text, candidate->name) == 0;
}

static bool captures(const Candidate *candidate, const Type *type, uint32_t binders) {
    budget_enter(candidate->budget);
    if (type->kind == TYPE_VARIABLE)
        return captures_bound(candidate, type->index, binders);
    if (type->kind == TYPE_ATOM)
        return strcmp(type->atom->name->text, candidate->name) == 0 ||
               (type->features && captures_in_feature(candidate, type->features, binders));
    binders += type_is(type, QUANTIFIERS);
    return (type->left && captures(candidate, type->left, binders)) ||
           (type->right && captures(candidate, type->right, binders));
}

/* The name as written, with a number after it if it would capture. */
static const char *quantifier_name(Arena *arena, const Type *type, const Quantified *scope) {
    const char *const written = type->name                        ? type->name->text
                                : type_is(type, TYPE_QUANTIFIERS) ? "X"
                                                                  : "x";
    Candidate candidate = {arena->budget, written, scope};
    Text numbered = {.arena = arena};
    for (uint64_t number = 1; captures(&candidate, type->left, 1); number++) {
        numbered.length = 0;
        text_put(&numbered, written);
        print_number(&numbered, number);
        candidate.name = text_string(&numbered);
    }
    return candidate.name;
}

static void write_name(const Writer *writer, const char *font, const char *name) {
    if (writer->notation == NOTATION_LATEX)
        print_latex_name(writer->text, font, name);
    else
        text_put(writer->text, name);
}

static void write_feature(const Writer *writer, const Feature *feature, const Quantified *scope);

static void write_arguments(const Writer *writer, const Feature *functor, uint32_t count,
                            const Quantified *scope) {
    for (uint32_t i = 0; i < count; i++) {
        text_put(writer->text, i == 0 ? "(" : ",");
        note_cut(writer, CUT_FEATURE);
        write_feature(writer, functor->arguments[i], scope);
    }
    if (count > 0)
        text_put_char(writer->text, ')');
}

static void write_feature(const Writer *writer, const Feature *feature, const Quantified *scope) {
    budget_enter(writer->text->arena->budget);
    if (feature->kind == FEATURE_BOUND)
        write_name(writer, "\\textit", bound_name(scope, feature->number));
    else if (feature->kind == FEATURE_FREE)
        write_name(writer, "\\textit", feature->name ? feature->name->text : "_");
    else if (feature->name)
        write_name(writer, "\\textup", feature->name->text);
    write_arguments(writer, feature, feature->arity, scope);
}

static void write_atom(const Writer *writer, const Type *type, const Quantified *scope) {
    write_name(writer, "\\textup", type->atom->name->text);
    const FeatureDetail detail = writer->detail.features;
    uint32_t count = type->features && detail != NO_FEATURES ? type->features->arity : 0;
    const uint32_t shown = type->atom->first_hidden - 1;
    if (detail == SHOWN_FEATURES && shown < count)
        count = shown;
    while (detail != ALL_FEATURES && count > (detail == ASKED_FEATURES ? shown : 0) &&
           type->features->arguments[count - 1]->kind == FEATURE_FREE)
        count--;
    write_arguments(writer, type->features, count, scope);
}

static void write_type(const Writer *writer, const Type *type, const Quantified *scope);

static const Symbol *name_for(const Writer *writer, const Type *type) {
    const TypeNames names = writer->detail.names;
    return names.count > 0 ? name_of_type(writer->text->arena, names, type) : NULL;
}

static void write_grouped(const Writer *writer, const Type *type, const Quantified *scope,
                          bool is_compound) {
    const bool parenthesised = is_compound && !name_for(writer, type);
    note_cut(writer, CUT_OPERAND);
    if (parenthesised)
        text_put_char(writer->text, '(');
    if (type_is(type, KIND(TYPE_ATOM) | KIND(TYPE_VARIABLE)))
        note_cut(writer, CUT_ATOM);
    write_type(writer, type, scope);
    note_cut(writer, CUT_END);
    if (parenthesised)
        text_put_char(writer->text, ')');
}

/* A quantifier reaches as far right as it can, also from under a prefix operator. */
static bool needs_parentheses(const Type *operand) {
    if (operand->right)
        return true;
    while (operand->left && !operand->right && !type_is(operand, QUANTIFIERS))
        operand = operand->left;
    return type_is(operand, QUANTIFIERS);
}

void print_mode(Text *text, const Symbol *mode, Notation notation) {
    text_put(text, notation == NOTATION_LATEX ? "_{" : "_");
    write_name(&(Writer){text, .notation = notation}, "\\textup", mode->text);
    text_put(text, notation == NOTATION_LATEX ? "}" : "");
}

/* ◇ and □ are as in multimodal grammars. ASCII has symbols for them, since a keyword would run into
 * the mode. */
void print_connective(Text *text, const Type *type, Notation notation) {
    static Spelling diamond = {"◇", "<>", "\\Diamond"}, box = {"□", "[]-1", "\\Box"};
    if (type->name && type_is(type, BRACKET_MODALITIES))
        text_put(text, (type->kind == TYPE_BRACKET ? diamond : box)[notation]);
    else
        write_connective(&(Writer){text, .notation = notation}, type);
    if (!type->name)
        return;
    print_mode(text, type->name, notation);
    text_put(text, notation == NOTATION_LATEX ? "" : " ");
}

static void write_unary_mode(const Writer *writer, const Type *type, const Quantified *scope) {
    print_connective(writer->text, type, writer->notation);
    write_grouped(writer, type->left, scope, type->left->right != NULL);
}

static void write_prefixed(const Writer *writer, const Type *type, const Quantified *scope) {
    write_connective(writer, type);
    const bool spaced = is_spaced(type, writer->notation);
    if (spaced)
        text_put_char(writer->text, ' ');
    Quantified inner = {scope, NULL};
    if (type_is(type, QUANTIFIERS)) {
        inner.name = quantifier_name(writer->text->arena, type, scope);
        write_name(writer, "\\textit", inner.name);
        text_put(writer->text, spaced ? ". " : ".");
    }
    write_grouped(writer, type->left, inner.name ? &inner : scope, type->left->right != NULL);
}

static void write_infix(const Writer *writer, const Type *type, const Quantified *scope) {
    assert(type->left && type->right);
    const bool chains = connective_of(type)->chaining == CHAIN_ASSOCIATIVE &&
                        type->left->kind == type->kind && !type->name && !type->left->name;
    const bool spaced = is_spaced(type, writer->notation);
    write_grouped(writer, type->left, scope, !chains && needs_parentheses(type->left));
    if (spaced)
        text_put_char(writer->text, ' ');
    print_connective(writer->text, type, writer->notation);
    if (spaced)
        text_put_char(writer->text, ' ');
    write_grouped(writer, type->right, scope, needs_parentheses(type->right));
}

static void write_type(const Writer *writer, const Type *type, const Quantified *scope) {
    budget_enter(writer->text->arena->budget);
    const Symbol *const name = name_for(writer, type);
    if (name) {
        write_name(writer, "\\textup", name->text);
    } else if (type->kind == TYPE_ATOM) {
        write_atom(writer, type, scope);
    } else if (type->kind == TYPE_VARIABLE) {
        write_name(writer, "\\textit", bound_name(scope, type->index));
    } else if (type->right) {
        write_infix(writer, type, scope);
    } else if (type->name && type_is(type, BRACKET_MODALITIES)) {
        write_unary_mode(writer, type, scope);
    } else if (type->left) {
        write_prefixed(writer, type, scope);
    } else {
        write_connective(writer, type);
    }
}

void print_type_as(Text *text, const Type *type, Notation notation, TypeDetail detail) {
    write_type(&(Writer){text, notation, detail, NULL}, type, NULL);
}

CutType cut_type(Arena *arena, const Type *type, Notation notation, FeatureDetail detail) {
    Text text = {.arena = arena};
    CutType cut = {0};
    write_grouped(&(Writer){&text, notation, {.features = detail}, &cut}, type, NULL, false);
    cut.text = text_string(&text);
    return cut;
}

void print_type_with(Text *text, const Type *type, Notation notation, FeatureDetail detail) {
    print_type_as(text, type, notation, (TypeDetail){.features = detail});
}

void print_type(Text *text, const Type *type, Notation notation) {
    print_type_with(text, type, notation, ALL_FEATURES);
}

void print_feature(Text *text, const Feature *feature, Notation notation) {
    write_feature(&(Writer){text, .notation = notation}, feature, NULL);
}

void print_item(Text *text, const Item *item, Notation notation, TypeDetail detail) {
    const bool has_fillers = item->type->sort > 0;
    write_grouped(&(Writer){text, notation, detail, NULL}, item->type, NULL,
                  has_fillers && item->type->left);
}

static bool opens_configuration(ItemKind kind) {
    return kind == ITEM_OPEN || kind == ITEM_COLON || kind == ITEM_OPEN_BRACKET;
}

bool follows_item(const Sequent *sequent, uint32_t position) {
    const Item *const item = &sequent->items[position];
    const bool starts_item =
        item_shows_type(item) || item->kind == ITEM_SEPARATOR || item->kind == ITEM_OPEN_BRACKET;
    return starts_item && position > 0 && !opens_configuration(item[-1].kind);
}

void print_item_mark(Text *text, ItemKind kind, Notation notation) {
    static Spelling marks[] = {
        [ITEM_TYPE] = {"", "", ""},
        [ITEM_SEPARATOR] = {"1", "1", "1"},
        [ITEM_OPEN] = {"{", "{", "\\{"},
        [ITEM_COLON] = {" : ", " : ", " : "},
        [ITEM_CLOSE] = {"}", "}", "\\}"},
        [ITEM_OPEN_BRACKET] = {"[", "[", "["},
        [ITEM_CLOSE_BRACKET] = {"]", "]", "]"},
        [ITEM_WORD] = {"", "", ""},
        [ITEM_STOUP] = {"", "", ""},
    };
    text_put(text, marks[kind][notation]);
}

void print_punctuation(Text *text, const Sequent *sequent, uint32_t position, Notation notation) {
    static Spelling arrow = {"⇒ ", "=> ", "\\Rightarrow "};
    const bool ends_stoup =
        position > 0 && sequent->items[position - 1].kind == ITEM_STOUP &&
        (position == sequent->length || sequent->items[position].kind != ITEM_STOUP);
    if (ends_stoup)
        text_put_char(text, ';');
    if (position == sequent->length) {
        if (position > 0)
            text_put_char(text, ' ');
        text_put(text, arrow[notation]);
        return;
    }
    if (follows_item(sequent, position)) {
        text_put(text, ends_stoup ? "" : ",");
        text_put(text, notation == NOTATION_LATEX ? "\\ " : " ");
    }
    print_item_mark(text, sequent->items[position].kind, notation);
}

void print_sequent(Text *text, const Sequent *sequent, Notation notation) {
    for (uint32_t i = 0; i < sequent->length; i++) {
        print_punctuation(text, sequent, i, notation);
        if (item_shows_type(&sequent->items[i]))
            print_item(text, &sequent->items[i], notation, (TypeDetail){.features = ALL_FEATURES});
    }
    print_punctuation(text, sequent, sequent->length, notation);
    print_type(text, sequent->goal, notation);
}
