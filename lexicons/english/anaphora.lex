# A pronoun in the second conjunct, whose antecedent is in the first.
#
# No quantifier leaves a conjunct, so "a fish" in "John finds a fish and eats it" is taken out of the
# first by "and" itself. It may be the subject or come last. A pronoun makes the second one Bound.

%show Bound 0
%type Antecedent = N(E, B, acc, A, D, sub(L, left), ...)
%type FirstSubject = <>N(E, B, nom, A, D, sub(L, left), ...)*(<>N(E, B, nom, A, sub(D), sub(L, left), ...)\First)
%type FirstObject = (First/N(E, B, acc, A, sub(D), sub(L, left), ...))*Antecedent

%template binding(word...)
{word} : ((FirstSubject + FirstObject)\[]-1[]-1S(t, D, L, and))/Bound(n(E, B, A), s, sub(D), sub(L, right))
       : \Q c. case c of inl p -> snd p (fst p) & Q (fst p) ; inr p -> fst p (snd p) & Q (snd p)
{word} : (((VPConjunct/Inner)*Antecedent)\[]-1[]-1Joined)/Bound(n(E, B, A), vp(F, G, K, C), sub(D), L)
       : \Q p x. fst p (snd p) x & Q (snd p) x
%end

%binding(and, ","+and, but, ","+but)

%template binds(word, case, agreement, gender, class)
{word} : (Clause up N({agreement}, {gender}, {case}, {class}, ...))
         down Bound(n({agreement}, {gender}, {class}), s, D, L) : \Q. Q
{word} : (VP up N({agreement}, {gender}, {case}, {class}, ...))
         down Bound(n({agreement}, {gender}, {class}), vp(F, G, K, C), D, L) : \Q. Q
%end

%binds(he, nom, sg, m, human)
%binds(him, acc, sg, m, human)
%binds(she, nom, sg, f, human)
%binds(her, acc, sg, f, human)
%binds(it, _, sg, n, thing)
%binds(they, nom, pl, pl(3), _)
%binds(them, acc, pl, pl(3), _)

# "A man walks and his dog barks".
%template owns(word, agreement, gender, class)
{word} : ((Clause up N(F, G, _, C, ...)) down Bound(n({agreement}, {gender}, {class}), s, D, L))/Noun
       : \P Q y. Q (the (\x. P x & Of x y))
%end

%owns(his, sg, m, human)
%owns(her, sg, f, human)
%owns(its, sg, n, thing)
%owns(their, pl, pl(3), _)
