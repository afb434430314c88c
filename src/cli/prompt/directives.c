#include "cli/prompt/directives.h"

#include "cli/output.h"
#include "cli/prompt/columns.h"
#include "cli/signals.h"
#include "cli/suggestion.h"

#include <string.h>
#include <unistd.h>

enum { HELP_COLUMN = 14 };

static void look_up(Session *session, const char *word) {
    if (!*word) {
        complain(":word needs a word");
        return;
    }
    CatparseParser *const parser = begin_answer(session, word);
    if (!parser)
        return;
    catparse_report_word(parser, word);
    end_answer(parser);
}

/* A row at a time, so that Ctrl-C can stop a long list. */
static void write_rows(const char *rows) {
    for (size_t length; *rows && !is_interrupted(); rows += length) {
        length = strcspn(rows, "\n");
        length += rows[length] == '\n';
        write_directly(NULL, CATPARSE_RESULTS, rows, length);
    }
}

static void list_words(Session *session, const char *prefix) {
    refresh_grammar(session);
    CatparseNames *const names = catparse_names_new(session->grammar, CATPARSE_WORDS, prefix);
    if (!names) {
        out_of_memory();
        return;
    }
    const Command *const command = session->command;
    const size_t width = command->has_width
                             ? (size_t)catparse_get(command->settings, CATPARSE_WIDTH)
                             : terminal_width(STDOUT_FILENO);
    size_t count;
    const char *const *const words = catparse_names_list(names, &count);
    Buffer rows = {0};
    add_columns(&rows, words, count, width, SIZE_MAX);
    write_rows(buffer_text(&rows));
    if (count == 0 && *prefix)
        say("No word begins with '%s'.\n", prefix);
    else
        say("%zu %s\n", count, count == 1 ? "word" : "words");
    buffer_free(&rows);
    catparse_names_free(names);
}

static void check(Session *session, const char *argument) {
    (void)argument;
    CatparseParser *const parser = begin_answer(session, session->command->operands[0]);
    if (!parser)
        return;
    catparse_report_check(parser);
    end_answer(parser);
}

static void print_lexicon(Session *session, const char *argument) {
    (void)argument;
    refresh_grammar(session);
    CatparseParser *const parser =
        catparse_parser_new(session->grammar, session->command->settings);
    if (!parser) {
        out_of_memory();
        return;
    }
    catparse_write_to(parser, write_directly, NULL);
    catparse_report_lexicon(parser);
    catparse_parser_free(parser);
}

static void set_goal(Session *session, const char *goal) {
    if (catparse_set_text(session->command->settings, CATPARSE_GOAL, *goal ? goal : NULL))
        say("The goal is now %s.\n", *goal ? goal : "the lexicon's own");
}

static void reload(Session *session, const char *argument) {
    (void)argument;
    if (reload_grammar(session))
        say("Reloaded %s.\n", session->command->operands[0]);
    else
        say("The lexicon stays as it was.\n");
}

static void quit(Session *session, const char *argument) {
    (void)argument;
    session->has_ended = true;
}

static void help(Session *session, const char *argument);

const Directive directives[] = {
    {"word", look_up, "WORD", "show the entries of a word", .name_kinds = CATPARSE_WORDS},
    {"words", list_words, "[PREFIX]", "list the words, or those that begin so",
     .name_kinds = CATPARSE_WORDS},
    {"goal", set_goal, "TYPE", "parse as TYPE from now on; alone, as the lexicon's goal",
     .name_kinds = CATPARSE_TYPE_NAMES},
    {"reload", reload, "", .description = "read the lexicon again, as is done when a file changes"},
    {"check", check, "", .description = "look for likely mistakes in the lexicon"},
    {"print-lexicon", print_lexicon, "", .description = "write the grammar as one .lex file"},
    {"help", help, "[options]", "show this text, or list the options", .choices = "options"},
    {"quit", quit, "", .description = "leave; so does Ctrl-D"},
    {"lookup", .obey = look_up},
    {"exit", .obey = quit},
    {"w", .obey = look_up},
    {"r", .obey = reload},
    {"h", .obey = help},
    {"?", .obey = help},
    {"q", .obey = quit},
    {0},
};

/* For another name, it is the row that has the description. */
const Directive *directive_named(const char *name, size_t length) {
    const Directive *named = directives, *described = directives;
    while (named->name && (strncmp(named->name, name, length) != 0 || named->name[length] != '\0'))
        named++;
    while (described->obey != named->obey)
        described++;
    return described->name ? described : NULL;
}

static void help(Session *session, const char *argument) {
    (void)session;
    if (*argument) {
        print_prompt_options();
        return;
    }
    say("Type a sentence, one with its goal (the man : N), or a sequent (N, N\\S => S).\n"
        "Tab completes words, atoms and commands. Ctrl-C stops a search.\n"
        "The arrow keys bring back earlier lines, and Ctrl-R searches them.\n\n");
    for (const Directive *directive = directives; directive->description; directive++)
        say("  :%s %-*s %s\n", directive->name, HELP_COLUMN - (int)strlen(directive->name),
            directive->argument, directive->description);
    say("\nOptions of the command line can be set here too:\n\n"
        "  :search weak    :view natural    :best 3    :terms    :terms off\n");
}

static void set_option(Command *command, const Option *option, const char *value) {
    const bool is_off = strcmp(value, "off") == 0;
    if (option->whole_run)
        complain("--%s is for the command line only", option->name);
    else if (option->argument && !*value)
        complain(":%s needs a value: %s", option->name, option->argument);
    else if (!option->argument && *value && !is_off && strcmp(value, "on") != 0)
        complain(":%s takes on or off", option->name);
    else if (is_off && option->argument && unset_option(command, option))
        say("%s is off.\n", option->name);
    else if (option->set(command, option, option->argument ? value : is_off ? NULL : ""))
        say("%s is %s.\n", option->name, *value ? value : "on");
}

static void refuse_name(const char *name, size_t length) {
    Suggestion nearest = suggestion_for(name, length);
    for (const Directive *directive = directives; directive->description; directive++)
        suggestion_offer(&nearest, directive->name, strlen(directive->name));
    const Option *const like = option_like(name, length);
    if (nearest.best || like)
        complain("unknown command ':%.*s'; did you mean ':%s'?", (int)length, name,
                 nearest.best ? nearest.best : like->name);
    else
        complain("unknown command ':%.*s'; :help lists them", (int)length, name);
}

void obey_directive(Session *session, const char *line) {
    const size_t length = strcspn(line, ARGUMENT_MARKS);
    const char *const argument = line + length + strspn(line + length, ARGUMENT_MARKS);
    const Directive *const directive = directive_named(line, length);
    const Option *const option = option_named(line, length);
    if (directive)
        directive->obey(session, argument);
    else if (option)
        set_option(session->command, option, argument);
    else
        refuse_name(line, length);
}

/* Messages name an option as the command line has it, so it may be typed so too. */
const char *past_directive_mark(const char *line) {
    if (*line == ':')
        return line + 1;
    const bool is_option =
        strncmp(line, "--", 2) == 0 && option_named(line + 2, strcspn(line + 2, ARGUMENT_MARKS));
    return is_option ? line + 2 : NULL;
}
