#include "lint/survey.h"

#include "logic/scheme.h"
#include "term/lift.h"

enum { ENTRIES_SAMPLED = 128 };

static const Type *default_goal(Survey *survey) {
    const Lexicon *const lexicon = survey->lexicon;
    if (lexicon->goal || !atom_find(&survey->store, symbol_named(&survey->store.symbols, "S")))
        return lexicon->goal;
    const Source usual = source_of_string(survey->store.arena, NULL, "S");
    Diagnostics ignored = {.arena = survey->store.arena};
    return read_type(&(ReadContext){&survey->store, &lexicon->declared, &ignored}, &usual);
}

Survey *survey_begin(const Lexicon *lexicon, Arena *arena) {
    Survey *const survey = NEW(arena, Survey);
    survey->lexicon = lexicon;
    survey->scratch = arena_child(arena);
    store_init(&survey->store, arena, &lexicon->store);
    survey->goal = default_goal(survey);
    return survey;
}

const AtomRecord *survey_atoms(Survey *survey) {
    if (!survey->atoms)
        survey->atoms = take_census(survey->lexicon, survey->goal, survey->store.arena);
    return survey->atoms;
}

bool survey_lifts(const Survey *survey, const Entry *entry) {
    return survey->goal && survey->goal->kind == TYPE_ATOM &&
           entry->type->kind == TYPE_FORALL_TYPE && quantifier_lifts(entry->type);
}

Fit survey_fit(Survey *survey, Arena *scratch, const Entry *entry, const Term *meaning) {
    const Type *const type =
        survey_lifts(survey, entry)
            ? instantiate_category(&survey->store, entry->type->left, survey->goal)
            : entry->type;
    return fit_meaning(&survey->store, scratch, meaning, type);
}

/* How many entries give an atom each shape. */
typedef struct {
    TableLink link;
    const Type *atom;
    size_t votes[SHAPE_KINDS];
    ShapeKind usual, likely;
} Poll;

/* N is a name, unless the lexicon has NP for that. */
static ShapeKind conventional_shape(Store *store, const Atom *atom) {
    const char *const name = atom->name->text;
    if (strcmp(name, "S") == 0 || strcmp(name, "s") == 0)
        return SHAPE_FORMULA;
    const bool is_name =
        strcmp(name, "NP") == 0 || strcmp(name, "np") == 0 ||
        (strcmp(name, "N") == 0 && !atom_find(store, symbol_named(&store->symbols, "NP")));
    return is_name ? SHAPE_INDIVIDUAL : SHAPE_UNKNOWN;
}

static Poll *poll_for(Survey *survey, const Type *atom) {
    Store *const store = &survey->store;
    Table *const polls = &survey->polls;
    for (TableLink *link = table_first(polls, atom->link.hash); link; link = table_next(link))
        if (((Poll *)link)->atom == atom)
            return (Poll *)link;
    Poll *const poll = NEW(store->arena, Poll);
    poll->atom = atom;
    poll->usual = poll->likely = conventional_shape(store, atom->atom);
    poll->votes[poll->usual] = poll->usual != SHAPE_UNKNOWN;
    table_add(polls, store->arena, &poll->link, atom->link.hash);
    return poll;
}

static void take_votes(Survey *survey, const Entry *entry, bool is_sampled) {
    arena_reset(survey->scratch);
    Store names;
    store_init(&names, survey->scratch, NULL);
    const Fit fit = survey_fit(survey, survey->scratch, entry, entry_meaning(&names, entry));
    for (size_t i = 0; i < fit.atoms.count; i++) {
        const AtomShape vote = fit.atoms.items[i];
        Poll *const poll = poll_for(survey, vote.atom);
        if (++poll->votes[vote.shape] > poll->votes[poll->usual])
            poll->usual = vote.shape;
        if (is_sampled)
            poll->likely = poll->usual;
    }
}

/* Lifted meanings have no vote, since "and" and "or" tend to share a mistake. */
static void poll_up_to(Survey *survey, size_t count) {
    const Lexicon *const lexicon = survey->lexicon;
    for (; survey->polled < count && survey->polled < lexicon->entries.count; survey->polled++) {
        const Entry *const entry = lexicon->entries.items[survey->polled];
        if (entry->term && !survey_lifts(survey, entry))
            take_votes(survey, entry, survey->polled < ENTRIES_SAMPLED);
    }
}

ShapeKind usual_shape(Survey *survey, const Type *atom) {
    poll_up_to(survey, SIZE_MAX);
    return poll_for(survey, atom)->usual;
}

ShapeKind likely_shape(Survey *survey, const Type *atom) {
    poll_up_to(survey, ENTRIES_SAMPLED);
    return poll_for(survey, atom)->likely;
}
