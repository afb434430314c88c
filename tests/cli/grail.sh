# Grail's grammars. Each verdict and meaning is worked out by hand from the entries.
. tests/support/cli.sh

sample=tests/data/grail.pl
file=$scratch/grammar.pl

# grammar CLAUSE...: in which every mode is external, unless a clause speaks of that.
grammar() {
    printf '%s\n' "$@" >"$file"
    contains "$*" 'external' || echo 'external(_). external_dia(_).' >>"$file"
}
means() {
    run "$file" "$1" "$2" --terms --verify
    expect_status 0
    shift 2
    expect_lines "$@"
}
fails() {
    run "$file" "$1" "$2"
    expect_status 1
}
refused() {
    run "$file" ada np
    expect_status 2
    expect_in_err "$1"
}

cp "$sample" "$file"
means 'ada rows' s 'row(ada)'
means 'everyone steers bo' s '∀x.steer(bo, x)'
means 'boat that ada steers' n 'λx.(boat(x) ∧ steer(x, ada))'
means 'steers bo' iv 'steer(bo)'
fails 'rows ada' s

run "$sample" --corpus "$sample" --verify
expect_status 0
expect_in_err '6 derivable, 2 underivable, 1 doubtful (1 with a reading); 0 mismatches'
expect_in_out 'steer(ιx.(boat(x) ∧ own(x, bo)), ada)'
check 'a comment is no example' lacks "$out" 'Boat rows'

run tests/data/grail_modes.pl --corpus tests/data/grail_modes.pl
expect_in_err '2 inputs: 1 derivable, 1 underivable; 0 mismatches'

# As people save it.
{ printf '\357\273\277' && awk '{ printf "%s\r\n", $0 }' "$sample"; } >"$file"
run "$file" --corpus "$file"
expect_in_err '6 derivable, 2 underivable, 1 doubtful (1 with a reading); 0 mismatches'
grammar "$(printf 'lex(zo\351, np, z).')" "$(printf 'example("Zo\351.", np).')"
run "$file" --corpus "$file"
expect_in_err '1 derivable'

# A bad example is placed, and the rest go on.
printf '%s\n' 'example("Ada swims.", s).' 'example("Ada rows" s).' 'example(f(x), s).' \
    'example("Bo rows", s). example("Ada rows", s).' 'Ada rows.' 'lex(a, b, c)' \
    'example("Bo rows", s).' 'example("*Ada rows", s).' >"$file"
run "$sample" --corpus "$file"
expect_status 2
expect_in_err ":1:14: error: unknown word 'swims'"
expect_in_err ":2:20: error: expected ',' or ')'"
expect_in_err ':3:9: error: expected a sentence'
expect_in_err ':4:24: error: each example'
expect_in_err ':5:5: error: expected an operator'
expect_in_err ':7:1: error: expected an operator'
expect_in_err '1 mismatch'

# No antecedent is empty.
grammar 'lex(very, dr(0,dr(0,n,n),dr(0,n,n)), very).' 'lex(boat, n, boat).'
fails 'very boat' n

# Only external modes may be left, and a postulate goes from its first side to its second.
entries='lex(ada, np, a). lex(rows, dr(i,s,np), row).'
grammar "$entries" 'external(e).'
fails 'rows ada' s
expect_in_err 'no mode of this grammar is external'
grammar "$entries" 'external(e).' "postulate(p(i,A,B), p(e,B,A), 'Swap')."
means 'ada rows' s 'row(a)'
fails 'rows ada' s
grammar "$entries" 'external(e).' "postulate(p(e,B,A), p(i,A,B), 'Swap')."
fails 'ada rows' s

# Compound modes, variables within them, and modes that only a postulate makes.
entries='lex(ada, np, a). lex(rows, dr(m(1),s,np), row). lex(sails, dr(k(2),s,np), sail).'
grammar "$entries" 'external(out(_)).' 'postulate(p(m(N),A,B), p(out(N),B,A), swap).'
means 'ada rows' s 'row(a)'
fails 'ada sails' s
grammar "$entries" 'postulate(p(M,A,B), p(M,B,A), swap).'
means 'ada sails' s 'sail(a)'
grammar "$entries" 'postulate(p(m(N),A,B), p(m(f(N)),A,B), more).'
refused 'keep making new modes'
grammar 'lex(ada, dr(m(1),dr(m_1,np,np),np), a).'
refused 'would have the same name'

# A constant of a postulate.
grammar 'lex(ada, np, a). lex(rows, dl(0,dia(t,np),s), row). external(0).' \
    'postulate(zip(t,A), p(1,A,x-t), in).' 'postulate(p(1,A,x-t), A, out).'
means 'ada rows' s 'row(a)'

# Features unify, whatever they are spelt with, and an atom may have any name.
grammar "macro(np, lit(np(_,_))). atomic_formula(np(_,_))." \
    "lex(she, np(nom,3-'S'), x). lex(her, np(acc,3-'S'), x). lex(we, np(nom,1-p), w)." \
    "lex(ada, np, a). lex(rows, dl(0,np(nom,3-_),box), row). lex(so, dr(0,'s-bar',box), so)." \
    "example(\"So she rows\", 's-bar'). "
run "$file" --corpus "$file" --terms
expect_in_out 'so(row(x))'
means 'ada rows' "box'" 'row(a)'
fails 'her rows' "box'"
fails 'we rows' "box'"

# Meanings.
meaning() {
    grammar "lex(w, s, $1)."
    means w s "$2"
}
meaning 'fst(pair(a,b))' a
meaning 'appl(lambda(X,snd(X)),pair(a,b))' b
meaning 'condia(debox(appl(conbox(f),dedia(a))))' 'f(a)'
meaning 'quant(exists,X,bool(not(appl(p,X)),\/,bool(X,neq,a)))' '∃x.(¬p(x) ∨ x ≠ a)'
meaning 'quant(most,X,bool(X,likes,X))' 'most(λx.likes(x, x))'
meaning 'appl(lambda(X,appl(lambda(X,X),b)),a)' b
meaning 'appl(lambda(X,drs([],[appl(p,X)])),a)' 'drs(nil, [p(a)])'

# A word with an index.
grammar 'lex(she(X), np, X). lex(rows, dl(0,np,s), row).' 'example("She(y) rows.", s).'
run "$file" --corpus "$file" --terms
expect_status 0
expect_in_out 'row(y)'

# Nothing is run. What would have to be is named once, and a failure tells of it.
grammar ":- open(\"$scratch/made\", write, _)." 'lex(ada, np, a).' 'lex(X, np, X) :- name(X).' \
    'lex(X, n, X) :- noun(X).' 'name(bo).'
fails 'ada ada' np
check 'no directive is run' [ ! -e "$scratch/made" ]
expect_in_err ':1:4: warning: this directive would need Prolog'
expect_in_err ':3:1: warning: this clause of lex/3 would need Prolog'
check 'a predicate is named once' lacks "$err" ':4:1:'
check 'the failure tells of it' contains "$out${err##*lex/3}" 'were left out'

# Errors have their places, and reading goes on at the next clause.
grammar 'lex(ada, np, a).' 'lex(bo, np b).' 'lex(cy, dr(0,np,np), c.' "lex('di, np, d)."
refused ":2:12: error: expected ',' or ')'"
expect_in_err ':3:23: error:'
expect_in_err ':4:5: error: this quotation is not closed'

# Limits.
grammar 'macro(a, b). macro(b, a). lex(ada, a, x).'
refused 'expands without end'
grammar 'macro(a, dr(0,a,np)). lex(ada, a, x).'
refused 'nested deeper than the limit'
grammar 'macro(d(X), dr(0,X,X)).' \
    "lex(ada, $(awk 'BEGIN { for (; n < 40; n++) { a = a "d("; b = b ")" } print a "np" b }'), x)."
refused 'larger than the limit'

finish
