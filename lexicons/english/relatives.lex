# Relative clauses. Each is an island that not even a parasitic gap can enter: it has two pairs of
# brackets. Those with no pronoun are in nouns.lex.

%type Restriction = []-1[]-1(Plain\Modified)
that : Restriction/Body : \R P x. P x & R x

%template relative(word, gender, class, body)
{word} : []-1[]-1(CN(F, {gender}, {class}, plain(_), D, L)\CN(F, {gender}, {class}, plain(high), D, L))/{body} : \R P x. P x & R x
%end

# The bodies for a person and for a thing. "Which" has two entries, since "man" has no class.
%template bodies(name, gender, class)
%type {name}Gap = Relative/!(forall d l. N(F, {gender}, _, {class}, d, l, _))
%type {name} = (<>N(F, {gender}, nom, {class}, D, sub(L, left), _)\Relative) join {name}Gap
%end

%bodies(Person, G, human)
%bodies(Thing, n, thing)
%bodies(Things, pl(3), thing)

%relative(who, G, human, Person)
%relative(whom, G, human, PersonGap)
%relative(which, n, thing, Thing)
%relative(which, pl(3), thing, Things)

# "Whose dog" is the subject or the gap, and the noun before it is any noun.
%type AnyNoun = CN(E, H, B, plain(_), D, L)\CN(E, H, B, plain(high), D, L)
whose : ([]-1[]-1AnyNoun/Body)/CN(F, G, C, _, D, sub(L, left))
      : \Q R P x. P x & R (the (\y. Q y & Of y x))

# Pied-piping: "the man to whom John talks", "the park in which John walks", "the book the cover of
# which is red". The pronoun stands inside the phrase that it brings along.
%template piping(word, noun)
{word} : (PP(P, D, L)/Object)\([]-1[]-1({noun})/(Relative/!PP(P, ...))) : \f R P x. P x & R (f x)
{word} : (Adverb/Object)\([]-1[]-1({noun})/Relative) : \f p P x. P x & f x (\z. p) x
of+{word} : Plain\((Name/Noun)\([]-1[]-1({noun})/Body))
          : \Q d R P x. P x & R (d (\y. Q y & Of y x))
%end

%piping(whom, CN(E, B, human, plain(_), D, L)\CN(E, B, human, plain(high), D, L))
%piping(which, CN(E, n, thing, plain(_), D, L)\CN(E, n, thing, plain(high), D, L))
%piping(which, CN(E, pl(3), thing, plain(_), D, L)\CN(E, pl(3), thing, plain(high), D, L))

%type OfThing = []-1[]-1(CN(F, G, thing, plain(_), D, L)\CN(F, G, thing, plain(high), D, L))
where : OfThing/Relative : \p P x. P x & at p x
when  : OfThing/Relative : \p P x. P x & during p x

# A free relative is a name: "what John reads is red".
what : []-1[]-1N(sg, n, _, thing, D, L, _)/(Relative/!(forall d l. N(sg, n, _, thing, d, l, _))) : the

# Between commas, a relative clause adds to a name and does not restrict it.
%template appositive(word, gender, class, body)
","+{word}+1+"," : []-1[]-1(N(F, {gender}, K, {class}, D, L, _)\N(F, {gender}, K, {class}, D, L, _)) up {body} : \R x. the (\y. y = x & R y)
","+{word}       : []-1[]-1(N(F, {gender}, acc, {class}, D, L, _)\N(F, {gender}, acc, {class}, D, L, _))/{body} : \R x. the (\y. y = x & R y)
%end

%appositive(who, G, human, Person)
%appositive(whom, G, human, PersonGap)
%appositive(which, n, thing, Thing)
%appositive(which, pl(3), thing, Things)
