#include "cli/batch.h"
#include "cli/locate.h"
#include "cli/machine.h"
#include "cli/once.h"
#include "cli/output.h"
#include "cli/prompt/prompt.h"
#include "cli/setup.h"
#include "cli/signals.h"

#include <string.h>
#include <unistd.h>

/* Text needs no closing, so Ctrl-C may end the program where it stands, unless there may be a best
 * reading so far to give. */
static CatparseStatus report_input(const Command *command, CatparseParser *parser) {
    const bool is_sequent = command->input == INPUT_SEQUENT;
    const char *const text = is_sequent ? command->source : command->operands[1];
    if (catparse_get(command->settings, CATPARSE_FORMAT) != CATPARSE_TEXT ||
        catparse_get(command->settings, CATPARSE_BEST) ||
        catparse_get(command->settings, CATPARSE_PREVIEW))
        defer_termination();
    catparse_begin_document(parser, text);
    const CatparseStatus status =
        is_sequent ? catparse_report_sequent(parser, text)
                   : catparse_report_sentence(parser, text, command->operands[2]);
    catparse_end_document(parser);
    return status;
}

static CatparseStatus report_check(const Command *command, CatparseParser *parser) {
    catparse_begin_document(parser, command->operands[0]);
    const CatparseStatus status = catparse_report_check(parser);
    catparse_end_document(parser);
    return status;
}

static int run_once(const Command *command, const CatparseGrammar *grammar) {
    CatparseParser *const parser = catparse_parser_new(grammar, command->settings);
    if (!parser)
        return out_of_memory();
    catparse_write_to(parser, write_directly, NULL);
    const CatparseStatus status = command->input == INPUT_PRINT_LEXICON
                                      ? catparse_report_lexicon(parser)
                                  : command->input == INPUT_CHECK ? report_check(command, parser)
                                                                  : report_input(command, parser);
    catparse_parser_free(parser);
    return (int)status;
}

static int run_file(const Command *command, const CatparseGrammar *grammar) {
    if (command->input == INPUT_SEQUENTS)
        return run_batch(command, grammar, command->source, CATPARSE_SEQUENT_LINE);
    const bool is_tagged = command->input == INPUT_TAGGED;
    const char *const endings[] = {"", is_tagged ? ".tagged" : ".corpus", NULL};
    Path buffer;
    const bool is_named = command->source && strcmp(command->source, "-") != 0;
    return run_batch(command, grammar,
                     is_named ? locate(command->source, endings, command->program, &buffer) : "-",
                     is_tagged ? CATPARSE_TAGGED_LINE : CATPARSE_CORPUS_LINE);
}

static int run(Command *command) {
    const bool has_lexicon_alone = command->input == INPUT_OPERANDS && command->operand_count == 1;
    const bool prompts = has_lexicon_alone && isatty(STDIN_FILENO);
    const bool is_batch = command->input == INPUT_CORPUS || command->input == INPUT_TAGGED ||
                          command->input == INPUT_SEQUENTS || (has_lexicon_alone && !prompts);
    if (!complete_settings(command, is_batch))
        return CATPARSE_ERROR;
    if (prompts)
        return run_prompt(command);
    CatparseGrammar *const grammar = command->operand_count > 0 ? load_grammar(command) : NULL;
    if (command->operand_count > 0 && !grammar)
        return CATPARSE_ERROR;
    const int status = is_batch ? run_file(command, grammar) : run_once(command, grammar);
    catparse_grammar_free(grammar);
    terminate_if_signalled();
    return status;
}

static int obey(Command *command, char *const *arguments) {
    if (!read_arguments(command, arguments))
        return CATPARSE_ERROR;
    if (command->query == QUERY_NONE)
        return run(command);
    if (command->query == QUERY_HELP)
        print_help();
    else
        say("catparse %s\n", CATPARSE_VERSION);
    return 0;
}

int main(int count, char **arguments) {
    Command command = {
        .program = count > 0 ? arguments[0] : "", .settings = catparse_settings_new(), .jobs = 1};
    if (!command.settings)
        return out_of_memory();
    catparse_set(command.settings, CATPARSE_STACK_BYTES, (int64_t)usable_stack(arguments));
    catparse_set_interrupt(command.settings, interrupt_flag());
    const int status = obey(&command, arguments + (count > 0));
    catparse_settings_free(command.settings);
    forget_what_was_written();
    return status_after_output(status);
}
