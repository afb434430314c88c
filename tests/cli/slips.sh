# What loads, but is unlikely to be meant, is warned of when the entry is used.
. tests/support/cli.sh
. tests/support/inputs.sh
data=tests/data/faults/notation
lexicon=$scratch/a.lex

warnings() { printf '%s\n' "$err" | grep -c ': warning: '; }
expect_warnings() { check "$(warnings) warnings, expected $1: $err" [ "$(warnings)" -eq "$1" ]; }

run $data/capital-features.lex 'him walks' --terms
expect_status 0
expect_in_err "capital-features.lex:2:10: warning: 'ACC' begins with a capital, so it is a variable"
expect_in_err "capital-features.lex:3:12: warning: 'NOM'"
expect_in_err 'write nom'
expect_warnings 2
run $data/juxtaposed.lex 'every man walks' --terms
expect_in_err "juxtaposed.lex:1:33: warning: 'Px' is one name"
expect_in_err 'write P(x)'
run $data/atom-I.lex 'John wants' --terms
expect_in_err "atom-I.lex:2:16: warning: 'I' is the unit"
run $data/subscripts.lex 'Tully sees Tully'
expect_status 1
expect_in_err 'write S(f)'
expect_in_err 'write N(B)'
run $data/q.lex 'everyone walks' s
expect_in_err 'write (s↑np)↓s'
run tests/data/faults/logic/conjuncts.lex 'Ann hums and' --terms
expect_in_err "add the line '%conjoinable s'"
run tests/data/faults/logic/conjuncts.lex 'Ann hums and sings' --terms --calculus L
expect_no_messages
run tests/data/faults/logic/lifted-twice.lex 'Ada builds and sells boats' --terms
expect_in_err 'lifted-twice.lex:5:1: warning: the term does not fit the type'

# with_entry TYPE-AND-TERM: uses the word w of a lexicon whose other entries are sound.
with_entry() {
    printf '%s\n' "w : $1" 'he : N(nom) : x' 'runs : N(nom)\S : \x. run x & go x' >"$lexicon"
    run "$lexicon" 'he w' --count --no-explain
}
slip() { with_entry "$1" && expect_in_err "$2"; }
sound() { with_entry "$1" && expect_warnings 0; }

slip 'N\S : \x. walk(X)' "'X' is a constant here, and the variable 'x' is never used; write x"
slip 'N\S : \x. walk(y)' "'y' is a constant here"
slip "N\\S : \\x'. walk(x)" "'x' is a constant here"
slip 'N\S : \x1. walk(x2)' "'x2' is a constant here"
slip 'N\S : \subj. walk(sbj)' 'write subj'
slip "(N\\S)/N : \\x y. love'xy" "write love'(x)(y)"
slip 'N\S : \x. Wx' 'write W(x)'
slip 'S/(N\S) : \P. exists x. Px & P x' 'write P(x)'
slip 'S/(N\S) : \P. (exists x. man x) & P x' "this 'x' is outside the scope"
slip 'N\S : \x. sit(x) ^ idle(x)' "for 'and' write &"
slip 'N\S : \x. !work(x)' "for 'not' write ~"
slip '(S\S)/S : \q p. p and q' "'and' is a constant, and here an argument; for the connective, write &"
slip 'S\S : \p. !p' "for 'not' write ~"
slip 'N\S : \x y. walk x y' "it makes 'S' a function, which is usually a formula"
slip 'N\S : <a, b>' 'it has a pair where a function is needed'
slip 'N(Acc)\S' 'write acc'
slip 'N\S(F)' "'F' begins with a capital"
slip 'I/(N\S)' "'I' is the unit"
slip 'N\S/PPto' 'write PP(to)'
slip 'NP_nom\S' 'write NP(nom)'
slip 'dl(0,n,dr(0,s,n))' 'write n\(s/n)'

sound 'N\S : \x. rain'
sound 'N\S : \x. "X"'
sound 'N\S : \x. love y x'
sound '(N\S)/N : \a t. at t a'
sound 'N\S : \x. believe x ^p'
sound 'N\S : \x. ˇwork(x)'
sound '(S\S)/S : \q p. and(p, q)'
sound 'N(A)\S'
sound 'N(Case)\S/N(Case)'
sound 'N(_Case)\S'
sound 'N\Sq'
sound 'S/((S up N) wrap I)'
sound 'N\S/(N+I)'
sound 'q(a, b, c)\S'

# An atom that is the goal is matched, whatever its name.
printf '%s\n' 'he : N' 'runs : N\Sf' >"$lexicon"
run "$lexicon" 'he runs' Sf --terms
expect_no_messages

# Where most entries make S a function, that is no slip, however late in the lexicon they come.
{
    awk 'BEGIN { for (i = 0; i < 500; i++) print "name" i " : N : n" i }'
    printf '%s\n' 'runs : N\S : \x e. run e x' 'sits : N\S : \x e. sit e x'
} >"$lexicon"
run "$lexicon" 'name1 runs' --terms
expect_no_messages

# Once a run, before the first line that uses the entry, with any number of jobs.
awk 'BEGIN { for (i = 0; i < 3000; i++) print (i < 2000 ? "he" : "him") " walks" }' >"$scratch/a.corpus"
run $data/capital-features.lex --corpus "$scratch/a.corpus" --quiet
expect_status 0
expect_warnings 3
alone=$err
run $data/capital-features.lex --corpus "$scratch/a.corpus" --quiet --jobs 4
check "jobs change the warnings: $err" [ "$err" = "$alone" ]
run $data/capital-features.lex --check
expect_status 1
expect_warnings 3

for corpus in lexicons/*.corpus; do
    [ -f "${corpus%.corpus}.lex" ] || continue
    run "${corpus%.corpus}.lex" --check
    for slip in 'a capital' 'one name' 'constant' 'the unit' 'of its own' 'not fit' 'conjunct' 'intension'; do
        expect_not_in_err "$slip"
    done
    run "${corpus%.corpus}.lex" --corpus "$corpus" --quiet
    expect_not_in_err '.lex:'
done

finish
