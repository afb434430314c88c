#include "import/grammar/formats.h"

#include "import/grail/grail.h"
#include "import/grammar/translation.h"
#include "import/grammar/unread.h"
#include "import/linearone/linearone.h"
#include "import/nltk/nltk.h"

/* The first that recognises a file has it. */
static const GrammarFormat *const formats[] = {
    &grail_format,
    &linearone_format,
    &nltk_format,
    NULL,
};

static const GrammarFormat *format_of(Arena *arena, const Source *source) {
    const GrammarFormat *const *format = formats;
    for (; *format; format++) {
        const ArenaMark mark = arena_mark(arena);
        const bool is_recognised = (*format)->recognises(arena, source);
        arena_release(arena, mark);
        if (is_recognised)
            break;
    }
    return *format;
}

static const Lexicon *translate(const GrammarFormat *format, Arena *arena, const Source *source,
                                Diagnostics *diagnostics) {
    const size_t errors_before = diagnostics->error_count;
    Translation translation = {.arena = arena, .source = source, .diagnostics = diagnostics};
    format->translate(&translation);
    Lexicon *const lexicon =
        diagnostics->error_count > errors_before
            ? NULL
            : lexicon_read_translated(arena, source, translation.statements, diagnostics);
    if (lexicon)
        lexicon->has_left_out = translation.has_left_out;
    else
        diagnose(diagnostics, SEVERITY_NOTE, source, NULL, "this was read as a grammar of %s",
                 format->name);
    return lexicon;
}

static const char *foreign_format(Arena *arena, const Source *source, bool is_mostly_wrong) {
    const GrammarFormat *const format = format_of(arena, source);
    const char *const kind = is_mostly_wrong ? unread_kind(source) : NULL;
    Text reason = {.arena = arena};
    if (format)
        text_format(&reason, "this is a grammar of %s; --print-lexicon writes it as a .lex file",
                    format->name);
    else if (kind)
        text_format(&reason, "this looks like %s", kind);
    return reason.length > 0 ? text_string(&reason) : NULL;
}

/* Our own format is tried first, so that no sound lexicon is ever taken for another. */
const Lexicon *import_lexicon(Arena *arena, const Source *source, Diagnostics *diagnostics,
                              FilesRead *included) {
    Diagnostics held = {.arena = diagnostics->arena};
    size_t sound_entries;
    const Lexicon *const lexicon =
        lexicon_try(arena, source, &held, included, foreign_format, &sound_entries);
    const GrammarFormat *const format = lexicon ? NULL : format_of(arena, source);
    if (format)
        return translate(format, arena, source, diagnostics);
    if (!lexicon && refuse_unread_format(source, &held, sound_entries, diagnostics))
        return NULL;
    for (size_t i = 0; i < held.list.count; i++)
        PUSH(diagnostics->arena, diagnostics->list, held.list.items[i]);
    diagnostics->error_count += held.error_count;
    return lexicon;
}
