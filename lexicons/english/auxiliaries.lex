# Auxiliaries, negation and inversion.
#
# The present has no operator. The others are past, will, perf and prog, and the modals' own names.

%phrase(Lexical, base, pro, v(verb(_), _))
%phrase(Base, base, pro, v(_, _))
%phrase(Perfect, en, pro, v(_, _))
%phrase(Predicate, pred(_), pro, v(_, _))
%phrase(Stative, pred(state), pro, v(_, _))

# What "be" takes: a predicate, or a name that it equates with its subject.
%type Equated = N(_, _, pred, _, D, L, _)
%type AfterIs = Predicate + Equated
%type AfterAre = (Predicate join CN(pl, G, _, _, D, L)) + Equated

# A finite auxiliary has a subject of some agreement and gender, a complement and a meaning.
#
# Inverted, it takes a clause that has a gap for it, just after the subject. That makes a question,
# or an Inverted for a word such as "what". The gap may have "not" after it.
%type Question = S(q, over(D), over(L), _)
%type Asked = Question & Inverted(D, L)
not : Not
%show Inverted 0

%template finite(word, agreement, gender, complement, meaning)
{word} : (<>N({agreement}, {gender}, nom, C, D, L, _)\S(t, D, L, _))/({complement}) : {meaning}
%end

%template auxiliary(word, negative, agreement, gender, complement, meaning, denial = (~K ({meaning})))
%finite({word}, {agreement}, {gender}, {complement}, {meaning})
%denial({word}+not, {agreement}, {gender}, {complement}, {denial})
%denial({negative}, {agreement}, {gender}, {complement}, {denial})
%inverted({word}, {negative}, ((<>N({agreement}, {gender}, nom, C, D, L, _)\S(t, D, L, _))/({complement})), {meaning}, {denial})
%end

%template inverted(word, negative, type, meaning, denial)
{word}     : Asked/ˆ(Clause up ({type} & ({type}/Not)))
           : \K. (\p. <whether p, p>) (K <{meaning}, \not V x. ~({meaning}) V x>)
{negative} : Asked/ˆ(Clause up {type}) : \K. (\p. <whether p, p>) {denial}
%end

# Negation takes scope over its clause as a quantifier does: "every man does not walk" has two readings.
%template denial(word, agreement, gender, complement, denial)
{word} : (S(t, D, L, _) up ((<>N({agreement}, {gender}, nom, C, D, L, _)\S(t, D, L, _))/({complement})))
         down S(t, D, L, _) : \K. {denial}
%end

%template nonfinite(word, form, complement, meaning)
{word} : (<>N({form}, G, pro, C, D, L, _)\S(v(aux, closed), D, L, _))/({complement}) : {meaning}
%end

# ---- Do, have, and the "to" of an infinitive

%auxiliary(does, doesn't, sg, G, Lexical, (\V. V))
%auxiliary(do, don't, pl, G, Lexical, (\V. V))
%auxiliary(did, didn't, _, G, Lexical, (\V x. past (V x)))

%auxiliary(has, hasn't, sg, G, Perfect, (\V x. perf (V x)))
%auxiliary(have, haven't, pl, G, Perfect, (\V x. perf (V x)))
%auxiliary(had, hadn't, _, G, Perfect, (\V x. past (perf (V x))))
%nonfinite(have, base, Perfect, (\V x. perf (V x)))
%finite('ve, pl, G, Perfect, (\V x. perf (V x)))

%nonfinite(to, to, Base, (\V. V))
%nonfinite(not+to, to, Base, (\V x. ~V x))
%nonfinite(to+not, to, Base, (\V x. ~V x))

# ---- Be

%template be(word, negative, agreement, gender, complement, tense =)
%auxiliary({word}, {negative}, {agreement}, {gender}, {complement}, (\c x. {tense} (case c of inl P -> P x ; inr y -> x = y)))
%end

%be(is, isn't, sg, G, AfterIs)
%be(am, ain't, pl, i, AfterIs)
%be(are, aren't, pl, pl(_), AfterAre)
%be(was, wasn't, sg, G, AfterIs, past)
%be(was, wasn't, pl, i, AfterIs, past)
%be(were, weren't, pl, pl(_), AfterAre, past)

%template is(word, agreement, gender, complement)
%finite({word}, {agreement}, {gender}, {complement}, (\c x. case c of inl P -> P x ; inr y -> x = y))
%denial({word}+not, {agreement}, {gender}, {complement}, (~K (\c x. case c of inl P -> P x ; inr y -> x = y)))
%end

%is('s, sg, G, AfterIs)
%is('m, pl, i, AfterIs)
%is('re, pl, pl(_), AfterAre)

%nonfinite(be, base, AfterAre, (\c x. case c of inl P -> P x ; inr y -> x = y))
%nonfinite(been, en, AfterAre, (\c x. case c of inl P -> P x ; inr y -> x = y))
%nonfinite(being, pred(ing), Stative, (\P x. prog (P x)))

# ---- Modals
#
# A quantifier may take scope under most of them: "John must read a book".

%template modal(word, negative, complement = VPbase)
%auxiliary({word}, {negative}, _, G, {complement}, (\V x. {word} (V x)))
%end

%modal(will, won't, Base)
%modal(would, wouldn't, Base)
%modal(shall, shan't, Base)
%finite('ll, _, G, Base, (\V x. will (V x)))

# "Cannot" denies the modal, and "must not" asks for a denial.
%template ability(word, negative)
%finite({word}, _, G, VPbase, (\V x. {word} (V x)))
%denial({word}+not, _, G, Base, (~{word} (K (\V. V))))
%denial({negative}, _, G, Base, (~{word} (K (\V. V))))
%inverted({word}, {negative}, ((<>N(_, G, nom, C, D, L, _)\S(t, D, L, _))/Base), (\V x. {word} (V x)), (~{word} (K (\V. V))))
%end

%template duty(word, negative)
%finite({word}, _, G, VPbase, (\V x. {word} (V x)))
%denial({word}+not, _, G, Base, ({word} (~K (\V. V))))
%denial({negative}, _, G, Base, ({word} (~K (\V. V))))
%inverted({word}, {negative}, ((<>N(_, G, nom, C, D, L, _)\S(t, D, L, _))/Base), (\V x. {word} (V x)), ({word} (~K (\V. V))))
%end

%ability(can, can't)
%ability(could, couldn't)
%denial(cannot, _, G, Base, (~can (K (\V. V))))
%duty(must, mustn't)
%duty(should, shouldn't)
%duty(may, mayn't)
%duty(might, mightn't)
