% Variables in modes, a constant, features and a word with an index, in Grail's notation.
:- op(400, yfx, with).

postulate(p(m(N),A,B), p(out(N),B,A), swap).
postulate(zip(t,A), p(1,A,x-t), in).
postulate(p(1,A,x-t), A, out).
external(out(_)).
atomic_formula(np(_)).
macro(subject(F), dia(t,np(F))).

lex(she(X), np(3 with sg), X).
lex(rows, dr(m(1),'s-bar',subject(_ with sg)), lambda(X,merge(drs([E],[row(E,X)]),fst(pair(a,b))))).
lex(W, n, W) :- noun(W).

example("She(y) rows.", 's-bar').
example("*Rows she(y).", 's-bar').
