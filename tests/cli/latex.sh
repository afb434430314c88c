# What LaTeX output says that it needs. `make check-latex` compiles it.
. tests/support/cli.sh

printf '%s : N\n' Ada Þórður Σωκράτης Иван 猫 >"$scratch/a.lex"
printf '%s\n' 'sleeps : N\S : α' >>"$scratch/a.lex"
latex() { run --format latex "$scratch/a.lex" "$@"; }
expect_no_note() { check "there is a note: $err" lacks "$err" 'note:'; }
count() { printf '%s\n' "$1" | grep -c -e "$2"; }

for word in Ada Þórður; do
    latex "$word sleeps"
    expect_no_note
    latex "$word sleeps" --fragment
    expect_no_note
done
expect_in_out '\providecommand\cpscript'
latex "Ada sleeps" --fragment --bare
check "an idle definition is there" lacks "$out" 'cpscript'

latex "猫 sleeps"
expect_status 0
expect_in_err 'compile it with lualatex or xelatex'
expect_in_out '% !TEX program = lualatex'
latex "猫 sleeps" --fragment --bare
expect_in_err 'the fragment needs lualatex or xelatex'
expect_in_out '% Needs lualatex or xelatex'
latex "Σωκράτης sleeps" --fragment
expect_in_err '\usepackage[LGR,T1]{fontenc}'
latex "Иван sleeps" --fragment
expect_in_out '% Needs \usepackage[T2A,T1]{fontenc}'

# A batch says it once, however late the word comes.
{ seq 200 | sed 's/.*/Ada sleeps/'; seq 200 | sed 's/.*/猫 sleeps/'; } >"$scratch/a.corpus"
latex --corpus "$scratch/a.corpus" --fragment --terms
whole=$out
latex --corpus "$scratch/a.corpus" --fragment --terms --jobs 3
check "it is not said once: $err" [ "$(count "$err" lualatex)" -eq 1 ]
check "threads change the output" [ "$out" = "$whole" ]

run --format latex --terms lexicons/multimodal.lex "John saw Mary"
expect_in_out '{]}\textsubscript{\itshape a}'

finish
