# Relative clauses. Each is an island that not even a parasitic gap can enter: it has two pairs of
# brackets. Those with no pronoun are in nouns.lex.

%template restriction(name, agreement, gender, class)
%type {name} = []-1[]-1(CN({agreement}, {gender}, {class}, plain(_), D, L)
                        \CN({agreement}, {gender}, {class}, plain(high), D, L))
%end

%restriction(OfAny, F, G, C)
%restriction(OfHuman, F, G, human)
%restriction(OfThing, sg, n, thing)
%restriction(OfThings, pl, pl(3), thing)

# "Which" names a gender, since "man" has no class to keep it away.
that  : OfAny/AnyBody               : \R P x. P x & R x
who   : OfHuman/HumanBody           : \R P x. P x & R x
whom  : OfHuman/(Relative/HumanGap) : \R P x. P x & R x
which : OfThing/ThingBody           : \R P x. P x & R x
which : OfThings/ThingsBody         : \R P x. P x & R x

# "Whose dog" is the subject or the gap, and need not agree with the noun before it.
%restriction(OfOwner, E, O, B)
%type Owned = CN(F, G, C, _, D, sub(L, left))
whose      : (OfOwner/AnyBody)/Owned : \Q R P x. P x & R (the (\y. Q y & Of y x))
whose+1+'s : ((OfOwner/AnyBody)/Owned) up CN(_, _, _, _, D, sub(L, left))
           : \O Q R P x. P x & R (the (\y. Q y & Of y (the (\z. O z & Of z x))))

# Pied-piping: "the man to whom John talks", "the man by whom Mary is loved", "the park in which John
# walks", "the book the cover of which is red". The pronoun takes the phrase that it brings along.
%type Marker = PP(P, D, L)/Object
%phrase(Sample, base, pro, v(place, open))
%type Preposition = (Sample\Sample)/Object

%template piping(word, name, agreement, gender, class)
%restriction({name}, {agreement}, {gender}, {class})
{word}    : Marker\({name}/(Relative/!PP(P, ...))) : \f R P x. P x & R (f x)
by+{word} : {name}/(Relative/!Agent(_, _))         : \R P x. P x & R x
{word}    : Preposition\({name}/Relative)          : \f p P x. P x & f x (\z. p) x
of+{word} : Plain\((Name/Noun)\({name}/AnyBody))   : \Q d R P x. P x & R (d (\y. Q y & Of y x))
%end

%piping(whom, PipedHuman, E, O, human)
%piping(which, PipedThing, sg, n, thing)
%piping(which, PipedThings, pl, pl(3), thing)

%restriction(OfPlace, F, G, thing)
where : OfPlace/Relative : \p P x. P x & at p x
when  : OfPlace/Relative : \p P x. P x & during p x

# A free relative is a name: "what John reads is red".
what : []-1[]-1N(sg, n, _, thing, D, L, ...)/(Relative/ThingGap) : the

# Between commas, a relative clause adds to a name and does not restrict it.
%template appositive(word, agreement, gender, class, body)
","+{word}+1+"," : []-1[]-1(N({agreement}, {gender}, K, {class}, D, L, ...)
                            \N({agreement}, {gender}, K, {class}, D, L, ...)) up {body} : \R x. the (\y. y = x & R y)
","+{word}       : []-1[]-1(N({agreement}, {gender}, acc, {class}, D, L, ...)
                            \N({agreement}, {gender}, acc, {class}, D, L, ...))/{body} : \R x. the (\y. y = x & R y)
%end

%appositive(who, F, G, human, HumanBody)
%appositive(whom, F, G, human, (Relative/HumanGap))
%appositive(which, sg, n, thing, ThingBody)
%appositive(which, pl, pl(3), thing, ThingsBody)
