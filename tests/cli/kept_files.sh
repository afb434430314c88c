# Lexicons, corpora and grammars as linguists keep them.
. tests/support/cli.sh
. tests/support/inputs.sh
data=tests/data/faults/files

# expect_summary STATUS CORPUS TEXT
expect_summary() {
    run english --corpus "$data/$2" --terms
    expect_status "$1"
    expect_in_err "$3"
}
expect_summary 1 star-column.tsv '2 inputs: 2 derivable, 0 underivable; 1 mismatch'
expect_in_err 'star-column.tsv:2:1: error: expected no reading'
expect_summary 1 subexample.corpus '2 inputs: 0 derivable, 2 underivable; 1 mismatch'
expect_in_out '(1a) man walks'
expect_in_out '(2a) *John walk.'
expect_summary 0 numbered.corpus '2 inputs: 1 derivable, 1 underivable; 0 mismatches'
expect_summary 0 sheet.csv '2 inputs: 1 derivable, 1 underivable; 0 mismatches'
expect_summary 0 query-star.corpus '1 underivable, 1 doubtful (0 with a reading); 0 mismatches'
expect_summary 0 hash-judgement.corpus '1 input: 1 derivable'
check 'one warning' [ "$(grep -c ':2: warning: this looks like a judged' "$scratch/err")" -eq 1 ]
check 'and no other' [ "$(grep -c warning "$scratch/err")" -eq 1 ]
run english --corpus - </dev/null
expect_status 0
expect_in_err 'warning: nothing was tested'

run english --corpus $data/query-star.corpus --format json
expect_in_out '"judgement": "?*", "expected": "underivable"'
expect_in_out '"judgement": "??", "expected": null'
printf '?John walks\n?walks John\n?*John walks\n' >"$scratch/graded"
run "$sample" --corpus "$scratch/graded" --quiet --jobs 2
expect_status 1
expect_in_err '3 inputs: 1 derivable, 0 underivable, 2 doubtful (1 with a reading); 1 mismatch'

{ echo 'judgement,sentence,notes' && repeat 400 '*,walks John,"a\nb"\nok,John walks\n'; } >"$scratch/long"
run "$sample" --corpus "$scratch/long" --quiet --jobs 3
expect_status 0
expect_in_err '800 inputs: 400 derivable, 400 underivable; 0 mismatches'

printf 'John walks\n/* open\n*walks John\n' >"$scratch/open"
run "$sample" --corpus "$scratch/open" --quiet
expect_status 2
expect_in_err 'the comment that opens on line 2 is never closed'

# expect_term FILE SENTENCE TERM
expect_term() {
    run "$data/$1" "$2" --terms
    expect_out "$3"
    expect_no_messages
}
for sheet in colon-notes quoted-newline sepbar; do
    expect_term $sheet.csv 'John walks' 'walk(j)'
done
expect_term length-colon.csv 'ka:la ta:ma' 'swim(fish)'
expect_term plus.csv 'C++ walks' 'walk(cpp)'
expect_term r-na.csv 'John walks' 'walks(John)'
expect_term no-spaces.lex '张三走' '走(张三)'
expect_term turkish.lex 'Işık geldi' 'geldi(ışık)'
expect_term turkish.lex 'kitab-ı geldi' 'geldi("-ı"(kitab))'
expect_term lowercase-goal.lex 'John walks' 'walk(j)'
expect_term redex.acg a C

run $data/fullwidth-colon.lex 张三 NP --terms
expect_out 张三
run $data/nfd.lex --corpus $data/nfd.corpus
expect_in_err '6 inputs: 6 derivable'
run $data/width.lex 'ที่นี่'
expect_in_out ' ────────── id'
run $data/prolog.lex --corpus $data/prolog.corpus
expect_in_err '3 inputs: 3 derivable'
run $data/long-arrow.acg --check
expect_status 0
run $data/term-before-type.lex john
expect_status 2
expect_in_err 'the type and the term look swapped'
run english everyone+loves+someone --terms
expect_line_count 2

# Both cuts are found, by every engine.
printf '%s\n' '研究 : S/N : study' '生命 : N : life' '研究生 : S/N : student' '命 : N : fate' \
    >"$scratch/cuts.lex"
for engine in sequent nets chart clauses; do
    run "$scratch/cuts.lex" 研究生命 --terms --verify --engine $engine
    expect_lines 'study(life)' 'student(fate)'
done

# n signs are cut into words of one and two in Fibonacci(n + 1) ways, here for n = 40.
printf '%s\n' '哈 : S/S : a' '哈哈 : S/S : b' '了 : S' >"$scratch/laugh.lex"
run "$scratch/laugh.lex" "$(repeat 40 哈)了" --count
expect_out 165580141

finish
