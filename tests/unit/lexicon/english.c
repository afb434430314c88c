/* The vocabulary of english.lex. */
#include "lexicon/lexicon.h"
#include "support/harness.h"

static const Lexicon *load(Fixture *fixture, const char *path) {
    Diagnostics diagnostics = {.arena = &fixture->arena};
    const Lexicon *const lexicon = lexicon_load(&fixture->arena, path, &diagnostics);
    EXPECT_THAT(lexicon != NULL, "%s does not load", path);
    return lexicon;
}

/* A lookup finds one occurrence of each word, so a word is counted there. */
static void has_1500_word_forms(Fixture *fixture) {
    const Lexicon *const english = load(fixture, "lexicons/english.lex");
    unsigned forms = 0;
    for (size_t i = 0; english && i < english->entries.count; i++) {
        const Entry *const entry = english->entries.items[i];
        for (const Word *word = entry->words; word < entry->words + entry->word_count; word++)
            forms += lexicon_word(english, word->spelling, word->length) == word;
    }
    EXPECT_THAT(forms >= 1500, "only %u word forms", forms);
}

static void keeps_the_words_of_format_1(Fixture *fixture) {
    const Lexicon *const english = load(fixture, "lexicons/english.lex");
    const Lexicon *const old = load(fixture, "tests/data/format1/english.lex");
    for (size_t i = 0; english && old && i < old->entries.count; i++) {
        const Entry *const entry = old->entries.items[i];
        for (const Word *word = entry->words; word < entry->words + entry->word_count; word++)
            EXPECT_THAT(lexicon_word(english, word->spelling, word->length) != NULL,
                        "a word of '%s' is missing", entry_form(&fixture->arena, entry));
    }
}

int main(void) {
    RUN(has_1500_word_forms);
    RUN(keeps_the_words_of_format_1);
    return finish();
}
