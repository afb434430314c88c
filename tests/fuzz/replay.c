/* Runs each file of tests/fuzz/inputs through the target that its name begins with. */
#include "fuzz/targets.h"
#include "support/harness.h"

#include <glob.h>
#include <stdio.h>

enum { LONGEST_INPUT = 1 << 16 };

static void replay(Arena *arena, const char *path) {
    const char *const name = strrchr(path, '/') + 1;
    Text target_name = {.arena = arena};
    text_append(&target_name, name, strcspn(name, "-"));
    FuzzTarget *const target = fuzz_target_named(text_string(&target_name));
    char *const bytes = RAW_ARRAY(arena, char, LONGEST_INPUT);
    FILE *const file = fopen(path, "rb");
    EXPECT_THAT(target && file, "cannot replay %s", path);
    if (!file)
        return;
    const size_t length = fread(bytes, 1, LONGEST_INPUT, file);
    fclose(file);
    if (target)
        target(COPY_ARRAY(arena, char, bytes, length), length);
}

static void kept_inputs_pass(Fixture *fixture) {
    glob_t paths;
    if (!EXPECT(glob("tests/fuzz/inputs/*", 0, NULL, &paths) == 0))
        return;
    for (size_t i = 0; i < paths.gl_pathc; i++)
        replay(&fixture->arena, paths.gl_pathv[i]);
    globfree(&paths);
}

int main(void) {
    RUN(kept_inputs_pass);
    return finish();
}
