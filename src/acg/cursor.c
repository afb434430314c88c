/* Moving through the tokens, and errors at them. */
#include "acg/reader.h"

#include "base/suggest.h"
#include "read/limits.h"
#include "text/glyph.h"

void *acg_error(AcgReader *reader, const char *at, const char *format, ...) {
    if (++reader->errors <= MOST_ERRORS) {
        va_list arguments;
        va_start(arguments, format);
        diagnose_with(reader->diagnostics, SEVERITY_ERROR, reader->source, at, format, arguments);
        va_end(arguments);
    } else if (reader->errors == MOST_ERRORS + 1) {
        diagnose(reader->diagnostics, SEVERITY_NOTE, reader->source, NULL,
                 "there are more errors; only the first %d are shown", MOST_ERRORS);
    }
    return NULL;
}

void *acg_expected(AcgReader *reader, const char *what) {
    const AcgToken *const token = reader->next;
    if (token->kind == ACG_FINISH)
        return acg_error(reader, token->at, "expected %s, but the text ends", what);
    return acg_error(reader, token->at, "expected %s, but found '%s'", what,
                     quotation(reader->scratch, token->at, token->at + token->length));
}

void *acg_unknown(AcgReader *reader, const AcgSignature *signature, AcgSpace space,
                  const AcgToken *token) {
    Suggestions suggestions;
    suggestions_start(&suggestions, token->at, token->length);
    for (size_t i = 0; i < signature->names.count && reader->errors < MOST_ERRORS; i++) {
        const AcgName *const name = signature->names.items[i];
        if (name->space == space)
            suggestions_offer(&suggestions, name->name->text, name->name->length);
    }
    return acg_error(reader, token->at, "unknown %s '%s' in signature %s%s",
                     space == ACG_TYPE ? "type" : "constant",
                     quotation(reader->scratch, token->at, token->at + token->length),
                     signature->name->text, suggestions_text(&suggestions, reader->scratch));
}

bool acg_accept(AcgReader *reader, AcgTokenKind kind) {
    const bool is_next = reader->next->kind == kind;
    reader->next += is_next && kind != ACG_FINISH;
    return is_next;
}

bool acg_expect(AcgReader *reader, AcgTokenKind kind, const char *what) {
    return acg_accept(reader, kind) || acg_expected(reader, what);
}

bool acg_is(const AcgToken *token, const char *spelling) {
    return token->name && strcmp(token->name->text, spelling) == 0;
}

bool acg_accept_word(AcgReader *reader, const char *spelling) {
    return acg_is(reader->next, spelling) && acg_accept(reader, reader->next->kind);
}

bool acg_begins_block(const AcgToken *token) {
    if (acg_is(token, "extend"))
        return acg_is(token + 1, "signature") && token[2].kind == ACG_NAME &&
               acg_is(token + 3, "with");
    const bool is_lexicon = acg_is(token, "lexicon") || acg_is(token, "nl_lexicon");
    if ((!is_lexicon && !acg_is(token, "signature")) || token[1].kind != ACG_NAME)
        return false;
    return token[2].kind == ACG_EQUALS ||
           (is_lexicon && token[2].kind == ACG_OPEN && token[3].kind == ACG_NAME &&
            token[4].kind == ACG_CLOSE && token[5].kind == ACG_COLON && token[6].kind == ACG_NAME &&
            token[7].kind == ACG_EQUALS);
}
