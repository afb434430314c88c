/* A grammar's names, listed by their beginning. */
#include "api/known_names.h"

#include "base/unicode.h"
#include "lexicon/word.h"
#include "text/source.h"

#include <stdlib.h>

/* How far before the end of a text a name may begin, in bytes. */
enum { LONGEST_COMPLETED = 256 };

struct CatparseNames {
    Budget budget;
    Arena arena;
    VECTOR(const char *) list;
    const char *shared; /* NULL until the list is made */
};

typedef struct {
    const CatparseGrammar *grammar;
    unsigned kinds;
    Name text;
    bool is_prefix; /* all of the text is; otherwise some end of it */
    size_t start;   /* of the prefix */
} Query;

typedef struct {
    KnownName known;
    bool is_as_typed; /* it begins with the very bytes of the prefix */
} Match;

typedef VECTOR(Match) Matches;

static const char *string_of(Arena *arena, Name name) {
    return memcpy(NEW_ARRAY(arena, char, name.length + 1), name.text, name.length);
}

static Name decoded(Arena *arena, Name typed) {
    const Source source = source_of_text(arena, NULL, typed.text, typed.length);
    return name_between(source.start, source.end);
}

static Matches matches_of(Arena *arena, KnownNames all, Name prefix) {
    Matches matches = {0};
    for (size_t i = 0; i < all.count; i++) {
        const KnownName known = all.items[i];
        const bool is_as_typed = past_text(known.name.text, name_end(known.name), prefix.text);
        if (is_as_typed || (known.is_word && shared_spelling(prefix, known.name) == prefix.length))
            PUSH(arena, matches, (Match){known, is_as_typed});
    }
    return matches;
}

/* Of the spellings of one word, the first is one that goes on from what was typed, and then the one
 * with the fewest capitals. */
static int compare_matches(const void *first, const void *second) {
    const Match *const a = first, *const b = second;
    const Name name = a->known.name, other = b->known.name;
    int order = compare_spellings(name, other);
    if (order == 0)
        order = b->is_as_typed - a->is_as_typed;
    if (order == 0)
        order =
            memcmp(other.text, name.text, name.length < other.length ? name.length : other.length);
    return order;
}

static size_t shared_length(KnownName a, KnownName b) {
    if (a.is_word && b.is_word)
        return shared_spelling(a.name, b.name);
    size_t length = 0;
    while (length < a.name.length && length < b.name.length &&
           a.name.text[length] == b.name.text[length])
        length++;
    while (length > 0 && length < a.name.length && utf8_is_continuation(a.name.text[length]))
        length--;
    return length;
}

/* Those that differ from it only in case, or in a Turkish i, come just before it. */
static bool is_among_last(const Matches *kept, KnownName known) {
    for (size_t i = kept->count; i-- > 0;) {
        const KnownName earlier = kept->items[i].known;
        if (compare_spellings(earlier.name, known.name) != 0)
            break;
        if (shared_length(known, earlier) == known.name.length)
            return true;
    }
    return false;
}

static Matches sorted_without_repeats(Matches matches) {
    if (matches.count > 0)
        qsort(matches.items, matches.count, sizeof *matches.items, compare_matches);
    Matches kept = {.items = matches.items};
    for (size_t i = 0; i < matches.count; i++)
        if (!is_among_last(&kept, matches.items[i].known))
            kept.items[kept.count++] = matches.items[i];
    return kept;
}

/* It is spelt as in a name that goes on from what was typed, if there is one. */
static Name shared_beginning(Matches matches) {
    size_t model = matches.count - 1;
    while (model > 0 && !matches.items[model].is_as_typed)
        model--;
    KnownName shared = matches.items[model].known;
    for (size_t i = 0; i < matches.count; i++)
        shared.name.length = shared_length(shared, matches.items[i].known);
    return shared.name;
}

static bool may_precede_name(uint32_t glyph) {
    return glyph < 0x80 ? !is_ascii_name_byte((char)glyph)
                        : !is_letter(glyph) || is_punctuation(glyph);
}

/* The next place where a name may begin, or NULL. In a script without spaces, that is anywhere. */
static const char *next_start(const char *at, const char *end) {
    while (at < end) {
        const Character character = plain_character(at, end);
        at += character.length;
        if (may_precede_name(character.code) || (at < end && code_is_unspaced(character.code)))
            return at;
    }
    return NULL;
}

static const char *first_start(const Query *query) {
    const char *const text = query->text.text, *const end = name_end(query->text), *at = end;
    if (query->is_prefix)
        return text;
    while (at > text && !is_space(at[-1]) && end - at < LONGEST_COMPLETED)
        at = utf8_previous(text, at);
    return at;
}

/* The longest end of the text that begins any name is the prefix. */
static void make_list(CatparseNames *names, Query *query) {
    Arena *const arena = &names->arena, *const scratch = arena_child(arena);
    const KnownNames all = known_names(scratch, query->grammar, query->kinds);
    const char *const end = name_end(query->text);
    Name typed, prefix;
    Matches matches;
    const char *at = first_start(query);
    do {
        typed = name_between(at, end);
        prefix = decoded(scratch, typed);
        matches = sorted_without_repeats(matches_of(scratch, all, prefix));
    } while (matches.count == 0 && !query->is_prefix && (at = next_start(at, end)));
    query->start = (size_t)(typed.text - query->text.text);

    for (size_t i = 0; i < matches.count; i++)
        PUSH(arena, names->list, string_of(arena, matches.items[i].known.name));
    PUSH(arena, names->list, NULL);
    const Name shared = matches.count > 0 ? shared_beginning(matches) : prefix;
    const bool goes_beyond =
        utf8_count(shared.text, shared.length) > utf8_count(prefix.text, prefix.length);
    names->shared = string_of(arena, matches.count == 1 || goes_beyond ? shared : typed);
    arena_free(scratch);
}

/* False if memory ran out. */
static bool make_list_within_limits(CatparseNames *names, Query *query) {
    jmp_buf escape;
    names->budget.escape = &escape;
    budget_start(&names->budget, &(Limits){0});
    if (setjmp(escape) == 0)
        make_list(names, query);
    names->budget.escape = NULL;
    return names->shared != NULL;
}

static CatparseNames *new_names(Query *query) {
    CatparseNames *const names = calloc(1, sizeof *names);
    if (!names)
        return NULL;
    arena_init(&names->arena, &names->budget);
    if (make_list_within_limits(names, query))
        return names;
    catparse_names_free(names);
    return NULL;
}

CatparseNames *catparse_names_new(const CatparseGrammar *grammar, unsigned kinds,
                                  const char *prefix) {
    return new_names(&(Query){grammar, kinds, {prefix, strlen(prefix)}, .is_prefix = true});
}

CatparseNames *catparse_names_completing(const CatparseGrammar *grammar, unsigned kinds,
                                         const char *text, size_t length, size_t *start) {
    Query query = {grammar, kinds, .text = {text, length}};
    CatparseNames *const names = new_names(&query);
    *start = query.start;
    return names;
}

void catparse_names_free(CatparseNames *names) {
    if (names)
        arena_free(&names->arena);
    free(names);
}

const char *const *catparse_names_list(const CatparseNames *names, size_t *count) {
    if (count)
        *count = names->list.count - 1;
    return names->list.items;
}

const char *catparse_names_shared(const CatparseNames *names) {
    return names->shared;
}
