#include "import/catlog.h"

#include "import/prolog.h"
#include "lexicon/sentence.h"

typedef enum { ELEMENT_WORD, ELEMENT_OPEN, ELEMENT_CLOSE, ELEMENT_END } ElementKind;

/* A walk through a Prolog list of words, in which b([...]) is a bracketed domain. */
typedef struct {
    Scanner *scanner;
    const char *at;
    uint32_t depth;
    bool after_element;
    const char *start, *end; /* of the last word, without its quotes */
} Walk;

static bool is_quote(const char *at, const char *end) {
    const uint32_t glyph = at < end ? plain_character(at, end).code : 0;
    return glyph == '\'' || glyph == '"';
}

static bool accept(Walk *walk, const char *marks) {
    const char *const end = walk->scanner->source.end, *at = walk->at;
    for (; *marks; marks++, at++) {
        at = skip_spaces(at, end);
        if (at == end || *at != *marks)
            return false;
    }
    walk->at = at;
    return true;
}

static void expect(Walk *walk, const char *marks) {
    if (!accept(walk, marks))
        scanner_fail(walk->scanner, skip_spaces(walk->at, walk->scanner->source.end),
                     "expected '%s'; CatLog's notation is str(label, [b([john]), walks], s(f)).",
                     marks);
}

static bool ends_element(const char *at, const char *end) {
    at = skip_spaces(at, end);
    return at < end && strchr(",])", *at);
}

/* Where Prolog's reading fails, the closing quote is the one before a delimiter, so that a paper's
 * curly quotes and a lone apostrophe will do. */
static void pass_quoted(Walk *walk) {
    const char *const open = walk->at, *const end = walk->scanner->source.end;
    walk->start = next_character(open, end);
    walk->end = prolog_closing_quote(open, end);
    if (walk->end && ends_element(walk->end + 1, end)) {
        walk->at = walk->end + 1;
        return;
    }
    for (walk->end = walk->start; walk->end < end; walk->end = walk->at) {
        walk->at = next_character(walk->end, end);
        if (is_quote(walk->end, end) && ends_element(walk->at, end))
            return;
    }
    scanner_fail(walk->scanner, open, "this quotation is not closed");
}

static void pass_word(Walk *walk) {
    const char *const end = walk->scanner->source.end;
    walk->start = walk->at = skip_spaces(walk->at, end);
    if (is_quote(walk->at, end)) {
        pass_quoted(walk);
    } else {
        while (walk->at < end && !strchr(",[]() \t\n", *walk->at))
            walk->at++;
        walk->end = walk->at;
    }
    if (walk->start == walk->end)
        scanner_fail(walk->scanner, walk->start, "expected a word");
}

/* The walk starts after the list's opening bracket. */
static ElementKind next_element(Walk *walk) {
    if (accept(walk, "]")) {
        if (walk->depth == 0)
            return ELEMENT_END;
        expect(walk, ")");
        walk->depth--;
        walk->after_element = true;
        return ELEMENT_CLOSE;
    }
    if (walk->after_element)
        expect(walk, ",");
    walk->after_element = !accept(walk, "b([");
    if (!walk->after_element) {
        walk->depth++;
        return ELEMENT_OPEN;
    }
    pass_word(walk);
    return ELEMENT_WORD;
}

static Name word_text(const Walk *walk) {
    const bool is_quoted = walk->end < walk->at;
    return is_quoted ? prolog_unquoted(walk->scanner->arena, walk->start, walk->end)
                     : (Name){walk->start, (size_t)(walk->end - walk->start)};
}

static void put_word(Text *text, const Walk *walk) {
    const Name word = word_text(walk);
    text_append(text, word.text, word.length);
}

static const char *pass_list(Walk *walk) {
    Text text = {.arena = walk->scanner->arena};
    ElementKind previous = ELEMENT_OPEN;
    for (ElementKind kind; (kind = next_element(walk)) != ELEMENT_END; previous = kind) {
        if (previous != ELEMENT_OPEN && kind != ELEMENT_CLOSE)
            text_put_char(&text, ' ');
        if (kind == ELEMENT_WORD)
            put_word(&text, walk);
        else
            text_put_char(&text, kind == ELEMENT_OPEN ? '[' : ']');
    }
    return text_string(&text);
}

/* Passes a Prolog term, up to the comma or parenthesis after it. */
static Source pass_term(Walk *walk) {
    const Source *const source = &walk->scanner->source;
    const char *const start = walk->at = skip_spaces(walk->at, source->end);
    for (size_t depth = 0; walk->at < source->end;) {
        if (is_quote(walk->at, source->end) && (walk->at == start || strchr("(, ", walk->at[-1]))) {
            pass_quoted(walk);
            continue;
        }
        if (depth == 0 && (*walk->at == ',' || *walk->at == ')'))
            break;
        depth += *walk->at == '(';
        depth -= *walk->at == ')';
        walk->at += utf8_decode(walk->at, source->end).length;
    }
    return source_between(source, start, trim_spaces(start, walk->at));
}

/* Of dwp('(7-7)'), the label is dwp(7-7). */
static const char *label_of_term(Arena *arena, Source term) {
    Text text = {.arena = arena};
    for (Character character; term.start < term.end; term.start += character.length) {
        character = utf8_decode(term.start, term.end);
        if (!is_quote(term.start, term.end))
            text_append(&text, term.start, character.length);
    }
    char *const label = text.bytes;
    const char *const twice = strstr(text_string(&text), "((");
    if (twice && text.length >= 4 && strcmp(label + text.length - 2, "))") == 0) {
        const size_t before = (size_t)(twice - label);
        text.length -= 2;
        memmove(label + before, twice + 1, text.length - before);
    } else if (text.length >= 2 && label[0] == '(' && label[text.length - 1] == ')') {
        text.length--;
        return text_string(&text) + 1;
    }
    return text_string(&text);
}

/* The list has been passed once, so it is well formed. */
static void split_catlog(Sentence *sentence) {
    Scanner *const scanner = &sentence->reader.scanner;
    Walk walk = {.scanner = scanner, .at = scanner->source.start};
    for (ElementKind kind; (kind = next_element(&walk)) != ELEMENT_END;) {
        if (kind == ELEMENT_OPEN) {
            sentence_open_bracket(sentence, walk.at - 1);
        } else if (kind == ELEMENT_CLOSE) {
            sentence_close_bracket(sentence, walk.at - 1);
        } else {
            sentence_add_spelling(sentence, word_text(&walk), walk.start, walk.end);
        }
    }
}

/* CatLog writes the atoms of a goal in small letters. */
static const SentenceSyntax catlog_sentences = {.split = split_catlog, .goal_ignores_case = true};

/* From the opening parenthesis of str( on. */
static void take_catlog_line(Scanner *scanner, const char *at, CorpusLine *line) {
    const char *const end = scanner->source.end;
    Walk walk = {.scanner = scanner, .at = at};
    expect(&walk, "(");
    line->label = label_of_term(scanner->arena, pass_term(&walk));
    expect(&walk, ",");
    expect(&walk, "[");
    const char *const list = walk.at;
    line->text = pass_list(&walk);
    line->sentence = source_between(&scanner->source, list, walk.at);
    expect(&walk, ",");
    line->goal = pass_term(&walk);
    expect(&walk, ")");
    accept(&walk, ".");
    const char *const rest = skip_blanks(walk.at, end);
    if (rest < end && *rest != '%')
        scanner_fail(scanner, rest, "expected the end of the line");
    line->has_goal = true;
}

static const char *past_opening(const Source *source) {
    return past_glyphs(skip_spaces(source->start, source->end), source->end, "str(");
}

bool is_catlog_line(const Source *source) {
    return past_opening(source) != NULL;
}

bool read_catlog_line(const ReadContext *context, const Source *source, CorpusLine *line) {
    Scanner scanner = scanner_on(context, source);
    *line = (CorpusLine){.syntax = &catlog_sentences};
    if (setjmp(scanner.escape))
        return false;
    take_catlog_line(&scanner, past_opening(source) - 1, line);
    return true;
}
