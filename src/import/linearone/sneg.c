#include "import/linearone/sneg.h"

static const LinearFormula *named_atom(LinearOne *grammar, LinearFormula atom, const char *name) {
    PrologTerm *const term = COPY_ARRAY(grammar->arena, PrologTerm, atom.name, 1);
    term->name = (Name){name, strlen(name)};
    atom.name = term;
    return COPY_ARRAY(grammar->arena, LinearFormula, &atom, 1);
}

const LinearFormula *linearone_without_sneg(LinearOne *grammar, const LinearFormula *formula) {
    const bool is_function = formula->kind == TYPE_ATOM && formula->feature_count == 0 &&
                             name_is(formula->name->name, "sneg");
    if (!is_function && formula->kind != TYPE_UNDIRECTED)
        return formula;
    LinearFormula *const function = NEW(grammar->arena, LinearFormula);
    function->kind = TYPE_UNDIRECTED;
    function->name = is_function ? formula->name : NULL;
    function->left = is_function ? named_atom(grammar, *formula, "sneg_whole")
                                 : linearone_without_sneg(grammar, formula->left);
    function->right = is_function ? named_atom(grammar, *formula, "sneg_gap")
                                  : linearone_without_sneg(grammar, formula->right);
    return function;
}

static bool has_sneg(const LinearFormula *formula) {
    return formula->kind == TYPE_UNDIRECTED &&
           (formula->name || has_sneg(formula->left) || has_sneg(formula->right));
}

static void put_adapter(Text *out, LinearOne *grammar, const LinearFormula *formula,
                        bool is_given) {
    budget_enter(grammar->arena->budget);
    if (formula->kind != TYPE_UNDIRECTED) {
        text_put(out, "(λm.m)");
    } else if (formula->name) {
        text_put(out, is_given ? "(λm.λg.m)" : "(λm.m gap)");
    } else {
        text_put(out, "(λf.λa.");
        put_adapter(out, grammar, formula->left, is_given);
        text_put(out, " (f (");
        put_adapter(out, grammar, formula->right, !is_given);
        text_put(out, " a)))");
    }
}

void linearone_put_sneg_adapter(Text *out, LinearOne *grammar, const LinearFormula *formula) {
    if (!has_sneg(formula))
        return;
    put_adapter(out, grammar, formula, true);
    text_put_char(out, ' ');
}
