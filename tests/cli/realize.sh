# Abstract terms as input, and a grammar in several files. Images follow from the entries.
. tests/support/cli.sh
. tests/support/inputs.sh
words=$scratch/words.acg
rules=$scratch/rules.acg
cat >"$words" <<'END'
signature words = o : type; string = o -> o : type;
    infix + = lambda u v x. u (v x) : string -> string -> string;
    ada, bo, sees, all, too : string;
end
END
cat >"$rules" <<'END'
signature syntax = NP, S : type; ADA, BO : NP; SEE : NP -> NP -> S; ALL : (NP -> S) -> S;
    TOO : S -> S; VAIN = SEE ADA ADA : S; end
lexicon form (syntax) : words = NP, S := string; ADA := ada; BO := bo;
    SEE := lambda y x. x + sees + y; ALL := lambda p. p all; TOO := lambda s. s + too; end
signature logic = e, t : type; a, b : e; see : e => e => t; binder Every : (e => t) -> t;
    infix & : t => t => t; end
nl_lexicon sense (syntax) : logic = NP := e; S := t; ADA := a; BO := b;
    SEE := Lambda y x. see x y; ALL := Lambda p. Every x. p x; TOO := Lambda s. s & s; end
END
realize() { run "$words" "$rules" --realize "$@"; }
gives() {
    expected=$(printf '%s\n%s' "$2" "$3")
    realize "$1" --terms
    expect_status 0
    expect_out "$expected"
}
is_refused() {
    realize "$1"
    expect_status 2
    expect_out ''
    expect_in_err "$2"
}

for term in 'SEE BO ADA' 'SEE BO ADA : S' 'SEE BO ADA:S;' '(SEE BO) (ADA) ; # as in a script' \
    'SEE(BO, ADA)' 'SEE(BO)(ADA)' '(lambda x. SEE x ADA) BO' '(lambda f. f ADA) (SEE BO)'; do
    gives "$term" 'ada sees bo' 'see a b'
done
for lambda in 'lambda y' 'λy' 'λ⁰y' '\y'; do
    gives "ALL ($lambda. SEE y BO)" 'bo sees all' 'Every (see b)'
done
gives 'ALL (lambda x. SEE BO x)' 'all sees bo' 'Every x. see x b'
gives 'TOO VAIN' 'ada sees ada too' '(see a a) & (see a a)'
gives 'lambda x. x : NP -> NP' 'lambda P. P' 'Lambda x. x'

realize 'lambda x. SEE x ADA' --lexicon sense
expect_in_out '  sense: see a'
expect_in_out 'a term of type NP -> S'
check 'only the named lexicon is used' lacks "$out" form
realize BO --lexicon sense,form,sense --terms
expect_out "$(printf 'b\nbo')"
realize BO --lexicon form,nonsense
expect_in_err "no lexicon named 'nonsense'; it has form, sense"
realize BO NP --quiet
expect_status 0
realize BO --goal S
expect_in_err 'this has type NP, but S is expected'

is_refused 'SEE BO ADA : NP' '<sentence>:1:1: error: this has type S, but NP is expected'
is_refused 'SEE BO VAIN' '1:8: error: this has type S, but NP is expected'
is_refused 'SEE BO ADA BO' '1:12: error: one argument too many'
is_refused 'SEE BO ADAM' "1:8: error: unknown constant 'ADAM' in signature syntax; did you mean 'ADA'?"
is_refused 'lambda x. SEA x' "1:11: error: unknown constant 'SEA'"
is_refused 'BO : PN' "1:6: error: unknown type 'PN'"
is_refused 'ALL (λx. SEE x x)' "1:16: error: the linear variable 'x' is used a second time"
is_refused 'ALL (lambda x. VAIN)' "1:13: error: the linear variable 'x' is never used"
is_refused 'ALL (Lambda x. SEE x BO)' 'needs lambda, not Lambda'
is_refused 'lambda x. x' "more than one type; give one after a colon, as in ': NP -> NP'"
is_refused 'Lambda x. x x' 'this function has no type'
is_refused 'SEE(BO, ADA' "expected ')', but the text ends"
is_refused 'BO; ADA' "1:5: error: expected nothing after ';'"
is_refused '' 'expected a term'
is_refused "$(repeat 3000 'TOO(')VAIN$(repeat 3000 ')')" 'nested more than 2000 deep'
run "$words" "$rules" 'TOO (SEE BO ADA)'
expect_in_err 'note: this is an abstract term; --realize gives its images'
run lexicons/nl.lex --realize BO
expect_in_err '--realize needs an .acg file'
run "$words" --realize ada
expect_in_err 'the file has no lexicon to realize with'

realize 'SEE BO ADA : S' --format json
expect_in_out '"notes": {"form": "ada sees bo", "sense": "see a b"}'
expect_in_out '"goal": "S"'
realize 'TOO VAIN' --format latex --terms
expect_in_out '(see a a) \& (see a a)'
realize 'TOO VAIN' --format html
expect_in_out '(see a a) &amp; (see a a)'

# A batch goes on past a bad line, and takes nothing for a label, a header or a sequent.
printf '\357\273\277# terms\r\n(BO)\r\n\r\nSEE SEE\r\nLambda x. BO : S => NP;\r\n' >"$scratch/terms"
for jobs in 1 2; do
    realize --corpus "$scratch/terms" --terms --lexicon sense --jobs $jobs
    expect_status 2
    expect_in_out "$(printf '(BO) : NP\n  b\n')"
    expect_in_out "$(printf 'Lambda x. BO : S => NP\n  Lambda x. b\n')"
    expect_in_err 'terms:4:5: error: this has type NP -> NP -> S, but NP is expected'
done

# Each reading that is printed can be realized, and gives the sentence back.
for notation in --terms --ascii --curried; do
    run lexicons/seeks.acg 'a wise woman seeks a man' --terms $notation
    printf '%s\n' "$out" >"$scratch/readings"
    run lexicons/seeks.acg --realize --lexicon form --terms <"$scratch/readings"
    check 'three readings give the sentence' \
        [ "$(grep -c '^  a wise woman seeks a man$' "$scratch/out")" -eq 3 ]
done

# A vast image, and a vast normal form.
twice='(Lambda f x. f (f x))'
for term in "$(repeat 60 'TOO(')VAIN$(repeat 60 ')')" \
    "$twice $twice $twice $twice $twice $twice (Lambda s. TOO s) VAIN"; do
    for limit in '--timeout 0.05' '--memory 8'; do
        realize "$term" $limit
        expect_status 3
    done
done

# Several files.
run "$words" "$rules" 'all sees bo' S --terms --max 1
expect_out 'ALL(SEE(BO))'
run "$words" --check "$rules"
expect_status 0
run "$rules" "$words" --check
expect_status 2
expect_in_err "rules.acg:3:25: error: no signature named words comes before this; if another file \
has it, name that first: catparse OTHER.acg $rules"
run "$words" "$scratch/missing.acg" ada
expect_status 2
expect_in_err 'missing.acg: error: cannot read the file'
run lexicons/nl.lex words.acg
expect_in_err '<sentence>'
run $(repeat 257 'a.acg ')
expect_in_err 'at most 256 files'

later=$scratch/later.acg
cat >"$later" <<'END'
signature words = w : type; x : w; end
lexicon sense (syntax) : words = NP, S := w; ADA, BO := x; TOO := lambda s. s;
END
run "$words" "$rules" "$later" --check
expect_status 2
cat >"$later" <<'END'
signature words = w : type; one : w; pair : w -> w -> w; end
lexicon sense (syntax) : words = NP, S := w; ADA, BO := one; TOO := lambda s. s; SEE := pair;
    ALL := lambda p. p one; end
END
realize_later() { run "$words" "$rules" "$later" --realize "$@"; }
realize_later VAIN --terms
expect_out "$(printf 'ada sees ada\npair one one')"
expect_in_err "later.acg:1:11: warning: from here on, this replaces the signature of the same name in $words"
expect_in_err 'later.acg:2:9: warning: from here on, this replaces the lexicon'
echo 'signature form = w : type; end' >"$later"
realize_later VAIN
expect_in_err 'there is already a signature or lexicon named form'

finish
