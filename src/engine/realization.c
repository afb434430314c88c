/* The images of an abstract term, as the one reading of a search that has nothing to choose. */
#include "acg/image.h"
#include "engine/acg.h"
#include "engine/engine.h"
#include "term/normal.h"

typedef struct {
    Search search;
    Arena *arena;
    const Term *term; /* NULL once it has been given */
    VECTOR(Note) images;
} Realization;

/* All the work is done here, so that a limit leaves no reading that lacks an image. */
static Search *start(const Task *task) {
    Arena *const arena = task->store->arena;
    const AcgRealization *const input = task->acg->realization;
    Realization *const realization = NEW(arena, Realization);
    realization->arena = arena;
    for (size_t i = 0; i < input->terms.count; i++) {
        const AcgAbstractTerm *const read = &input->terms.items[i];
        const Term *const term = term_normalise(arena, read->term);
        if (i == 0)
            realization->term = term;
        PUSH(arena, realization->images,
             (Note){.label = read->lexicon->name->text,
                    .text = acg_image_text(task->store, read->lexicon, term, read->type)});
    }
    realization->search.has_proof = true;
    return &realization->search;
}

static Natural count(Search *search) {
    return natural_of(((Realization *)search)->arena, 1);
}

static const Term *next(Search *search, Arena *scratch) {
    (void)scratch;
    Realization *const realization = (Realization *)search;
    const Term *const term = realization->term;
    realization->term = NULL;
    return term;
}

static void describe(Search *search, Store *scratch, bool in_full, Reading *reading) {
    (void)scratch;
    (void)in_full;
    const Realization *const realization = (Realization *)search;
    reading->notes = realization->images.items;
    reading->note_count = (uint32_t)realization->images.count;
}

const Engine realization_engine = {
    .name = "realization", .start = start, .count = count, .next = next, .describe = describe};
