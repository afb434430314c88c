# The views and formats, from the command line.
. tests/support/cli.sh
sample=tests/data/sample.lex

run $sample "John walks" --width 80
expect_out 'Reading 1: walk(j)

  ──────────── id   ───────────── id
  John:⟦N⟧ ⇒ N      walks:⟦S⟧ ⇒ S
  ─────────────────────────────── \L
       John, walks:⟦N\S⟧ ⇒ S

1 reading, 1 proof'

run $sample "Mary calls the man up" --full-sequents --width 200 --ascii
expect_in_out 'Mary:N, calls+1+up:<<(N\S) up N>>{the:N/CN, man:CN} => S'
check "--ascii leaves other characters" [ -z "$(printf %s "$out" | LC_ALL=C tr -d ' -~\n')" ]

run_steps $sample "Mary calls the man up" --view natural
expect_in_out '↑E  calls the man up'
check "the idiom has no gap" grep -q 'calls 1 up' "$scratch/out"
run_steps $sample "everyone walks" --view natural
expect_in_out '↑I x  1 walks'
expect_in_out '\E  ‹x› walks'

# Colour changes nothing else, the layout included.
for view in sequent natural; do
    run $sample "everyone saw someone" --view $view
    plain=$out
    run $sample "everyone saw someone" --view $view --color always
    check "there is no colour" [ "$out" != "$plain" ]
    check "colour moves the text" \
        [ "$(printf %s "$out" | sed "s/$(printf '\033')\[[0-9;]*m//g")" = "$plain" ]
done

for name in english displacement dutch montague polymorphic; do
    run lexicons/$name.lex --corpus lexicons/$name.corpus --view natural --width 2000
    check "the meaning at a root is not the reading" roots_are_readings
done

# Every sequent in a JSON derivation reads back, and is a theorem.
for name in displacement montague; do
    run lexicons/$name.lex --corpus lexicons/$name.corpus --format json --max 1
    tr '"' '\n' <"$scratch/out" | sed 's/\\\\/\\/g' | grep '=>' | sort -u >"$scratch/sequents"
    check "there are no sequents" [ "$(wc -l <"$scratch/sequents")" -gt 100 ]
    run lexicons/$name.lex --sequents "$scratch/sequents" --count
    expect_status 0
    expect_in_err ' 0 underivable;'
done

printf '%s sleeps\n' '<script>alert(1)</script>' '\input{x}' "$(printf '\033[2J')" >"$scratch/corpus"
for view in sequent natural; do
    for format in text json latex html; do
        run tests/output/awkward.lex --corpus "$scratch/corpus" --view $view --format $format
        expect_in_out 'alert(1)'
        check "an escape code gets out" lacks "$out" "$(printf '\033')"
        [ $format != html ] || check "a script gets out" lacks "$out" '<script'
        [ $format != latex ] || check "a command gets out" lacks "$out" '\input'
    done
done

finish
