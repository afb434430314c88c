#include "text/decode.h"

#include "base/compose.h"
#include "text/glyph.h"

enum { SAMPLE_LENGTH = 512, SYMBOL_FOR_NUL = 0x2400, DROPPED = 0, DOS_END_OF_FILE = 0x1A };

static bool starts_with(const char *bytes, size_t length, const char *mark, size_t mark_length) {
    return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

/* Office files, RTF, PDF and UTF-32. */
static bool is_other_format(const char *bytes, size_t length) {
    static const char marks[][5] = {"PK\3\4", "\xD0\xCF\x11\xE0", "{\\rt", "%PDF", "\xFF\xFE\0\0"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (starts_with(bytes, length, marks[i], sizeof marks[i] - 1))
            return true;
    return false;
}

Encoding detect_encoding(const char *bytes, size_t length) {
    if (is_other_format(bytes, length))
        return ENCODING_BINARY;
    if (starts_with(bytes, length, "\xFF\xFE", 2))
        return ENCODING_UTF16_LITTLE;
    if (starts_with(bytes, length, "\xFE\xFF", 2))
        return ENCODING_UTF16_BIG;
    const size_t sample = length < SAMPLE_LENGTH ? length : SAMPLE_LENGTH;
    if (!memchr(bytes, 0, sample))
        return ENCODING_BYTES;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[0] + zeros[1] <= 2 + sample / 32)
        return ENCODING_BYTES;
    /* Without a mark, UTF-16 shows in the high bytes of its spaces and Latin letters. */
    if (zeros[1] > 8 * zeros[0])
        return ENCODING_UTF16_LITTLE;
    return zeros[0] > 8 * zeros[1] ? ENCODING_UTF16_BIG : ENCODING_BINARY;
}

static uint32_t unit_at(const char *bytes, Encoding encoding) {
    const uint32_t first = (unsigned char)bytes[0], second = (unsigned char)bytes[1];
    return encoding == ENCODING_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

size_t decode_utf16(char *out, const char *bytes, size_t *length, Encoding encoding, bool is_last) {
    size_t taken = 0, written = 0;
    while (taken + 2 <= *length) {
        uint32_t code = unit_at(bytes + taken, encoding);
        const bool is_high = code >> 10 == 0x36, has_next = taken + 4 <= *length;
        if (is_high && !has_next && !is_last)
            break;
        taken += 2;
        if (is_high && has_next && unit_at(bytes + taken, encoding) >> 10 == 0x37) {
            code = 0x10000 + ((code & 0x3FF) << 10) + (unit_at(bytes + taken, encoding) & 0x3FF);
            taken += 2;
        }
        written += utf8_encode(out + written, code >> 11 == 0x1B ? UTF8_REPLACEMENT : code);
    }
    *length = taken;
    return written;
}

static uint32_t from_windows_1252(unsigned char byte) {
    static const uint16_t codes[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? codes[byte - 0x80] : byte;
}

/* A formula copied from a PDF has its italic and bold letters from the mathematical alphabets.
 * Script, Fraktur and double-struck ones stay, as authors contrast them with the plain ones. */
static uint32_t from_mathematical(uint32_t code) {
    enum { LATIN = 52, GREEK = 58, GREEK_SMALL = 26, GREEK_LETTERS = 25, DIGITS = 10 };
    if (code < U'𝐀' || code > U'𝟿' || (code >= U'𝒜' && code < U'𝖠'))
        return code;
    if (code <= U'𝚣') {
        const uint32_t letter = (code - U'𝐀') % LATIN;
        return letter < LATIN / 2 ? 'A' + letter : 'a' + letter - LATIN / 2;
    }
    if (code >= U'𝟎')
        return '0' + (code - U'𝟎') % DIGITS;
    if (code < U'𝚨' || code > U'𝟉')
        return code;
    const uint32_t letter = (code - U'𝚨') % GREEK;
    if (letter < GREEK_LETTERS)
        return letter == U'𝚹' - U'𝚨' ? U'Θ' : U'Α' + letter;
    return letter - GREEK_SMALL < GREEK_LETTERS ? U'α' + letter - GREEK_SMALL : code;
}

static uint32_t tidy_code(uint32_t code) {
    switch (code) {
    case 0:
        return SYMBOL_FOR_NUL;
    case DOS_END_OF_FILE:
    case 0x00AD: /* soft hyphen */
    case 0x200B: /* zero-width space */
    case 0x200E: /* marks of direction */
    case 0x200F:
    case 0x2060: /* word joiner */
    case 0xFEFF: /* byte-order mark */
        return DROPPED;
    case '\v':
    case '\f':
    case 0x0085:
    case 0x00A0:
    case 0x2028:
    case 0x2029:
    case 0x202F:
    case 0x205F:
    case 0x3000:
        return ' ';
    case U'ℎ': /* the italic h, which is not among the other letters */
        return 'h';
    case U'∶': /* a colon in a formula */
        return ':';
    default:
        return code >= 0x2000 && code <= 0x200A ? ' ' : from_mathematical(code);
    }
}

/* The Greek question mark would become a semicolon, which parts cells. */
static bool may_compose(uint32_t code) {
    return !code_is_stable(code) && code != GREEK_QUESTION_MARK;
}

/* Text copied from a PDF has these. */
static const char *ligature_letters(uint32_t code) {
    static const char *const letters[] = {"ff", "fi", "fl", "ffi", "ffl"};
    return code >= 0xFB00 && code - 0xFB00 < COUNT_OF(letters) ? letters[code - 0xFB00] : NULL;
}

/* Whether eight bytes are all printable ASCII or \n. */
static bool are_ordinary(const char *bytes) {
    const uint64_t ones = 0x0101010101010101U, highs = 0x80 * ones;
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    const uint64_t printable = word + 0x60 * ones, not_newline = (word ^ '\n' * ones) + 0x7F * ones;
    return ((printable | ~not_newline) & ~word & highs) == highs;
}

bool is_tidy(const char *bytes, size_t length) {
    for (const char *const start = bytes, *const end = bytes + length; bytes < end;) {
        if (end - bytes >= 8 && are_ordinary(bytes)) {
            bytes += 8;
            continue;
        }
        if (*bytes >= ' ' && *bytes <= '~') {
            bytes++;
            continue;
        }
        const Character character = utf8_decode(bytes, end);
        const uint32_t code = character.code;
        if (code == '\r' || character_is_invalid(character) || tidy_code(code) != code ||
            ligature_letters(code) || (may_compose(code) && !stays_composed(start, bytes, code)))
            return false;
        bytes += character.length;
    }
    return true;
}

/* Windows-1252 may look like UTF-8 by chance, and UTF-8 may have a stray byte. */
static bool is_mostly_utf8(const char *at, const char *end) {
    size_t valid = 0, invalid = 0;
    for (Character character; at < end; at += character.length) {
        character = utf8_decode(at, end);
        valid += character.length > 1;
        invalid += character_is_invalid(character);
    }
    return valid >= invalid;
}

static char *put_tidy(const char *line, char *out, uint32_t code) {
    for (const char *letter = ligature_letters(code); letter; letter++) {
        if (!*letter)
            return out;
        *out++ = *letter;
    }
    code = tidy_code(code);
    if (code == DROPPED)
        return out;
    return may_compose(code) ? append_composed(line, out, code) : out + utf8_encode(out, code);
}

static char *tidy_line(char *out, const char *at, const char *end, Tidied *tidied) {
    const char *const line = out;
    if (starts_with(at, (size_t)(end - at), "\xEF\xBB\xBF", 3))
        at += 3;
    const bool is_utf8 = is_mostly_utf8(at, end);
    while (at < end) {
        Character character = utf8_decode(at, end);
        if (character_is_invalid(character) || (!is_utf8 && character.length > 1)) {
            character = (Character){from_windows_1252((unsigned char)*at), 1};
            tidied->first_legacy = tidied->first_legacy ? tidied->first_legacy : out;
        }
        out = put_tidy(line, out, character.code);
        at += character.length;
    }
    return out;
}

Tidied tidy(char *out, const char *bytes, size_t length) {
    Tidied tidied = {0};
    char *next = out;
    for (const char *const end = bytes + length; bytes < end;) {
        const char *line_end = bytes;
        while (line_end < end && *line_end != '\n' && *line_end != '\r')
            line_end++;
        next = tidy_line(next, bytes, line_end, &tidied);
        if (line_end == end)
            break;
        *next++ = '\n';
        bytes = line_end + (starts_with(line_end, (size_t)(end - line_end), "\r\n", 2) ? 2 : 1);
    }
    *next = '\0';
    tidied.length = (size_t)(next - out);
    return tidied;
}
