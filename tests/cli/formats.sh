# Telling formats apart, and --print-lexicon.
. tests/support/cli.sh
top=$PWD
cd "$scratch" || exit 1

write() { file=$1 && shift && printf '%s\n' "$@" >"$file"; }

# same_results GRAMMAR ARGUMENTS...: the printed lexicon gives what the grammar does.
same_results() {
    grammar=$1 && shift
    run "$grammar" --print-lexicon
    expect_status 0
    cp out printed.lex
    run printed.lex --print-lexicon
    check "$grammar prints as itself" cmp -s out printed.lex
    run "$grammar" "$@"
    cp out expected
    check "$grammar gives results" [ "$status" -le 1 -a -s expected ]
    run printed.lex "$@"
    check "$grammar gives the same results once printed" cmp -s out expected
}

for lexicon in "$top"/lexicons/*.lex; do
    if [ -f "${lexicon%.lex}.corpus" ]; then
        sed '/^#/d; /^$/d' "${lexicon%.lex}.corpus" | awk 'NR % 3 == 1 && n++ < 12' >sample
        same_results "$lexicon" --corpus sample
    else
        same_results "$lexicon" --tagged "${lexicon%.lex}.tagged" --best 1 --terms
    fi
done
same_results "$top/tests/data/weighted.lex" 'time flies' --best 3
same_results "$top/tests/data/boats.ccg" 'they mend and can sail the boat'

# An included file is read once, and its goal yields to that of the first.
write inner.lex '%goal N' '%calculus NL' '%template twice(a, b = {a})' '{a} : N' '{b} : N' '%end'
write outer.lex '%goal S' '%include "inner.lex"' '%include "inner.lex"' '%twice(Ada)' \
    'rows : N\S # a verb' '  : row @ 0.5'
run outer.lex --print-lexicon
expect_out '%goal S
%calculus NL
Ada : N
rows : N\S # a verb
  : row @ 0.5'

write sheet.csv 'term,form,type,weight' ',10:30,N,25%' 'cpp,C++,N,' '"\x.
ring(x) # a comment",calls+1+up,(N\S) up N,2' ',1,N,' '"\P.each(P)",λp.p(all),S vslash (S vslash N),'
run sheet.csv --print-lexicon
expect_out '"10:30" : N @ 0.25
"C++" : N : cpp
calls+1+up : (N\S) up N : \x.
 ring(x) # a comment
  @ 2
"1" : N
λp.p(all) : S vslash (S vslash N) : \P.each(P)'

printf 'a\033b\t:\tN : "c\033"\n' >control.lex
run control.lex --print-lexicon
expect_out '"a\x1Bb" : N : "c\x1B"'

run "$top/lexicons/seeks.acg" --print-lexicon
expect_status 2
expect_in_err 'cannot be written as a .lex file'
run outer.lex 'Ada rows' --print-lexicon
expect_status 2

# A quote after a backslash does not end a word, so a comma behind it makes no spreadsheet.
for entry in '"\"," : N' '"\",": N : comma' '"a\";b" : N' '"\",a,b" : N : "\""' \
    '"\"," : N # the " and the comma' '"\"" : N : f("a,b")' '"\"" : N : f("\"", b)' \
    "$(printf '"\\"\ta" : N')" "$(printf 'a"b\tc" : N')"; do
    write quote.lex "$entry"
    word=$(printf '%s\n' "$entry" | sed 's/ *:.*//; s/^"\(.*\)"$/\1/; s/\\"/"/')
    same_results quote.lex "$word" N --terms
    expect_status 0
done
write quote.lex '"\"," : N : comma'
run quote.lex --print-lexicon
expect_out '"\"," : N : comma'
# In a spreadsheet it does end a cell.
for row in '"\",N,f' '"\",N,"\x:e. x"' '"\",N,f ":"' '"\",N,f ": a : b # c"' '"\",N,""":"""' \
    '\,N,f "\"" (\x:e. x)'; do
    write slash.csv "$row"
    run slash.csv '\' N --count
    expect_out 1
done
write slash.csv '"\"":",N,f'
run slash.csv '\":' N --count
expect_out 1

# A sound lexicon is one, whatever it looks like.
write arrows.lex 'a => b : S' 'c => d : S' '":-" : S'
run arrows.lex --check
expect_out '3 entries, no problems found'

# A failure tells of what was left out, however it is reported.
write part.pl 'external(_).' 'lex(ada, np, ada).' 'lex(rows, dl(0,np,s), row).' 'lex(W, np, W) :- name(W).'
write sample 'rows ada : s'
for options in '' --no-explain --terms --count '--format json' '--format html'; do
    run part.pl 'rows ada' s $options
    check "one input, $options" contains "$out$err" 'were left out of this grammar'
    run part.pl --corpus sample $options
    check "a batch, $options" contains "$out$err" 'were left out of this grammar'
done
run part.pl 'bo rows' s
expect_in_err 'were left out of this grammar'
run part.pl 'ada rows' s
check 'a success does not' lacks "$out$err" 'were left out of this grammar'

named() {
    name=$1 && shift && write other "$@"
    run other 'Ada rows'
    expect_status 2
    expect_in_err "$name"
    check "one message for $name: $err" [ "$(wc -l <err)" -eq 1 ]
}
named "like OpenCCG's XML" '<?xml version="1.0"?>' '<morph name="toy">' '<entry word="Ada"/>' '</morph>'
named 'like XML' '<words>' '<word>Ada</word>' '</words>'
named 'like an OpenCCG grammar' 'family Name {' '  entry: np;' '}' 'word Ada:Name;'
named 'like JSON' '{' '  "Ada": "N",' '  "rows": "N\\S"' '}'
named 'like Prolog' '% Kin.' 'parent(ada, bo).' 'kin(X, Y) :-' '    parent(X, Y).'
named 'like a definite clause grammar' 's --> np, vp.' 'np --> [ada].' 'vp --> [rows].'
named 'like a context-free grammar' '% start S' 'S -> NP[NUM=?n] VP[NUM=?n]' "NP[NUM=sg] -> 'Ada'"
named 'like Python' 'from nltk.ccg import lexicon' "lex = lexicon.fromstring('''" ':- S' "''')"
named 'must end in .acg' 'signature s =' '  o : type;' 'end'
named 'in no format that catparse knows' "$(awk 'BEGIN { while (n++ < 80) print "Ada rows, and Bo rows too." }')"
printf 'PK\003\004\000\000\001\000\000\000\002\003' >other
run other 'Ada rows'
expect_in_err 'not a text file'

# An included file in another format gets one error, at the %include.
write grail.pl 'external(_).' 'lex(ada, np, ada).' 'lex(rows, dl(0,np,s), row).'
write nltk.ccg ':- S, NP' 'Ada => NP' 'rows => S\NP'
awk 'BEGIN { print "external(_)."; while (n++ < 300) print "lex(w" n ", np, w)." }' >long.pl
cp "$top/tests/data/linearone/hybrid.pl" "$top/lexicons/seeks.acg" .
for case in grail.pl:Grail long.pl:Grail hybrid.pl:LinearOne nltk.ccg:NLTK seeks.acg:ACGtk; do
    write middle.lex 'Bo : N' "%include \"${case%:*}\""
    write host.lex '%include "middle.lex"' 'rows : N\S'
    for host in middle host; do
        run $host.lex 'Bo rows'
        expect_status 2
        expect_in_err "middle.lex:2:10: error: cannot include '${case%:*}'"
        expect_in_err "grammar of ${case#*:}"
        check "one message: $err" [ "$(grep -Ec ': (error|warning|note): ' err)" -eq 1 ]
    done
done

# Mistakes in a lexicon are still told one by one.
write slips.lex 'Ada : N' 'a -> b' 'c : (N' 'd : N/'
write host.lex '%include "slips.lex"'
for file in slips.lex host.lex; do
    run $file Ada
    check 'three errors' [ "$(grep -c ': error: ' err)" -eq 3 ]
done

finish
