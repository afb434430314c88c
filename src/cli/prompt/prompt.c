#include "cli/prompt/prompt.h"

#include "cli/output.h"
#include "cli/prompt/columns.h"
#include "cli/prompt/completion.h"
#include "cli/prompt/directives.h"
#include "cli/prompt/editor.h"
#include "cli/prompt/history_file.h"
#include "cli/setup.h"
#include "cli/signals.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { MOST_ROWS_OF_CHOICES = 10 };

typedef struct {
    Session *session;
    Editor editor;
    Path history_file;
    bool keeps_history;
} Prompt;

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

/* Before the answer, so that a line is kept even if the run ends in its search. */
static void remember(Prompt *prompt, const char *line) {
    if (!history_add(&prompt->editor.recall.history, line, strlen(line)) || !prompt->keeps_history)
        return;
    const int error = save_in_history(line, &prompt->history_file);
    if (error != 0)
        advise("the history cannot be kept in %s: %s", prompt->history_file.text, strerror(error));
    prompt->keeps_history = error == 0;
}

static void take_line(Prompt *prompt) {
    const char *const line = editor_entered(&prompt->editor);
    const char *const directive = past_directive_mark(line);
    remember(prompt, line);
    if (directive)
        obey_directive(prompt->session, directive);
    else if (*line)
        answer(prompt->session, line);
    else
        refresh_grammar(prompt->session);
    if (is_interrupted())
        drop_paste(&prompt->editor.keyboard);
}

static void list_choices(const Completion *completion) {
    const size_t half = (terminal_height(STDERR_FILENO) + 1) / 2;
    Buffer out = {0};
    const size_t listed =
        add_columns(&out, completion->choices, completion->count, terminal_width(STDERR_FILENO),
                    half < MOST_ROWS_OF_CHOICES ? half : MOST_ROWS_OF_CHOICES);
    char rest[64];
    snprintf(rest, sizeof rest, "... and %zu more\n", completion->count - listed);
    buffer_add_text(&out, listed < completion->count ? rest : "");
    write_fully(STDERR_FILENO, out.bytes, out.length);
    buffer_free(&out);
}

static void take_tab(Prompt *prompt) {
    Session *const session = prompt->session;
    if (changed_file(session)) {
        editor_make_way(&prompt->editor);
        refresh_grammar(session);
    }
    Completion completion;
    complete_line(&completion, &prompt->editor.line, session->grammar, session->command->settings);
    if (completion.count == 0)
        write_fully(STDERR_FILENO, "\a", 1);
    if (completion.count > 1) {
        editor_make_way(&prompt->editor);
        list_choices(&completion);
    }
    completion_free(&completion);
}

static void converse(Session *session) {
    Prompt prompt = {session, .editor.prompt = "> "};
    prompt.keeps_history = find_history_file(&prompt.history_file);
    if (prompt.keeps_history)
        load_history(&prompt.editor.recall.history, &prompt.history_file);
    catch_interrupts();
    say("catparse %s with %s. Type a sentence, a sequent or :help.\n", CATPARSE_VERSION,
        session->command->operands[0]);
    for (EditorEvent event; !session->has_ended && output_is_sound() &&
                            (event = editor_run(&prompt.editor)) != EDITOR_ENDED;) {
        atomic_store(interrupt_flag(), false);
        if (event == EDITOR_ENTERED)
            take_line(&prompt);
        else if (event == EDITOR_AT_TAB)
            take_tab(&prompt);
    }
    editor_free(&prompt.editor);
}

static int list_clauses(Session *session) {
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
    session_free(&session);
    return status;
}
