#include "import/linearone/linearone.h"

#include "import/linearone/form.h"
#include "import/linearone/positions.h"
#include "import/linearone/sneg.h"
#include "import/linearone/test.h"
#include "import/linearone/type.h"
#include "import/prolog/meaning.h"
#include "import/prolog/token.h"

/* The arities of lex. */
enum { PLAIN_ENTRY = 3, HYBRID_ENTRY, FIRST_ORDER_ENTRY };

/* An entry, or the goal of a test. */
typedef struct {
    const PrologTerm *term;
    bool is_goal;
    const LinearFormula *formula; /* NULL until it has been read */
} Piece;

typedef struct {
    TableLink link;
    Name name;
    uint32_t least_arity; /* among the entries of a word */
} Known;

typedef struct {
    const char *reason;
    const PrologTerm *first;
    size_t count;
} Omission;

typedef struct {
    Translation *translation;
    LinearOne *grammar;
    VECTOR(Piece) pieces;
    Table words, goals;
    VECTOR(Omission) omissions;
} Importer;

static bool is_entry(const PrologTerm *head) {
    return head && head->count >= PLAIN_ENTRY && head->count <= FIRST_ORDER_ENTRY &&
           prolog_is(head, "lex", head->count);
}

static bool bears_on_entries(const PrologTerm *head) {
    return is_entry(head) || prolog_is(head, "macro", 2) || prolog_is(head, "atomic_formula", 1) ||
           prolog_is(head, "atomic_formula", 3);
}

static Known *known(Arena *arena, Table *table, Name name) {
    const uint64_t hash = hash_bytes(name.text, name.length);
    for (TableLink *link = table_first(table, hash); link; link = table_next(link))
        if (same_name(((Known *)link)->name, name))
            return (Known *)link;
    Known *const added = NEW(arena, Known);
    *added = (Known){.name = name, .least_arity = UINT32_MAX};
    table_add(table, arena, &added->link, hash);
    return added;
}

static void add_entry(Importer *self, const PrologTerm *entry) {
    Arena *const arena = self->grammar->arena;
    PUSH(arena, self->pieces, (Piece){.term = entry});
    if (entry->first->kind != PROLOG_ATOM)
        return;
    Known *const word = known(arena, &self->words, entry->first->name);
    word->least_arity = entry->count < word->least_arity ? entry->count : word->least_arity;
}

static void add_goal(Importer *self, const PrologTerm *goal) {
    Arena *const arena = self->grammar->arena;
    Known *const text = known(arena, &self->goals, name_between(goal->start, goal->end));
    if (text->least_arity > 0)
        PUSH(arena, self->pieces, (Piece){.term = goal, .is_goal = true});
    text->least_arity = 0;
}

static void sort_clauses(Importer *self) {
    PrologProgram *const program = self->grammar->program;
    for (size_t i = 0; i < program->clauses.count; i++) {
        const PrologClause *const clause = &program->clauses.items[i];
        if (linearone_test_goal(clause)) {
            add_goal(self, linearone_test_goal(clause));
        } else if (!clause->body) {
            if (is_entry(clause->head))
                add_entry(self, clause->head);
        } else if (clause->head ? bears_on_entries(clause->head)
                                : prolog_may_change_clauses(clause)) {
            prolog_warn_unrun(program, clause);
            self->translation->has_left_out = true;
        }
    }
}

/* Reading */

static const LinearFormula *formula_of_entry(Importer *self, const PrologTerm *entry) {
    LinearOne *const grammar = self->grammar;
    const PrologTerm *const word = entry->first, *const written = word->next;
    if (word->kind != PROLOG_ATOM || word->name.length == 0)
        linearone_leave_out(grammar, "its word is no atom");
    if (known(grammar->arena, &self->words, word->name)->least_arity < entry->count)
        linearone_leave_out(grammar, "LinearOne looks no further once it has found the word in a "
                                     "lex with fewer arguments");
    const LinearFormula *const formula = linearone_formula(grammar, written);
    if (entry->count == FIRST_ORDER_ENTRY)
        return linearone_without_positions(grammar, formula, written->next, written->next->next);
    if (entry->count == PLAIN_ENTRY && (linearone_kinds(formula) & KIND(TYPE_UNDIRECTED)))
        linearone_leave_out(grammar, "a formula with | needs a prosodic term, in lex/4");
    return entry->count == HYBRID_ENTRY ? linearone_without_sneg(grammar, formula) : formula;
}

static void read_piece(Importer *self, Piece *piece) {
    piece->formula = piece->is_goal ? linearone_formula(self->grammar, piece->term)
                                    : formula_of_entry(self, piece->term);
    linearone_note_atoms(self->grammar, piece->formula,
                         !piece->is_goal && piece->term->count == FIRST_ORDER_ENTRY);
}

/* Writing */

static void put_entry(Text *out, LinearOne *grammar, const Piece *piece) {
    const PrologTerm *const entry = piece->term;
    if (entry->count == HYBRID_ENTRY)
        linearone_put_form(out, grammar, entry->first, piece->formula, prolog_argument(entry, 2));
    else
        prolog_put_quoted(out, entry->first->name);
    text_put(out, " : ");
    linearone_put_type(out, grammar, piece->formula, false);
    text_put(out, " : ");
    linearone_put_sneg_adapter(out, grammar, piece->formula);
    prolog_put_meaning(out, grammar->program, prolog_argument(entry, entry->count - 1));
}

/* A goal that is spelt as in the test needs no abbreviation. */
static void put_goal(Text *out, LinearOne *grammar, const Piece *piece) {
    Text type = {.arena = grammar->arena};
    linearone_put_type(&type, grammar, piece->formula, true);
    if (!name_is(name_between(piece->term->start, piece->term->end), text_string(&type)))
        text_format(out, "%%type %s = %s", linearone_goal_name(grammar->arena, piece->term),
                    text_string(&type));
}

static void state_piece(Importer *self, Piece *piece) {
    Text text = {.arena = self->grammar->arena};
    if (piece->formula)
        (piece->is_goal ? put_goal : put_entry)(&text, self->grammar, piece);
    if (text.length > 0)
        PUSH(text.arena, self->translation->statements,
             (Translated){text_string(&text), piece->term->start});
}

/* What is left out */

static void note_omission(Importer *self, const PrologTerm *entry, const char *reason) {
    size_t i = 0;
    while (i < self->omissions.count && strcmp(self->omissions.items[i].reason, reason) != 0)
        i++;
    if (i == self->omissions.count)
        PUSH(self->grammar->arena, self->omissions, (Omission){reason, entry, 0});
    self->omissions.items[i].count++;
    self->translation->has_left_out = true;
}

static void warn_of_omission(const Importer *self, const Omission *omission) {
    PrologProgram *const program = self->grammar->program;
    Text others = {.arena = self->grammar->arena};
    if (omission->count > 1)
        text_format(&others, ", with %zu more like it", omission->count - 1);
    scanner_warn(&program->scanner, omission->first->start, "this entry for '%s' is left out%s: %s",
                 prolog_quotation(program, omission->first->first), text_string(&others),
                 omission->reason);
}

/* A goal that cannot be read gets its message when the test is run. */
static void attempt(Importer *self, void (*work)(Importer *, Piece *), Piece *piece) {
    LinearOne *const grammar = self->grammar;
    grammar->depth = 0;
    grammar->reason = NULL;
    if (setjmp(grammar->program->scanner.escape) == 0)
        work(self, piece);
    else if (grammar->reason && !piece->is_goal)
        note_omission(self, piece->term, grammar->reason);
}

static void for_each_piece(Importer *self, void (*work)(Importer *, Piece *)) {
    for (size_t i = 0; i < self->pieces.count && !prolog_should_stop(self->grammar->program); i++)
        attempt(self, work, &self->pieces.items[i]);
}

static void translate(Translation *translation) {
    Importer self = {translation,
                     .grammar = linearone_read(translation->arena, translation->diagnostics,
                                               translation->source)};
    sort_clauses(&self);
    for_each_piece(&self, read_piece);
    linearone_declare_atoms(self.grammar, translation);
    for_each_piece(&self, state_piece);
    for (size_t i = 0; i < self.omissions.count; i++)
        warn_of_omission(&self, &self.omissions.items[i]);
}

/* Grail, which has lex/3 too, is asked first. */
static bool recognises(Arena *scratch, const Source *source) {
    if (!prolog_begins_clause(source->start, source->end))
        return false;
    const PrologProgram *const program = linearone_read(scratch, NULL, source)->program;
    for (size_t i = 0; i < program->clauses.count; i++)
        if (is_entry(program->clauses.items[i].head))
            return true;
    return false;
}

const GrammarFormat linearone_format = {"LinearOne", recognises, translate};
