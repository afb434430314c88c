# LaTeX in the places where authors put it, and in the scripts that they write.
. tests/support/cli.sh
. tests/output/inputs.sh
. tests/output/typeset.sh

# Pasted, since the argument of a command is harder on it than \input is.
place() { printf '%s\n' "$1" "$out" "$2"; }
sentence="every farmer who owns a donkey said that some student had read every book in the library"
for view in $views; do
    for words in "John walks" "$sentence"; do
        run --format latex --fragment --bare --best 1 --view $view lexicons/english.lex "$words"
        expect_status 0
        {
            place '\begin{figure}[p]\centering' '\caption{One}\end{figure}'
            place '\noindent\begin{minipage}{.45\linewidth}' '\end{minipage}\clearpage'
            place '' '\clearpage'
            place '' ''
        } | in_article ''
        check "it does not compile in a float, in a minipage and twice" compiles_or_tells
        check "a line is overfull" lacks "$(cat "$scratch/page.log")" 'Overfull \hbox'
        check "more than the figure is there" lacks "$(pdftotext "$scratch/page.pdf" -)" Reading
        place '\ex.' '' | in_article '\usepackage{linguex}'
        expect_good_article
        place '\begin{exe}\ex' '\end{exe}' | in_article '\usepackage{gb4e}\noautomath'
        expect_good_article
    done
done

# An author's own \cpfigure gets every part, and all at one width.
run --format latex --fragment --bare --best 1 --width 40 lexicons/english.lex "$sentence"
in_article '\newcommand\cpfigure[1]{\sbox0{#1}\wlog{part \the\wd0}x}' <"$scratch/out"
expect_good_article
check "there are not several parts" [ "$(grep -c '^part ' "$scratch/page.log")" -gt 1 ]
check "the parts differ in width" [ "$(grep '^part ' "$scratch/page.log" | sort -u | wc -l)" -eq 1 ]

# words_of FIRST-LAST...: a lexicon and a corpus with these characters, eight to a word.
words_of() {
    LC_ALL=C awk -v ranges="$*" -v corpus="$scratch/words.corpus" '
        function flush() { printf "\"x%s\" : S\n", word; print "x" word >corpus; word = ""; n = 0 }
        function utf8(c) {
            if (c < 2048) return sprintf("%c%c", 192 + int(c / 64), 128 + c % 64)
            return sprintf("%c%c%c", 224 + int(c / 4096), 128 + int(c / 64) % 64, 128 + c % 64)
        }
        BEGIN {
            count = split(ranges, ends, /[- ]/)
            for (i = 1; i < count; i += 2)
                for (c = ends[i] + 0; c <= ends[i + 1] + 0; c++) { word = word utf8(c); if (++n == 8) flush() }
            if (n > 0) flush()
        }' >"$scratch/words.lex"
}

write_words() { run --format latex "$scratch/words.lex" --corpus "$scratch/words.corpus" "$@"; }

expect_every_glyph() {
    check "a character has no font" lacks "$(cat "$scratch/page.log")" 'No font has'
}

# sets_with PREAMBLE: a fragment with pdflatex, and a document with every engine.
sets_with() {
    write_words --fragment
    expect_status 0
    check "pdflatex is said not to do: $err" lacks "$err" lualatex
    if [ -n "$1" ]; then expect_in_err "$1"; else check "a note: $err" lacks "$err" note:; fi
    in_article "$1" <"$scratch/out"
    expect_good_article
    write_words
    cp "$scratch/out" "$scratch/page.tex"
    for engine_of_tex in xelatex lualatex pdflatex; do
        expect_good_document
        expect_every_glyph
    done
}

# Latin-1 and Latin Extended-A, less the spaces; then Romanian, pinyin and transliterations.
words_of 161-172 174-383
sets_with ''
words_of 461-468 482-483 486-491 536-539 7693-7693 7717-7717 7747-7747 7771-7771 7779-7779 7789-7789
sets_with ''
words_of 902-902 904-906 908-908 910-929 931-974 7936-7957 8032-8061
sets_with '\usepackage[LGR,T1]{fontenc}'
words_of 1024-1119 1168-1171
sets_with '\usepackage[T2A,T1]{fontenc}'

# IPA, Vietnamese, old Cyrillic and kana.
words_of 592-687 7840-7929 1120-1153 12353-12438
write_words
expect_in_err 'compile it with lualatex or xelatex'
cp "$scratch/out" "$scratch/page.tex"
check "pdflatex goes on without the glyphs" eval '! compiles'
check "pdflatex does not say why" grep -q 'use lualatex or xelatex' "$scratch/page.log"
for engine_of_tex in xelatex lualatex; do
    expect_good_document
    expect_every_glyph
    expect_in_pdf 'ɐɑɒɓ'
    expect_in_pdf き
done

for view in $views; do
    run --format latex --view $view tests/output/awkward.lex --corpus tests/output/awkward.corpus
    cp "$scratch/out" "$scratch/page.tex"
    for engine_of_tex in xelatex lualatex; do
        expect_good_document
        for word in '<script>alert(1)</script>' '\input{x}' 猫 Иван; do
            expect_in_pdf "$word"
        done
        # The emoji is in none of the fonts that are tried, or else in the PDF.
        pdftotext "$scratch/page.pdf" "$scratch/page.txt"
        check "a character is lost in silence" grep -q -e 🙂 -e U+1F642 "$scratch/page.txt"
    done
done

# A fragment is set in the author's fonts.
printf '%s\n' '猫 : N' 'þ : N\S' >"$scratch/cat.lex"
run --format latex --fragment --bare "$scratch/cat.lex" "猫 þ"
in_article '\usepackage{fontspec}\setmainfont{Noto Serif CJK JP}' <"$scratch/out"
engine_of_tex=xelatex
expect_good_article
expect_in_pdf 猫

finish
