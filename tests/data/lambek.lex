# A grammar with \ and / alone, for the engines that cover no more.
John      : N : j
Mary      : N : m
the       : N/CN
man       : CN
dog       : CN
walks     : N\S : walk
saw       : (N\S)/N : see
saw       : CN
thinks    : (N\S)/S : think
by        : (CN\CN)/N
that      : (CN\CN)/(S/N)
such that : (CN\CN)/S
everyone  : S/(N\S) : \P. forall x. P x
someone   : (S/N)\S : \P. exists x. P x
# Beyond those engines, which matters only in a sentence that has the word.
nobody    : (S up N) down S : \P. ~exists x. P x
