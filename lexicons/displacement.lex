# Discontinuity in English, with the analyses of Morrill, Valentín and Fadda (2011),
# "The displacement calculus".
#
#     catparse lexicons/displacement.lex "John slept before Mary did"
#
# B↑A is a B with a gap where an A is missing. A↓B goes into the gap of an A, and makes a B.
# A⊙I is an A whose gap is closed with nothing. Its meaning is a pair, whose first part counts.
# A verb takes its object first, so "John loves Mary" means love(m)(j).

%goal S
%curried

%type VP = N\S
%type TV = VP/N
%type Q = (S↑N)↓S
%type Det = Q/CN

John : N : j
Mary : N : m
Bill : N : b
Charles : N : c
Cezanne : N : cezanne
logic : N
phonetics : N
flowers : N
the : N/CN
man : CN
dog : CN
mountain : CN
painting : CN
donuts : CN : donut
bagels : CN : bagel
slept : VP : sleep
jogs : VP : jog
sneezed : VP : sneeze
loves : TV : love
saw : TV : see
studies : TV : study
sold : TV : sell
ate : TV : eat
bought : TV : buy
sent : TV/N : send
talked : (VP/PPabout)/PPto : talk
to : PPto/N : λx.x
about : PPabout/N : λx.x
thinks : VP/S : think
of : (CN\CN)/N : "of"
by : (CN\CN)/N
today : VP\VP
before : (VP\VP)/S
and : (S\S)/S : λq p. p ∧ q

# ---- Discontinuous idioms: "Mary gave the man the cold shoulder". The 1 is the gap.

gave+1+the+cold+shoulder : VP↑N : shun
took+1+to+task : VP↑N : rebuke

# ---- Quantifiers stand in the gap of the sentence that is their scope.

everyone : Q : λR.∀x.(person x → R x)
someone : Q : λR.∃x.(person x ∧ R x)
every : Det : λP R.∀x.(P x → R x)
a : Det : λP R.∃x.(P x ∧ R x)

# ---- Medial extraction: "dog that Mary saw today". The gap need not be at an edge.

%type Rel = (CN\CN)/((S↑N)⊙I)

that : Rel : λG P x. P x ∧ fst G x

# ---- Pied-piping: "mountain the painting of which John sold".
# The pronoun stands in the gap of a name, and turns the whole name into a relative pronoun.

which : (N↑N)↓Rel : λf G P x. P x ∧ fst G (f x)

# ---- Appositive relatives: "John, who jogs, sneezed". The clause makes its name a quantifier.

who : (N\Q)/((S↑N)⊙I) : λG x R. fst G x ∧ R x

# ---- Parentheticals go wherever nothing is missing: "John fortunately loves Mary".

fortunately : (S↑I)↓S : λp. fortunately (p ())

# ---- Verb phrase ellipsis: "John slept before Mary did".
# What precedes lacks two verb phrases, one in a gap and one at its end. The first serves as both.

did : ((VP↑VP)/VP)\(VP↑VP) : λF V. F V V
did+too : ((S↑VP)/VP)\(S↑VP) : λF V. F V V

# ---- Gapping: "John studies logic and Charles phonetics".
# Both conjuncts lack a transitive verb. The second's gap is closed, and the first's is filled.

and : ((S↑TV)\(S↑TV))/((S↑TV)⊙I) : λG F V. F V ∧ fst G V

# ---- Comparative subdeletion: "John ate more donuts than Mary bought bagels".
# Both clauses lack a determiner. "More" stands in the first gap, and the second is closed.

than : CPthan/S : λp.p
more : (S↑Det)↓(S/((CPthan↑Det)⊙I))
    : λF G. exceeds (number (λx. F (λP R. P x ∧ R x))) (number (λx. fst G (λP R. P x ∧ R x)))

# ---- Reflexives. One bound by the subject stands in the gap of a verb phrase: "John sent himself
# flowers". One bound by the object stands in the second gap: "John talked to Mary about herself".
# There is no gender here, so the two pronouns are used to tell the two types apart.

himself : (VP↑N)↓VP : λV x. V x x
herself : ((VP↑N)↑₂N)↓₂(VP↑N) : λV y. V y y
