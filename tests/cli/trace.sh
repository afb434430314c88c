# --trace of the chart parser and of the clause engine. That of shift-reduce is in nets.sh.
. tests/support/cli.sh

# trace ARGUMENTS...: with each row on one line, and ` | ` between its cells.
trace() {
    run --trace --terms --ascii --width 400 "$@"
    out=$(printf '%s\n' "$out" | sed 's/^  //; s/   */ | /g')
}
newline='
'
expect_rows() {
    rows=$(printf '%s\n' "$@")
    check "stdout lacks the rows$newline$rows${newline}in$newline$out" \
        contains "$newline$out$newline" "$newline$rows$newline"
}
expect_row_like() { check "no row is like '$1': $out" has_row_like "$1"; }
has_row_like() { printf '%s\n' "$out" | grep -q -- "$1"; }
count_rows() { printf '%s\n' "$out" | grep -c -- "$1"; }

# Carpenter and Morrill (2005), Figure 12: the phrases of both parses, which are packed.
trace --engine chart --prove 'N/N, N, N\N => N'
expect_rows 'a | N/N | N-1 N+2 | 1-2' 'b | N | N-3' 'c | N\N | N+4 N-5 | 4-5'
expect_row_like '^3..4 | 3=4 | #[0-9] | N-5$'
expect_row_like '^2..5 | 2=5 over #[0-9] | #[0-9] | N-1$'
expect_row_like '^2..3 | 2=3 | #[0-9] | N-1$'
expect_row_like '^1..4 | 1=4 over #[0-9] | #[0-9] | N-5$'
expect_row_like '^0..5 | .* | #[0-9] again$'
expect_in_out 'holds 2 nets'

# Figure 14, whose par links L3 and L7 are each the first of their graph here.
trace --engine chart --prove 'S/(N\S), (N\S)/N, (S/N)\S => S'
expect_rows 'a | S/(N\S) | S-1 S+2 N-3 | 1-2{L1} 1-3{R1}' \
    'b | (N\S)/N | N+4 S-5 N+6 | 4-5 4-6 5-6' 'c | (S/N)\S | N-7 S+8 S-9 | 7-9{L1} 8-9{R1}'
expect_row_like '^5..8 | 5=8 over #[0-9] | #[0-9] | N+4 S-9 | 4-9$'
expect_row_like '^2..9 | .* | S-1$'
expect_row_like '^1..8 | .* | S-9$'

# Section 3.3: an adverb with one link to a verb phrase, and with two. Our literals are one higher.
trace --engine chart --prove '(N\S)/(N\S), N\S => N\S'
expect_row_like '^5..6 | 5=6 | .* | N+2 S-3 S+4 S-7 | 2-3 2-4{L1} 2-7{R1} 3-4{L1} 3-7{R1}$'
expect_row_like '^4..7 | 4=7 over .* | N+2 S-3 | 2-3$'

# What the chart does with an input that fails.
trace --engine chart --calculus L --prove 'B/(B/B) => B'
expect_status 1
expect_rows '2..3 | 2=3 | none: empty antecedent'
expect_in_out 'there is no net'
trace --engine chart --prove 'N(sg), N(X)\S(X), S(pl)\T => T'
expect_row_like '^3..4 | 3=4 | #1 | N(pl)+2 T-5 | 2-5$'
expect_rows '1..4 | 1=2, then #1 | none: features'
trace --engine chart --no-prune --prove 'B/B, B => B'
expect_row_like '^1..2 | 1=2 | none: cycle$'
trace --engine chart --prove 'N, N\S, N => S'
expect_in_out 'The chart stays empty'
expect_rows 'S+0 | S-3' 'N-1 | N+2'

# Morrill (1995), (37). Its new position 3 is e.
trace --engine clauses --prove 'A\B, B\C => A\C'
expect_rows '"a" | B[i,1] o- A[i,0] | 3' '"b" | C[j,2] o- B[j,1] | 2' 'h1 | A[e,0] | 1 | 4'
expect_rows '1 | forall e.(C[e,2] o- A[e,0]) | DT h1' '2 | C[e,2] | RES "b" | j=e' \
    '3 | B[e,1] | RES "a" | i=e' '4 | A[e,0] | RES h1'

# Figure 4 and (46). Its position 4 is e, and its k is h1. The PP is proved first here.
printf '%s\n' '%calculus NL' 'r : N' 'm : ((S/(N\S))\S)/PP' 'f : PP' >"$scratch/missing.lex"
trace "$scratch/missing.lex" 'r m f' S
expect_rows '"r" | N[0,1] | 5' '"m" | S[i,j] o- PP[2,j] * forall e.(S[i,e] o- (S[k,e] o- N[k,1])) | 1' \
    '"f" | PP[2,3] | 2' 'h1 | S[k,e] o- N[k,1] | 3 | 4'
expect_rows '1 | S[0,3] | RES "m" | i=0, j=3 | [r [m f]]' \
    '2 | PP[2,3] * forall e.(S[0,e] o- (S[k,e] o- N[k,1])) | RES "f" | f' \
    '3 | forall e.(S[0,e] o- (S[k,e] o- N[k,1])) | DT h1 | r' \
    '4 | S[0,e] | RES h1 | k=0 | [r h1]' '5 | N[0,1] | RES "r" | r'

# de Groote (2015), Figures 6 and 7: the rules from the root, each with the atom that it proves.
# The paper's two types of sentence are S and S0 in the grammar.
trace lexicons/seeks.acg 'a wise woman seeks a wise man' S
derivations=$(printf '%s\n' "$out" | awk -F ' [|] ' '
    /^step [|] agenda/ { inside = 1; next }
    inside && $0 == "" { inside = 0; print "" }
    inside && $3 ~ /^RES/ && $3 != "RES fact" {
        atom = $NF ~ /\]$/ ? $NF : $2; sub(/ .*/, "", atom); sub(/S0/, "S", atom)
        sub(/RES /, "", $3); sub(/^h[0-9]/, "hyp", $3); printf "%s %s; ", $3, atom }')
subject='As S[0,7]; WISE N[1,3]; WOMAN N[2,3]; '
object='Ao S[0,7]; WISE N[5,7]; MAN N[6,7]; '
seek='INJ S[0,7]; SEEK S[0,7]; '
rest='INJ S[0,7]; hyp S[0,7]; hyp NPo[4,7]; hyp NPs[0,3]; '
check "Figure 6 is not among $derivations" contains "$derivations" "$subject$seek$object$rest"
check "Figure 7 is not among $derivations" contains "$derivations" "$subject$object$seek$rest"

# The search, which is all that there is where no proof is found.
trace --calculus NL --prove 'A\B, B\C => A\C'
expect_status 1
expect_rows '1 | ?- | start | DT, calls #1 C[e,2] given A[e,0]' \
    '2 | #1 C[e,2] | RES "b" | calls #2 B[e,1] given A[e,0]'
expect_rows '6 | #1 C[e,2] | 2 with 5 | fails: the structure buries a hypothesis'
check 'no proof is set out' lacks "$out" agenda
trace --engine clauses --prove 'N(sg), N(pl)\S => S'
expect_rows '3 | #2 N(pl)[0,1] | RES "a" | fails: the head does not unify'
trace --engine clauses --prove 'N\S => S'
expect_row_like '^3 | #2 N\[0,0\] | fails: no clause fits$'
trace --engine clauses --calculus L --prove '=> A/A'
expect_in_out 'fails: the antecedent is empty'

# Features are unified too, and two uses of an entry have variables of their own.
printf '%s\n' 'old : CN(G)/CN(G)' 'men : CN(pl)' >"$scratch/old.lex"
trace --engine clauses "$scratch/old.lex" 'old old men' 'CN(pl)'
expect_row_like '^1 | CN(pl)\[0,3\] | RES "old" | i=3, G=pl$'
expect_row_like "^2 | CN(pl)\\[1,3\\] | RES \"old\" | j=3, G'2=pl\$"

# Hypotheses on both sides keep their places in a structure.
trace --calculus NL --prove '(A\B)/C => (A\B)/C'
expect_row_like '| RES "a" | .* | \[h2 \[a h1\]\]$'

# Each step of the search that the statistics count is a row.
sentence='John saw the man with the telescope on the hill'
for engine in chart clauses; do
    run nl --calculus L --engine $engine --count --format json "$sentence"
    steps=$(printf '%s\n' "$out" | sed 's/.*"steps": \([0-9]*\).*/\1/')
    trace nl --calculus L --engine $engine --max 1 "$sentence"
    rows=$(($(count_rows '^[0-9]*\.\.') + $(count_rows '^[0-9]* | [#?]') - $(count_rows 'no clause fits')))
    check "$engine has $rows rows for $steps steps" [ "$rows" -eq "$steps" ]
done

# Hybrid logic, and the chart of multimodal logic.
trace hybrid 'everyone rows'
expect_rows '3 | (S[0,2] o- NP[0,1]) | DT h1' '4 | S[0,2] | RES "rows" | k=0'
printf '%s\n' '%mode a nonassociative' '%postulate Swap : A *_a B -> B *_a A' \
    'Ada : np' 'rows : np\_a s' >"$scratch/swap.lex"
trace "$scratch/swap.lex" 'rows Ada' s
expect_rows '\_a E #1 #2 | #3 | s | Ada *_a rows'
expect_in_out 'can become the input: #3.'
trace --calculus NL --prove 'A*B, C => A*(B*C)'
expect_row_like '^\*I .* | A\*(B\*C) | h2 \* (h1 \* b)$'
expect_in_out 'can become the input: none.'

# A long trace is cut, and the results are whole: 18 modifiers on each side attach in C(36, 18) ways.
left='N/N, N/N, N/N, N/N, N/N, N/N,' right=', N\N, N\N, N\N, N\N, N\N, N\N'
for engine in chart clauses; do
    run --engine $engine --trace --count --prove "$left $left $left N $right$right$right => N"
    expect_in_out 'The trace is cut here'
    check 'C(36, 18) proofs' [ "${out##*"$newline"}" = 9075135300 ]
    check 'at most 500 rows' [ "$(count_rows .)" -lt 520 ]
done

run --engine clauses --trace --terms --format json --prove "$left N/N, N $right, N\N => N"
expect_status 0
check 'JSON keeps no more than 2 MB' contains "$out" '2 MB for one input. The results are not affected.\n"'
check 'C(14, 7) proofs' contains "$out" '"proofs": "3432", "complete": true'

# The work before a limit is shown.
many=$(awk 'BEGIN { while (n++ < 200) printf "N/N, "; printf "N"; while (m++ < 200) printf ", N\\N" }')
for engine in chart clauses; do
    run --engine $engine --trace --memory 2 --prove "$many => N"
    expect_status 3
    check 'there are rows' [ "$(count_rows .)" -gt 400 ]
    expect_in_out 'A limit has stopped the search.'
done

# It keeps to the width, except in JSON.
for engine in nets chart clauses; do
    run nl --calculus L --engine $engine --trace --terms --ascii --width 60 --max 1 "$sentence"
    check "$engine is too wide: $out" [ "$(count_rows '^  .\{59\}')" -eq 0 ]
    run nl --calculus L --engine $engine --trace --format json --max 1 "$sentence"
    whole=${out#*'"trace": "'}
    run nl --calculus L --engine $engine --trace --format json --max 1 --width 20 "$sentence"
    expect_in_out "\"trace\": \"${whole%%'"}'*}"
done

# A word stays text, and each line of a batch has its own trace.
printf '"<b>&\\x1B" : S\n' >"$scratch/odd.lex"
word=$(printf '<b>&\033')
for engine in chart clauses; do
    run --engine $engine --trace --format html "$scratch/odd.lex" "$word"
    expect_in_out '<summary>trace</summary>'
    check 'a word stays text in HTML' lacks "$out" '<b>'
    run --engine $engine --trace "$scratch/odd.lex" "$word"
    check 'a word stays text in a terminal' lacks "$out" "$word"
    printf '%s\n' 'A => A' 'A =>=>' 'B => C' >"$scratch/batch"
    run --engine $engine --trace --format json --sequents "$scratch/batch"
    check 'two traces' [ "$(count_rows '"trace"')" -eq 2 ]
done

# Where there is no trace, it says so.
run --trace english 'every man walks'
expect_status 2
expect_in_err 'the sequent engine has no --trace'
printf '%s\n' 'a+b : S' >"$scratch/two.lex"
run --trace "$scratch/two.lex" 'b a'
expect_in_out 'no choice of entries covers the words'
run --trace --count --prove 'N => N'
expect_in_err 'nothing was traced'
run --trace lexicons/seeks.acg --realize MAN
expect_in_err 'nothing was traced'

run postulates "dat hij Marie de krant wil helpen lezen" CP --show-clauses --terms
expect_status 0
expect_in_err 'warning: no clauses are shown'

finish
