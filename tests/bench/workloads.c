#include "bench/workloads.h"

#include "support/harness.h"

#include <stdio.h>

enum { ENTRIES_FOR_WORD = 8, LAMBEK_TYPES = 18 };

static const char *const stock[] = {
    "N",
    "CN",
    "N/CN",
    "N\\S",
    "(N\\S)/N",
    "(N\\S)/S",
    "(CN\\CN)/N",
    "CN/CN",
    "S\\S",
    "(S\\S)/S",
    "PP/N",
    "(N\\S)/PP",
    "((N\\S)/N)/N",
    "S/(N\\S)",
    "(N\\S)\\(N\\S)",
    "(CN\\CN)/(S/N)",
    "((N\\S)\\(N\\S))/N",
    "(S/(N\\S))/CN",
    "N&CN",
    "(N\\S)/(N+(CN/CN))",
    "(N\\S)/(N*PP)",
    "(S up N) down S",
    "((S up N) down S)/CN",
    "(CN\\CN)/((S up N) wrap I)",
};

const char *repeated(Arena *arena, const char *before, const char *part, unsigned times,
                     const char *after) {
    Text text = {.arena = arena};
    text_put(&text, before);
    for (unsigned i = 0; i < times; i++)
        text_put(&text, part);
    text_put(&text, after);
    return text_string(&text);
}

const char *phrases(Arena *arena, unsigned count) {
    return repeated(arena, "John saw the dog", " by the man", count, "");
}

const char *scopes(Arena *arena, unsigned quantifiers) {
    return repeated(arena, "", "everyone thinks ", quantifiers - 1, "someone walks");
}

const char *swapped_scopes(Arena *arena, unsigned quantifiers) {
    return repeated(arena, "", "everyone thinks ", quantifiers - 1, "walks someone");
}

const char *ambiguous_lexicon(Arena *arena, unsigned words, Mixture mixture, uint64_t seed) {
    static const uint32_t opening[] = {0, 4, 2, 1}, phrase[] = {6, 2, 1};
    Text text = {.arena = arena};
    text_put(&text, "stray : PP\\(S/S)\n");
    for (unsigned word = 0; word < words; word++) {
        uint32_t type = word < COUNT_OF(opening)
                            ? opening[word]
                            : phrase[(word - COUNT_OF(opening)) % COUNT_OF(phrase)];
        uint32_t taken = 0;
        for (unsigned entry = 0; entry < ENTRIES_FOR_WORD; entry++) {
            while (taken >> type & 1)
                type = random_below(&seed, mixture == ALL_TYPES ? COUNT_OF(stock) : LAMBEK_TYPES);
            taken |= 1U << type;
            text_format(&text, "w%u : %s : w%u_%u\n", word, stock[type], word, entry);
        }
    }
    return text_string(&text);
}

const char *randomly_weighted(Arena *arena, const char *lexicon, uint64_t seed) {
    Text text = {.arena = arena};
    seed = ~seed; /* not the numbers that chose the types */
    for (const char *at = lexicon; *at; at++) {
        if (*at == '\n')
            text_format(&text, " @ %.3f", (1 + random_below(&seed, 1000)) / 1000.0);
        text_put_char(&text, *at);
    }
    return text_string(&text);
}

const char *numbered_words(Arena *arena, unsigned words, const char *after) {
    Text text = {.arena = arena};
    for (unsigned word = 0; word < words; word++)
        text_format(&text, "w%u ", word);
    text_put(&text, after);
    return text_string(&text);
}

const char *large_lexicon(Arena *arena, unsigned entries) {
    Text text = {.arena = arena};
    for (unsigned i = 0; i < entries; i++) {
        text_format(&text, "word%u : %s : ", i, stock[i % COUNT_OF(stock)]);
        text_format(&text, i % 4 ? "meaning%u\n" : "\\P x. P x & meaning%u x\n", i);
    }
    return text_string(&text);
}

const char *high_order_sequent(Arena *arena, unsigned raisings) {
    const char *const type =
        repeated(arena, repeated(arena, "", "(S/(", raisings, "N"), "\\S))", raisings, "");
    Text text = {.arena = arena};
    text_format(&text, "%s => %s", type, type);
    return text_string(&text);
}

static void put_tree(Text *text, char connective, unsigned depth, unsigned leaf) {
    if (depth == 0) {
        text_format(text, "A%u", leaf);
        return;
    }
    text_put_char(text, '(');
    put_tree(text, connective, depth - 1, 2 * leaf);
    text_put_char(text, connective);
    put_tree(text, connective, depth - 1, 2 * leaf + 1);
    text_put_char(text, ')');
}

const char *deep_additive_sequent(Arena *arena, unsigned depth) {
    Text text = {.arena = arena};
    put_tree(&text, '&', depth, 0);
    text_put(&text, " => ");
    put_tree(&text, '+', depth, 0);
    return text_string(&text);
}

const char *path_text(Arena *arena, const char *path) {
    Text text = {.arena = arena};
    FILE *const file = fopen(path, "r");
    if (!file)
        return NULL;
    char block[BUFSIZ];
    for (size_t length; (length = fread(block, 1, sizeof block, file)) > 0;)
        text_append(&text, block, length);
    fclose(file);
    return text_string(&text);
}

const char *file_text(Arena *arena, const char *folder, const char *name) {
    Text path = {.arena = arena};
    text_format(&path, "%s/%s", folder, name);
    return path_text(arena, text_string(&path));
}
