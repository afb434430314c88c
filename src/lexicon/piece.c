#include "lexicon/piece.h"

#include "base/unicode.h"
#include "lexicon/word.h"
#include "text/glyph.h"

Piece find_core(const char *start, const char *end) {
    Piece piece = {start, start, end, end};
    while (piece.core_start < end && is_punctuation(utf8_decode(piece.core_start, end).code))
        piece.core_start = next_character(piece.core_start, end);
    while (piece.core_end > piece.core_start &&
           is_punctuation(utf8_decode(utf8_previous(start, piece.core_end), end).code))
        piece.core_end = utf8_previous(start, piece.core_end);
    return piece;
}

bool has_unspaced_script(const char *at, const char *end) {
    for (; at < end; at = next_character(at, end))
        if ((unsigned char)*at >= 0x80 && code_is_unspaced(utf8_decode(at, end).code))
            return true;
    return false;
}

/* Glosses put = before a clitic. */
bool parts_morphemes(const char *at, const char *end) {
    return *at == '=' || plain_character(at, end).code == '-';
}

static bool is_sign(const char *at, const char *end) {
    return at < end && code_is_unspaced(utf8_decode(at, end).code);
}

/* Between letters, that of ASCII and its look-alikes is part of the word, as in 3.14. */
static bool parts_letters(uint32_t punctuation) {
    return punctuation >= 0x80 && (code_is_stop(punctuation) || code_width(punctuation) == 2);
}

static UnitKind kind_at(const Piece *piece, const char *at, bool follows_letters) {
    const Character character = utf8_decode(at, piece->end);
    if (at < piece->core_start || at >= piece->core_end)
        return UNIT_DROPPED;
    const char *const next = at + character.length;
    if (parts_morphemes(at, piece->end) && at > piece->core_start && next < piece->core_end)
        return UNIT_DROPPED;
    if (is_punctuation(character.code) &&
        (!follows_letters || parts_letters(character.code) || is_sign(next, piece->end)))
        return UNIT_DROPPED;
    if (plain_glyph(character.code) == '\'')
        return UNIT_APOSTROPHE;
    return is_sign(at, piece->end) ? UNIT_SIGN : UNIT_LETTERS;
}

static Unit next_unit(const Lexicon *lexicon, const Piece *piece, const Unit *last,
                      uint32_t place) {
    const char *const at = last->end;
    Unit unit = {at, next_character(at, piece->end), kind_at(piece, at, last->kind == UNIT_LETTERS),
                 place};
    if (unit.kind == UNIT_DROPPED) {
        const char *const known = past_known_marks(lexicon, at, piece->end);
        return known ? (Unit){at, known, UNIT_KEPT, unit.place} : unit;
    }
    while (unit.end < piece->core_end &&
           (code_is_mark(utf8_decode(unit.end, piece->end).code) ||
            (unit.kind == UNIT_LETTERS && kind_at(piece, unit.end, true) == UNIT_LETTERS)))
        unit.end = next_character(unit.end, piece->end);
    return unit;
}

Units find_units(const Lexicon *lexicon, Arena *arena, const Piece *piece) {
    Units units = {0};
    for (Unit unit = {.end = piece->start, .kind = UNIT_DROPPED}; unit.end < piece->end;) {
        budget_tick(arena->budget);
        unit = next_unit(lexicon, piece, &unit, (uint32_t)units.after.count);
        if (unit.kind != UNIT_DROPPED)
            PUSH(arena, units.after, (uint32_t)units.all.count);
        PUSH(arena, units.all, unit);
    }
    return units;
}
