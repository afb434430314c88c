/* The CCG lexicons of NLTK, as nltk.ccg.lexicon.fromstring reads them. */
#ifndef IMPORT_NLTK_NLTK_H
#define IMPORT_NLTK_NLTK_H

#include "import/grammar/translation.h"

extern const GrammarFormat nltk_format;

#endif
