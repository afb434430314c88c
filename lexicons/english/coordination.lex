# Coordination: one set of entries for each type of conjunct. polymorphic.lex does it with one.
#
# A coordination has two pairs of brackets, so no gap is in one conjunct alone. Its last feature says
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
%show Bound 0

# ---- Clauses and verb phrases

%type Conjunct = S(_, sub(D), sub(L, _), _)
%type VPConjunct = <>N(F, G, K, C, sub(D), L, _)\S(_, sub(D), L, _)

%template predicates(word, connective, own, other)
%conjoin({word}, {connective}, s, S(_, sub(D), sub(L, left), _), S(_, sub(D), sub(L, right), {other}), S(t, D, L, {own}), c p q)
%conjoin({word}, {connective}, vp(F, G, K, C), VPConjunct, <>N(F, G, K, C, sub(D), L, {other})\S(_, sub(D), L, _),
    <>N(F, G, K, C, D, L, {own})\S(v(verb(_), open), D, L, _), (\x. c (p x) (q x)))
%end

%predicates(and, &, and, or)
%predicates(","+and, &, and, or)
%predicates(but, &, but, _)
%predicates(","+but, &, but, _)
%predicates(or, |, or, and)
%predicates(","+or, |, or, and)
%commas(s, Conjunct, c p q)
%commas(vp(F, G, K, C), VPConjunct, (\x. c (p x) (q x)))

%correlate(either+1+or, a | b, Conjunct, S(t, D, L, _), c p q)
%correlate(either+1+or, a | b, VPConjunct, Open, (\x. c (p x) (q x)))
%correlate(both+1+and, a & b, VPConjunct, Open, (\x. c (p x) (q x)))
%correlate(neither+1+nor, ~a & ~b, VPConjunct, Open, (\x. c (p x) (q x)))

# ---- Noun phrases
#
# Each conjunct is lifted, and the whole is a quantifier: "John and Mary walk" is walk(j) ∧ walk(m).

%template lifted(name, agreement, by)
%type {name} = S(_, sub(D), L, _)/(N({agreement}, _, K, _, sub(D), L, {by})\S(_, sub(D), L, _))
%end

%lifted(NP, _, _)
%lifted(NPnotAnd, _, or)
%lifted(NPnotOr, F, and)
%type Several = (Clause up N(pl, pl(_), K, _, D, L, and)) down S(t, D, L, _)
%type Either = (Clause up N(F, _, K, _, D, L, or)) down S(t, D, L, _)

%conjoin(and, &, np(K), NP, NPnotAnd, Several, (\R. c (p R) (q R)))
%conjoin(","+and, &, np(K), NP, NPnotAnd, Several, (\R. c (p R) (q R)))
%conjoin(or, |, np(K), NP, NPnotOr, Either, (\R. c (p R) (q R)))
%conjoin(","+or, |, np(K), NP, NPnotOr, Either, (\R. c (p R) (q R)))
%commas(np(K), NP, (\R. c (p R) (q R)))
%correlate(both+1+and, a & b, NP, Several, (\R. c (p R) (q R)))
%correlate(either+1+or, a | b, NP, Either, (\R. c (p R) (q R)))
%correlate(neither+1+nor, ~a & ~b, NP, Either, (\R. c (p R) (q R)))

# "Every man and every woman walks" is singular.
%template twice(word, meaning)
{word}+1+and+{word} : (((Clause up N(sg, _, _, _, D, L, _)) down S(t, D, L, _))/CN(sg, _, _, _, sub(D), L)) up CN(sg, _, _, _, sub(D), L)
                    : \P Q R. ({meaning}) P & ({meaning}) Q
%end

%twice(every, (\A. forall x. A x -> R x))
%twice(each, (\A. forall x. A x -> R x))
%twice(no, (\A. ~exists x. A x & R x))

# ---- What is less than a phrase

%template fragments(word, connective)
# Verbs: "John loves and hates Mary".
%like({word}, {connective}, VPConjunct/N(E, B, acc, A, sub(D), L, _), Open/N(E, B, acc, A, D, L, _), (\y x. c (p y x) (q y x)))

# Right node raising, and a gap in each conjunct: "John loves and Bill hates Mary".
%like({word}, {connective}, Conjunct/!(forall d l. N(E, B, acc, A, d, l, _)), S(t, D, L, _)/N(E, B, acc, A, D, L, _), (\y. c (p y) (q y)))

# Two objects: "John gave Mary a book and Sue a flower".
%like({word}, {connective}, (Cluster/Inner/Inner)\Cluster, (Open/Object/Object)\Open, (\V x. c (p V x) (q V x)))
%like({word}, {connective}, (Cluster/PP(P, sub(D), L)/Inner)\Cluster, (Open/PP(P, D, L)/Object)\Open, (\V x. c (p V x) (q V x)))

# Adjectives, and clauses with "that".
{word} : (A(_)\Attribute)/A(_) : \B A P x. P x & (A x {connective} B x)
%like({word}, {connective}, CP(sub(D), L), That, c p q)

# A name and a predicate: "Tully is Cicero and humanist".
{word} : (Equated\[]-1[]-1Stative)/Stated : \P y x. x = y {connective} P x
{word} : (Stated\[]-1[]-1Stative)/Equated : \y P x. P x {connective} x = y

# Nouns: "every man and woman". The whole is true of both kinds.
{word} : (CN(F, _, _, plain(_), sub(D), L)\[]-1[]-1CN(F, _, _, joined, D, L))/CN(F, _, _, _, sub(D), L) : \Q P x. P x | Q x
%end

%type Cluster = <>N(F, G, K, C, sub(D), L, _)\S(_, sub(D), L, _)
%type Inner = N(_, _, acc, _, sub(D), L, _)
%type Stated = <>N(pred(state), G, pro, C, sub(D), L, _)\S(_, sub(D), L, _)

%fragments(and, &)
%fragments(or, |)

# ---- A pronoun in the second conjunct
#
# No quantifier leaves a conjunct, so "a fish" in "John finds a fish and eats it" is taken out of the
# first by "and" itself. It may be the subject or come last. A pronoun makes the second one Bound.
%type Antecedent = N(E, B, acc, A, D, sub(L, left), _)
%type First = S(_, sub(D), sub(L, left), _)
%type FirstSubject = <>N(E, B, nom, A, D, sub(L, left), _)*(<>N(E, B, nom, A, sub(D), sub(L, left), _)\First)
%type FirstObject = (First/N(E, B, acc, A, sub(D), sub(L, left), _))*Antecedent

%template binding(word...)
{word} : ((FirstSubject + FirstObject)\[]-1[]-1S(t, D, L, and))/Bound(n(E, B, A), s, sub(D), sub(L, right))
       : \Q c. case c of inl p -> snd p (fst p) & Q (fst p) ; inr p -> fst p (snd p) & Q (snd p)
{word} : (((VPConjunct/N(E, B, acc, A, sub(D), L, _))*Antecedent)\[]-1[]-1Open)/Bound(n(E, B, A), vp(F, G, K, C), sub(D), L)
       : \Q p x. fst p (snd p) x & Q (snd p) x
%end

%binding(and, ","+and, but, ","+but)

%template binds(word, case, agreement, gender, class)
{word} : (Clause up N({agreement}, {gender}, {case}, {class}, ...)) down Bound(n({agreement}, {gender}, {class}), s, D, L) : \Q. Q
{word} : (VP up N({agreement}, {gender}, {case}, {class}, ...)) down Bound(n({agreement}, {gender}, {class}), vp(F, G, K, C), D, L) : \Q. Q
%end

%binds(he, nom, sg, m, human)
%binds(him, acc, sg, m, human)
%binds(she, nom, sg, f, human)
%binds(her, acc, sg, f, human)
%binds(it, _, sg, n, thing)
%binds(they, nom, pl, pl(3), _)
%binds(them, acc, pl, pl(3), _)
