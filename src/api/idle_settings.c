/* Settings that were given but will do nothing, which is better said than left to be noticed. */
#include "api/record.h"

/* That which the inputs will have, as far as it can be told before any is read. */
static CatparseEngine expected_engine(const CatparseParser *parser) {
    const CatparseEngine named = settings_engine(parser->settings);
    if (named != CATPARSE_ANY_ENGINE)
        return named;
    const bool has_modes = parser->lexicon && (parser->lexicon->kinds & KIND_WITH_MODE);
    const bool has_acg = parser->grammar && parser->grammar->acg;
    if (has_acg || has_modes || parser_calculus(parser) == CALCULUS_NL)
        return CATPARSE_CLAUSES;
    return setting(parser, CATPARSE_TRACE) ? CATPARSE_NETS : CATPARSE_SEQUENT;
}

static void warn_of_unknown_atoms(const CatparseParser *parser, Diagnostics *diagnostics) {
    Store store;
    store_init(&store, diagnostics->arena, &parser->lexicon->store);
    const SearchOptions options = settings_search_options(parser->settings, &store);
    for (uint32_t i = 0; i < options.bias_exception_count; i++)
        if (!atom_find(&store, options.bias_exceptions[i]))
            diagnose(diagnostics, SEVERITY_WARNING, NULL, NULL,
                     "--bias names the atom '%s', which the lexicon does not have",
                     options.bias_exceptions[i]->text);
}

void warn_of_idle_settings(const CatparseParser *parser, Diagnostics *diagnostics) {
    const CatparseEngine engine = expected_engine(parser);
    const bool is_sequent = engine == CATPARSE_SEQUENT;
    const bool has_nets = engine == CATPARSE_NETS || engine == CATPARSE_CHART;
    const bool has_acg = parser->grammar && parser->grammar->acg;
    const Format format = parser->style.format;
    const View view = parser->style.view;
    char *const *const texts = parser->settings->texts;
    const bool infers = setting(parser, CATPARSE_INFER_BRACKETS) == CATPARSE_INFERRED_BRACKETS;
    const char *const other_engine = "except with the sequent engine";
    const struct {
        bool is_idle;
        const char *option, *circumstance;
    } cases[] = {
        {setting(parser, CATPARSE_SEARCH) && !is_sequent, "search", other_engine},
        {setting(parser, CATPARSE_SEARCH) && setting(parser, CATPARSE_COMPARE), "search",
         "with --compare, which runs every discipline"},
        {setting(parser, CATPARSE_BEST) && setting(parser, CATPARSE_COMPARE), "best",
         "with --compare, which lists no readings"},
        {setting(parser, CATPARSE_READING) && !parser->style.only_reading, "reading",
         "with --compare or --quiet, which list no readings"},
        {texts[CATPARSE_BIAS] && !is_sequent, "bias", other_engine},
        {setting(parser, CATPARSE_NO_TABLE) && !is_sequent, "no-table", other_engine},
        {setting(parser, CATPARSE_NO_PRUNE) && engine == CATPARSE_CLAUSES, "no-prune",
         "with the clauses engine"},
        {view == VIEW_DEDUCTION && has_nets, "view", "where nets are shown"},
        {view == VIEW_DEDUCTION && format == FORMAT_JSON, "view",
         "on JSON, which has one view of each proof"},
        {view == VIEW_LINKS && parser->style.keeps_type_names, "type-names",
         "with --view links, which must show every atom"},
        {view == VIEW_LINKS && has_acg, "view links",
         "on an .acg file, whose readings are abstract terms, with no types over the words"},
        {setting(parser, CATPARSE_CALCULUS) && has_acg, "calculus", "on an .acg file"},
        {infers && setting(parser, CATPARSE_IGNORE_BRACKETS), "infer-brackets",
         "with --ignore-brackets"},
        {infers && parser_calculus(parser) == CALCULUS_NL, "infer-brackets",
         "under NL, which has its own bracketing"},
        {texts[CATPARSE_LEXICON] && !has_acg, "lexicon", "except on an .acg file"},
        {parser->style.fragment && !parser->style.bare && format != FORMAT_LATEX &&
             format != FORMAT_HTML,
         "fragment", "except with --format latex or html"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        if (cases[i].is_idle)
            diagnose(diagnostics, SEVERITY_WARNING, NULL, NULL, "--%s has no effect %s",
                     cases[i].option, cases[i].circumstance);
    if (parser->lexicon)
        warn_of_unknown_atoms(parser, diagnostics);
}
