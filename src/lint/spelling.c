/* Terms that load, but are spelt as if they meant something else. */
#include "lint/linter.h"

#include "lexicon/meaning.h"
#include "read/term/role.h"

/* Each free name is compared with each variable, so only so many of the latter are looked at. */
enum { MOST_VARIABLES_COMPARED = 64, LONGEST_RUN = 32 };

typedef struct {
    Name name;
    bool is_used;
} Variable;

typedef struct {
    Linter *linter;
    size_t entry;
    const char *start, *end;
    Variable variables[MOST_VARIABLES_COMPARED];
    size_t variable_count;
    bool coordinates, applies_to_intension, has_extension, has_extension_of_constant;
} Written;

static bool begins_with(Name name, Name start) {
    return name.length >= start.length && memcmp(name.text, start.text, start.length) == 0;
}

static Variable *variable_named(Written *written, Name name) {
    for (size_t i = 0; i < written->variable_count; i++)
        if (same_name(written->variables[i].name, name))
            return &written->variables[i];
    return NULL;
}

static void list_variables(Written *written, const NameUses *uses) {
    for (size_t i = 0; i < uses->count; i++) {
        const NameUse *const use = &uses->items[i];
        Variable *const known = use->role == NAME_FREE ? NULL : variable_named(written, use->name);
        if (known)
            known->is_used |= use->role == NAME_BOUND;
        else if (use->role == NAME_BINDS && written->variable_count < MOST_VARIABLES_COMPARED)
            written->variables[written->variable_count++] = (Variable){use->name, false};
    }
}

static const Variable *longest_variable_in(const Written *written, Name text) {
    const Variable *longest = NULL;
    for (size_t i = 0; i < written->variable_count; i++) {
        const Variable *const variable = &written->variables[i];
        if (begins_with(text, variable->name) &&
            (!longest || variable->name.length > longest->name.length))
            longest = variable;
    }
    return longest;
}

/* Variables in a row, which `call` gets as arguments. */
typedef struct {
    size_t count, unused;
    Text call;
} Run;

static Run run_of_variables(const Written *written, Name text) {
    Run run = {.call.arena = written->linter->scratch};
    while (text.length > 0) {
        const Variable *const variable = longest_variable_in(written, text);
        if (!variable)
            return (Run){0};
        run.count++;
        run.unused += !variable->is_used;
        text_format(&run.call, "(%.*s)", (int)variable->name.length, variable->name.text);
        text = (Name){text.text + variable->name.length, text.length - variable->name.length};
    }
    return run;
}

/* Px and love'xy are plain to see. Words such as "fox" and "at" are not, and need more. */
static bool looks_applied(Written *written, Name head, const Run *run) {
    const Variable *const variable = variable_named(written, head);
    const bool is_capital = head.length == 1 && *head.text >= 'A' && *head.text <= 'Z';
    if (variable)
        return is_capital || !variable->is_used || run->unused > 0;
    if (head.text[head.length - 1] == '\'')
        return true;
    return run->unused == run->count &&
           (is_capital || (head.length > 2 && strstr(run->call.bytes, "(x)")));
}

static bool doubt_juxtaposed(Written *written, const NameUse *use) {
    const Name name = use->name;
    for (size_t cut = 1; cut < name.length && name.length <= LONGEST_RUN; cut++) {
        Run run = run_of_variables(written, (Name){name.text + cut, name.length - cut});
        const char *const call = run.count > 0 ? text_string(&run.call) : NULL;
        if (call && looks_applied(written, (Name){name.text, cut}, &run)) {
            lint_warn(written->linter, written->entry, use->start,
                      "'%.*s' is one name, and so a constant; for an application, write %.*s%s",
                      (int)name.length, name.text, (int)cut, name.text, call);
            return true;
        }
    }
    return false;
}

static Name without_index(Name name) {
    while (name.length > 1 && strchr("0123456789'_", name.text[name.length - 1]))
        name.length--;
    return name;
}

static bool are_alike(Name a, Name b) {
    static const char *const families[] = {"uvwxyz", "PQR", "pq"};
    a = without_index(a);
    b = without_index(b);
    for (size_t i = 0; i < COUNT_OF(families) && a.length == 1 && b.length == 1; i++)
        if (strchr(families[i], *a.text) && strchr(families[i], *b.text))
            return true;
    Suggestions near;
    suggestions_start(&near, a.text, a.length);
    suggestions_offer(&near, b.text, b.length);
    return near.count > 0 && near.distance <= (a.length > 2 && b.length > 2);
}

static bool doubt_unbound(Written *written, const NameUse *use) {
    Arena *const arena = written->linter->scratch;
    const Name name = use->name;
    const char *const constant = quote_name(arena, name);
    if (variable_named(written, name)) {
        lint_warn(written->linter, written->entry, use->start,
                  "this '%s' is outside the scope of its binder, and so a constant; widen the "
                  "scope with parentheses, or write \"%s\" for a constant",
                  constant, constant);
        return true;
    }
    for (size_t i = 0; i < written->variable_count; i++) {
        const Variable *const variable = &written->variables[i];
        if (variable->is_used || !are_alike(variable->name, name))
            continue;
        const char *const meant = quote_name(arena, variable->name);
        lint_warn(written->linter, written->entry, use->start,
                  "'%s' is a constant here, and the variable '%s' is never used; write %s, or "
                  "\"%s\" for a constant",
                  constant, meant, meant, constant);
        return true;
    }
    return false;
}

static bool follows_operand(const Written *written, const char *at) {
    at = trim_spaces(written->start, at);
    return at > written->start && (is_ascii_name_byte(at[-1]) || strchr(")]'", at[-1]));
}

static bool doubt_word(Written *written, const NameUse *use) {
    const char *const next = skip_spaces(use->end, written->end);
    if (written->coordinates || !follows_operand(written, use->start) || next == use->end ||
        next == written->end || strchr(",)]", *next))
        return false;
    const TermKind kind = connective_named(use->name);
    if (kind == TERM_VARIABLE)
        return false;
    const char *const spaced = term_operators[kind].spelling[NOTATION_ASCII];
    const Name sign = trimmed_name(spaced, spaced + strlen(spaced));
    lint_warn(written->linter, written->entry, use->start,
              "'%.*s' is a constant, and here an argument; for the connective, write %.*s",
              (int)use->name.length, use->name.text, (int)sign.length, sign.text);
    return true;
}

static bool doubt_name(Written *written, const NameUse *use) {
    return use->role == NAME_FREE && (doubt_juxtaposed(written, use) ||
                                      doubt_unbound(written, use) || doubt_word(written, use));
}

static void note_operators(Written *written, const Term *term) {
    budget_enter(written->linter->scratch->budget);
    written->coordinates |= term->kind == TERM_COORDINATE;
    written->applies_to_intension |=
        term->kind == TERM_APPLY && term->right->kind == TERM_INTENSION;
    if (term->kind == TERM_EXTENSION) {
        written->has_extension = true;
        written->has_extension_of_constant |= term_head(term->left)->kind == TERM_CONSTANT;
    }
    if (term_has_left(term))
        note_operators(written, term->left);
    if (term_has_right(term))
        note_operators(written, term->right);
}

/* An intension is written f ^x or f(^x); a conjunction p ^ q or p^q. */
static void doubt_caret(Written *written) {
    for (const char *at = written->start; at + 1 < written->end; at++) {
        if (*at == '^' && follows_operand(written, at) && at[1] != '{' &&
            is_space(at[-1]) == is_space(at[1])) {
            lint_warn(written->linter, written->entry, at,
                      "'^' makes an intension, which is here an argument; for 'and' write &, and "
                      "for an intension f(^x)");
            return;
        }
    }
}

static void doubt_exclamation(Written *written) {
    const char *const at = memchr(written->start, '!', (size_t)(written->end - written->start));
    if (at)
        lint_warn(written->linter, written->entry, at,
                  "'!' takes an extension, and the lexicon has no □ to give an intension; for "
                  "'not' write ~, and for an extension ˇ");
}

void lint_spelling(Linter *linter, size_t entry, bool fits) {
    const char *const text = linter->entries[entry]->term;
    Written written = {linter, entry, text, .end = text + linter->entries[entry]->term_length};
    arena_reset(linter->scratch);
    Store store;
    store_init(&store, linter->scratch, NULL);
    NameUses uses = {0};
    note_operators(&written, written_meaning(&store, linter->entries[entry], &uses));
    list_variables(&written, &uses);
    /* One slip in a name tends to be repeated, so the first stands for all. */
    for (size_t i = 0; i < uses.count; i++)
        if (doubt_name(&written, &uses.items[i]))
            break;
    if (written.applies_to_intension)
        doubt_caret(&written);
    if (!(linter->lexicon->kinds & KIND(TYPE_BOX)) &&
        (fits ? written.has_extension_of_constant : written.has_extension))
        doubt_exclamation(&written);
}
