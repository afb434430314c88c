# --reading and --bare.
. tests/support/cli.sh
sample=tests/data/sample.lex
scopes="everyone thinks everyone saw someone"
attachments="John saw the dog by the man by the man"

# Each reading is the line that has its number in the whole list.
picks_each() {
    run --terms "$@"
    list=$out
    total=$(printf '%s\n' "$list" | grep -c .)
    check "too few readings to tell" [ "$total" -gt 1 ]
    for n in 1 2 $total; do
        run --terms --reading $n "$@"
        expect_status 0
        expect_out "$(printf '%s\n' "$list" | sed -n ${n}p)"
    done
}

lacks_next() {
    run --terms --reading $((total + 1)) "$@"
    expect_status 2
    expect_out ''
    expect_in_err "the input has only $total "
}

for options in '' '--best all' '--verify' '--all-proofs --search weak' '--max all'; do
    picks_each $options $sample "$scopes"
    lacks_next $options $sample "$scopes"
done
for engine in nets chart clauses; do
    picks_each --engine $engine --prove 'S/S, S, S\S, S\S => S'
    lacks_next --engine $engine --prove 'S/S, S, S\S, S\S => S'
done
picks_each --best 3 $sample "$attachments"
picks_each lexicons/hybrid.lex "everyone rows and someone rows"

for format in text latex html; do
    run --format $format --reading 2 $sample "$scopes"
    expect_in_out 'Reading 2'
    check "there are other readings" [ "$(grep -c 'Reading [0-9]' "$scratch/out")" -eq 1 ]
done
run --all-proofs --reading 2 $sample "$scopes"
expect_in_out 'Proof 2'

# Two modifiers on the right and one on the left come in three orders.
run --format json --terms --reading 2 --prove 'S/S, S, S\S, S\S => S'
expect_in_out '"number": 2}], "status": "derivable", "proofs": null, "complete": false'
run --format json --terms --reading 2 --count --prove 'S/S, S, S\S, S\S => S'
expect_in_out '"number": 2}], "status": "derivable", "proofs": "3"'
run --format json --reading 4 --prove 'S/S, S, S\S, S\S => S'
expect_status 2
expect_in_out '"readings": [], "status": "derivable"'
expect_in_out '"message": "there is no reading 4: the input has only 3 readings"'
run --reading 4 --prove 'S/S, S, S\S, S\S => S'
expect_out '3 readings'
run --reading 4 --prove 'N => S'
expect_status 1

# There are billions after it.
run --terms --reading 3 --timeout 20 $sample "John saw the dog$(printf ' by the man%.0s' $(seq 25))"
expect_status 0
check "something was waited for: $err" [ -z "$err" ]
run --terms --reading 1000000000 --timeout 0.05 $sample "John saw the dog$(printf ' by the man%.0s' $(seq 25))"
expect_status 3
expect_out ''

printf '%s\n' 'John walks : S : 1' '* walks John' 'everyone saw someone : S : 2' >"$scratch/good"
for n in 1 2 3; do
    run --reading $n $sample --corpus "$scratch/good"
    expect_status 0
    expect_in_err '3 inputs: 2 derivable, 1 underivable; 0 mismatches'
done
expect_in_err 'good:1:1: warning: there is no reading 3: the input has only 1 reading'
echo 'everyone saw someone : S : 1' >"$scratch/bad"
run --reading 1 $sample --corpus "$scratch/bad"
expect_status 1
expect_in_err 'expected 1 reading, found 2'

refuses() {
    message=$1
    shift
    run "$@" $sample "John walks"
    expect_status 2
    expect_in_err "$message"
}
refuses 'from 1 up' --reading 0
refuses 'that --best gives' --reading 3 --best 2
refuses 'that --max gives' --reading 3 --max 2
refuses 'needs --fragment' --bare --format latex
refuses 'cannot go with --format json' --bare --format json
refuses 'cannot go with --terms' --bare --terms
run --quiet --reading 9 $sample "John walks"
expect_status 0
expect_in_err '--reading has no effect'

# A bare figure is the one in the full report.
for format in text latex html; do
    run --format $format --fragment --reading 2 $sample "everyone saw someone"
    cp "$scratch/out" "$scratch/whole"
    run --format $format --fragment --bare --reading 2 $sample "everyone saw someone"
    expect_status 0
    expect_in_out everyone
    check "more than the figure is there" lacks "$out" 'Reading 2'
    check "the count is there" lacks "$out" '2 readings'
    check "the figure is another" [ -z "$(grep -vxFf "$scratch/whole" "$scratch/out")" ]
done
run --format latex --fragment --bare $sample "walks John"
expect_status 1
expect_out ''
check "there is no reason" [ -n "$err" ]
run --bare lexicons/anbncndn.acg "a b c d"
expect_status 2
expect_in_err 'no figure'

finish
