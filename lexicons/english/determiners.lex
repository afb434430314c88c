# Determiners, quantifiers and possessives.

%type Singular = CN(sg, G, C, _, D, L)
%type Plural = CN(pl, G, C, _, D, L)

the   : Name/Noun
this  : N(sg, G, _, C, D, L, _)/Singular
that  : N(sg, G, _, C, D, L, _)/Singular
these : N(pl, G, _, C, D, L, _)/Plural : this
those : N(pl, G, _, C, D, L, _)/Plural : that
this  : N(sg, n, _, thing, ...)
that  : N(sg, n, acc, thing, ...)

# "John's dog" is the dog that is of John.
%type Possessor = N(_, _, gen, _, D, L, _)
's : Possessor\(Name/Noun) : \y P. the (\x. P x & Of x y)

# A quantifier stands where a name could, and takes scope over a clause around it.
%template universal(word, noun, agreement, meaning)
{word} : ((Clause up N({agreement}, G, _, C, D, L, _)) down S(t, D, L, _))/{noun} : {meaning}
%end

%universal(every, Singular, sg, (\P R. forall x. P x -> R x))
%universal(each, Singular, sg, (\P R. forall x. P x -> R x))
%universal(all, Plural, pl, (\P R. forall x. P x -> R x))
%universal(all+the, Plural, pl, (\P R. forall x. P x -> R x))
%universal(not+every, Singular, sg, (\P R. ~forall x. P x -> R x))
%universal(not+all, Plural, pl, (\P R. ~forall x. P x -> R x))
%universal(most, Plural, pl, most)
%universal(both, Plural, pl, both)

# Negation takes a t, so it does not come just above these: "nobody doesn't walk" has one reading.
no  : ((Clause up N(F, G, _, C, D, L, _)) down S(some, D, L, _))/Noun : \P R. ~exists x. P x & R x
few : ((Clause up N(pl, G, _, C, D, L, _)) down S(some, D, L, _))/Plural

# An indefinite does not look at L.
%type Phrase = CN(F, G, C, _, D, M)
some : ((Clause up N(F, G, _, C, D, M, _)) down S(some, D, L, _))/Phrase : \P R. exists x. P x & R x

%template numeral(word...)
{word} : ((Clause up N(pl, G, _, C, D, M, _)) down S(t, D, L, _))/CN(pl, G, C, _, D, M)
%end

%numeral(two, three, four, five, six, seven, eight, nine, ten, many, several)
one : ((Clause up N(sg, G, _, C, D, M, _)) down S(t, D, L, _))/CN(sg, G, C, _, D, M)

# After "be", "a man" is a predicate and no quantifier: "John is a man" is man(j).
%type Indefinite = (Clause up (N(sg, G, nom, C, D, M, _) meet (N(sg, G, acc, C, D, M, _) meet N(sg, G, gen, C, D, M, _))))
    down S(t, D, L, _)

%template article(word...)
{word} : Indefinite/CN(sg, G, C, _, D, M) : \P R. exists x. P x & R x
{word} : Place/CN(sg, _, _, _, D, L)      : \P. P
%end

%article(a, an)

%template quantifiers(ending, gender, class, noun)
every{ending} : (Clause up N(sg, {gender}, _, {class}, D, L, _)) down S(t, D, L, _)
              : \R. forall x. {noun} x -> R x
some{ending}  : (Clause up N(sg, {gender}, _, {class}, D, _, _)) down S(some, D, L, _)
              : \R. exists x. {noun} x & R x
%end

%quantifiers(one, _, human, person)
%quantifiers(body, _, human, person)
%quantifiers(thing, n, thing, thing)

%template negative(word, gender, class, noun)
{word} : (Clause up N(sg, {gender}, _, {class}, D, L, _)) down S(some, D, L, _) : \R. ~exists x. {noun} x & R x
%end

%negative(nobody, _, human, person)
%negative(no+one, _, human, person)
%negative(nothing, n, thing, thing)

# "There is" says no more than the quantifier does.
%template there(words, agreement, meaning)
{words} : Clause/CN({agreement}, _, _, _, sub(D), L) : \P. {meaning}
%end

%there(there+is+a, sg, exists x. P x)
%there(there+is+an, sg, exists x. P x)
%there(there+is+no, sg, ~exists x. P x)
%there(there+are, pl, exists x. P x)
%there(there+are+no, pl, ~exists x. P x)
%there(there+was+a, sg, past (exists x. P x))
%there(there+was+an, sg, past (exists x. P x))
%there(there+was+no, sg, ~past (exists x. P x))
%there(there+were, pl, past (exists x. P x))
%there(there+were+no, pl, ~past (exists x. P x))
