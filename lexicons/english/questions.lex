# Questions. One of yes or no is in auxiliaries.lex. "Who walks?" means which(person, walk).
# Within a sentence, a question is a Q, and an island.

%type Question = S(q(wh), over(D), over(L), _)

# A phrase asks for the subject, or for a gap after an inverted auxiliary.
%template wh(word, agreement, gender, class, gap, meaning, noun =)
{word} : Question/((<>N({agreement}, {gender}, nom, {class}, D, L, ...)\Clause) join (Inverted(D, L)/{gap})){noun}
       : {meaning}
{word} : []-1Whether/((<>N({agreement}, {gender}, nom, {class}, sub(D), sub(L, in), ...)\Confined)
                      join (Confined/{gap})){noun} : {meaning}
%end

%gaps(Many, pl, G, C)
%wh(who, sg, G, human, PersonGap, which person)
%wh(what, sg, n, thing, ThingGap, which thing)
%wh(which, F, G, C, AnyGap, which, /Noun)
%wh(what, F, G, C, AnyGap, which, /Noun)
%wh(how+many, pl, G, C, ManyGap, how_many, /Plural)
%wh(whose, F, G, C, AnyGap, (\P R. which person (\y. R (the (\x. P x & Of x y)))), /Noun)

%type WhomGap = !(forall d l. N(sg, _, acc, human, d, l, _, light(_)))
whom : Question/(Inverted(D, L)/WhomGap) : which person
whom : []-1Whether/(Confined/WhomGap)    : which person

# A second phrase stays in its place: "who read what?"
whom  : (Question up N(sg, _, acc, human, D, L, ...)) down Question   : which person
what  : (Question up N(sg, n, acc, thing, D, L, ...)) down Question   : which thing
which : ((Question up N(F, G, acc, C, D, L, ...)) down Question)/Noun

# The preposition may come along: "to whom did John talk?", "in which park does John walk?"
%template piped(word, meaning, noun =, nouns =)
{word}    : (Marker\(Question/(Inverted(D, L)/!PP(P, ...)))){noun} : \{nouns} f R. {meaning} (\x. R (f x))
by+{word} : (Question/(Inverted(D, L)/!Agent(_, _))){noun}         : \{nouns} R. {meaning} R
{word}    : (Preposition\(Question/Inverted(D, L))){noun}          : \{nouns} f p. {meaning} (\x. f x (\z. p) x)
%end

%piped(whom, which person)
%piped(what, which thing)
%piped(which, which P, /CN(_, _, _, _, D, L), P)

%template circumstance(word, kind, relation)
{word} : Question/Inverted(D, L) : \p. which {kind} (\y. {relation} p y)
{word} : []-1Whether/Confined    : \p. which {kind} (\y. {relation} p y)
%end

%circumstance(where, place, at)
%circumstance(when, time, during)
%circumstance(why, reason, because)
%circumstance(how, way, in)

# "Where is John?" and "how tall is John?" ask for a predicate.
%template predicate(word, head, meaning, adjective =)
{word} : (Question/(Inverted(D, L)/(<>N(pred(state), G, pro, C, D, L, ...)\S(v({head}, _), D, L, _)))){adjective}
       : {meaning}
{word} : ([]-1Whether/(Confined/(<>N(pred(state), G, pro, C, E, M, ...)\S(v({head}, _), E, M, _)))){adjective}
       : {meaning}
%end

%predicate(where, place, (\K. which place (\y. K (\x. at x y))))
%predicate(how, adj, (\A K. which degree (\d. K (d A))), /Adjective)

whether : []-1Whether/Confined
if      : []-1Whether/Confined : whether
