% A hybrid grammar in LinearOne's notation.
:- op(400, xfy, \).
:- op(190, yfx, @).

lex(ada, np, ada, ada).
lex(bo, np, bo, bo).
lex(cy, np, cy, cy).
lex(di, np, di, di).
lex(boat, n, boat, boat).
lex(rows, vp, rows, row).
lex(hails, tv, hails, hail).
lex(each, h_det, N^P^P@(each+N), P^Q^quant(forall, X, bool(P@X, ->, Q@X))).
lex(anyone, (s|(s|np)), lambda(P, lambda(Z, appl(appl(P, lambda(V, appl(anyone, V))), Z))),
    P^quant(exists, X, P@X)).
lex(which, ((np -> s) -> (n\n)), S^(which+S@epsilon), R^P^X^bool(P@X, &, R@X)).
lex(while, (((s|tv)|(s|tv))|(s|tv)), R^L^V^Z^L@V@(while@(R@(W^W)@Z)), R^L^V^bool(L@V, &, R@V)).
lex(nary, (s|sneg), S^S@nary, P^not(P)).
lex(an, ((sneg|(s|np))|n), N^P^G^P@(G+an+N), P^Q^quant(exists, X, bool(P@X, &, Q@X))).

test(scopes) :- parse([anyone, hails, each, boat], s).
test(relative) :- parse([boat, which, ada, hails], n).
test(gapping) :- parse([ada, hails, bo, while, cy, di], s).
test(backwards) :- parse([ada, bo, while, cy, hails, di], s).
test(split) :- parse([ada, hails, nary, an, boat], s).
test(apart) :- parse([nary, ada, hails, an, boat], s).
