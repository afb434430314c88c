# Cross-serial dependencies in Dutch verb clusters, with the analysis of Morrill, Valentín and
# Fadda (2011), "The displacement calculus".
#
#     catparse lexicons/dutch.lex "dat ik Cecilia Henk de nijlpaarden zag helpen voeren"
#                                  that I Cecilia Henk the hippos     saw help   feed
#
# The first name belongs to the first verb, the second to the second, and so on. An infinitival
# clause, Si, has a gap between its names and its verbs. A higher verb goes into that gap, and if it
# is an infinitive too, leaves a new gap before itself. The 1 in a form is the gap.

%sort Si 1

# A subordinate clause or a question.
%goal CP ⊔ Q
%curried

%type VP = N\S
%type Inf = N\Si

dat : CP/S : λp.p                    # that

ik : N : i                           # I
Jan : N : j
Piet : N : p
Marie : N : m
Cecilia : N : c
Henk : N : h
boeken : N : books
de : N/CN : the
kinderen : CN : children
nijlpaarden : CN : hippos

# ---- Finite verbs with no verb below them. In a subordinate clause the verb comes last.

zingt : VP : sing
leest : N\VP : read

# ---- Infinitives at the bottom of a cluster.

1+zingen : Inf : sing
1+zwemmen : Inf : swim
1+lezen : N\Inf : read
1+voeren : N\Inf : feed

# ---- Infinitives within a cluster.

1+kunnen : Inf↓Inf : λV x. can (V x)
1+willen : Inf↓Inf : λV x. want (V x) x
1+helpen : Inf↓(N\Inf) : λV y x. help (V y) x
1+laten : Inf↓(N\Inf) : λV y x. let (V y) x
1+leren : Inf↓(N\Inf) : λV y x. teach (V y) x

# ---- Finite verbs at the top of a cluster, which close the gap.

kan : Inf↓VP : λV x. can (V x)
wil : Inf↓VP : λV x. want (V x) x
zag : Inf↓(N\VP) : λV y x. see (V y) x
laat : Inf↓(N\VP) : λV y x. let (V y) x

# ---- "Everything" takes scope over the finite clause, or over an infinitival one.

alles : (S↑N)↓S : λR.∀x.(thing x → R x)
alles : (Si↑₁N)↓₁Si : λR.∀x.(thing x → R x)

# ---- A question, Q, begins with its finite verb, which is missing from the head of the cluster:
# "wil Jan boeken lezen".

wil : Q/((S↑(Inf↓VP))⊙I) : λG. whether (fst G (λV x. want (V x) x))
kan : Q/((S↑(Inf↓VP))⊙I) : λG. whether (fst G (λV x. can (V x)))
