# The clauses engine from the command line: L, NL and modes.
. tests/support/cli.sh
. tests/support/inputs.sh
nl=lexicons/nl.lex
multimodal=lexicons/multimodal.lex

# Morrill (1995): the program (36), and the bracketing (46) of example (44).
run --prove 'A\B, B\C => A\C' --show-clauses --terms --ascii
expect_out 'clauses:
  "a": B[i,1] o- A[i,0]
  "b": C[i,2] o- B[i,1]
  ?- forall e.(C[e,2] o- A[e,0])

\x. b(a(x))'
for format in text json html; do
    run $nl 'the references are missing from this book' --format $format
    expect_in_out '[[the references] [[are missing] [from this book]]]'
done
run $nl 'everyone walks' --format latex
expect_in_out 'bracketing'

run --calculus NL --prove 'A => B/(A\B)' --terms
expect_out 'λP.P(a)'
run --calculus NL --prove 'A\B, B\C => A\C'
expect_status 1
run $nl 'the man whom John saw walks'
expect_status 1
run $nl 'the man whom John saw walks' --calculus L --engine clauses
expect_status 0

# Brackets choose among the readings, and the verifier accepts what is left.
run $nl 'John [saw the man] with the telescope' --terms --verify
expect_out 'with(the(telescope), see(the(man), j))'
run --calculus NL --prove '[A, B], C => (A*B)*C' --terms --verify
expect_out '⟨⟨a, b⟩, c⟩'
run --calculus NL --prove 'A, [B, C] => (A*B)*C'
expect_status 1

run $multimodal --prove 'A/_a B, B/_a C => A/_a C' --terms --verify
expect_out 'λx.a(b(x))'
run $multimodal --prove 'A/_n B, B/_n C => A/_n C'
expect_status 1
run $multimodal --prove 'A/_a B, B/_n C => A/_a C'
expect_status 1
run $multimodal 'John walks because Mary sleeps'
expect_in_out 'bracketing: [John walks [because [Mary sleeps]_a]_n]_a'

# Features, entries of several words, ambiguous words and products.
cat >"$scratch/mixed.lex" <<'END'
%calculus NL
New+York : N(sg) : ny
they : N(pl)
fish : N(_) : fishes
fish : N(pl)\S : angle
gives : (N(sg)\S)/(N(_)*N(_)) : \p. give (fst p) (snd p)
both : N(pl)*N(pl)
END
run "$scratch/mixed.lex" 'New York gives fish New York' --terms --verify
expect_out 'give(fishes, ny, ny)'
run "$scratch/mixed.lex" 'fish fish' --terms --verify
expect_out 'angle(fishes)'
run "$scratch/mixed.lex" 'New York fish'
expect_status 1
run "$scratch/mixed.lex" both 'N(pl)*N(pl)' --terms --verify
expect_out both
run "$scratch/mixed.lex" 'both fish' --calculus L --engine clauses
expect_status 2
expect_in_err '• on the left'
run "$scratch/mixed.lex" --show-clauses </dev/null
expect_in_out '"fish"[i,j]: S[k,j; (A + "fish")] ⟜ N(pl)[k,i; A]'
expect_in_out '# "both" has a type that is no clause'

# n prepositional phrases after an object have the Catalan number C(n + 1) of readings.
run $nl "John saw the man$(repeat 3 ' with the telescope')" --all-proofs --terms --verify
check "not 14 distinct proofs" [ "$(printf '%s\n' "$out" | sort -u | grep -c .)" -eq 14 ]
long="John saw the man$(repeat 19 ' with the telescope')"
run $nl "$long" --count
expect_out 6564120420
run $nl "$long" --max 2 --terms --format json
expect_in_out '"complete": false'
run $nl "John saw the man$(repeat 500 ' with the telescope')" --count --timeout 0.02
expect_status 3

# The modifiers of one verb phrase do not pile up hypotheses.
run --calculus NL --prove "N, N\\S$(repeat 100 ', (N\\S)\\(N\\S)') => S" --count
expect_out 1

# Past the most hypotheses the answer is not known, although this is a theorem.
run --engine clauses --prove "S$(repeat 65 '/A') => S$(repeat 65 '/A')"
expect_status 3
expect_in_err 'at most 64 hypotheses'
run --engine clauses --prove "S$(repeat 64 '/A') => S$(repeat 64 '/A')" --count
expect_out 1

run $nl --corpus lexicons/nl.corpus --terms
alone=$out
run $nl --corpus lexicons/nl.corpus --terms --jobs 3
expect_status 0
check "threads change the results" [ "$out" = "$alone" ]

run lexicons/nl.lex "the references are missing from this book" --compare
expect_status 2
expect_in_err 'cannot go with --compare'

finish
