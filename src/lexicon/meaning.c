/* The meaning of an entry, read when it is wanted. */
#include "lexicon/meaning.h"

const Term *constant_for_word(Store *store, Name word) {
    if (utf8_count(word.text, word.length) < word.length)
        word = plain_name(store->arena, word.text, word.text + word.length);
    return term_constant(store->arena, symbol_intern(&store->symbols, word.text, word.length));
}

/* The form's words, joined by underscores. */
static const Term *default_meaning(Store *store, const Entry *entry) {
    Name name = {entry->words[0].spelling, entry->words[0].length};
    if (entry->word_count > 1) {
        Text text = {.arena = store->arena};
        for (uint32_t i = 0; i < entry->word_count; i++) {
            text_put(&text, i > 0 ? "_" : "");
            text_append(&text, entry->words[i].spelling, entry->words[i].length);
        }
        name = (Name){text.bytes, text.length};
    }
    return constant_for_word(store, name);
}

/* The text has been read once, so there is no error to report or to unwind from. */
const Term *written_meaning(Store *store, const Entry *entry, NameUses *names) {
    Reader reader;
    reader_init(&reader, &(ReadContext){.store = store});
    reader.names = names;
    const char *const text = entry->term;
    return take_whole_term(&reader, &(Source){NULL, 1, text, text, text + entry->term_length});
}

const Term *entry_meaning(Store *store, const Entry *entry) {
    const Term *meaning =
        entry->term ? written_meaning(store, entry, NULL) : default_meaning(store, entry);
    for (unsigned i = 0; i < entry->ignored_arguments; i++)
        meaning = term_bind(store->arena, TERM_LAMBDA, 0, meaning);
    return meaning;
}
