# Every shipped corpus passes with the grammar of its name, and its derivations pass the verifier.
# So do those that were shipped in format version 1, which every later release must read.
. tests/support/cli.sh

for corpus in lexicons/*.corpus tests/data/format1/*.corpus; do
    grammar=${corpus%.corpus}.lex
    [ -f "$grammar" ] || grammar=${corpus%.corpus}.acg
    run "$grammar" --corpus "$corpus" --verify
    check "$corpus fails: $err" [ "$status" -eq 0 ]
done

for grammar in lexicons/*.lex lexicons/*.acg; do
    [ -f "$grammar" ] || continue
    if [ -f "${grammar%.*}.tagged" ]; then
        run "$grammar" --tagged "${grammar%.*}.tagged" --verify
        check "${grammar%.*}.tagged fails: $err" [ "$status" -eq 0 ]
    else
        check "$grammar has no corpus" [ -f "${grammar%.*}.corpus" ]
    fi
done

# CatLog's notation gives what the plain one does.
readings() { printf '%s\n' "$out" | sed -n 's/.*"readings": *\(\[.*\]\).*/\1/p'; }
grep '^(7-' lexicons/montague.corpus >"$scratch/plain.corpus"
run lexicons/montague.lex --corpus "$scratch/plain.corpus" --terms --format json
plain=$(readings)
run lexicons/montague.lex --corpus tests/data/figure13.corpus --terms --format json
expect_status 0
check "Figure 13 does not have 19 lines with readings" [ "$(readings | grep -c term)" -eq 19 ]
check "Figure 13 has other readings in CatLog's notation" [ "$(readings)" = "$plain" ]

run lexicons/english.lex "every man walks" S --terms
expect_out '∀x.(man(x) → walk(x))'

# n quantifiers in nested clauses have 1 · 3 · ... · (2n - 1) scopes.
expect_readings() { check "not $1 readings" [ "$(printf '%s\n' "$out" | grep -c .)" -eq "$1" ]; }
run tests/data/sample.lex "everyone thinks everyone thinks someone walks" --terms --verify
expect_readings 15

sentence="John saw the dog"
for catalan in 1 2 5 14 42 132; do
    sentence="$sentence by the man"
    run tests/data/sample.lex "$sentence" --terms --verify
    expect_readings "$catalan"
done

finish
