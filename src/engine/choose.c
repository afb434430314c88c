#include "engine/choose.h"

#include "engine/acg.h"

#include "logic/brackets.h"

static bool has_domains(ProblemKinds kinds, KindSet grammar_kinds) {
    return (kinds.left | kinds.right | grammar_kinds) & BRACKET_MODALITIES;
}

void drop_idle_modes(Problem *problem, KindSet grammar_kinds) {
    const ProblemKinds kinds = problem_kinds(problem);
    if (!((kinds.left | kinds.right) & KIND_WITH_MODE) && problem->postulate_count == 0 &&
        (!(grammar_kinds & KIND_WITH_MODE) || has_domains(kinds, grammar_kinds)))
        problem->mode_count = 0;
}

static const Engine *suitable_engine(const Task *task, ProblemKinds kinds) {
    const bool has_modes = (kinds.left | kinds.right) & KIND_WITH_MODE;
    const bool may_have_modes =
        task->problem->postulate_count > 0 ||
        (task->problem->mode_count > 0 && engine_covers(&clauses_engine, kinds));
    return task->non_associative || has_modes || may_have_modes ? &clauses_engine : &sequent_engine;
}

/* String positions guide the quicker engine, which knows only slashes and products as goals. */
static bool needs_labels(const Task *task, ProblemKinds kinds) {
    const Problem *const problem = task->problem;
    bool has_internal_mode = false;
    for (uint32_t i = 0; i < problem->mode_count; i++)
        has_internal_mode |= problem->modes[i].is_internal;
    return problem_has_structure(problem, task->non_associative) &&
           (problem->postulate_count > 0 || has_internal_mode ||
            !engine_covers(&clauses_engine, kinds));
}

/* Whether the brackets of the input may be meant as domains, and not as constituents. */
static bool may_mean_domains(const Engine *engine, const Task *task, ProblemKinds kinds) {
    const Problem *const problem = task->problem;
    if (engine == &multimodal_engine)
        return has_bracket_modalities(problem);
    for (uint32_t i = 0; i < problem->mode_count; i++)
        if (problem->modes[i].is_unary)
            return false;
    return !task->non_associative && has_domains(kinds, task->grammar_kinds);
}

static bool has_item(const Problem *problem, ItemKind kind) {
    for (uint32_t i = 0; i < problem->length; i++)
        if (problem->items[i].kind == kind)
            return true;
    return false;
}

/* Even where no connective makes a separator, an atom may have a sort. */
static bool has_sorted_part(Budget *budget, const Type *type) {
    budget_enter(budget);
    return type && (type->sort > 0 || has_sorted_part(budget, type->left) ||
                    has_sorted_part(budget, type->right));
}

static bool is_discontinuous(const Task *task) {
    const Problem *const problem = task->problem;
    Budget *const budget = task->store->arena->budget;
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (has_sorted_part(budget, problem->assignments[i].type))
            return true;
    return has_sorted_part(budget, problem->goal) || has_item(problem, ITEM_SEPARATOR);
}

/* What brackets mean is up to the grammar and the calculus, and not to the engine. */
static void find_lack_of_brackets(Text *lack, const Engine *engine, const Task *task,
                                  ProblemKinds kinds) {
    if (!problem_has_structure(task->problem, task->non_associative)) {
        if (!(engine->covers.left & BRACKET_MODALITIES))
            text_put(lack, "brackets; use --engine sequent or --ignore-brackets");
    } else if (!is_clauses_engine(engine)) {
        text_put(lack, "brackets that mark constituents, as they do in a grammar with modes; use "
                       "--ignore-brackets");
    } else if (may_mean_domains(engine, task, kinds)) {
        text_put(lack, "the bracketed domains that this grammar has, and no other engine covers "
                       "modes; use --ignore-brackets");
    }
}

/* Writes what the engine lacks, if it lacks anything. */
static void find_lack(Text *lack, const Engine *engine, const Task *task, ProblemKinds kinds) {
    const KindSet covered = engine->covers.left | engine->covers.right | KIND(TYPE_ATOM);
    const KindSet left = kinds.left & ~engine->covers.left & ~KIND(TYPE_ATOM);
    const KindSet beyond = (left | (kinds.right & ~engine->covers.right)) & ~KIND(TYPE_ATOM);
    const bool is_structured =
        is_clauses_engine(engine) && problem_has_structure(task->problem, task->non_associative);
    const char *const remedy =
        is_structured ? ", and no other engine covers NL or modes" : "; use --engine sequent";
    if (task->non_associative && !(covered & KIND_WITH_MODE)) {
        text_put(lack, "the calculus NL; use --engine clauses");
    } else if (task->problem->postulate_count > 0 && engine != &multimodal_engine) {
        text_put(lack, "postulates; use --engine clauses");
    } else if (beyond & KIND_WITH_MODE) {
        text_put(lack, "connectives with modes; use --engine clauses");
    } else if (beyond & ~covered) {
        const char *const *const spelling = first_connective(beyond & ~covered)->spelling;
        text_format(lack, "the connective %s", spelling[NOTATION_UNICODE]);
        if (strcmp(spelling[NOTATION_UNICODE], spelling[NOTATION_ASCII]) != 0)
            text_format(lack, " (%s)", spelling[NOTATION_ASCII]);
        text_put(lack, remedy);
    } else if (beyond) {
        text_format(lack, "%s on the %s of the arrow",
                    first_connective(left ? left : beyond)->spelling[NOTATION_UNICODE],
                    left ? "left" : "right");
        text_put(lack, engine == &sequent_engine ? ", where it has no rule" : remedy);
    } else if (!(covered & KIND(TYPE_UP)) && is_discontinuous(task)) {
        text_format(lack, "separators%s", remedy);
    } else if (has_item(task->problem, ITEM_OPEN_BRACKET)) {
        find_lack_of_brackets(lack, engine, task, kinds);
    }
}

/* Whoever asks for a net may want only its picture. */
static const char *way_to_links(const Engine *refusing) {
    return refusing == &nets_engine || refusing == &chart_engine
               ? ". With any engine, --view links draws the axiom links"
               : "";
}

static const Engine *choose_for_acg(const Engine *named, const Task *task,
                                    Diagnostics *diagnostics) {
    if (!named || named == &clauses_engine)
        return task->acg->realization ? &realization_engine : &acg_engine;
    diagnose(diagnostics, SEVERITY_ERROR, NULL, NULL,
             "an abstract categorial grammar is parsed by the clauses engine alone, which has "
             "no search disciplines to choose or compare");
    return NULL;
}

static const Engine *choose_for_hybrid(const Engine *named, const Task *task, const Source *input,
                                       Diagnostics *diagnostics) {
    const Problem *const problem = task->problem;
    const ProblemKinds kinds = problem_kinds(problem);
    const KindSet beyond = (kinds.left | kinds.right) & ~hybrid_engine.covers.left;
    const char *other = NULL;
    if (named && named != &clauses_engine) {
        diagnose(diagnostics, SEVERITY_ERROR, input, input->start,
                 "the %s engine does not cover the connective ↾ (vslash); use --engine clauses%s",
                 named->name, way_to_links(named));
        return NULL;
    }
    if (task->non_associative || (beyond & KIND_WITH_MODE) || problem->postulate_count > 0)
        other = "NL, modes or postulates";
    else if (beyond)
        other = first_connective(beyond)->spelling[NOTATION_UNICODE];
    else if (is_discontinuous(task))
        other = "separators";
    else if (has_item(problem, ITEM_OPEN_BRACKET))
        other = "brackets; use --ignore-brackets";
    if (!other)
        return &hybrid_engine;
    diagnose(diagnostics, SEVERITY_ERROR, input, input->start,
             "no engine covers ↾ (vslash) together with %s", other);
    return NULL;
}

const Engine *choose_engine(const Engine *named, const Task *task, const Source *input,
                            Diagnostics *diagnostics) {
    if (task->acg)
        return choose_for_acg(named, task, diagnostics);
    const ProblemKinds kinds = problem_kinds(task->problem);
    if ((kinds.left | kinds.right) & KIND(TYPE_UNDIRECTED))
        return choose_for_hybrid(named, task, input, diagnostics);
    const Engine *engine = named ? named : suitable_engine(task, kinds);
    if (engine == &clauses_engine && needs_labels(task, kinds))
        engine = &multimodal_engine;
    Text lack = {.arena = task->store->arena};
    find_lack(&lack, engine, task, kinds);
    if (lack.length == 0)
        return engine;
    diagnose(diagnostics, SEVERITY_ERROR, input, input->start, "the %s engine does not cover %s%s",
             engine->name, text_string(&lack), way_to_links(engine));
    return NULL;
}

const Engine *choose_tracing_engine(const Task *task, const Source *input,
                                    Diagnostics *diagnostics) {
    if (task->acg)
        return choose_engine(NULL, task, input, diagnostics);
    const ProblemKinds kinds = problem_kinds(task->problem);
    Text lack = {.arena = task->store->arena};
    find_lack(&lack, &nets_engine, task, kinds);
    if (lack.length == 0)
        return &nets_engine;
    const Engine *const engine = choose_engine(NULL, task, input, diagnostics);
    if (engine != &sequent_engine)
        return engine;
    diagnose(diagnostics, SEVERITY_ERROR, input, input->start,
             "the sequent engine has no --trace, and the nets engine does not cover %.*s",
             (int)strcspn(text_string(&lack), ";"), text_string(&lack));
    return NULL;
}
