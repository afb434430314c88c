. tests/support/cli.sh
. tests/support/inputs.sh

corpus=$scratch/corpus
cat >"$corpus" <<'END'
# A comment, and a blank line.

John walks
(2a) *walks John
the man : N
(scope) everyone saw someone : S : 2
str(catlog, [john, walks], s).
END
run "$sample" --corpus "$corpus" --format json --terms
expect_status 0
expect_line_count 5
expect_in_out '"label": "2a"'
expect_in_err '5 inputs: 4 derivable, 1 underivable; 0 mismatches'
from_file=$(printf '%s\n' "$out" | without_times)
run "$sample" --format json --terms <"$corpus"
check 'a lexicon alone reads standard input' [ "$(printf '%s\n' "$out" | without_times)" = "$from_file" ]
run "$sample" --corpus - </dev/null
expect_status 0
expect_in_err '0 inputs'

printf 'John walks\r\n\223John walks\224\r\n' >"$corpus"
run "$sample" --corpus "$corpus" --quiet
expect_status 0
expect_in_err "$corpus:2: warning:"

# The number of readings is checked whatever is shown.
printf '%s\n' 'John walks' '*John walks' 'walks John' 'everyone saw someone : S : 1' \
    'everyone saw someone : S : 3' 'everyone saw someone : S : 2' >"$corpus"
for detail in --terms --count --quiet --max=1 '--all-proofs --search=plain'; do
    run "$sample" --corpus "$corpus" $detail
    expect_status 1
    expect_in_err "$corpus:2:1: error: expected no reading"
    expect_in_err "$corpus:3:1: error: expected a reading, found none"
    expect_in_err "$corpus:4:1: error: expected 1 reading, found 2"
    expect_in_err "$corpus:5:1: error: expected 3 readings, found 2"
    expect_in_err '4 mismatches'
done

run "$sample" --corpus "$corpus" --format json
expect_not_in_out '"reasons": '
run "$sample" --corpus "$corpus" --format json --explain
expect_in_out '"reasons": '

# The run goes on past bad lines and limits.
{
    echo 'John zzz'
    echo 'John walks : (S'
    awk 'BEGIN { text = "John "; for (i = 0; i < 18; i++) text = text text; print text }'
    printf 'Mary walks'
} >"$corpus"
run "$sample" --corpus "$corpus" --format json --terms
expect_status 2
expect_line_count 4
expect_in_out 'walk(m)'
expect_in_err "$corpus:1:6: error:"
expect_in_err "$corpus:3:1: error:"
expect_in_err '3 errors'

printf '%s\n' "$hard_sequent" '# a comment' 'N => N' >"$corpus"
run --sequents "$corpus" $hard_search --timeout 0.02 --format json
expect_status 3
expect_line_count 2
expect_in_out '"status": "limit"'
expect_in_out '"status": "derivable"'
expect_in_err "$corpus:1:1: error: the time limit was reached"

# A number that a limit kept from being checked is not taken as met.
echo "$(with_phrases 30) : S : 3814986502092304" >"$corpus"
run "$sample" --corpus "$corpus" --quiet --timeout 0.05
expect_status 3

echo 'S/(S/S), S/S => S' >"$corpus"
run --sequents "$corpus" --engine nets --stack-bound 1
expect_status 3
check 'a bound is stated once' [ "$(grep -c -e --stack-bound "$scratch/out")" -eq 1 ]

for format in html latex; do
    mixed_corpus 7 | "$CATPARSE" "$sample" --format $format >"$scratch/out" 2>/dev/null
    check "one $format document" [ "$(grep -c -e '</html>' -e '^\\end{document}' "$scratch/out")" -eq 1 ]
done

if [ -w /dev/full ]; then
    mixed_corpus 50 | "$CATPARSE" "$sample" >/dev/full 2>"$scratch/err"
    check 'a full disk is an error in a batch' [ $? -eq 2 ]
    check 'and is named' grep -q 'cannot write the results' "$scratch/err"
    "$CATPARSE" "$sample" 'John walks' >/dev/full 2>/dev/null
    check 'a full disk is an error for one input' [ $? -eq 2 ]
fi

out=$(echo 'John walks' | CATPARSE_HISTORY="$scratch/history" "$CATPARSE" tests/data/sample.lex 2>&1)
expect_in_out 'walk(j)'
check 'piped input is kept in no history' [ ! -e "$scratch/history" ]

finish
