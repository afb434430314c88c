# Dutch verb clusters and relative clauses by structural postulates. Try
#
#     catparse lexicons/postulates.lex "dat hij Marie de kinderen ziet helpen zwemmen"
#
# Nothing is associative or commutative. Each word brings the modes that let it move.
%calculus NL
%goal CP
%curried

# Clusters. A verb is marked w. It takes an infinitive phrase on its right in mode r, which no
# sentence has. So it must sink past the objects of that phrase, and join its verb in mode c.
%mode w unary
%mode r nonassociative internal
%mode c nonassociative
%postulate Raise   : A *_r (B * C) -> B * (A *_r C)
%postulate Cluster : <>_w A *_r <>_w B -> <>_w (A *_c B)

# Extraction. A gap is marked x, and climbs from any left branch to the front of its clause.
%mode x unary internal
%postulate Front : B * (<>_x A * C) -> <>_x A * (B * C)
%postulate Lift  : (<>_x A * B) * C -> <>_x A * (B * C)

# Islands. No postulate mentions mode i, so no gap climbs out of it.
%mode i unary

%type Subj = N(nom)
%type Obj  = N(acc)
%type VP   = Subj\S

Jan      : N(_)     : j
Marie    : N(_)     : m
hij      : Subj     : he
hem      : Obj      : him
de       : N(_)/CN  : the
man      : CN       : man
vrouw    : CN       : woman
krant    : CN       : paper
kinderen : CN       : children

slaapt   : []-1_w VP                    : sleep
kent     : []-1_w (Obj\VP)              : know
leest    : []-1_w (Obj\VP)              : read
zegt     : []-1_w (VP/CP)               : say
wil      : []-1_w (VP/_r Inf)           : \P x. want (P x) x
ziet     : []-1_w ((Obj\VP)/_r Inf)     : \P y. see (P y)
zwemmen  : []-1_w Inf                   : swim
lezen    : []-1_w (Obj\Inf)             : read
helpen   : []-1_w ((Obj\Inf)/_r Inf)    : \P y. help (P y)

dat      : CP/S                                      : \p. p
omdat    : ([]-1_i (S\S))/S                          : because
die      : ([]-1_i (CN\CN))/((<>_x []-1_x N(_))\S)   : \Q P x. P x & Q x
