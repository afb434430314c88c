# Abstract categorial grammars from the command line.
. tests/support/cli.sh
. tests/support/inputs.sh
seeks=lexicons/seeks.acg
grammar=$scratch/grammar.acg
strings='signature strings = o : type; string = o -> o : type;
    infix + = lambda u v x. u (v x) : string -> string -> string;'

write() { printf '%s\n' "$@" >"$grammar"; }

# de Groote (2015): terms (3) and (4), and clauses of figure 4.
de_dicto='As(WISE(WOMAN), λx.INJ(SEEK(λP.Ao(WISE(MAN), λy.INJ(P(y))), x)))'
run $seeks 'a wise woman seeks a wise man' S --show-clauses
expect_status 0
expect_in_out "$de_dicto"
expect_in_out 'As(WISE(WOMAN), λx.Ao(WISE(MAN), λy.INJ(SEEK(λP.INJ(P(y)), x))))'
expect_in_out 'meaning: some (wise woman) (lambda x. try x (lambda y. some (wise man) (find y)))'
expect_in_out 'WISE: N[i,j] ⟜ "wise"[i,k] ⊗ N[k,j]'
expect_in_out '?- S[0,7]'
run $seeks --show-clauses </dev/null
expect_in_out 'As: S[i,j] ⟜ "a"[k,l] ⊗ N[l,m] ⊗ (S[i,j] ⟜ NPs[k,m])'
expect_in_out '# lexicon meaning'

logical_form='some (wise woman) (lambda x. try x (lambda z. some (wise man) (find z)))'
run $seeks "$logical_form" --terms
expect_out "$de_dicto"
run $seeks "$logical_form" --format json
expect_in_out '"form": "a wise woman seeks a wise man"'
run $seeks 'A woman seeks a man.' --count
expect_out 3
run $seeks 'a woman seeks'
expect_status 1
run $seeks 'a woman sees a man'
expect_status 2
expect_in_err "did you mean 'seeks'"
run $seeks woman N --lexicon meanings
expect_in_err 'it has form, meaning'
run $seeks --corpus lexicons/seeks.corpus --jobs 3
expect_status 0

run lexicons/anbncndn.acg '' --terms
expect_out 'CLOSE(HOLE)'
run lexicons/anbncndn.acg 'lambda m. a + b + m + c + d' Frame --terms
expect_out 'GROW(HOLE)'
run lexicons/anbncndn.acg 'a b c d' Frame
expect_in_err 'read as a term, not as words'

# A limit or a bound is no "underivable".
run $seeks "$(repeat 8 ' a woman seeks a man')" --timeout 0.02
expect_status 3
run $seeks "$(repeat 65 ' a')"
expect_status 3
expect_in_err 'at most 64 hypotheses'
write 'signature gaps = S : type; A : S; GAP : (S -> S) -> S; end' "$strings a, b : string; end" \
    'lexicon form (gaps) : strings = S := string; A := a; GAP := lambda p. p (lambda x. x); end'
run "$grammar" b
expect_status 3
expect_in_err 'neither lexicalised nor of second order'
run "$grammar" a --max 1 --format json
expect_in_out '"term": "A"'
expect_in_out '"complete": false'

# Infixes nest as ACGtk's manual says: to the left unless declared otherwise, and a later one binds
# tighter unless it is put below another. Each input is the image of its fully bracketed form.
write 'signature trees = S, L : type; P : S; NIL : L; CONS : S -> L -> L;' \
    '    OR, AND, IF, IFF : S -> S -> S; NOT : S -> S; end' \
    'signature logic = t, l : type; p : t; nil : l; prefix - : t -> t;' \
    '    infix | : t -> t -> t; infix & : t -> t -> t; infix [Right, < |] > : t -> t -> t;' \
    '    infix [< >, NonAssoc] ~ : t -> t -> t; infix [ : t -> l -> l; end' \
    'lexicon form (trees) : logic = S := t; L := l; P := p; NIL := nil; CONS := ([);' \
    '    OR := (|); AND := (&); IF := (>); IFF := (~); NOT := (-) end'
nests() {
    run "$grammar" "$1" "${4:-S}"
    expect_in_out "Reading 1: $2
  form: $3
"
}
nests 'p & p & p' 'AND(AND(P, P), P)' 'p & p & p'
nests 'p & (p & p)' 'AND(P, AND(P, P))' 'p & (p & p)'
nests 'p > p > p' 'IF(P, IF(P, P))' 'p > p > p'
nests '(p > p) > p' 'IF(IF(P, P), P)' '(p > p) > p'
nests 'p & p | p & - p' 'OR(AND(P, P), AND(P, NOT(P)))' '(p & p) | (p & (- p))'
nests 'p | p > p ~ p' 'IFF(IF(OR(P, P), P), P)' '((p | p) > p) ~ p'
nests 'p [ p [ nil' 'CONS(P, CONS(P, NIL))' 'p [ p [ nil' L
run "$grammar" 'p ~ p ~ p'
expect_in_err "1:7: error: '~' is not associative"

# Keywords as words, a definition without `: type`, and an image whose short form has another type.
write 'signature syntax = N, S : type; VP = N -> S; END, LEXICON : N; NO : VP; end' \
    "$strings no, \\end, lexicon : string; end" \
    'signature logic = e, t : type; \end, lexicon : e -> t; no : (e => t) -> t; end' \
    'lexicon form (syntax) : strings = N, S := string; END := \end; LEXICON := lexicon;' \
    '    NO := lambda n. no + n; end' \
    'lexicon meaning (syntax) : logic = N := e => t; S := t; END := Lambda x. \end x;' \
    '    LEXICON := Lambda x. lexicon x; NO := no; end'
run "$grammar" 'no end'
expect_in_out 'meaning: no (Lambda x. \end x)'
run "$grammar" 'no (Lambda x. \end x)'
expect_in_out 'form: no end'
run "$grammar" 'no lexicon' --terms
expect_out 'NO(LEXICON)'

write 'signature a = S : type; A : S; end signature b = S : type; B : S; end' \
    "$strings w : string; end extend signature strings with v : string; end" \
    'lexicon first (a) : b = S := S; A := B; end' \
    'lexicon second (b) : strings = S := string; B := w + v; end lexicon both = second << first'
run "$grammar" 'w v' --terms
expect_out A
run "$grammar" 'w v' --terms --lexicon second
expect_out B

# is_refused ENTRIES MESSAGE: the entries are the third line of a file.
is_refused() {
    write 'signature a = S : type; F : S -> S; end signature b = t : type; c : t; f : t -> t -> t;' \
        'g : t => t; end lexicon l (a) : b = S := t;' "$1" end
    run "$grammar" --check
    expect_status 2
    expect_in_err "$2"
}
is_refused 'F := lambda x. f x x;' "3:20: error: the linear variable 'x' is used a second time"
is_refused 'F := lambda x. c;' "3:13: error: the linear variable 'x' is never used"
is_refused 'F := lambda x. g x;' "3:18: error: the linear variable 'x' stands in the argument"
is_refused 'F := Lambda x. x;' "3:6: error: the type here is t -> t, so 'x' needs lambda"
is_refused 'F := f;' '3:6: error: this has type t -> t -> t, but t -> t is expected'
is_refused 'F := f d;' "3:8: error: unknown constant 'd'"
is_refused '' 'lexicon l does not interpret F'
is_refused 'F := f c; (* (* *)' '3:11: error: this comment is never closed'
is_refused 'F := f c; end lexicon m (a) : elsewhere =' 'if another file has it'
is_refused 'F := f c; end signature s = t : type; infix [< +] & : t -> t -> t;' \
    '3:48: error: expected an infix that comes before this one'
is_refused 'F := f c signature s =' "3:10: error: expected 'end'"
is_refused "F := $(repeat 5000 '(') f c $(repeat 5000 ')');" 'nested more than 2000 deep'

write 'signature a = S : type; A : S; DROP : S => S; end signature b = t : type; c : t; end' \
    'lexicon l (a) : b = S := t; A := c; DROP := Lambda x. c; end'
run "$grammar" c
expect_status 2
expect_in_err 'DROP has an image that drops a variable'

# An abstraction may be applied where it is written.
with_image() { write 'signature A = S : type; C : S; end' "$strings a, b : string; end" \
    "lexicon L (A) : strings = S := string; C := $1; end"; }
for image in '(lambda x y. y + x) b a' '(lambda f. f a + b) (lambda x. x)' \
    '(lambda g. g (lambda x. a + x)) (lambda f. f b)' '(Lambda f. a + b) (lambda x. x)'; do
    with_image "$image"
    run "$grammar" 'a b' --terms
    expect_out C
done
run "$grammar" '(lambda x. a + x) b' --terms
expect_out C
with_image '(lambda x. x + x) a'
run "$grammar" --check
expect_in_err "the linear variable 'x' is used a second time"
with_image '(lambda x. x) a b'
run "$grammar" --check
expect_in_err 'this has type string, but o is expected'
with_image '(Lambda x. x x) (Lambda x. x x)'
run "$grammar" --check
expect_in_err 'this function has no type'

# An arrow of one character is an arrow in a type, and may be an operator in a term.
for arrow in → ⇒ ⟹ ⟶ ⊸ ⊢; do
    write 'signature A = S : type; C : S; end' \
        "signature O = t : type; p, q : t; infix $arrow : t → t ⊸ t; all : (t ⟹ t) ⟶ t; end" \
        "lexicon L (A) : O = S := t; C := p $arrow q; end"
    run "$grammar" "(p $arrow q)" --terms
    expect_out C
done

finish
