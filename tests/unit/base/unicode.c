#include "base/unicode.h"
#include "support/harness.h"

static void utf8_is_decoded_strictly(Fixture *fixture) {
    (void)fixture;
    static const char *const invalid[] = {"\x80", "\xC0\xAF", "\xE2\x82", "\xED\xA0\x80",
                                          "\xF4\x90\x80\x80"};
    for (size_t i = 0; i < COUNT_OF(invalid); i++)
        EXPECT(character_is_invalid(utf8_decode(invalid[i], invalid[i] + strlen(invalid[i]))));
    static const uint32_t edges[] = {0x7F, 0x80, 0x7FF, 0x800, 0xFFFD, 0xFFFF, 0x10000, 0x10FFFF};
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        char bytes[UTF8_LONGEST];
        const uint32_t length = utf8_encode(bytes, edges[i]);
        const Character character = utf8_decode(bytes, bytes + length);
        EXPECT(character.code == edges[i] && character.length == length);
    }
}

static void case_is_folded(Fixture *fixture) {
    (void)fixture;
    static const uint32_t capitals[] = U"AÉŁŸŽȘỆΆΣΩЁЯҐ", small[] = U"aéłÿžșệάσωёяґ";
    for (size_t i = 0; capitals[i]; i++) {
        EXPECT(code_fold(capitals[i]) == small[i] && code_fold(small[i]) == small[i]);
        EXPECT(code_is_capital(capitals[i]) && !code_is_capital(small[i]));
    }
    EXPECT(code_fold(U'ς') == U'σ' && !code_is_capital(U'ς') && code_fold(U'×') == U'×');
}

static void the_dotless_i_is_another_letter(Fixture *fixture) {
    (void)fixture;
    EXPECT(same_but_for_case('I', U'ı') && same_but_for_case(U'İ', 'i'));
    EXPECT(!same_but_for_case('i', U'ı') && !same_but_for_case(U'ı', U'İ'));
    EXPECT(same_but_for_case(U'Ա', U'ա') && !code_is_capital(U'ı'));
}

/* The expected widths are those of wcwidth in the GNU C library. */
static void marks_have_no_width(Fixture *fixture) {
    (void)fixture;
    static const struct {
        const char *text;
        size_t width;
    } rows[] = {{"ที่นี่", 2},   {"हिंदी", 4},     {"கொடு", 4}, {"كَتَبَ", 3},
                {"שָׁלוֹם", 4}, {"t\u0361s", 2}, {"张三", 4}, {"\u1112\u1161\u11AB", 2},
                {"ｶﾅ", 2},   {"🦉", 2}};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        EXPECT_THAT(string_width(rows[i].text, strlen(rows[i].text)) == rows[i].width, "%s",
                    rows[i].text);
}

int main(void) {
    RUN(utf8_is_decoded_strictly);
    RUN(case_is_folded);
    RUN(the_dotless_i_is_another_letter);
    RUN(marks_have_no_width);
    return finish();
}
