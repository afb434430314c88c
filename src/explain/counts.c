/* Van Benthem's invariant, atom by atom. Search shares a few lanes among the atoms, which would
 * not tell them apart. */
#include "explain/inquiry.h"

#include <inttypes.h>

enum { MOST_COUNT_REASONS = 4, MOST_WORDS_NAMED = 6 };

/* Beyond any true count, and small enough to be added up over all words. */
#define UNBOUNDED ((int64_t)1 << 40)
#define UNREACHED INT64_MIN

/* An atom, or NULL for a pair of brackets. */
typedef const Atom *Counted;

static int64_t capped(int64_t count) {
    return count > UNBOUNDED / 2 ? UNBOUNDED : count;
}

/* The most that `sign` times the number of an atom in a type can be. */
static int64_t most_in(Budget *budget, const Type *type, Counted atom, int sign) {
    budget_enter(budget);
    if (!type->left)
        return type->kind == TYPE_ATOM && type->atom == atom ? sign : 0;
    if (type_is(type, TYPE_QUANTIFIERS) && type->count.reach[0] >= COUNT_UNBOUNDED)
        return UNBOUNDED;
    const Connective *const connective = connective_of(type);
    int64_t most = 0;
    for (unsigned n = 0; n < connective->arity; n++) {
        const CountRole role = connective->operands[n].count;
        if (role == COUNT_IGNORED)
            continue;
        const int64_t own =
            most_in(budget, type_operand(type, n), atom, role == COUNT_SUBTRACTED ? -sign : sign);
        if (role == COUNT_INSTEAD)
            most = own > most ? own : most;
        else
            most = role == COUNT_REPEATED && own > 0 ? UNBOUNDED : capped(most + own);
    }
    return atom ? most : most + (int64_t)sign * connective->brackets;
}

/* The best way to a position: its last step is from `from`, and adds `amount`. */
typedef struct {
    int64_t total, amount;
    uint32_t from, assignment;
} Route;

static void improve(Route *routes, Span span, int64_t amount, uint32_t assignment) {
    const int64_t before = routes[span.from].total;
    if (before != UNREACHED && before + amount > routes[span.to].total)
        routes[span.to] = (Route){before + amount, amount, span.from, assignment};
}

typedef VECTOR(Span) Spans;

/* The choice of entries with the most of `sign` times an atom. The later parts of a discontinuous
 * entry may be passed whether or not it was chosen, which can only widen the bound. */
static const Route *best_routes(const Inquiry *inquiry, Arena *arena, Counted atom, int sign) {
    const Problem *const problem = inquiry->problem;
    Route *const routes = NEW_ARRAY(arena, Route, problem->word_count + 1);
    Spans *const later_parts = NEW_ARRAY(arena, Spans, problem->word_count);
    for (uint32_t word = 0; word < problem->word_count; word++)
        routes[word + 1].total = UNREACHED;
    for (uint32_t word = 0, i = 0; word < problem->word_count; word++) {
        for (; i < problem->assignment_count && problem->assignments[i].spans->from == word; i++) {
            const Assignment *const entry = &problem->assignments[i];
            improve(routes, entry->spans[0], most_in(arena->budget, entry->type, atom, sign), i);
            for (uint32_t j = 1; j < entry->span_count; j++)
                PUSH(arena, later_parts[entry->spans[j].from], entry->spans[j]);
        }
        for (size_t j = 0; j < later_parts[word].count; j++)
            improve(routes, later_parts[word].items[j], 0, NO_INDEX);
    }
    return routes;
}

/* What one word or the goal gives of an atom; negative if it takes. */
typedef struct {
    uint32_t assignment;
    int64_t amount;
} Share;

typedef struct {
    int64_t total; /* UNREACHED if no entries cover the words */
    VECTOR(Share) gives, takes;
} Balance;

static void add_share(Balance *balance, Arena *arena, uint32_t assignment, int64_t amount) {
    balance->total += amount;
    if (amount > 0)
        PUSH(arena, balance->gives, (Share){assignment, amount});
    else if (amount < 0)
        PUSH(arena, balance->takes, (Share){assignment, -amount});
}

/* The highest balance that any choice gives or, if `sign` is -1, the lowest. Shares run from the
 * right. */
static Balance extreme_balance(const Inquiry *inquiry, Arena *arena, Counted atom, int sign) {
    const Problem *const problem = inquiry->problem;
    const Route *const routes = best_routes(inquiry, arena, atom, sign);
    if (routes[problem->word_count].total == UNREACHED)
        return (Balance){.total = UNREACHED};
    Balance balance = {0};
    add_share(&balance, arena, NO_INDEX, sign * most_in(arena->budget, problem->goal, atom, -sign));
    for (uint32_t to = problem->word_count; to > 0; to = routes[to].from)
        add_share(&balance, arena, routes[to].assignment, sign * routes[to].amount);
    for (uint32_t i = 0; !atom && i < problem->length; i++)
        balance.total += problem->items[i].kind == ITEM_OPEN_BRACKET;
    return balance;
}

static void say_number(Text *text, int64_t number) {
    static const char *const names[] = {"no", "one", "two", "three", "four", "five", "six"};
    if (number < (int64_t)COUNT_OF(names))
        text_put(text, names[number]);
    else
        text_format(text, "%" PRId64, number);
}

static void say_shares(const Inquiry *inquiry, Text *text, const Share *shares, size_t count) {
    text_put(text, count == 0 ? "nothing" : "");
    for (size_t i = 0; i < count; i++) {
        const Share share = shares[count - 1 - i];
        say_separator(text, i, count);
        say_source(inquiry, text, share.assignment);
        if (share.amount > 1)
            text_format(text, " (%" PRId64 ")", share.amount);
    }
}

static void report(Inquiry *inquiry, Counted atom, const Balance *balance, bool is_exact) {
    const int64_t amount = balance->total < 0 ? -balance->total : balance->total;
    Text text = inquiry_text(inquiry);
    text_put(&text, is_exact ? "" : "at least ");
    say_number(&text, amount);
    text_format(&text, " %s too %s",
                atom          ? atom->name->text
                : amount == 1 ? "pair of brackets"
                              : "pairs of brackets",
                balance->total > 0 ? "many" : "few");
    if (atom && balance->gives.count <= MOST_WORDS_NAMED &&
        balance->takes.count <= MOST_WORDS_NAMED) {
        text_put(&text, is_exact ? ": given by " : ": at best, given by ");
        say_shares(inquiry, &text, balance->gives.items, balance->gives.count);
        text_put(&text, "; taken by ");
        say_shares(inquiry, &text, balance->takes.items, balance->takes.count);
    }
    add_reason(inquiry, "count", &text);
}

static bool explain_count(Inquiry *inquiry, Counted atom) {
    Arena *const arena = inquiry->probe_store.arena;
    arena_reset(arena);
    const Balance lowest = extreme_balance(inquiry, arena, atom, -1);
    const Balance highest = extreme_balance(inquiry, arena, atom, 1);
    if (highest.total == UNREACHED || (lowest.total <= 0 && 0 <= highest.total))
        return false;
    report(inquiry, atom, lowest.total > 0 ? &lowest : &highest, lowest.total == highest.total);
    return true;
}

/* Inference adds pairs at will, and each !C uses one up. No one types those of a unary mode, and a
 * postulate may add or remove any. */
static bool brackets_must_balance(const Problem *problem) {
    for (uint32_t i = 0; i < problem->mode_count; i++)
        if (problem->modes[i].is_unary)
            return false;
    return problem->postulate_count == 0 && !problem->infers_brackets &&
           !problem_may_contract(problem);
}

bool explain_counts(Inquiry *inquiry) {
    const Types atoms = atoms_of(inquiry->store, inquiry->problem);
    uint32_t found = brackets_must_balance(inquiry->problem) && explain_count(inquiry, NULL);
    for (size_t i = 0; i < atoms.count && found < MOST_COUNT_REASONS; i++)
        found += explain_count(inquiry, atoms.items[i]->atom);
    return found > 0;
}
