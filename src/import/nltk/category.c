#include "import/nltk/category.h"

#include "read/limits.h"
#include "text/glyph.h"

static CcgName *find_name(const CcgNames *names, Name name) {
    TableLink *link = table_first(&names->by_name, hash_bytes(name.text, name.length));
    while (link && !same_name(((CcgName *)link)->name, name))
        link = table_next(link);
    return (CcgName *)link;
}

CcgName *ccg_name(CcgNames *names, Arena *arena, Name name) {
    CcgName *known = find_name(names, name);
    if (!known) {
        known = NEW(arena, CcgName);
        known->name = name;
        table_add(&names->by_name, arena, &known->link, hash_bytes(name.text, name.length));
    }
    return known;
}

Name ccg_take_name(CcgReader *reader) {
    const char *const start = reader->at = skip_spaces(reader->at, reader->end);
    while (reader->at < reader->end && (is_ascii_letter(*reader->at) || is_digit(*reader->at)))
        reader->at++;
    if (reader->at - start > LONGEST_CCG_NAME)
        ccg_fail(reader, start, "this name is longer than the limit of %d letters",
                 LONGEST_CCG_NAME);
    return name_between(start, reader->at);
}

/* The count of its features if it is not among them. */
static size_t find_feature(const CcgCategory *atom, Name feature) {
    size_t index = 0;
    while (index < atom->features.count && !same_name(atom->features.items[index], feature))
        index++;
    return index;
}

static void take_features(CcgReader *reader, CcgCategory *category) {
    do {
        const Name feature = ccg_take_name(reader);
        if (feature.length == 0)
            ccg_fail(reader, reader->at, "expected a feature, of the letters A to Z");
        if (category->features.count == MOST_CCG_FEATURES)
            ccg_fail(reader, feature.text, "there are more features than the limit of %d",
                     MOST_CCG_FEATURES);
        if (find_feature(category, feature) == category->features.count)
            PUSH(reader->arena, category->features, feature);
    } while (ccg_accept(reader, ","));
    if (!ccg_accept(reader, "]"))
        ccg_fail(reader, reader->at, "expected ',' or ']' after a feature");
}

static const CcgCategory *take_named(CcgReader *reader, CcgNames *names) {
    const Name name = ccg_take_name(reader);
    if (name.length == 0)
        ccg_fail(reader, reader->at, "expected a category%s",
                 past_text(reader->at - 1, reader->end, "\\\\")
                     ? "; a backslash is doubled only within a string of Python"
                     : "");
    CcgCategory *const category = NEW(reader->arena, CcgCategory);
    *category = (CcgCategory){.kind = CCG_PRIMITIVE, .size = 1};
    if (ccg_accept(reader, "["))
        take_features(reader, category);
    if (name_is(name, "var") && category->features.count == 0) {
        category->kind = CCG_VAR;
        category->has_var = true;
        return category;
    }
    CcgName *const known = category->primitive = find_name(names, name);
    if (!known)
        ccg_fail(reader, name.text,
                 "'%s' is neither a primitive, after ':-', nor a family, before '::', so far",
                 quote_name(reader->arena, name));
    if (known->family && category->features.count > 0 && !names->family_features)
        names->family_features = name_end(name);
    return known->family ? known->family : category;
}

static const CcgCategory *take_operand(CcgReader *reader, CcgNames *names) {
    if (!ccg_accept(reader, "("))
        return take_named(reader, names);
    const char *const open = reader->at - 1;
    ccg_check_nesting(reader, ++reader->nesting);
    const CcgCategory *const category = ccg_take_category(reader, names);
    if (!ccg_accept(reader, ")"))
        ccg_fail(reader, reader->at < reader->end ? reader->at : open,
                 reader->at < reader->end ? "expected a slash or ')'" : "this '(' is not closed");
    reader->nesting--;
    return category;
}

const CcgCategory *ccg_take_category(CcgReader *reader, CcgNames *names) {
    for (const CcgCategory *result = take_operand(reader, names);;) {
        const bool is_forward = ccg_accept(reader, "/");
        if (!is_forward && !ccg_accept(reader, "\\"))
            return result;
        while (ccg_accept(reader, ".") || ccg_accept(reader, ","))
            names->restriction = names->restriction ? names->restriction : reader->at - 1;
        const CcgCategory *const argument = take_operand(reader, names);
        CcgCategory *const functor = NEW(reader->arena, CcgCategory);
        *functor = (CcgCategory){
            .kind = is_forward ? CCG_FORWARD : CCG_BACKWARD,
            .result = result,
            .argument = argument,
            .size = 1 + result->size + argument->size,
            .height = 1 + (result->height > argument->height ? result->height : argument->height),
            .has_var = result->has_var || argument->has_var};
        ccg_check_nesting(reader, functor->height);
        if (functor->size > LARGEST_TYPE)
            ccg_fail(reader, reader->at, "this category is larger than the limit of %d symbols",
                     LARGEST_TYPE);
        result = functor;
    }
}

const CcgCategory *ccg_final_result(const CcgCategory *category, uint32_t *arguments) {
    for (*arguments = 0; category->result; category = category->result)
        ++*arguments;
    return category;
}

static void make_slot(CcgReader *reader, CcgName *primitive, FeatureSlot slot) {
    budget_tick(reader->arena->budget);
    for (size_t i = 0; i < primitive->slots.count; i++)
        if (primitive->slots.items[i].depth == slot.depth &&
            same_name(primitive->slots.items[i].feature, slot.feature))
            return;
    if (primitive->slots.count == MOST_CCG_FEATURES)
        ccg_fail(reader, slot.feature.text, "'%s' has more features than the limit of %d",
                 quote_name(reader->arena, primitive->name), MOST_CCG_FEATURES);
    PUSH(reader->arena, primitive->slots, slot);
}

static void make_slots(CcgReader *reader, const CcgCategory *category, uint32_t depth) {
    budget_enter(reader->arena->budget);
    for (; category->result; category = category->result)
        make_slots(reader, category->argument, depth + 1);
    if (category->primitive)
        category->primitive->is_used = true;
    for (size_t i = 0; category->primitive && i < category->features.count; i++) {
        const Name feature = category->features.items[i];
        if (depth == 0 || depth % 2 == 1)
            make_slot(reader, category->primitive, (FeatureSlot){feature, 0});
        if (depth > 1)
            make_slot(reader, category->primitive, (FeatureSlot){feature, depth - 1});
    }
}

void ccg_make_slots(CcgReader *reader, const CcgCategory *category) {
    make_slots(reader, category, 0);
}

static bool is_reserved(Name name) {
    static const char *const words[] = {"I",      "J",       "up",     "down",        "wrap",
                                        "meet",   "join",    "box",    "ibox",        "forall",
                                        "exists", "bracket", "vslash", "antibracket", "bridge",
                                        "split",  "rproj",   "lproj",  "rinj",        "linj"};
    while (name.length > 0 && is_digit(name.text[name.length - 1]))
        name.length--;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (name_is(name, words[i]))
            return true;
    return false;
}

void ccg_put_atom_name(Text *text, Name name) {
    text_append(text, name.text, name.length);
    text_put(text, is_reserved(name) ? "'" : "");
}

static void put_feature(Text *text, Name feature, bool is_present) {
    const bool is_constant = *feature.text >= 'a' && !is_reserved(feature);
    text_put(text, !is_present ? "not_" : is_constant ? "" : "is_");
    text_append(text, feature.text, feature.length);
}

/* The last argument is raised only next to the functor, so all others are on the other side. */
size_t ccg_count_variants(const CcgCategory *category) {
    const CcgCategory *last = category;
    while (last->result && last->kind == category->kind)
        last = last->result;
    const bool raises = last->result && last->result->kind == CCG_PRIMITIVE;
    return 1 + (raises ? last->argument->features.count : 0);
}

typedef enum { MARK_NONE, MARK_HAS, MARK_LACKS, MARK_MUST_HAVE, MARK_MUST_LACK } Mark;

static Mark raised_mark(const CcgCategory *atom, Name feature, size_t variant) {
    const size_t index = find_feature(atom, feature);
    if (index == atom->features.count || index + 1 == variant)
        return MARK_MUST_LACK;
    return index < variant ? MARK_MUST_HAVE : MARK_NONE;
}

/* An atom at any odd depth may be linked to a final result, and so asks of that too. */
static Mark plain_mark(const CcgCategory *atom, uint32_t depth, FeatureSlot slot) {
    const bool has = find_feature(atom, slot.feature) < atom->features.count;
    if (depth == slot.depth)
        return has ? MARK_HAS : MARK_LACKS;
    const bool asks = depth == slot.depth + 1 || (slot.depth == 0 && depth % 2 == 1);
    return asks && has ? MARK_MUST_HAVE : MARK_NONE;
}

typedef struct {
    Text *text;
    const char *variable;
    bool has_conjuncts;
    size_t variant;
} Writer;

static void put_place(Text *text, Name feature, bool says_present, bool says_absent) {
    if (says_present || says_absent)
        put_feature(text, feature, says_present);
    else
        text_put_char(text, '_');
}

/* Conjuncts are unified with each other, though their features may differ. So where there are any,
 * each of the two demands has a place of its own, which an atom fills only to refuse it. */
static void put_mark(const Writer *writer, FeatureSlot slot, Mark mark) {
    if (!writer->has_conjuncts) {
        put_place(writer->text, slot.feature, mark == MARK_HAS || mark == MARK_MUST_HAVE,
                  mark == MARK_LACKS || mark == MARK_MUST_LACK);
        return;
    }
    put_place(writer->text, slot.feature, mark == MARK_MUST_HAVE, mark == MARK_LACKS);
    if (slot.depth == 0) {
        text_put(writer->text, ", ");
        put_place(writer->text, slot.feature, mark == MARK_HAS, mark == MARK_MUST_LACK);
    }
}

static void put_atom(const Writer *writer, const CcgCategory *atom, uint32_t depth,
                     size_t variant) {
    const CcgName *const primitive = atom->primitive;
    ccg_put_atom_name(writer->text, primitive->name);
    for (size_t i = 0; i < primitive->slots.count; i++) {
        const FeatureSlot slot = primitive->slots.items[i];
        text_put(writer->text, i == 0 ? "(" : ", ");
        put_mark(writer, slot,
                 variant > 0 && slot.depth == 0 ? raised_mark(atom, slot.feature, variant)
                                                : plain_mark(atom, depth, slot));
    }
    text_put(writer->text, primitive->slots.count > 0 ? ")" : "");
}

static void put_category(const Writer *writer, const CcgCategory *category, uint32_t depth,
                         bool is_operand);

static void put_argument(const Writer *writer, const CcgCategory *functor, uint32_t depth) {
    if (writer->variant > 0 && depth == 0 && !functor->result->result)
        put_atom(writer, functor->argument, 1, writer->variant);
    else
        put_category(writer, functor->argument, depth + 1, true);
}

static void put_category(const Writer *writer, const CcgCategory *category, uint32_t depth,
                         bool is_operand) {
    Text *const text = writer->text;
    budget_enter(text->arena->budget);
    if (text->length > LONGEST_LINE)
        return;
    if (!category->result) {
        if (category->primitive)
            put_atom(writer, category, depth, 0);
        else
            text_put(text, writer->variable);
        return;
    }
    text_put(text, is_operand ? "(" : "");
    if (category->kind == CCG_FORWARD) {
        put_category(writer, category->result, depth, true);
        text_put_char(text, '/');
        put_argument(writer, category, depth);
    } else {
        put_argument(writer, category, depth);
        text_put_char(text, '\\');
        put_category(writer, category->result, depth, true);
    }
    text_put(text, is_operand ? ")" : "");
}

void ccg_put_type(Text *text, const CcgNames *names, const CcgCategory *category, size_t variant) {
    const Writer writer = {text, find_name(names, (Name){"X", 1}) ? "X'" : "X", names->has_var,
                           variant};
    if (category->has_var)
        text_format(text, "forall %s. ", writer.variable);
    put_category(&writer, category, 0, false);
}

void ccg_put_goal(Text *text, const CcgNames *names) {
    const CcgCategory bare = {CCG_PRIMITIVE, .primitive = names->primitives.items[0]};
    put_atom(&(Writer){.text = text, .has_conjuncts = names->has_var}, &bare, 0, 1);
}
