/* Printing and reading back is the identity. */
#include "print/latex_formula.h"
#include "print/markup.h"
#include "support/desk.h"
#include "support/generate.h"
#include "term/normal.h"

enum { TRIALS = 1500 };

#define ALL_KINDS                                                                                  \
    (DISPLACEMENT_KINDS | ADDITIVE_KINDS | MONTAGUE_KINDS | STOUP_KINDS | DEFINED_CONNECTIVES)

static const Style styles[] = {{.format = FORMAT_TEXT},
                               {.format = FORMAT_TEXT, .ascii = true},
                               {.format = FORMAT_LATEX},
                               {.format = FORMAT_HTML},
                               {.format = FORMAT_HTML, .ascii = true}};

/* In the generator's store, where equal types are one pointer. */
typedef struct {
    Generator generator;
    Diagnostics diagnostics;
    ReadContext context;
    Text text;
} Trip;

static Trip *new_trip(Fixture *fixture, KindSet kinds, bool features) {
    Trip *const trip = NEW(&fixture->arena, Trip);
    trip->generator =
        (Generator){.store = &fixture->store, .seed = 9, .kinds = kinds, .features = features};
    trip->diagnostics.arena = trip->text.arena = &fixture->arena;
    trip->context = (ReadContext){&fixture->store, NULL, &trip->diagnostics};
    return trip;
}

static Source printed(Trip *trip) {
    const Source source = source_of_string(trip->text.arena, "printed", text_string(&trip->text));
    trip->text.length = 0;
    return source;
}

/* What a browser shows of the markup in the trip's text. */
static void strip_html(Trip *trip) {
    static const char *const entities[][2] = {
        {"&lt;", "<"}, {"&gt;", ">"}, {"&amp;", "&"}, {"&quot;", "\""}, {"&#39;", "'"}};
    Text shown = {.arena = trip->text.arena};
    for (const char *at = text_string(&trip->text); *at; at++) {
        if (*at == '<') {
            at = strchr(at, '>');
        } else if (*at == '&') {
            for (size_t i = 0; i < COUNT_OF(entities); i++)
                if (strncmp(at, entities[i][0], strlen(entities[i][0])) == 0)
                    text_put(&shown, entities[i][1]);
            at = strchr(at, ';');
        } else {
            text_put_char(&shown, *at);
        }
    }
    trip->text = shown;
}

/* As a report has it. */
static Source shown(Trip *trip, const Style *style) {
    if (style->format == FORMAT_HTML)
        strip_html(trip);
    if (style->format == FORMAT_LATEX) {
        const char *const formula = text_string(&trip->text);
        trip->text = (Text){.arena = trip->text.arena};
        write_breakable_formula(&trip->text, formula);
    }
    return printed(trip);
}

static Pen pen_of(Trip *trip, const Style *style) {
    return (Pen){.text = &trip->text, .scratch = trip->text.arena, .style = style};
}

static void types_read_back(Fixture *fixture) {
    Trip *const trip = new_trip(fixture, ALL_KINDS | TYPE_QUANTIFIERS, false);
    for (uint32_t i = 0; i < TRIALS; i++) {
        const Type *const type = random_type(&trip->generator, i % 13);
        const Pen pen = pen_of(trip, &styles[i % COUNT_OF(styles)]);
        markup_type(&pen, type);
        const Source source = shown(trip, pen.style);
        EXPECT_THAT(read_type(&trip->context, &source) == type, "%s", source.start);
    }
}

static void modes_and_indices_read_back(Fixture *fixture) {
    static const char *const texts[] = {"A\\_m B",
                                        "A/_m (B\\_m C)",
                                        "A*_m box B",
                                        "A/_m_1 I",
                                        "(((S up A) up B) up3 C) down2 ((S up A) up B)",
                                        "N\\(in2é\\(to(a)\\penalty9))",
                                        "N(f(_), a_b)\\S'"};
    Desk *const desk = desk_with(fixture, "%mode m nonassociative\n%mode m_1 associative\nw : S\n");
    Trip *const trip = new_trip(fixture, 0, false);
    for (size_t i = 0; i < COUNT_OF(texts) * COUNT_OF(styles); i++) {
        const Source input = desk_input(desk, texts[i / COUNT_OF(styles)]);
        const Type *const type = read_type(&desk->context, &input);
        if (!EXPECT_THAT(type, "%s", desk_messages(desk)))
            continue;
        const Pen pen = pen_of(trip, &styles[i % COUNT_OF(styles)]);
        markup_type(&pen, type);
        const Source source = shown(trip, pen.style);
        EXPECT_THAT(read_type(&desk->context, &source) == type, "%s", source.start);
    }
}

static void expect_term_back(Trip *trip, const Term *term, Style style) {
    const Pen pen = pen_of(trip, &style);
    markup_term(&pen, term);
    const Source source = shown(trip, &style);
    trip->diagnostics.list.count = 0;
    const Term *const again = read_term(&trip->context, &source);
    EXPECT_THAT(again && term_compare(trip->text.arena->budget, term, again) == 0, "%s",
                source.start);
}

static void terms_read_back(Fixture *fixture) {
    Trip *const trip = new_trip(fixture, 0, false);
    for (uint32_t i = 0; i < TRIALS * test_rounds(); i++) {
        const Term *const term = random_term(&trip->generator, 1 + i % 25);
        for (size_t k = 0; k < 2 * COUNT_OF(styles); k++) {
            Style style = styles[k / 2];
            style.curried = k % 2;
            expect_term_back(trip, term, style);
        }
    }
}

static void expect_constants_back(Trip *trip, const char *const *names, size_t count, Style style) {
    Arena *const arena = trip->text.arena;
    for (size_t i = 0; i < count; i++) {
        const Term *const constant =
            term_constant(arena, symbol_named(&trip->generator.store->symbols, names[i]));
        const Term *const call = term_apply(arena, constant, term_variable(arena, 0));
        expect_term_back(trip, term_bind(arena, TERM_LAMBDA, 0, call), style);
    }
}

static void odd_constants_read_back(Fixture *fixture) {
    static const char *const names[] = {"x",
                                        "P",
                                        "x1",
                                        "all",
                                        "of",
                                        "λ",
                                        "aλ",
                                        "καλός",
                                        "e.g.",
                                        "a b",
                                        "a\"b",
                                        "a\\",
                                        "\\x41",
                                        "a-b",
                                        "-",
                                        "a’",
                                        "“a”",
                                        "#",
                                        "Phin",
                                        "",
                                        "ιx",
                                        "℩",
                                        "π1",
                                        "ι₂x",
                                        "σx",
                                        "x_e",
                                        "x_1",
                                        "f(a)",
                                        "⊥",
                                        "∧",
                                        "0.5",
                                        "case",
                                        "lambda",
                                        "<b>&",
                                        "$5",
                                        "{",
                                        "a_name_that_is_too_long_to_be_set_in_a_single_box"};
    /* LaTeX has no escapes for these, so it shows the first spelt out, and the rest as they look.
     */
    static const char *const unseen[] = {"\033[0m", "a\tb", "e\xCC\x81", "a\xC2\xA0", "ﬁ"};
    Trip *const trip = new_trip(fixture, 0, false);
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        expect_constants_back(trip, names, COUNT_OF(names), styles[i]);
        if (styles[i].format != FORMAT_LATEX)
            expect_constants_back(trip, unseen, COUNT_OF(unseen), styles[i]);
    }
}

static bool is_sequent(const Problem *problem, Sequent sequent) {
    bool same = problem->length == sequent.length && problem->goal == sequent.goal;
    for (uint32_t i = 0; same && i < sequent.length; i++) {
        const Item item = problem->items[i];
        same = item.kind == ITEM_WORD
                   ? problem->assignments[item.label].type == sequent.items[i].type
                   : item.kind == sequent.items[i].kind;
    }
    return same;
}

static void sequents_read_back(Fixture *fixture) {
    Trip *const trip = new_trip(fixture, ALL_KINDS, true);
    for (uint32_t i = 0; i < TRIALS; i++) {
        const Sequent sequent = random_sequent(&trip->generator, i % 9);
        const Pen pen = pen_of(trip, &styles[i % COUNT_OF(styles)]);
        print_sequent(&trip->text, &sequent, style_notation(pen.style));
        markup_notation(&pen, 0);
        const Source source = shown(trip, pen.style);
        Problem problem;
        EXPECT_THAT(read_sequent(&trip->context, &source, &problem) &&
                        is_sequent(&problem, sequent),
                    "%s", source.start);
    }
}

int main(void) {
    RUN(types_read_back);
    RUN(modes_and_indices_read_back);
    RUN(terms_read_back);
    RUN(odd_constants_read_back);
    RUN(sequents_read_back);
    return finish();
}
