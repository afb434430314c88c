# Polymorphic categories, after Emms (1993), "Parsing with polymorphism". Emms writes the result
# first, so his s\np is N\S here.
#
#     catparse lexicons/polymorphic.lex "John gave Mary the book and Sue the flowers"
#
# X ranges over categories. Where a type ends in X, the meaning is written as if X were S, and
# catparse lifts it pointwise to the category that it finds.

%calculus L
%goal S
%curried

# X must end in something with a truth value: S, or CN once it has one argument.
%conjoinable S
%conjoinable CN 1

%type VP = N\S
%type TV = VP/N

John : N : j
Mary : N : m
Dave : N : d
Sue : N : s
the : N/CN
man : CN
woman : CN
book : CN
flowers : CN : flower
old : CN/CN : \P x. P x & old x
young : CN/CN : \P x. P x & young x
walks : VP : walk
talks : VP : talk
loves : TV : love
hates : TV : hate
gave : TV/N : give
believes : VP/S : believe
thinks : VP/S : think
told : (VP/VPc)/N : tell
to : VPc/VPb : \V. V
go : VPb
leave : VPb

# ---- Coordination and negation: one entry each, for sentences, verbs, names and non-constituents.

and : forall X. (X\X)/X : \q p. p & q
or : forall X. (X\X)/X : \q p. p | q
not : forall X. X/X : \p. ~p

# ---- Quantifiers. The larger X is, the wider the scope. The first entry of each looks to the
# right, and the second to the left.

%type Qright = forall X. X/(N\X)
%type Qleft = forall X. (X/N)\X

every : Qright/CN : \P R. forall x. P x -> R x
every : Qleft/CN : \P R. forall x. P x -> R x
a : Qright/CN : \P R. exists x. P x & R x
a : Qleft/CN : \P R. exists x. P x & R x
2 : Qright/CN : two
2 : Qleft/CN : two

# ---- Extraction. The clause is cut at the gap: what precedes makes an X with an N, and what
# follows makes a sentence with that X. A gap at an edge needs no polymorphism.

who : forall X. ((CN\CN)/(X\S))/(X/N) : \F G P x. G (F x) & P x
who : (CN\CN)/(S/N) : \R P x. R x & P x
who : (CN\CN)/VP : \R P x. R x & P x

# ---- Dutch, where the verb comes last: "(omdat) John gek en Mary dom is", that is,
# "(because) John is mad and Mary stupid".

omdat : S/S : because
gek : AP : mad
dom : AP : stupid
is : AP\VP : \A. A
en : forall X. (X\X)/X : \q p. p & q
