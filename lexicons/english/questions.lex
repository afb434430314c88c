# Questions. A question is an S of kind q; one of yes or no is in auxiliaries.lex. "Who walks?" means
# which(person, walk). Within a sentence, a question is a Q.

%type Within = S(_, sub(D), sub(L, in), _)

# A phrase asks for the subject, or for a gap after an inverted auxiliary.
%template asking(word, agreement, gender, class, meaning, noun =)
{word} : Question/((<>N({agreement}, {gender}, nom, {class}, D, L, _)\Clause)
                   join (Inverted(D, L)/!(forall d l. N({agreement}, {gender}, _, {class}, d, l, _)))){noun} : {meaning}
{word} : []-1Whether/((<>N({agreement}, {gender}, nom, {class}, sub(D), sub(L, in), _)\Within)
                      join (Within/!(forall d l. N({agreement}, {gender}, _, {class}, d, l, _)))){noun} : {meaning}
%end

%asking(who, sg, _, human, which person)
%asking(what, sg, n, thing, which thing)
%asking(which, F, G, C, which, noun = /Noun)
%asking(what, F, G, C, which, noun = /Noun)
%asking(how+many, pl, G, C, how_many, noun = /Plural)
%asking(whose, F, G, C, (\P R. which person (\y. R (the (\x. P x & Of x y)))), noun = /Noun)

whom : Question/(Inverted(D, L)/!(forall d l. N(sg, _, acc, human, d, l, _))) : which person
whom : []-1Whether/(Within/!(forall d l. N(sg, _, acc, human, d, l, _)))      : which person

# The preposition may come along: "to whom did John talk?", "in which park does John walk?"
%template piped(word, meaning, noun =, nouns =)
{word} : ((PP(P, D, L)/Object)\(Question/(Inverted(D, L)/!PP(P, ...)))){noun} : \{nouns} f R. {meaning} (\x. R (f x))
{word} : ((Adverb/Object)\(Question/Inverted(D, L))){noun} : \{nouns} f p. {meaning} (\x. f x (\z. p) x)
%end

%piped(whom, which person)
%piped(what, which thing)
%piped(which, which P, noun = /CN(_, _, _, _, D, L), nouns = P)

%template circumstance(word, kind, relation)
{word} : Question/Inverted(D, L) : \p. which {kind} (\y. {relation} p y)
{word} : []-1Whether/Within      : \p. which {kind} (\y. {relation} p y)
%end

%circumstance(where, place, at)
%circumstance(when, time, during)
%circumstance(why, reason, because)
%circumstance(how, way, in)

# "Where is John?"
where : Question/(Inverted(D, L)/Place) : \K. which place (\y. K (\x. at x y))
where : []-1Whether/(Within/(<>N(pred(state), G, pro, C, sub(D), sub(L, in), _)\S(v(place, _), sub(D), sub(L, in), _)))
      : \K. which place (\y. K (\x. at x y))

whether : []-1Whether/Within
if      : []-1Whether/Within : whether
