#include "cli/locate.h"
#include "cli/options.h"
#include "cli/output.h"

#include <string.h>
#include <strings.h>
#include <unistd.h>

/* A sentence may begin with a dash, but an option's name has no space. */
static bool is_option(const char *argument) {
    return argument[0] == '-' && argument[1] != '\0' && argument[strcspn(argument, " =")] != ' ';
}

static const Option *find_option(const char *argument, size_t length) {
    const size_t dashes = argument[1] == '-' ? 2 : 1;
    const Option *option = dashes == 2 ? option_named(argument + 2, length - 2) : NULL;
    if (strcmp(argument, "-h") == 0)
        option = option_named("help", strlen("help"));
    if (option)
        return option;
    option = option_like(argument + dashes, length - dashes);
    if (option)
        complain("unknown option '%.*s'; did you mean '--%s'?", (int)length, argument,
                 option->name);
    else
        complain("unknown option '%.*s'; 'catparse --help' lists them", (int)length, argument);
    return NULL;
}

/* Returns how many arguments it took, or 0 after a complaint. */
static size_t read_option(Command *command, char *const *arguments) {
    const size_t length = strcspn(arguments[0], "=");
    const char *const attached = arguments[0][length] ? arguments[0] + length + 1 : NULL;
    const Option *const option = find_option(arguments[0], length);
    if (!option)
        return 0;
    if (!option->argument && attached) {
        complain("--%s takes no value", option->name);
        return 0;
    }
    if (!option->argument || attached)
        return option->set(command, option, attached ? attached : "") ? 1 : 0;
    if (!arguments[1]) {
        complain("--%s needs a value: %s", option->name, option->argument);
        return 0;
    }
    return option->set(command, option, arguments[1]) ? 2 : 0;
}

static bool ends_in_acg(const char *name) {
    const char *const ending = strrchr(name, '.');
    return ending && strcasecmp(ending, ".acg") == 0;
}

/* A term may end in .acg too, as `Lambda acg.acg` does, but then it has a space or a λ, and no
 * slash. */
static bool continues_grammar(const Command *command, const char *argument) {
    if (command->operand_count != 1 || !ends_in_acg(argument))
        return false;
    const bool may_be_term =
        (strchr(argument, ' ') || strstr(argument, "λ")) && !strchr(argument, '/');
    Path buffer;
    return (!may_be_term || access(argument, F_OK) == 0) &&
           ends_in_acg(locate_grammar(command->operands[0], command->program, &buffer));
}

static bool add_grammar_file(Command *command, const char *argument) {
    if (command->later_count + 1 == MOST_GRAMMAR_FILES) {
        complain("a grammar may have at most %d files", MOST_GRAMMAR_FILES);
        return false;
    }
    command->later_files[command->later_count++] = argument;
    return true;
}

static bool read_operand(Command *command, const char *argument) {
    if (continues_grammar(command, argument))
        return add_grammar_file(command, argument);
    if (command->operand_count == MOST_OPERANDS) {
        complain("unexpected argument '%s'; put the sentence in quotes", argument);
        return false;
    }
    command->operands[command->operand_count++] = argument;
    return true;
}

static bool operands_suit_input(const Command *command) {
    const bool needs_lexicon = command->input != INPUT_SEQUENT && command->input != INPUT_SEQUENTS;
    if (needs_lexicon && command->operand_count == 0) {
        complain("no lexicon was given\nusage: catparse [options] LEXICON SENTENCE "
                 "[GOAL]\n'catparse --help' tells more.");
        return false;
    }
    if (command->input != INPUT_OPERANDS && command->operand_count > 1) {
        complain("unexpected argument '%s'; with --corpus, --tagged, --prove, --sequents, "
                 "--check or --print-lexicon there is only a lexicon",
                 command->operands[1]);
        return false;
    }
    return true;
}

bool read_arguments(Command *command, char *const *arguments) {
    bool options_ended = false;
    for (size_t taken; *arguments; arguments += taken) {
        taken = 1;
        if (!options_ended && strcmp(*arguments, "--") == 0)
            options_ended = true;
        else if (!options_ended && is_option(*arguments))
            taken = read_option(command, arguments);
        else if (!read_operand(command, *arguments))
            return false;
        if (taken == 0)
            return false;
    }
    return command->query != QUERY_NONE || operands_suit_input(command);
}
