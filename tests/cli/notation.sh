# Meanings as they are copied from books and papers.
. tests/support/cli.sh
data=tests/data/faults/notation

# means FILE SENTENCE GOAL TERM: the only reading, which the verifier confirms.
means() {
    run "$data/$1.lex" "$2" "$3" --terms --verify
    expect_status 0
    expect_out "$4"
}

means typed-variable 'John walks' s 'walk(j)'
means latex 'John walks' s 'walk(j)'
means iota 'the man walks' S 'walks(ιx.man(x))'
means square-brackets 'each late ferry docks' S '∀x.(ferry(x) ∧ late(x) → dock(x))'
means word-connectives 'Ada rests' S 'sit(ada) ∧ idle(ada)'
means no-dots himself '((N\S)↑N)↓(N\S)' 'λP.λx.P(x, x)'
means quantifier-parentheses a '(s/(np\s))/n' 'λP.λQ.∃x.(P(x) ∧ Q(x))'
means symbols a S 'p ↔ q'
means symbols b S '□p'
means symbols c S 'x ≠ y'
means symbols d S 'λP.ιx.P(x)'
means symbols e S 't < now'
means operators never '(N\S)/(N\S)' 'λP.λx.¬P(x)'
means operators iff '(S\S)/S' 'λx.λy.(y ↔ x)'
means operators other CN/N 'λx.λy.(y ≠ x)'
means operators must S/S 'λx.□x'
means operators Top N 'λx.x'

# ^ and ! keep their meanings, with a warning.
means word-connectives 'Ada dozes' S 'sit(ada, ˆidle(ada))'
expect_in_err "for 'and' write &"
means word-connectives 'Ada idles' S 'ˇwork(ada)'
expect_in_err "for 'not' write ~"

# A term that is read only at the second attempt leaves no message, and harms no later one.
printf '%s\n' 'a : (S/N)/N : \pi \to. f' 'b : S : f(g(h), k)' 'c : S : f(' >"$scratch/again.lex"
run "$scratch/again.lex" b
expect_in_err 'again.lex:3:11: error: expected a term'
check 'the first entry has no message' lacks "$err" 'again.lex:1'

# Morrill and Valentín (2018), section 7.
cat $data/case.lex - >"$scratch/copula.lex" <<'END'
Tully : N : t
Cicero : N : c
humanist : CN/CN : λBλC[(B C) ∧ (humanist C)]
END
run "$scratch/copula.lex" 'Tully is Cicero' --terms --verify
expect_out 't = c'
run "$scratch/copula.lex" 'Tully is humanist' --terms --verify
expect_out 'humanist(t)'

# ι binds as a quantifier does, so that nothing is captured; and --check takes it for an individual.
printf '%s\n' 'w : S : λx.(λy.ιx.R(x, y) ≠ y)(x)' >"$scratch/capture.lex"
run "$scratch/capture.lex" w --terms --verify
expect_out 'λx.ιy.(R(y, x) ≠ x)'
run $data/iota.lex --check
expect_out '3 entries, no problems found'

# Λ is the empty configuration, unless it is used as an atom.
for sequent in 'Λ ⇒ I' 'N, Λ ⇒ N' '(S↑N){Λ} ⇒ (S↑N)⊙I' 'Λ ⇒ Λ' 'Λ, Λ\S ⇒ S' '\Lambda \Rightarrow I'; do
    run --prove "$sequent" --verify
    expect_status 0
done
run --prove 'Λ ⇒ N/N' --terms
expect_out 'λx.x'
printf '%s\n' 'w : Λ' >"$scratch/atom.lex"
run "$scratch/atom.lex" --prove 'Λ ⇒ I'
expect_status 1

# A list of one member is printed so that it is not read back as a group.
run --prove 'A ⇒ ?A' --terms
expect_out '[a]'
run --prove '⇒ ?A/A' --terms
expect_out 'λx.[x]'
run --prove 'A/B ⇒ ?A/B' --terms
expect_out 'λx.([a(x)])'

# %curried holds for what people read, and --curried for all.
printf '%s\n' 'John : N : j' 'Mary : N : m' 'loves : (N\S)/N : love' >"$scratch/flat.lex"
printf '%s\n' '%curried' '%include "flat.lex"' >"$scratch/curried.lex"
printf '%s\n' '%include "curried.lex"' >"$scratch/outer.lex"
echo 'John loves Mary' >"$scratch/love.corpus"

# shows TERM LEXICON OPTION...: alone, and in a batch.
shows() {
    term=$1 lexicon=$scratch/$2.lex
    shift 2
    run "$lexicon" 'John loves Mary' "$@"
    expect_in_out "$term"
    run "$lexicon" --corpus "$scratch/love.corpus" --jobs 2 "$@"
    expect_in_out "$term"
}

for options in '--format text' '--format html' '--view natural' '--engine nets'; do
    shows 'love(m, j)' flat $options
    shows 'love(m)(j)' flat $options --curried
    shows 'love(m)(j)' curried $options
done
shows 'love(m)(j)' outer
shows '\textbf{love}(\textbf{m},' flat --format latex
shows '\textbf{love}(\textbf{m})(\textbf{j})' flat --format latex --curried
shows '\textbf{love}(\textbf{m})(\textbf{j})' curried --format latex
for options in '--terms' '--format json'; do
    shows 'love(m, j)' curried $options
    shows 'love(m)(j)' curried $options --curried
done

run displacement "John loves Mary"
expect_in_out 'love(m)(j)'

# Variables may be named like commands of LaTeX, even where only a second reading shows it.
printf '%s\n' 'w : S : (\pi \to. pi to) f a' >"$scratch/commands.lex"
run "$scratch/commands.lex" w --terms
expect_out 'f(a)'

finish
