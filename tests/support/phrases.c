#include "support/phrases.h"

#include "support/harness.h"

#include <assert.h>

static const char abbreviations[] = "%type VP = bracket N\\S\n";

typedef struct {
    const char *form, *type;
} Word;

static const Word vocabulary[] = {
    {"john", "N"},
    {"man", "CN"},
    {"the", "N/CN"},
    {"friends", "N/N"},
    {"everyone", "(S up N) down S"},
    {"every", "((S up N) down S)/CN"},
    {"he", "N|N"},
    {"himself", "(VP up N) down VP"},
    {"walks", "VP"},
    {"sees", "VP/N"},
    {"gives", "VP/(N*N)"},
    {"says", "VP/S"},
    {"is", "VP/(N+(CN/CN))"},
    {"eats", "VP&(VP/N)"},
    {"needs", "VP/(N&N)"},
    {"reads", "VP meet (VP/!N)"},
    {"calls+1+up", "VP up N"},
    {"looks+at", "VP/N"},
    {"hes", "(S/VP)*(VP/N)"},
    {"either", "N+N"},
    {"tall", "CN/CN"},
    {"today", "VP\\VP"},
    {"perhaps", "split S down S"},
    {"without", "(antibracket (VP\\VP))/VP"},
    {"if", "(antibracket (S\\S))/S"},
    {"and", "(VP\\antibracket antibracket VP)/VP"},
    {"that", "(CN\\CN)/(S/!N)"},
    {"which", "(antibracket antibracket (CN\\CN))/(S/!N)"},
    {"who", "(CN\\CN)/((bracket N meet !N)\\S)"},
    {"whom", "(CN\\CN)/bridge (S up N)"},
    {"where", "(CN\\CN)/(S/!(VP\\VP))"},
    {"as", "(CN\\CN)/(S/!(VP/N))"},
    {"so", "(CN\\CN)/(S/!((S up N) down S))"},
};

/* A capital is a phrase: a sentence, a noun phrase, a verb phrase, a common noun, a transitive verb
 * or an adverb. The same after _ is a gap, which a relative pronoun allows with +. An island ( )
 * gets two pairs of brackets if it has a gap. */
typedef struct {
    char phrase;
    unsigned weight;
    const char *parts;
} Production;

static const Production productions[] = {
    {'S', 20, "( N ) V"},
    {'S', 1, "( N ) perhaps V"},
    {'S', 1, "S ( if S )"},
    {'N', 9, "john"},
    {'N', 3, "the C"},
    {'N', 3, "friends N"},
    {'N', 2, "everyone"},
    {'N', 2, "every C"},
    {'N', 1, "he"},
    {'N', 1, "either"},
    {'N', 30, "_N"},
    {'V', 6, "walks"},
    {'V', 8, "T N"},
    {'V', 1, "T himself"},
    {'V', 1, "gives N N"},
    {'V', 2, "says S"},
    {'V', 1, "is tall"},
    {'V', 1, "eats"},
    {'V', 2, "calls N up"},
    {'V', 6, "V A"},
    {'V', 1, "[ [ V and V ] ]"},
    {'T', 6, "sees"},
    {'T', 1, "eats"},
    {'T', 1, "is"},
    {'T', 1, "needs"},
    {'T', 1, "reads"},
    {'T', 1, "looks at"},
    {'T', 30, "_T"},
    {'A', 1, "today"},
    {'A', 3, "( without V )"},
    {'A', 9, "_A"},
    {'C', 9, "man"},
    {'C', 1, "tall C"},
    {'C', 4, "C that +N S"},
    {'C', 2, "C [ [ which +N S ] ]"},
    {'C', 1, "C who V"},
    {'C', 1, "C who +N S"},
    {'C', 2, "C whom +N S"},
    {'C', 1, "C where +A S"},
    {'C', 1, "C as +T S"},
    {'C', 1, "C so +N S"},
    {'S', 1, "hes N"},
};

typedef struct {
    Arena *arena;
    Sampler *sampler;
    VECTOR(const char *) tokens;
    uint32_t words, gaps, parasites, expansions;
} Grower;

enum { MOST_EXPANSIONS = 40 };

static uint32_t phrase_bit(char phrase) {
    return 1U << (phrase - 'A');
}

static const Production *random_production(Grower *self, char phrase, uint32_t missing) {
    const Production *chosen = NULL;
    uint32_t total = 0;
    for (const Production *rule = productions; rule < productions + COUNT_OF(productions); rule++) {
        if (rule->phrase != phrase || (rule->parts[0] == '_' && !(missing & phrase_bit(phrase))))
            continue;
        total += rule->weight;
        chosen = random_below(&self->sampler->seed, total) < rule->weight ? rule : chosen;
    }
    assert(chosen);
    return chosen;
}

/* An island that is only a gap has no reading, so few are kept. */
static void close_island(Grower *self, size_t open, bool has_gap) {
    const bool is_empty = open + 1 == self->tokens.count;
    assert(self->tokens.items);
    self->tokens.items[open] = is_empty ? "" : has_gap ? "[ [" : "[";
    PUSH(self->arena, self->tokens, is_empty ? "" : has_gap ? "] ]" : "]");
    self->parasites += has_gap && !is_empty;
    if (is_empty && random_below(&self->sampler->seed, 8) > 0)
        self->expansions += MOST_EXPANSIONS;
}

static void grow(Grower *self, char phrase, uint32_t missing) {
    if (self->expansions++ > MOST_EXPANSIONS)
        return;
    const char *const parts = random_production(self, phrase, missing)->parts;
    char *rest = COPY_ARRAY(self->arena, char, parts, strlen(parts) + 1);
    size_t open = 0;
    uint32_t gaps = 0;
    for (const char *part; (part = strtok_r(rest, " ", &rest));) {
        if (*part == '_') {
            self->gaps++;
        } else if (*part == '+') {
            missing |= phrase_bit(part[1]);
        } else if (*part >= 'A' && *part <= 'Z') {
            grow(self, *part, missing);
        } else if (*part == ')') {
            close_island(self, open, self->gaps > gaps);
        } else {
            open = *part == '(' ? self->tokens.count : open;
            gaps = *part == '(' ? self->gaps : gaps;
            self->words += *part >= 'a';
            PUSH(self->arena, self->tokens, part);
        }
    }
}

static bool is_fit(const Grower *self) {
    const Sampler *const sampler = self->sampler;
    return self->expansions <= MOST_EXPANSIONS && self->words <= sampler->most_words &&
           2 * self->words > sampler->most_words &&
           (!sampler->has_parasite || (self->parasites > 0 && self->gaps > 1));
}

static void add_entry(Sampler *sampler, Text *lexicon, const char *form, const char *type,
                      const char *suffix) {
    text_format(lexicon, "%s : %s : %.*s%s @ 0.%u\n", form, type, (int)strcspn(form, "+"), form,
                suffix, 1 + random_below(&sampler->seed, 9));
}

/* Two parentheticals may change places, and one may be in a quantifier's domain or out of it. */
static bool has_proofs_with_one_term(const char *words) {
    const char *const parenthetical = strstr(words, " perhaps ");
    return strstr(words, " he ") || strstr(words, " either ") ||
           (parenthetical && (strstr(parenthetical + 1, " perhaps ") || strstr(words, " so ")));
}

static void make_lexicon(Arena *arena, Sampler *sampler, Sample *sample) {
    Text lexicon = {.arena = arena}, extras = {.arena = arena};
    text_put(&lexicon, abbreviations);
    const bool has_extras = random_below(&sampler->seed, 3) == 0;
    for (const Word *word = vocabulary; word < vocabulary + COUNT_OF(vocabulary); word++) {
        Text first = {.arena = arena};
        text_format(&first, " %.*s ", (int)strcspn(word->form, "+"), word->form);
        if (!strstr(sample->bracketed, text_string(&first)))
            continue;
        add_entry(sampler, &lexicon, word->form, word->type, "_1");
        while (has_extras && !strchr(word->form, '+') && random_below(&sampler->seed, 2)) {
            const Word *const other =
                &vocabulary[random_below(&sampler->seed, COUNT_OF(vocabulary))];
            if (!strchr(other->form, '+'))
                add_entry(sampler, &extras, word->form, other->type, "_2");
        }
    }
    sample->is_ambiguous = has_extras || has_proofs_with_one_term(sample->bracketed);
    text_put(&lexicon, text_string(&extras));
    sample->lexicon = text_string(&lexicon);
    sample->is_prolific = strstr(sample->lexicon, "!(VP");
    Text description = {.arena = arena};
    text_format(&description, "%s: %s", sample->sentence, sample->goal);
    for (const char *next = text_string(&extras); *next; next++)
        text_format(&description, "%c", *next == '\n' ? ';' : *next);
    sample->description = text_string(&description);
}

static void spell(const Grower *self, Sample *sample) {
    Text bracketed = {.arena = self->arena}, sentence = {.arena = self->arena};
    for (size_t i = 0; i < self->tokens.count; i++)
        text_format(&bracketed, " %s", self->tokens.items[i]);
    text_put_char(&bracketed, ' ');
    sample->bracketed = text_string(&bracketed);
    const bool keeps_some = random_below(&self->sampler->seed, 4) == 0;
    uint64_t kept = 0; /* a stack of bits */
    for (const char *next = sample->bracketed; *next; next++) {
        if (*next == '[')
            kept = 2 * kept + (keeps_some && random_below(&self->sampler->seed, 2));
        if ((*next != '[' && *next != ']') || (kept & 1))
            text_put_char(&sentence, *next);
        sample->pairs += *next == '[';
        kept >>= *next == ']';
    }
    sample->sentence = text_string(&sentence);
}

Sample random_sample(Arena *arena, Sampler *sampler) {
    for (;;) {
        const ArenaMark mark = arena_mark(arena);
        const bool is_noun = random_below(&sampler->seed, 2);
        Grower self = {.arena = arena, .sampler = sampler};
        const bool is_open = random_below(&sampler->seed, 4) == 0 && !is_noun;
        grow(&self, is_noun ? 'C' : 'S', is_open ? phrase_bit('N') : 0);
        if (is_fit(&self)) {
            Sample sample = {.goal = is_noun ? "CN" : is_open ? "S/!N" : "S"};
            spell(&self, &sample);
            make_lexicon(arena, sampler, &sample);
            return sample;
        }
        arena_release(arena, mark);
    }
}
