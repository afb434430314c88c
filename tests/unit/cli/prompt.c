/* The program at its prompt, on a pseudo-terminal. tests/system/terminal.sh has what needs a
 * shell's job control, or a screen. */
#define _XOPEN_SOURCE 700 /* for posix_openpt */

#include "support/files.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum { SECONDS_OF_PATIENCE = 30, COLUMNS = 24, ROWS = 4 };

static const File files[] = {
    {"main.lex", "%include \"names.lex\"\nwalks : N\\S : walk\nwalked : N\\S : past walk\n"},
    {"names.lex", "Ada : N : a\nBo : N : b\nCy : N : c\nDi : N : d\nEd\033[0m : N : e\n"},
    {"new.lex", ""},
    {"history", ""}};

typedef struct {
    Fixture *fixture;
    const char *top;
    int keys;     /* the master side */
    int terminal; /* kept open, so that its modes outlast the program */
    pid_t program;
    Text seen; /* since the text that was last awaited */
} Desk;

static const char *path_of(const Desk *desk, const char *name) {
    return path_in(desk->fixture, desk->top, name);
}

static void write_file(const Desk *desk, const char *name, const char *text) {
    FILE *const file = fopen(path_of(desk, name), "w");
    EXPECT(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void type(const Desk *desk, const char *keys) {
    EXPECT(write(desk->keys, keys, strlen(keys)) == (ssize_t)strlen(keys));
}

static bool read_more(Desk *desk) {
    struct pollfd output = {.fd = desk->keys, .events = POLLIN};
    char bytes[1024];
    const ssize_t count = poll(&output, 1, 1000 * SECONDS_OF_PATIENCE) > 0
                              ? read(desk->keys, bytes, sizeof bytes)
                              : 0;
    text_append(&desk->seen, bytes, count > 0 ? (size_t)count : 0);
    return count > 0;
}

/* Returns what came before it. */
static const char *await(Desk *desk, const char *text) {
    char *found;
    while (!(found = strstr(text_string(&desk->seen), text)) && read_more(desk))
        continue;
    const char *const before = text_string(&desk->seen);
    EXPECT_THAT(found != NULL, "'%s' did not come, only\n%s", text, before);
    desk->seen = (Text){.arena = &desk->fixture->arena};
    if (found) {
        text_put(&desk->seen, found + strlen(text));
        *found = '\0';
    }
    return before;
}

/* The editor says that it is ready by asking to have pastes marked. */
static const char *await_prompt(Desk *desk) {
    return await(desk, "\033[?2004h");
}

/* Returns all that was written up to the next prompt. */
static const char *answer_to(Desk *desk, const char *keys) {
    type(desk, keys);
    return await_prompt(desk);
}

#define EXPECT_ANSWER(keys, part)                                                                  \
    do {                                                                                           \
        const char *const answer = answer_to(&desk, keys);                                         \
        EXPECT_THAT(strstr(answer, part) != NULL, "no '%s' in\n%s", part, answer);                 \
    } while (0)

static void become_program(const Desk *desk, const char *kind, const char *history) {
    const char *const named = getenv("CATPARSE"), *const program = named ? named : "./catparse";
    setsid();
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        dup2(desk->terminal, stream);
    close(desk->keys);
    setenv("TERM", kind, 1);
    setenv("NO_COLOR", "1", 1);
    setenv("CATPARSE_HISTORY", path_of(desk, history), 1);
    execl(program, program, path_of(desk, "main.lex"), "--terms", (char *)NULL);
    _exit(EXIT_FAILURE);
}

static void start(Desk *desk, const char *kind, const char *history) {
    desk->program = fork();
    if (desk->program == 0)
        become_program(desk, kind, history);
    if (strcmp(kind, "dumb") != 0)
        await_prompt(desk);
}

static Desk open_desk(Fixture *fixture) {
    Desk desk = {fixture, create_files(fixture, files, COUNT_OF(files)),
                 posix_openpt(O_RDWR | O_NOCTTY), .seen.arena = &fixture->arena};
    const char *const name =
        grantpt(desk.keys) == 0 && unlockpt(desk.keys) == 0 ? ptsname(desk.keys) : NULL;
    desk.terminal = name ? open(name, O_RDWR | O_NOCTTY) : -1;
    EXPECT(ioctl(desk.terminal, TIOCSWINSZ, &(struct winsize){.ws_row = ROWS, .ws_col = COLUMNS}) ==
           0);
    return desk;
}

/* Returns its status. The terminal must be left as it was found. */
static int await_end(Desk *desk) {
    await(desk, "\033[?2004l");
    int status = -1;
    struct termios modes;
    EXPECT(waitpid(desk->program, &status, 0) == desk->program);
    EXPECT(tcgetattr(desk->terminal, &modes) == 0 && (modes.c_lflag & ICANON) &&
           (modes.c_lflag & ECHO) && modes.c_cc[VINTR] == '\003' && modes.c_cc[VSUSP] == '\032');
    return status;
}

static void quit(Desk *desk) {
    type(desk, "\004");
    EXPECT(await_end(desk) == 0);
}

static void close_desk(Desk *desk) {
    close(desk->terminal);
    close(desk->keys);
    remove_files(desk->fixture, desk->top, files, COUNT_OF(files));
}

static void keys_edit_the_line(Fixture *fixture) {
    Desk desk = open_desk(fixture);
    start(&desk, "xterm", "history");
    EXPECT_ANSWER("walks\001Ada \n", "walk(a)");
    EXPECT_ANSWER("Bo e\u0301語\177\177walks\n", "walk(b)");
    EXPECT_ANSWER("walks Cy\027\033[H\031 \n", "walk(c)");
    EXPECT_ANSWER("x walked\033b\033[1;5D\033[3~Di\033f\033\177walks\n", "walk(d)");
    EXPECT_ANSWER("Ada walked\033[A\033[A\033OB\033[B\n", "past(walk, a)");
    EXPECT_ANSWER("\022walks\022\022\n", "walk(b)");
    EXPECT_ANSWER("\022Cy\005\177ed\n", "past(walk, c)");
    EXPECT_ANSWER("\022Di\007x \003", "> x Di walks^C");
    EXPECT_ANSWER("\033é\033[99;9z!\003", "> é!^C");
    EXPECT_ANSWER("never mind\003", "never mind^C");
    quit(&desk);
    close_desk(&desk);
}

static void tab_completes_and_words_are_listed(Fixture *fixture) {
    Desk desk = open_desk(fixture);
    start(&desk, "xterm", "history");
    EXPECT_ANSWER("a\tw\ts\n", "> Ada walk\r\nwalked  walks\r\n");
    EXPECT_ANSWER("\t\003", "Ada  Bo   Cy   Di\r\n... and 3 more\r\n");
    EXPECT_ANSWER("e\t\003", "> Ed\\x1B[0m ^C");
    EXPECT_ANSWER(
        ":words\n",
        "Ada        Ed\\x1B[0m\r\nBo         walked\r\nCy         walks\r\nDi\r\n7 words");
    EXPECT_ANSWER(":words WALKS\n", "walks\r\n1 word\r\n");
    EXPECT_ANSWER(":words x\n", "No word begins with 'x'.");
    quit(&desk);
    close_desk(&desk);
}

static void a_paste_is_text_and_no_line_of_it_is_lost(Fixture *fixture) {
    Desk desk = open_desk(fixture);
    start(&desk, "xterm", "history");
    EXPECT_ANSWER("\033[200~B\twalks\rBo walks\nCy\025\033[201~", "unknown word 'B'");
    EXPECT_ANSWER("", "walk(b)");
    await(&desk, "> Cy\\x15");
    EXPECT_ANSWER("\177 walks\nDi walks\n", "walk(c)");
    EXPECT_ANSWER("", "walk(d)");
    quit(&desk);
    close_desk(&desk);
}

static void history_outlasts_a_run_that_is_killed(Fixture *fixture) {
    Desk desk = open_desk(fixture);
    start(&desk, "xterm", "history");
    EXPECT_ANSWER("Bo walks\n", "walk(b)");
    EXPECT(desk.program > 0 && kill(desk.program, SIGTERM) == 0);
    const int status = await_end(&desk);
    EXPECT(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    start(&desk, "xterm", "history");
    EXPECT_ANSWER("\033[A\n", "walk(b)");
    quit(&desk);

    start(&desk, "xterm", "history/below");
    EXPECT_ANSWER("Cy walks\n", "note: the history cannot be kept in");
    EXPECT(!strstr(answer_to(&desk, "Di walks\n"), "note:"));
    EXPECT_ANSWER("\020\020\n", "walk(c)");
    quit(&desk);
    close_desk(&desk);
}

static void a_changed_file_is_reloaded(Fixture *fixture) {
    Desk desk = open_desk(fixture);
    start(&desk, "xterm", "history");
    write_file(&desk, "names.lex", "Ada : N : x");
    EXPECT_ANSWER("Ada walks\n", "names.lex has changed; the lexicon is reloaded\r\nwalk(x)");
    write_file(&desk, "names.lex", "Ada : N : y");
    EXPECT_ANSWER("Ada walks\n", "reloaded\r\nwalk(y)");
    EXPECT(!strstr(answer_to(&desk, "Ada walks\n"), "note:"));
    write_file(&desk, "new.lex", "Flo : N : f");
    EXPECT(rename(path_of(&desk, "new.lex"), path_of(&desk, "names.lex")) == 0);
    EXPECT_ANSWER("F\twalks\n", "walk(f)");

    write_file(&desk, "names.lex", "%include \"new.lex\"");
    const char *const complaint = answer_to(&desk, "Flo walks\n");
    EXPECT(strstr(complaint, "cannot include") && strstr(complaint, "as it was\r\nwalk(f)"));
    const char *const next = answer_to(&desk, "Flo walks\n");
    EXPECT(!strstr(next, "error") && !strstr(next, "note:") && strstr(next, "walk(f)"));
    write_file(&desk, "new.lex", "Gus : N : g");
    EXPECT_ANSWER(":words G\n", "new.lex has changed; the lexicon is reloaded\r\nGus");
    quit(&desk);
    close_desk(&desk);
}

static void a_dumb_terminal_gets_no_sequences(Fixture *fixture) {
    Desk desk = open_desk(fixture);
    start(&desk, "dumb", "history");
    type(&desk, "Ada\twalks\n:quit\n");
    EXPECT(!strchr(await(&desk, "walk(a)\r\n> "), '\033'));
    int status = -1;
    EXPECT(waitpid(desk.program, &status, 0) == desk.program && status == 0);
    close_desk(&desk);
}

int main(void) {
    RUN(keys_edit_the_line);
    RUN(tab_completes_and_words_are_listed);
    RUN(a_paste_is_text_and_no_line_of_it_is_lost);
    RUN(history_outlasts_a_run_that_is_killed);
    RUN(a_changed_file_is_reloaded);
    RUN(a_dumb_terminal_gets_no_sequences);
    return finish();
}
