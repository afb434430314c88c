# --tagged. The formulas here are model-labelled, and each meaning is worked out from them.
. tests/support/cli.sh

tlgbank=lexicons/tlgbank.lex
file=$scratch/tagged.txt
vp='dl(0,np,s)'
tv="dr(0,$vp,np)"
jean="Jean|NPP|np"

# expect_meanings LINE TERM...: the line has just these readings, and they pass the verifier.
expect_meanings() {
    printf '%s\n' "$1" >"$file"
    shift
    run "${lexicon:-$tlgbank}" --tagged "$file" --terms --verify
    expect_status 0
    out=$(printf '%s\n' "$out" | sed '1d; $d; s/^  //')
    expect_lines "$@"
}

expect_meanings "$jean dort|V|$vp .|PONCT|dl(0,s,txt)" '"."(dort(Jean))'
# A modifier in mode 1 may stand within its sentence, and `let` is passed over.
expect_meanings "$jean voit|V|$tv ,|PONCT|let ici|ADV|dl(1,s,s) ,|PONCT|let Anne|NPP|np" \
    'ici(voit(Anne, Jean))'
expect_meanings "$jean dort|V|$vp très|ADV|dr(0,dl(1,s,s),dl(1,s,s)) bien|ADV|dl(1,s,s)" \
    'très(bien, dort(Jean))' 'bien(très(λx.x, dort(Jean)))' 'très(λx.x, bien(dort(Jean)))'
expect_meanings "$jean dort|V|$vp dit|V|dl(1,s,dr(0,s,np)) Anne|NPP|np" 'dit(dort(Jean), Anne)'
# A gap in the middle of a relative clause.
expect_meanings "vin|NC|n que|PROREL|dr(0,dl(0,n,n),dr(0,s,dia(1,box(1,np)))) $jean \
offre|V|dr(0,dr(0,$vp,pp),np) à|P|dr(0,pp_a,np) Anne|NPP|np" 'que(λx.offre(x, à(Anne), Jean), vin)'
gapped="dr(0,s,dia(1,box(1,$tv)))"
expect_meanings "$jean voit|V|$tv Anne|NPP|np et|CC|dr(0,dl(0,$gapped,dr(0,s,box(1,dia(1,$tv)))),$gapped) \
Paul|NPP|np Eve|NPP|np" 'et(λP.P(Eve, Paul), λP.P(Anne, Jean), voit)'
expect_meanings "$jean nomme|V|dr(0,$vp,p(0,np,n)) Anne|NPP|np chef|NC|n" 'nomme(⟨Anne, chef⟩, Jean)'
expect_meanings "à|P|dr(0,dr(0,s,s),np) Paris|NPP|np" 'à(Paris)'
# Words that mean something else in a corpus or in a term.
expect_meanings "#|SYM|np *|SYM|$tv ||SYM|np" '"*"("|", "#")'
run $tlgbank --tagged "$file" --format json --terms
expect_in_out '"# * |"'

# A feature keeps a participle from a verb that wants an infinitive.
printf '%s\n' "$jean veut|V|dr(0,$vp,dl(0,np,s_inf)) parti|VPP|dl(0,np,s_ppart)" >"$file"
run $tlgbank --tagged "$file" --quiet
expect_status 1

# The lexicon lends meanings, and entries to the tokens of JSON that have none.
lexicon=$scratch/french.lex
printf '%s\n' "%include \"$PWD/$tlgbank\"" 'Jean : np : j' 'hier : (s↑I)↓s : λf.past(f(()))' >"$lexicon"
expect_meanings "$jean dort|V|$vp hier|ADV|dl(1,s,s)" 'past(dort(j))'
expect_meanings '{"tokens": [{"word": "Jean"}, {"word": "dort", "entries": [{"type": "np\\s", "term": "sleep"}]}, {"word": "ici", "entries": [{"type": "dl(1,s,s)", "term": "λp.here(p)"}]}]}' \
    'here(sleep(j))'
lexicon=tests/data/sample.lex
expect_meanings 'John|NNP|n walks|VBZ|dl(0,n,s) !|PUN|let' 'walk(j)'

# A line's goal prevails over --goal, and that over the lexicon's.
printf '%s\n' "dort|V|$vp" '{"goal": "np", "tokens": [{"word": "a", "entries": [{"type": "np"}]}]}' >"$file"
run $tlgbank --tagged "$file" --goal s --quiet
expect_in_err '1 derivable, 1 underivable'
run $tlgbank --tagged "$file" --goal "$vp" --quiet
expect_status 0

# A line with no parse is no mistake, and gets reasons only if they are asked for.
printf '%s\n' "$jean dort|V|$vp" "$jean $jean" >"$file"
run $tlgbank --tagged "$file" --terms
expect_status 1
check "an underivable line has a message: $err" [ "$err" = '2 inputs: 1 derivable, 1 underivable; 0 mismatches' ]
check "reasons were not asked for: $out" lacks "$out" 'too many'
run $tlgbank --tagged "$file" --terms --explain
expect_in_out 'np too many'

# A bad token spoils only its line. Blank lines and comments are passed over, in any encoding.
printf '\357\273\277%s\r\n\r\n# a comment\r\n%s\r\n%s' "$jean" "$jean dort|V|2|$vp|0.5" "$jean" >"$file"
run $tlgbank --tagged - --terms <"$file"
expect_status 2
expect_in_err '<stdin>:4:20: error: the count is 2, but the word has 1 formula'
expect_in_err '3 inputs: 2 derivable, 0 underivable, 1 error'

# The probabilities are the entries' weights.
printf '%s\n' "Jean|NPP|1|np|0.5 dort|V|2|$vp|0.25|dl(0,np,pp)|0.75" >"$file"
run $tlgbank --tagged "$file" --best 1
expect_in_out '0.125'

for _ in $(seq 50); do cat lexicons/tlgbank.tagged; done >"$file"
run $tlgbank --tagged "$file" --terms
alone=$out
run $tlgbank --tagged "$file" --terms --jobs 3
check "three jobs give other records" [ "$out" = "$alone" ]

run $tlgbank --tagged lexicons/tlgbank.tagged --terms
by_path=$out
run tlgbank --tagged tlgbank --terms
expect_status 0
expect_out "$by_path"

run $tlgbank --corpus lexicons/tlgbank.tagged --quiet
expect_in_err 'note: sentences with tags go in a file after --tagged'
run lexicons/seeks.acg --tagged lexicons/tlgbank.tagged --quiet
expect_status 2
expect_in_err 'a tagged sentence needs a lexicon'
run $tlgbank --tagged "$scratch/none"
expect_status 2
run $tlgbank --check
expect_status 0

finish
