# Hybrid type-logical grammar, after the analyses of Kubota and Levine: the slashes see to word
# order, and ↾ to scope and to gaps in the middle. Try
#
#     catparse lexicons/hybrid.lex "Ada mends a net and Ben a sail"
%goal S
%type VP = NP\S
%type TV = VP/NP
%type Q = S↾(S↾NP)

Ada     : NP : a
Ben     : NP : b
Cleo    : NP : c
the     : NP/N
sailor  : N
net     : N
sail    : N
boat    : N
rows    : VP : row
row     : VP : row
sleeps  : VP : sleep
mends   : TV : \y x. mend x y
mend    : TV : \y x. mend x y
sees    : TV : \y x. see x y
lends   : (VP/NP)/NP : \y z x. lend x y z
thinks  : VP/S : \p x. think x p
today   : VP\VP : \P x. today (P x)

# A quantifier takes a sentence with a gap, and puts its own words there.
λp.p(everyone)    : Q   : \P. forall x. P x
λp.p(someone)     : Q   : \P. exists x. P x
λn p.p(every + n) : Q↾N : \R P. forall x. R x -> P x
λn p.p(a + n)     : Q↾N : \R P. exists x. R x & P x

# A relative pronoun leaves the gap empty, wherever it is.
λp.that + p("") : (N\N)↾(S↾NP) : \P R x. R x & P x

# A modal stands before the verb, and takes scope over a sentence.
λp.p(must) : S↾(S↾(VP/VP)) : \F. must (F (\P. P))

# Coordination of what the slashes can build, which need be no constituent.
and : (S\S)/S : \q p. p & q
and : ((S/NP)\(S/NP))/(S/NP) : \Q P x. P x & Q x

# Gapping joins two sentences that lack a verb. The first gets it, and the second does not.
λq p v.p(v) + and + q("") : ((S↾TV)↾(S↾TV))↾(S↾TV) : \Q P V. P V & Q V

# One entry whose words lie apart.
λq p.either + p + or + q : (S↾S)↾S : \q p. p ∨ q
