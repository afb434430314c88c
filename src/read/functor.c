#include "read/functor.h"

#include "read/token.h"
#include "text/glyph.h"

/* Each level of nesting passes over its text again, so a long type gets no advice. */
enum { MOST_PARTS = 3, LONGEST_TRANSLATED = 400 };

/* A digit stands for that argument. Grail's first is a mode. */
typedef struct {
    const char *name, *school, *ours;
    size_t arity;
} Functor;

static const Functor functors[] = {
    {"q", "Moortgat's", "(2↑1)↓3", 3}, {"dr", "Grail's", "2/3", 3},  {"dl", "Grail's", "2\\3", 3},
    {"p", "Grail's", "2•3", 3},        {"dia", "Grail's", "⟨⟩2", 2}, {"box", "Grail's", "[]⁻¹2", 2},
    {"lit", "Grail's", "1", 1},
};

typedef struct {
    const Functor *functor; /* or NULL */
    Name parts[MOST_PARTS];
    const char *end;
} Call;

static const Functor *functor_named(Name name, size_t arity) {
    for (size_t i = 0; i < COUNT_OF(functors); i++)
        if (functors[i].arity == arity && name_is(name, functors[i].name))
            return &functors[i];
    return NULL;
}

static Call call_at(const char *start, const char *end) {
    Call call = {0};
    const char *open = start;
    while (open < end && is_ascii_name_byte(*open))
        open++;
    if (open == end || *open != '(')
        return call;
    size_t count = 0, depth = 0;
    for (const char *at = open + 1, *part = at; at < end && count < MOST_PARTS; at++) {
        if (depth > 0 || (*at != ',' && *at != ')')) {
            depth = depth + (*at == '(') - (*at == ')');
            continue;
        }
        call.parts[count++] = trimmed_name(part, at);
        call.end = part = at + 1;
        if (*at == ')') {
            call.functor = functor_named(trimmed_name(start, open), count);
            break;
        }
    }
    return call;
}

static bool is_one_operand(Name type) {
    size_t depth = 0;
    for (const char *at = type.text; at < type.text + type.length; at++) {
        if (depth == 0 && *at != '(' && !is_ascii_name_byte(*at))
            return false;
        depth = depth + (*at == '(') - (*at == ')');
    }
    return true;
}

static void put_call(Text *text, const Call *call);

static void put_operand(Text *text, Name type) {
    const Call call = call_at(type.text, type.text + type.length);
    const bool is_call = call.functor && call.end == type.text + type.length;
    const bool is_enclosed = is_call ? call.functor->arity == MOST_PARTS : !is_one_operand(type);
    text_put(text, is_enclosed ? "(" : "");
    if (is_call)
        put_call(text, &call);
    else
        text_format(text, "%.*s", (int)type.length, type.text);
    text_put(text, is_enclosed ? ")" : "");
}

static void put_call(Text *text, const Call *call) {
    budget_enter(text->arena->budget);
    for (const char *at = call->functor->ours; *at; at++)
        if (is_digit(*at))
            put_operand(text, call->parts[*at - '1']);
        else
            text_put_char(text, *at);
}

FunctorType functor_type_at(Arena *arena, const char *start, const char *end) {
    const Call call =
        call_at(start, end - start > LONGEST_TRANSLATED ? start + LONGEST_TRANSLATED : end);
    if (!call.functor)
        return (FunctorType){0};
    Text ours = {.arena = arena};
    put_call(&ours, &call);
    return (FunctorType){call.functor->school, text_string(&ours), call.end};
}
