# Templates across files, in spreadsheets, and in the warnings of --check and of a batch.
. tests/support/cli.sh
cd "$scratch" || exit 1

write() { file=$1 && shift && printf '%s\n' "$@" >"$file"; }
warnings() { printf '%s\n' "$err" | grep -c ': warning: '; }
expect_warnings() { check "$(warnings) warnings, expected $1: $err" [ "$(warnings)" -eq "$1" ]; }

write forms.lex '%template verb(base, past = {base}ed)' '{base}s : N\S : {base}' \
    '{past} : N\S : \x. past({base}(x))' '%end'
write names.lex '%name(Ada)'
write a.lex '%template name(w)' '{w} : N' '%end' '%include "names.lex"' '%include "forms.lex"' \
    '%verb(row)' '%verb(run, ran)'
run a.lex 'Ada ran' --terms
expect_out 'past(run(Ada))'
run a.lex --check
expect_out '5 entries, no problems found'

write a.csv 'form,type' '%include "forms.lex",' 'Ada,N' '%verb(run, ran),' '"%verb(sing, sang)",'
run a.csv 'Ada ran' --terms
expect_out 'past(run(Ada))'
run a.csv 'Ada sang' --terms
expect_out 'past(sing(Ada))'

# A use that is repeated is one finding, with the lines of both uses.
write twice.lex '%include "a.lex"' '%verb(sing, sang)' '%verb(row)' 'sings : N\S : sing'
run twice.lex --check
expect_in_err "twice.lex:3:1: warning: duplicate entry: 'rows' has this type and meaning on line 6 of a.lex"
expect_in_err "forms.lex:2:1: note: that comes from this line of the template 'verb'"
expect_in_err "twice.lex:4:1: warning: duplicate entry: 'sings' has this type and meaning on line 2 too"
expect_warnings 2

# The note shows the line of a continued entry that is at fault.
write slip.lex 'Ada : N' '%template verb(base)' '{base} : N\S' '  : \x. do({base}, X)' 'it : N' '%end'
awk 'BEGIN { for (i = 1; i <= 300; i++) print "%verb(verb" i ")" }' >>slip.lex
run slip.lex --check
expect_in_err "slip.lex:7:1: warning: 'X' is a constant here"
expect_in_err '  : \x. do(verb1, X)
                  ^
slip.lex:4:3: note: that comes from'
expect_in_err 'slip.lex:3:1: note: this line gives 299 more such messages, from slip.lex:8 on'
expect_in_err "slip.lex:8:1: warning: duplicate entry: 'it'"
expect_warnings 2

awk 'BEGIN { for (i = 300; i > 0; i--) print "Ada verb" i }' >all.corpus
for jobs in 1 4; do
    run slip.lex --corpus all.corpus --jobs $jobs
    expect_status 0
    expect_in_err "slip.lex:7:1: warning: 'X' is a constant here"
    expect_warnings 1
done

# Messages that differ from use to use stop at three.
write varied.lex 'Ada : N' '%template verb(base)' '{base} : N\S(A{base})' '%end'
grep '^%verb' slip.lex >>varied.lex
run varied.lex --corpus all.corpus --jobs 1
alone=$err
expect_warnings 3
run varied.lex --corpus all.corpus --jobs 4
check 'the jobs change the warnings' [ "$err" = "$alone" ]

finish
