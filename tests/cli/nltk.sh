# NLTK's CCG lexicons. Verdicts and scopes are those of NLTK 3.8.1 under its default rules.
. tests/support/cli.sh
boats=$PWD/tests/data/boats.ccg
cd "$scratch" || exit 1

write() { printf '%s\n' "$@" >g; }
means() { run "$boats" "$1" --terms && shift && expect_lines "$@"; }
fails() { run "$boats" "$1" && expect_status 1; }
count() { printf '%s\n' "$err" | grep -c ": $1: "; }

means 'Ada rows it' 'row(ada, it)'
check 'one warning' [ "$(count warning)" -eq 1 ]
expect_in_err "no crossed composition or substitution, and ignores the restrictions"
means 'they can sail the boat that it paints' 'can(sail(they, ιx.(boat(x) ∧ paint(it, x))))'
fails 'rows Ada it'

# An argument needs all the features that are asked for, at any depth. The goal has none.
means 'Ada sleeps' 'sleep(ada)'
fails 'they sleeps'
fails 'it sleeps'
fails 'whether Ada sleeps'
means 'they often sleeps' 'often(sleep(they))'
means 'Ada sleeps alone' 'alone(sleep(ada))'
fails 'they sleep alone'
# A raised subject may have fewer.
means 'it mend it' 'mend(it, it)'
means 'they mend it' 'mend(they, it)'
fails 'Ada mend it'

means 'Ada sleeps and rows it' 'sleep(ada) ∧ row(ada, it)'
means 'Ada rows and paints it' 'row(ada, it) ∧ paint(ada, it)'
run "$boats" 'they paints Ada and it' --quiet
expect_status 0
fails 'Ada and it sleeps'
run "$boats" 'boat and raft' N --terms
expect_out 'λx.(boat(x) ∧ raft(x))'
write ':- S' 'and => var\var/var {\P Q x.(P(x) & odd(x))}'
run g --check
expect_in_err "g:2:21: warning: this meaning will differ from NLTK's"

term() { write ':- S' "w => S {$1}" && run g w --terms && expect_out "$2"; }
term 'all x y.(R(x,y) -> -P(x) | x != y)' '∀x.∀y.(R(x, y) → ¬P(x) ∨ x ≠ y)'
term 'a implies b => c' '(a → b) → c'
term 'not p and q or r <-> s' '(¬p ∧ q) ∨ r ↔ s'
term '\x.f(x,x)(c)' 'f(c, c)'
term 'fst(case, a+b, lambda)' '"fst"("case", "a+b", lambda)'
term 'exists z.P(z) & Q(z)' '(∃x.P(x)) ∧ Q(z)'
expect_in_err 'g:2:27: warning: this variable is free'
term '\boat.f(boat)' w
expect_in_err 'g:2:10: warning: expected a variable'

# With no var, a feature has one place.
write ':- S, NP' 'a => NP[x,y]' 'b => NP[y]' 'c => NP[z]' 'd => NP' 'v => S\NP[y,x]' 't => S\NP[x,y]/NP' 'q => S[q]'
printf '%s\n' 'a v' '*b v' '*d v' 'a t c' 'b t c' 'd t c' '*c t c' '*q' >corpus
run g --corpus corpus --quiet
expect_status 0

# Names that mean something else in a .lex file.
write ':- I, X, up' 'F :: up[Big]' 'F :: F/X' '1 => F' 'a+b: => X' '%" => I\up[Big]' '& => var\var/var'
run g '1 a+b: %"' --count
expect_out 1

printf '\357\273\277:- S,NP\r\nZo\303\253 => NP\r\nrows => S\\NP\r\n' >g
run g 'Zoë rows' --terms
expect_out 'rows(Zoë)'
printf ':- S,NP\nZo\353 => NP\nrows => S\\NP\n' >g
run g 'Zoë rows' --terms
expect_out 'rows(Zoë)'

refused() { message=$1 && shift && write "$@" && run g w && expect_status 2 && expect_in_err "$message"; }
refused "g:2:8: error: 'NP' is neither a primitive" ':- S' 'w => S/NP'
refused "g:2:6: error: this '(' is not closed" ':- S' 'w => (S/S'
refused 'g:2:8: error: expected a category; a backslash is doubled' ':- S' 'w => S\\S'
refused "g:2:8: error: this '{' is not closed" ':- S' 'w => S {w'
refused "g:3:1: error: expected 'word => category'" ':- S' 'w => S' 'v S'
refused 'g:1:1: error: the primitive categories must come first' 'w => S' 'v => S'
check 'one error' [ "$(count error)" -eq 1 ]
refused 'larger than the limit of 100000' ':- S' 'F :: S' "$(awk 'BEGIN { while (n++ < 40) print "F :: F/F" }')"
refused 'deeper than the limit' ':- S' "w => $(awk 'BEGIN { while (n++ < 3000) printf "(" }')S"
refused 'more features than the limit' ':- S' "$(awk 'BEGIN { while (n++ < 101) print "w => S[f" n "]" }')"

write ':- S, NP' 'a => NP' 'b => S\NP' '' 'a => NP'
run g --check
expect_in_err "g:5:1: warning: duplicate entry: 'a' has this type and meaning on line 2 too"

finish
