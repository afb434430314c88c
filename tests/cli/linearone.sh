# LinearOne's grammars and tests. The verdicts and terms for tests/data/linearone are LinearOne's.
. tests/support/cli.sh
. tests/support/inputs.sh
data=tests/data/linearone

# tests_have FILE COUNTS: the label and the number of readings of each of its tests.
tests_have() {
    run "$data/$1" --corpus "$data/$1" --terms --verify
    counts=$(printf '%s\n' "$out" | awk '/^\(/ { printf "%s", $1 } /^  no reading/ { printf "0 " }
        /^  [0-9]+ reading/ { printf "%s ", $1 }')
    check "$1 has the readings $counts, expected $2" [ "$counts" = "$2 " ]
    expect_not_in_err warning
}

# grammar CLAUSE...: writes a small grammar with these clauses added.
small=$scratch/small.pl
grammar() { printf '%s\n' 'lex(ada, np, ada).' 'lex(rows, np\s, row).' "$@" >"$small"; }

# leaves_out CLAUSE REASON
leaves_out() {
    grammar "$1"
    run "$small" 'rows ada'
    expect_status 1
    expect_in_err "small.pl:3:1: warning"
    expect_in_err "$2"
    check "the failure does not say that entries were left out: $out" contains "$out" 'left out'
}

tests_have displacement.pl '(agree)1 (clash)0 (scopes)2 (medial)1 (product)1 (cluster)1 (macro)1'
expect_in_out 'often(row(ada))'
expect_in_out 'λx.(boat(x) ∧ often(hail(x, ada)))'
expect_in_out 'deem(fit(crews), ada)'
expect_in_out 'may(row(ada))'
tests_have hybrid.pl '(scopes)2 (relative)1 (gapping)1 (backwards)0 (split)1 (apart)0'
expect_in_out '∃x.∀y.(boat(y) → hail(y, x))'
expect_in_out 'hail(bo, ada) ∧ hail(di, cy)'
expect_in_out '¬∃x.(boat(x) ∧ hail(x, ada))'
tests_have levels.pl '(1)1 (2)0 (3)1 (4)0 (5)1'
tests_have first_order.pl '(1)1 (2)0 (3)1 (4)0'
expect_in_out 'λx.(boat(x) ∧ hail(x, ada))'

run "$data/levels.pl" low s2 --terms
expect_out low
run "$data/levels.pl" high s1
expect_status 1

# The gap of an object comes before that of the infinitive, so it is the first and not the last.
run "$data/displacement.pl" 'ada early mag halen' --terms
expect_out 'may(fetch(early, ada))'
run "$data/displacement.pl" 'ada late mag halen'
expect_status 1

# The printed lexicon gives the same readings.
run "$data/hybrid.pl" --print-lexicon
printf '%s\n' "$out" >"$scratch/printed.lex"
run "$scratch/printed.lex" 'ada hails nary an boat' --terms
expect_out '¬∃x.(boat(x) ∧ hail(x, ada))'

# A byte-order mark and CRLF; Latin-1; names that are keywords of ours.
printf '\357\273\277lex(ada, up, ada).\r\nlex(rows, up\\s, row).\r\ntest(1) :-\r\n parse([ada,rows], s).\r\n' >"$small"
run "$small" --corpus "$small" --terms
expect_status 0
expect_in_out 'row(ada)'
printf "lex('Zo\353', np, zoe).\nlex(rows, np\\\\s, row).\n" >"$small"
run "$small" 'Zoë rows' --terms
expect_out 'row(zoe)'

# An atom without features does not match one with them, and the file's macros come first.
grammar 'atomic_formula(np(_)).' 'lex(bo, np(nom), bo).' 'macro(vp, np(_)\s).' 'lex(sails, vp, sail).'
run "$small" 'bo rows'
expect_status 1
run "$small" 'bo sails' --terms
expect_out 'sail(bo)'

# Only a displacement formula makes inf discontinuous.
grammar 'lex(may, (np\s)/inf, may).' 'lex(row, inf, row).'
run "$small" 'ada may row' --terms
expect_out 'may(row, ada)'

leaves_out 'lex(bo, np(nom), bo).' 'atomic_formula/1'
leaves_out 'lex(bo, s/>np, bo).' 'ill-sorted'
leaves_out 'lex(bo, (s|np), bo).' 'needs a prosodic term'
leaves_out 'lex(ada, s, ada, ada).' 'fewer arguments'
leaves_out 'lex(bo, (s|(s|np)), bo, bo).' 'does not have the type'
leaves_out 'lex(bo, (s|np), P^(P+cy), bo).' 'its word once'
leaves_out 'lex(bo, np, f(bo), bo).' 'none of lambda/2'
leaves_out 'lex(bo, at(np, [R, L]), L, R, bo).' 'first-order linear logic'
leaves_out 'lex(bo, at(np, [L, L, R]), L, R, bo).' 'first-order linear logic'
leaves_out 'lex(W, np, W) :- name(W).' 'would need Prolog'

grammar 'lex(bo, at(np, [R, L]), L, R, bo).' 'lex(cy, at(np, [R, L]), L, R, cy).'
run "$small" 'ada rows' --terms
expect_out 'row(ada)'
expect_in_err "'bo' is left out, with 1 more like it"
expect_not_in_err cy

# What has no end is an error, with its place.
grammar 'macro(loop, loop/np).' 'lex(bo, loop, bo).'
run "$small" 'ada rows'
expect_status 2
expect_in_err 'deeper than the limit'
grammar 'lex(bo, np, (X^X@X)@(Y^Y@Y), bo).'
run "$small" 'ada rows'
expect_status 2
expect_in_err 'small.pl:3:5: error'

# A batch goes on past a test that is no sentence. Tests may have a file of their own.
grammar
printf '%s\n' 'test(1) :- prove([], s).' 'test(2) :- parse([ada, W], s).' 'test(3) :- parse([rows], vp).' >"$scratch/tests.pl"
run "$small" --corpus "$scratch/tests.pl" --terms
expect_in_err 'tests.pl:1:1: error: this would need Prolog'
expect_in_err 'tests.pl:2:24: error: expected a word'
expect_in_out '(3) rows : np\s'
expect_in_err '1 derivable'

finish
