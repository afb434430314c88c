#include "support/desk.h"

#include "print/notation.h"

Desk *desk_with_bytes(Fixture *fixture, const char *bytes, size_t length) {
    Desk *const desk = NEW(&fixture->arena, Desk);
    desk->diagnostics.arena = desk->arena = &fixture->arena;
    Source source;
    if (bytes &&
        source_of_contents(desk->arena, "test.lex", bytes, length, &desk->diagnostics, &source))
        desk->lexicon = lexicon_read(desk->arena, &source, &desk->diagnostics);
    return desk;
}

Desk *desk_with(Fixture *fixture, const char *lexicon) {
    return desk_with_bytes(fixture, lexicon, lexicon ? strlen(lexicon) : 0);
}

Source desk_input(Desk *desk, const char *text) {
    desk->diagnostics = (Diagnostics){.arena = desk->arena};
    store_init(&desk->store, desk->arena, desk->lexicon ? &desk->lexicon->store : NULL);
    desk->context = lexicon_context(desk->lexicon, &desk->store, &desk->diagnostics);
    return source_of_string(desk->arena, "input", text);
}

const char *desk_messages(Desk *desk) {
    Text text = {.arena = desk->arena};
    for (size_t i = 0; i < desk->diagnostics.list.count; i++) {
        const Diagnostic *const diagnostic = &desk->diagnostics.list.items[i];
        text_format(&text, "%s%u:%u: %s", i ? "\n" : "", diagnostic->line, diagnostic->column,
                    diagnostic->message);
    }
    return text_string(&text);
}

const char *desk_entries(Desk *desk) {
    if (!desk->lexicon)
        return desk_messages(desk);
    store_init(&desk->store, desk->arena, &desk->lexicon->store);
    Text text = {.arena = desk->arena};
    for (size_t i = 0; i < desk->lexicon->entries.count; i++) {
        const Entry *const entry = desk->lexicon->entries.items[i];
        text_format(&text, "%s%s : ", i ? "\n" : "", entry_form(desk->arena, entry));
        print_type(&text, entry->type, NOTATION_ASCII);
        text_put(&text, " : ");
        print_term(&text, entry_meaning(&desk->store, entry), NOTATION_ASCII);
        if (entry_weight(entry) > 0)
            text_format(&text, " @ %g", entry_weight(entry));
    }
    return text_string(&text);
}

void expect_row(const Row *row, const char *actual) {
    const size_t length = strlen(row->expected);
    const bool is_prefix = length >= 3 && strcmp(row->expected + length - 3, "...") == 0;
    EXPECT_THAT(strncmp(actual, row->expected, is_prefix ? length - 3 : length + 1) == 0,
                "%.200s\n  got      %.400s\n  expected %s", row->input, actual, row->expected);
}

void expect_rows(Desk *desk, Rendering *render, const Row *rows, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Source input = desk_input(desk, rows[i].input);
        const char *const actual = render(desk, &input);
        expect_row(&rows[i], actual ? actual : desk_messages(desk));
    }
}

const char *repeated(Arena *arena, const char *before, const char *middle, const char *after,
                     size_t count) {
    Text text = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        text_put(&text, before);
    text_put(&text, middle);
    for (size_t i = 0; i < count; i++)
        text_put(&text, after);
    return text_string(&text);
}
