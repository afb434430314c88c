/* The command line. One table of options serves the parser, --help and the prompt. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "catparse.h"

enum { MOST_OPERANDS = 3, MOST_GRAMMAR_FILES = 256, MOST_JOBS = 256 };

typedef enum { WHEN_AUTO, WHEN_ALWAYS, WHEN_NEVER } When;
typedef enum {
    INPUT_OPERANDS,
    INPUT_SEQUENT,
    INPUT_CORPUS,
    INPUT_TAGGED,
    INPUT_SEQUENTS,
    INPUT_PRINT_LEXICON,
    INPUT_CHECK
} Input;
typedef enum { QUERY_NONE, QUERY_HELP, QUERY_VERSION } Query;

/* What was asked for. The library's settings hold all that the library needs to know. */
typedef struct {
    const char *program; /* as it was called */
    CatparseSettings *settings;
    const char *operands[MOST_OPERANDS];
    unsigned operand_count;
    const char *later_files[MOST_GRAMMAR_FILES - 1]; /* of the grammar that operands[0] begins */
    unsigned later_count;
    Input input;
    const char *source; /* the file or the sequent */
    Query query;
    unsigned jobs;
    When colour, explain;
    bool has_timeout, has_memory, has_width, has_max;
} Command;

typedef struct Option Option;
/* Complains and returns false if the value will not do. A switch gets "" for on and NULL for off.
 */
typedef bool OptionSetter(Command *command, const Option *option, const char *value);

struct Option {
    const char *name;
    const char *argument; /* as --help shows it, with | between choices; NULL for a switch */
    const char *help;
    OptionSetter *set;
    CatparseSetting setting; /* for the setters that several options share */
    int first;               /* the value of the first choice, or the least number */
    const char *heading;     /* of the group that this option begins */
    bool whole_run;          /* it cannot be changed at the prompt */
};

/* Ends with a row that has no name. */
extern const Option options[];

const Option *option_named(const char *name, size_t length);
/* The option that a mistyped name was probably meant for, or NULL. */
const Option *option_like(const char *name, size_t length);

/* The words that it takes for a value, with | between them: "on" for a switch. */
const char *option_keywords(const Option *option);
/* Whether it is a number or a choice. */
bool can_be_unset(const Option *option);
/* Gives such an option its default again. False for any other. */
bool unset_option(Command *command, const Option *option);

/* Complains and returns false if the arguments cannot be understood. */
bool read_arguments(Command *command, char *const *arguments);
void print_help(void);
void print_prompt_options(void);

#endif
