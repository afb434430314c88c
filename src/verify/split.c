#include "verify/split.h"

typedef struct {
    uint32_t from, to;
} Range;

/* Γ is a range of the whole less some holes, which become separators of Γ and fillers of C. */
typedef struct {
    Arena *arena;
    Configuration whole;
    const Type *type;
    Range functor, argument;
    const Configuration *own_fillers;
    Range *holes;
    uint32_t hole_count;
    Splits splits;
} Splitter;

static Configuration hole_content(const Splitter *splitter, uint32_t hole) {
    const Range range = splitter->holes[hole];
    return configuration_slice(splitter->whole, range.from, range.to);
}

static Configuration minor_antecedent(const Splitter *splitter) {
    const uint32_t start = splitter->argument.from;
    Configuration minor = configuration_slice(splitter->whole, start, splitter->argument.to);
    for (uint32_t i = splitter->hole_count; i-- > 0;)
        minor = configuration_splice(splitter->arena, minor, splitter->holes[i].from - start,
                                     splitter->holes[i].to - start, configuration_separator());
    return minor;
}

/* The holes and the functor's own fillers in string order, less the one that joins the two. */
static const Configuration *result_fillers(const Splitter *splitter) {
    const Type *const type = splitter->type;
    const uint32_t own_before = type->kind == TYPE_OVER ? type->sort
                                : type->kind == TYPE_UP ? type->index - 1
                                                        : 0;
    const uint32_t holes_before = type->kind == TYPE_DOWN ? type->index - 1 : splitter->hole_count;
    Configuration *const fillers =
        RAW_ARRAY(splitter->arena, Configuration, type_result(type)->sort);
    Configuration *next = fillers;
    for (uint32_t i = 0; i < own_before; i++)
        *next++ = splitter->own_fillers[i];
    for (uint32_t i = 0; i < holes_before; i++)
        *next++ = hole_content(splitter, i);
    for (uint32_t i = own_before + (type->kind == TYPE_UP); i < type->sort; i++)
        *next++ = splitter->own_fillers[i];
    for (uint32_t i = holes_before + 1; i < splitter->hole_count; i++)
        *next++ = hole_content(splitter, i);
    return fillers;
}

static void record_split(Splitter *splitter) {
    Arena *const arena = splitter->arena;
    const Configuration minor = minor_antecedent(splitter);
    if (configuration_sort(minor) != splitter->hole_count)
        return;
    const Range a = splitter->argument, f = splitter->functor;
    const Configuration result = configuration_fold(
        arena, configuration_figure(arena, type_result(splitter->type), UNLABELLED),
        result_fillers(splitter));
    const uint32_t place = a.from < f.from ? a.from : f.from;
    const Configuration major =
        configuration_splice(arena, splitter->whole, place, a.to > f.to ? a.to : f.to, result);
    PUSH(arena, splitter->splits, (Split){minor, major, place});
}

static void choose_holes(Splitter *splitter, uint32_t hole, uint32_t start) {
    budget_enter(splitter->arena->budget);
    if (hole == splitter->hole_count) {
        record_split(splitter);
    } else if (splitter->type->kind == TYPE_DOWN && hole == splitter->type->index - 1) {
        splitter->holes[hole] = splitter->functor;
        if (start <= splitter->functor.from)
            choose_holes(splitter, hole + 1, splitter->functor.to);
    } else {
        for (uint32_t from = start; from <= splitter->argument.to; from++)
            for (uint32_t to = from; to <= splitter->argument.to; to++) {
                splitter->holes[hole] = (Range){from, to};
                if (configuration_has_part(splitter->whole, from, to))
                    choose_holes(splitter, hole + 1, to);
            }
    }
}

static void choose_argument(Splitter *splitter, Range starts, Range ends) {
    for (uint32_t from = starts.from; from <= starts.to; from++)
        for (uint32_t to = ends.from; to <= ends.to; to++) {
            budget_tick(splitter->arena->budget);
            splitter->argument = (Range){from, to};
            if (configuration_has_part(splitter->whole, from, to))
                choose_holes(splitter, 0, from);
        }
}

static Range only(uint32_t place) {
    return (Range){place, place};
}

Splits implication_splits(Arena *arena, Configuration whole, uint32_t principal, const Type *type) {
    const uint32_t end = occurrence_end(whole, principal), sort = type_argument(type)->sort;
    Splitter splitter = {.arena = arena,
                         .whole = whole,
                         .type = type,
                         .functor = {principal, end},
                         .own_fillers = occurrence_fillers(arena, whole, principal),
                         .holes = RAW_ARRAY(arena, Range, sort),
                         .hole_count = sort};
    if (type->kind == TYPE_UP) {
        uint32_t from = principal + 2;
        for (uint32_t i = 0; i + 1 < type->index; i++)
            from += splitter.own_fillers[i].length + 1;
        choose_argument(&splitter, only(from),
                        only(from + splitter.own_fillers[type->index - 1].length));
    } else {
        choose_argument(&splitter, type->kind == TYPE_OVER ? only(end) : (Range){0, principal},
                        type->kind == TYPE_UNDER ? only(principal) : (Range){end, whole.length});
    }
    return splitter.splits;
}
