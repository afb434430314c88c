# --view links from the command line.
. tests/support/cli.sh

# links ARGUMENTS...
links() { run --view links "$@"; }
expect_pairs() { expect_in_out "\"pairs\": $1}"; }

# In ASCII a byte is a column.
fits() { printf '%s\n' "$out" | awk -v most="$1" 'length > most { exit 1 }'; }

# The figures are measured in hundredths of an em.
latex_fits() {
    sed -n 's/.*\\begin{picture}(\([0-9]*\),\([0-9]*\)).*/\1 \2/p' "$scratch/out" |
        awk -v wide="$1" -v high="$2" '$1 > wide || $2 > high { bad++ } END { exit bad || NR == 0 }'
}

html_fits() {
    sed -n 's/.*viewBox="0 0 \([0-9]*\) .*/\1/p' "$scratch/out" |
        awk -v wide="$1" '$1 > wide { bad++ } END { exit bad || NR == 0 }'
}

for engine in sequent nets chart clauses; do
    links --engine $engine --ascii --prove 'S/(N\S), N\S => S'
    expect_in_out '
            +------+
  +----+  +-|----+ |
  S    S/(N\S)   N\S
  =>      a       b'
    check "a warning: $err" [ -z "$err" ]
done

# The subject of "loves" is the N of "everyone", and its object that of "someone".
links lexicons/english.lex 'everyone loves someone' --format json
expect_pairs '[[0, 3], [1, 9], [2, 4], [5, 7], [6, 8]]'
expect_pairs '[[0, 9], [1, 5], [2, 4], [3, 7], [6, 8]]'
expect_in_out '"derivation": '
check "a warning: $err" [ -z "$err" ]
run lexicons/english.lex 'everyone loves someone' --format json
check 'JSON has links unasked' lacks "$out" '"links"'
links lexicons/english.lex 'everyone loves someone' --format json --terms
check '--terms gives links' lacks "$out" '"links"'

links --format json --prove '(forall x. N(x)), N|N(a) => N(a)*N'
expect_in_out '{"type": "N(x)", "polarity": "input", "in": 1}'
expect_in_out '{"type": "N(a)", "polarity": "both", "in": 2}'

# S, S|(S|NP) and NP\S.
links lexicons/hybrid.lex 'everyone rows' --format json
expect_pairs '[[0, 1], [2, 5], [3, 4]]'
printf '%s\n' 'sees : (NP\S)/NP' 'λp.p("") : S↾(S↾NP) : some' 'λp.so + p + say : T↾S' >"$scratch/empty.lex"
links "$scratch/empty.lex" 'so sees say' T --format json --max 1
check 'an entry without words is not there for each use' [ "$(grep -o '"words": "0"' "$scratch/out" | wc -l)" -eq 2 ]
links tests/data/sample.lex 'John calls Mary up' --ascii
expect_in_out 'calls...up'
expect_in_out '(up)'
links tests/data/sample.lex 'John calls Mary up' --format json
expect_in_out '"spans": [[1, 2], [3, 4]]'
links lexicons/tlgbank.lex --tagged lexicons/tlgbank.tagged --best 1
expect_in_out '╭'
links lexicons/seeks.acg --corpus lexicons/seeks.corpus
expect_status 0
expect_in_err '--view links has no effect on an .acg file'

printf '%s\n' 'he : N(sg, nom)' 'walks : N(sg, nom)\S' '%show N 1' >"$scratch/case.lex"
for options in '--view links' '--engine nets'; do
    run $options "$scratch/case.lex" 'he walks'
    expect_in_out 'N(sg)\S'
    run $options "$scratch/case.lex" 'he walks' --all-features
    expect_in_out 'N(sg,nom)\S'
    run $options "$scratch/case.lex" 'he walks' --no-features
    expect_in_out ' N\S'
done
printf '%s\n' '%type VP = N\S' 'he : N' 'walks : VP' >"$scratch/named.lex"
run --engine nets "$scratch/named.lex" 'he walks' --type-names
expect_in_out ' VP'
links "$scratch/named.lex" 'he walks' --type-names
expect_in_out ' N\S'
expect_in_err '--type-names has no effect'

# The net's literals do not fit beside each other, so its types are broken.
run --engine chart --ascii --bare --width 30 --prove 'S/N/N/N/N/N/N/N/N, N, N, N, N, N, N, N, N => S'
expect_in_out '(a)'
check 'a net is too wide' fits 30

long='every student who read the book said that the teacher had given Mary a flower'
for options in '--width 40' '--width 80' '--width 40 --all-features'; do
    links lexicons/english.lex "$long" --best 1 --bare --ascii $options
    expect_status 0
    set -- $options
    check 'a line is too long' fits "$2"
done
links lexicons/english.lex "$long" --best 1 --format latex --fragment
check 'the figure is larger than 40 by 63 em' latex_fits 4000 6300
links lexicons/english.lex "$long" --best 1 --format latex --fragment --all-features
check 'a figure is larger than 40 by 63 em' latex_fits 4000 6300
links lexicons/english.lex "$long" --best 1 --format html
check 'the figure is wider than 68 em' html_fits 6800

mark=$(printf '\314\201')
links --bare --ascii --prove "N, N\\$mark => $mark"
expect_in_out '  +----------+'

name=$(awk 'BEGIN { while (n++ < 200) printf "w" }')
printf '%s : %s\n' "$name" "$name" >"$scratch/long.lex"
links "$scratch/long.lex" "$name" "$name" --bare --ascii --width 40
expect_in_out 'www...'
check 'a long name runs over' fits 40

printf '"<b>&\\\\x\\x1B" : S&S\n' >"$scratch/odd.lex"
word=$(printf '<b>&\\x\033')
links "$scratch/odd.lex" "$word" --bare
expect_in_out '<b>&\x\x1B'
links "$scratch/odd.lex" "$word" --bare --fragment --format html
expect_in_out '&lt;b&gt;&amp;'
expect_in_out '>&amp;</text>'
links "$scratch/odd.lex" "$word" --bare --fragment --format latex
expect_in_out '\begin{picture}'
check 'a word stays text in LaTeX' lacks "$out" '&\x'

finish
