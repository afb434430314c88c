#include "import/prolog/operators.h"

typedef struct {
    TableLink link;
    Name name;
    PrologOperator uses[PROLOG_FIXITIES];
} Named;

static const PrologDeclaration standard[] = {
    {1200, "xfx", ":- --> =>"},
    {1200, "fx", ":- ?-"},
    {1150, "fx",
     "dynamic discontiguous initialization meta_predicate module_transparent multifile public "
     "volatile thread_local table"},
    {1105, "xfy", "|"},
    {1100, "xfy", ";"},
    {1050, "xfy", "-> *->"},
    {1000, "xfy", ","},
    {900, "fy", "\\+"},
    {800, "xfx", ":="},
    {700, "xfx", "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :<"},
    {600, "xfy", ":"},
    {500, "yfx", "+ - /\\ \\/"},
    {400, "yfx", "* / // mod rdiv << >> rem div xor"},
    {200, "xfx", "**"},
    {200, "xfy", "^"},
    {200, "fy", "- + \\"},
    {1, "fx", "$"},
};

static Named *find(const PrologOperators *operators, Name name) {
    for (TableLink *link = table_first(&operators->table, hash_bytes(name.text, name.length)); link;
         link = table_next(link))
        if (same_name(((Named *)link)->name, name))
            return (Named *)link;
    return NULL;
}

void prolog_declare(PrologOperators *operators, uint32_t priority, Name type, Name name) {
    static const struct {
        const char *name;
        PrologFixity fixity;
    } types[] = {{"fx", PROLOG_PREFIX}, {"fy", PROLOG_PREFIX}, {"xfx", PROLOG_INFIX},
                 {"xfy", PROLOG_INFIX}, {"yfx", PROLOG_INFIX}, {"xf", PROLOG_POSTFIX},
                 {"yf", PROLOG_POSTFIX}};
    size_t i = 0;
    while (i < COUNT_OF(types) && !name_is(type, types[i].name))
        i++;
    if (i == COUNT_OF(types) || priority > PROLOG_LOOSEST || name.length == 0)
        return;
    Named *named = find(operators, name);
    if (!named) {
        named = NEW(operators->arena, Named);
        named->name = name;
        table_add(&operators->table, operators->arena, &named->link,
                  hash_bytes(name.text, name.length));
    }
    named->uses[types[i].fixity] = (PrologOperator){priority, priority - (type.text[0] == 'x'),
                                                    priority - (name_end(type)[-1] == 'x')};
}

void prolog_declare_all(PrologOperators *operators, const PrologDeclaration *rows, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Name type = {rows[i].type, strlen(rows[i].type)};
        const char *at = rows[i].names, *const end = at + strlen(at);
        for (; at < end; at = skip_spaces(end_of_word(at, end), end))
            prolog_declare(operators, rows[i].priority, type,
                           name_between(at, end_of_word(at, end)));
    }
}

PrologOperators *prolog_standard_operators(Arena *arena) {
    PrologOperators *const operators = NEW(arena, PrologOperators);
    operators->arena = arena;
    prolog_declare_all(operators, standard, COUNT_OF(standard));
    return operators;
}

PrologOperator prolog_operator(const PrologOperators *operators, Name name, PrologFixity fixity) {
    const Named *const named = find(operators, name);
    return named ? named->uses[fixity] : (PrologOperator){0};
}
