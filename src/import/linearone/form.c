/* Normalisation by evaluation: a string is applied to a new position, and shows its pieces. */
#include "import/linearone/form.h"

#include "import/prolog/meaning.h"

#define ILL_TYPED "its prosodic term does not have the type of its formula"
#define WRONG_WORDS "its prosodic term must have its word once, and no other"

typedef enum {
    VALUE_CLOSURE,
    VALUE_EMPTY,
    VALUE_JOINED,   /* `first`, and then `rest` */
    VALUE_STUCK,    /* `text`, a word or a variable with its arguments */
    VALUE_POSITION, /* `text` before the position `rest`; a new one has neither */
    VALUE_BINDING   /* of `term` to `first`, within the bindings `rest` */
} ValueKind;

typedef struct Value {
    ValueKind kind;
    const PrologTerm *term;
    const struct Value *first, *rest;
    const char *text;
    const LinearFormula *type; /* of what is stuck; NULL for a word */
} Value;

typedef struct {
    LinearOne *grammar;
    const PrologTerm *word;
    uint32_t variable_count, word_count;
} Evaluator;

static const Value *evaluate(Evaluator *evaluator, const PrologTerm *term, const Value *bindings);
static void put_value(Text *out, Evaluator *evaluator, const Value *value,
                      const LinearFormula *type);

static const Value *made(const Evaluator *evaluator, Value value) {
    return COPY_ARRAY(evaluator->grammar->arena, Value, &value, 1);
}

static bool is_function(const LinearFormula *type) {
    return type && type->kind == TYPE_UNDIRECTED;
}

/* Copies count towards the limit on steps. */
static void put_piece(Text *out, const Evaluator *evaluator, const char *piece) {
    evaluator->grammar->program->steps += strlen(piece) / 4;
    prolog_step(evaluator->grammar->program, evaluator->word);
    text_put(out, piece);
}

static const Value *apply_stuck(Evaluator *evaluator, const Value *head, const Value *argument) {
    if (!is_function(head->type)) {
        if (argument->kind != VALUE_POSITION)
            linearone_leave_out(evaluator->grammar, ILL_TYPED);
        return made(evaluator, (Value){VALUE_POSITION, .rest = argument, .text = head->text});
    }
    Text text = {.arena = evaluator->grammar->arena};
    put_piece(&text, evaluator, head->text);
    text_put_char(&text, '(');
    put_value(&text, evaluator, argument, head->type->right);
    text_put_char(&text, ')');
    return made(evaluator,
                (Value){VALUE_STUCK, .text = text_string(&text), .type = head->type->left});
}

static const Value *apply(Evaluator *evaluator, const Value *function, const Value *argument) {
    linearone_descend(evaluator->grammar, evaluator->word);
    const Value *result = argument;
    if (function->kind == VALUE_CLOSURE) {
        const Value binding = {VALUE_BINDING, function->term, argument, .rest = function->rest};
        result = evaluate(evaluator, function->term->next, made(evaluator, binding));
    } else if (function->kind == VALUE_JOINED) {
        result = apply(evaluator, function->first, apply(evaluator, function->rest, argument));
    } else if (function->kind == VALUE_STUCK) {
        result = apply_stuck(evaluator, function, argument);
    } else if (function->kind != VALUE_EMPTY) {
        linearone_leave_out(evaluator->grammar, ILL_TYPED);
    }
    evaluator->grammar->depth--;
    return result;
}

static const Value *evaluate_name(Evaluator *evaluator, const PrologTerm *name,
                                  const Value *bindings) {
    for (; bindings; bindings = bindings->rest)
        if (prolog_same(evaluator->grammar->program, bindings->term, name))
            return bindings->first;
    if (prolog_is(name, "epsilon", 0))
        return made(evaluator, (Value){.kind = VALUE_EMPTY});
    if (!prolog_same_functor(name, evaluator->word))
        linearone_leave_out(evaluator->grammar, WRONG_WORDS);
    evaluator->word_count++;
    Text text = {.arena = evaluator->grammar->arena};
    prolog_put_quoted(&text, name->name);
    return made(evaluator, (Value){VALUE_STUCK, .text = text_string(&text)});
}

static const Value *evaluate(Evaluator *evaluator, const PrologTerm *term, const Value *bindings) {
    prolog_step(evaluator->grammar->program, term);
    if (prolog_is(term, "lambda", 2) || prolog_is(term, "^", 2))
        return made(evaluator, (Value){VALUE_CLOSURE, term->first, .rest = bindings});
    if (term->count == 0)
        return evaluate_name(evaluator, term, bindings);
    const bool joins = prolog_is(term, "+", 2);
    if (!joins && !prolog_is(term, "appl", 2) && !prolog_is(term, "@", 2))
        linearone_leave_out(evaluator->grammar, "its prosodic term has a part that is none of "
                                                "lambda/2, appl/2, ^, @ and +");
    const Value *const first = evaluate(evaluator, term->first, bindings);
    const Value *const second = evaluate(evaluator, term->first->next, bindings);
    return joins ? made(evaluator, (Value){VALUE_JOINED, .first = first, .rest = second})
                 : apply(evaluator, first, second);
}

static void put_string(Text *out, Evaluator *evaluator, const Value *string) {
    const Value *const end = made(evaluator, (Value){.kind = VALUE_POSITION});
    const Value *position = apply(evaluator, string, end);
    text_put(out, position == end ? "\"\"" : "");
    for (; position != end; position = position->rest) {
        if (position->kind != VALUE_POSITION || !position->rest)
            linearone_leave_out(evaluator->grammar, ILL_TYPED);
        put_piece(out, evaluator, position->text);
        text_put(out, position->rest == end ? "" : " + ");
    }
}

static void put_value(Text *out, Evaluator *evaluator, const Value *value,
                      const LinearFormula *type) {
    for (; is_function(type); type = type->left) {
        Text name = {.arena = evaluator->grammar->arena};
        text_format(&name, "p%u", ++evaluator->variable_count);
        const Value variable = {VALUE_STUCK, .text = text_string(&name), .type = type->right};
        text_format(out, "λ%s.", variable.text);
        value = apply(evaluator, value, made(evaluator, variable));
    }
    put_string(out, evaluator, value);
}

void linearone_put_form(Text *out, LinearOne *grammar, const PrologTerm *word,
                        const LinearFormula *formula, const PrologTerm *term) {
    Evaluator evaluator = {.grammar = grammar, .word = word};
    put_value(out, &evaluator, evaluate(&evaluator, term, NULL), formula);
    if (evaluator.word_count != 1)
        linearone_leave_out(grammar, WRONG_WORDS);
}
