# Compiles what --format latex writes, and checks that nothing comes near the edge of a page.
. tests/support/cli.sh
. tests/output/inputs.sh

compiles() {
    (cd "$scratch" && pdflatex -interaction=batchmode -halt-on-error -no-shell-escape page.tex) \
        >/dev/null 2>&1 || { grep -A3 '^!' "$scratch/page.log"; return 1; }
}

is_set_cleanly() { ! grep -m3 -e '^Overfull .hbox' -e '^Missing character' "$scratch/page.log"; }

# The margins are 28 points wide. The corner of an arc is a character, which LaTeX's circle font
# makes twice as wide as its ink.
keeps_margins() {
    pdftotext -bbox "$scratch/page.pdf" - | awk -F'"' '
        /<page / { width = $2; height = $4 }
        />[$%]<\/word/ && $6 - $2 > 20 { $6 = ($2 + $6) / 2 }
        /<word / { words++; if ($2 < 14 || $4 < 14 || $6 > width - 14 || $8 > height - 14) cut++ }
        END { exit cut > 0 || words == 0 }'
}

expect_in_pdf() { check "the PDF lacks '$1'" contains "$(pdftotext "$scratch/page.pdf" -)" "$1"; }

expect_every_symbol() {
    check "a symbol is shown as its code" lacks "$(pdftotext "$scratch/page.pdf" -)" 'U+'
}

expect_good_pdf() {
    rm -f "$scratch/page.pdf"
    check "it does not compile" compiles
    check "a line is overfull, or a character is lost" is_set_cleanly
    check "something is cut off" keeps_margins
}

typeset_output() {
    run --format latex "$@"
    expect_an_answer
    cp "$scratch/out" "$scratch/page.tex"
    expect_good_pdf
}

typeset_corpus() {
    typeset_output "$@"
    expect_every_symbol
}

typeset_fragment() {
    run --format latex --fragment "$@"
    printf '%s\n' '\documentclass{article}\usepackage{amsmath,amssymb,ebproof,graphicx}' \
        '\pagestyle{empty}\begin{document}' "$out" "$out" '\end{document}' >"$scratch/page.tex"
    expect_good_pdf
}

for view in sequent natural; do
    for_each_corpus typeset_corpus --view $view --explain
    typeset_output --view $view tests/output/awkward.lex --corpus tests/output/awkward.corpus
    expect_in_pdf '<script>alert(1)</script>'
    expect_in_pdf '\input{x}'
    expect_in_pdf 'U+732B'
    typeset_corpus --view $view --explain tests/output/gaps.lex --corpus tests/output/gaps.corpus
    typeset_corpus --view $view tests/output/trees.lex --corpus tests/output/trees.corpus
    typeset_output --view $view --max 1 $sample "$long_sentence"
    typeset_output --view $view "$scratch/long.lex" "$long_word"
    typeset_output --view $view --prove "($long_type) & S => S"
    typeset_output --view $view --prove "$long_word => $long_word"
    typeset_fragment --view $view $sample "everyone saw someone"
    typeset_fragment --view $view tests/output/trees.lex "boat that Ada met" n
    typeset_fragment --view $view lexicons/hybrid.lex "everyone rows"
done

typeset_output --terms $sample "$(repeated 3 'everyone thinks ') someone walks"
expect_in_pdf 'Reading 105'
typeset_output --terms --max 1 $sample "John saw the dog$(repeated 400 ' by the man')"
typeset_output $sample "the man walks the dog"
typeset_output --engine nets --trace $sample "John saw the dog"
expect_every_symbol
typeset_output --engine clauses --show-clauses --prove 'N, N\S => S'
expect_every_symbol
typeset_output --compare $sample "everyone saw someone"
expect_in_pdf uniform
typeset_output $sample --corpus /dev/null
typeset_output lexicons/montague.lex --check
expect_in_pdf 'one polarity'
typeset_corpus lexicons/seeks.acg --show-clauses </dev/null
typeset_fragment --engine chart $sample "John saw the dog"

worst_status=3
typeset_output tests/data/weighted.lex 'tiny time flies like arrows' --best 2
for_each_engine typeset_corpus
for_each_comparison typeset_corpus

finish
