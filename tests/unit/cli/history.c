/* The history's file: where it is, what it keeps, and what it survives. */
#include "cli/prompt/history_file.h"
#include "support/files.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static Path path_of(Fixture *fixture, const char *top, const char *name) {
    Path path;
    snprintf(path.text, sizeof path.text, "%s", path_in(fixture, top, name));
    return path;
}

static const char *contents(Fixture *fixture, const Path *path) {
    History history = {0};
    Buffer text = {0};
    load_history(&history, path);
    EXPECT(history_write(&history, &text));
    const char *const copy = COPY_ARRAY(&fixture->arena, char, buffer_text(&text), text.length + 1);
    buffer_free(&text);
    history_free(&history);
    return copy;
}

static mode_t permissions(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? status.st_mode & 0777 : 0;
}

static void the_environment_says_where(Fixture *fixture) {
    (void)fixture;
    static const char *const names[] = {"CATPARSE_HISTORY", "XDG_STATE_HOME", "HOME"};
    static const char *const cases[][4] = {
        {"mine", "/state", "/home", "mine"},
        {"", "/state", "/home", "none"},
        {NULL, "/state", "/home", "/state/catparse/history"},
        {NULL, "relative", "/home", "/home/.local/state/catparse/history"},
        {NULL, NULL, "/home", "/home/.local/state/catparse/history"},
        {NULL, NULL, NULL, "none"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (size_t j = 0; j < COUNT_OF(names); j++)
            EXPECT((cases[i][j] ? setenv(names[j], cases[i][j], 1) : unsetenv(names[j])) == 0);
        Path path;
        EXPECT_TEXT(find_history_file(&path) ? path.text : "none", cases[i][3]);
    }
}

static void it_is_private_and_has_no_repetitions(Fixture *fixture) {
    const File files[] = {{"new", NULL}, {"new/history", ""}};
    const char *const top = create_files(fixture, files, 0);
    const Path path = path_of(fixture, top, "new/history");
    char *const too_long =
        memset(NEW_ARRAY(&fixture->arena, char, LONGEST_KEPT_LINE + 2), 'x', LONGEST_KEPT_LINE + 1);
    const char *const lines[] = {"a b", "a b", "a", too_long, "a b"};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        EXPECT(save_in_history(lines[i], &path) == 0);
    EXPECT_TEXT(contents(fixture, &path), "a b\na\na b\n");
    EXPECT(permissions(path.text) == 0600 && permissions(path_in(fixture, top, "new")) == 0700);
    remove_files(fixture, top, files, COUNT_OF(files));
}

/* The hole is larger than any file of ours, and reads as NULs. */
static void a_damaged_or_huge_file_keeps_its_last_lines(Fixture *fixture) {
    const File files[] = {{"history", "lost\n"}};
    const char *const top = create_files(fixture, files, COUNT_OF(files));
    const Path path = path_of(fixture, top, "history");
    FILE *const file = fopen(path.text, "r+");
    if (!EXPECT(file && fseek(file, 5L << 20, SEEK_SET) == 0))
        return;
    Text expected = {.arena = &fixture->arena};
    for (int i = 0; i < HISTORY_SIZE; i++) {
        fprintf(file, "\n%d\r\nnul%c\n", i, '\0');
        if (i >= 2)
            text_format(&expected, "%d\n", i);
    }
    EXPECT(fputs("\xFF\033 cut short", file) >= 0 && fclose(file) == 0);
    text_put(&expected, "\xFF\033 cut short\nnew\n");
    EXPECT(save_in_history("new", &path) == 0);
    EXPECT_TEXT(contents(fixture, &path), text_string(&expected));
    struct stat status;
    EXPECT(stat(path.text, &status) == 0 && (size_t)status.st_size == expected.length);
    remove_files(fixture, top, files, COUNT_OF(files));
}

static void what_is_no_file_is_left_alone(Fixture *fixture) {
    const File files[] = {{"file", ""}, {"pipe", ""}};
    const char *const top = create_files(fixture, files, 1);
    const Path below_file = path_of(fixture, top, "file/history"),
               pipe = path_of(fixture, top, "pipe");
    EXPECT(save_in_history("a", &below_file) == ENOTDIR);
    EXPECT(mkfifo(pipe.text, 0700) == 0 && save_in_history("a", &pipe) == 0);
    EXPECT(!*contents(fixture, &pipe) && permissions(pipe.text) == 0700);
    remove_files(fixture, top, files, COUNT_OF(files));
}

static void a_limit_on_files_is_an_error(Fixture *fixture) {
    const File files[] = {{"history", "a\n"}};
    const char *const top = create_files(fixture, files, COUNT_OF(files));
    const Path path = path_of(fixture, top, "history");
    struct rlimit usual;
    EXPECT(getrlimit(RLIMIT_FSIZE, &usual) == 0);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){.rlim_cur = 2, .rlim_max = usual.rlim_max});
    const int error = save_in_history("b", &path);
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT(error == EFBIG);
    EXPECT_TEXT(contents(fixture, &path), "a\n");
    remove_files(fixture, top, files, COUNT_OF(files));
}

static void two_writers_lose_nothing(Fixture *fixture) {
    enum { EACH = 150 };
    const File files[] = {{"history", ""}};
    const char *const top = create_files(fixture, files, COUNT_OF(files));
    const Path path = path_of(fixture, top, "history");
    const pid_t child = fork();
    for (int i = 0; i < EACH; i++) {
        char line[16];
        snprintf(line, sizeof line, "%c%03d", child == 0 ? 'a' : 'b', i);
        save_in_history(line, &path);
    }
    if (child == 0)
        _exit(0);
    EXPECT(waitpid(child, NULL, 0) == child);
    EXPECT(strlen(contents(fixture, &path)) == strlen("a000\n") * 2 * EACH);
    remove_files(fixture, top, files, COUNT_OF(files));
}

int main(void) {
    RUN(the_environment_says_where);
    RUN(it_is_private_and_has_no_repetitions);
    RUN(a_damaged_or_huge_file_keeps_its_last_lines);
    RUN(what_is_no_file_is_left_alone);
    RUN(a_limit_on_files_is_an_error);
    RUN(two_writers_lose_nothing);
    return finish();
}
