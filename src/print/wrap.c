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
    uint32_t depth, role; /* the place of the SIGN_BEGIN that is open, or NO_INDEX */
} Place;

typedef struct {
    Arena *arena;
    Format format;
    VECTOR(Place) places; /* the last is past the end */
    Length limit;
} Breaker;

static bool is_one_of(const Sign *sign, const char *characters) {
    return sign->start < sign->end && sign->kind == SIGN_INK && strchr(characters, *sign->start);
}

static bool is_spelt(const Sign *sign, const char *spelling) {
    return *spelling && strncmp(sign->start, spelling, strlen(spelling)) == 0;
}

static bool is_connective(const Breaker *breaker, const Sign *sign) {
    const Notation notation = breaker->format == FORMAT_LATEX ? NOTATION_LATEX : NOTATION_UNICODE;
    for (size_t kind = 0; kind < TYPE_KINDS; kind++)
        if (connectives[kind].arity == 2 && is_spelt(sign, connectives[kind].spelling[notation]))
            return true;
    return false;
}

static void find_places(Breaker *breaker, const char *at) {
    const char *const end = at + strlen(at);
    Place place = {.role = NO_INDEX};
    for (; at < end; at = place.sign.end) {
        budget_tick(breaker->arena->budget);
        place.sign = sign_at(breaker->format, at, end);
        PUSH(breaker->arena, breaker->places, place);
        place.position += place.sign.width;
        if (place.sign.kind == SIGN_BEGIN || place.sign.kind == SIGN_END)
            place.role =
                place.sign.kind == SIGN_END ? NO_INDEX : (uint32_t)breaker->places.count - 1;
        if (is_one_of(&place.sign, "([") || is_spelt(&place.sign, "⟦") ||
            is_spelt(&place.sign, "\\boxed"))
            place.depth++;
        else if (place.depth > 0 && (is_one_of(&place.sign, ")]") || is_spelt(&place.sign, "⟧") ||
                                     (place.sign.kind == SIGN_END && *at == '}')))
            place.depth--;
    }
    place.sign = (Sign){SIGN_INK, end, end, 0};
    PUSH(breaker->arena, breaker->places, place);
}

static bool is_lone_symbol(const Place *place) {
    return place[1].sign.kind == SIGN_SPACE && !is_ascii_letter(*place->sign.start);
}

/* Of a break just before the place. */
static uint32_t break_cost(const Breaker *breaker, size_t at) {
    const Place *const places = breaker->places.items;
    const Sign *const next = &places[at].sign, *before = &places[at - 1].sign;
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
    if (is_connective(breaker, before) && !is_connective(breaker, next))
        return AFTER_CONNECTIVE;
    if (is_one_of(before, "(),:") || is_one_of(next, "(") || is_spelt(before, "\\,"))
        return AFTER_PUNCTUATION;
    return WITHIN_NAME;
}

/* Where the line ends if the next begins at `to`. */
static size_t before_spaces(const Breaker *breaker, size_t from, size_t to) {
    while (to > from && breaker->places.items[to - 1].sign.kind == SIGN_SPACE)
        to--;
    return to;
}

static Length width_between(const Breaker *breaker, size_t from, size_t to) {
    const Place *const places = breaker->places.items;
    const Length reopened =
        places[from].role == NO_INDEX ? 0 : places[places[from].role].sign.width;
    return reopened + places[before_spaces(breaker, from, to)].position - places[from].position;
}

/* Where the line after the one at `from` begins. */
static size_t best_break(const Breaker *breaker, size_t from) {
    const size_t last = breaker->places.count - 1;
    const Length limit = breaker->limit, rest = width_between(breaker, from, last);
    if (rest <= limit)
        return last;
    const Length lines = (rest + limit - 1) / limit, share = rest / lines;
    size_t best = last;
    Length least = INT64_MAX;
    for (size_t at = from + 1; at < last; at++) {
        budget_tick(breaker->arena->budget);
        const Length own = break_cost(breaker, at);
        if (own == NEVER)
            continue;
        const Length width = width_between(breaker, from, at);
        if (width > limit)
            return best == last ? at : best;
        const Length cost = own + (Length)NESTED * breaker->places.items[at].depth +
                            UNEVEN * (width > share ? width - share : share - width) / limit +
                            (rest - width > (lines - 1) * limit ? SPILT : 0);
        if (cost <= least) {
            least = cost;
            best = at;
        }
    }
    return best;
}

static void put_signs(Text *text, const Place *first, const Place *past) {
    text_append(text, first->sign.start, (size_t)(past->sign.start - first->sign.start));
}

static const char *line_between(const Breaker *breaker, size_t from, size_t to) {
    static const char *const role_ends[] = {[FORMAT_TEXT] = "\033[0m",
                                            [FORMAT_JSON] = "",
                                            [FORMAT_LATEX] = "}",
                                            [FORMAT_HTML] = "</span>"};
    const Place *const places = breaker->places.items;
    Text line = {.arena = breaker->arena};
    if (places[from].role != NO_INDEX)
        put_signs(&line, &places[places[from].role], &places[places[from].role + 1]);
    const size_t past = before_spaces(breaker, from, to);
    put_signs(&line, &places[from], &places[past]);
    if (past > from && places[past - 1].sign.kind == SIGN_OPERATOR)
        text_put(&line, "{}"); /* or it would lose its space */
    if (places[to].role != NO_INDEX)
        text_put(&line, role_ends[breaker->format]);
    return text_string(&line);
}

static void add_line(Wrapping *wrapping, Arena *arena, const char *line, Length width) {
    PUSH(arena, wrapping->lines, line);
    if (width > wrapping->width)
        wrapping->width = width;
}

void wrap_line(Wrapping *wrapping, Arena *arena, Format format, const char *line, Length limit) {
    const Length whole = markup_width(format, line);
    if (whole <= limit) {
        add_line(wrapping, arena, line, whole);
        return;
    }
    Breaker breaker = {arena, format, .limit = limit > 0 ? limit : 1};
    find_places(&breaker, line);
    const size_t last = breaker.places.count - 1;
    for (size_t from = 0, to; from < last; from = to) {
        to = best_break(&breaker, from);
        add_line(wrapping, arena, line_between(&breaker, from, to),
                 width_between(&breaker, from, to));
        wrapping->ugliness += to < last ? break_cost(&breaker, to) : 0;
    }
}
