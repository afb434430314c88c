# The categories, and their features.
#
# A capital is a variable, which all the types of one entry share, and _ is a feature that does not
# matter. So is each one that "..." stands for.

# ---- N, a name or anything that can stand for one
#
# agreement  sg or pl; "I" and "you" count as pl. The unspoken subject of a verb that is not finite
#            has the verb's form here instead: base, to, en, pred(ing) or pred(state)
# gender     m, f, n, i for "I", or pl(1), pl(2), pl(3) for "we", "you" and "they"
# case       nom, acc, gen, pred after "be", or pro if it is unspoken
# class      human, thing or speaker. A noun that has a sex, or names an animal, leaves it open
# D and L    where it stands, for scope and binding: see below
# joined by  by(its own conjunction, that of its verb phrase): see coordination.lex
# weight     light(class) for a gap or an object pronoun; what wants neither asks for heavy
%type Name = N(F, G, _, C, D, L, _, _)
%type Object = N(_, _, acc, _, D, L, ...)

# ---- S, a clause
#
# kind       v(head, edge) while it is only a subject and a verb phrase. The head is verb(active),
#            verb(passive), verb(joined), aux, adj, noun or place. The edge is open while an adverb may follow.
#            t once a quantifier or a finite auxiliary has closed it, but some, no and if after those words.
#            q(yes) or q(wh) for a question, and raised after right node raising
# D and L    as for N
# joined by  and, or
%type Clause = S(_, D, L, _)
%type Sentence = S(t, D, L, _)
%type Negative = S(no, D, L, _)

# ---- CN, a common noun: agreement, gender, class, bar, D and L
#
# Its bar is plain(low(_)) with adjectives, plain(high) with what follows it, or joined.
%type Noun = CN(F, G, C, _, D, L)
%type Singular = CN(sg, G, C, _, D, L)
%type Plural = CN(pl, G, C, _, D, L)
%type Plain = CN(F, G, C, plain(_), D, L)
%type Modified = CN(F, G, C, plain(high), D, L)

# A derivation shows only the agreement, unless --all-features is given.
%show N 1
%show CN 1
%show S 0

# ---- Scope
#
# A quantifier takes scope over a clause that has the same D as the place where it stands, and a
# universal needs the same L too. A finite clause within another has sub(L, _), so an indefinite may
# leave it and a universal may not. A conjunct has sub(D), so nothing leaves it.
%type Embedded = S(_, D, sub(L, in), _)
%type Relative = S(_, D, sub(L, left), _)
%type Confined = S(_, sub(D), sub(L, in), _)

# An object that may take its scope right where it stands.
%type LiftedObject = Clause/(Object\Clause)

# ---- Verb phrases
#
# The subject is in brackets, <>, and so it is an island. What takes a phrase of kind v(_, _) is no
# place for scope, since a quantifier would make it a t.
%template phrase(name, agreement, case, kind = _, gender = G, d = D)
%type {name} = <>N({agreement}, {gender}, {case}, C, {d}, L, ...)\S({kind}, {d}, L, _)
%end

%phrase(VP, F, K)
%phrase(VPbase, base, pro)
%phrase(VPto, to, pro)
%phrase(VPing, pred(ing), pro)
%phrase(Open, F, K, v(H, open))

# What may follow "be": "seen", "happy", "a man", "in the park", or any of them.
%phrase(Passive, pred(state), pro, v(verb(passive), _))
%phrase(Quality, pred(state), pro, v(adj, _))
%phrase(Nominal, pred(state), pro, v(noun, _))
%phrase(Place, pred(state), pro, v(place, _))
%phrase(Stative, pred(state), pro, v(_, _))

# A phrase that a preposition marks, a clause with "that", and a question within a sentence.
%type To = PP(to, D, L)
%type That = CP(D, L)
%type Whether = Q(D, L)
%show PP 1
%show CP 0
%show Q 0

# ---- Gaps
#
# A !N has no place in the string, so its gap may be anywhere but in an island. It may have a twin
# inside one, a parasitic gap, if it has a real one outside.
#
# Each sort of noun has its Gap, and its Body: a relative clause that lacks its subject or has a gap.
# Its Contact needs no pronoun: "the man Mary loves", or with only a participle, "the man loved by Mary".
%template gaps(sort, agreement, gender, class)
%type {sort}Gap = !(forall d l. N({agreement}, {gender}, _, {class}, d, l, _, light({class})))
%type {sort}Subject = <>N({agreement}, {gender}, nom, {class}, D, sub(L, left), ...)
%type {sort}Body = ({sort}Subject\Relative) join (Relative/{sort}Gap)
%type {sort}Unspoken = <>N(pred(_), {gender}, pro, {class}, D, sub(L, left), by(_, alone), _)
%type {sort}Contact = <><>((Relative/{sort}Gap) join ({sort}Unspoken\S(v(verb(_), _), D, sub(L, left), _)))
%end

%gaps(Any, F, G, C)
%gaps(Human, F, G, human)
%gaps(Person, sg, G, human)
%gaps(Thing, sg, n, thing)
%gaps(Things, pl, pl(3), thing)
