. tests/support/cli.sh
. tests/support/inputs.sh
weighted=tests/data/weighted.lex

run $weighted 'time flies like arrows' --best 1 --terms
expect_out 'as(arrows, fly(time))'
run $weighted 'time flies like arrows' --best 2
check "the weights fall: $out" [ "$(sed -n 's/^  weight: //p' "$scratch/out" | xargs)" = '0.3 0.02' ]
run $weighted twice N --best 3
expect_in_out 'Reading 1: twice
  weight: 0.7'
expect_in_out 'Reading 2: other
  weight: 0.5'
expect_in_out '2 readings'
run $weighted "$(repeat 60 'old ')arrows" N --best 1 --terms --memory 100
expect_out "$(repeat 60 'aged(')arrows$(repeat 60 ')')"

# 0.25 × 2 = 0.5, whose logarithm is −0.6931471806.
run $weighted 'arrows calls New York up' --best 2 --terms --format json
expect_status 0
expect_in_out '"score": -0.693147181, "entries": [{"from": 0, "to": 1, "type": "N", "weight": 1}, '
expect_in_out '{"from": 1, "to": 5, "parts": [{"from": 1, "to": 2}, {"from": 4, "to": 5}], '
expect_in_out '"weight": 0.25}, {"from": 2, "to": 4, "type": "N", "weight": 2}]'
expect_in_out '"proofs": null, "complete": true'
run --prove 'N, N\S => S' --best 1 --format json
expect_in_out '"score": 0, "entries": [{"from": 0, "to": 1, "type": "N", "weight": 1}, {"from": 1,'
run $weighted 'flies time' --best 1 --format json
expect_status 1
expect_in_out '"readings": [], "status": "underivable", "proofs": null'
run $weighted 'time flies' --format json
expect_not_in_out score

# A weight is shown where there are any, even one that no double holds.
for format in text latex html; do
    run $weighted 'tiny tiny New York' N --best 1 --format $format
    check "$format shows the weight: $out" grep -q 'weight.*: 2e.*600' "$scratch/out"
    run "$sample" 'John walks' --best 1 --format $format
    check "$format shows no weight" lacks "$(grep -v font-weight "$scratch/out")" weight
    expect_in_out 'the best reading'
done

# The fifth Catalan number is 42.
run "$sample" "$(with_phrases 5)" --best 3 --terms
expect_line_count 3
expect_no_messages
run "$sample" "$(with_phrases 5)" --best 3 --verify
expect_status 0
check "there is no count: $out" [ "$(tail -n 1 "$scratch/out")" = 'the 3 best readings' ]
run "$sample" "$(with_phrases 5)" --best 3 --count
expect_in_out 'Reading 3:'
expect_in_out 'the 3 best readings, 42 proofs'
run "$sample" "$(with_phrases 5)" --best 3 --count --terms
expect_line_count 4
check 'the count comes last' [ "$(tail -n 1 "$scratch/out")" = 42 ]
run "$sample" "$(with_phrases 5)" --best 3 --count --format json
expect_in_out '"proofs": "42", "complete": false, "reading_count": 3'
for options in '--best 2 --max 5' '--best 5 --max 2'; do
    run "$sample" "$(with_phrases 5)" $options --format json
    expect_in_out '"proofs": null, "complete": false, "reading_count": 2'
done
for options in '' '--max all' '--best all' '--best 43'; do
    run "$sample" "$(with_phrases 5)" --terms $options
    check "$options gives all" [ "$(sort -u "$scratch/out" | wc -l)" -eq 42 ]
    expect_line_count 42
done
run "$sample" "$(with_phrases 5)" --best 3 --quiet --verify --count
expect_status 0
expect_out ''

run "$sample" 'John walks' --best 0
expect_status 2
run "$sample" 'John walks' --best 1 --all-proofs
expect_status 2
expect_in_err 'cannot go with --all-proofs'
run "$sample" 'John walks' --best 1 --compare
expect_status 0
expect_in_err '--best has no effect with --compare'

for options in '--engine nets' '--engine chart' '--engine clauses' '--calculus NL'; do
    run $weighted 'time flies' --best 1 --terms $options
    expect_status 2
    expect_out ''
    expect_in_err 'engine cannot rank'
done
for grammar in lexicons/multimodal.lex lexicons/*.acg; do
    run "$grammar" --corpus "${grammar%.*}.corpus" --best 1 --terms --format json
    expect_status 2
    expect_in_err 'engine cannot rank'
    expect_not_in_out '"status": "derivable"'
done

# Some limit strikes when there is a reading at hand whose rank is not yet known.
sentence="$(repeat 12 'old ')time flies like $(repeat 12 'old ')twice"
for memory in $(LC_ALL=C awk 'BEGIN { for (m = 0.1; m < 8; m *= 1.06) print m }'); do
    run $weighted "$sentence" --best 99 --terms --verify --memory "$memory"
    contains "$out" 'so far' && break
done
check 'only the last is marked' [ "$(grep -n '  # best so far$' "$scratch/out" | cut -d : -f 1)" = "$(line_count "$out")" ]
expect_in_err 'the memory limit was reached (see --memory); the last reading is only the best so far'

# An expected number is checked in full, though fewer readings are given.
printf '%s\n' 'old old arrows : N : 4' 'old old arrows : N : 1' 'old arrows : N : 3' 'arrows : N : 1' \
    '*flies time' >"$scratch/corpus"
for options in '' --count --quiet; do
    run $weighted --corpus "$scratch/corpus" --best 1 --terms $options
    expect_status 1
    expect_in_err 'corpus:2:1: error: expected 1 reading, found 4'
    expect_in_err 'corpus:3:1: error: expected 3 readings, found 2'
    expect_in_err '2 mismatches'
done
run $weighted --corpus "$scratch/corpus" --best 1 --terms --format json
check 'only lists that are whole are complete' [ "$(grep -c '"complete": true' "$scratch/out")" -eq 2 ]

mixed_corpus 300 >"$scratch/mixed"
run "$sample" --corpus "$scratch/mixed" --best 2 --format json
alone=$(without_times <"$scratch/out")
run "$sample" --corpus "$scratch/mixed" --best 2 --format json --jobs 3
check 'threads change nothing' [ "$(without_times <"$scratch/out")" = "$alone" ]
expect_in_out '"score": 0,'

run $weighted --check
expect_in_err "duplicate entry: 'twice' has this type and meaning on line 17 too; weights do not add up"

# Among equals: low attachment, narrow scope, surface order, and no empty argument.
first() {
    run "$1" "$2" --best 1 --terms --ascii
    expect_out "$3"
}
first "$sample" 'John saw the dog by the man by Mary' \
    'see(the(\x. (dog(x) & by(the(\y. (man(y) & by(m, y))), x))), j)'
first "$sample" 'John saw every dog by Mary' 'forall x. (dog(x) & by(m, x) -> see(x, j))'
first "$sample" 'someone saw everyone' 'exists x. (person(x) & forall y. (person(y) -> see(y, x)))'
first "$sample" 'the man that everyone saw saw someone' \
    'exists x. (person(x) & see(x, the(\y. (man(y) & forall z. (person(z) -> see(y, z))))))'
first english 'John thinks Mary walks today' 'think(j, today(walk(m)))'
first tests/data/modifiers.lex 'Jean voit Paris de Paris' 'voit(de(Paris, Paris), Jean)'
printf '%s\n' 'very : (N/N)/(N/N)' 'old : N/N' 'man : N' 'at : (N\N)/N' 'law : N' '%goal N' >"$scratch/very.lex"
first "$scratch/very.lex" 'very old man at law' 'very(old, at(law, man))'

# There is one reading and 40! proofs, which a look for a second reading would go through.
run tests/data/modifiers.lex "Jean dort$(repeat 40 ' ici')" --max 1 --terms --memory 200
expect_status 0
expect_line_count 1
expect_no_messages

finish
