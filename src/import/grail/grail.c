#include "import/grail/grail.h"

#include "import/grail/formula.h"
#include "import/grail/modes.h"
#include "import/grail/words.h"
#include "import/prolog/meaning.h"
#include "import/prolog/name.h"
#include "import/prolog/token.h"
#include "read/limits.h"

typedef const PrologTerm Fact;
typedef VECTOR(Fact *) Facts;

typedef struct {
    Translation *translation;
    PrologProgram *program;
    PrologMacros macros;
    GrailModes modes;
    GrailWords words;
    Facts entries, postulates, goals, abbreviations, externals, atomic_formulas;
    Facts expanded_entries;
    Symbols atoms, abbreviated;
    bool has_told_of_indices;
} Importer;

typedef void Step(Importer *self, Fact *fact);

static Text new_text(const Importer *self) {
    return (Text){.arena = self->translation->arena};
}

static void state(Importer *self, Text *text, const char *at) {
    PUSH(self->translation->arena, self->translation->statements,
         (Translated){text_string(text), at});
}

/* An error ends the work on this fact only. */
static void attempt(Importer *self, Step *step, Fact *fact) {
    if (prolog_should_stop(self->program))
        return;
    if (setjmp(self->program->scanner.escape) == 0)
        step(self, fact);
}

static void for_each(Importer *self, const Facts *facts, Step *step) {
    for (size_t i = 0; i < facts->count; i++)
        attempt(self, step, facts->items[i]);
}

static void leave_out(Importer *self, Fact *part, const char *what, const char *why) {
    self->translation->has_left_out = true;
    scanner_warn(&self->program->scanner, part->start, "this %s is left out, as '%s' %s", what,
                 prolog_quotation(self->program, part), why);
}

/* Not so for the predicates that only steer Grail's search or printing, nor for those that only a
 * clause with a body could call. postulate1/3 is a postulate that has been switched off. */
static bool bears_on_results(Fact *head) {
    static const char *const names[] = {
        "lex",          "macro",          "postulate",      "external",
        "external_dia", "special_string", "atomic_formula", "translate_form",
        "conversion"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (name_is(head->name, names[i]))
            return true;
    return false;
}

static void sort_fact(Importer *self, Fact *fact) {
    Arena *const arena = self->translation->arena;
    if (prolog_is(fact, "lex", 3)) {
        PUSH(arena, self->entries, fact);
    } else if (prolog_is(fact, "postulate", 3)) {
        PUSH(arena, self->postulates, fact);
    } else if (prolog_is(fact, "example", 2)) {
        PUSH(arena, self->goals, fact->first->next);
        grail_note_indexed_words(self->program, &self->words, fact);
    } else if (prolog_is(fact, "macro", 2)) {
        prolog_add_macro(self->program, &self->macros, fact->first, fact->first->next);
        if (fact->first->kind == PROLOG_ATOM)
            PUSH(arena, self->abbreviations, fact->first);
    } else if (prolog_is(fact, "external", 1) || prolog_is(fact, "external_dia", 1)) {
        PUSH(arena, self->externals, fact);
    } else if (prolog_is(fact, "atomic_formula", 1)) {
        PUSH(arena, self->atomic_formulas, fact);
    } else if (prolog_is(fact, "special_string", 2)) {
        grail_note_special_string(self->program, &self->words, fact);
    } else if (bears_on_results(fact)) {
        self->translation->has_left_out = true;
        if (prolog_is_untold(self->program, fact))
            scanner_warn(&self->program->scanner, fact->start,
                         "this fact is left out, as %s/%u is not read",
                         quote_name(arena, fact->name), fact->count);
    }
}

static void sort_clauses(Importer *self) {
    for (size_t i = 0; i < self->program->clauses.count; i++) {
        const PrologClause *const clause = &self->program->clauses.items[i];
        if (!clause->body) {
            attempt(self, sort_fact, clause->head);
        } else if (clause->head ? bears_on_results(clause->head)
                                : prolog_may_change_clauses(clause)) {
            self->translation->has_left_out = true;
            prolog_warn_unrun(self->program, clause);
        }
    }
}

/* Whether the term is an instance of the argument of some fact of this predicate. */
static bool holds(Importer *self, const Facts *facts, const char *predicate, Fact *term) {
    PrologBindings bindings = {0};
    for (size_t i = 0; i < facts->count; i++, bindings.count = 0)
        if (prolog_match(self->program, facts->items[i]->first, term, &bindings) &&
            name_is(facts->items[i]->name, predicate))
            return true;
    return false;
}

/* Notes the atoms, and returns a variable that stands for a formula, or NULL. */
static Fact *survey(Importer *self, Fact *formula, bool warns) {
    prolog_step(self->program, formula);
    if (grail_operand_count(formula) > 0) {
        Fact *const left = formula->first->next, *const variable = survey(self, left, warns);
        return variable || !left->next ? variable : survey(self, left->next, warns);
    }
    Fact *const atom = prolog_is(formula, "lit", 1) ? formula->first : formula;
    if (atom->kind == PROLOG_VARIABLE)
        return atom;
    if (warns && atom == formula && !holds(self, &self->atomic_formulas, "atomic_formula", atom))
        scanner_warn(&self->program->scanner, atom->start,
                     "'%s' is no connective, macro or atomic_formula of this grammar; it is read "
                     "as an atom with features",
                     prolog_quotation(self->program, atom));
    symbol_intern(&self->atoms, atom->name.text, atom->name.length);
    return NULL;
}

static void expand_entry(Importer *self, Fact *entry) {
    Arena *const arena = self->translation->arena;
    Fact *const word = entry->first;
    Fact *const formula = grail_expanded(self->program, &self->macros, word->next);
    Fact *const variable = word->kind == PROLOG_VARIABLE ? word : survey(self, formula, true);
    if (variable) {
        leave_out(self, variable, "entry", "is a variable");
        return;
    }
    grail_note_modes(self->program, &self->modes, formula);
    const PrologTerm parts[] = {*entry, *word, *formula};
    PrologTerm *const copy = COPY_ARRAY(arena, PrologTerm, parts, COUNT_OF(parts));
    copy[0].first = copy + 1;
    copy[1].next = copy + 2;
    copy[2].next = word->next->next;
    PUSH(arena, self->expanded_entries, copy);
}

static void note_formula(Importer *self, Fact *written) {
    Fact *const formula = grail_expanded(self->program, &self->macros, written);
    grail_note_modes(self->program, &self->modes, formula);
    survey(self, formula, false);
}

static GrailInstances instances_of(Importer *self, Fact *fact, uint32_t first_with_modes) {
    GrailInstances instances = {0};
    grail_instantiate(self->program, &self->modes, fact, first_with_modes, 1, &instances);
    return instances;
}

static void note_sides(Importer *self, Fact *postulate) {
    grail_note_modes(self->program, &self->modes, postulate->first);
    grail_note_modes(self->program, &self->modes, postulate->first->next);
}

/* A postulate from f(M) to g(M) makes a mode for each that it is given. */
static void note_made_modes(Importer *self, Fact *postulate) {
    GrailInstances instances = {0};
    grail_instantiate(self->program, &self->modes, postulate, 0, 0, &instances);
    for (size_t i = 0; i < instances.count; i++)
        note_sides(self, instances.items[i]);
}

static void find_modes(Importer *self) {
    for_each(self, &self->goals, note_formula);
    for_each(self, &self->abbreviations, note_formula);
    for_each(self, &self->postulates, note_sides);
    for (size_t known = 0, rounds = 0; known < self->modes.list.count; rounds++) {
        if (rounds == MOST_MODE_ROUNDS) {
            diagnose(self->translation->diagnostics, SEVERITY_ERROR, self->translation->source,
                     self->modes.list.items[known]->term->start,
                     "the postulates keep making new modes, beyond the limit of %d rounds",
                     MOST_MODE_ROUNDS);
            return;
        }
        known = self->modes.list.count;
        for_each(self, &self->postulates, note_made_modes);
    }
}

static void state_modes(Importer *self, Fact *first_mode) {
    bool has_binary = false, has_external = false;
    for (size_t i = 0; i < self->modes.list.count; i++) {
        const GrailMode *const mode = self->modes.list.items[i];
        const bool is_external =
            holds(self, &self->externals, mode->is_unary ? "external_dia" : "external", mode->term);
        Text text = new_text(self);
        text_format(&text, "%%mode %s %s%s", mode->name,
                    mode->is_unary ? "unary" : "nonassociative", is_external ? "" : " internal");
        state(self, &text, mode->term->start);
        has_binary |= !mode->is_unary;
        has_external |= !mode->is_unary && is_external;
    }
    if (has_binary && !has_external)
        scanner_warn(&self->program->scanner, first_mode->start,
                     "no mode of this grammar is external, so no two words can be joined; "
                     "external(_). would let every mode do so");
}

/* Returns a part that is no tree, or NULL. */
static Fact *put_tree(Importer *self, Text *out, Fact *tree, bool is_whole) {
    prolog_step(self->program, tree);
    if (tree->kind == PROLOG_VARIABLE) {
        if (is_ascii_letter(*tree->name.text))
            text_append(out, tree->name.text, tree->name.length);
        else
            text_format(out, "V'%u", tree->variable);
        return NULL;
    }
    if (prolog_is(tree, "-", 2) && prolog_is(tree->first, "x", 0) &&
        tree->first->next->kind == PROLOG_ATOM) {
        prolog_put_quoted(out, tree->first->next->name);
        return NULL;
    }
    const bool is_binary = prolog_is(tree, "p", 3);
    if (!is_binary && !prolog_is(tree, "zip", 2))
        return tree;
    text_put(out, is_binary && !is_whole ? "(" : "");
    Fact *const odd = is_binary ? put_tree(self, out, tree->first->next, false) : NULL;
    text_put(out, is_binary ? " *_" : "<>_");
    grail_put_name(out, self->program, tree->first);
    text_put_char(out, ' ');
    Fact *const later = put_tree(self, out, prolog_argument(tree, tree->count - 1), false);
    text_put(out, is_binary && !is_whole ? ")" : "");
    return odd ? odd : later;
}

static void state_postulate(Importer *self, Fact *postulate) {
    const GrailInstances instances = instances_of(self, postulate, 0);
    for (size_t i = 0; i < instances.count; i++) {
        Fact *const from = instances.items[i]->first, *const name = from->next->next;
        Text text = new_text(self);
        text_put(&text, "%postulate ");
        prolog_put_quoted(&text, name->kind == PROLOG_ATOM && name->name.length > 0
                                     ? name->name
                                     : name_between(name->start, name->end));
        text_put(&text, " : ");
        Fact *odd = put_tree(self, &text, from, true);
        text_put(&text, " -> ");
        odd = odd ? odd : put_tree(self, &text, from->next, true);
        if (odd) {
            leave_out(self, odd, "postulate", "is not p, zip, a variable or a constant like x-t");
            return;
        }
        state(self, &text, postulate->start);
    }
}

static void state_under_form(Importer *self, const char *form, Fact *entry) {
    const GrailInstances instances = instances_of(self, entry, 1);
    for (size_t i = 0; i < instances.count; i++) {
        Fact *const formula = instances.items[i]->first->next;
        Text text = new_text(self);
        text_format(&text, "%s : ", form);
        self->program->steps += text.length / 16;
        grail_put_type(&text, self->program, formula);
        text_put(&text, " : ");
        prolog_put_meaning(&text, self->program, formula->next);
        state(self, &text, entry->start);
    }
}

static void state_entry(Importer *self, Fact *entry) {
    Fact *const word = entry->first;
    if (word->kind == PROLOG_ATOM) {
        Text form = new_text(self);
        prolog_put_quoted(&form, word->name);
        state_under_form(self, text_string(&form), entry);
    } else if (word->kind != PROLOG_COMPOUND) {
        leave_out(self, word, "entry", "is not an atom");
    } else if (!self->has_told_of_indices) {
        self->has_told_of_indices = true;
        scanner_warn(&self->program->scanner, word->start,
                     "a word with arguments, such as this, is known only with those that it has in "
                     "the grammar's examples");
    }
    const GrailSpellings spellings = grail_spellings(&self->words, word);
    for (size_t i = 0; i < spellings.count; i++) {
        PrologBindings bindings = {0};
        if (prolog_match(self->program, word, spellings.items[i].word, &bindings))
            state_under_form(self, spellings.items[i].form,
                             prolog_instance(self->program, entry, &bindings));
    }
}

static bool has_no_open_mode(Importer *self, Fact *formula) {
    if (grail_operand_count(formula) == 0)
        return true;
    Fact *const left = formula->first->next;
    return !prolog_has_variable(self->program, formula->first) && has_no_open_mode(self, left) &&
           (!left->next || has_no_open_mode(self, left->next));
}

/* The expansion of a macro or a goal, if it can be written as a type; else NULL. */
static Fact *closed_expansion(Importer *self, Fact *written) {
    Fact *const formula = grail_expanded(self->program, &self->macros, written);
    return survey(self, formula, false) || !has_no_open_mode(self, formula) ? NULL : formula;
}

static void state_abbreviation(Importer *self, const char *name, Fact *formula, Fact *place) {
    if (symbol_find(&self->abbreviated, name, strlen(name)))
        return;
    symbol_named(&self->abbreviated, name);
    Text text = new_text(self);
    text_format(&text, "%%type %s = ", name);
    grail_put_type(&text, self->program, formula);
    state(self, &text, place->start);
}

/* So that it can be a goal; unless an atom has its name, as in macro(s, lit(s(_))). */
static void state_macro(Importer *self, Fact *macro) {
    Fact *const formula = closed_expansion(self, macro);
    if (!formula || symbol_find(&self->atoms, macro->name.text, macro->name.length))
        return;
    Text name = new_text(self);
    prolog_put_atom_name(&name, macro->name);
    state_abbreviation(self, text_string(&name), formula, macro);
}

/* Whether an example's goal means the same with no macros but those that are abbreviations. */
static bool needs_no_macros(Importer *self, Fact *goal) {
    if (goal->kind == PROLOG_ATOM && !symbol_find(&self->atoms, goal->name.text, goal->name.length))
        return true;
    return prolog_same(self->program, grail_expanded(self->program, &self->macros, goal),
                       grail_expanded(self->program, &(PrologMacros){0}, goal));
}

static void state_goal(Importer *self, Fact *goal) {
    Fact *const formula = closed_expansion(self, goal);
    if (formula && !needs_no_macros(self, goal))
        state_abbreviation(self, grail_goal_name(self->program, goal), formula, goal);
}

static void translate(Translation *translation) {
    Arena *const arena = translation->arena;
    Importer self = {
        translation,
        prolog_read_program(arena, translation->diagnostics, translation->source, NULL, 0),
        .atoms = {.arena = arena}, .abbreviated = {.arena = arena}};
    sort_clauses(&self);
    for_each(&self, &self.entries, expand_entry);
    find_modes(&self);
    PUSH(arena, translation->statements, (Translated){"%calculus NL", NULL});
    if (self.modes.list.count > 0)
        attempt(&self, state_modes, self.modes.list.items[0]->term);
    for_each(&self, &self.postulates, state_postulate);
    for_each(&self, &self.abbreviations, state_macro);
    for_each(&self, &self.goals, state_goal);
    for_each(&self, &self.expanded_entries, state_entry);
}

/* LinearOne has lex/3 and macro/2 too, but no modes other than < and >. */
static bool is_grails_own(Fact *head) {
    if (prolog_is(head, "lex", 3) || prolog_is(head, "macro", 2)) {
        Fact *const formula = head->first->next;
        return grail_operand_count(formula) > 0 && !prolog_is(formula->first, "<", 0) &&
               !prolog_is(formula->first, ">", 0);
    }
    return prolog_is(head, "postulate", 3) || prolog_is(head, "example", 2) ||
           prolog_is(head, "external", 1) || prolog_is(head, "external_dia", 1);
}

static bool recognises(Arena *scratch, const Source *source) {
    if (!prolog_begins_clause(source->start, source->end))
        return false;
    const PrologProgram *const program = prolog_read_program(scratch, NULL, source, NULL, 0);
    for (size_t i = 0; i < program->clauses.count; i++)
        if (program->clauses.items[i].head && is_grails_own(program->clauses.items[i].head))
            return true;
    return false;
}

const GrammarFormat grail_format = {"Grail", recognises, translate};
