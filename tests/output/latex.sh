# Compiles what --format latex writes, as a document and as a fragment, and measures its figures.
. tests/support/cli.sh
. tests/output/inputs.sh
. tests/output/typeset.sh
cp tests/output/measure.tex "$scratch"

# write_as document|fragment ARGUMENTS...: makes page.tex. No symbol of ours needs a further font.
write_as() {
    form=$1
    shift
    if [ $form = document ]; then
        run --format latex "$@"
        cp "$scratch/out" "$scratch/page.tex"
    else
        run --format latex --fragment "$@"
        in_article '' <"$scratch/out"
    fi
    expect_an_answer
    check "more fonts are asked for: $err" lacks "$err" "note: the $form"
}

expect_good_page() { if [ $form = document ]; then expect_good_document; else expect_good_article; fi; }

# The fragment comes last, and stays.
typeset() {
    for form in document fragment; do
        write_as $form "$@"
        expect_good_page
    done
}

figures_fit() {
    awk -v kind="$view,$form" -v sizes="$scratch/sizes" -f tests/output/sizes.awk \
        "$scratch/page.tex" "$scratch/page.log"
}

measure() {
    for form in document fragment; do
        write_as $form "$@"
        check "a figure scales itself, unmeasured" lacks "$out" '\scalebox'
        sed -e 's/^\\providecommand\\cpfigure/\\providecommand\\cpshipped/' \
            -e 's/^\\begin{document}/\\input{measure}&/' "$scratch/page.tex" >"$scratch/measured.tex"
        mv "$scratch/measured.tex" "$scratch/page.tex"
        expect_good_page
        check "a figure does not fit" figures_fit
    done
}

for view in $views; do
    for_each_sized_corpus measure --view $view --explain
    typeset --view $view --explain tests/output/gaps.lex --corpus tests/output/gaps.corpus
    typeset --view $view tests/output/trees.lex --corpus tests/output/trees.corpus
    typeset --view $view --max 1 $sample "$long_sentence"
    typeset --view $view "$scratch/long.lex" "$long_word"
    typeset --view $view --prove "($long_type) & S => S"
    typeset --view $view --prove "$long_word => $long_word"
done

typeset --terms $sample "$(repeated 3 'everyone thinks ') someone walks"
expect_in_pdf 'Reading 105'
typeset --terms --max 1 $sample "John saw the dog$(repeated 400 ' by the man')"
typeset --terms $sample "John" "$long_type"
typeset $sample "the man walks the dog"
for engine in nets chart clauses; do
    typeset --engine $engine --trace --max 1 $sample "John saw the dog$(repeated 3 ' by the man')"
done
typeset --engine clauses --show-clauses --prove 'N, N\S => S'
typeset --compare $sample "everyone saw someone"
expect_in_pdf uniform
typeset $sample --corpus /dev/null
typeset lexicons/montague.lex --check
expect_in_pdf 'one polarity'
typeset lexicons/seeks.acg --show-clauses </dev/null

worst_status=3
typeset tests/data/weighted.lex 'tiny time flies like arrows' --best 2
for_each_engine typeset
for_each_comparison typeset

awk '{
         if (!($1 in count) || $2 < smallest[$1]) smallest[$1] = $2
         if ($3 > widest[$1]) widest[$1] = $3
         line[$1] = $4
         count[$1]++
     }
     END {
         for (kind in count)
             printf "%s: %d figures, the smallest type %.2f pt, the widest %d pt before scaling to %d\n",
                 kind, count[kind], smallest[kind], widest[kind], line[kind]
     }' "$scratch/sizes" | sort
for view in $views; do
    for form in document fragment; do
        check "no figure was measured: $view, $form" grep -q "^$view,$form " "$scratch/sizes"
    done
done

finish
