# Multimodal logic from the command line: the shipped grammar, laws and bounds.
. tests/support/cli.sh
. tests/support/inputs.sh

# means SENTENCE GOAL TERM...: the terms are worked out from the entries.
means() {
    run lexicons/postulates.lex "$1" "$2" --terms --curried --verify
    shift 2
    expect_lines "$@"
    check "a warning: $err" [ -z "$err" ]
}

means 'dat Jan de krant wil lezen' CP 'want(read(the(paper))(j))(j)'
means 'dat hij Marie de kinderen ziet helpen zwemmen' CP 'see(help(swim(the(children)))(m))(he)'
means 'de man die Marie kent' 'N(_)' 'the(λx.(man(x) ∧ know(m)(x)))' 'the(λx.(man(x) ∧ know(x)(m)))'
means 'de man die hem kent' 'N(_)' 'the(λx.(man(x) ∧ know(him)(x)))'
means 'de krant die hij wil lezen' 'N(_)' 'the(λx.(paper(x) ∧ want(read(x)(he))(he)))'
means 'de vrouw die hij zegt dat hij kent' 'N(_)' 'the(λx.(woman(x) ∧ say(know(x)(he))(he)))'

run lexicons/postulates.lex 'dat Jan wil de krant lezen'
expect_status 1
check "a failure is blamed on brackets that no one types: $out" lacks "$out$err" brackets

# It is the mode i that makes the island.
sed 's/\[\]-1_i //' lexicons/postulates.lex >"$scratch/open.lex"
run "$scratch/open.lex" 'de vrouw die hij slaapt omdat hij kent' 'N(_)' --count
expect_out 1

# holds GRAMMAR STATUS SEQUENT...
holds() {
    grammar=$1 wanted=$2
    shift 2
    for sequent; do
        run "$scratch/$grammar.lex" --prove "$sequent" --terms --verify
        expect_status "$wanted"
    done
}

# The laws of residuation, and what takes a postulate.
printf '%s\n' '%calculus NL' '%mode j unary internal' >"$scratch/base.lex"
holds base 0 'A*B => A*B' '<>_j []-1_j A => A' 'A => []-1_j <>_j A' 'A*(A\B) => B' \
    '<>_j []-1_j <>_j A => <>_j A' '(A/B)*B => A'
holds base 1 'A => <>_j []-1_j A' '[]-1_j <>_j A => A' 'A*B => B*A' '(A*B)*C => A*(B*C)' \
    '[]-1_j A => A' '[]-1_j (A/B), []-1_j B => []-1_j A'
printf '%s\n' '%include "base.lex"' '%postulate K : <>_j A * <>_j B -> <>_j (A * B)' >"$scratch/k.lex"
holds k 0 '[]-1_j (A/B), []-1_j B => []-1_j A' '<>_j (A*B) => <>_j A * <>_j B'
holds k 1 '<>_j A * <>_j B => <>_j (A*B)'

# A factor that a postulate makes empty is gone.
printf '%s\n' '%mode j unary internal' '%mode n nonassociative internal' \
    '%postulate T : <>_j A -> A' >"$scratch/t.lex"
holds t 0 'S/_n <>_j (A/A) => S' '[]-1_j A => A'

# A postulate that grows a tree finds proofs, and leaves a failure unknown.
printf '%s\n' '%include "base.lex"' '%postulate More : <>_j A -> <>_j <>_j A' >"$scratch/more.lex"
holds more 0 '<>_j <>_j <>_j A => <>_j A'
holds more 3 '[]-1_j A => A'
expect_in_err 'a postulate makes trees larger'

holds k 0 "A$(repeat 63 ', A\\A') => A"
holds k 3 "A$(repeat 64 ', A\\A') => A"
expect_in_err 'at most 64 words'

finish
