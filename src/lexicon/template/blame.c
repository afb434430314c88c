#include "lexicon/template/blame.h"

struct Fault {
    TableLink link;
    const Pattern *pattern;
    const char *kind;
    const char *told[MOST_TOLD];
    size_t told_count, untold_count;
    const Use *last_told, *first_untold;
};

static Fault *fault_of(Faults *faults, const Pattern *pattern, const char *kind) {
    const uint64_t hash = hash_mix(hash_mix(0, (uintptr_t)pattern), (uintptr_t)kind);
    for (TableLink *link = table_first(&faults->by_pattern, hash); link; link = table_next(link))
        if (((Fault *)link)->pattern == pattern && ((Fault *)link)->kind == kind)
            return (Fault *)link;
    Fault *const fault = NEW(faults->arena, Fault);
    *fault = (Fault){.pattern = pattern, .kind = kind};
    table_add(&faults->by_pattern, faults->arena, &fault->link, hash);
    PUSH(faults->arena, faults->all, fault);
    return fault;
}

static bool has_told(const Fault *fault, const char *message) {
    for (size_t i = 0; i < fault->told_count; i++)
        if (strcmp(fault->told[i], message) == 0)
            return true;
    return false;
}

/* One of them may have advice at its end. */
static bool begin_alike(const char *a, const char *b) {
    return strncmp(a, b, strlen(a)) == 0 || strncmp(a, b, strlen(b)) == 0;
}

/* A faulty argument spoils every line that mentions it. */
static bool was_just_told(const Faults *faults, const Use *use, const char *kind,
                          const char *message) {
    const Fault *const last = faults->last;
    return last && last->last_told->place == use->place && last->kind == kind &&
           begin_alike(last->told[last->told_count - 1], message);
}

bool is_news(Faults *faults, const Expansion *expansion, const char *kind, const char *message) {
    if (was_just_told(faults, expansion->use, kind, message))
        return false;
    Fault *const fault = fault_of(faults, expansion->pattern, kind);
    if (fault->told_count == MOST_TOLD || has_told(fault, message)) {
        if (fault->untold_count++ == 0)
            fault->first_untold = expansion->use;
        return false;
    }
    fault->told[fault->told_count++] =
        COPY_ARRAY(faults->arena, char, message, strlen(message) + 1);
    fault->last_told = expansion->use;
    faults->last = fault;
    return true;
}

void note_untold(const Faults *faults, Diagnostics *diagnostics) {
    for (size_t i = 0; i < faults->all.count; i++) {
        const Fault *const fault = faults->all.items[i];
        const Source *const line = &fault->pattern->text;
        if (fault->untold_count > 0)
            diagnose(diagnostics, SEVERITY_NOTE, line, line->start,
                     "this line gives %zu more such message%s, from %s:%u on", fault->untold_count,
                     fault->untold_count > 1 ? "s" : "", fault->first_untold->place->file,
                     fault->first_untold->place->line);
    }
}

/* The first, if the message is about some other text, such as that of an abbreviation. */
static const char *line_at_fault(const Source *pattern, const Diagnostic *message) {
    const char *at = pattern->start;
    if (!message->file || strcmp(message->file, pattern->file) != 0)
        return at;
    for (uint32_t line = pattern->line; line < message->line && at < pattern->end; line++)
        at = skip_spaces(end_of_line(at, pattern->end), pattern->end);
    return at < pattern->end ? at : pattern->start;
}

void blame_use(Diagnostics *diagnostics, const Expansion *expansion, Diagnostic message) {
    Arena *const arena = diagnostics->arena;
    const Source *const place = expansion->use->place, *const pattern = &expansion->pattern->text;
    Diagnostic moved = message;
    diagnostic_move(&moved, arena, place, place->start);
    moved.excerpt = message.excerpt;
    moved.caret = message.caret;
    PUSH(arena, diagnostics->list, moved);
    diagnostics->error_count += message.severity == SEVERITY_ERROR;
    diagnose(diagnostics, SEVERITY_NOTE, pattern, line_at_fault(pattern, &message),
             "that comes from this line of the template '%s'",
             quote_name(arena, expansion->use->template->name));
}
