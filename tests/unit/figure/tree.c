#include "figure/tree/fit.h"
#include "support/harness.h"

#include <stdlib.h>

static Figure *step(Arena *arena, const char *rule, const char *line, const Figure *left,
                    const Figure *right) {
    Figure *const figure = NEW(arena, Figure);
    *figure = (Figure){rule, .premises = {left, right},
                       .premise_count = (uint32_t)(left != NULL) + (right != NULL)};
    PUSH(arena, figure->lines, line);
    return figure;
}

static const char *drawn(Arena *arena, const Figure *figure, uint32_t width) {
    Text text = {.arena = arena};
    draw_text_figure(&(Pen){&text, &(Style){.ascii = true, .width = width}, arena}, figure);
    return text_string(&text);
}

static void a_tree_is_whole_just_where_it_fits(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    const Figure *const figure =
        step(arena, "\\L", "N, N\\S => S", step(arena, "id", "N => N", NULL, NULL),
             step(arena, "id", "S => S", NULL, NULL));
    EXPECT_TEXT(drawn(arena, figure, 23), "  ------ id   ------ id\n"
                                          "  N => N      S => S\n"
                                          "  ------------------ \\L\n"
                                          "     N, N\\S => S\n");
    EXPECT(strstr(drawn(arena, figure, 22), "\n  D1 =\n  ------ id\n"));
}

/* A conclusion is <, words of small letters, and >. */
static const Figure *random_figure(Arena *arena, uint64_t *seed, uint32_t depth) {
    Text line = {.arena = arena};
    text_put_char(&line, '<');
    for (uint32_t length = 1 + random_below(seed, 1U << random_below(seed, 8)); length-- > 0;) {
        text_put_char(&line, (char)('a' + random_below(seed, 26)));
        text_put(&line, length > 0 && random_below(seed, 6) == 0 ? " " : "");
    }
    text_put_char(&line, '>');
    const uint32_t count = depth == 0 ? 0 : random_below(seed, 4);
    Figure *const figure = step(arena, count ? "R" : NULL, text_string(&line), NULL, NULL);
    for (; figure->premise_count < count; figure->premise_count++)
        figure->premises[figure->premise_count] = random_figure(arena, seed, depth - 1);
    return figure;
}

static void trees_keep_to_the_width_and_do_not_collide(Fixture *fixture) {
    uint64_t seed = 1;
    unsigned cut = 0;
    for (uint32_t i = 0; i < 300; i++) {
        const uint32_t width = 30 + i % 150;
        const char *text = drawn(&fixture->arena, random_figure(&fixture->arena, &seed, 4), width);
        cut += strstr(text, "D1 =") != NULL;
        EXPECT(!strstr(text, "><") && !strstr(text, "R-") && !strstr(text, ">-") &&
               !strstr(text, "R<"));
        for (; *text; text = strchr(text, '\n') + 1)
            EXPECT_THAT(strcspn(text, "\n") <= width, "figure %u is wider than %u", i, width);
    }
    EXPECT(cut > 50 && cut < 250);
}

static const char *letters_of(Arena *arena, const Figure *figure, size_t first_line) {
    Text text = {.arena = arena};
    for (size_t i = first_line; i < figure->lines.count; i++)
        for (const char *at = figure->lines.items[i]; *at; at++)
            text_append(&text, at, *at != ' ');
    return text_string(&text);
}

typedef struct {
    Arena *arena;
    FigureParts parts;
    size_t citations;
} Assembly;

/* Returns the height of the fitted figure, in which a citation is a leaf. */
static size_t expect_same(Assembly *assembly, const Figure *fitted, const Figure *original) {
    Arena *const arena = assembly->arena;
    if (fitted->lines.items[0][0] == 'D') {
        const size_t number = strtoul(fitted->lines.items[0] + 1, NULL, 10);
        assembly->citations++;
        if (fitted->lines.count > 1)
            EXPECT_TEXT(letters_of(arena, fitted, 1), letters_of(arena, original, 0));
        if (EXPECT(number > 0 && number < assembly->parts.count))
            EXPECT(expect_same(assembly, assembly->parts.items[number], original) <= 3);
        return 0;
    }
    EXPECT_TEXT(letters_of(arena, fitted, 0), letters_of(arena, original, 0));
    if (!EXPECT(fitted->rule == original->rule && fitted->premise_count == original->premise_count))
        return 0;
    size_t height = 0;
    for (uint32_t i = 0; i < fitted->premise_count; i++) {
        const size_t above = expect_same(assembly, fitted->premises[i], original->premises[i]);
        height = above > height ? above : height;
    }
    return height + (fitted->rule != NULL);
}

static void the_parts_go_together_into_the_figure(Fixture *fixture) {
    static const Geometry geometry = {
        .premise_gap = 3, .rule_gap = 1, .bar_height = 1, .most_height = 3};
    Arena *const arena = &fixture->arena;
    uint64_t seed = 2;
    size_t cuts = 0;
    for (uint32_t i = 0; i < 60; i++) {
        const Figure *const figure = random_figure(arena, &seed, 6);
        const Pen pen = {NULL, &(Style){.ascii = true, .width = 40 + 2 * i}, arena};
        Assembly assembly = {arena, fit_figure(&pen, figure, &geometry), 0};
        EXPECT(expect_same(&assembly, assembly.parts.items[0], figure) <= 3);
        EXPECT(assembly.citations + 1 == assembly.parts.count);
        cuts += assembly.citations;
    }
    EXPECT(cuts > 100);
}

int main(void) {
    RUN(a_tree_is_whole_just_where_it_fits);
    RUN(trees_keep_to_the_width_and_do_not_collide);
    RUN(the_parts_go_together_into_the_figure);
    return finish();
}
