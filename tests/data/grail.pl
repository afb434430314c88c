% A grammar in Grail's notation. Mode n is non-associative, but for a gap on the right.
:- dynamic lex/3, macro/2, postulate/3, example/2.

postulate(p(n,A,p(n,B,zip(g,C))), p(n,p(n,A,B),zip(g,C)), 'Out').
postulate1(p(n,A,B), p(n,B,A), 'Off').

external(n).

macro(iv, dl(n,np,s)).
macro(tv, dr(n,iv,np)).
macro(gap(A), dia(g,box(g,A))).
macro(lacking(A), dr(n,s,gap(A))).

special_string("'s", poss).

lex(ada, np, ada).
lex(bo, np, bo).
lex(boat, n, boat).
lex(rows, iv, row).
lex(steers, tv, steer).
lex(poss, dl(n,np,dr(n,np,n)), lambda(X,lambda(N,quant(iota,Y,bool(appl(N,Y),&,own(Y,X)))))).
lex(that, dr(n,dl(n,n,n),lacking(np)),
    lambda(P,lambda(N,lambda(X,bool(appl(N,X),&,appl(P,X)))))).
lex(everyone, dr(n,s,iv), lambda(P,quant(forall,X,appl(P,X)))).

example(" --- Clauses ---", none).
example(" Ada rows.", s).
example("*Rows Ada.", s).
example("?Bo rows!", s).
example([66,111,32,114,111,119,115], s).
example("Ada steers Bo's boat.",
        s). % on two lines
/*
example("Boat rows.", s).
*/
example("steers Bo", iv).
example("Ada steers", lacking(np)).
example("*Ada steers", dr(n,s,np)).
example("boat that Ada steers", n).
