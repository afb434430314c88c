#include "print/escape.h"
#include "support/harness.h"

static const char *escaped(Fixture *fixture, void print(Text *, const char *), const char *string) {
    Text text = {.arena = &fixture->arena};
    print(&text, string);
    return text_string(&text);
}

static void a_terminal_gets_no_controls(Fixture *fixture) {
    EXPECT_TEXT(escaped(fixture, print_plain, "a\033[2J\n\xC2\x9B\xE2\x80\xA8é"),
                "a\\x1B[2J\\x0A\\x9B\\u2028é");
    EXPECT_TEXT(escaped(fixture, print_plain, "a\xFF"), "a\uFFFD");
}

static void json_strings_are_valid(Fixture *fixture) {
    EXPECT_TEXT(escaped(fixture, print_json_string, ""), "\"\"");
    EXPECT_TEXT(escaped(fixture, print_json_string, "\"\\\n\t\033\x7Fé\xC3"),
                "\"\\\"\\\\\\n\\u0009\\u001B\\u007Fé\uFFFD\"");
}

static void html_gets_no_markup(Fixture *fixture) {
    EXPECT_TEXT(escaped(fixture, print_html_text, "<script>'&\"\033"),
                "&lt;script&gt;&#39;&amp;&quot;\\x1B");
}

static void latex_gets_no_commands(Fixture *fixture) {
    EXPECT_TEXT(escaped(fixture, print_latex_text, "\\input{x}"), "\\textbackslash{}input\\{x\\}");
    EXPECT_TEXT(escaped(fixture, print_latex_text, "^^5c$%"),
                "\\textasciicircum{}\\textasciicircum{}5c\\$\\%");
    EXPECT_TEXT(escaped(fixture, print_latex_text, "\r"), "\\textbackslash{}x0D");
}

static void latex_names_the_fonts_that_text_needs(Fixture *fixture) {
    EXPECT_TEXT(escaped(fixture, print_latex_text, "é и ως↑"),
                "é \\cpscript{T2A}{и} \\cpscript{LGR}{ως}\\ensuremath{{\\uparrow}}");
    EXPECT_TEXT(escaped(fixture, print_latex_text, "λx"), "\\ensuremath{\\lambda}x");
    EXPECT_TEXT(escaped(fixture, print_latex_text, "Þór"), "\\cpscript{T1}{Þ}ór");
    EXPECT_TEXT(escaped(fixture, print_latex_text, "ʃiŋ-猫が"),
                "\\cpscript{Unicode}{ʃiŋ}-{}\\cpscript{CJK}{猫が}");
    /* Of more than 40 bytes, which must be shaped as one. */
    EXPECT_TEXT(escaped(fixture, print_latex_text, "विश्वविद्यालयों"),
                "\\cpscript{Devanagari}{विश्वविद्यालयों}");
}

static void width_is_in_columns(Fixture *fixture) {
    (void)fixture;
    const char *const line = "\033[1;33m⟦N⟧\033[0m 猫e\u0301";
    EXPECT(display_width(line, strlen(line)) == 7);
}

int main(void) {
    RUN(a_terminal_gets_no_controls);
    RUN(json_strings_are_valid);
    RUN(html_gets_no_markup);
    RUN(latex_gets_no_commands);
    RUN(latex_names_the_fonts_that_text_needs);
    RUN(width_is_in_columns);
    return finish();
}
