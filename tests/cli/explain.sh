# The reasons that are given for a failure.
. tests/support/cli.sh
lambek=tests/data/lambek.lex
# Only the bounds on work may end the search for reasons, however slow the machine.
unhurried='--timeout 600'

# fails REASON ARGUMENTS...: the input is underivable, and this is among the reasons.
fails() {
    reason=$1
    shift
    run $unhurried "$@"
    expect_status 1
    expect_in_out "$reason"
}

fails 'one N too many: given by "John" and "Mary"; taken by "walks"' $lambek 'John walks Mary'
expect_in_out 'the largest piece that parses: "John walks" as S; that leaves "Mary"'
fails 'one S too few: given by nothing; taken by the goal' $lambek 'the man'
expect_in_out 'does have the type N'
fails 'does have the type S/N' $lambek 'John saw'
fails 'at least one N too many' --prove 'N, N&(N*N), N\S => S'
fails 'one pair of brackets too many' --prove '[[N]], bracket N\S => N'
fails 'does have the type S|N' --prove 'N|N, N\S => S'

# More atoms than search has lanes for: A and H share one, and cancel there.
fails 'one A too many' --prove 'A, B, C, D, E, F, G => B*C*D*E*F*G*H'
expect_in_out 'one H too few'

# "saw" may be a noun, so that no count is certain to be off.
fails 'the largest' $lambek 'the saw saw John saw'
check 'no count is blamed' lacks "$out" ' too '

fails 'with "John" before "walks"' $lambek 'walks John'
fails 'with "the man" before "walks"' $lambek 'walks the man'
fails '"such" is in the lexicon only as part of a longer form, which does not fit here: such+that' \
    $lambek 'the man such walks'
fails "no atom's count is off" --prove '(A*B)/C => A*(B/C)'

fails 'it would parse without "the" (word 3)' $lambek 'John saw the the man'
fails 'one more word, such as "the", before "man"' $lambek 'John saw man'

# Each sentence of Morrill and Valentín's Figure 13, typed bare, gets the figure's brackets back.
sed -n 's/^([^)]*) \([^:]*\) : .*/\1/p' lexicons/montague.corpus >"$scratch/bracketed"
tr -d '[]' <"$scratch/bracketed" >"$scratch/bare"
run lexicons/montague.lex --corpus "$scratch/bare" --explain --terms $unhurried
check 'the figure has 19 sentences' [ "$(wc -l <"$scratch/bracketed")" -eq 19 ]
check "other brackets are suggested: $out" \
    [ "$(sed -n 's/^  it would parse as "\(.*\)"$/\1/p' "$scratch/out")" = "$(cat "$scratch/bracketed")" ]
fails 'it would parse as "[john] walks"' lexicons/montague.lex '[john walks]'
fails 'features clash' lexicons/montague.lex 'john walk'
expect_in_out --infer-brackets
fails 'it has a proof without the brackets' --prove '[N], N\S => S'
# In NL brackets only group, so there cannot be too many.
fails 'another grouping' --calculus NL $lambek '[John saw] Mary'
fails 'one N too many' --calculus NL $lambek '[John saw] Mary Mary'
check 'brackets are counted in NL' lacks "$out" 'of brackets'

# A batch has no reasons unless they are asked for, but its message names the brackets.
run lexicons/montague.lex --corpus "$scratch/bare" --format json
check 'reasons were not asked for' lacks "$out" '"reasons"'
expect_in_err 'has no brackets (see --infer-brackets)'
run lexicons/montague.lex 'john walks' --no-explain
expect_out 'no reading'

cat >"$scratch/number.lex" <<'END'
the : N(X)/CN(X)
men : CN(pl)
old : CN(X)/CN(X)
walks : N(sg)\S
walks : N(dual)\S
END
fails 'but "the old men" gives N(pl)' "$scratch/number.lex" 'the old men walks'
fails 'features clash: the goal takes N(sg), but "the men" gives N(pl)' \
    "$scratch/number.lex" 'the men' 'N(sg)'
# Of the two analyses, one has a single clash.
fails 'takes A(x), but "A(y)&B(y)" gives A(y)' \
    --prove 'A(y)&B(y), (A(x)\S(f))&(B(x)\S(g)) => S(f)'
check 'the closest analysis is taken' lacks "$out" 'clashes'

printf 'John : NP\nsleeps : S\\NP\n' >"$scratch/ccg.lex"
for engine in sequent nets chart; do
    fails "CCG's result-first order" "$scratch/ccg.lex" 'John sleeps' --engine $engine
    expect_in_out 'for S\NP write NP\S'
done
fails 'too many' "$scratch/ccg.lex" 'sleeps John'
check 'CCG is named only where it would parse' lacks "$out" CCG

fails 'needs an empty antecedent' --calculus L --prove 'S/(N/N) => S'
fails 'needs associativity' --calculus NL --prove 'A/B, B/C => A/C'
# In L the antecedent would have the type A/C.
fails 'too few' --calculus NL --prove 'A/B, B/C => A'
check 'types are those of the calculus' lacks "$out" 'A/C'

fails '"reasons": [{"kind": "count", "text": "one N too many' --format json $lambek 'John walks Mary'

# A sentence with more pieces than the bounds allow for.
long='John walks'
for _ in 1 2 3 4 5 6 7; do long="$long $long"; done
fails '127 S too many' $lambek "$long"

finish
