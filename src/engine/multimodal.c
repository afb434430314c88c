/* The clauses engine, for what string positions cannot guide. */
#include "clauses/groupoid.h"
#include "clauses/modal/deduction.h"
#include "engine/clauses.h"

typedef struct {
    Search search;
    Cursor cursor;
    const ModalProof *current;
} ModalSearch;

static Search *start(const Task *task) {
    ModalSearch *const self = NEW(task->store->arena, ModalSearch);
    self->cursor.chart = chart_of(task->store, task->problem, task->non_associative, task->steps,
                                  task->watcher ? task->watcher->modal : NULL);
    Cursor first = self->cursor;
    self->search.has_proof = next_modal_proof(&first, arena_child(task->store->arena)) != NULL;
    self->search.bound = self->cursor.chart->bound;
    return &self->search;
}

static Natural count(Search *search) {
    return count_modal_proofs(((ModalSearch *)search)->cursor.chart);
}

static const Term *next(Search *search, Arena *scratch) {
    ModalSearch *const self = (ModalSearch *)search;
    self->current = next_modal_proof(&self->cursor, scratch);
    return self->current ? modal_proof_term(scratch, self->cursor.chart->problem, self->current)
                         : NULL;
}

static bool continues_chain(const System *system, const Tree *tree, const Tree *child) {
    for (uint32_t i = 0; child->right && child->name == tree->name && i < system->mode_count; i++)
        if (system->modes[i].mode.name == tree->name && system->modes[i].mode.associative)
            return true;
    return false;
}

/* As put_bracketing does, and a unary mode as <Mary>_j. */
static void put_final_tree(Text *text, const Chart *chart, const Tree *tree, bool is_in_chain) {
    budget_enter(text->arena->budget);
    if (tree->kind == TREE_ENTRY) {
        const Structure words = {.kind = STRUCTURE_WORDS,
                                 .words = chart->problem->assignments[tree->number].spans[0]};
        put_bracketing(text, &words, chart->problem->words);
    }
    if (!tree->left)
        return;
    const System *const system = chart->labels.system;
    text_put(text, is_in_chain ? "" : tree->right ? "[" : "<");
    put_final_tree(text, chart, tree->left,
                   tree->right && continues_chain(system, tree, tree->left));
    if (tree->right) {
        text_put_char(text, ' ');
        put_final_tree(text, chart, tree->right, continues_chain(system, tree, tree->right));
    }
    if (!is_in_chain)
        text_format(text, "%c%s%s", tree->right ? ']' : '>', tree->name ? "_" : "",
                    tree->name ? tree->name->text : "");
}

static void describe(Search *search, Store *scratch, bool in_full, Reading *reading) {
    ModalSearch *const self = (ModalSearch *)search;
    const LabelledStep *const root = modal_deduction(scratch, self->cursor.chart, self->current);
    reading->deduction = in_full ? root : NULL;
    Text text = {.arena = scratch->arena};
    put_final_tree(&text, self->cursor.chart, root->tree, false);
    note_bracketing(scratch->arena, reading, text_string(&text));
}

#define MULTIMODAL_KINDS                                                                           \
    (KIND(TYPE_ATOM) | LAMBEK_CONNECTIVES | BRACKET_MODALITIES | KIND_WITH_MODE)

const Engine multimodal_engine = {.name = "clauses",
                                  .covers = {MULTIMODAL_KINDS, MULTIMODAL_KINDS},
                                  .start = start,
                                  .count = count,
                                  .next = next,
                                  .describe = describe};
