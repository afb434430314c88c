/* Each subtree gets a few shapes, from wide and plain to narrow and much cut. A step's shapes are
 * made of its premises', and the cheapest in each band of widths is kept. */
#include "figure/tree/fit.h"

#include "print/name.h"

/* What a reader has to put up with. */
enum {
    COST_OF_BREAK = 8,        /* and more for each further one in the same step */
    COST_OF_SHORT_LINES = 48, /* for each break, as lines shrink from half the room to nothing */
    COST_OF_PART = 70,
    COST_OF_SMALL_PART = 60,
    COST_OF_BARE_NAME = 90,
    COST_OF_OVERFLOW = 1000000
};
enum { BANDS = 20, MOST_SETTINGS = 8, SMALL_PART = 3, NARROWEST_LINE = 12, NAME_COLUMNS = 4 };

typedef enum { SHAPE_WHOLE, SHAPE_CITED, SHAPE_NAME } ShapeKind;

/* The lines of one step, broken at `limit`. */
typedef struct {
    Length limit, width, height;
    uint64_t cost;
} Setting;

typedef struct {
    Setting items[MOST_SETTINGS];
    size_t count;
} Settings;

typedef struct {
    Length beside; /* the room that the rule's name takes */
    Settings whole, cited;
} Step;

/* Also of premises in a row, whose conclusions count as one. */
typedef struct Shape {
    ShapeKind kind;
    Length width, height;
    Length from, to; /* where its conclusion is */
    Length limit;
    uint64_t cost;
    uint32_t steps;
    const struct Shape *premises[MOST_FIGURE_PREMISES]; /* of a citation: the part's own shape */
} Shape;

typedef VECTOR(Shape) Shapes;

typedef struct {
    Shape held[BANDS + 1]; /* the last is for what is too wide */
    uint32_t filled;       /* a bit for each; the rest are left unset, for speed */
} Bands;

typedef struct {
    const Figure *figure;
    const Shape *shape;
} Part;

typedef struct {
    const Pen *pen;
    const Geometry *geometry;
    Length room, column;
    bool may_alter; /* break lines and cut */
    VECTOR(Part) parts;
} Fitter;

static Length larger(Length a, Length b) {
    return a > b ? a : b;
}

static uint64_t overflow(Length size, Length room) {
    return size > room ? COST_OF_OVERFLOW + (uint64_t)((size - room) * COST_OF_OVERFLOW / room) : 0;
}

/* The lines of a step. */

static size_t line_count(const Figure *figure, ShapeKind kind) {
    return figure->lines.count - (kind == SHAPE_CITED && figure->ends_in_meaning);
}

static Setting setting_at(const Fitter *fitter, const Wrapping *lines, size_t count, Length limit) {
    Wrapping all = {0};
    for (size_t i = 0; i < count; i++)
        all = (Wrapping){all.breaks + lines[i].breaks, larger(all.width, lines[i].width),
                         all.ugliness + lines[i].ugliness};
    const Length half = fitter->room / 2 + 1;
    const uint64_t shortness = (uint64_t)(COST_OF_SHORT_LINES * larger(half - all.width, 0) / half);
    return (Setting){limit, all.width + fitter->geometry->padding,
                     (Length)(count + all.breaks) * fitter->geometry->line_height,
                     all.breaks * (COST_OF_BREAK + shortness + 2 * all.breaks) + all.ugliness};
}

static void add_if_narrower(Settings *settings, Setting setting) {
    if (settings->count == 0 || setting.width < settings->items[settings->count - 1].width)
        settings->items[settings->count++] = setting;
}

/* The first is the widest that fits beside the rule's name. */
static void find_settings(const Fitter *fitter, const Figure *figure, Step *step) {
    Arena *const arena = fitter->pen->scratch;
    const Format format = fitter->pen->style->format;
    const ArenaMark mark = arena_mark(arena);
    const size_t count = figure->lines.count;
    Wrapping *const lines = NEW_ARRAY(arena, Wrapping, count);
    const Breakable **const breakable = NEW_ARRAY(arena, const Breakable *, count);
    for (size_t i = 0; i < count; i++)
        lines[i].width = markup_width(format, figure->lines.items[i]);
    const Length narrowest = NARROWEST_LINE * fitter->column, padding = fitter->geometry->padding;
    Length limit = fitter->may_alter ? larger(fitter->room - step->beside - padding, 1) : INT64_MAX;
    for (size_t tried = 0; tried < MOST_SETTINGS; tried++) {
        for (size_t i = 0; i < count; i++) {
            if (!breakable[i] && lines[i].width > limit)
                breakable[i] = breakable_line(arena, format, figure->lines.items[i]);
            if (breakable[i])
                lines[i] = wrapping_at(breakable[i], limit);
        }
        const Setting whole = setting_at(fitter, lines, count, limit);
        add_if_narrower(&step->whole, whole);
        add_if_narrower(&step->cited,
                        setting_at(fitter, lines, line_count(figure, SHAPE_CITED), limit));
        limit = (whole.width - padding < limit ? whole.width - padding : limit) * 3 / 4;
        if (!fitter->may_alter || limit < narrowest)
            break;
    }
    arena_release(arena, mark);
}

/* Shapes. */

static bool is_filled(const Bands *bands, size_t band) {
    return (bands->filled >> band) & 1;
}

static void offer(const Fitter *fitter, Bands *bands, const Shape *shape) {
    const Length band =
        shape->width > fitter->room ? BANDS : shape->width * (BANDS - 1) / fitter->room;
    const Shape *const held = &bands->held[band];
    if (!is_filled(bands, (size_t)band) || shape->cost < held->cost ||
        (shape->cost == held->cost && shape->width < held->width))
        bands->held[band] = *shape;
    bands->filled |= 1U << band;
}

/* Those that are cheaper than all narrower ones, from the narrowest to the cheapest. */
static Shapes worthwhile(const Fitter *fitter, const Bands *bands) {
    Shapes shapes = {0};
    for (size_t i = 0; i <= BANDS; i++)
        if (is_filled(bands, i) &&
            (shapes.count == 0 || bands->held[i].cost < shapes.items[shapes.count - 1].cost))
            PUSH(fitter->pen->scratch, shapes, bands->held[i]);
    return shapes;
}

/* `below` is the height of the step under the row. */
static Shapes rows_with(const Fitter *fitter, Shapes rows, uint32_t n, Shapes premises,
                        Length below) {
    Bands bands;
    bands.filled = 0;
    for (size_t i = 0; i < rows.count; i++)
        for (size_t j = 0; j < premises.count; j++) {
            const Shape *const premise = &premises.items[j];
            Shape row = rows.items[i];
            const Length start = n == 0 ? 0 : row.width + fitter->geometry->premise_gap;
            row.premises[n] = premise;
            row.from = n == 0 ? premise->from : row.from;
            row.to = start + premise->to;
            row.width = start + premise->width;
            row.height = larger(row.height, premise->height);
            row.steps += premise->steps;
            row.cost += premise->cost + overflow(row.width, fitter->room) +
                        overflow(premise->height + below, fitter->geometry->most_height);
            offer(fitter, &bands, &row);
        }
    return worthwhile(fitter, &bands);
}

static Shape concluded(const Fitter *fitter, Shape shape, const Setting *setting, Length beside) {
    const Geometry *const geometry = fitter->geometry;
    if (geometry->centres_on_whole) {
        shape.width = larger(shape.width, setting->width + beside);
    } else {
        const Length from = shape.from + (shape.to - shape.from - setting->width) / 2;
        const Length shift = larger(-from, 0), to = from + setting->width;
        shape.width = shift + larger(shape.width, larger(shape.to, to) + beside);
        shape.from = shift + from;
        shape.to = shift + to;
    }
    shape.height += setting->height + (beside > 0 ? geometry->bar_height : 0);
    shape.limit = setting->limit;
    shape.steps++;
    shape.cost += setting->cost + overflow(shape.width, fitter->room) +
                  overflow(shape.height, geometry->most_height);
    return shape;
}

static const Shape *cheapest(Shapes shapes) {
    return &shapes.items[shapes.count - 1];
}

static Shapes concluding(const Fitter *fitter, Shapes rows, const Step *step) {
    Bands bands;
    bands.filled = 0;
    for (size_t i = 0; i < rows.count; i++)
        for (size_t j = 0; j < step->whole.count; j++) {
            const Shape shape =
                concluded(fitter, rows.items[i], &step->whole.items[j], step->beside);
            offer(fitter, &bands, &shape);
        }
    return worthwhile(fitter, &bands);
}

static void add_citations(const Fitter *fitter, Shapes *shapes, const Settings *settings) {
    Arena *const arena = fitter->pen->scratch;
    const Shape *const part = COPY_ARRAY(arena, Shape, cheapest(*shapes), 1);
    const Length width = NAME_COLUMNS * fitter->column;
    Shape name = {SHAPE_CITED, width, fitter->geometry->line_height, 0, width, .premises = {part}};
    name.cost = part->cost + COST_OF_PART + (part->steps < SMALL_PART ? COST_OF_SMALL_PART : 0);
    for (size_t i = 0; i < settings->count; i++)
        PUSH(arena, *shapes, concluded(fitter, name, &settings->items[i], 0));
    name.kind = SHAPE_NAME;
    name.cost += COST_OF_BARE_NAME + settings->items[0].cost;
    PUSH(arena, *shapes, name);
}

static Shapes step_shapes(const Fitter *fitter, const Figure *figure, const Shapes *premises,
                          bool is_premise) {
    const Geometry *const geometry = fitter->geometry;
    Step step = {0};
    if (figure->rule)
        step.beside = geometry->rule_gap + markup_width(fitter->pen->style->format, figure->rule);
    find_settings(fitter, figure, &step);
    Shapes rows = {.items = &(Shape){.kind = SHAPE_WHOLE}, .count = 1};
    for (uint32_t i = 0; i < figure->premise_count; i++)
        rows = rows_with(fitter, rows, i, premises[i],
                         step.whole.items[0].height + geometry->bar_height);
    Shapes shapes = concluding(fitter, rows, &step);
    if (is_premise && fitter->may_alter)
        add_citations(fitter, &shapes, &step.cited);
    return shapes;
}

static Shapes shapes_of(const Fitter *fitter, const Figure *figure, bool is_premise) {
    budget_enter(fitter->pen->scratch->budget);
    Shapes premises[MOST_FIGURE_PREMISES] = {0};
    for (uint32_t i = 0; i < figure->premise_count; i++)
        premises[i] = shapes_of(fitter, figure->premises[i], true);
    return step_shapes(fitter, figure, premises, is_premise);
}

/* The figure in the shape that was chosen. */

void write_part_name(const Pen *pen, size_t number) {
    const Notation notation = style_notation(pen->style);
    const bool is_html = pen->style->format == FORMAT_HTML;
    text_put(pen->text, is_html                      ? "<i>D</i><sub>"
                        : notation == NOTATION_LATEX ? "\\mathcal{D}"
                                                     : "D");
    print_subscript(pen->text, number, is_html ? NOTATION_ASCII : notation);
    text_put(pen->text, is_html ? "</sub>" : "");
}

static void add_lines(const Fitter *fitter, Figure *to, const Figure *from, const Shape *shape) {
    for (size_t i = 0; i < line_count(from, shape->kind); i++)
        wrap_line(&to->lines, fitter->pen->scratch, fitter->pen->style->format,
                  from->lines.items[i], shape->limit);
}

static const Figure *cite(Fitter *fitter, const Figure *figure, const Shape *shape) {
    Arena *const arena = fitter->pen->scratch;
    const Pen line = figure_pen(fitter->pen);
    write_part_name(&line, fitter->parts.count);
    PUSH(arena, fitter->parts, (Part){figure, shape->premises[0]});
    Figure *const citation = NEW(arena, Figure);
    figure_add_line(citation, &line);
    if (shape->kind == SHAPE_CITED)
        add_lines(fitter, citation, figure, shape);
    return citation;
}

static const Figure *shaped(Fitter *fitter, const Figure *figure, const Shape *shape) {
    budget_enter(fitter->pen->scratch->budget);
    if (shape->kind != SHAPE_WHOLE)
        return cite(fitter, figure, shape);
    Figure *const copy = COPY_ARRAY(fitter->pen->scratch, Figure, figure, 1);
    copy->lines = (MarkupLines){0};
    add_lines(fitter, copy, figure, shape);
    for (uint32_t i = 0; i < figure->premise_count; i++)
        copy->premises[i] = shaped(fitter, figure->premises[i], shape->premises[i]);
    return copy;
}

FigureParts fit_figure(const Pen *pen, const Figure *figure, const Geometry *geometry) {
    const Length column = column_length(pen->style->format);
    Fitter fitter = {pen, geometry, larger(style_length(pen->style) - geometry->margin, column),
                     .column = column};
    const Shape *shape = cheapest(shapes_of(&fitter, figure, false));
    if (shape->cost > 0) {
        fitter.may_alter = true;
        shape = cheapest(shapes_of(&fitter, figure, false));
    }
    PUSH(pen->scratch, fitter.parts, (Part){figure, shape});
    FigureParts parts = {0};
    for (size_t i = 0; i < fitter.parts.count; i++) {
        const Part part = fitter.parts.items[i];
        const Figure *const fitted = shaped(&fitter, part.figure, part.shape);
        PUSH(pen->scratch, parts, fitted);
    }
    return parts;
}
