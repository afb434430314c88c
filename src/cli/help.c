#include "cli/options.h"
#include "cli/output.h"

#include <string.h>

enum { HELP_COLUMN = 24 };

static void print_option(const Option *option, const char *prefix) {
    const char *const argument = option->argument ? option->argument : "";
    const int used =
        (int)(strlen("   ") + strlen(prefix) + strlen(option->name) + strlen(argument));
    if (used + 1 < HELP_COLUMN)
        say("  %s%s %s%*s%s\n", prefix, option->name, argument, HELP_COLUMN - used, "",
            option->help);
    else
        say("  %s%s %s\n%*s%s\n", prefix, option->name, argument, HELP_COLUMN, "", option->help);
}

void print_prompt_options(void) {
    for (const Option *option = options; option->name; option++)
        if (!option->whole_run)
            print_option(option, ":");
}

void print_help(void) {
    say("Usage: catparse [options] LEXICON SENTENCE [GOAL]\n"
        "       catparse [options] LEXICON --corpus FILE\n"
        "       catparse [options] LEXICON --tagged FILE\n"
        "       catparse [options] [LEXICON] --prove SEQUENT\n"
        "       catparse [options] [LEXICON] --sequents FILE\n"
        "       catparse [options] LEXICON\n"
        "       catparse [options] FILE.acg... --realize TERM [TYPE]\n"
        "\n"
        "Parses sentences and proves sequents in categorial logics. With a lexicon alone,\n"
        "it gives a prompt on a terminal, or else reads a corpus from standard input.\n"
        "Several .acg files may stand for LEXICON; each may use those before it.\n"
        "\n"
        "  catparse english \"every man walks\"\n"
        "  catparse --prove 'N, N\\S => S'\n");
    for (const Option *option = options; option->name; option++) {
        if (option->heading)
            say("\n%s:\n", option->heading);
        print_option(option, "--");
    }
    say("\n"
        "DA is the displacement calculus with additives, L the same with no empty\n"
        "antecedents, and NL the non-associative Lambek calculus.\n"
        "\n"
        "Exit status: 0 derivable (a batch: every line as expected), 1 not, 2 bad usage\n"
        "or input, 3 a limit was reached before the answer was known.\n");
}
