/* Which engine takes a problem, and why one may not. */
#include "api/engine_clauses.h"
#include "api/parser.h"

static const Engine *const engines[CATPARSE_CLAUSES + 1] = {
    [CATPARSE_SEQUENT] = &sequent_engine,
    [CATPARSE_CLAUSES] = &clauses_engine,
    [CATPARSE_NETS] = &nets_engine,
    [CATPARSE_CHART] = &chart_engine,
};

static CatparseEngine wanted_engine(const CatparseParser *parser, ProblemKinds kinds) {
    const CatparseEngine named = settings_engine(parser->settings);
    if (named != CATPARSE_ANY_ENGINE)
        return named;
    const bool has_modes = (kinds.left | kinds.right) & KIND_WITH_MODE;
    const bool may_have_modes = parser->input.problem.mode_count > 0 &&
                                !(kinds.left & ~clauses_engine.covers.left) &&
                                !(kinds.right & ~clauses_engine.covers.right);
    return parser->input.non_associative || has_modes || may_have_modes ? CATPARSE_CLAUSES
                                                                        : CATPARSE_SEQUENT;
}

static const Connective *first_connective(KindSet kinds) {
    unsigned kind = 0;
    while (!(kinds & KIND(kind)))
        kind++;
    return &connectives[kind];
}

static bool has_item(const Problem *problem, ItemKind kind) {
    for (uint32_t i = 0; i < problem->length; i++)
        if (problem->items[i].kind == kind)
            return true;
    return false;
}

static bool is_discontinuous(const Problem *problem) {
    for (uint32_t i = 0; i < problem->assignment_count; i++)
        if (problem->assignments[i].type->sort > 0)
            return true;
    return problem->goal->sort > 0 || has_item(problem, ITEM_SEPARATOR);
}

/* Writes what the engine lacks, if it lacks anything. */
static void find_lack(Text *lack, const Engine *engine, const Input *input, ProblemKinds kinds) {
    const KindSet covered = engine->covers.left | engine->covers.right | KIND(TYPE_ATOM);
    const KindSet left = kinds.left & ~engine->covers.left & ~KIND(TYPE_ATOM);
    const KindSet beyond = (left | (kinds.right & ~engine->covers.right)) & ~KIND(TYPE_ATOM);
    const bool is_structured =
        engine == &clauses_engine && problem_has_structure(&input->problem, input->non_associative);
    const char *const remedy =
        is_structured ? ", and no other engine covers NL or modes" : "; use --engine sequent";
    if (input->non_associative && !(covered & KIND_WITH_MODE)) {
        text_put(lack, "the calculus NL; use --engine clauses");
    } else if (beyond & KIND_WITH_MODE) {
        text_put(lack, "connectives with modes; use --engine clauses");
    } else if (beyond & ~covered) {
        const Connective *const connective = first_connective(beyond & ~covered);
        text_format(lack, "the connective %s", connective->unicode);
        if (strcmp(connective->unicode, connective->ascii) != 0)
            text_format(lack, " (%s)", connective->ascii);
        text_put(lack, remedy);
    } else if (beyond) {
        text_format(lack, "%s on the %s of the arrow",
                    first_connective(left ? left : beyond)->unicode, left ? "left" : "right");
        text_put(lack, engine == &sequent_engine ? ", where it has no rule" : remedy);
    } else if (!(covered & KIND(TYPE_UP)) && is_discontinuous(&input->problem)) {
        text_format(lack, "separators%s", remedy);
    } else if (!(covered & KIND(TYPE_BRACKET)) && !is_structured &&
               has_item(&input->problem, ITEM_OPEN_BRACKET)) {
        text_put(lack, "brackets; use --engine sequent or --ignore-brackets");
    }
}

static void choose_for_acg(CatparseParser *parser) {
    const CatparseEngine named = settings_engine(parser->settings);
    if (named != CATPARSE_ANY_ENGINE && named != CATPARSE_CLAUSES)
        diagnose(&parser->input.diagnostics, SEVERITY_ERROR, NULL, NULL,
                 "an abstract categorial grammar is parsed by the clauses engine alone, which has "
                 "no search disciplines to choose or compare");
    else
        parser->input.engine = &acg_engine;
}

void choose_engine(CatparseParser *parser) {
    Input *const input = &parser->input;
    if (input->acg) {
        choose_for_acg(parser);
        return;
    }
    const ProblemKinds kinds = problem_kinds(&input->problem);
    const Engine *const engine = engines[wanted_engine(parser, kinds)];
    Text lack = {.arena = &parser->input_arena};
    find_lack(&lack, engine, input, kinds);
    if (lack.length > 0)
        diagnose(&input->diagnostics, SEVERITY_ERROR, &input->source, input->source.start,
                 "the %s engine does not cover %s", engine->name, text_string(&lack));
    else
        input->engine = engine;
}
