# Compiling LaTeX, and looking at the result.
packages='\usepackage{amsmath,amssymb,ebproof,graphicx}'
engine_of_tex=pdflatex

compiles() {
    rm -f "$scratch/page.pdf"
    (cd "$scratch" && $engine_of_tex -interaction=batchmode -halt-on-error -no-shell-escape page.tex) \
        >/dev/null 2>&1
}

compiles_or_tells() { compiles || { grep -a -A3 '^!' "$scratch/page.log"; return 1; }; }
is_set_cleanly() { ! grep -a -m3 -e '^Overfull' -e '^Missing character' "$scratch/page.log"; }

# keeps_margins LEFT RIGHT: in PDF points, give or take an italic's overhang. Only words with a letter
# or a digit count: the corner of an arc is a character too, and twice as wide as its ink.
keeps_margins() {
    pdftotext -bbox "$scratch/page.pdf" - | awk -F'"' -v left="$1" -v right="$2" '
        /<page / { height = $4 }
        !/>.*[A-Za-z0-9].*<\/word/ && /<word / { next }
        /<word / { words++; if ($2 < left - 3 || $6 > right + 3 || $4 < 20 || $8 > height - 20) cut++ }
        END { exit cut > 0 || words == 0 }'
}

expect_good_pdf() {
    check "it does not compile with $engine_of_tex" compiles_or_tells
    check "a box is overfull, or a character is lost" is_set_cleanly
    check "something is in the margin" keeps_margins "$@"
}

# A4 with margins of 2 cm, and the class article at 10 pt.
expect_good_document() { expect_good_pdf 56.7 538.6; }
expect_good_article() { expect_good_pdf 133.8 477.5; }

# in_article PREAMBLE: makes page.tex, with the body on standard input.
in_article() {
    {
        printf '%s\n' "\\documentclass{article}$packages$1" '\begin{document}'
        cat
        printf '%s\n' '\end{document}'
    } >"$scratch/page.tex"
}

expect_in_pdf() { check "the PDF lacks '$1'" contains "$(pdftotext "$scratch/page.pdf" -)" "$1"; }
