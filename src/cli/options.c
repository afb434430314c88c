#include "cli/options.h"

#include "cli/output.h"
#include "cli/suggestion.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool refuse(const Option *option, const char *expected, const char *value) {
    complain("--%s takes %s, not '%s'", option->name, expected, value);
    return false;
}

/* The position of the value among the option's choices, or -1 after a complaint. */
static int64_t choose(const Option *option, const char *value) {
    Suggestion nearest = suggestion_for(value, strlen(value));
    int64_t position = 0;
    for (const char *choice = option->argument; *choice; position++) {
        const size_t length = strcspn(choice, "|");
        if (length == strlen(value) && strncasecmp(choice, value, length) == 0)
            return position;
        suggestion_offer(&nearest, choice, length);
        choice += length + (choice[length] == '|');
    }
    if (nearest.best)
        complain("--%s takes %s, not '%s'; did you mean '%.*s'?", option->name, option->argument,
                 value, (int)nearest.best_length, nearest.best);
    else
        refuse(option, option->argument, value);
    return -1;
}

/* A number too large to be held is as good as the largest. */
static bool read_whole_number(const Option *option, const char *value, int64_t *number) {
    char *end;
    *number = strtoll(value, &end, 10);
    if (end > value && *end == '\0' && *number >= option->first)
        return true;
    return refuse(option, option->first ? "a whole number from 1 up" : "a whole number", value);
}

/* A positive number of units, such as 0.5, as a whole number of the parts of a unit. */
static bool set_amount(Command *command, const Option *option, const char *value, double parts) {
    const double most = 1e18;
    char *end;
    const double amount = strtod(value, &end) * parts;
    if (end == value || *end != '\0' || !(amount >= 0))
        return refuse(option, "a number, or 0 for no limit", value);
    const double rounded = amount > most ? most : amount > 0 && amount < 1 ? 1 : amount;
    return catparse_set(command->settings, option->setting, (int64_t)rounded);
}

static bool set_switch(Command *command, const Option *option, const char *value) {
    return catparse_set(command->settings, option->setting, value != NULL);
}

static bool set_choice(Command *command, const Option *option, const char *value) {
    const int64_t position = choose(option, value);
    return position >= 0 &&
           catparse_set(command->settings, option->setting, option->first + position);
}

static bool set_number(Command *command, const Option *option, const char *value) {
    int64_t number;
    return read_whole_number(option, value, &number) &&
           (catparse_set(command->settings, option->setting, number) ||
            refuse(option, "a smaller number", value));
}

static bool set_width(Command *command, const Option *option, const char *value) {
    command->has_width = true;
    return set_number(command, option, value);
}

static bool set_number_or_all(Command *command, const Option *option, const char *value) {
    return strcmp(value, "all") == 0 ? catparse_set(command->settings, option->setting, INT64_MAX)
                                     : set_number(command, option, value);
}

static bool set_max(Command *command, const Option *option, const char *value) {
    return set_number_or_all(command, option, value) && (command->has_max = true);
}

static bool set_timeout(Command *command, const Option *option, const char *value) {
    return set_amount(command, option, value, 1e6) && (command->has_timeout = true);
}

static bool set_memory(Command *command, const Option *option, const char *value) {
    return set_amount(command, option, value, 1 << 20) && (command->has_memory = true);
}

static bool set_jobs(Command *command, const Option *option, const char *value) {
    int64_t number;
    if (!read_whole_number(option, value, &number))
        return false;
    command->jobs = number < MOST_JOBS ? (unsigned)number : MOST_JOBS;
    return true;
}

static bool set_colour(Command *command, const Option *option, const char *value) {
    const int64_t position = choose(option, value);
    if (position >= 0)
        command->colour = (When)position;
    return position >= 0;
}

static bool set_explain(Command *command, const Option *option, const char *value) {
    command->explain = (value != NULL) == (option->first != 0) ? WHEN_ALWAYS : WHEN_NEVER;
    return true;
}

/* Inference that is turned off stays off, whatever the lexicon says. */
static bool set_brackets(Command *command, const Option *option, const char *value) {
    const int64_t off = option->first == CATPARSE_INFERRED_BRACKETS ? CATPARSE_TYPED_BRACKETS
                                                                    : CATPARSE_LEXICON_BRACKETS;
    return catparse_set(command->settings, option->setting, value ? option->first : off);
}

static bool set_bias(Command *command, const Option *option, const char *value) {
    return catparse_set_text(command->settings, CATPARSE_BIAS, value) ||
           refuse(option, "negative, positive or a list such as N=positive,S=negative", value);
}

static bool set_goal(Command *command, const Option *option, const char *value) {
    return catparse_set_text(command->settings, CATPARSE_GOAL, value) ||
           refuse(option, "a type", value);
}

static bool set_lexicon(Command *command, const Option *option, const char *value) {
    return catparse_set_text(command->settings, CATPARSE_LEXICON, value) ||
           refuse(option, "a name", value);
}

static bool set_input(Command *command, const Option *option, const char *value) {
    if (command->input != INPUT_OPERANDS) {
        complain(
            "--%s cannot follow another of --corpus, --tagged, --prove, --sequents, --check and "
            "--print-lexicon",
            option->name);
        return false;
    }
    command->input = (Input)option->first;
    command->source = value;
    return true;
}

static bool set_query(Command *command, const Option *option, const char *value) {
    (void)value;
    command->query = (Query)option->first;
    return true;
}

const Option options[] = {
    {"corpus", "FILE", "parse each line of FILE (- is standard input)", set_input,
     .first = INPUT_CORPUS, .heading = "Input", .whole_run = true},
    {"tagged", "FILE", "the same, where the words bring their own types", set_input,
     .first = INPUT_TAGGED, .whole_run = true},
    {"prove", "SEQUENT", "prove a sequent, such as 'N, N\\S => S'", set_input,
     .first = INPUT_SEQUENT, .whole_run = true},
    {"sequents", "FILE", "prove each line of FILE (- is standard input)", set_input,
     .first = INPUT_SEQUENTS, .whole_run = true},
    {"check", NULL, "look for likely mistakes in the lexicon", set_input, .first = INPUT_CHECK,
     .whole_run = true},
    {"print-lexicon", NULL, "write the grammar as one .lex file", set_input,
     .first = INPUT_PRINT_LEXICON, .whole_run = true},
    {"goal", "TYPE", "the goal of sentences that name none", .set = set_goal},
    {"lexicon", "NAME", "the lexicon of an .acg file to use", .set = set_lexicon},
    {"realize", NULL, "give the images of abstract terms of an .acg file", set_switch,
     .setting = CATPARSE_REALIZE},
    {"infer-brackets", NULL, "find the bracketed domains that are not typed", set_brackets,
     CATPARSE_INFER_BRACKETS, .first = CATPARSE_INFERRED_BRACKETS},
    {"typed-brackets", NULL, "do not, even if the lexicon asks for it", set_brackets,
     CATPARSE_INFER_BRACKETS, .first = CATPARSE_TYPED_BRACKETS},
    {"ignore-brackets", NULL, "erase brackets and bracket modalities", set_switch,
     .setting = CATPARSE_IGNORE_BRACKETS},

    {"calculus", "DA|L|NL", "default: the lexicon's %calculus, else DA", set_choice,
     CATPARSE_CALCULUS, CATPARSE_DA, .heading = "Search"},
    {"engine", "sequent|nets|chart|clauses", "default: sequent; clauses for NL and modes",
     set_choice, CATPARSE_ENGINE, .first = CATPARSE_SEQUENT},
    {"search", "focused|strong|weak|uniform|plain",
     "the sequent engine's discipline; default: focused", set_choice, .setting = CATPARSE_SEARCH},
    {"bias", "negative|positive|ATOM=BIAS,...", "the polarity of atoms; default: negative",
     .set = set_bias},
    {"no-table", NULL, "do not remember the results of subproofs", set_switch,
     .setting = CATPARSE_NO_TABLE},
    {"no-prune", NULL, "do not prune by counts, heads or order", set_switch,
     .setting = CATPARSE_NO_PRUNE},
    {"stack-bound", "N", "bound the stack of the nets engine", set_number, CATPARSE_STACK_BOUND,
     .first = 1},
    {"compare", NULL, "run the disciplines side by side", set_switch, .setting = CATPARSE_COMPARE},

    {"terms", NULL, "the readings alone, one a line", set_switch, CATPARSE_TERMS,
     .heading = "Results"},
    {"count", NULL, "count proofs without listing them", set_switch, .setting = CATPARSE_COUNT},
    {"quiet", NULL, "no results: only messages and the exit status", set_switch,
     .setting = CATPARSE_QUIET},
    {"best", "N", "the N best readings, best first; on a terminal: 10", set_number_or_all,
     CATPARSE_BEST, .first = 1},
    {"max", "N", "stop after N readings, unranked; N may be 'all'", set_max, CATPARSE_MAX,
     .first = 1},
    {"reading", "N", "only the N-th of the readings that would be listed", set_number,
     CATPARSE_READING, .first = 1},
    {"all-proofs", NULL, "every proof, not one for each reading", set_switch,
     .setting = CATPARSE_ALL_PROOFS},
    {"verify", NULL, "pass each derivation to an independent verifier", set_switch,
     .setting = CATPARSE_VERIFY},
    {"explain", NULL, "give reasons for failure, also in a batch", set_explain, .first = 1},
    {"no-explain", NULL, "give none, even for a single input", .set = set_explain},
    {"stats", NULL, "show steps and time", set_switch, .setting = CATPARSE_STATS},
    {"trace", NULL, "show the nets, chart or clauses engine at work", set_switch,
     .setting = CATPARSE_TRACE},
    {"show-clauses", NULL, "show the program that the clauses engine runs", set_switch,
     .setting = CATPARSE_SHOW_CLAUSES},

    {"format", "text|json|latex|html", "default: text", set_choice, CATPARSE_FORMAT,
     .heading = "Appearance"},
    {"view", "sequent|natural|links", "sequent proofs (default), deductions or axiom links",
     set_choice, .setting = CATPARSE_VIEW},
    {"fragment", NULL, "LaTeX or HTML to paste into your own document", set_switch,
     .setting = CATPARSE_FRAGMENT},
    {"bare", NULL, "with --fragment, or in text: the figure and nothing else", set_switch,
     .setting = CATPARSE_BARE},
    {"ascii", NULL, "write types and terms in ASCII", set_switch, .setting = CATPARSE_ASCII},
    {"curried", NULL, "write love(m)(j) for love(m, j)", set_switch, .setting = CATPARSE_CURRIED},
    {"color", "auto|always|never", "auto: on a terminal, unless NO_COLOR is set",
     .set = set_colour},

    {"width", "N", "columns to fit into; default: the terminal's", set_width, CATPARSE_WIDTH,
     .first = 1, .heading = "Figures"},
    {"full-sequents", NULL, "give every word its type in every sequent", set_switch,
     .setting = CATPARSE_FULL_SEQUENTS},
    {"all-features", NULL, "leave no feature out", set_switch, .setting = CATPARSE_ALL_FEATURES},
    {"no-features", NULL, "leave all features out", set_switch, .setting = CATPARSE_NO_FEATURES},
    {"no-meanings", NULL, "leave the terms out of a natural deduction", set_switch,
     .setting = CATPARSE_NO_MEANINGS},
    {"type-names", NULL, "keep the names that %type gives", set_switch,
     .setting = CATPARSE_KEEP_TYPE_NAMES},

    {"timeout", "SECONDS", "for each input; default: none (--compare: 2 each)", set_timeout,
     CATPARSE_MICROSECONDS, .heading = "Limits"},
    {"memory", "MIB", "for each input; default: 2048, or what fits", set_memory,
     .setting = CATPARSE_MEMORY_BYTES},
    {"jobs", "N", "threads for a batch; the order is kept", set_jobs, .first = 1,
     .whole_run = true},

    {"help", NULL, "show this text", set_query, .first = QUERY_HELP, .heading = "About",
     .whole_run = true},
    {"version", NULL, "show the version", set_query, .first = QUERY_VERSION, .whole_run = true},
    {0},
};

const Option *option_named(const char *name, size_t length) {
    for (const Option *option = options; option->name; option++)
        if (strncmp(option->name, name, length) == 0 && option->name[length] == '\0')
            return option;
    return NULL;
}

const Option *option_like(const char *name, size_t length) {
    Suggestion nearest = suggestion_for(name, length);
    for (const Option *option = options; option->name; option++)
        suggestion_offer(&nearest, option->name, strlen(option->name));
    return nearest.best ? option_named(nearest.best, nearest.best_length) : NULL;
}

const char *option_keywords(const Option *option) {
    if (!option->argument)
        return "on";
    if (option->set == set_number_or_all || option->set == set_max)
        return "all";
    return option->set == set_choice || option->set == set_colour ? option->argument : "";
}

bool can_be_unset(const Option *option) {
    static OptionSetter *const setters[] = {set_timeout, set_memory,        set_width, set_max,
                                            set_number,  set_number_or_all, set_choice};
    for (size_t i = 0; i < sizeof setters / sizeof *setters; i++)
        if (option->set == setters[i])
            return true;
    return false;
}

bool unset_option(Command *command, const Option *option) {
    if (option->set == set_timeout)
        command->has_timeout = false;
    else if (option->set == set_memory)
        command->has_memory = false;
    else if (option->set == set_width)
        command->has_width = false;
    else if (option->set == set_max)
        command->has_max = false;
    else if (!can_be_unset(option))
        return false;
    return catparse_set(command->settings, option->setting, catparse_get(NULL, option->setting));
}
