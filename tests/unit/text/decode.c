/* Files read the same however they were saved, whole or a line at a time. */
#include "read/limits.h"
#include "support/desk.h"
#include "text/lines.h"

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

typedef struct {
    const char *bytes;
    size_t length;
} Bytes;

#define BYTES(literal)                                                                             \
    { literal, sizeof(literal) - 1 }

static const Bytes savings[] = {
    BYTES("é ’\n\nfi\n"),
    BYTES("é ’\n\nfi"),
    BYTES("\xEF\xBB\xBFé ’\r\n\r\nfi\r\n"),
    BYTES("é ’\r\rfi\r"),
    BYTES("e\xCC\x81\xC2\xA0’\xE2\x80\x8B\n\nﬁ\x1A"),
    BYTES("\xE9 \x92\r\n\r\nfi"),
    BYTES("é \x92\n\nfi"),
    BYTES("\xFF\xFE\xE9\0 \0\x19\x20\r\0\n\0\r\0\n\0f\0i\0"),
    BYTES("\xFE\xFF\0\xE9\0 \x20\x19\0\n\0\n\0f\0i\0\n"),
    BYTES("\xE9\0 \0\x19\x20\n\0\n\0f\0i\0"),
};

/* Each line is followed by \n, and a line that is too long is shown as <long>. */
static const char *lines_of(Arena *arena, Bytes contents) {
    FILE *const file = tmpfile();
    if (!file)
        return NULL;
    fwrite(contents.bytes, 1, contents.length, file);
    rewind(file);
    Lines *const lines = lines_open(arena, "file", fileno(file));
    Text text = {.arena = arena};
    Source line;
    uint32_t number = 0;
    for (LineStatus status; (status = lines_next(lines, &line)) != LINE_END;) {
        EXPECT(status == LINE_NOT_TEXT || line.line == ++number);
        EXPECT(!lines_warning(lines) ==
               (number != 1 || !memchr(contents.bytes, 0x92, contents.length)));
        text_put(&text, status == LINE_READ       ? line.start
                        : status == LINE_TOO_LONG ? "<long>"
                                                  : "<binary>");
        text_put_char(&text, '\n');
    }
    fclose(file);
    return text_string(&text);
}

static void every_saving_gives_the_same_text(Fixture *fixture) {
    for (size_t i = 0; i < COUNT_OF(savings); i++) {
        Diagnostics diagnostics = {.arena = &fixture->arena};
        Source source;
        EXPECT(source_of_contents(&fixture->arena, "file", savings[i].bytes, savings[i].length,
                                  &diagnostics, &source));
        expect_row(&(Row){savings[i].bytes, "é ’\n\nfi..."}, source.start);
        EXPECT(diagnostics.list.count == (strchr(savings[i].bytes, '\x92') != NULL));
        EXPECT_TEXT(lines_of(&fixture->arena, savings[i]), "é ’\n\nfi\n");
    }
}

static void accents_compose_in_any_number(Fixture *fixture) {
    const Source source =
        source_of_string(&fixture->arena, "text", "e\u0323\u0302 и\u0306 α\u0301 q\u0301");
    EXPECT_TEXT(source.start, "\u1EC7 \u0439 \u03AC q\u0301");
}

/* The expected forms are those of Python's unicodedata.normalize. */
static void every_script_is_composed(Fixture *fixture) {
    static const Row rows[] = {
        {"\u03B1\u0313\u0301", "\u1F04"},
        {"\u1F71", "\u03AC"},
        {"\u304B\u3099", "\u304C"},
        {"\u1112\u1161\u11AB", "\uD55C"},
        {"\uD558\u11AB", "\uD55C"},
        {"\u0627\u0654", "\u0623"},
        {"\u0B95\u0BC6\u0BBE", "\u0B95\u0BCA"},
        {"\u0958", "\u0915\u093C"},
        {"\u212B", "\u00C5"},
        {"\uF900", "\u8C48"},
        {"\u1E0B\u0323", "\u1E0D\u0307"},
        {"a\u0315\u0300\u05AE\u0300b", "\u00E0\u05AE\u0300\u0315b"},
        {"\u05E9\u05C1\u05B8", "\u05E9\u05B8\u05C1"},
        {"\u0628\u0651\u064E", "\u0628\u064E\u0651"},
        {"\u0E1B\u0E48\u0E39", "\u0E1B\u0E39\u0E48"},
        {"\u0F73", "\u0F71\u0F72"},
        {"\U00011099\U000110BA", "\U0001109A"},
        {"\U0001D160", "\U0001D158\U0001D165\U0001D16E"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        EXPECT_TEXT(source_of_string(&fixture->arena, "", rows[i].input).start, rows[i].expected);
        EXPECT_TEXT(source_of_string(&fixture->arena, "", rows[i].expected).start,
                    rows[i].expected);
    }
}

static void no_mark_is_lost_from_a_long_run(Fixture *fixture) {
    const char *const marks = repeated(&fixture->arena, "", "q", "\u0301\u0323", 5000);
    EXPECT(strlen(source_of_string(&fixture->arena, "", marks).start) == strlen(marks));
}

/* The expected letters are those of Unicode's compatibility decompositions. */
static void mathematical_italics_are_plain_letters(Fixture *fixture) {
    const Source source = source_of_string(&fixture->arena, "text", "𝐀𝑁ℎ𝒛𝖲𝚣 𝚨𝛀𝛂𝜆𝜄𝜔𝚹 𝟎𝟐𝟿 ∶ 𝒫𝔄𝕊𝛁");
    EXPECT_TEXT(source.start, "ANhzSz ΑΩαλιωΘ 029 : 𝒫𝔄𝕊𝛁");
}

static void what_is_not_text_is_refused(Fixture *fixture) {
    static const Bytes archive = BYTES("PK\3\4 a workbook\n");
    EXPECT_TEXT(lines_of(&fixture->arena, archive), "<binary>\n");
    expect_row(&(Row){"archive", "0:0: this is not a text file..."},
               desk_entries(desk_with_bytes(fixture, archive.bytes, archive.length)));
    EXPECT_TEXT(lines_of(&fixture->arena, (Bytes)BYTES("{\\rtf1 John : N}")), "<binary>\n");
    EXPECT_TEXT(lines_of(&fixture->arena, (Bytes)BYTES("%PDF-1.4\n")), "<binary>\n");
    EXPECT_TEXT(lines_of(&fixture->arena, (Bytes)BYTES("a\0b\nc")), "a␀b\nc\n");
}

static void a_long_line_does_not_stop_the_rest(Fixture *fixture) {
    Text text = {.arena = &fixture->arena};
    text_put(&text, "a\n");
    text_grow(&text, (size_t)3 * LONGEST_LINE);
    memset(text.bytes + text.length, 'x', (size_t)3 * LONGEST_LINE);
    text.length += (size_t)3 * LONGEST_LINE;
    text_put(&text, "\r\nb");
    EXPECT_TEXT(lines_of(&fixture->arena, (Bytes){text.bytes, text.length}), "a\n<long>\nb\n");
}

/* So every character, pair of surrogates and CRLF is cut in two. */
static void a_pipe_may_deliver_a_byte_at_a_time(Fixture *fixture) {
    static const Bytes contents = BYTES("\xFF\xFE\x35\xD8\x06\xDF\r\0\n\0b\0\n\0");
    int ends[2];
    if (!EXPECT(pipe(ends) == 0 && fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0))
        return;
    Lines *const lines = lines_open(&fixture->arena, "pipe", ends[0]);
    Text text = {.arena = &fixture->arena};
    for (size_t i = 0; i < contents.length; i++) {
        Source line;
        EXPECT(!lines_ready(lines) && write(ends[1], contents.bytes + i, 1) == 1);
        if (lines_next(lines, &line) == LINE_READ)
            text_format(&text, "%u %s;", line.line, line.start);
    }
    close(ends[0]);
    close(ends[1]);
    EXPECT_TEXT(text_string(&text), "1 λ;2 b;");
}

int main(void) {
    RUN(every_saving_gives_the_same_text);
    RUN(accents_compose_in_any_number);
    RUN(every_script_is_composed);
    RUN(no_mark_is_lost_from_a_long_run);
    RUN(mathematical_italics_are_plain_letters);
    RUN(what_is_not_text_is_refused);
    RUN(a_long_line_does_not_stop_the_rest);
    RUN(a_pipe_may_deliver_a_byte_at_a_time);
    return finish();
}
