#include "api/settings.h"

#include <stdlib.h>

static const CatparseSettings defaults = {
    .values = {[CATPARSE_MAX] = INT64_MAX, [CATPARSE_MEMORY_BYTES] = DEFAULT_MEMORY_BYTES}};

static int64_t largest_value(CatparseSetting setting) {
    switch (setting) {
    case CATPARSE_SEARCH:
        return CATPARSE_PLAIN;
    case CATPARSE_ENGINE:
        return CATPARSE_CLAUSES;
    case CATPARSE_CALCULUS:
        return CATPARSE_NL;
    case CATPARSE_INFER_BRACKETS:
        return CATPARSE_TYPED_BRACKETS;
    case CATPARSE_FORMAT:
        return CATPARSE_HTML;
    case CATPARSE_VIEW:
        return CATPARSE_AXIOM_LINKS;
    case CATPARSE_STACK_BOUND:
    case CATPARSE_WIDTH:
        return INT32_MAX;
    case CATPARSE_MAX:
    case CATPARSE_BEST:
    case CATPARSE_PREVIEW:
    case CATPARSE_READING:
    case CATPARSE_MICROSECONDS:
    case CATPARSE_MEMORY_BYTES:
    case CATPARSE_STACK_BYTES:
        return INT64_MAX;
    default:
        return 1;
    }
}

CatparseSettings *catparse_settings_new(void) {
    return settings_copy(NULL);
}

CatparseSettings *settings_copy(const CatparseSettings *settings) {
    CatparseSettings *const copy = malloc(sizeof *copy);
    if (!copy)
        return NULL;
    *copy = settings ? *settings : defaults;
    bool copied = true;
    for (size_t i = 0; i < TEXT_SETTINGS; i++)
        if (copy->texts[i]) {
            copy->texts[i] = strdup(copy->texts[i]);
            copied = copied && copy->texts[i];
        }
    if (copied)
        return copy;
    catparse_settings_free(copy);
    return NULL;
}

void catparse_settings_free(CatparseSettings *settings) {
    for (size_t i = 0; settings && i < TEXT_SETTINGS; i++)
        free(settings->texts[i]);
    free(settings);
}

bool catparse_set(CatparseSettings *settings, CatparseSetting setting, int64_t value) {
    if ((unsigned)setting >= NUMERIC_SETTINGS || value < 0 || value > largest_value(setting))
        return false;
    settings->values[setting] = value;
    return true;
}

int64_t catparse_get(const CatparseSettings *settings, CatparseSetting setting) {
    return (unsigned)setting < NUMERIC_SETTINGS ? (settings ? settings : &defaults)->values[setting]
                                                : 0;
}

void catparse_set_interrupt(CatparseSettings *settings, const atomic_bool *flag) {
    settings->interrupt = flag;
}

/* One member of a list of biases. Without an atom, it is about all that are not named. */
typedef struct {
    const char *atom;
    size_t atom_length;
    bool positive;
} Bias;

/* Reads a member and its comma. Returns what follows, or NULL if it is not well formed. */
static const char *read_bias(const char *at, Bias *bias) {
    at += strspn(at, " ");
    const size_t length = strcspn(at, " =,");
    const char *const after = at + length + strspn(at + length, " ");
    *bias = (Bias){0};
    if (*after == '=' && length > 0) {
        *bias = (Bias){.atom = at, .atom_length = length};
        at = after + 1 + strspn(after + 1, " ");
    }
    const size_t word = strlen("positive");
    bias->positive = strncmp(at, "positive", word) == 0;
    if (!bias->positive && strncmp(at, "negative", word) != 0)
        return NULL;
    at += word + strspn(at + word, " ");
    return *at == '\0' ? at : *at == ',' ? at + 1 : NULL;
}

static bool is_bias(const char *text) {
    Bias bias;
    do
        text = read_bias(text, &bias);
    while (text && *text);
    return text != NULL;
}

bool catparse_set_text(CatparseSettings *settings, CatparseTextSetting setting, const char *text) {
    if ((unsigned)setting >= TEXT_SETTINGS || (text && !*text) ||
        (text && setting == CATPARSE_BIAS && !is_bias(text)))
        return false;
    char *const copy = text ? strdup(text) : NULL;
    if (text && !copy)
        return false;
    free(settings->texts[setting]);
    settings->texts[setting] = copy;
    return true;
}

static void apply_bias(SearchOptions *options, const char *list, Store *store) {
    Bias bias;
    for (const char *at = list; *at && (at = read_bias(at, &bias));)
        if (!bias.atom)
            options->positive_bias = bias.positive;
    VECTOR(const Symbol *) exceptions = {0};
    for (const char *at = list; *at && (at = read_bias(at, &bias));)
        if (bias.atom && bias.positive != options->positive_bias)
            PUSH(store->arena, exceptions,
                 symbol_intern(&store->symbols, bias.atom, bias.atom_length));
    options->bias_exceptions = exceptions.items;
    options->bias_exception_count = (uint32_t)exceptions.count;
}

SearchOptions settings_search_options(const CatparseSettings *settings, Store *store) {
    static const Discipline disciplines[] = {[CATPARSE_FOCUSED] = DISCIPLINE_FOCUSED,
                                             [CATPARSE_STRONG] = DISCIPLINE_STRONG,
                                             [CATPARSE_WEAK] = DISCIPLINE_WEAK,
                                             [CATPARSE_UNIFORM] = DISCIPLINE_UNIFORM,
                                             [CATPARSE_PLAIN] = DISCIPLINE_PLAIN};
    SearchOptions options = {.discipline = disciplines[settings->values[CATPARSE_SEARCH]],
                             .no_table = settings->values[CATPARSE_NO_TABLE],
                             .no_prune = settings->values[CATPARSE_NO_PRUNE]};
    if (settings->texts[CATPARSE_BIAS])
        apply_bias(&options, settings->texts[CATPARSE_BIAS], store);
    return options;
}

static size_t as_size(int64_t bytes) {
    return (uint64_t)bytes < SIZE_MAX / 2 ? (size_t)bytes : SIZE_MAX / 2;
}

Limits settings_limits(const CatparseSettings *settings) {
    settings = settings ? settings : &defaults;
    return (Limits){.seconds = (double)settings->values[CATPARSE_MICROSECONDS] / 1e6,
                    .memory_bytes = as_size(settings->values[CATPARSE_MEMORY_BYTES]),
                    .stack_bytes = as_size(settings->values[CATPARSE_STACK_BYTES]),
                    .interrupt = settings->interrupt};
}

uint64_t settings_best(const CatparseSettings *settings) {
    return settings->values[CATPARSE_COMPARE] ? 0 : (uint64_t)settings->values[CATPARSE_BEST];
}

uint64_t settings_reading(const CatparseSettings *settings) {
    const bool lists_none = settings->values[CATPARSE_COMPARE] || settings->values[CATPARSE_QUIET];
    return lists_none ? 0 : (uint64_t)settings->values[CATPARSE_READING];
}

bool settings_select(const CatparseSettings *settings) {
    return settings_best(settings) || settings_reading(settings);
}

static bool only_counts(const CatparseSettings *settings) {
    return settings->values[CATPARSE_COUNT] && !settings_select(settings);
}

uint64_t settings_preview(const CatparseSettings *settings) {
    static const CatparseSetting overriding[] = {
        CATPARSE_BEST,   CATPARSE_MAX,     CATPARSE_ALL_PROOFS, CATPARSE_QUIET,
        CATPARSE_VERIFY, CATPARSE_COMPARE, CATPARSE_FORMAT};
    for (size_t i = 0; i < COUNT_OF(overriding); i++)
        if (settings->values[overriding[i]] != defaults.values[overriding[i]])
            return 0;
    return only_counts(settings) ? 0 : (uint64_t)settings->values[CATPARSE_PREVIEW];
}

Style settings_style(const CatparseSettings *settings) {
    static const Format formats[] = {[CATPARSE_TEXT] = FORMAT_TEXT,
                                     [CATPARSE_JSON] = FORMAT_JSON,
                                     [CATPARSE_LATEX] = FORMAT_LATEX,
                                     [CATPARSE_HTML] = FORMAT_HTML};
    static const View views[] = {[CATPARSE_SEQUENT_PROOF] = VIEW_SEQUENT,
                                 [CATPARSE_NATURAL_DEDUCTION] = VIEW_DEDUCTION,
                                 [CATPARSE_AXIOM_LINKS] = VIEW_LINKS};
    const int64_t *const values = settings->values;
    /* A document's list of bare terms has no place for images. */
    const bool needs_notes =
        values[CATPARSE_REALIZE] &&
        (values[CATPARSE_FORMAT] == CATPARSE_LATEX || values[CATPARSE_FORMAT] == CATPARSE_HTML);
    return (Style){.format = formats[values[CATPARSE_FORMAT]],
                   .detail = only_counts(settings) || values[CATPARSE_QUIET] ? DETAIL_COUNT
                             : values[CATPARSE_TERMS] && !needs_notes        ? DETAIL_TERMS
                                                                             : DETAIL_DERIVATIONS,
                   .view = views[values[CATPARSE_VIEW]],
                   .counts = values[CATPARSE_COUNT],
                   .ascii = values[CATPARSE_ASCII],
                   .curried = values[CATPARSE_CURRIED],
                   .has_all_features = values[CATPARSE_ALL_FEATURES],
                   .hides_features = values[CATPARSE_NO_FEATURES],
                   .hides_meanings = values[CATPARSE_NO_MEANINGS],
                   .has_full_sequents = values[CATPARSE_FULL_SEQUENTS],
                   .keeps_type_names = values[CATPARSE_KEEP_TYPE_NAMES],
                   .all_proofs = values[CATPARSE_ALL_PROOFS],
                   .colour = values[CATPARSE_COLOUR],
                   .stats = values[CATPARSE_STATS],
                   .batch = values[CATPARSE_BATCH],
                   .fragment = values[CATPARSE_FRAGMENT],
                   .bare = values[CATPARSE_BARE],
                   .only_reading = settings_reading(settings),
                   .width = (uint32_t)values[CATPARSE_WIDTH]};
}

/* Settings that only one engine can follow. */
static const struct {
    CatparseSetting setting;
    CatparseEngine engine;
    const char *conflict;
} engine_settings[] = {
    {CATPARSE_COMPARE, CATPARSE_SEQUENT, "--compare needs --engine sequent"},
    {CATPARSE_STACK_BOUND, CATPARSE_NETS, "--stack-bound needs --engine nets"},
    {CATPARSE_SHOW_CLAUSES, CATPARSE_CLAUSES, "--show-clauses needs --engine clauses"},
};

CatparseEngine settings_engine(const CatparseSettings *settings) {
    if (settings->values[CATPARSE_ENGINE] != CATPARSE_ANY_ENGINE)
        return (CatparseEngine)settings->values[CATPARSE_ENGINE];
    for (size_t i = 0; i < COUNT_OF(engine_settings); i++)
        if (settings->values[engine_settings[i].setting])
            return engine_settings[i].engine;
    return CATPARSE_ANY_ENGINE;
}

static const char *conflict_with_reading(const CatparseSettings *settings) {
    const uint64_t reading = settings_reading(settings), best = settings_best(settings);
    if (best > 0 && reading > best)
        return "--reading is beyond the readings that --best gives";
    if (reading > (uint64_t)settings->values[CATPARSE_MAX])
        return "--reading is beyond the readings that --max gives";
    return NULL;
}

static const char *conflict_with_bare(const CatparseSettings *settings) {
#define ALONE "--bare gives figures alone, and cannot go with "
    static const struct {
        CatparseSetting setting;
        const char *conflict;
    } others[] = {{CATPARSE_TERMS, ALONE "--terms"},
                  {CATPARSE_COUNT, ALONE "--count"},
                  {CATPARSE_COMPARE, ALONE "--compare"},
                  {CATPARSE_TRACE, ALONE "--trace"},
                  {CATPARSE_SHOW_CLAUSES, ALONE "--show-clauses"}};
    const int64_t format = settings->values[CATPARSE_FORMAT];
    if (!settings->values[CATPARSE_BARE])
        return NULL;
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (settings->values[others[i].setting])
            return others[i].conflict;
    if (format == CATPARSE_JSON)
        return ALONE "--format json";
    if (format != CATPARSE_TEXT && !settings->values[CATPARSE_FRAGMENT])
        return "--bare needs --fragment in LaTeX and HTML";
    return NULL;
#undef ALONE
}

const char *catparse_conflict(const CatparseSettings *settings) {
    const CatparseEngine engine = settings_engine(settings);
    for (size_t i = 0; i < COUNT_OF(engine_settings); i++)
        if (settings->values[engine_settings[i].setting] && engine_settings[i].engine != engine)
            return engine_settings[i].conflict;
    if (settings->values[CATPARSE_TRACE] && engine == CATPARSE_SEQUENT)
        return "--trace needs --engine nets, chart or clauses: the sequent engine has no trace";
    if (settings->values[CATPARSE_CALCULUS] == CATPARSE_NL && engine != CATPARSE_ANY_ENGINE &&
        engine != CATPARSE_CLAUSES)
        return "--calculus NL needs --engine clauses";
    if (settings->values[CATPARSE_BEST] && settings->values[CATPARSE_ALL_PROOFS])
        return "--best ranks readings, and cannot go with --all-proofs";
    if (settings->values[CATPARSE_BEST] && settings->values[CATPARSE_REALIZE])
        return "--best ranks readings, and cannot go with --realize";
    if (settings->values[CATPARSE_NO_FEATURES] && settings->values[CATPARSE_ALL_FEATURES])
        return "--no-features cannot go with --all-features";
    const char *const conflict = conflict_with_reading(settings);
    return conflict ? conflict : conflict_with_bare(settings);
}
