#include "cli/prompt.h"

#include "cli/editor.h"
#include "cli/once.h"
#include "cli/output.h"
#include "cli/setup.h"
#include "cli/signals.h"
#include "cli/suggestion.h"

#include <string.h>

typedef struct {
    Command *command;
    CatparseGrammar *grammar;
    bool has_ended;
} Session;

/* Each line gets a parser, with the settings and the terminal's width of the moment. */
static CatparseParser *begin_answer(const Session *session, const char *title) {
    if (!complete_settings(session->command, false))
        return NULL;
    CatparseParser *const parser =
        catparse_parser_new(session->grammar, session->command->settings);
    if (!parser) {
        out_of_memory();
        return NULL;
    }
    catparse_write_to(parser, write_directly, NULL);
    catparse_warn_to(parser, write_once, NULL);
    catparse_begin_document(parser, title);
    return parser;
}

static void end_answer(CatparseParser *parser) {
    catparse_end_document(parser);
    catparse_parser_free(parser);
}

static void answer(Session *session, const char *line) {
    CatparseParser *const parser = begin_answer(session, line);
    if (!parser)
        return;
    const CatparseStatus status =
        catparse_report_line(parser, CATPARSE_TYPED_LINE, "<input>", 1, line, strlen(line));
    end_answer(parser);
    if (status == CATPARSE_ERROR &&
        (strcmp(line, "help") == 0 || strcmp(line, "quit") == 0 || strcmp(line, "exit") == 0))
        say("Commands begin with a colon, as in :help and :quit.\n");
}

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
    CatparseGrammar *const grammar = load_grammar(session->command);
    if (!grammar) {
        say("The lexicon stays as it was.\n");
        return;
    }
    catparse_grammar_free(session->grammar);
    session->grammar = grammar;
    forget_what_was_written();
    say("Reloaded %s.\n", session->command->operands[0]);
}

static void quit(Session *session, const char *argument) {
    (void)argument;
    session->has_ended = true;
}

static void help(Session *session, const char *argument);

/* Those without a description are other names. */
static const struct Directive {
    const char *name;
    void (*obey)(Session *session, const char *argument);
    const char *argument, *description;
} directives[] = {
    {"word", look_up, "WORD", "show the entries of a word"},
    {"goal", set_goal, "TYPE", "parse as TYPE from now on; alone, as the lexicon's goal"},
    {"reload", reload, "", "read the lexicon again, after an edit"},
    {"check", check, "", "look for likely mistakes in the lexicon"},
    {"print-lexicon", print_lexicon, "", "write the grammar as one .lex file"},
    {"help", help, "", "show this text; :help options lists the options"},
    {"quit", quit, "", "leave; so does Ctrl-D"},
    {"lookup", .obey = look_up},
    {"exit", .obey = quit},
    {"w", .obey = look_up},
    {"r", .obey = reload},
    {"h", .obey = help},
    {"?", .obey = help},
    {"q", .obey = quit},
    {0},
};

static void help(Session *session, const char *argument) {
    (void)session;
    if (*argument) {
        print_prompt_options();
        return;
    }
    say("Type a sentence, one with its goal (the man : N), or a sequent (N, N\\S => S).\n"
        "Ctrl-C stops a search. The arrow keys bring back earlier lines.\n\n");
    for (const struct Directive *directive = directives; directive->description; directive++)
        say("  :%-6s %-6s %s\n", directive->name, directive->argument, directive->description);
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

static void obey(Session *session, const char *line) {
    const size_t length = strcspn(line, " =");
    const char *const argument = line + length + strspn(line + length, " =");
    Suggestion nearest = suggestion_for(line, length);
    for (const struct Directive *directive = directives; directive->name; directive++) {
        if (strncmp(directive->name, line, length) == 0 && directive->name[length] == '\0') {
            directive->obey(session, argument);
            return;
        }
        if (directive->description)
            suggestion_offer(&nearest, directive->name, strlen(directive->name));
    }
    const Option *const option = option_named(line, length), *const like =
                                                                 option_like(line, length);
    if (option)
        set_option(session->command, option, argument);
    else if (nearest.best || like)
        complain("unknown command ':%.*s'; did you mean ':%s'?", (int)length, line,
                 nearest.best ? nearest.best : like->name);
    else
        complain("unknown command ':%.*s'; :help lists them", (int)length, line);
}

/* Messages name an option as the command line has it, so it may be typed so too. */
static bool is_option(const char *line) {
    return strncmp(line, "--", 2) == 0 && option_named(line + 2, strcspn(line + 2, " ="));
}

static void converse(Session *session) {
    Editor editor = {0};
    catch_interrupts();
    say("catparse %s with %s. Type a sentence, a sequent or :help.\n", CATPARSE_VERSION,
        session->command->operands[0]);
    for (const char *line;
         !session->has_ended && output_is_sound() && (line = editor_read(&editor, "> "));) {
        atomic_store(interrupt_flag(), false);
        if (*line == ':')
            obey(session, line + 1);
        else if (is_option(line))
            obey(session, line + 2);
        else if (*line)
            answer(session, line);
    }
    editor_free(&editor);
}

static int list_clauses(const Session *session) {
    CatparseParser *const parser = begin_answer(session, session->command->operands[0]);
    if (!parser)
        return CATPARSE_ERROR;
    const CatparseStatus status = catparse_report_clauses(parser);
    end_answer(parser);
    return (int)status;
}

int run_prompt(Command *command) {
    Session session = {command, .grammar = load_grammar(command)};
    if (!session.grammar)
        return CATPARSE_ERROR;
    int status = 0;
    if (catparse_get(command->settings, CATPARSE_SHOW_CLAUSES))
        status = list_clauses(&session);
    else
        converse(&session);
    catparse_grammar_free(session.grammar);
    return status;
}
