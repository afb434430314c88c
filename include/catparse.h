/* catparse: parsing and theorem proving for categorial grammars.
 *
 *     CatparseGrammar *grammar = catparse_load("english.lex", NULL);
 *     CatparseParser *parser = catparse_parser_new(grammar, NULL);
 *     if (catparse_parse(parser, "every man walks", NULL) == CATPARSE_DERIVABLE)
 *         for (const char *term; (term = catparse_next_reading(parser));)
 *             puts(term);
 *
 * Text is UTF-8. A grammar never changes, and any number of threads may share it; every other
 * handle belongs to one thread at a time. A function that makes a handle returns NULL only if
 * memory ran out, and one that frees a handle accepts NULL. The library has no global state, and
 * never prints or exits. Later versions add functions, and add constants at the end of an enum. */
#ifndef CATPARSE_H
#define CATPARSE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CATPARSE_VERSION "0.1.0"

typedef struct CatparseSettings CatparseSettings;
typedef struct CatparseGrammar CatparseGrammar;
typedef struct CatparseParser CatparseParser;
typedef struct CatparseLines CatparseLines;
typedef struct CatparseNames CatparseNames;

/* Settings. Most are the options of the command by the same names. */

/* A switch is 0 or 1. The default is 0 unless one is given here. */
typedef enum {
    CATPARSE_SEARCH,   /* a CatparseSearch */
    CATPARSE_ENGINE,   /* a CatparseEngine */
    CATPARSE_CALCULUS, /* a CatparseCalculus */
    CATPARSE_NO_TABLE,
    CATPARSE_NO_PRUNE,
    CATPARSE_IGNORE_BRACKETS,
    CATPARSE_STACK_BOUND,
    CATPARSE_MAX, /* INT64_MAX */
    CATPARSE_ALL_PROOFS,
    CATPARSE_VERIFY,
    CATPARSE_ASCII,
    /* Limits for each input; 0 is none, except for the stack. */
    CATPARSE_MICROSECONDS,
    CATPARSE_MEMORY_BYTES, /* 1 GiB */
    CATPARSE_STACK_BYTES,  /* 256 KiB: how much of the calling thread's may be used */
    /* For reports. */
    CATPARSE_FORMAT, /* a CatparseFormat */
    CATPARSE_VIEW,   /* a CatparseView */
    CATPARSE_TERMS,
    CATPARSE_COUNT,
    CATPARSE_QUIET,
    CATPARSE_STATS,
    CATPARSE_FRAGMENT,
    CATPARSE_COLOUR,
    CATPARSE_WIDTH,
    CATPARSE_BATCH, /* name each input, and report each one that is not as expected */
    CATPARSE_EXPLAIN,
    CATPARSE_TRACE,
    CATPARSE_SHOW_CLAUSES,
    CATPARSE_COMPARE,
    CATPARSE_CURRIED, /* love(m)(j) for love(m, j), also from catparse_next_reading */
    CATPARSE_BEST,    /* so many readings, the heaviest first; 0 is all, in no such order */
    /* For text that a person reads, unless another setting says what to list: so many readings, the
     * best if the engine can rank, and then a line that says how to get the rest. */
    CATPARSE_PREVIEW,
    CATPARSE_INFER_BRACKETS, /* a CatparseBrackets; CATPARSE_IGNORE_BRACKETS overrides it */
    CATPARSE_ALL_FEATURES,   /* in figures and reasons, also those that %show hides */
    CATPARSE_REALIZE,        /* a sentence or a line is an abstract term of an .acg file */
    /* Of the readings that would be given, only this one, from 1; 0 is all. If there are fewer,
     * catparse_message says so. */
    CATPARSE_READING,
    CATPARSE_BARE, /* a report has the figures and nothing else */
    CATPARSE_RANK, /* the heaviest readings first if the engine can rank, and no error if not */
    /* For figures. */
    CATPARSE_FULL_SEQUENTS,
    CATPARSE_NO_FEATURES,
    CATPARSE_NO_MEANINGS,
    CATPARSE_KEEP_TYPE_NAMES
} CatparseSetting;

/* By default, brackets are inferred if the lexicon has `%brackets infer`. */
typedef enum {
    CATPARSE_LEXICON_BRACKETS,
    CATPARSE_INFERRED_BRACKETS,
    CATPARSE_TYPED_BRACKETS
} CatparseBrackets;

typedef enum {
    CATPARSE_BIAS,   /* "negative", "positive", or a list such as "N=positive,S=negative" */
    CATPARSE_GOAL,   /* of sentences that name none */
    CATPARSE_LEXICON /* of an .acg file: the one to parse with, or a list to realize with */
} CatparseTextSetting;

typedef enum {
    CATPARSE_FOCUSED,
    CATPARSE_STRONG,
    CATPARSE_WEAK,
    CATPARSE_UNIFORM,
    CATPARSE_PLAIN
} CatparseSearch;
typedef enum {
    CATPARSE_ANY_ENGINE,
    CATPARSE_SEQUENT,
    CATPARSE_NETS,
    CATPARSE_CHART,
    CATPARSE_CLAUSES
} CatparseEngine;
typedef enum { CATPARSE_GRAMMAR_CALCULUS, CATPARSE_DA, CATPARSE_L, CATPARSE_NL } CatparseCalculus;
typedef enum { CATPARSE_TEXT, CATPARSE_JSON, CATPARSE_LATEX, CATPARSE_HTML } CatparseFormat;
typedef enum {
    CATPARSE_SEQUENT_PROOF,
    CATPARSE_NATURAL_DEDUCTION,
    CATPARSE_AXIOM_LINKS
} CatparseView;

CatparseSettings *catparse_settings_new(void);
void catparse_settings_free(CatparseSettings *settings);
/* False, with nothing changed, for an unknown setting or a value out of its range. */
bool catparse_set(CatparseSettings *settings, CatparseSetting setting, int64_t value);
int64_t catparse_get(const CatparseSettings *settings, CatparseSetting setting);
/* The text is copied; NULL restores the default. False if it is not well formed. */
bool catparse_set_text(CatparseSettings *settings, CatparseTextSetting setting, const char *text);
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 201112L
/* Work stops soon after the flag is set, by a signal handler or by another thread. */
void catparse_set_interrupt(CatparseSettings *settings, const _Atomic bool *flag);
#endif
/* NULL, or a sentence that names two settings that cannot go together. */
const char *catparse_conflict(const CatparseSettings *settings);

/* Grammars. Here and below, NULL settings are the defaults. */

/* Reads a lexicon, or an abstract categorial grammar if the name ends in .acg. */
CatparseGrammar *catparse_load(const char *path, const CatparseSettings *settings);
/* One grammar from one path or more. Several must be .acg files, each of which may use the
 * signatures and lexicons of those before it. */
CatparseGrammar *catparse_load_files(const char *const *paths, size_t count,
                                     const CatparseSettings *settings);
/* As catparse_load, from memory. `name` stands for the path. */
CatparseGrammar *catparse_load_text(const char *name, const char *bytes, size_t length,
                                    const CatparseSettings *settings);
bool catparse_grammar_is_usable(const CatparseGrammar *grammar);
/* Its errors and warnings, each with its place; "" if there are none. */
const char *catparse_grammar_messages(const CatparseGrammar *grammar);
/* The paths of its files, from 0, even if it is not usable: those that were given, and then those
 * that they include or tried to. NULL past the last. */
const char *catparse_grammar_file(const CatparseGrammar *grammar, size_t index);
/* Reads that file again, and tells whether it has another text now, or has come or gone. A pipe or
 * a device is not read, and never has changed. */
bool catparse_grammar_file_has_changed(const CatparseGrammar *grammar, size_t index);
void catparse_grammar_free(CatparseGrammar *grammar);

/* Names: what a grammar lets one type, in alphabetical order and each once. */

/* Several may be joined by |. Only words are matched without regard to case. */
typedef enum {
    CATPARSE_WORDS = 1,
    CATPARSE_TYPE_NAMES = 2,         /* atoms and the names of %type; or an .acg file's types */
    CATPARSE_ABSTRACT_CONSTANTS = 4, /* of an .acg file */
    CATPARSE_LEXICON_NAMES = 8       /* of an .acg file */
} CatparseNameKind;

/* Those that begin with the prefix, which may be "". The handle does not need the grammar. */
CatparseNames *catparse_names_new(const CatparseGrammar *grammar, unsigned kinds,
                                  const char *prefix);
/* Those that complete the end of a text, such as `[every m` or `N\C`. `start` gets the number of
 * bytes before the name's beginning. */
CatparseNames *catparse_names_completing(const CatparseGrammar *grammar, unsigned kinds,
                                         const char *text, size_t length, size_t *start);
void catparse_names_free(CatparseNames *names);
/* The names, with NULL after the last. Unless `count` is NULL, it gets their number. */
const char *const *catparse_names_list(const CatparseNames *names, size_t *count);
/* The one name; or what all begin with, if that goes beyond the prefix; or else the prefix. */
const char *catparse_names_shared(const CatparseNames *names);

/* Parsing. */

/* The values are the exit codes of the command. */
typedef enum {
    CATPARSE_DERIVABLE,
    CATPARSE_UNDERIVABLE,
    CATPARSE_ERROR, /* in the input, the grammar or the settings */
    CATPARSE_LIMIT  /* reached before the answer was known */
} CatparseStatus;

/* The settings are copied. The grammar must outlive the parser; it may be NULL, for sequents. */
CatparseParser *catparse_parser_new(const CatparseGrammar *grammar,
                                    const CatparseSettings *settings);
void catparse_parser_free(CatparseParser *parser);

/* Each begins a new input, and ends the life of all text about the last. `goal` may be NULL. */
CatparseStatus catparse_parse(CatparseParser *parser, const char *sentence, const char *goal);
/* A sentence whose words bring their own types, as a line of --tagged has it. The grammar must be a
 * lexicon. `goal` serves if the line names none. */
CatparseStatus catparse_parse_tagged(CatparseParser *parser, const char *line, const char *goal);
CatparseStatus catparse_prove(CatparseParser *parser, const char *sequent);

/* The term of the next reading, valid until the next call; NULL after the last. */
const char *catparse_next_reading(CatparseParser *parser);

/* These three are about the reading that was last given, under CATPARSE_BEST. The score is the
 * natural logarithm of its weight. */
double catparse_reading_score(const CatparseParser *parser);
/* The type of an entry of its heaviest proof, valid as long as its term; NULL past the last.
 * Entries and words count from 0, and `to` is past the entry's last word. The last three may be
 * NULL. */
const char *catparse_reading_entry(const CatparseParser *parser, size_t index, uint32_t *from,
                                   uint32_t *to, double *weight);
/* Whether a limit stopped the search, so that this reading, which is the last, is only the best
 * that had been found. It is not known to be the next in rank. */
bool catparse_reading_is_best_so_far(const CatparseParser *parser);
/* The input with all the brackets of this reading, valid as long as its term; or NULL unless
 * brackets are inferred or the calculus is NL or has modes. */
const char *catparse_reading_bracketing(const CatparseParser *parser);
/* Under CATPARSE_REALIZE the one reading is the abstract term. These are its images, valid as long
 * as it is, from 0; NULL past the last. Unless `lexicon` is NULL, it gets the lexicon's name. */
const char *catparse_reading_image(const CatparseParser *parser, size_t index,
                                   const char **lexicon);

/* Whether catparse_next_reading has returned NULL after giving every reading. */
bool catparse_complete(const CatparseParser *parser);
/* The number of proofs in decimal, or NULL if an error or a limit keeps it unknown. */
const char *catparse_proofs(CatparseParser *parser);
/* Rule applications tried. */
uint64_t catparse_steps(const CatparseParser *parser);
/* The error, the limit that was reached or the bound of the search, in one line; or NULL. */
const char *catparse_message(const CatparseParser *parser);

/* Reports: what the command prints, handed to a writer piece by piece. */

typedef enum { CATPARSE_RESULTS, CATPARSE_MESSAGES } CatparseChannel;
/* Returns false to have the listing of readings stopped. */
typedef bool CatparseWriter(void *context, CatparseChannel channel, const char *bytes,
                            size_t length);
void catparse_write_to(CatparseParser *parser, CatparseWriter *writer, void *context);
/* A parser warns of a likely slip in an entry when a sentence first uses it, among the messages of
 * a report. After this call the warnings go here instead, one to a call, and catparse_parse gives
 * them too. Every parser words a slip alike, so those that share a run can drop repeats. The
 * same goes for the note that LaTeX will need other fonts. */
void catparse_warn_to(CatparseParser *parser, CatparseWriter *writer, void *context);

typedef enum {
    CATPARSE_CORPUS_LINE,
    CATPARSE_SEQUENT_LINE,
    CATPARSE_TYPED_LINE,    /* a sequent if it has an arrow, else a line of a corpus */
    CATPARSE_OVERLONG_LINE, /* the beginning of one, which is reported as an error */
    CATPARSE_TAGGED_LINE    /* as for catparse_parse_tagged */
} CatparseLineKind;

/* Each of these reports one input, and returns the exit code that the command would have. For a
 * line of a file, that is 0 if the line is as expected, a comment or blank. */
CatparseStatus catparse_report_sentence(CatparseParser *parser, const char *sentence,
                                        const char *goal);
CatparseStatus catparse_report_sequent(CatparseParser *parser, const char *sequent);
CatparseStatus catparse_report_line(CatparseParser *parser, CatparseLineKind kind, const char *file,
                                    uint32_t number, const char *text, size_t length);
/* A line of a corpus, under what catparse_lines_heading gave for it, which may be NULL. */
CatparseStatus catparse_report_example(CatparseParser *parser, const char *heading,
                                       const char *file, uint32_t number, const char *text,
                                       size_t length);
/* The entries of a word. */
CatparseStatus catparse_report_word(CatparseParser *parser, const char *word);
/* Likely mistakes in the grammar; CATPARSE_UNDERIVABLE if there are any. */
CatparseStatus catparse_report_check(CatparseParser *parser);
/* The clause that each entry of the grammar compiles to. */
CatparseStatus catparse_report_clauses(CatparseParser *parser);
/* The grammar as one .lex file, whatever the format. An error for an .acg file. */
CatparseStatus catparse_report_lexicon(CatparseParser *parser);

/* These go round the reports of a run, which then make one LaTeX or HTML document. The first
 * also warns of settings that will have no effect. */
void catparse_begin_document(CatparseParser *parser, const char *title);
void catparse_end_document(CatparseParser *parser);
/* The totals of all that a parser has reported, to which those of another can be added first. */
void catparse_add_totals(CatparseParser *parser, const CatparseParser *other);
void catparse_report_totals(CatparseParser *parser);

/* Lines: a file or a pipe in any encoding that a lexicon may have, as lines of UTF-8. */

typedef enum {
    CATPARSE_READ_LINE,
    CATPARSE_READ_OVERLONG, /* the text is the beginning of the line */
    CATPARSE_READ_END,
    CATPARSE_READ_INTERRUPTED, /* by a signal; nothing is lost */
    CATPARSE_READ_FAILED       /* the text says why */
} CatparseRead;

/* The caller closes the descriptor. */
CatparseLines *catparse_lines_new(int descriptor);
/* The same for a corpus, whose lines may depend on those before them. A row of a spreadsheet or a
 * clause of Prolog comes as one text, and a header or a comment as an empty one. The grammar must
 * outlive the handle. */
CatparseLines *catparse_corpus_new(int descriptor, const CatparseGrammar *grammar);
void catparse_lines_free(CatparseLines *lines);
/* The text has no line end, and is valid until the next call. */
CatparseRead catparse_lines_next(CatparseLines *lines, const char **text, size_t *length);
/* The number of the line where the last text began, from 1. */
uint32_t catparse_lines_number(const CatparseLines *lines);
/* In a corpus, the header or the example's number that the last text stands under; or NULL. It is
 * valid until the next call of catparse_lines_next. */
const char *catparse_lines_heading(const CatparseLines *lines);
/* NULL, or a warning about how the last line was read, which lasts as long as the handle. */
const char *catparse_lines_warning(const CatparseLines *lines);
/* Whether the next line can be had without waiting for input. */
bool catparse_lines_ready(const CatparseLines *lines);

/* The columns of a terminal that text takes. */
size_t catparse_text_width(const char *text, size_t length);
/* Gives the first character of a text that is not empty as it may be sent to a terminal, where a
 * control or a stray byte is spelt out as \x1B. Returns the number of bytes that it took. */
#define CATPARSE_SHOWN_SIZE 8
size_t catparse_show_character(const char *text, size_t length, char shown[CATPARSE_SHOWN_SIZE]);
/* Whether CATPARSE_TYPED_LINE takes the text for a sequent. */
bool catparse_is_sequent(const char *text);

#ifdef __cplusplus
}
#endif

#endif
