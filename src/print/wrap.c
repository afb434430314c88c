#include "print/wrap.h"

#include "text/glyph.h"

/* What a break costs, by what stands before it. */
enum {
    AFTER_SPACE = 0,
    BEFORE_OPERATOR = 2,
    AFTER_BINDER = 4,
    AFTER_CONNECTIVE = 10,
    AFTER_PUNCTUATION = 20,
    WITHIN_NAME = 60,
    BEFORE_PUNCTUATION = 90,
    NEVER = 1000
};
/* And what is added: for each parenthesis around it, for a line that misses its share by a whole
 * line, and for a line more than was needed. */
enum { NESTED = 6, UNEVEN = 22, SPILT = 24 };

/* A sign, with what holds just before it. */
typedef struct {
    Sign sign;
    Length position;
    uint32_t cost;        /* of a break */
    uint32_t depth, role; /* the place of the SIGN_BEGIN that is open, or NO_INDEX */
} Place;

struct Breakable {
    Arena *arena;
    Format format;
    VECTOR(Place) places; /* the last is past the end */
};

static bool is_one_of(const Sign *sign, const char *characters) {
    for (; *characters; characters++)
        if (*characters == *sign->start)
            return sign->kind == SIGN_INK;
    return false;
}

static bool is_spelt(const Sign *sign, const char *spelling) {
    return *spelling == *sign->start && *spelling &&
           strncmp(sign->start, spelling, strlen(spelling)) == 0;
}

static bool is_connective(const Breakable *line, const Sign *sign) {
    const Notation notation = line->format == FORMAT_LATEX ? NOTATION_LATEX : NOTATION_UNICODE;
    for (size_t kind = 0; kind < TYPE_KINDS; kind++)
        if (connectives[kind].arity == 2 && is_spelt(sign, connectives[kind].spelling[notation]))
            return true;
    return false;
}

static void find_places(Breakable *line, const char *at) {
    const char *const end = at + strlen(at);
    line->places.capacity = (size_t)(end - at) + 1;
    line->places.items = RAW_ARRAY(line->arena, Place, line->places.capacity);
    Place place = {.role = NO_INDEX};
    for (; at < end; at = place.sign.end) {
        place.sign = sign_at(line->format, at, end);
        PUSH(line->arena, line->places, place);
        place.position += place.sign.width;
        if (place.sign.kind == SIGN_BEGIN || place.sign.kind == SIGN_END)
            place.role = place.sign.kind == SIGN_END ? NO_INDEX : (uint32_t)line->places.count - 1;
        if (is_one_of(&place.sign, "([") || is_spelt(&place.sign, "⟦") ||
            is_spelt(&place.sign, "\\boxed"))
            place.depth++;
        else if (place.depth > 0 && (is_one_of(&place.sign, ")]") || is_spelt(&place.sign, "⟧") ||
                                     (place.sign.kind == SIGN_END && *at == '}')))
            place.depth--;
    }
    place.sign = (Sign){SIGN_INK, end, end, 0};
    PUSH(line->arena, line->places, place);
}

static bool is_lone_symbol(const Place *place) {
    return place[1].sign.kind == SIGN_SPACE && !is_ascii_letter(*place->sign.start);
}

/* Of a break just before the place. */
static uint32_t break_cost(const Breakable *line, size_t at) {
    const Place *const places = line->places.items;
    const Sign *const next = &places[at].sign, *before = &places[at - 1].sign;
    if (is_ascii_letter(*before->start) && is_ascii_letter(*next->start))
        return WITHIN_NAME;
    if (next->kind == SIGN_SPACE || next->kind == SIGN_ATTACHED || next->kind == SIGN_END ||
        before->kind == SIGN_BEGIN)
        return NEVER;
    if (before->kind == SIGN_SPACE)
        return is_lone_symbol(&places[at]) ? BEFORE_OPERATOR : AFTER_SPACE;
    if (before->kind == SIGN_OPERATOR || (is_one_of(before, ",") && before->end[-1] == ' '))
        return AFTER_SPACE;
    if (is_one_of(next, ")],;.:_") || is_spelt(next, "⟧"))
        return BEFORE_PUNCTUATION;
    if (is_one_of(before, "."))
        return AFTER_BINDER;
    if (before->kind == SIGN_ATTACHED && at > 1)
        before = &places[at - 2].sign;
    if (is_connective(line, before) && !is_connective(line, next))
        return AFTER_CONNECTIVE;
    if (is_one_of(before, "(),:") || is_one_of(next, "(") || is_spelt(before, "\\,"))
        return AFTER_PUNCTUATION;
    return WITHIN_NAME;
}

const Breakable *breakable_line(Arena *arena, Format format, const char *markup) {
    Breakable *const line = NEW(arena, Breakable);
    *line = (Breakable){arena, .format = format};
    find_places(line, markup);
    for (size_t at = 1; at + 1 < line->places.count; at++) {
        budget_tick(arena->budget);
        line->places.items[at].cost = break_cost(line, at);
    }
    return line;
}

/* Where the line ends if the next begins at `to`. */
static size_t before_spaces(const Breakable *line, size_t from, size_t to) {
    while (to > from && line->places.items[to - 1].sign.kind == SIGN_SPACE)
        to--;
    return to;
}

static Length width_between(const Breakable *line, size_t from, size_t to) {
    const Place *const places = line->places.items;
    const Length reopened =
        places[from].role == NO_INDEX ? 0 : places[places[from].role].sign.width;
    return reopened + places[before_spaces(line, from, to)].position - places[from].position;
}

/* The last place where a line that begins at `from` can end, or else the first. */
static size_t furthest_break(const Breakable *line, size_t from, Length limit) {
    const Place *const places = line->places.items;
    size_t fitting = from, beyond = line->places.count - 1;
    while (beyond - fitting > 1) {
        const size_t middle = fitting + (beyond - fitting) / 2;
        *(width_between(line, from, middle) <= limit ? &fitting : &beyond) = middle;
    }
    while (fitting > from && places[fitting].cost == NEVER)
        fitting--;
    while (fitting == from && places[beyond].cost == NEVER)
        beyond++;
    return fitting > from ? fitting : beyond;
}

/* Where the line after the one at `from` begins. */
static size_t best_break(const Breakable *line, size_t from, Length limit) {
    const Place *const places = line->places.items;
    const size_t last = line->places.count - 1;
    const Length rest = width_between(line, from, last);
    budget_tick(line->arena->budget);
    if (rest <= limit)
        return last;
    limit = limit > 0 ? limit : 1;
    const Length lines = (rest + limit - 1) / limit, share = rest / lines;
    size_t best = furthest_break(line, from, limit);
    Length least = INT64_MAX; /* costs are multiplied by the limit */
    for (size_t at = best; at > from && at < last; at--) {
        const Length own = limit * (places[at].cost + (Length)NESTED * places[at].depth);
        if (own >= least || places[at].cost == NEVER)
            continue;
        const Length width = width_between(line, from, at);
        const Length cost = own + UNEVEN * (width > share ? width - share : share - width) +
                            (rest - width > (lines - 1) * limit ? SPILT * limit : 0);
        if (cost < least) {
            least = cost;
            best = at;
        }
    }
    return best;
}

Wrapping wrapping_at(const Breakable *line, Length limit) {
    const size_t last = line->places.count - 1;
    Wrapping wrapping = {0};
    for (size_t from = 0, to; from < last; from = to) {
        to = best_break(line, from, limit);
        const Length width = width_between(line, from, to);
        wrapping.width = width > wrapping.width ? width : wrapping.width;
        wrapping.breaks += to < last;
        wrapping.ugliness += line->places.items[to].cost;
    }
    return wrapping;
}

/* For each byte, whether a line begins there. The places take far more room, and are let go. */
static const bool *beginnings_of_lines(Arena *arena, Format format, const char *markup,
                                       Length limit) {
    bool *const begins = NEW_ARRAY(arena, bool, strlen(markup) + 1);
    const ArenaMark mark = arena_mark(arena);
    const Breakable *const line = breakable_line(arena, format, markup);
    for (size_t at = 0; at + 1 < line->places.count;) {
        at = best_break(line, at, limit);
        begins[line->places.items[at].sign.start - markup] = true;
    }
    arena_release(arena, mark);
    return begins;
}

/* From `start`, where `role` is open, to the end of `last`. */
static const char *whole_line(Arena *arena, Format format, Sign role, const char *start, Sign last,
                              bool ends_within_role) {
    static const char *const role_ends[] = {[FORMAT_TEXT] = "\033[0m",
                                            [FORMAT_JSON] = "",
                                            [FORMAT_LATEX] = "}",
                                            [FORMAT_HTML] = "</span>"};
    Text text = {.arena = arena};
    if (role.kind == SIGN_BEGIN)
        text_append(&text, role.start, (size_t)(role.end - role.start));
    text_append(&text, start, (size_t)(last.end - start));
    text_put(&text, last.kind == SIGN_OPERATOR ? "{}" : ""); /* or it would lose its space */
    text_put(&text, ends_within_role ? role_ends[format] : "");
    return text_string(&text);
}

void wrap_line(MarkupLines *lines, Arena *arena, Format format, const char *line, Length limit) {
    if (markup_width(format, line) <= limit) {
        PUSH(arena, *lines, line);
        return;
    }
    const bool *const begins = beginnings_of_lines(arena, format, line, limit);
    const char *const end = line + strlen(line);
    Sign role = {0};
    for (const char *at = line; at < end;) {
        const char *const start = at;
        const Sign first_role = role;
        Sign last = {SIGN_SPACE, at, at, 0};
        do {
            const Sign sign = sign_at(format, at, end);
            role = sign.kind == SIGN_BEGIN || sign.kind == SIGN_END ? sign : role;
            last = sign.kind == SIGN_SPACE ? last : sign;
            at = sign.end;
        } while (!begins[at - line]);
        const char *const whole =
            whole_line(arena, format, first_role, start, last, role.kind == SIGN_BEGIN);
        PUSH(arena, *lines, whole);
    }
}
