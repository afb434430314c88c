/* Inputs that are made to be hard for proof search. */
#include "bench/rows.h"
#include "bench/workloads.h"

void section_hard(Bench *bench) {
    Arena *const arena = bench->arena;
    const char *const lexicon =
        formatted(arena, "%s%s", bench->sample, "and : (VP\\VP)/VP : \\Q P x. P x & Q x\n");
    heading("Hard cases, counted", TABLING_COLUMNS);
    tabling_row(bench, "A type of order 20 implies itself",
                counting(NULL, high_order_sequent(arena, 10)), NULL);
    tabling_row(bench, "100 verb phrases joined by `and`",
                counting(lexicon, repeated(arena, "John walks", " and walks", 100 - 1, "")),
                "2.27e56");
    tabling_row(bench, "An & of 256 atoms implies their ⊕",
                counting(NULL, deep_additive_sequent(arena, 8)), "256");
    tabling_row(bench, "100 PPs, the last two words swapped",
                counting(bench->sample, repeated(arena, phrases(arena, 99), " by man the", 1, "")),
                "0");
    tabling_row(bench, "10 quantifiers, the last two words swapped",
                counting(bench->sample, swapped_scopes(arena, 10)), "0");
    tabling_row(bench, "10 types `(A*B)/C`, each with its `C`",
                counting(NULL, repeated(arena, repeated(arena, "", "(A*B)/C, C, ", 10, "S => "),
                                        "A*B*", 10, "S")),
                "1");
}
