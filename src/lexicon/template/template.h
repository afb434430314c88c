/* Templates, their uses, and the statements that these give. */
#ifndef LEXICON_TEMPLATE_TEMPLATE_H
#define LEXICON_TEMPLATE_TEMPLATE_H

#include "lexicon/lexicon.h"
#include "lexicon/template/pattern.h"

#include <stddef.h>

typedef struct {
    TableLink link;
    Name name;
    const char *mark; /* the name after a %, as a use has it */
    Source text;
    Names parameters;
    const Pattern **defaults; /* for each parameter, or NULL */
    VECTOR(Pattern) body;
    bool is_variadic; /* the last parameter takes all remaining arguments */
    bool is_sound;    /* else its error has been reported, and its uses give nothing */
} Template;

typedef struct Use {
    const Template *template;
    const struct Use *outer; /* whose expansion it stands in, or NULL */
    const Source *place;     /* of the outermost use, which stands in a file */
} Use;

/* A statement that a line of a template has given. */
typedef struct {
    const Use *use;
    const Pattern *pattern;
    char text[];
} Expansion;

typedef struct {
    Table by_name;
    VECTOR(const Template *) all;
    size_t bytes_expanded, statements_expanded;
} Templates;

/* NULL if the entry stands in a file. */
static inline const Expansion *entry_expansion(const Entry *entry) {
    return entry->is_expanded
               ? (const Expansion *)(const void *)(entry->origin - offsetof(Expansion, text))
               : NULL;
}

/* The text has as many lines as its pattern, and takes their numbers. */
static inline Source expansion_source(const Expansion *expansion, size_t length) {
    const Source *const written = &expansion->pattern->text;
    const char *const text = expansion->text;
    return (Source){written->file, written->line, text, text, text + length};
}

/* Or NULL. */
const Template *find_template(const Templates *templates, Name name);
/* The scanner's source is the whole definition, in which the name stands. */
void define_template(Templates *templates, Scanner *scanner, Name name);

#endif
