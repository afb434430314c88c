#include "base/compose.h"

/* Hangul syllables are made of a lead, a vowel and perhaps a tail, by arithmetic. */
enum {
    FIRST_SYLLABLE = 0xAC00,
    FIRST_LEAD = 0x1100,
    FIRST_VOWEL = 0x1161,
    NO_TAIL = 0x11A7,
    LEADS = 19,
    VOWELS = 21,
    TAILS = 28
};

enum { LONGEST_DECOMPOSITION = 4 };

/* A letter and its marks. */
typedef struct {
    uint32_t codes[(MOST_MARKS + 2) * LONGEST_DECOMPOSITION];
    size_t count;
} Cluster;

static int32_t class_of(uint32_t code) {
    return code_is_stable(code) ? 0 : code_value(&unicode_classes, code);
}

static const Decomposition *find_decomposition(uint32_t code) {
    const Decomposition *found = unicode_decompositions.items;
    for (size_t count = unicode_decompositions.count; count > 1; count -= count / 2)
        if (found[count / 2].code <= code)
            found += count / 2;
    return found->code == code ? found : NULL;
}

/* Keeps the marks in the order of their classes. A Hangul syllable can stay whole. */
static void add_decomposed(Cluster *cluster, uint32_t code) {
    const Decomposition *const parts = find_decomposition(code);
    if (parts) {
        add_decomposed(cluster, parts->base);
        if (parts->accent)
            add_decomposed(cluster, parts->accent);
        return;
    }
    const int32_t class = class_of(code);
    size_t place = cluster->count++;
    for (; class > 0 && place > 0 && class_of(cluster->codes[place - 1]) > class; place--)
        cluster->codes[place] = cluster->codes[place - 1];
    cluster->codes[place] = code;
}

/* The one character for the two, or 0. */
static uint32_t composite_of(uint32_t base, uint32_t accent) {
    if (base - FIRST_LEAD < LEADS && accent - FIRST_VOWEL < VOWELS)
        return FIRST_SYLLABLE + ((base - FIRST_LEAD) * VOWELS + accent - FIRST_VOWEL) * TAILS;
    if (base - FIRST_SYLLABLE < LEADS * VOWELS * TAILS && (base - FIRST_SYLLABLE) % TAILS == 0 &&
        accent > NO_TAIL && accent < NO_TAIL + TAILS)
        return base + accent - NO_TAIL;
    const uint16_t *place = unicode_compositions.items;
    for (size_t count = unicode_compositions.count; count > 1; count -= count / 2) {
        const Decomposition *const middle = &unicode_decompositions.items[place[count / 2]];
        if (middle->base < base || (middle->base == base && middle->accent <= accent))
            place += count / 2;
    }
    const Decomposition *const found = &unicode_decompositions.items[*place];
    return found->base == base && found->accent == accent ? found->code : 0;
}

/* A mark joins the last letter, unless one of its own class or a higher stands between them. */
static void compose(Cluster *cluster) {
    uint32_t *const codes = cluster->codes;
    size_t letter = 0, kept = 1;
    for (size_t i = 1; i < cluster->count; i++) {
        const int32_t class = class_of(codes[i]);
        const bool is_blocked = kept - 1 > letter && class_of(codes[kept - 1]) >= class;
        const uint32_t composite = is_blocked ? 0 : composite_of(codes[letter], codes[i]);
        if (composite) {
            codes[letter] = composite;
            continue;
        }
        letter = class == 0 ? kept : letter;
        codes[kept++] = codes[i];
    }
    cluster->count = kept;
}

bool stays_composed(const char *start, const char *end, uint32_t code) {
    if (code_value(&unicode_changeable, code))
        return false;
    const int32_t class = class_of(code);
    return class == 0 || end == start ||
           class_of(utf8_decode(utf8_previous(start, end), end).code) <= class;
}

/* Where the last letter begins; or the end, if it has too many marks. */
static const char *last_letter(const char *start, const char *end) {
    const char *at = end;
    for (unsigned marks = 0; at > start; marks++) {
        if (marks == MOST_MARKS)
            return end;
        at = utf8_previous(start, at);
        if (class_of(utf8_decode(at, end).code) == 0)
            break;
    }
    return at;
}

char *append_composed(const char *start, char *end, uint32_t code) {
    if (stays_composed(start, end, code))
        return end + utf8_encode(end, code);
    Cluster cluster = {.count = 0};
    const char *const letter = last_letter(start, end);
    for (const char *at = letter; at < end; at = next_character(at, end))
        add_decomposed(&cluster, utf8_decode(at, end).code);
    add_decomposed(&cluster, code);
    compose(&cluster);
    end -= end - letter;
    for (size_t i = 0; i < cluster.count; i++)
        end += utf8_encode(end, cluster.codes[i]);
    return end;
}
