/* Which engine takes a problem, and why one may not. */
#include "api/parser.h"

static const Engine *const engines[CATPARSE_CLAUSES + 1] = {
    [CATPARSE_SEQUENT] = &sequent_engine,
    [CATPARSE_NETS] = &nets_engine,
    [CATPARSE_CHART] = &chart_engine,
};

static CatparseEngine wanted_engine(const CatparseParser *parser, ProblemKinds kinds) {
    const CatparseEngine named = settings_engine(parser->settings);
    if (named != CATPARSE_ANY_ENGINE)
        return named;
    const bool has_modes = (kinds.left | kinds.right) & KIND_WITH_MODE;
    return parser->input.non_associative || has_modes ? CATPARSE_CLAUSES : CATPARSE_SEQUENT;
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
    if (input->non_associative && !(covered & KIND_WITH_MODE)) {
        text_put(lack, "the calculus NL; use --engine clauses");
    } else if (beyond & KIND_WITH_MODE) {
        text_put(lack, "connectives with modes; use --engine clauses");
    } else if (beyond & ~covered) {
        const Connective *const connective = first_connective(beyond & ~covered);
        text_format(lack, "the connective %s", connective->unicode);
        if (strcmp(connective->unicode, connective->ascii) != 0)
            text_format(lack, " (%s)", connective->ascii);
        text_put(lack, "; use --engine sequent");
    } else if (beyond) {
        text_format(lack, "%s on the %s of the arrow",
                    first_connective(left ? left : beyond)->unicode, left ? "left" : "right");
        text_put(lack,
                 engine == &sequent_engine ? ", where it has no rule" : "; use --engine sequent");
    } else if (!(covered & KIND(TYPE_UP)) && is_discontinuous(&input->problem)) {
        text_put(lack, "separators; use --engine sequent");
    } else if (!(covered & KIND(TYPE_BRACKET)) && has_item(&input->problem, ITEM_OPEN_BRACKET)) {
        text_put(lack, "brackets; use --engine sequent or --ignore-brackets");
    }
}

void choose_engine(CatparseParser *parser) {
    Input *const input = &parser->input;
    const ProblemKinds kinds = problem_kinds(&input->problem);
    const Engine *const engine = engines[wanted_engine(parser, kinds)];
    if (!engine) {
        diagnose(&input->diagnostics, SEVERITY_ERROR, NULL, NULL, "no such engine");
        return;
    }
    Text lack = {.arena = &parser->input_arena};
    find_lack(&lack, engine, input, kinds);
    if (lack.length > 0)
        diagnose(&input->diagnostics, SEVERITY_ERROR, &input->source, input->source.start,
                 "the %s engine does not cover %s", engine->name, text_string(&lack));
    else
        input->engine = engine;
}
