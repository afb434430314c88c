% Entries in LinearOne's first-order linear logic.
atomic_formula(np(_)).

lex(ada, forall(C, at(np, [C, L, R])), L, R, ada).
lex(him, at(np, [acc, L, R]), L, R, him).
lex(boat, at(n, [L, R]), L, R, boat).
lex(hails, forall(Y, impl(at(np, [acc, R, Y]), forall(X, impl(at(np, [nom, X, L]), at(s, [X, Y]))))),
    L, R, hail).
lex(which, forall(Z, impl(exists(G, impl(at(np, [acc, G, G]), at(s, [R, Z]))),
                          forall(X, impl(at(n, [X, L]), at(n, [X, Z]))))),
    L, R, lambda(S, lambda(P, lambda(V, bool(appl(P, V), &, appl(S, V)))))).

test(1) :- parse([ada, hails, him], s).
test(2) :- parse([him, hails, ada], s).
test(3) :- parse([boat, which, ada, hails], n).
test(4) :- parse([boat, which, hails, him], n).
