# Hybrid type-logical grammar from the command line. The meanings are worked out from the entries.
. tests/support/cli.sh
hybrid=lexicons/hybrid.lex

# means GRAMMAR SENTENCE TERM...
means() {
    run "$1" "$2" --terms --verify
    shift 2
    expect_lines "$@"
}

means $hybrid 'every sailor mends a net' \
    '∀x.(sailor(x) → ∃y.(net(y) ∧ mend(x, y)))' '∃x.(net(x) ∧ ∀y.(sailor(y) → mend(y, x)))'
means $hybrid 'Ada thinks someone rows' 'think(a, ∃x.row(x))' '∃x.think(a, row(x))'
means $hybrid 'someone must row' 'must(∃x.row(x))' '∃x.must(row(x))'
means $hybrid 'the sailor that Ada sees today sleeps' 'sleep(the(λx.(sailor(x) ∧ today(see(a, x)))))'
means $hybrid 'Ada mends the net and Ben the sail' 'mend(a, the(net)) ∧ mend(b, the(sail))'
means $hybrid 'Either Ada rows or Ben sleeps.' 'row(a) ∨ sleep(b)'

# n quantifiers in nested clauses have 1 · 3 · ... · (2n - 1) scopes.
sentence='everyone rows'
for count in 3 15 105 945 10395; do
    sentence="everyone thinks $sentence"
    run $hybrid "$sentence" --count
    expect_out $count
done

own=$scratch/own.lex
cat >"$own" <<'END'
%goal s
λp.p(all) : s↾(s↾n(pl)) : each
λp.p(one) : s↾(s↾n(sg)) : one
row : n(pl)\s
rows : n(sg)\s
# Its strings stand in another order than they are written in.
λp.(λa b.b + p + a)(down, lies) : s↾n(X) : lie
λp.p + "at last" + and + now : s↾s : finally
# A search from the goal would build ever larger features.
λp q.p + q + more : c(X)↾c(z)↾c(f(X)) : more
z : c(z)
zz : c(f(z))
END
means "$own" 'all row' 'each(row)'
means "$own" 'lies one down' 'one(lie)'
means "$own" 'one rows at last and now' 'finally(one(rows))' 'one(λx.finally(rows(x)))'
for sentence in 'all rows' 'down one lies' 'one rows and now at last'; do
    run "$own" "$sentence"
    expect_status 1
done
run "$own" 'zz z more' 'c(z)' --terms --verify
expect_out 'more(zz, z)'
run "$own" 'z z more' 'c(z)'
expect_status 1

# Entries without words: each use has features of its own, and a cycle gives endless readings.
printf '%s\n' '%goal s' 'λp.p : np(X)↾n(X) : some' 'cats : n(pl)' 'fish : n(sg)' \
    'eat : (np(pl)\s)/np(_)' >"$own"
means "$own" 'cats eat fish' 'eat(some(fish), some(cats))'
run "$own" --check
expect_status 0
run "$own" 'fish eat cats'
expect_status 1
check "an entry without words is blamed: $out" lacks "$out" 'too'
echo 'λp.p : s↾s : again' >>"$own"
run "$own" 'cats eat fish' --count
expect_out infinite
printf '%s\n' '%goal s' 'λp.p("") : s↾(s↾np) : pro' 'rows : np\s' 'sea : n' >"$own"
means "$own" rows 'pro(rows)'
run "$own" 'rows sea'
expect_status 3

printf 'form,type,term\n"λp.p(""all"")",s↾(s↾n),q\nrow,n\\s,\n' >"$scratch/sheet.csv"
run "$scratch/sheet.csv" 'all row' s --terms
expect_out 'q(row)'

# A limit is no verdict.
sentence='Ada rows'
for _ in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20; do sentence="everyone thinks $sentence"; done
run $hybrid "$sentence" --memory 8
expect_status 3
run $hybrid "$sentence" --timeout 0.01
expect_status 3

# refuses MESSAGE ARGUMENTS...
refuses() {
    message=$1 && shift
    run "$@"
    expect_status 2
    expect_in_err "$message"
}
refuses 'a sequent has no forms' --prove 'a => b↾(b↾a)'
refuses 'its goal cannot have ↾' $hybrid 'rows' 'S↾NP'
refuses 'needs --calculus DA' $hybrid 'everyone rows' --calculus L
refuses 'together with NL' $hybrid 'everyone rows' --calculus NL
refuses 'together with •' $hybrid 'everyone rows' 'S*S'
refuses 'together with brackets' $hybrid '[everyone] rows'
for engine in sequent nets chart; do
    refuses 'use --engine clauses' $hybrid 'everyone rows' --engine $engine
done
echo '{"tokens": [{"word": "x", "entries": [{"type": "S vslash (S vslash NP)"}]}, {"word": "rows"}]}' >"$scratch/tagged"
run $hybrid --tagged "$scratch/tagged"
check "a tag with ↾ is taken: $out" contains "$out$err" 'only an entry of a lexicon'

run $hybrid 'everyone rows rows'
expect_in_out 'one S too many'
run $hybrid 'either Ada rows'
expect_in_out 'only as part of a longer form'

finish
