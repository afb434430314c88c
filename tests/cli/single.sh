. tests/support/cli.sh
. tests/support/inputs.sh

run "$sample" 'every man walks' S
expect_status 0
expect_in_out '∀x.(man(x) → walk(x))'
expect_in_out '\L'
expect_no_messages

run "$sample" 'the man' N --terms
expect_out 'the(man)'
run "$sample" 'the man' --goal N --terms
expect_out 'the(man)'

run "$sample" 'walks John' --terms --no-explain
expect_status 1
expect_out ''
expect_no_messages
run "$sample" 'John Mary walks' --format json
expect_in_out '"reasons": '
run "$sample" 'walks John' --count
expect_status 1
expect_out 0

run "$sample" 'John wlaks' --format json
expect_status 2
expect_in_out '"status": "error"'
expect_in_out '"message": '
expect_in_err '<sentence>:1:6: error:'
expect_in_err 'walks'

run "$sample" 'John walks' --quiet
expect_status 0
expect_out ''
run "$sample" 'John walks' --terms --stats
expect_out 'walk(j)'
expect_in_err 'steps'

# Catalan numbers, and (2n - 1)!! scopes for n quantifiers after the first.
run "$sample" "$(with_phrases 4)" --terms --verify
expect_line_count 14
run "$sample" "$(with_phrases 40)" --count
expect_out 2622127042276492108820
run "$sample" 'everyone thinks everyone thinks someone walks' --terms
expect_line_count 15

# `complete` is exact, even where the last reading is followed by proofs that repeat it.
for search in focused plain; do
    run "$sample" "$(with_phrases 2)" --format json --terms --max 1 --search $search
    expect_in_out '"complete": false'
    run "$sample" "$(with_phrases 2)" --format json --terms --max 2 --search $search
    expect_in_out '"complete": true'
done
run "$sample" "$(with_phrases 40)" --format json --terms --max 1
expect_status 0
expect_in_out '"proofs": "2622127042276492108820"'
expect_not_in_out '"derivation"'
run "$sample" 'John walks' --format json --count
expect_not_in_out '"readings"'
expect_in_out '"complete": true'

# Plain search may work on either slash first.
run --prove 'C/B, B/A, A => C' --search plain --terms
expect_out 'a(b(c))'
run --prove 'C/B, B/A, A => C' --search plain --terms --all-proofs
expect_lines 'a(b(c))' 'a(b(c))'
for bias in positive negative,B=positive ' A = positive, C=negative'; do
    run --prove 'C/B, B/A, A => C' --terms --bias "$bias"
    expect_out 'a(b(c))'
done
run --prove 'C/B, B/A, A => C' --compare --format json
expect_status 0
for search in focused strong weak uniform plain; do
    expect_in_out "\"$search\""
done

run --prove '=> N/N' --terms
expect_status 0
run --prove '=> N/N' --calculus L
expect_status 1
run "$sample" --prove 'N, VP => S' --terms
expect_out 'b(a)'

printf '%%calculus L\nvery : S/(N/N)\n' >"$scratch/strict.lex"
run "$scratch/strict.lex" very
expect_status 1
run "$scratch/strict.lex" very --calculus DA
expect_status 0

printf 'John : N\nwalks : bracket N \\ S\n' >"$scratch/brackets.lex"
run "$scratch/brackets.lex" '[John] walks'
expect_status 0
run "$scratch/brackets.lex" 'John walks' --terms
expect_status 1
expect_in_err '--infer-brackets'
run "$scratch/brackets.lex" 'John walks' --terms --ignore-brackets
expect_out 'walks(John)'

# Composition needs associativity.
run --prove 'A/B, B/C => A/C' --calculus NL
expect_status 1
run --prove 'N, N\S => S' --trace --verify
expect_in_out 'shift'
expect_in_err 'nothing was verified'

run --engine nets --prove 'N => (S up N) down S'
expect_status 2
expect_in_err 'the nets engine does not cover the connective'
expect_in_err '--engine sequent'
run --engine chart --prove '[N] => N'
expect_status 2
expect_in_err 'brackets'

printf 'John : N\nwalks : N\\S\n' >"$scratch/sound.lex"
run "$scratch/sound.lex" --check
expect_status 0
expect_in_out '2 entries'
echo 'John : N' >>"$scratch/sound.lex"
run "$scratch/sound.lex" --check
expect_status 1
expect_in_err 'sound.lex:3:'
run "$scratch/sound.lex" --check --format json
expect_status 1
expect_in_out '"entry_count": 3, "warning_count": 1, "findings": [{"severity": "warning", '
expect_in_out 'sound.lex", "line": 3, "column": 1, "message": "'
printf '"<b>" : N\n"<b>" : N\n' >>"$scratch/sound.lex"
cp "$scratch/sound.lex" "$scratch/<i>.lex"
run "$scratch/<i>.lex" --check --format html
expect_in_out '</html>'
expect_in_out '&lt;i&gt;.lex:5:1: warning'
expect_not_in_out '<b>'

run "$scratch/sound.lex" John walks
expect_in_err 'put the sentence in quotes'
run "$scratch/sound.lex" John NP
expect_not_in_err 'quotes'

finish
