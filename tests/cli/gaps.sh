# What users see of the subexponential, the defined connectives and inferred brackets.
. tests/support/cli.sh
. tests/support/inputs.sh
gaps=tests/output/gaps.lex
parasitic='paper that John signed without reading'
bracketed='paper [[that [John] signed [[without reading]]]]'

# reads_as TYPE ASCII
reads_as() {
    run --format json --prove "=> $1"
    expect_in_out "\"goal\": \"$2\""
}
refuses() {
    run --prove "$1"
    expect_status 2
    expect_in_err "$2"
}

reads_as 'S/!■N' 'S/!ibox N'
reads_as 'N\!S' 'N\\!S'
reads_as 'N\!(S/N)' 'N\\!(S/N)'
reads_as 'N\!/\!S\!(f)' 'N/S(f)'
reads_as 'ˇS↓S' 'split S down S'
reads_as '^(S↑N)' 'bridge (S up N)'
reads_as 'bridge(S↑N)' 'bridge (S up N)'
reads_as 'ˆˆ₂ˇ_2ˇS' 'bridge bridge2 split2 split S'
reads_as 'bridge bridge_2 split2 split S' 'bridge bridge2 split2 split S'
reads_as '▷⁻¹◁S•◃^-1▹S' 'rproj linj S*lproj rinj S'
reads_as 'N\backslash \hat{}\mbox{\v{}}S' 'N\\bridge split S'
reads_as '\triangleright^{-1}\triangleleft S' 'rproj linj S'

# The new keywords are still names.
reads_as 'bridge/split' 'bridge/split'
reads_as 'split (x, f(y))' 'split(x,f(y))'
reads_as 'rinj(linj)' 'rinj(linj)'
reads_as 'forall bridge split. bridge/split' 'forall bridge. forall split. (bridge/split)'
reads_as 'bridge split split' 'bridge split split'
expect_no_messages
reads_as 'split(S)' 'split(S)'
expect_in_err 'as in split S'

refuses 'ˆS => S' "'S' has sort 0, and 'ˆ' removes a separator, and needs sort 1 or more"
refuses '=> ˆˇ3S' "'ˇ3' adds a separator, and needs sort 2 or more"
refuses '=> !ˇS' "'!' needs sort 0"
refuses 'NP^NP => S' 'write NP|NP'
refuses '[N]; S => S' 'only types of sort 0'
refuses '(S↑N){N; S} => S' 'a filler has no stoup'

# A stoup is read, and shown, in each format.
run --terms --prove 'A, B; C => B*C*A'
expect_out '⟨⟨b, c⟩, a⟩'
run --prove '[A; B] => ⟨⟩(B*A)' --width 200
expect_in_out '[A; b:B]'
expect_in_out '!P'
run --format json --prove 'A; => !A'
expect_in_out '"rule": "!R", "sequent": "A; => !A"'
run --format latex --prove 'A; B => B*A'
expect_in_out '\textup{A};\ '
expect_in_out '{!}P'

# The twin of a gap is the same hypothesis, and only !C adds the second pair of brackets.
run_steps $gaps "$parasitic" CN --view natural
expect_in_out '!C  [John] signed [[without reading]]'
expect_in_out '[]⁻¹E  [without reading]'
check "the gap is not used twice: $out" [ "$(grep -o 'ε' "$scratch/out" | wc -l)" -eq 2 ]
run $gaps --corpus tests/output/gaps.corpus --view natural --verify
expect_status 0

# Each reading has its brackets, except among bare terms for people.
for format in text latex html; do
    run $gaps "$parasitic" CN --format $format
    expect_in_out bracketing
    run $gaps "$parasitic" CN --format $format --terms
    expect_not_in_out bracketing
done
run $gaps "$parasitic" CN --format json --terms
expect_in_out "\"notes\": {\"bracketing\": \"$bracketed\"}}"
run --infer-brackets --prove 'N, N\S => S'
expect_not_in_out bracketing

run $gaps "$parasitic" CN --typed-brackets --timeout 600
expect_status 1
expect_in_out "it would parse as \"$bracketed\""
run $gaps 'John slept' --typed-brackets --infer-brackets
expect_status 0
run $gaps 'paper that John slept without reading' CN --infer-brackets --ignore-brackets
expect_status 0
expect_in_err '--infer-brackets has no effect with --ignore-brackets'

# Reasons.
run $gaps 'paper that John slept without reading' CN --timeout 600
expect_in_out 'cross the island that "without" makes'
run $gaps '[John slept]' --timeout 600
expect_in_out 'it would parse as "[John] slept"'
run $gaps 'John slept John' --timeout 600
expect_in_out 'one N too many'
expect_not_in_out brackets
run --timeout 600 --prove '!N, [[S/N]], S\(S/N) => T'
expect_not_in_out 'of brackets'
expect_not_in_out 'N too'

for engine in nets chart clauses; do
    run --engine $engine --prove 'S/!N => S/!N'
    expect_status 2
    expect_in_err '!'
    run --engine $engine --prove 'ˆˇS => S'
    expect_status 2
    expect_in_err bridge
done

# Features that nothing fixed.
cat >"$scratch/long.lex" <<'END'
John  : N(sg, _, nom, _)
walks : N(sg, ...)\S(t, _)
walk  : N(pl, …)\S
END
for view in sequent natural; do
    run "$scratch/long.lex" 'John walks' 'S(t)' --view $view
    expect_in_out 'N(sg,X,nom)\S(t)'
    expect_no_messages
done
run "$scratch/long.lex" 'John walks' --format json
expect_in_out 'N(sg,X,nom,Y)'
run "$scratch/long.lex" 'John walk'
expect_in_out 'takes N(pl,Y,nom), but "John" gives N(sg,Y,nom)'
run --prove 'N(X) => N(X)'
expect_in_out '⇒ N(X)'
refuses 'N(a, ...) => S' 'write them all there'
printf '%s\n' 'a : N(sg, m)' 'b : N(sg)' >"$scratch/mixed.lex"
run "$scratch/mixed.lex" a 'N(sg)'
expect_status 1

finish
