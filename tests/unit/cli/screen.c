/* Random edits, drawn on a model of a VT100 that is as small as the editor lets it be. */
#include "cli/prompt/screen.h"
#include "support/harness.h"

#include <stdlib.h>

enum { MOST_COLUMNS = 12, MOST_ROWS = 200, LONGEST_LINE = 30, CELL_SIZE = 8 };

/* Its rows never scroll away, but the cursor cannot go up beyond the last `size.rows` of them. */
typedef struct {
    ScreenSize size;
    char cells[MOST_ROWS][MOST_COLUMNS][CELL_SIZE];
    size_t row, column, lowest_row; /* the column is past the last when a wrap is pending */
    char *last_cell;
} Model;

static const struct {
    const char *typed, *shown, *first_cell;
} letters[] = {{"a", "a", "a"},
               {"語", "語", "語"},
               {"e\u0301", "e\u0301", "e\u0301"},
               {"か\u3099", "か\u3099", "か\u3099"},
               {"\033", "\\x1B", "\\"},
               {"\u202E", "\\u202E", "\\"},
               {"\xFF", "\\xFF", "\\"}};

static size_t put_character(Model *model, const char *at) {
    const size_t length = (unsigned char)*at < 0x80 ? 1 : (unsigned char)*at < 0xE0 ? 2 : 3;
    if (length == 2 || strncmp(at, "\u3099", 3) == 0) {
        strncat(model->last_cell, at, length);
        return length;
    }
    const size_t width = length == 3 ? 2 : 1;
    if (model->column + width > model->size.columns) {
        model->column = 0;
        model->row++;
    }
    model->lowest_row = model->row > model->lowest_row ? model->row : model->lowest_row;
    model->last_cell = model->cells[model->row][model->column];
    memset(model->last_cell, 0, CELL_SIZE);
    memcpy(model->last_cell, at, *at == ' ' ? 0 : length);
    model->column += width;
    return length;
}

static size_t obey_sequence(Model *model, const char *at) {
    char *letter;
    const size_t count = strtoul(at + 2, &letter, 10);
    EXPECT(strchr("ACJK", *letter) && model->column < model->size.columns + (*letter == 'A'));
    if (*letter == 'A' &&
        EXPECT(count <= model->row && model->row - count + model->size.rows > model->lowest_row))
        model->row -= count;
    if (*letter == 'C')
        model->column += count;
    if (*letter == 'J' || *letter == 'K')
        memset(model->cells[model->row][model->column], 0,
               (MOST_COLUMNS - model->column) * CELL_SIZE);
    for (size_t row = model->row + 1; *letter == 'J' && row <= model->lowest_row; row++)
        memset(model->cells[row], 0, sizeof model->cells[row]);
    return (size_t)(letter + 1 - at);
}

static void send(Model *model, const char *bytes) {
    while (*bytes) {
        if (*bytes == '\r')
            model->column = 0;
        bytes += *bytes == '\r'     ? 1
                 : *bytes == '\033' ? obey_sequence(model, bytes)
                                    : put_character(model, bytes);
    }
}

static const char *text_before(Arena *arena, const Model *model, size_t row, size_t column) {
    Text text = {.arena = arena};
    for (size_t cell = 0; cell < row * MOST_COLUMNS + column; cell++)
        text_put(&text, model->cells[cell / MOST_COLUMNS][cell % MOST_COLUMNS]);
    return text_string(&text);
}

/* What the line should be, as numbers of letters. */
typedef struct {
    size_t letters[LONGEST_LINE], count, cursor;
} Expected;

static const char *shown_before(Arena *arena, const Expected *expected, size_t count) {
    Text text = {.arena = arena};
    text_put(&text, ">");
    for (size_t i = 0; i < count; i++)
        text_put(&text, letters[expected->letters[i]].shown);
    return text_string(&text);
}

static void edit_at_random(uint64_t *seed, Line *line, Expected *expected) {
    size_t *const at = expected->letters + expected->cursor;
    const size_t after = (expected->count - expected->cursor) * sizeof *at;
    const uint32_t choice = random_below(seed, 8);
    if (choice < 3 && expected->count < LONGEST_LINE) {
        memmove(at + 1, at, after);
        *at = random_below(seed, COUNT_OF(letters));
        line_replace(line, line->cursor, line->cursor, letters[*at].typed,
                     strlen(letters[*at].typed));
        expected->count++;
        expected->cursor++;
    } else if (choice == 3 && expected->cursor > 0) {
        memmove(at - 1, at, after);
        line_replace(line, character_before(line), line->cursor, "", 0);
        expected->count--;
        expected->cursor--;
    }
    for (uint32_t steps = choice > 3 ? random_below(seed, 12) : 0; steps > 0; steps--) {
        line->cursor = choice % 2 ? character_before(line) : character_after(line);
        expected->cursor -= choice % 2 && expected->cursor > 0;
        expected->cursor += choice % 2 == 0 && expected->cursor < expected->count;
    }
}

/* A line that is taller than the screen is shown in part, round the cursor. */
static bool shows(Arena *arena, const Model *model, const Expected *expected) {
    const char *const whole = shown_before(arena, expected, expected->count);
    const char *const before = shown_before(arena, expected, expected->cursor);
    const char *const seen = text_before(arena, model, model->lowest_row + 1, 0);
    const size_t seen_before = strlen(text_before(arena, model, model->row, model->column));
    const char *const under_cursor = expected->cursor < expected->count
                                         ? letters[expected->letters[expected->cursor]].first_cell
                                         : "";
    return seen_before <= strlen(before) &&
           strncmp(whole + strlen(before) - seen_before, seen, strlen(seen)) == 0 &&
           (model->lowest_row + 1 == model->size.rows || strcmp(whole, seen) == 0) &&
           strcmp(model->cells[model->row][model->column], under_cursor) == 0;
}

static void the_screen_shows_the_line_and_its_cursor(Fixture *fixture) {
    uint64_t seed = 17;
    for (unsigned trial = 0; trial < 60 * test_rounds(); trial++) {
        const ArenaMark mark = arena_mark(&fixture->arena);
        Model *const model = NEW(&fixture->arena, Model);
        model->size.columns = 2 + random_below(&seed, MOST_COLUMNS - 1);
        model->size.rows = trial % 2 ? MOST_ROWS : 1 + random_below(&seed, 4);
        Screen screen = {0};
        Line line = {0};
        Expected expected = {0};
        Buffer out = {0};
        bool is_right = true;
        for (unsigned step = 0; is_right && step < 100; step++) {
            edit_at_random(&seed, &line, &expected);
            out.length = 0;
            screen_draw(&screen, model->size, ">", &line, &out);
            send(model, buffer_text(&out));
            is_right = EXPECT_THAT(shows(&fixture->arena, model, &expected), "trial %u, step %u",
                                   trial, step);
        }
        buffer_free(&out);
        buffer_free(&line.text);
        buffer_free(&screen.shown);
        arena_release(&fixture->arena, mark);
    }
}

int main(void) {
    RUN(the_screen_shows_the_line_and_its_cursor);
    return finish();
}
