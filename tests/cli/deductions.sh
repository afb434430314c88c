# Multimodal and hybrid deductions, in each view and format.
. tests/support/cli.sh
trees=tests/output/trees.lex
forms=lexicons/hybrid.lex

cat >"$scratch/gap.lex" <<'END'
%mode a nonassociative
%mode j unary
%postulate MA : A *_a (B *_a <>_j C) -> (A *_a B) *_a <>_j C
Ada : np : a
met : (np\_a s)/_a np : meet
END

# The usual derivation of a right-branch extraction, with its one structural step.
gap='s/_a <>_j []-1_j np'
run_steps "$scratch/gap.lex" "Ada met" "$gap" --full-sequents
expect_out 'id  np ⇒ np
id  Ada:np ⇒ np
id  met:s ⇒ s
□_j L  ⟨‹y›:⟦□_j np⟧⟩_j ⇒ np
\_a L  Ada:np ∘_a met:⟦np\_a s⟧ ⇒ s
/_a L  Ada:np ∘_a (met:⟦(np\_a s)/_a np⟧ ∘_a ⟨‹y›:□_j np⟩_j) ⇒ s
MA  (Ada:np ∘_a met:(np\_a s)/_a np) ∘_a ⟨‹y›:□_j np⟩_j ⇒ s
◇_j L  (Ada:np ∘_a met:(np\_a s)/_a np) ∘_a ‹x›:⟦◇_j □_j np⟧ ⇒ s
/_a R  Ada:np ∘_a met:(np\_a s)/_a np ⇒ s/_a ◇_j □_j np'
run_steps "$scratch/gap.lex" "Ada met" "$gap"
expect_in_out 'id  Ada:np ⇒ np'
expect_in_out '/_a L  Ada ∘_a (met:⟦(np\_a s)/_a np⟧ ∘_a ⟨‹y›:□_j np⟩_j) ⇒ s'
expect_in_out '/_a R  Ada ∘_a met ⇒ s/_a ◇_j □_j np'
run_steps "$scratch/gap.lex" "Ada met" "$gap" --view natural
expect_in_out '◇_j E y  (Ada ∘_a met) ∘_a ‹x›'
expect_in_out 'MA  (Ada ∘_a met) ∘_a ⟨‹y›⟩_j'
expect_in_out '\_a E  Ada ∘_a (met ∘_a ⟨‹y›⟩_j) | s | meet(y, a)'
run "$scratch/gap.lex" "Ada met" "$gap" --view natural --ascii
expect_in_out "(Ada *_a met) *_a <\`y'>_j"
run "$scratch/gap.lex" "Ada met" "$gap" --format json
expect_in_out '"deduction": {"rule": "/_a I", "discharges": ["x"], "tree": "\"Ada\" *_a \"met\""'
expect_in_out '{"rule": "postulate", "postulate": "MA", "tree": "(\"Ada\" *_a \"met\") *_a <y>_j", "type": "s", "term": "meet(y, a)"'
expect_in_out '{"rule": "hyp", "tree": "y", "type": "[]-1_j np", "term": "y", "premises": []}'
run "$scratch/gap.lex" "Ada met" "$gap" --format json --terms
check "--terms has a deduction" lacks "$out" deduction
run "$scratch/gap.lex" "Ada met" "$gap" --format latex --view natural
expect_in_out '\Diamond_{\textup{j}}E'
expect_in_out '\circ_{\textup{a}} \langle \textit{y}\rangle _{\textup{j}}'

# A type with unary modes reads back from the source of a figure.
written='\Box_{\textup{j}}\textup{np}\backslash _{\textup{a}}(\textup{s}/_{\textup{a}}\Diamond_{\textup{j}}\Box_{\textup{j}}\textup{np})'
run $trees --prove "[]-1_j np\\_a ($gap) => $written" --format latex --view natural
expect_status 0
expect_in_out "{$written}"

run_steps --calculus NL --prove 'A*B => A*B'
expect_out 'id  x:A ⇒ A
id  y:B ⇒ B
•R  x:A ∘ y:B ⇒ A•B
•L  a:⟦A•B⟧ ⇒ A•B'
run_steps --calculus NL --prove 'A*B => A*B' --view natural
expect_in_out '•E x,y  a'
expect_in_out '⟨x, y⟩'

run_steps $trees "boat who Ada saw" n --view natural
expect_in_out 'assoc  (Ada ∘_s saw) ∘_s ‹x›'
run_steps $trees "New York rows"
expect_in_out 'New+York ∘_a rows:'
run $trees "New York rows" --format json
expect_in_out '"tree": "\"New York\" *_a \"rows\""'

# A postulate's name is a user's text.
run $trees "boat that Ada met" n --format html
expect_in_out '&lt;b&gt;&amp;$_%'
check "a name is markup" lacks "$out" '<b>&'

run_steps $forms "everyone rows" --view natural
expect_in_out '↾E  everyone + rows'
expect_in_out '↾I x  λp.(p + rows)'
expect_in_out '\E  ‹x› + rows'
run_steps $forms "everyone rows" --full-sequents
expect_in_out '↾L  λp.p(everyone) : ⟦S↾(S↾NP)⟧, rows : NP\S ⇒ everyone + rows : S'
expect_in_out '↾R  rows : NP\S ⇒ λp.(p + rows) : S↾NP'
expect_in_out '\L  ‹x› : NP, rows : ⟦NP\S⟧ ⇒ ‹x› + rows : S'
run_steps $forms "everyone rows"
expect_in_out '↾L  λp.p(everyone) : ⟦S↾(S↾NP)⟧, rows ⇒ everyone + rows : S'
run $forms "everyone rows" --format json
expect_in_out '{"rule": "vslashI", "discharges": ["x"], "form": "\\p. (p + \"rows\")", "type": "S vslash NP"'

# No word is taken for a variable.
printf '%s\n' 'p : np\s : f' 'λq.q("x") : s↾(s↾np) : g' >"$scratch/letters.lex"
run_steps "$scratch/letters.lex" "x p" s --view natural
expect_in_out '↾I y  λp.(p + "p")'

# The meaning at the root, which is put together step by step, is the reading.
for grammar in $trees $forms; do
    run "$grammar" --corpus "${grammar%.lex}.corpus" --view natural --width 2000
    expect_status 0
    check "a root is not its reading" roots_are_readings
    for view in sequent natural; do
        run "$grammar" --corpus "${grammar%.lex}.corpus" --view $view --ascii
        check "--ascii leaves other characters" [ -z "$(printf %s "$out" | LC_ALL=C tr -d ' -~\n')" ]
    done
done

finish
