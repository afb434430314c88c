# Degree and comparison. The forms in -er and -est are in adjectives.lex.

# An adjective stands before a noun, before anything that follows the noun; or it is a predicate; or it
# is an A, for a word such as "very" or "and". An A is plain(short), plain(long) or graded, and may be joined.
%type Low = CN(F, G, C, plain(low(X)), D, L)
%type Attribute = Low/Low
%type Adjective = A(plain(_), alone)
%type Long = A(plain(long), alone)

%template degree(word, adjective, meaning = {word})
{word} : Quality/{adjective}      : \A x. {meaning} A x
{word} : Attribute/{adjective}    : \A P x. P x & {meaning} A x
{word} : A(graded, _)/{adjective} : {meaning}
%end

%degree(very, Adjective)
%degree(very+very, Adjective, (\A. very (very A)))
%degree(quite, Adjective)
%degree(rather, Adjective)
%degree(extremely, Adjective)
%degree(too, Adjective)
%degree(more, Long)
%degree(less, Adjective)
most     : Attribute/Long
least    : Attribute/Adjective
the+most : Quality/Long : most

# "A not very tall man". The noun is then not plain, and so it needs a determiner.
not : (CN(F, G, C, joined, D, L)/Plain)/A(_, alone) : \A P x. P x & ~A x
not : A(graded, _)/A(_, alone)                      : \A x. ~A x

# "Old and not wise". It is a t, so that "is not wise" has only the auxiliary's negation.
%phrase(Denied, pred(state), pro, t)
not : Denied/Stative : \P x. ~P x

# ---- The standard: "than Mary", "than she", "than she is", and the same with "as".

%type Than = PP(than, D, L)
%type As = PP(as, D, L)

%template nominative(word, constant = {word})
than+{word} : PP(than, _, _) : {constant}
as+{word}   : PP(as, _, _)   : {constant}
%end

%template elliptical(word, agreement, gender)
than+1+{word} : Than up N({agreement}, {gender}, nom, _, D, L, ...) : \x. x
as+1+{word}   : As up N({agreement}, {gender}, nom, _, D, L, ...)   : \x. x
%end

%marker(than, as)
%nominative(I, i)
%nominative(we)
%nominative(he)
%nominative(she)
%nominative(they)
%elliptical(is, sg, _)
%elliptical(was, sg, _)
%elliptical(does, sg, _)
%elliptical(am, pl, i)
%elliptical(was, pl, i)
%elliptical(are, pl, pl(_))
%elliptical(were, pl, pl(_))
%elliptical(do, pl, _)
%elliptical(did, _, _)

# ---- "Is taller than Mary", "a man taller than Mary", "a taller man than Mary".

%template comparative(word, relation, standard = Than, takes =, names =)
{word} : (Quality/{standard}){takes}          : \{names} y x. {relation} x y
{word} : ((Plain\Modified)/{standard}){takes} : \{names} y P x. P x & {relation} x y
%end

%template split(word, relation, takes =, names =)
%comparative({word}, {relation}, takes = {takes}, names = {names})
{word} : ((Modified/Than)/Low){takes} : \{names} P y x. P x & {relation} x y
%end

%split(more, more A, /Long, A)
%split(less, less A, /Adjective, A)
%comparative(as, as A, As, /Adjective, A)
much : (Quality/Than)/(Quality/Than) : \R y x. much (R y x)

# ---- "John runs faster than Mary" compares his running with hers.

%template comparison(word...)
{word} : Adverb/Than : \y V x. {word} (V x) (V y)
%end

%comparison(faster, better, worse, harder, earlier, later, louder, more, less)
more    : (Adverb/Than)/Adv(plain, alone) : \A y V x. more A (V x) (V y)
less    : (Adverb/Than)/Adv(plain, alone) : \A y V x. less A (V x) (V y)
as      : (Adverb/As)/Adv(plain, alone)   : \A y V x. as A (V x) (V y)
as+much : Adverb/As                       : \y V x. as_much (V x) (V y)

# ---- "More men than women walk", and "John reads more books than Mary".

%type Counted = CN(pl, _, _, _, D, L)

%template amount(word, marker, relation)
{word}+1+{marker} : (((Clause up N(pl, pl(3), _, _, D, L, ...)) down Sentence)/Counted) up Counted
                  : \P Q R. |\x. P x & R x| {relation} |\x. Q x & R x|
{word} : ((Open up N(pl, pl(3), acc, B, D, L, ...)) down (Open/PP({marker}, D, L)))/CN(pl, _, B, _, D, L)
       : \P V y x. |\z. P z & V z x| {relation} |\z. P z & V z y|
%end

%amount(more, than, >)
%amount(fewer, than, <)
%amount(as+many, as, >=)
