# Pronouns, with case and binding.

# A free pronoun is a constant.
%template pronoun(subject, object, possessive, agreement, gender, class, constant = {subject})
{subject}    : N({agreement}, {gender}, nom, {class}, ...) : {constant}
{object}     : N({agreement}, {gender}, acc, {class}, ...) meet N({agreement}, {gender}, pred, {class}, ...) : {constant}
{possessive} : Name/Noun : \P. the (\x. P x & Of x {constant})
%end

%pronoun(I, me, my, pl, i, speaker, i)
%pronoun(we, us, our, pl, pl(1), speaker)
%pronoun(you, you, your, pl, pl(2), speaker)

# B|A is a B that takes its meaning from an A earlier in the sentence, which may be the place of a
# quantifier: "every man loves his mother".
#
# An object is not bound by the subject of its own clause. Its antecedent is up to three clauses
# above it; or in a conjunct, a condition or a relative clause before it; or a possessor.
%template third(subject, object, possessive, agreement, gender, class)
%pronoun({subject}, {object}, {possessive}, {agreement}, {gender}, {class})
%type {subject}Any = N({agreement}, {gender}, _, {class}, ...)
{subject}    : N({agreement}, {gender}, nom, {class}, ...)|{subject}Any : \x. x
{possessive} : (Name/Noun)|{subject}Any : \y P. the (\x. P x & Of x y)
%bound({object}, {agreement}, {gender}, {class}, _, M, sub(M, _), sub(sub(M, _), _), sub(sub(sub(M, _), _), _))
%bound({object}, {agreement}, {gender}, {class}, _, sub(M, left), M, sub(M, right), sub(sub(M, right), _))
{object} : N({agreement}, {gender}, acc, {class}, _, M, _)|N({agreement}, {gender}, gen, {class}, _, M, _) : \x. x
%end

%template bound(word, agreement, gender, class, case, antecedent, first, second, third)
{word} : (N({agreement}, {gender}, acc, {class}, _, {first}, _)
          meet (N({agreement}, {gender}, acc, {class}, _, {second}, _)
                meet N({agreement}, {gender}, acc, {class}, _, {third}, _)))
         |N({agreement}, {gender}, {case}, {class}, _, {antecedent}, _) : \x. x
%end

%third(he, him, his, sg, m, human)
%third(she, her, her, sg, f, human)
%third(it, it, its, sg, n, thing)
%third(they, them, their, pl, pl(3), _)

# A reflexive stands inside a verb phrase of its own clause, and gives it the subject twice. Or it
# repeats the object before it: "John showed Mary herself".
%template reflexive(word, gender, class)
{word} : ((<>N(F, {gender}, K, {class}, D, L, _)\S(v(H, open), D, L, _)) up N(_, _, acc, _, D, L, _))
         down (<>N(F, {gender}, K, {class}, D, L, _)\S(v(H, open), D, L, _)) : \V x. V x x
{word} : ((VP/Object/Object)*N(_, {gender}, acc, {class}, D, L, _))\VP : \p. fst p (snd p) (snd p)
{word} : ((VP/PP(P, D, L)/Object)*N(_, {gender}, acc, {class}, D, L, _)*(PP(P, D, L)/Object))\VP
       : \p. fst (fst p) (snd (fst p)) (snd p (snd (fst p)))
%end

%reflexive(myself, i, speaker)
%reflexive(ourselves, pl(1), speaker)
%reflexive(yourself, pl(2), speaker)
%reflexive(yourselves, pl(2), speaker)
%reflexive(himself, m, human)
%reflexive(herself, f, human)
%reflexive(itself, n, thing)
%reflexive(themselves, pl(3), _)
