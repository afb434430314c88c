# Coordination: one set of entries for each type of conjunct. polymorphic.lex does it with one.
#
# A coordination has two pairs of brackets, so no gap is in one conjunct alone. A feature says
# what joined it, and the right conjunct of "and" is not joined by "and": so "A and B and C" has one
# reading, and "A and B or C" two.

# `joint` is what two conjuncts p and q mean under a connective c. Commas make a List of the first
# conjuncts, which waits for c.
%template conjoin(word, connective, tag, left, right, whole, joint)
{word} : ((({left}) + List({tag}, D, L))\[]-1[]-1({whole}))/({right})
       : \q l. (\c. (\p. {joint}) (case l of inl p -> p ; inr L -> L c)) (\a b. a {connective} b)
%end

%template commas(tag, conjunct, joint)
"," : ((({conjunct}) + List({tag}, D, L))\List({tag}, D, L))/({conjunct})
    : \q l c. (\p. {joint}) (case l of inl p -> p ; inr L -> L c)
%end

%template like(word, connective, conjunct, whole, joint)
{word} : (({conjunct})\[]-1[]-1({whole}))/({conjunct}) : \q p. (\c. {joint}) (\a b. a {connective} b)
%end

%template correlate(words, meaning, conjunct, whole, joint)
{words} : ([]-1[]-1({whole})/({conjunct})) up ({conjunct}) : \p q. (\c. {joint}) (\a b. {meaning})
%end

%show List 0

# ---- Clauses and verb phrases

%type Conjunct = S(_, sub(D), sub(L, _), _)
%type First = S(_, sub(D), sub(L, left), _)
%phrase(VPConjunct, F, K, d = sub(D))
%phrase(Joined, F, K, v(verb(joined), open))

%template predicates(word, connective, own, other)
%conjoin({word}, {connective}, s, First, S(_, sub(D), sub(L, right), {other}), S(t, D, L, {own}), c p q)
%conjoin({word}, {connective}, vp(F, G, K, C), VPConjunct,
    <>N(F, G, K, C, sub(D), L, by(_, {other}), _)\S(_, sub(D), L, _),
    <>N(F, G, K, C, D, L, by(_, {own}), _)\S(v(verb(joined), open), D, L, _), (\x. c (p x) (q x)))
%end

%predicates(and, &, and, or)
%predicates(","+and, &, and, or)
%predicates(but, &, but, _)
%predicates(","+but, &, but, _)
%predicates(or, |, or, and)
%predicates(","+or, |, or, and)
%commas(s, Conjunct, c p q)
%commas(vp(F, G, K, C), VPConjunct, (\x. c (p x) (q x)))

%correlate(either+1+or, a | b, Conjunct, Sentence, c p q)
%correlate(either+1+","+or, a | b, Conjunct, Sentence, c p q)
%correlate(either+1+or, a | b, VPConjunct, Joined, (\x. c (p x) (q x)))
%correlate(both+1+and, a & b, VPConjunct, Joined, (\x. c (p x) (q x)))
%correlate(neither+1+nor, ~a & ~b, VPConjunct, Joined, (\x. c (p x) (q x)))

# ---- Noun phrases
#
# Each conjunct is lifted, and the whole is a quantifier: "John and Mary walk" is walk(j) ∧ walk(m).

%template lifted(name, agreement, word)
%type {name} = S(_, sub(D), L, _)/(N({agreement}, _, K, _, sub(D), L, by({word}, _), _)\S(_, sub(D), L, _))
%end

%lifted(NP, _, _)
%lifted(NPnotAnd, _, or)
%lifted(NPnotOr, F, and)
%lifted(NPalone, F, alone)
%type Several = (Clause up N(pl, pl(_), K, _, D, L, by(and, _), _)) down Sentence
%type Either = (Clause up N(F, _, K, _, D, L, by(or, _), _)) down Sentence

%conjoin(and, &, np(K), NP, NPnotAnd, Several, (\R. c (p R) (q R)))
%conjoin(","+and, &, np(K), NP, NPnotAnd, Several, (\R. c (p R) (q R)))
%conjoin(or, |, np(K), NP, NPnotOr, Either, (\R. c (p R) (q R)))
%conjoin(","+or, |, np(K), NP, NPnotOr, Either, (\R. c (p R) (q R)))
%commas(np(K), NP, (\R. c (p R) (q R)))
%correlate(both+1+and, a & b, NP, Several, (\R. c (p R) (q R)))
%correlate(either+1+or, a | b, NP, Either, (\R. c (p R) (q R)))
%correlate(neither+1+nor, ~a & ~b, NP, Either, (\R. c (p R) (q R)))
%like(but+not, & ~, NPalone, Either, (\R. c (p R) (q R)))

# "Every man and every woman walks" is singular.
%type Each = CN(sg, _, _, _, sub(D), L)

%template twice(word, meaning)
{word}+1+and+{word} : (((Clause up N(sg, _, nom, _, D, L, ...)) down Sentence)/Each) up Each
                    : \P Q R. {meaning} P & {meaning} Q
%end

%twice(every, (\A. forall x. A x -> R x))
%twice(each, (\A. forall x. A x -> R x))
%twice(no, (\A. ~exists x. A x & R x))
