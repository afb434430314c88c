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
# class      human, thing or speaker. A noun that has a sex needs none
# D and L    where it stands, for scope and binding: see below
# joined by  and, or: see coordination.lex
%type Name = N(F, G, _, C, D, L, _)

# ---- S, a clause
#
# kind       t once a quantifier or a finite auxiliary has closed it, some if "some" has, q for a
#            question, or else v(head, edge). The head is verb(active), verb(passive), aux, adj or
#            place. The edge is open while an adverb may still follow
# D and L, and joined by, as for N
%type Clause = S(_, D, L, _)

# ---- CN, a common noun: agreement, gender, class, bar, D and L
#
# Its bar is plain(low(_)) with adjectives, plain(high) with what follows it, or joined.
%type Noun = CN(F, G, C, _, D, L)

# A derivation shows only the agreement, unless --all-features is given.
%show N 1
%show CN 1
%show S 0

# ---- Scope
#
# A quantifier takes scope over a clause that has the same D as the place where it stands, and a
# universal needs the same L too. A finite clause within another has sub(L, _), so an indefinite may
# leave it and a universal may not. A conjunct has sub(D), so nothing leaves it.
%type Object = N(_, _, acc, _, D, L, _)
%type Embedded = S(_, D, sub(L, in), _)

# An object that may take its scope right where it stands.
%type LiftedObject = Clause/(Object\Clause)

# ---- Verb phrases
#
# The subject is in brackets, <>, and so it is an island. What takes a phrase of kind v(_, _) is no
# place for scope, since a quantifier would make it a t.
%template phrase(name, agreement, case, kind = _)
%type {name} = <>N({agreement}, G, {case}, C, D, L, _)\S({kind}, D, L, _)
%end

%phrase(VP, F, K)
%phrase(VPsg, sg, nom)
%phrase(VPpl, pl, nom)
%phrase(VPpast, _, nom)
%phrase(VPbase, base, pro)
%phrase(VPto, to, pro)
%phrase(VPen, en, pro)
%phrase(VPing, pred(ing), pro)
%phrase(Passive, pred(state), pro, v(verb(passive), _))
%phrase(Quality, pred(state), pro, v(adj, _))
%phrase(Place, pred(state), pro, v(place, _))
%phrase(State, pred(state), pro)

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
%type Gap = !(forall d l. N(F, G, _, C, d, l, _))

# What a relative pronoun takes: a clause that lacks its subject, or has a gap.
%type Relative = S(_, D, sub(L, left), _)
%type SubjectRelative = <>N(F, G, nom, C, D, sub(L, left), _)\Relative
%type Body = SubjectRelative join (Relative/Gap)
