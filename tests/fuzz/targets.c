#include "fuzz/targets.h"

#include "base/unicode.h"

#include <stdio.h>
#include <stdlib.h>

FuzzTarget *fuzz_target_named(const char *name) {
    static const struct {
        const char *name;
        FuzzTarget *target;
    } targets[] = {{"type", fuzz_type},       {"term", fuzz_term},        {"sequent", fuzz_sequent},
                   {"lexicon", fuzz_lexicon}, {"corpus", fuzz_corpus},    {"tagged", fuzz_tagged},
                   {"acg", fuzz_acg},         {"grail", fuzz_grail},      {"nltk", fuzz_nltk},
                   {"history", fuzz_history}, {"pipeline", fuzz_pipeline}};
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        if (strcmp(targets[i].name, name) == 0)
            return targets[i].target;
    return NULL;
}

void require(bool holds, const char *property, const char *text) {
    if (holds)
        return;
    fprintf(stderr, "failed: %s\n%.2000s\n", property, text);
    abort();
}

void require_harmless(const char *text, size_t length) {
    for (const char *at = text, *const end = text + length; at < end;) {
        const Character character = utf8_decode(at, end);
        require(!character_is_invalid(character), "output is UTF-8", text);
        require(!code_is_control(character.code) || character.code == '\n' ||
                    character.code == '\t',
                "output has no control characters", text);
        at += character.length;
    }
}

/* Bytes that decoding may drop are passed over. */
bool mentions(const char *bytes, size_t length, const char *word) {
    size_t matched = 0;
    for (size_t i = 0; i < length && word[matched]; i++) {
        const char byte = bytes[i];
        if (byte == word[matched])
            matched++;
        else if (byte > ' ' && byte <= 'z')
            matched = byte == word[0];
    }
    return !word[matched];
}
