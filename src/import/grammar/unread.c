#include "import/grammar/unread.h"

#include "read/token.h"

enum { MOST_LINES_SEEN = 1000, FEW_ERRORS = 5, ERRORS_PER_ENTRY = 4 };

#define FORMATS_READ                                                                               \
    "it reads lines of 'form : type', spreadsheets, .acg files, and the grammars of Grail, "       \
    "LinearOne and NLTK's CCG parser"

/* How many of the first lines have each look. Comments do not count. */
typedef struct {
    size_t lines, with_colon, clauses, stopped, productions, dcg_rules;
    const char *kind; /* that one of them gives away, or NULL */
    bool is_acg;
} Looks;

static bool line_has(Name line, const char *text) {
    for (const char *at = line.text; at < name_end(line); at++)
        if (past_text(at, name_end(line), text))
            return true;
    return false;
}

static const char *kind_of_line(Name line) {
    static const struct {
        const char *start, *within, *kind;
    } signs[] = {{"<ccg-lexicon", "", "OpenCCG's XML"},
                 {"<morph", "", "OpenCCG's XML"},
                 {"<lexicon", "file=", "OpenCCG's XML"},
                 {"<family", "pos=", "OpenCCG's XML"},
                 {"<html", "", "HTML"},
                 {"family ", "{", "an OpenCCG grammar"},
                 {"abstract ", "= {", "a grammar of GF"},
                 {"concrete ", " of ", "a grammar of GF"},
                 {"\\documentclass", "", "LaTeX"},
                 {"\\begin{", "", "LaTeX"},
                 {"from nltk", "import", "Python (save the lexicon's text in a file of its own)"},
                 {"import nltk", "", "Python (save the lexicon's text in a file of its own)"}};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (name_begins_with(line, signs[i].start) && line_has(line, signs[i].within))
            return signs[i].kind;
    return NULL;
}

static void look_at(Looks *looks, Name line) {
    const char *const end = name_end(line), *head_end = line.text;
    while (head_end < end && is_ascii_name_byte(*head_end))
        head_end++;
    const char *const second = skip_spaces(end_of_word(line.text, end), end);
    const bool has_head = *line.text >= 'a' && *line.text <= 'z';
    looks->lines++;
    looks->with_colon += line_has(line, ":");
    looks->stopped += end[-1] == '.';
    looks->clauses += (has_head && head_end < end && *head_end == '(') ||
                      name_begins_with(line, ":-") || line_has(line, " :-");
    looks->dcg_rules += has_head && line_has(line, "-->");
    looks->productions += past_text(second, end, "->") || past_text(second, end, "→") ||
                          past_text(second, end, "::=") || line_has(line, "] ->");
    looks->is_acg |= name_begins_with(line, "signature ") && line_has(line, "=");
    looks->kind = looks->kind ? looks->kind : kind_of_line(line);
}

static Looks looks_of(const Source *source) {
    Looks looks = {0};
    for (const char *at = source->start; at < source->end && looks.lines < MOST_LINES_SEEN;) {
        const char *const end = end_of_line(at, source->end);
        const Name line = trimmed_name(at, end);
        if (line.length > 0 && *line.text != '#' && *line.text != '%')
            look_at(&looks, line);
        at = end + (end < source->end);
    }
    return looks;
}

static const char *kind_by_start(const Source *source) {
    const char *const end = source->end, *const start = skip_spaces(source->start, end);
    const char *const last = trim_spaces(start, end) - (start < end);
    if (past_text(start, end, "%PDF-"))
        return "PDF";
    if (past_text(start, end, "{\\rtf"))
        return "RTF (save it as plain text)";
    if (*start == '<' && *last == '>')
        return "XML";
    return (*start == '{' && *last == '}') || (*start == '[' && *last == ']') ? "JSON" : NULL;
}

static const char *kind_of(const Source *source, const Looks *looks) {
    const char *const kind = looks->kind ? looks->kind : kind_by_start(source);
    if (kind)
        return kind;
    if (3 * looks->dcg_rules > looks->lines && looks->stopped > 0)
        return "a definite clause grammar in Prolog";
    if (2 * looks->productions > looks->lines)
        return "a context-free grammar";
    return 5 * looks->clauses > looks->lines && looks->stopped > 0
               ? "Prolog with no lexicon of Grail or LinearOne"
               : NULL;
}

const char *unread_kind(const Source *source) {
    const Looks looks = looks_of(source);
    return looks.is_acg ? "a grammar of ACGtk" : kind_of(source, &looks);
}

bool refuse_unread_format(const Source *source, const Diagnostics *attempt, size_t sound_entries,
                          Diagnostics *diagnostics) {
    const Diagnostic *first = attempt->list.items;
    while (first->severity != SEVERITY_ERROR)
        first++;
    if (attempt->error_count <= sound_entries || !first->file ||
        strcmp(first->file, source->file) != 0)
        return false;
    const Looks looks = looks_of(source);
    const char *const kind = kind_of(source, &looks);
    if (looks.is_acg) {
        diagnose(diagnostics, SEVERITY_ERROR, source, NULL,
                 "this looks like a grammar of ACGtk, whose name must end in .acg");
    } else if (kind) {
        diagnose(diagnostics, SEVERITY_ERROR, source, NULL,
                 "this looks like %s, which catparse does not read; " FORMATS_READ, kind);
    } else if (attempt->error_count > FEW_ERRORS + ERRORS_PER_ENTRY * sound_entries &&
               2 * looks.with_colon < looks.lines) {
        diagnose(diagnostics, SEVERITY_ERROR, source, NULL,
                 "this is in no format that catparse knows (line %u: %s); " FORMATS_READ,
                 first->line, first->message);
    } else {
        return false;
    }
    return true;
}
