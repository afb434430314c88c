/* What a transcript takes from a statement that has just been loaded. */
#include "base/unicode.h"
#include "lexicon/loader.h"

static bool has_control_character(Name text) {
    for (const char *at = text.text, *const end = name_end(text); at < end;) {
        const Character character = utf8_decode(at, end);
        if (code_is_control(character.code) && !is_space(*at))
            return true;
        at += character.length;
    }
    return false;
}

static bool is_plain_word(Name word) {
    for (const char *at = word.text, *const end = name_end(word); at < end;) {
        const Character character = utf8_decode(at, end);
        if (!is_ascii_name_byte(*at) && (!is_letter(character.code) || character.code == U'λ'))
            return false;
        at += character.length;
    }
    return !name_is(word, "1");
}

/* A cell needs no quotes where a line does. */
static Name quoted_form(const Loader *loader) {
    Text text = {.arena = loader->reader.scanner.arena};
    for (size_t i = 0; i < loader->form.count; i++) {
        const FormPart part = loader->form.items[i];
        text_put(&text, i > 0 ? "+" : "");
        if (part.is_separator || is_plain_word(part.name))
            text_append(&text, part.name.text, part.name.length);
        else
            text_put_quoted(&text, part.name.text, part.name.length);
    }
    return (Name){text.bytes, text.length};
}

static Name text_of(const Source *source) {
    return trimmed_name(source->start, source->end);
}

void transcribe_entry(Loader *loader, const Statement *statement) {
    const Lexicon *const lexicon = loader->lexicon;
    const bool is_lambda = lexicon->entries.items[lexicon->entries.count - 1]->has_lambda_form;
    const Source *const whole = &statement->whole;
    Transcribed entry = {0};
    if (statement->is_row) {
        entry.parts[0] = is_lambda ? text_of(&statement->form) : quoted_form(loader);
        entry.parts[1] = text_of(&statement->type);
        entry.parts[2] = source_is_blank(&statement->term) ? (Name){0} : text_of(&statement->term);
        entry.weight = statement->weight;
    } else if (!is_lambda && has_control_character(text_of(whole))) {
        const char *const colon = take_form(loader, whole);
        entry.parts[0] = quoted_form(loader);
        entry.parts[1] = trimmed_name(next_character(colon, whole->end), whole->end);
    } else {
        entry.parts[0] = text_of(whole);
    }
    PUSH(lexicon->store.arena, *loader->transcript, entry);
}

static bool is_overruled(const Loader *loader, Name name) {
    return loader->include_depth > 0 && ((name_is(name, "goal") && loader->has_own_goal) ||
                                         (name_is(name, "calculus") && loader->has_own_calculus) ||
                                         (name_is(name, "brackets") && loader->has_own_brackets));
}

void transcribe_directive(Loader *loader, const Source *source) {
    const Name name = directive_name(source->start, source->end);
    if (!loader->inclusion.at && !loader->expander.use && !name_is(name, "template") &&
        !is_overruled(loader, name))
        PUSH(loader->lexicon->store.arena, *loader->transcript,
             (Transcribed){.parts = {text_of(source)}});
}
