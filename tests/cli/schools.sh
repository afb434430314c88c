# A type of another school gets a message that gives ours.
. tests/support/cli.sh
. tests/support/inputs.sh
data=tests/data/faults/notation
lexicon=$scratch/a.lex

run $data/double-arrow.lex 'everyone walks' s
expect_status 2
expect_in_err "Carpenter's scoping type write (s↑np)↓s, and for Morrill's extraction write np↑s"
run $data/open-gap.lex who
expect_in_err 'ˆ(s↑np)'
run $data/hybrid-bar.lex 'everyone walks'
expect_status 1
expect_in_out 'here | is anaphora, so for S|(S|NP) write (S↑NP)↓S'
run $data/free-X.lex 'John walks and John walks' --ascii
expect_status 1
expect_in_out 'write forall X.'
run --sequents $data/linear.seq --quiet
expect_in_err 'linear.seq:1:3: error: linear implication, ⊸, is not in this logic'
expect_in_err 'linear.seq:2:3: error: linear implication, ⊸, is not in this logic'
run --prove 'NP, S|NP => S'
expect_in_out 'write (NP\S)⊓(S/NP)'

# advises THEIRS OURS: the first is refused, and the message has the second, which is a type.
advises() {
    printf 'w : %s\n' "$1" >"$lexicon"
    run "$lexicon" w
    expect_status 2
    expect_in_err "$2"
    printf 'w : (%s)\\(%s)\n' "$2" "$2" >"$lexicon"
    run "$lexicon" w
    expect_status 1
}

advises 'q(np,np\s,(np\s)/s)' '((np\s)↑np)↓((np\s)/s)'
advises 'q((np\s),s,s)' '(s↑(np\s))↓s'
advises '(S↑N)⇓S' '(S↑N)↓S'
advises '(S↑N)\S' 'ˆ(S↑N)'
advises 'S÷N' '(N\S)⊓(S/N)'
advises 's/◇□np' 'ˆ(A↑np)'
advises '◇np\s' '⟨⟩np'
advises '□↓np' '[]⁻¹np'
advises 'np∧ap' 'np&ap'
advises 'np∨ap' 'np⊕ap'
advises 'S^NP' 'S|NP'
advises 'n bs s' 'n\s'
advises '(e -> t)/e' 'e\t'
advises '<e,t>' 'NP\S'
advises 'S[dcl]\NP' 'S(dcl)'
advises 'S\*NP' 'NP\S'

# What only looks like these is ours.
for sequent in 'A => A -o' 'A => A -o(x)' '[], A => ⟨⟩I*A' '[[[]⁻¹[]⁻¹ □N]] => □N' 'N, N\to => to' \
    'bs, bs\S => S' 'A -> A'; do
    run --prove "$sequent" --count
    expect_status 0
done

finish
