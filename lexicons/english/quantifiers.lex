# A quantifier stands where a name could, and takes scope over a clause around it. A strong one stays
# within its finite clause. A weak one has an M of its own in the place of L, and so may leave it.

%template strong(word, agreement, meaning, kind = t, noun = {agreement})
{word} : ((Clause up N({agreement}, G, _, C, D, L, ...)) down S({kind}, D, L, _))/CN({noun}, G, C, _, D, L) : {meaning}
%end

%template weak(word, agreement, meaning, kind = t, noun = {agreement})
{word} : ((Clause up N({agreement}, G, _, C, D, M, ...)) down S({kind}, D, L, _))/CN({noun}, G, C, _, D, M) : {meaning}
%end

%template universal(agreement, noun, word...)
%strong({word}, {agreement}, (\P R. forall x. P x -> R x), noun = {noun})
%end

%universal(sg, sg, every, each)
%universal(pl, pl, all, all+the, all+of+the)
%universal(sg, pl, each+of+the)
%strong(not+every, sg, (\P R. ~forall x. P x -> R x))
%strong(not+all, pl, (\P R. ~forall x. P x -> R x))
%strong(not+many, pl, (\P R. ~many P R))
%strong(most, pl, most)
%strong(most+of+the, pl, most)
%strong(both, pl, both)

# Negation takes a t, so it does not come just above these: "nobody doesn't walk" has one reading.
%strong(no, F, (\P R. ~exists x. P x & R x), no)
%strong(none+of+the, _, (\P R. ~exists x. P x & R x), no, pl)
%strong(few, pl, few, no)
%weak(some, F, (\P R. exists x. P x & R x), some)
%weak(some+of+the, pl, (\P R. exists x. P x & R x), some)

# "Only dogs bark" and "only John walks".
%strong(only, pl, (\P R. forall x. R x -> P x))
only : ((Clause up N(sg, G, K, C, D, L, ...)) down Sentence)/N(sg, G, K, C, sub(D), L, by(alone, _), _)
     : \y R. R y & forall x. R x -> x = y

# ---- Numbers relate two properties: "two men walk" is two(man, walk). A Some is for "there is".

%show Some 0

%template counting(word, agreement, meaning)
%weak({word}, {agreement}, {meaning})
%weak({word}+of+the, {agreement}, {meaning}, noun = pl)
{word} : Some({agreement}, D, L)/CN({agreement}, _, _, _, D, L) : \P. {meaning} P exist
%end

%template number(word, agreement)
%counting({word}, {agreement}, {word})
%counting(at+least+{word}, {agreement}, at_least_{word})
%counting(at+most+{word}, {agreement}, at_most_{word})
%counting(exactly+{word}, {agreement}, exactly_{word})
%counting(more+than+{word}, {agreement}, more_than_{word})
%end

%template numbers(word...)
%number({word}, pl)
%counting(fewer+than+{word}, pl, fewer_than_{word})
the+{word} : N(pl, G, _, C, D, L, ...)/Plural : \P. the ({word} P)
%end

%number(one, sg)
%numbers(two, three, four, five, six, seven, eight, nine, ten)
%counting(many, pl, many)
%counting(several, pl, several)
%counting(a+few, pl, a_few)
%counting(another, sg, another)

# ---- After "be", "a man" is a predicate and no quantifier: "John is a man" is man(j).

%type NoPredicate = N(sg, G, nom, C, D, M, ...) meet (N(sg, G, acc, C, D, M, ...) meet N(sg, G, gen, C, D, M, ...))

%template article(word...)
{word} : ((Clause up NoPredicate) down Sentence)/CN(sg, G, C, _, D, M) : \P R. exists x. P x & R x
{word} : Nominal/CN(sg, _, _, _, D, L)                                 : \P. P
%end

%article(a, an)

# ---- "Everyone" has its noun P within it. What would go with the noun follows it: "everyone who walks",
# "everyone Mary loves", "something red".

%template compound(word, noun, gender, class, contact, type, meaning, alone = {type})
{word} : {alone}            : (\P. {meaning}) {noun}
{word} : ({alone})/A(_, _)  : \W. (\P. {meaning}) (\x. {noun} x & W x)
{word} : ({type})/{contact} : \W. (\P. {meaning}) (\x. {noun} x & W x)
{word} : ({type})/(CN(sg, {gender}, {class}, plain(low(word)), D, L)\CN(sg, {gender}, {class}, plain(high), D, L))
       : \W. (\P. {meaning}) (W {noun})
%end

%template compounds(ending, none, noun, gender, class, contact)
%compound(every{ending}, {noun}, {gender}, {class}, {contact},
    (Clause up N(sg, {gender}, _, {class}, D, L, ...)) down Sentence, (\R. forall x. P x -> R x))
%compound(not+every{ending}, {noun}, {gender}, {class}, {contact},
    (Clause up N(sg, {gender}, nom, {class}, D, L, ...)) down Sentence, (\R. ~forall x. P x -> R x))
%compound(some{ending}, {noun}, {gender}, {class}, {contact},
    (S(_, D, M, _) up N(sg, {gender}, _, {class}, D, L, ...)) down S(some, D, M, _), (\R. exists x. P x & R x))
%compound({none}, {noun}, {gender}, {class}, {contact},
    (Clause up N(sg, {gender}, _, {class}, D, L, ...)) down Negative, (\R. ~exists x. P x & R x))
%compound(any{ending}, {noun}, {gender}, {class}, {contact},
    (S(no, D, M, _) up N(sg, {gender}, acc, {class}, D, L, ...)) down S(no, D, M, _), (\R. forall x. P x -> R x))
%compound(any{ending}, {noun}, {gender}, {class}, {contact},
    (S(if, D, M, _) up N(sg, {gender}, _, {class}, D, L, ...)) down S(if, D, M, _), (\R. forall x. P x -> R x))
%compound(some{ending}, {noun}, {gender}, {class}, {contact}, Some(sg, D, L), exists x. P x, Some(sg, _, _))
%compound({none}, {noun}, {gender}, {class}, {contact}, Some(sg, D, L), ~exists x. P x, Some(sg, _, _))
%end

%compounds(one, no+one, person, G, human, PersonContact)
%compounds(body, nobody, person, G, human, PersonContact)
%compounds(thing, nothing, thing, n, thing, ThingContact)

# "Any", like "anyone", is a universal whose scope is a negation or a conditional.
any : ((Negative up N(F, G, acc, C, D, M, ...)) down Negative)/CN(F, G, C, _, D, M) : \P R. forall x. P x -> R x
any : ((S(if, D, L, _) up N(F, G, _, C, D, M, ...)) down S(if, D, L, _))/CN(F, G, C, _, D, M)
    : \P R. forall x. P x -> R x
