#include "cli/prompt/session.h"

#include "cli/locate.h"
#include "cli/once.h"
#include "cli/output.h"
#include "cli/setup.h"

#include <stdio.h>

const char *changed_file(const Session *session) {
    const CatparseGrammar *const latest = session->faulty ? session->faulty : session->grammar;
    const char *path;
    for (size_t i = 0; (path = catparse_grammar_file(latest, i)); i++)
        if (catparse_grammar_file_has_changed(latest, i))
            break;
    return path;
}

/* From the files that were first found, even if their names would now lead elsewhere. */
static CatparseGrammar *load_again(const Session *session) {
    const size_t count = session->command->later_count + 1;
    const char *paths[MOST_GRAMMAR_FILES];
    for (size_t i = 0; i < count; i++)
        paths[i] = catparse_grammar_file(session->grammar, i);
    return with_messages_shown(catparse_load_files(paths, count, session->command->settings));
}

/* A load that a limit or Ctrl-C stopped knows no files, so those known before are still watched. */
bool reload_grammar(Session *session) {
    CatparseGrammar *const grammar = load_again(session);
    if (!grammar || !catparse_grammar_file(grammar, 0)) {
        catparse_grammar_free(grammar);
        return false;
    }
    catparse_grammar_free(session->faulty);
    session->faulty = catparse_grammar_is_usable(grammar) ? NULL : grammar;
    if (session->faulty)
        return false;
    catparse_grammar_free(session->grammar);
    session->grammar = grammar;
    forget_what_was_written();
    return true;
}

void refresh_grammar(Session *session) {
    const char *const changed = changed_file(session);
    if (!changed)
        return;
    Path file;
    snprintf(file.text, sizeof file.text, "%s", changed);
    const bool is_reloaded = reload_grammar(session);
    advise("%s has changed; %s", file.text,
           is_reloaded ? "the lexicon is reloaded" : "the lexicon stays as it was");
}

CatparseParser *begin_answer(Session *session, const char *title) {
    refresh_grammar(session);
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

void end_answer(CatparseParser *parser) {
    catparse_end_document(parser);
    catparse_parser_free(parser);
}

void session_free(Session *session) {
    catparse_grammar_free(session->grammar);
    catparse_grammar_free(session->faulty);
}
