# Determiners and possessives.

the      : Name/Noun
the+only : Name/Noun                        : \P. the (only P)
this     : N(sg, G, _, C, D, L, ...)/Singular
that     : N(sg, G, _, C, D, L, ...)/Singular
these    : N(pl, G, _, C, D, L, ...)/Plural : this
those    : N(pl, G, _, C, D, L, ...)/Plural : that

# With no noun, "that" is the subject only of a main clause.
this : N(sg, n, _, thing, ...)
that : N(sg, n, acc, thing, ...) meet N(sg, n, nom, thing, _, main, ...)

# "John's dog" is the dog that is of John.
%template genitive(ending, agreement, gender)
{ending} : N({agreement}, {gender}, gen, _, D, L, _, heavy)\(Name/Noun) : \y P. the (\x. P x & Of x y)
{ending} : N({agreement}, {gender}, gen, _, D, L, _, heavy)\Nominal     : \y x. Of x y
%end

%genitive('s, _, _)
%genitive("'", pl, pl(3))
