#include "import/nltk/expression.h"

#include "read/read.h"
#include "text/glyph.h"

/* From the tightest. The body of a λ is tighter than all, so \x.P(x) & Q(x) is a conjunction. */
typedef enum {
    REACH_LAMBDA,
    REACH_NOT,
    REACH_APPLICATION,
    REACH_EQUALITY,
    REACH_QUANTIFIER,
    REACH_AND,
    REACH_OR,
    REACH_IMPLIES,
    REACH_IFF,
    REACH_WHOLE
} Reach;

typedef struct {
    const char *spelling, *sign;
    Reach reach;
} Operator;

/* A mark comes before those that begin it. */
static const Operator operators[] = {{"<->", "↔", REACH_IFF},
                                     {"<=>", "↔", REACH_IFF},
                                     {"iff", "↔", REACH_IFF},
                                     {"->", "→", REACH_IMPLIES},
                                     {"=>", "→", REACH_IMPLIES},
                                     {"implies", "→", REACH_IMPLIES},
                                     {"|", "∨", REACH_OR},
                                     {"or", "∨", REACH_OR},
                                     {"&", "∧", REACH_AND},
                                     {"^", "∧", REACH_AND},
                                     {"and", "∧", REACH_AND},
                                     {"==", "=", REACH_EQUALITY},
                                     {"=", "=", REACH_EQUALITY},
                                     {"!=", "≠", REACH_EQUALITY},
                                     {"-", "¬", REACH_NOT},
                                     {"!", "¬", REACH_NOT},
                                     {"not", "¬", REACH_NOT},
                                     {"\\", "λ", REACH_LAMBDA},
                                     {"some", "∃", REACH_QUANTIFIER},
                                     {"exists", "∃", REACH_QUANTIFIER},
                                     {"exist", "∃", REACH_QUANTIFIER},
                                     {"all", "∀", REACH_QUANTIFIER},
                                     {"forall", "∀", REACH_QUANTIFIER},
                                     {"iota", "ι", REACH_QUANTIFIER},
                                     {"(", "(", REACH_APPLICATION},
                                     {")", ")", REACH_WHOLE},
                                     {",", ",", REACH_WHOLE},
                                     {".", ".", REACH_WHOLE}};

typedef struct {
    CcgReader *reader;
    Name token;             /* empty at the end */
    const Operator *mark;   /* that the token is, or NULL */
    Expression *scope;      /* the innermost binder */
    const Expression *left; /* the outermost of the binders whose scope ended last */
    const char *stray;
} Parse;

static const Operator *mark_at(const char *at, const char *end) {
    for (size_t i = 0; !is_ascii_name_byte(*at) && i < COUNT_OF(operators); i++)
        if (past_text(at, end, operators[i].spelling))
            return &operators[i];
    return NULL;
}

static void advance(Parse *parse) {
    CcgReader *const reader = parse->reader;
    const char *const start = reader->at = skip_spaces(name_end(parse->token), reader->end);
    parse->mark = mark_at(start, reader->end);
    const char *past = start + (parse->mark ? strlen(parse->mark->spelling) : 0);
    while (!parse->mark && past < reader->end && !is_space(*past) && !mark_at(past, reader->end))
        past++;
    parse->token = name_between(start, past);
    for (size_t i = 0; !parse->mark && i < COUNT_OF(operators); i++)
        if (name_is(parse->token, operators[i].spelling))
            parse->mark = &operators[i];
}

static bool accept(Parse *parse, const char *text) {
    const bool is_there = name_is(parse->token, text);
    if (is_there)
        advance(parse);
    return is_there;
}

static void close_parenthesis(Parse *parse) {
    if (!accept(parse, ")"))
        ccg_fail(parse->reader, parse->token.text, "expected ')'");
}

static bool is_at_name(const Parse *parse) {
    return !parse->mark && parse->token.length > 0;
}

static bool is_variable(Name name) {
    return is_ascii_letter(*name.text) &&
           past_digits(name.text + 1, name_end(name)) == name_end(name);
}

static Expression *measured(Parse *parse, Expression *expression) {
    const uint32_t left = expression->left ? expression->left->height : 0;
    const uint32_t right = expression->right ? expression->right->height : 0;
    expression->height = 1 + (left > right ? left : right);
    ccg_check_nesting(parse->reader, expression->height);
    return expression;
}

static Expression *make(Parse *parse, Expression parts) {
    Expression *const expression = NEW(parse->reader->arena, Expression);
    *expression = parts;
    return measured(parse, expression);
}

static Expression *take(Parse *parse, Reach context);

static Expression *take_arguments(Parse *parse, Expression *function) {
    do {
        Expression *const argument = take(parse, REACH_WHOLE);
        function =
            make(parse, (Expression){EXPRESSION_APPLICATION, .left = function, .right = argument});
    } while (accept(parse, ","));
    close_parenthesis(parse);
    return function;
}

static bool has_just_left_scope(const Parse *parse, Name name) {
    const Expression *binder = parse->left;
    for (; binder && (binder->kind == EXPRESSION_LAMBDA || binder->kind == EXPRESSION_QUANTIFIER);
         binder = binder->left)
        if (same_name(binder->name, name))
            return true;
    return false;
}

static Expression *take_name(Parse *parse) {
    Expression *const name = make(parse, (Expression){EXPRESSION_NAME, .name = parse->token});
    if (is_variable(name->name)) {
        name->binder = parse->scope;
        while (name->binder && !same_name(name->binder->name, name->name))
            name->binder = name->binder->binder;
        if (name->binder)
            name->binder->uses++;
        else if (!parse->stray && has_just_left_scope(parse, name->name))
            parse->stray = name->name.text;
    }
    advance(parse);
    return accept(parse, "(") ? take_arguments(parse, name) : name;
}

static Expression *take_binder(Parse *parse, const Operator *mark) {
    if (!is_at_name(parse) || !is_variable(parse->token))
        ccg_fail(parse->reader, parse->token.text,
                 "expected a variable, which is one letter and any digits");
    const ExpressionKind kind =
        mark->reach == REACH_LAMBDA ? EXPRESSION_LAMBDA : EXPRESSION_QUANTIFIER;
    Expression *const binder =
        make(parse, (Expression){kind, mark->sign, parse->token, .binder = parse->scope});
    ccg_check_nesting(parse->reader, ++parse->reader->nesting);
    parse->scope = binder;
    advance(parse);
    if (is_at_name(parse)) {
        binder->left = take_binder(parse, mark);
    } else {
        accept(parse, ".");
        binder->left = take(parse, mark->reach);
    }
    parse->scope = binder->binder;
    parse->left = binder;
    parse->reader->nesting--;
    return measured(parse, binder);
}

static Expression *take_operand(Parse *parse) {
    const Operator *const mark = parse->mark;
    if (is_at_name(parse))
        return take_name(parse);
    if (accept(parse, "(")) {
        Expression *const group = take(parse, REACH_WHOLE);
        close_parenthesis(parse);
        return group;
    }
    if (!mark || (mark->reach > REACH_NOT && mark->reach != REACH_QUANTIFIER))
        ccg_fail(parse->reader, parse->token.text, "expected an expression");
    advance(parse);
    if (mark->reach != REACH_NOT)
        return take_binder(parse, mark);
    return make(parse, (Expression){EXPRESSION_NOT, mark->sign, .left = take(parse, REACH_NOT)});
}

static bool continues(const Operator *mark, Reach context) {
    return mark && mark->reach < context && mark->reach >= REACH_APPLICATION &&
           mark->reach != REACH_QUANTIFIER;
}

static Expression *take(Parse *parse, Reach context) {
    ccg_check_nesting(parse->reader, ++parse->reader->nesting);
    Expression *left = take_operand(parse);
    while (continues(parse->mark, context)) {
        const Operator *const mark = parse->mark;
        advance(parse);
        left = mark->reach == REACH_APPLICATION
                   ? take_arguments(parse, left)
                   : make(parse, (Expression){EXPRESSION_INFIX, mark->sign, .left = left,
                                              .right = take(parse, mark->reach)});
    }
    parse->reader->nesting--;
    return left;
}

Expression *ccg_take_expression(CcgReader *reader, const char **stray) {
    Parse parse = {.reader = reader, .token = {reader->at, 0}};
    advance(&parse);
    Expression *const whole = take(&parse, REACH_WHOLE);
    if (parse.token.length > 0)
        ccg_fail(reader, parse.token.text, "expected the end of the expression");
    *stray = parse.stray;
    return whole;
}

/* Quotes keep a constant from being taken for a keyword or a slip. */
static void put_name(Text *text, const Expression *expression) {
    const Name name = expression->name;
    if (expression->binder || (!is_variable(name) && !name_is(name, "lambda") &&
                               constant_is_plain(name.text, name.length)))
        text_append(text, name.text, name.length);
    else
        text_put_quoted(text, name.text, name.length);
}

static void put_operand(Text *text, const Expression *expression) {
    const bool is_bare =
        expression->kind == EXPRESSION_NAME || expression->kind == EXPRESSION_APPLICATION;
    text_put(text, is_bare ? "" : "(");
    ccg_put_expression(text, expression);
    text_put(text, is_bare ? "" : ")");
}

static void put_open_call(Text *text, const Expression *call) {
    budget_enter(text->arena->budget);
    const bool is_first = call->left->kind != EXPRESSION_APPLICATION;
    (is_first ? put_operand : put_open_call)(text, call->left);
    text_put(text, is_first ? "(" : ", ");
    ccg_put_expression(text, call->right);
}

void ccg_put_expression(Text *text, const Expression *expression) {
    budget_enter(text->arena->budget);
    switch (expression->kind) {
    case EXPRESSION_NAME:
        put_name(text, expression);
        break;
    case EXPRESSION_LAMBDA:
    case EXPRESSION_QUANTIFIER:
        text_put(text, expression->sign);
        text_append(text, expression->name.text, expression->name.length);
        text_put(text, ". ");
        ccg_put_expression(text, expression->left);
        break;
    case EXPRESSION_NOT:
        text_put(text, expression->sign);
        put_operand(text, expression->left);
        break;
    case EXPRESSION_APPLICATION:
        put_open_call(text, expression);
        text_put_char(text, ')');
        break;
    case EXPRESSION_INFIX:
        put_operand(text, expression->left);
        text_format(text, " %s ", expression->sign);
        put_operand(text, expression->right);
        break;
    }
}
