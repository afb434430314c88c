# Two modes of combination, one associative and one not. Try
#
#     catparse lexicons/multimodal.lex "the man that John thinks Mary saw walks"
#
# A gap can be reached only through the associative mode a. So a complement that is taken in mode n
# is an island: an adverbial clause, a relative clause, a conjunct.
%calculus L
%mode a associative
%mode n nonassociative
%goal S
%curried
%type VP = N\_a S

John    : N : j
Mary    : N : m
the     : N/_a CN
man     : CN
book    : CN
walks   : VP                       : walk
sleeps  : VP                       : sleep
saw     : VP/_a N                  : see
wrote   : VP/_a N                  : write
thinks  : VP/_a S                  : think
that    : (CN\_n CN)/_n (S/_a N)   : \Q P x. P x & Q x
who     : (CN\_n CN)/_n VP         : \Q P x. P x & Q x
because : (VP\_a VP)/_n S          : \p P x. because p (P x)
and     : (S\_n S)/_n S            : \q p. p & q
and     : ((S/_a N)\_n (S/_a N))/_n (S/_a N) : \Q P x. P x & Q x
