/* Reading an entry: form : type [: term] [@ weight]. */
#include "lexicon/loader.h"
#include "lexicon/weight.h"
#include "lexicon/word.h"
#include "read/limits.h"

/* The lengths in an Entry have 23 bits or more. */
enum { LENGTH_MASK = (1 << 23) - 1 };
_Static_assert(LONGEST_LINE <= (int)LENGTH_MASK, "a statement's length must fit an Entry");
_Static_assert(LARGEST_SORT < 1 << 7, "the number of a form's empty parts must fit an Entry");

/* Most entries repeat a type, so its text is read only once. */
typedef struct {
    TableLink link;
    Name text;
    const Type *type;
} KnownType;

static const Type *take_entry_type(Loader *loader, const Source *source) {
    const char *const start = skip_spaces(source->start, source->end);
    const Name text = {start, (size_t)(trim_spaces(start, source->end) - start)};
    const uint64_t hash = hash_bytes(text.text, text.length);
    for (TableLink *link = table_first(&loader->known_types, hash); link; link = table_next(link)) {
        const KnownType *const known = (const KnownType *)link;
        if (known->text.length == text.length && memcmp(known->text.text, start, text.length) == 0)
            return known->type;
    }
    Arena *const arena = loader->reader.scanner.arena;
    const Type *const type = take_whole_type(&loader->reader, source);
    require_rules(&loader->reader, type, SIDE_LEFT, start);
    KnownType *const known = NEW(arena, KnownType);
    *known = (KnownType){.text = text, .type = type};
    table_add(&loader->known_types, arena, &known->link, hash);
    return type;
}

/* The form must have the sort of the type. */
static uint32_t count_words(Loader *loader, const Type *type, const Source *form) {
    if (type->kind == TYPE_UNDIRECTED) {
        loader->reader.scanner.source = *form;
        if (end_of_lambda_form(form) == form->end)
            scanner_fail(&loader->reader.scanner, form->start,
                         "a quotation in this form is not closed");
        scanner_fail(&loader->reader.scanner, form->start,
                     "a type with ↾ (vslash) needs a λ-term over strings for its form, as in "
                     "λp.p(everyone) : s↾(s↾np)");
    }
    if (loader->form.count == 1 && type->sort == 0)
        loader->form.items[0].is_separator = false;
    uint32_t separators = 0;
    for (size_t i = 0; i < loader->form.count; i++)
        separators += loader->form.items[i].is_separator;
    Scanner *const scanner = &loader->reader.scanner;
    scanner->source = *form;
    if (separators != type->sort)
        scanner_fail(scanner, form->start,
                     "ill-sorted entry: the form has sort %u, but the type has sort %u; %s",
                     separators, type->sort,
                     separators > type->sort
                         ? "each 1 is a separator, and the word is written \"1\""
                         : "write 1 for each separator, as in calls+1+up");
    if (separators == loader->form.count)
        scanner_fail(scanner, form->start, "a form needs at least one word");
    return (uint32_t)loader->form.count - separators;
}

/* Makes the entry take so many separators as an argument, J • ... • J, that its meaning ignores. */
static void take_separators(Loader *loader, Entry *entry, TypeKind kind, uint32_t index,
                            uint32_t count) {
    Store *const store = &loader->lexicon->store;
    const Type *const unit = type_make(store, TYPE_J, NULL, NULL, 0, NULL);
    const Type *gaps = unit;
    while (--count > 0)
        gaps = type_make(store, TYPE_PRODUCT, gaps, unit, 0, NULL);
    entry->type = kind == TYPE_UNDER ? type_make(store, kind, gaps, entry->type, 0, NULL)
                                     : type_make(store, kind, entry->type, gaps, index, NULL);
    entry->ignored_arguments++;
}

/* No span may be empty, so separators at an edge or in a row move into the type. */
static void lay_out_words(Loader *loader, Entry *entry) {
    uint32_t separators = 0, gaps = 0;
    for (size_t i = 0; i < loader->form.count; i++) {
        const FormPart *const part = &loader->form.items[i];
        if (part->is_separator) {
            separators++;
            continue;
        }
        const bool is_first = entry->word_count == 0, after_gap = !is_first && separators > 0;
        gaps += after_gap;
        if (separators > (is_first ? 0 : 1))
            take_separators(loader, entry, is_first ? TYPE_UNDER : TYPE_UP, gaps, separators);
        separators = 0;
        entry->words[entry->word_count++] =
            (Word){{NULL, word_hash(part->name.text, part->name.length)},
                   part->name.text,
                   part->name.length & LENGTH_MASK,
                   is_first,
                   after_gap};
    }
    if (separators > 0)
        take_separators(loader, entry, TYPE_OVER, 0, separators);
}

/* A lone constant needs no reading, nor does a term that the forms of a word share. Another
 * term's memory is given back, unless a warning lies in it. */
static void read_and_forget_term(Loader *loader, const Source *text) {
    const Name whole = trimmed_name(text->start, text->end);
    if (constant_is_plain(whole.text, whole.length) || same_name(whole, loader->sound_term))
        return;
    const Scanner *const scanner = &loader->reader.scanner;
    const size_t messages = scanner->diagnostics->list.count;
    const ArenaMark mark = arena_mark(scanner->arena);
    take_whole_term(&loader->reader, text);
    if (scanner->diagnostics->list.count > messages)
        return;
    arena_release(scanner->arena, mark);
    loader->sound_term = whole;
}

static uint32_t count_lambda_words(const Loader *loader) {
    uint32_t count = 0;
    for (size_t i = 0; i < loader->form.count; i++)
        count += !loader->form.items[i].is_separator;
    return count;
}

/* A plain form has been read already. */
static void add_entry(Loader *loader, const char *origin, const Source *form, bool is_lambda,
                      const Source *type_text, const Source *term_text, double weight) {
    Lexicon *const lexicon = loader->lexicon;
    if (term_text) {
        loader->type_text = *type_text;
        loader->term_text = *term_text;
    }
    const Type *const type = take_entry_type(loader, type_text);
    if (is_lambda && type->kind != TYPE_UNDIRECTED)
        take_form_cell(loader, form);
    const LambdaForm *const lambda =
        is_lambda && type->kind == TYPE_UNDIRECTED ? take_lambda_form(loader, form, type) : NULL;
    const uint32_t word_count =
        lambda ? count_lambda_words(loader) : count_words(loader, type, form);
    if (word_count == 0 && !term_text)
        scanner_fail(&loader->reader.scanner, form->start, "an entry without words needs a term");
    if (loader->listing_comma)
        scanner_warn(&loader->reader.scanner, loader->listing_comma,
                     "this is one form, with a comma in it; give each word an entry of its own, or "
                     "put the form in double quotes");
    if (term_text)
        read_and_forget_term(loader, term_text);
    const size_t size =
        sizeof(Entry) + word_count * sizeof(Word) + (weight > 0 ? sizeof weight : 0);
    Entry *const entry =
        arena_allocate(lexicon->store.arena, size + (lambda ? sizeof(const LambdaForm *) : 0));
    *entry = (Entry){.type = type,
                     .origin = origin,
                     .is_expanded = loader->expansion != NULL,
                     .has_weight = weight > 0,
                     .has_lambda_form = lambda != NULL};
    if (lambda)
        memcpy((char *)entry + size, &lambda, sizeof(const LambdaForm *));
    if (entry->has_weight)
        memcpy(entry->words + word_count, &weight, sizeof weight);
    if (term_text) {
        entry->term = term_text->start;
        entry->term_length = (size_t)(term_text->end - term_text->start) & LENGTH_MASK;
    }
    lay_out_words(loader, entry);
    if (entry->is_expanded && !give_entry(&loader->given, lexicon->store.arena, entry))
        return;
    loader->word_count += word_count;
    lexicon->kinds |= entry->type->same | entry->type->opposite;
    PUSH(lexicon->store.arena, lexicon->entries, entry);
    if (word_count == 0)
        PUSH(lexicon->store.arena, lexicon->wordless, entry);
}

/* The next colon outside comments, or the end. */
static const char *find_colon(const char *at, const char *end) {
    static const char stops[] = ":#\n\xEF"; /* the last begins a wide colon */
    while ((at += strcspn(at, stops)) < end && *at != ':' && !past_wide_colon(at, end))
        at = *at == '#' ? end_of_line(at, end) : at + 1;
    return at < end ? at : end;
}

static const char *end_before(const Source *source, char mark) {
    const char *const found = memchr(source->start, mark, (size_t)(source->end - source->start));
    return found ? found : source->end;
}

/* The type decides, since λx.y is a word too. One that cannot be read gets its own error. */
static bool takes_lambda_form(Loader *loader, const Source *form, const Source *text) {
    Arena *const arena = loader->reader.scanner.arena;
    Diagnostics unshown = {.arena = arena};
    Store store;
    store_init(&store, arena, &loader->lexicon->store);
    const ReadContext context = lexicon_context(loader->lexicon, &store, &unshown);
    const Source unweighted = {text->file, text->line, text->origin, text->start,
                               end_before(text, '@')};
    const Type *const type = read_type(&context, &unweighted);
    if (!type || ((type->same | type->opposite) & KIND(TYPE_UNDIRECTED)))
        return true;
    loader->reader.scanner.source = *form;
    if (end_before(form, '(') < form->end || end_before(form, '+') < form->end)
        scanner_warn(&loader->reader.scanner, form->start,
                     "this form is read as plain words; a λ-term needs a type with ↾ (vslash)");
    return false;
}

/* The colon after a form that is a λ-term, or NULL. */
static const char *colon_after_lambda_form(Loader *loader, const Source *whole) {
    const char *const colon = end_of_lambda_form(whole);
    if (!colon || colon == whole->end)
        return NULL;
    const char *const start = next_character(colon, whole->end);
    const Source form = source_between(whole, whole->start, colon);
    const Source type = source_between(whole, start, find_colon(start, whole->end));
    return takes_lambda_form(loader, &form, &type) ? colon : NULL;
}

void load_entry(Loader *loader, const Statement *statement) {
    if (statement->is_row) {
        const bool is_lambda = end_of_lambda_form(&statement->form) &&
                               takes_lambda_form(loader, &statement->form, &statement->type);
        if (!is_lambda)
            take_form_cell(loader, &statement->form);
        add_entry(loader, statement->whole.origin, &statement->form, is_lambda, &statement->type,
                  source_is_blank(&statement->term) ? NULL : &statement->term, statement->weight);
        return;
    }
    Scanner *const scanner = &loader->reader.scanner;
    const Source *const whole = &statement->whole;
    const char *const lambda_end = colon_after_lambda_form(loader, whole);
    const char *const form_end = lambda_end ? lambda_end : take_form(loader, whole);
    if (form_end == whole->end)
        scanner_fail(scanner, trim_spaces(whole->start, whole->end),
                     "expected ':' and a type; an entry is 'form : type' or 'form : type : term'");
    const char *const type_start = next_character(form_end, whole->end);
    Source type = source_between(whole, type_start, find_colon(type_start, whole->end));
    const bool has_term = type.end < whole->end;
    Source term = source_between(whole, has_term ? next_character(type.end, whole->end) : type.end,
                                 whole->end);
    const double weight = cut_weight(scanner, whole, &type, &term);
    const Source form = source_between(whole, whole->start, lambda_end ? lambda_end : whole->end);
    add_entry(loader, whole->origin, &form, lambda_end != NULL, &type, has_term ? &term : NULL,
              weight);
}

bool looks_swapped(const Loader *loader) {
    if (!loader->term_text.start)
        return false;
    Arena *const arena = loader->reader.scanner.arena;
    Diagnostics unshown = {.arena = arena};
    Store store;
    store_init(&store, arena, &loader->lexicon->store);
    const ReadContext context = lexicon_context(loader->lexicon, &store, &unshown);
    return read_type(&context, &loader->term_text) && read_term(&context, &loader->type_text) &&
           !(read_type(&context, &loader->type_text) && read_term(&context, &loader->term_text));
}
