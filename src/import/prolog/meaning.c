#include "import/prolog/meaning.h"

typedef const PrologTerm Node;

typedef struct Scope {
    const struct Scope *outer;
    Node *variable;
    uint32_t depth;
} Scope;

typedef struct {
    Text *out;
    PrologProgram *program;
} Writer;

typedef struct {
    const char *prolog, *ours;
} Symbolic;

static const Symbolic binders[] = {{"forall", "∀"}, {"exists", "∃"}, {"iota", "ι"}};
static const Symbolic infixes[] = {{"&", "∧"}, {"\\/", "∨"}, {"->", "→"}, {"=", "="}, {"neq", "≠"}};
/* The unary connectives leave no mark on a meaning, so nor do the terms for their rules. */
static const Symbolic prefixes[] = {{"fst", "π₁"},  {"snd", "π₂"}, {"pi1", "π₁"},
                                    {"pi2", "π₂"},  {"not", "¬"},  {"debox", ""},
                                    {"conbox", ""}, {"dedia", ""}, {"condia", ""}};

static const char *spelling_of(const Symbolic *spellings, size_t count, Node *term,
                               uint32_t arity) {
    for (size_t i = 0; i < count; i++)
        if (prolog_is(term, spellings[i].prolog, arity))
            return spellings[i].ours;
    return NULL;
}

void prolog_put_quoted(Text *out, Name name) {
    text_put_char(out, '"');
    for (const char *at = name.text; at < name_end(name); at++) {
        if (*at == '"' || *at == '\\')
            text_put_char(out, '\\');
        text_append(out, (unsigned char)*at < ' ' ? " " : at, 1);
    }
    text_put_char(out, '"');
}

static void put(const Writer *writer, Node *term, const Scope *scope);

/* The terms from `first` on. */
static void put_series(const Writer *writer, const char *open, Node *first, const char *close,
                       const Scope *scope) {
    text_put(writer->out, open);
    for (Node *term = first; term; term = term->next) {
        put(writer, term, scope);
        text_put(writer->out, term->next ? ", " : close);
    }
}

static void put_binding(const Writer *writer, const char *binder, Node *variable,
                        const Scope *scope) {
    const Scope inner = {scope, variable, scope ? scope->depth + 1 : 1};
    text_format(writer->out, "(%sx%u.", binder, inner.depth);
    put(writer, variable->next, &inner);
    text_put_char(writer->out, ')');
}

static void put_quantified(const Writer *writer, Node *quantifier, const Scope *scope) {
    const char *const binder = spelling_of(binders, COUNT_OF(binders), quantifier, 0);
    if (!binder) {
        text_put_char(writer->out, '(');
        put(writer, quantifier, scope);
        text_put_char(writer->out, ' ');
    }
    put_binding(writer, binder ? binder : "λ", quantifier->next, scope);
    text_put(writer->out, binder ? "" : ")");
}

static void put_infix(const Writer *writer, Node *left, const Scope *scope) {
    Node *const middle = left->next;
    const char *const infix = spelling_of(infixes, COUNT_OF(infixes), middle, 0);
    text_put_char(writer->out, '(');
    if (!infix) {
        put(writer, middle, scope);
        text_put_char(writer->out, ' ');
    }
    put(writer, left, scope);
    text_format(writer->out, infix ? " %s " : " %s", infix ? infix : "");
    put(writer, middle->next, scope);
    text_put_char(writer->out, ')');
}

static void put_compound(const Writer *writer, Node *term, const Scope *scope) {
    const char *const prefix = spelling_of(prefixes, COUNT_OF(prefixes), term, 1);
    if (prolog_is(term, "lambda", 2) || prolog_is(term, "^", 2)) {
        put_binding(writer, "λ", term->first, scope);
    } else if (prolog_is(term, "quant", 3)) {
        put_quantified(writer, term->first, scope);
    } else if (prolog_is(term, "bool", 3)) {
        put_infix(writer, term->first, scope);
    } else if (prolog_is(term, "pair", 2)) {
        put_series(writer, "(⟨", term->first, "⟩)", scope);
    } else if (prefix) {
        text_format(writer->out, "(%s", prefix);
        put_series(writer, " ", term->first, ")", scope);
    } else {
        text_put_char(writer->out, '(');
        const bool is_application = prolog_is(term, "appl", 2) || prolog_is(term, "@", 2);
        if (!is_application)
            prolog_put_quoted(writer->out, term->name);
        for (Node *part = term->first; part; part = part->next) {
            text_put(writer->out, is_application && part == term->first ? "" : " ");
            put(writer, part, scope);
        }
        text_put_char(writer->out, ')');
    }
}

/* As a name, or within parentheses. */
static void put(const Writer *writer, Node *term, const Scope *scope) {
    prolog_step(writer->program, term);
    for (const Scope *binding = scope; binding; binding = binding->outer)
        if (prolog_same_functor(binding->variable, term) &&
            prolog_same(writer->program, binding->variable, term)) {
            text_format(writer->out, "x%u", binding->depth);
            return;
        }
    writer->program->steps += scope ? scope->depth / 16 : 0;
    if (term->kind == PROLOG_COMPOUND)
        put_compound(writer, term, scope);
    else if (term->kind == PROLOG_VARIABLE)
        text_format(writer->out, "\"v%u\"", term->variable);
    else if (term->kind != PROLOG_LIST)
        prolog_put_quoted(writer->out, term->name.length > 0 ? term->name : (Name){"''", 2});
    else if (term->first)
        put_series(writer, "([", term->first, term->count == 1 ? ",])" : "])", scope);
    else
        text_put(writer->out, "nil");
}

void prolog_put_meaning(Text *out, PrologProgram *program, const PrologTerm *meaning) {
    put(&(Writer){out, program}, meaning, NULL);
}
