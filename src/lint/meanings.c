/* Terms that do not fit their types. */
#include "lint/linter.h"

/* SHAPE_UNKNOWN if there is nothing against the entry's own. */
static ShapeKind rival_shape(Linter *linter, AtomShape own) {
    if (!linter->is_thorough) {
        const ShapeKind likely = likely_shape(linter->survey, own.atom);
        if (likely == own.shape || likely == SHAPE_UNKNOWN)
            return SHAPE_UNKNOWN;
    }
    const ShapeKind usual = usual_shape(linter->survey, own.atom);
    return usual == own.shape ? SHAPE_UNKNOWN : usual;
}

bool lint_fit(Linter *linter, size_t index) {
    const Entry *const entry = linter->entries[index];
    const size_t before = linter->suspicions;
    const char *const advice =
        survey_lifts(linter->survey, entry)
            ? "; write it for sentences alone, as in \\q p. p & q, since it is lifted to the rest"
            : "";
    arena_reset(linter->scratch);
    const Fit fit = survey_fit(linter->survey, linter->scratch, entry, linter->meanings[index]);
    if (fit.misfit)
        lint_warn(linter, index, NULL, "the term does not fit the type: %s%s", fit.misfit, advice);
    for (size_t i = 0; i < fit.atoms.count; i++) {
        const AtomShape own = fit.atoms.items[i];
        const ShapeKind usual = rival_shape(linter, own);
        if (usual != SHAPE_UNKNOWN)
            lint_warn(linter, index, NULL,
                      "the term does not fit the type: it makes '%s' %s, which is usually %s%s",
                      own.atom->atom->name->text, shape_name(own.shape), shape_name(usual), advice);
    }
    return linter->suspicions == before;
}
