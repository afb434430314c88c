#include "print/wrap.h"
#include "print/markup.h"
#include "support/generate.h"
#include "support/harness.h"

static const char *wrapped(Arena *arena, Format format, const char *line, Length limit) {
    MarkupLines lines = {0};
    wrap_line(&lines, arena, format, line, limit);
    Text text = {.arena = arena};
    for (size_t i = 0; i < lines.count; i++)
        text_format(&text, "%s%s", i > 0 ? "\n" : "", lines.items[i]);
    return text_string(&text);
}

static void a_break_falls_where_the_formula_does(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    EXPECT_TEXT(wrapped(arena, FORMAT_TEXT, "love(j, m) ∧ see(m, j)", 22),
                "love(j, m) ∧ see(m, j)");
    EXPECT_TEXT(wrapped(arena, FORMAT_TEXT, "love(j, m) ∧ see(m, j)", 19),
                "love(j, m) ∧\nsee(m, j)");
    EXPECT_TEXT(wrapped(arena, FORMAT_TEXT, "((N\\S)/N)/(N\\S)", 12), "((N\\S)/N)/\n(N\\S)");
    EXPECT_TEXT(wrapped(arena, FORMAT_TEXT, "猫猫猫猫", 5), "猫猫\n猫猫");
    EXPECT_TEXT(wrapped(arena, FORMAT_TEXT, "ae\u0301o\u0301u", 2), "ae\u0301\no\u0301u");
}

static void each_line_is_whole_markup(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    EXPECT_TEXT(wrapped(arena, FORMAT_TEXT, "\033[1mab cd\033[0m", 3),
                "\033[1mab\033[0m\n\033[1mcd\033[0m");
    EXPECT_TEXT(wrapped(arena, FORMAT_HTML, "<span class=\"word\">&lt;&gt;</span>", 100),
                "<span class=\"word\">&lt;</span>\n<span class=\"word\">&gt;</span>");
    EXPECT_TEXT(wrapped(arena, FORMAT_LATEX, "\\boxed{\\textup{CN}/\\textup{CN}}", 300),
                "\\boxed{\\textup{CN}/}\n\\boxed{\\textup{CN}}");
}

static const char *without_gaps(Arena *arena, const char *text) {
    Text rest = {.arena = arena};
    for (; *text; text++)
        if (strncmp(text, "\\ ", 2) == 0 || strncmp(text, "{}", 2) == 0)
            text++;
        else if (*text != ' ' && *text != '\n')
            text_put_char(&rest, *text);
    return text_string(&rest);
}

static void nothing_is_lost_and_no_line_is_too_wide(Fixture *fixture) {
    Arena *const arena = &fixture->arena;
    Generator generator = {.store = &fixture->store,
                           .seed = 1,
                           .kinds = DISPLACEMENT_KINDS | MONTAGUE_KINDS,
                           .features = true};
    size_t breaks = 0;
    for (uint32_t i = 0; i < 600; i++) {
        const Format format = i % 2 ? FORMAT_LATEX : FORMAT_TEXT;
        Text line = {.arena = arena};
        const Pen pen = {&line, &(Style){.format = format}, arena};
        if (i % 4 < 2)
            markup_type(&pen, random_type(&generator, 30));
        else
            markup_term(&pen, random_term(&generator, 40));
        const Length limit = (24 + i % 40) * column_length(format);
        MarkupLines lines = {0};
        wrap_line(&lines, arena, format, text_string(&line), limit);
        const Wrapping foreseen =
            wrapping_at(breakable_line(arena, format, text_string(&line)), limit);
        EXPECT(foreseen.breaks + 1 == lines.count && foreseen.width <= limit);
        for (size_t n = 0; n < lines.count; n++)
            EXPECT(markup_width(format, lines.items[n]) <= foreseen.width);
        EXPECT_TEXT(without_gaps(arena, wrapped(arena, format, text_string(&line), limit)),
                    without_gaps(arena, text_string(&line)));
        breaks += lines.count - 1;
    }
    EXPECT(breaks > 300);
}

/* The widths are pdfTeX's, in the class article at 10 pt, with \fboxsep at 1.5 pt. */
static void formulas_are_about_as_wide_as_tex_makes_them(Fixture *fixture) {
    static const struct {
        const char *formula;
        Length width;
    } formulas[] = {
        {"\\textsf{John},\\ \\textsf{walks}{:}\\,\\boxed{\\textup{N}\\backslash \\textup{S}} "
         "\\Rightarrow \\textup{S}",
         977},
        {"\\lambda P.\\forall x.(\\textbf{man}(x) \\rightarrow P(x))", 1090},
        {"[\\,]^{-1}(\\textup{CN}(\\textup{sg})/(\\textup{S}{\\uparrow}_{2}\\langle\\rangle "
         "\\textup{N}))",
         1003},
        {"\\textsf{Ada} \\circ_{\\textup{a}} \\langle \\textit{x}\\rangle _{\\textup{j}}", 460},
    };
    (void)fixture;
    for (size_t i = 0; i < COUNT_OF(formulas); i++) {
        const Length width = markup_width(FORMAT_LATEX, formulas[i].formula);
        EXPECT_THAT(width * 100 > formulas[i].width * 96 && width * 100 < formulas[i].width * 106,
                    "%s is reckoned at %d", formulas[i].formula, (int)width);
    }
}

int main(void) {
    RUN(a_break_falls_where_the_formula_does);
    RUN(each_line_is_whole_markup);
    RUN(nothing_is_lost_and_no_line_is_too_wide);
    RUN(formulas_are_about_as_wide_as_tex_makes_them);
    return finish();
}
