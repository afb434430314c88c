% A Lambek and displacement grammar in LinearOne's notation.
:- op(400, xfy, \), op(400, xfy, \>), op(400, xfy, \<).
:- op(400, yfx, />), op(400, yfx, /<), op(400, yfx, *>), op(400, yfx, *<).
:- op(190, yfx, @).

atomic_formula(d(_)).
macro(verb(Number), d(Number)\s).
macro(scoping(Number), (s/>d(Number))\>s).

lex(ada, d(sg), ada).
lex(crews, d(pl), crews).
lex(boat, cn, boat).
lex(rows, verb(sg), row).
lex(row, verb(pl), row).
lex(hails, verb(sg)/d(_), hail).
lex(often, dl(verb(N), verb(N)), V^X^often@(V@X)).
lex(each, scoping(sg)/cn, lambda(P, lambda(Q, quant(forall, X, bool(appl(P, X), ->, appl(Q, X)))))).
lex(one, dr(dl(>, dr(>, s, d(sg)), s), cn), P^Q^quant(exists, X, bool(P@X, &, Q@X))).
lex(which, (cn\cn)/(^(s/<d(_))), R^P^X^bool(P@X, &, R@X)).
lex(deems, verb(sg)/(d(_)*ap), Pair^X^deem@(pi2(Pair)@pi1(Pair))@X).
lex(fit, ap, fit).
lex(roeien, rproj(d(_)\inf), row).
lex(mag, (d(N)\inf)\<verb(N), V^X^may@(V@X)).
lex(early, (inf/>d(_))\>inf, Q^Q@early).
lex(late, (inf/<d(_))\<inf, Q^Q@late).
lex(halen, rproj(d(_)\(d(_)\inf)), fetch).

test(agree) :- parse([ada, rows, often], s).
test(clash) :- parse([crews, rows, often], s).
test(scopes) :-
    /* Either may scope over the other. */
    parse([each, boat, hails, one, boat], s).
test(medial) :- parse([boat, which, ada, hails, often], cn).
test(product) :- parse([ada, deems, crews, fit], s).
test(cluster) :- parse([ada, mag, roeien], s).
test(macro) :- parse([row, often], verb(pl)).
