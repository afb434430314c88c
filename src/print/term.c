/* Terms as a semanticist writes them. A bound variable is named by how many of its class enclose
 * it: x, y, z, ... or, if it is applied to something, P, Q, R, ... The term is written once on the
 * guess that none is applied and no constant has such a name, and again if that proves wrong. */
#include "print/name.h"
#include "read/read.h"
#include "read/term/brackets.h"

enum { BUCKETS = 16, LONGEST_SUFFIX = 4, MOST_LETTERS = 6 };

typedef enum { CLASS_INDIVIDUAL, CLASS_FUNCTION, CLASSES } Class;

static const char class_letters[CLASSES][MOST_LETTERS + 1] = {"xyzwuv", "PQR"};

/* The names of one class that are free to use: some bare letters, then every letter with each
 * suffix above those that constants have. */
typedef struct {
    char bare[MOST_LETTERS + 1];
    uint32_t bare_count, highest_suffix;
    uint32_t depth;
} Supply;

typedef struct Binding {
    const struct Binding *next;
    uint32_t variable, ordinal;
    Class class;
    char letter;
    uint32_t suffix;
} Binding;

typedef struct {
    Text *text;
    Budget *budget;
    Notation notation;
    bool is_curried;
    uint32_t ascii_pairs; /* that are open, so that < and > need parentheses */
    const Binding *buckets[BUCKETS];
    Supply supplies[CLASSES];
    uint32_t binders;
    /* Which binders, in the order written, bind a function. The first 64 need no allocation. */
    uint64_t first_applied;
    VECTOR(bool) later_applied;
    bool guessed_wrong;
    /* Constants lately written as they are, by hash, which need not be examined again. */
    const Symbol *plain[BUCKETS];
} Writer;

static void write_operator(const Writer *writer, TermKind kind) {
    text_put(writer->text, term_operators[kind].spelling[writer->notation]);
}

static bool is_applied(const Writer *writer, uint32_t ordinal) {
    if (ordinal < 64)
        return (writer->first_applied >> ordinal) & 1;
    return ordinal - 64 < writer->later_applied.count && writer->later_applied.items[ordinal - 64];
}

static void note_applied(Writer *writer, uint32_t ordinal) {
    writer->guessed_wrong = true;
    if (ordinal < 64) {
        writer->first_applied |= (uint64_t)1 << ordinal;
        return;
    }
    while (writer->later_applied.count <= ordinal - 64)
        PUSH(writer->text->arena, writer->later_applied, false);
    writer->later_applied.items[ordinal - 64] = true;
}

static void withhold_letter(Writer *writer, Supply *supply, char letter) {
    char *const place = strchr(supply->bare, letter);
    if (place) {
        memmove(place, place + 1, strlen(place));
        supply->bare_count--;
        writer->guessed_wrong = true;
    }
}

static Class class_of(const Symbol *name) {
    return name->text[0] >= 'a' ? CLASS_INDIVIDUAL : CLASS_FUNCTION;
}

/* A letter of a class, and then digits or nothing. */
static bool looks_like_variable(const Symbol *name) {
    for (uint32_t i = 1; i < name->length; i++)
        if (name->text[i] < '0' || name->text[i] > '9')
            return false;
    return name->length > 0 && strchr(class_letters[class_of(name)], name->text[0]);
}

/* Keeps bound variables from taking such a name. */
static void withhold(Writer *writer, const Symbol *name) {
    Supply *const supply = &writer->supplies[class_of(name)];
    uint32_t suffix = 0;
    for (uint32_t i = 1; i < name->length; i++)
        suffix = 10 * suffix + (uint32_t)(name->text[i] - '0');
    if (name->length == 1) {
        withhold_letter(writer, supply, name->text[0]);
    } else if (suffix > supply->highest_suffix) {
        supply->highest_suffix = suffix;
        writer->guessed_wrong = true;
    }
}

static void write_constant(Writer *writer, const Symbol *name) {
    const Symbol **const known = &writer->plain[name->link.hash % BUCKETS];
    if (*known == name) {
        text_append(writer->text, name->text, name->length);
        return;
    }
    const bool may_clash = looks_like_variable(name);
    const bool is_withheld = may_clash && name->length <= 1 + LONGEST_SUFFIX;
    if (is_withheld)
        withhold(writer, name);
    if (writer->notation == NOTATION_LATEX) {
        print_latex_name(writer->text, may_clash ? "\\textit" : "\\textbf", name->text);
    } else if (may_clash ? is_withheld : constant_is_plain(name->text, name->length)) {
        text_append(writer->text, name->text, name->length);
        *known = name;
    } else {
        print_quoted(writer->text, name);
    }
}

static void write_bound(const Writer *writer, const Binding *binding) {
    text_put_char(writer->text, binding->letter);
    if (binding->suffix > 0)
        print_subscript(writer->text, binding->suffix,
                        writer->notation == NOTATION_LATEX ? NOTATION_LATEX : NOTATION_ASCII);
}

static void write_variable(Writer *writer, uint32_t variable, bool applied) {
    const Binding *binding = writer->buckets[variable % BUCKETS];
    while (binding && binding->variable != variable)
        binding = binding->next;
    if (!binding) {
        text_put(writer->text, writer->notation == NOTATION_LATEX ? "h" : "h_");
        print_subscript(writer->text, variable,
                        writer->notation == NOTATION_LATEX ? NOTATION_LATEX : NOTATION_ASCII);
        return;
    }
    if (applied && binding->class != CLASS_FUNCTION)
        note_applied(writer, binding->ordinal);
    write_bound(writer, binding);
}

static void bind(Writer *writer, Binding *binding, uint32_t variable) {
    const uint32_t ordinal = writer->binders++;
    const Class class = is_applied(writer, ordinal) ? CLASS_FUNCTION : CLASS_INDIVIDUAL;
    Supply *const supply = &writer->supplies[class];
    const uint32_t depth = supply->depth++;
    *binding = (Binding){writer->buckets[variable % BUCKETS], variable, ordinal, class, 0, 0};
    if (depth < supply->bare_count) {
        binding->letter = supply->bare[depth];
    } else {
        const uint32_t beyond = depth - supply->bare_count;
        binding->letter = class_letters[class][beyond % 3];
        binding->suffix = supply->highest_suffix + 1 + beyond / 3;
    }
    writer->buckets[variable % BUCKETS] = binding;
}

static void unbind(Writer *writer, const Binding *binding) {
    writer->buckets[binding->variable % BUCKETS] = binding->next;
    writer->supplies[binding->class].depth--;
}

static void write_term(Writer *writer, const Term *term, bool is_last);

static void write_parenthesised(Writer *writer, const Term *term) {
    text_put_char(writer->text, '(');
    write_term(writer, term, true);
    text_put_char(writer->text, ')');
}

static void write_operand(Writer *writer, const Term *term, Level least, Stance stance,
                          bool is_last);

/* Where [M] would only group, a list of one is ([M]); where that would too, it is [M,]. */
static void write_singleton(Writer *writer, const Term *member, Stance stance) {
    const bool is_plain = brackets_make_list(stance, member, false);
    const bool is_parenthesised = !is_plain && brackets_make_list(stance, member, true);
    budget_enter(writer->budget);
    text_put(writer->text, is_parenthesised ? "([" : "[");
    write_operand(writer, member, LEVEL_BINDER, STANCE_OPEN, true);
    text_put(writer->text, is_plain ? "]" : is_parenthesised ? "])" : ",]");
}

static bool has_angle(TermKind kind) {
    return kind == TERM_LESS || kind == TERM_GREATER || kind == TERM_AT_LEAST;
}

/* `is_last` says that nothing follows which a binder could swallow. */
static void write_operand(Writer *writer, const Term *term, Level least, Stance stance,
                          bool is_last) {
    const Level level = term_operators[term->kind].level;
    if (term->kind == TERM_LAST)
        write_singleton(writer, term->left, stance);
    else if ((level >= least || (level == LEVEL_BINDER && is_last)) &&
             !(writer->ascii_pairs > 0 && has_angle(term->kind)))
        write_term(writer, term, is_last);
    else
        write_parenthesised(writer, term);
}

static void write_member(Writer *writer, const Term *term) {
    write_operand(writer, term, LEVEL_BINDER, STANCE_MEMBER, true);
}

static void write_binder(Writer *writer, const Term *term) {
    Binding binding;
    bind(writer, &binding, term->variable);
    write_operator(writer, term->kind);
    write_bound(writer, &binding);
    text_put_char(writer->text, '.');
    if (writer->notation == NOTATION_ASCII)
        text_put_char(writer->text, ' ');
    write_operand(writer, term->left, LEVEL_PREFIX, stance_under(term->kind), true);
    unbind(writer, &binding);
}

static void write_branch(Writer *writer, TermKind injection, const Term *lambda, bool is_last) {
    Binding binding;
    bind(writer, &binding, lambda->variable);
    write_operator(writer, injection);
    text_put_char(writer->text, ' ');
    write_bound(writer, &binding);
    write_operator(writer, TERM_IMPLIES);
    write_operand(writer, lambda->left, LEVEL_OR, STANCE_BODY, is_last);
    unbind(writer, &binding);
}

static void write_case(Writer *writer, const Term *term) {
    write_operator(writer, TERM_CASE);
    write_operand(writer, term->left, LEVEL_PREFIX, STANCE_OPEN, false);
    write_operator(writer, TERM_BRANCHES);
    write_branch(writer, TERM_INL, term->right->left, false);
    text_put(writer->text, writer->notation == NOTATION_LATEX ? ";\\ " : " ; ");
    write_branch(writer, TERM_INR, term->right->right, true);
}

/* All but the closing parenthesis. */
static void write_application(Writer *writer, const Term *term) {
    const Term *const function = term->left;
    if (function->kind == TERM_APPLY) {
        budget_enter(writer->budget);
        write_application(writer, function);
        text_append(writer->text, writer->is_curried ? ")(" : ", ", 2);
    } else {
        if (function->kind == TERM_CONSTANT)
            write_constant(writer, function->name);
        else if (function->kind == TERM_VARIABLE)
            write_variable(writer, function->variable, true);
        else
            write_operand(writer, function, LEVEL_ATOM, STANCE_FORMULA, false);
        text_put_char(writer->text, '(');
    }
    if (term->right->kind == TERM_LAST)
        write_singleton(writer, term->right->left, stance_in_call(function));
    else
        write_term(writer, term->right, true);
}

static void write_pair(Writer *writer, const Term *term) {
    static Spelling open = {"⟨", "<", "\\langle "}, close = {"⟩", ">", "\\rangle "};
    text_put(writer->text, open[writer->notation]);
    writer->ascii_pairs += writer->notation == NOTATION_ASCII;
    write_member(writer, term->left);
    text_put(writer->text, ", ");
    write_member(writer, term->right);
    writer->ascii_pairs -= writer->notation == NOTATION_ASCII;
    text_put(writer->text, close[writer->notation]);
}

static void write_list(Writer *writer, const Term *list) {
    text_put_char(writer->text, '[');
    for (; list->kind == TERM_CONS; list = list->right) {
        write_member(writer, list->left);
        text_put(writer->text, ", ");
    }
    write_member(writer, list->kind == TERM_LAST ? list->left : list);
    text_put_char(writer->text, ']');
}

/* Whether a prefix at the front of an operand would reach over the infix that follows it. */
static bool reaches_over(const Term *operand, TermKind infix) {
    if (term_operators[infix].level < LEVEL_RELATION)
        return false;
    for (; term_operators[operand->kind].level == LEVEL_PREFIX; operand = operand->left)
        if (term_operators[operand->kind].takes_formulas &&
            !(operand->kind == TERM_NOT && infix == TERM_EQUALS))
            return true;
    return false;
}

/* Only ∧ and ∨ chain, to the left, and either is parenthesised under the other. */
static void write_infix(Writer *writer, const Term *term, bool is_last) {
    const bool is_junction = term->kind == TERM_AND || term->kind == TERM_OR;
    const Level least = is_junction ? LEVEL_RELATION : term_operators[term->kind].level + 1;
    const Stance stance = stance_under(term->kind);
    if (is_junction && term->left->kind == term->kind)
        write_term(writer, term->left, false);
    else if (reaches_over(term->left, term->kind))
        write_parenthesised(writer, term->left);
    else
        write_operand(writer, term->left, least, stance, false);
    write_operator(writer, term->kind);
    /* In ASCII, x \in \y. M would begin with a binder of `in`. */
    if (least > LEVEL_SUM && reaches_over(term->right, term->kind))
        write_parenthesised(writer, term->right);
    else
        write_operand(writer, term->right, least, stance, is_last && term->kind < TERM_PRECEDES);
}

/* In LaTeX, as in print, ˇ takes only the next name. */
static void write_prefixed(Writer *writer, const Term *term, bool is_last) {
    write_operator(writer, term->kind);
    if (term->kind == TERM_EXTENSION && writer->notation == NOTATION_LATEX &&
        term->left->kind == TERM_APPLY)
        write_parenthesised(writer, term->left);
    else
        write_operand(writer, term->left, LEVEL_PREFIX, stance_under(term->kind), is_last);
}

static void write_by_level(Writer *writer, const Term *term, bool is_last) {
    if (term_is_binder(term)) {
        write_binder(writer, term);
    } else if (term_kind_is_infix(term->kind)) {
        write_infix(writer, term, is_last);
    } else if (term_has_left(term)) {
        write_prefixed(writer, term, is_last);
    } else {
        write_operator(writer, term->kind);
    }
}

static void write_term(Writer *writer, const Term *term, bool is_last) {
    budget_enter(writer->budget);
    switch (term->kind) {
    case TERM_VARIABLE:
        write_variable(writer, term->variable, false);
        break;
    case TERM_CONSTANT:
        write_constant(writer, term->name);
        break;
    case TERM_APPLY:
        write_application(writer, term);
        text_put_char(writer->text, ')');
        break;
    case TERM_FIRST:
    case TERM_SECOND:
    case TERM_INL:
    case TERM_INR:
        write_operator(writer, term->kind);
        text_put_char(writer->text, '(');
        write_member(writer, term->left);
        text_put_char(writer->text, ')');
        break;
    case TERM_CARDINALITY:
        write_operator(writer, term->kind);
        write_operand(writer, term->left, LEVEL_SUM, STANCE_OPEN, false);
        write_operator(writer, term->kind);
        break;
    case TERM_PAIR:
        write_pair(writer, term);
        break;
    case TERM_CONS:
        write_list(writer, term);
        break;
    case TERM_CASE:
        write_case(writer, term);
        break;
    default:
        write_by_level(writer, term, is_last);
    }
}

void print_term_as(Text *text, const Term *term, Notation notation, bool is_curried) {
    Writer writer = {.text = text,
                     .budget = text->arena->budget,
                     .notation = notation,
                     .is_curried = is_curried};
    for (Class class = 0; class < CLASSES; class ++) {
        memcpy(writer.supplies[class].bare, class_letters[class], sizeof class_letters[class]);
        writer.supplies[class].bare_count = (uint32_t)strlen(class_letters[class]);
    }
    const size_t start = text->length;
    write_operand(&writer, term, LEVEL_BINDER, STANCE_OPEN, true);
    if (writer.guessed_wrong) {
        text->length = start;
        writer.binders = 0;
        write_operand(&writer, term, LEVEL_BINDER, STANCE_OPEN, true);
    }
}
