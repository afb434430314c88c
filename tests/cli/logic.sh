# Corners of the logic where a plausible prover gives a wrong answer with no warning.
. tests/support/cli.sh
. tests/support/inputs.sh
data=tests/data/faults/logic

# prove NAME OPTION...: proves the only sequent of a file.
prove() {
    sequent=$(cat "$data/$1.seq")
    shift
    run --prove "$sequent" --terms --ascii --verify "$@"
}

# Both branches of a meet or a join have the term z, though one reaches it through a box or a unit.
run --sequents $data/identity.seq --verify --quiet
expect_in_err '3 inputs: 3 derivable'
run $data/believes.lex 'John believes and knows that it rains' --terms --verify
expect_out 'and(knows, believes, that_it_rains, John)'

# To exclude F(a) − F(x) is to ask that x be a.
run --sequents $data/nested-difference.seq --verify --quiet
expect_in_err '2 inputs: 2 derivable'
run --prove 'F(a) => exists x. (F(x) - (F(a) - F(x)))' --ascii
expect_in_out 'F(a) - (F(a) - F(a))'
prove nested-difference-unsound
expect_status 1

# X = A ⊕ B proves what is excluded, and lies outside the stock of categories.
prove bounded-negation
expect_status 3
run --prove '[N], forall X. X/X, bracket N\S => S'
check 'a search that the context bounded denies nothing' [ "$status" -ne 1 ]
run --prove 'forall X. X/X, A => A - B' --terms
expect_in_err 'rests on cut'

# Y stands outside the quantifier, so it cannot be x.
run --prove 'S|(forall x. N(x)) => S|(forall x. N(Y))'
expect_status 1
run --prove 'S|(forall x. N(x)) => S|(forall y. N(y))'
expect_status 0

for search in focused strong weak uniform plain; do
    prove list-unit --search $search
    expect_lines '[b]' '[\x. x, b]'
    prove disciplines --search $search
    [ $search = focused ] && focused=$(sorted "$out")
    check "$search search gives other readings: $out" [ "$(sorted "$out")" = "$focused" ]
    expect_line_count 3
done
expect_in_err 'searches this input as focused does'
for bias in negative positive S=positive N=positive,CN=positive; do
    run $data/bias.lex 'that John walks and Mary talks' CP --terms --bias $bias
    expect_out 'that(walk(j) ∧ talk(m))'
    run polymorphic --corpus lexicons/polymorphic.corpus --quiet --bias $bias
    expect_status 0
done

# Brackets are domains in this grammar, whichever words a sentence has.
run $data/unused-mode.lex '[Ann] runs'
expect_status 1
run $data/sorted-atom.lex --prove '=> V\V' --engine clauses --verify
expect_status 2
expect_in_err 'the clauses engine does not cover separators'

conjoinable=$scratch/conjoinable.lex
{ echo '%conjoinable s'; cat $data/conjuncts.lex; } >"$conjoinable"
run "$conjoinable" 'Ann hums and'
expect_status 1
run "$conjoinable" 'and Ann hums'
expect_status 1
run "$conjoinable" 'Ann hums and sings and hums' --terms --verify
expect_lines 'hum(ann) ∧ (sing(ann) ∧ hum(ann))' 'hum(ann) ∧ sing(ann) ∧ hum(ann)'
run "$conjoinable" 'Ann hums and Bob sings and hums' --terms --verify
expect_out 'hum(ann) ∧ (sing(bob) ∧ hum(bob))'
run $data/shared-argument.lex 'Ada drew and Bo sold a small boat afloat' --terms --verify
expect_lines 'draw(a(small(afloat(boat))), ada) ∧ sell(a(small(afloat(boat))), bo)' \
    'draw(a(afloat(small(boat))), ada) ∧ sell(a(afloat(small(boat))), bo)'

run $data/discarded-loop.lex w --terms --verify
expect_out 'done'

# The naive prover cannot tell whether a second pair of proofs would serve the meet.
run --prove 'A => A - (B meet (A - C))' --terms --verify
expect_out 'a'
expect_in_err 'not all was verified'
run --prove 'A => A - B' --terms --verify
expect_no_messages

finish
