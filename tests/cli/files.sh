# Lexicons as files: includes, encodings, and input past the readers' limits.
. tests/support/cli.sh
. tests/support/inputs.sh

mkdir "$scratch/parts"
printf '%s\n' '%goal N' 'John : N : j' >"$scratch/parts/names.lex"
printf '%s\n' '%include "names.lex"' 'walks : N\S : walk' >"$scratch/parts/verbs.lex"
printf '%s\n' '%goal S' '%include "parts/verbs.lex"' '%include "parts/../parts/names.lex"' \
    >"$scratch/main.lex"
run "$scratch/main.lex" 'John walks' --count --format json
expect_status 0
expect_in_out '"goal": "S"'
expect_in_out '"proofs": "1"'

printf '%s\n' '%include "verbs.lex"' 'Mary : (N' >>"$scratch/parts/names.lex"
echo 'talks N' >>"$scratch/main.lex"
run "$scratch/main.lex" John
expect_status 2
expect_in_err 'parts/names.lex:3:10: error: include cycle'
expect_in_err 'parts/names.lex:4:10: error: expected'
expect_in_err 'main.lex:4:8: error: expected'

depth=0
while [ $depth -le 65 ]; do
    echo "%include \"$((depth + 1)).lex\"" >"$scratch/$depth.lex"
    depth=$((depth + 1))
done
run "$scratch/0.lex" John
expect_status 2
expect_in_err '64.lex:1:10: error: includes are nested deeper than the limit of 64'

# Windows-1252 with CRLF, against decomposed UTF-8 in capitals.
printf 'Jos\351\tN\tj\r\ndoesn\222t\tN\\S\r\n' >"$scratch/saved.txt"
run "$scratch/saved.txt" "$(printf "JOSE\314\201 doesn't.")" --terms
expect_out "doesn't(j)"
expect_in_err 'saved.txt:1:4: warning: this is not UTF-8'

run /dev/zero John
expect_status 2
expect_in_err 'not a text file'
run "$scratch" John
expect_status 2
: >"$scratch/empty.lex"
run "$scratch/empty.lex" John
expect_in_err 'the lexicon has no entries'

{
    echo "$(repeat 3000 '(')N$(repeat 3000 ')') => N"
    echo 'N => N'
} >"$scratch/deep"
run --sequents "$scratch/deep" --terms --jobs 2
expect_status 2
expect_in_err 'deep:1:2000: error: this is nested deeper than the limit of 2000 levels'
expect_in_err '1 derivable'

finish
