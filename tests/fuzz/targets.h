/* The fuzz targets. Each aborts if a property fails. */
#ifndef TESTS_FUZZ_TARGETS_H
#define TESTS_FUZZ_TARGETS_H

#include <stdbool.h>
#include <stddef.h>

typedef void FuzzTarget(const char *bytes, size_t length);

FuzzTarget fuzz_type, fuzz_term, fuzz_sequent, fuzz_lexicon, fuzz_corpus, fuzz_tagged, fuzz_acg,
    fuzz_grail, fuzz_nltk, fuzz_history, fuzz_pipeline;

/* NULL if there is none of that name. */
FuzzTarget *fuzz_target_named(const char *name);

void require(bool holds, const char *property, const char *text);
/* Valid UTF-8, with no control character but newlines and tabs. */
void require_harmless(const char *text, size_t length);
/* Whether the input may spell the word once it is decoded. No target follows an %include. */
bool mentions(const char *bytes, size_t length, const char *word);

#endif
