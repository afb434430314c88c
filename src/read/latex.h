/* LaTeX, as catparse prints it and as papers are written in it. */
#ifndef READ_LATEX_H
#define READ_LATEX_H

#include "base/text.h"
#include "read/token.h"

typedef enum {
    LATEX_SYMBOL,
    LATEX_LETTER,   /* a Greek one, which is read as its name */
    LATEX_SPACE,    /* or anything else that only affects the look, such as \left */
    LATEX_FONT,     /* of the name in the braces that follow */
    LATEX_ROMAN,    /* likewise, and one in which a keyword may be set */
    LATEX_PROSE,    /* likewise, but the spaces at the edges are not part of the name */
    LATEX_OWN_FONT, /* as in {\bf walk} */
} LatexRole;

typedef struct {
    const char *name; /* without its backslash */
    LatexRole role;
    uint32_t glyph; /* of a symbol */
    Typeface typeface;
} LatexCommand;

/* A set of commands, empty when zeroed. */
typedef struct {
    uint64_t bits[4];
} LatexCommands;

/* NULL if there is none of that name. */
const LatexCommand *latex_command(const char *name, const char *end);
/* The one whose backslash is at `at`, if any; *past is then where it ends. */
const LatexCommand *latex_command_at(const char *at, const char *end, const char **past);
/* Those whose names the text has as words, with no backslash or brace before them, and in no font.
 */
LatexCommands latex_names_among(const char *at, const char *end);
bool latex_commands_have(const LatexCommands *set, const LatexCommand *command);

/* The name of the command for a symbol in math mode, or NULL. */
const char *latex_symbol_name(uint32_t code);
/* What stands for a character in text mode, or NULL if it stands for itself or is such a symbol. */
const char *latex_escape(uint32_t code);
/* For a letter that the Latin fonts lack, a likeness that needs no further package; or NULL. */
const char *latex_substitute(uint32_t code);

/* Appends the text of the group whose brace is just before `at`, and returns where the group ends;
 * or NULL if it is not closed, or has a command that is no escape. */
const char *latex_decode_group(Text *text, const char *at, const char *end);

#endif
