% LinearOne's s1 is an s2, and not the other way round. Neither is an s.
:- op(400, xfy, \).

lex(low, s1, low, low).
lex(high, s2, high, high).
lex(plain, s, plain, plain).
lex(over_low, (s|s1), lambda(S, over_low+S), over).
lex(over_high, (s|s2), lambda(S, over_high+S), over).

test(1) :- parse([over_low, low], s).
test(2) :- parse([over_low, high], s).
test(3) :- parse([over_high, low], s).
test(4) :- parse([over_high, plain], s).
test(5) :- parse([low], s2).
