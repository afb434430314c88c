# A fragment of English in the displacement calculus with additives.
#
#     catparse lexicons/english.lex "everyone loves someone"
#
# An entry is  form : type : meaning.  Without a meaning, the word means a constant of its own name.
# S is a sentence, N a name, CN a common noun, CP a clause with "that" and PP a phrase with "to".
# N and CN have a number, sg or pl. The unspoken subject of an infinitive is N(inf).
# A verb takes its object first, so "John loves Mary" means love(m)(j). Tense is ignored.
# There are no islands: a quantifier or a gap may escape from any clause.

%goal S
%curried

%type VPs = N(sg)\S
%type VPp = N(pl)\S
%type VPi = N(inf)\S
%type TVs = VPs/N(_)
%type TVp = VPp/N(_)
%type TVi = VPi/N(_)
%type Name = N(sg)
%type Noun = CN(sg)
%type Nouns = CN(pl)
%type Adj = CN(X)/CN(X)
%type Adv = (N(X)\S)\(N(X)\S)

# ---- Names and nouns

John : Name : j
Mary : Name : m
Bill : Name : b
Sue : Name : s
Ann : Name : a
Fido : Name : f
Tully : Name : t
Cicero : Name : c
London : Name : london
Paris : Name : paris

man : Noun
men : Nouns : man
woman : Noun
women : Nouns : woman
child : Noun
children : Nouns : child
boy : Noun
boys : Nouns : boy
girl : Noun
girls : Nouns : girl
person : Noun
people : Nouns : person
student : Noun
students : Nouns : student
teacher : Noun
teachers : Nouns : teacher
linguist : Noun
linguists : Nouns : linguist
logician : Noun
logicians : Nouns : logician
farmer : Noun
farmers : Nouns : farmer
dog : Noun
dogs : Nouns : dog
cat : Noun
cats : Nouns : cat
donkey : Noun
donkeys : Nouns : donkey
unicorn : Noun
unicorns : Nouns : unicorn
fish : Noun
fish : Nouns
book : Noun
books : Nouns : book
letter : Noun
letters : Nouns : letter
apple : Noun
apples : Nouns : apple
flower : Noun
flowers : Nouns : flower
telescope : Noun
park : Noun
garden : Noun
house : Noun
hill : Noun
table : Noun
city : Noun

# A mass noun is both a name and a noun: "rice grows", "the rice grows".
rice : Name & Noun : <kind rice, rice>
water : Name & Noun : <kind water, water>

# ---- Determiners and quantifiers

the : N(X)/CN(X)
this : Name/Noun
these : N(pl)/Nouns : this

# A quantifier stands where a name could, and takes scope over a sentence around it.
%type Q = (S up N(_)) down S
%type Qs = (S up N(sg)) down S
%type Qp = (S up N(pl)) down S
%type Det = ((S up N(X)) down S)/CN(X)

every : Qs/Noun : \P R. forall x. P x -> R x
each : Qs/Noun : \P R. forall x. P x -> R x
all : Qp/Nouns : \P R. forall x. P x -> R x
a : Qs/Noun : \P R. exists x. P x & R x
an : Qs/Noun : \P R. exists x. P x & R x
some : Det : \P R. exists x. P x & R x
no : Det : \P R. ~exists x. P x & R x
most : Qp/Nouns
many : Qp/Nouns
few : Qp/Nouns
two : Qp/Nouns
three : Qp/Nouns
everyone : Qs : \R. forall x. person x -> R x
someone : Qs : \R. exists x. person x & R x
nobody : Qs : \R. ~exists x. person x & R x
everything : Qs : \R. forall x. thing x -> R x
something : Qs : \R. exists x. thing x & R x
nothing : Qs : \R. ~exists x. thing x & R x

# ---- Adjectives

socialist : Adj : \P x. P x & socialist x
humanist : Adj : \P x. P x & humanist x
old : Adj : \P x. P x & old x
young : Adj : \P x. P x & young x
tall : Adj : \P x. P x & tall x
small : Adj : \P x. P x & small x
big : Adj : \P x. P x & big x
red : Adj : \P x. P x & red x
happy : Adj : \P x. P x & happy x
wise : Adj : \P x. P x & wise x
# A former teacher is no teacher, so these are not conjunctions.
former : Adj
alleged : Adj

# ---- Verbs: the singular, the plural and the infinitive, and the past

walks : VPs : walk
walk : VPp
walk : VPi
walked : VPs : walk
walked : VPp : walk
talks : VPs : talk
talk : VPp
talk : VPi
talked : VPs : talk
talked : VPp : talk
sings : VPs : sing
sing : VPp
sing : VPi
sang : VPs : sing
sang : VPp : sing
sleeps : VPs : sleep
sleep : VPp
sleep : VPi
slept : VPs : sleep
slept : VPp : sleep
runs : VPs : run
run : VPp
run : VPi
ran : VPs : run
ran : VPp : run
grows : VPs : grow
grow : VPp
grow : VPi
grew : VPs : grow
grew : VPp : grow
barks : VPs : bark
bark : VPp
bark : VPi
barked : VPs : bark
barked : VPp : bark
leaves : VPs : leave
leave : VPp
leave : VPi
left : VPs : leave
left : VPp : leave

loves : TVs : love
love : TVp
love : TVi
loved : TVs : love
loved : TVp : love
likes : TVs : like
like : TVp
like : TVi
liked : TVs : like
liked : TVp : like
hates : TVs : hate
hate : TVp
hate : TVi
hated : TVs : hate
hated : TVp : hate
sees : TVs : see
see : TVp
see : TVi
saw : TVs : see
saw : TVp : see
finds : TVs : find
find : TVp
find : TVi
found : TVs : find
found : TVp : find
reads : TVs : read
read : TVp
read : TVi
eats : TVs : eat
eat : TVp
eat : TVi
ate : TVs : eat
ate : TVp : eat
owns : TVs : own
own : TVp
own : TVi
owned : TVs : own
owned : TVp : own
chases : TVs : chase
chase : TVp
chase : TVi
chased : TVs : chase
chased : TVp : chase
meets : TVs : meet
meet : TVp
meet : TVi
met : TVs : meet
met : TVp : meet

# "gives Mary a book" and "gives a book to Mary" mean the same.
gives : TVs/N(_) : give
gives : (VPs/PP)/N(_) : \z y. give y z
give : TVp/N(_)
give : TVi/N(_)
gave : TVs/N(_) : give
gave : TVp/N(_) : give
gave : (VPs/PP)/N(_) : \z y. give y z
gave : (VPp/PP)/N(_) : \z y. give y z
to : PP/N(_) : \x. x

# A particle verb wraps around its object, or stands before it.
calls+1+up : VPs up N(_) : phone
calls+up : TVs : phone
call+1+up : VPp up N(_) : phone
call+1+up : VPi up N(_) : phone
called+1+up : VPs up N(_) : phone
called+1+up : VPp up N(_) : phone

# Seeking relates one to a quantifier, so there need be no unicorn.
seeks : VPs/Q : seek
seek : VPp/Q
seek : VPi/Q

# Clauses and infinitives as complements.
that : CP/S : \p. p
thinks : VPs/S : think
thinks : VPs/CP : think
think : VPp/S
think : VPi/S
believes : VPs/S : believe
believes : VPs/CP : believe
believe : VPp/S
believe : VPi/S
knows : VPs/S : know
knows : VPs/CP : know
knows : TVs : know
says : VPs/S : say
says : VPs/CP : say
said : VPs/S : say
said : VPp/S : say
said : VPs/CP : say
said : VPp/CP : say
tries+to : VPs/VPi : \V x. try (V x) x
try+to : VPp/VPi : \V x. try (V x) x
try+to : VPi/VPi : \V x. try (V x) x
wants+to : VPs/VPi : \V x. want (V x) x
want+to : VPp/VPi : \V x. want (V x) x
want+to : VPi/VPi : \V x. want (V x) x

doesn't : VPs/VPi : \V x. ~V x
does+not : VPs/VPi : \V x. ~V x
don't : VPp/VPi : \V x. ~V x
do+not : VPp/VPi : \V x. ~V x
can : VPs/VPi : \V x. can (V x)
can : VPp/VPi : \V x. can (V x)
must : VPs/VPi : \V x. must (V x)
must : VPp/VPi : \V x. must (V x)

# The empty string is a CN/CN too. Taking away I, its type, rules out "Tully is".
%type Pred = Adj - I

# The complement of the copula is a name or an adjective.
%type Comp = N(_) + Pred
is : VPs/Comp : \c x. case c of inl y -> x = y ; inr A -> A (\z. z = x) x
are : VPp/Comp : \c x. case c of inl y -> x = y ; inr A -> A (\z. z = x) x
be : VPi/Comp : \c x. case c of inl y -> x = y ; inr A -> A (\z. z = x) x
not : Adj/Pred : \A P x. P x & ~A P x

# Or it is a place: "John is in the park".
is : VPs/Place : \P. P
are : VPp/Place : \P. P
in : Place/N(_)
on : Place/N(_)
near : Place/N(_)

# A small clause is a product: "considers Mary socialist".
considers : VPs/(N(_) * Pred) : \c. consider (snd c (\z. z = fst c) (fst c))
consider : VPp/(N(_) * Pred) : \c. consider (snd c (\z. z = fst c) (fst c))

# ---- Modifiers

slowly : Adv
quickly : Adv
quietly : Adv
today : S\S
yesterday : S\S
necessarily : S/S

# A preposition attaches to a noun or to a verb phrase: "saw the man with the telescope".
%type Pn = (CN(X)\CN(X))/N(_)
%type Pv = Adv/N(_)

with : Pn : \y P x. P x & with y x
with : Pv
in : Pn : \y P x. P x & in y x
in : Pv
on : Pn : \y P x. P x & on y x
on : Pv
by : Pn : \y P x. P x & by y x
by : Pv
near : Pn : \y P x. P x & near y x
near : Pv
from : Pn : \y P x. P x & from y x
about : Pn : \y P x. P x & about y x

# A relative clause is a sentence with a gap anywhere in it, and nothing in the gap.
%type Rel = (CN(X)\CN(X))/((S up N(X)) wrap I)

that : Rel : \G P x. P x & fst G x
who : Rel : \G P x. P x & fst G x
which : Rel : \G P x. P x & fst G x

# ---- Coordination: one entry for each type of conjunct. polymorphic.lex does it with one.

and : (S\S)/S : \q p. p & q
or : (S\S)/S : \q p. p | q
if : (S/S)/S : \p q. p -> q

%type CoVP = ((N(X)\S)\(N(X)\S))/(N(X)\S)
and : CoVP : \W V x. V x & W x
or : CoVP : \W V x. V x | W x

%type CoTV = (((N(X)\S)/N(Y))\((N(X)\S)/N(Y)))/((N(X)\S)/N(Y))
and : CoTV : \W V y x. V y x & W y x
or : CoTV : \W V y x. V y x | W y x

and : (Pred\Adj)/Pred : \B A P x. A P x & B P x

# Names are lifted to quantifiers: "John and every woman walk".
and : (Q\Qp)/Q : \G F R. F R & G R
or : (Q\((S up N(X)) down S))/((S up N(X)) down S) : \G F R. F R | G R

# Right node raising: "John loves and Bill hates Mary".
and : ((S/N(X))\(S/N(X)))/(S/N(X)) : \W V x. V x & W x

# Unlike complements of the copula: "Tully is Cicero and humanist".
# Each is what takes a copula to its left and makes a verb phrase.
%type Predicate = (VPs/(Name + (Noun/Noun)))\VPs
and : ((Predicate - I)\Predicate)/(Predicate - I) : \G F V x. F V x & G V x
