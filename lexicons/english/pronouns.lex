# Pronouns, with case and binding.

# A free pronoun is a constant.
%template pronoun(subject, object, possessive, agreement, gender, class, constant = {subject})
{subject}    : N({agreement}, {gender}, nom, {class}, ...) : {constant}
{object}     : N({agreement}, {gender}, acc, {class}, _, _, _, light(_))
               meet N({agreement}, {gender}, pred, {class}, ...) : {constant}
{possessive} : Name/Noun : \P. the (\x. P x & Of x {constant})
%end

%pronoun(I, me, my, pl, i, speaker, i)
%pronoun(we, us, our, pl, pl(1), speaker)
%pronoun(you, you, your, pl, pl(2), speaker)

# "The book is mine", "a friend of mine".
%template owner(word, constant)
{word}    : Nominal        : \x. Of x {constant}
of+{word} : Plain\Modified : \P x. P x & Of x {constant}
%end

%owner(mine, i)
%owner(ours, we)
%owner(yours, you)
%owner(his, he)
%owner(hers, she)
%owner(theirs, they)

# B|A is a B that takes its meaning from an A earlier in the sentence, which may be the place of a
# quantifier: "every man loves his mother".
#
# An object is not bound by the subject of its own clause. Its antecedent is up to three clauses
# above it; or in a conjunct, a condition or a relative clause before it; or a possessor.
%template bound(word, agreement, gender, class, number, antecedent, first, second, third)
{word} : (N({agreement}, {gender}, acc, {class}, _, {first}, _, light(_))
          meet (N({agreement}, {gender}, acc, {class}, _, {second}, _, light(_))
                meet N({agreement}, {gender}, acc, {class}, _, {third}, _, light(_))))
         |N({number}, {gender}, _, {class}, _, {antecedent}, ...) : \x. x
%end

%template third(subject, object, possessive, agreement, gender, class, number = {agreement})
%pronoun({subject}, {object}, {possessive}, {agreement}, {gender}, {class})
{subject}    : N({agreement}, {gender}, nom, {class}, ...)|N({number}, {gender}, _, {class}, ...) : \x. x
{possessive} : (Name/Noun)|N({number}, {gender}, _, {class}, ...) : \y P. the (\x. P x & Of x y)
%bound({object}, {agreement}, {gender}, {class}, {number}, M, sub(M, _), sub(sub(M, _), _), sub(sub(sub(M, _), _), _))
%bound({object}, {agreement}, {gender}, {class}, {number}, sub(M, left), M, sub(M, right), sub(sub(M, right), _))
{object}     : N({agreement}, {gender}, acc, {class}, _, M, _, light(_))
               |N({number}, {gender}, gen, {class}, _, M, ...) : \x. x
%end

%third(he, him, his, sg, m, human)
%third(she, her, her, sg, f, human)
%third(it, it, its, sg, n, thing)

# The antecedent of "they" may be singular if it has no sex: "everyone loves their mother".
%third(they, them, their, pl, pl(3), _, number = _)

# A reflexive stands inside a verb phrase of its own clause, and gives it the subject twice. Or it
# repeats the object before it: "John showed Mary herself", "John told Mary about herself".
# In "a picture of himself" it is bound as a pronoun is, by the subject.
%template reflexive(word, gender, class)
%type {word}VP = <>N(F, {gender}, K, {class}, D, L, ...)\S(v(H, open), D, L, _)
%type {word}Object = N(_, {gender}, acc, {class}, D, L, ...)
{word} : ({word}VP up {word}Object) down {word}VP : \V x. V x x
{word} : ((Open/Object/Object)*{word}Object)\Open : \p. fst p (snd p) (snd p)
{word} : ((Open/PP(P, D, L)/Object)*{word}Object*(PP(P, D, L)/Object))\Open
       : \p. fst (fst p) (snd (fst p)) (snd p (snd (fst p)))
of+{word} : (Plain\Modified)|N(_, {gender}, nom, {class}, D, L, ...) : \y P x. P x & Of x y
%end

%reflexive(myself, i, speaker)
%reflexive(ourselves, pl(1), speaker)
%reflexive(yourself, pl(2), speaker)
%reflexive(yourselves, pl(2), speaker)
%reflexive(himself, m, human)
%reflexive(herself, f, human)
%reflexive(itself, n, thing)
%reflexive(themselves, pl(3), _)
