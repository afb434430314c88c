#include "cli/setup.h"

#include "cli/locate.h"
#include "cli/machine.h"
#include "cli/output.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Plain search can take for ever, so a comparison always has a limit. */
enum { COMPARISON_MICROSECONDS = 2000000 };
enum { LONGEST_LIST = 512, READINGS_ON_TERMINAL = 10 };

static void suit_terminal(const Command *command) {
    const unsigned width = terminal_width(STDOUT_FILENO);
    const bool is_text = catparse_get(command->settings, CATPARSE_FORMAT) == CATPARSE_TEXT;
    const bool colour = command->colour == WHEN_AUTO ? width > 0 && colour_suits_terminal()
                                                     : command->colour == WHEN_ALWAYS;
    catparse_set(command->settings, CATPARSE_COLOUR, is_text && colour);
    if (!command->has_width)
        catparse_set(command->settings, CATPARSE_WIDTH, is_text ? width : 0);
    catparse_set(command->settings, CATPARSE_PREVIEW,
                 width > 0 && !command->has_max ? READINGS_ON_TERMINAL : 0);
    colour_messages(command->colour);
}

/* Whoever picks a reading on a terminal and then sends it to a file would get another, unawares. */
static void note_order_of_readings(const Command *command) {
    const CatparseSettings *const settings = command->settings;
    const int64_t engine = catparse_get(settings, CATPARSE_ENGINE);
    const bool is_as_on_terminal = catparse_get(settings, CATPARSE_PREVIEW) &&
                                   catparse_get(settings, CATPARSE_FORMAT) == CATPARSE_TEXT;
    const bool has_order = command->has_max || catparse_get(settings, CATPARSE_BEST) ||
                           catparse_get(settings, CATPARSE_ALL_PROOFS) ||
                           (engine != CATPARSE_ANY_ENGINE && engine != CATPARSE_SEQUENT);
    if (catparse_get(settings, CATPARSE_READING) && !is_as_on_terminal && !has_order &&
        isatty(STDERR_FILENO))
        advise("here readings are numbered as they are found; if you saw them ranked on a "
               "terminal, add --best all");
}

bool complete_settings(const Command *command, bool is_batch) {
    CatparseSettings *const settings = command->settings;
    suit_terminal(command);
    catparse_set(settings, CATPARSE_BATCH, is_batch);
    catparse_set(settings, CATPARSE_EXPLAIN,
                 command->explain == WHEN_AUTO
                     ? !is_batch && !catparse_get(settings, CATPARSE_QUIET)
                     : command->explain == WHEN_ALWAYS);
    if (!command->has_timeout)
        catparse_set(settings, CATPARSE_MICROSECONDS,
                     catparse_get(settings, CATPARSE_COMPARE) ? COMPARISON_MICROSECONDS : 0);
    if (!command->has_memory)
        catparse_set(settings, CATPARSE_MEMORY_BYTES,
                     default_memory_limit(is_batch ? command->jobs : 1));
    const char *const conflict = catparse_conflict(settings);
    if (conflict)
        complain("%s", conflict);
    else
        note_order_of_readings(command);
    return !conflict;
}

/* For a first operand that is neither a file nor the name of a grammar. */
static void guess_at_intent(const Command *command) {
    const char *const name = command->operands[0];
    char shipped[LONGEST_LIST];
    list_shipped_grammars(command->program, shipped, sizeof shipped);
    if (strstr(name, "=>") || strstr(name, "⇒"))
        advise("a sequent goes after --prove");
    else if (!strchr(name, '/') && *shipped)
        advise("the lexicon comes first: a file, or one of %s", shipped);
}

/* NULL if memory ran out. */
static CatparseGrammar *load_files(const Command *command, const char *first) {
    Path *const buffers = calloc(command->later_count + 1, sizeof *buffers);
    if (!buffers)
        return NULL;
    const char *paths[MOST_GRAMMAR_FILES] = {first};
    for (unsigned i = 0; i < command->later_count; i++)
        paths[i + 1] = locate_grammar(command->later_files[i], command->program, &buffers[i]);
    CatparseGrammar *const grammar =
        catparse_load_files(paths, command->later_count + 1, command->settings);
    free(buffers);
    return grammar;
}

CatparseGrammar *with_messages_shown(CatparseGrammar *grammar) {
    if (!grammar) {
        out_of_memory();
        return NULL;
    }
    const char *const messages = catparse_grammar_messages(grammar);
    if (*messages)
        write_directly(NULL, CATPARSE_MESSAGES, messages, strlen(messages));
    return grammar;
}

CatparseGrammar *load_grammar(const Command *command) {
    Path buffer;
    const char *const path = locate_grammar(command->operands[0], command->program, &buffer);
    CatparseGrammar *const grammar = with_messages_shown(load_files(command, path));
    if (!grammar || catparse_grammar_is_usable(grammar))
        return grammar;
    if (access(path, F_OK) != 0)
        guess_at_intent(command);
    catparse_grammar_free(grammar);
    return NULL;
}
