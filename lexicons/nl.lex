# The non-associative Lambek calculus: the parser finds each reading's bracketing. Try
#
#     catparse lexicons/nl.lex "the references are missing from this book"
#
# The first three entries are example (44) of Morrill (1995), "Higher-order Linear Logic Programming
# of Categorial Deduction".
%calculus NL
%goal S
%curried
%type VP = N\S

the+references : N                  : refs
are+missing    : ((S/VP)\S)/PP      : \y Q. Q (\x. missing y x)
from+this+book : PP                 : from (this book)

John      : N           : j
Mary      : N           : m
the       : N/CN
man       : CN
telescope : CN
hill      : CN
old       : CN/CN       : \P x. old x & P x
everyone  : S/VP        : \P. forall x. person x -> P x
walks     : VP          : walk
saw       : VP/N        : see
gave      : VP/(N*N)    : \p. give (fst p) (snd p)
thinks    : VP/S        : think
with      : (CN\CN)/N   : \y P x. P x & with y x
with      : (VP\VP)/N   : \y P x. with y (P x)
on        : (CN\CN)/N   : \y P x. P x & on y x
who       : (CN\CN)/VP  : \Q P x. P x & Q x

# An object gap needs "John saw" as a constituent, which L has and NL has not.
whom      : (CN\CN)/(S/N) : \Q P x. P x & Q x
