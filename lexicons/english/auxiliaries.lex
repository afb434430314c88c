# Auxiliaries, negation and inversion.
#
# The present has no operator. The others are past, perf and prog, and the modals' own names.

# What an auxiliary takes. "Do" takes no other auxiliary.
%phrase(Lexical, base, pro, v(verb(_), _))
%phrase(Base, base, pro, v(_, _))
%phrase(Perfect, en, pro, v(_, _))
%phrase(Progressive, pred(ing), pro, v(_, _))

# What a finite one makes, named for a subject that it agrees with.
%phrase(He, sg, nom, t)
%phrase(NotHe, pl, nom, t)
%phrase(Me, pl, nom, t, i)
%phrase(They, pl, nom, t, pl(_))
%phrase(Anyone, _, nom, t)

# Negation takes scope over its clause as a quantifier does: "every man does not walk" has two readings.
# In its meaning, K is the clause less the auxiliary.
%template denial(word, type, meaning)
{word} : (Sentence up ({type})) down Negative : \K. {meaning}
%end

# Inverted, an auxiliary takes a clause that has a gap for it, just after the subject. That makes a
# question, or an Inverted for a word such as "what". The gap may have "not" after it.
%type YesOrNo = S(q(yes), over(D), over(L), _)
%type Asked = YesOrNo & Inverted(D, L)
%show Inverted 0
not : Not

%template inverted(word, negative, type, meaning, denial, denied)
{word}     : Asked/ˆ(Clause up (({type}) & (({type})/Not))) : \K. (\p. <whether p, p>) (K <{meaning}, \not. {denied}>)
{negative} : Asked/ˆ(Clause up ({type}))                    : \K. (\p. <whether p, p>) {denial}
%end

# A clitic such as the "'ll" of "we'll" is never inverted, and has no "n't".
%template clitic(word, result, complement, meaning)
{word} : {result}/{complement} : {meaning}
%denial({word}+not, {result}/{complement}, ~K {meaning})
%end

%template auxiliary(word, result, complement, meaning, negative = {word}n't)
%clitic({word}, {result}, {complement}, {meaning})
%denial({negative}, {result}/{complement}, ~K {meaning})
%inverted({word}, {negative}, {result}/{complement}, {meaning}, (~K {meaning}), (\V x. ~{meaning} V x))
%end

%template nonfinite(word, form, complement, meaning)
{word} : (<>N({form}, G, pro, C, D, L, ...)\S(v(aux, closed), D, L, _))/{complement} : {meaning}
%end

# ---- Do, have, and the "to" of an infinitive

%auxiliary(does, He, Lexical, (\V. V))
%auxiliary(do, NotHe, Lexical, (\V. V))
%auxiliary(did, Anyone, Lexical, (\V x. past (V x)))

%auxiliary(has, He, Perfect, (\V x. perf (V x)))
%auxiliary(have, NotHe, Perfect, (\V x. perf (V x)))
%auxiliary(had, Anyone, Perfect, (\V x. past (perf (V x))))
%clitic('s, He, Perfect, (\V x. perf (V x)))
%clitic('ve, NotHe, Perfect, (\V x. perf (V x)))
%clitic('d, Anyone, Perfect, (\V x. past (perf (V x))))
%nonfinite(have, base, Perfect, (\V x. perf (V x)))
%nonfinite(having, pred(ing), Perfect, (\V x. perf (V x)))

%nonfinite(to, to, Base, (\V. V))
%nonfinite(not+to, to, Base, (\V x. ~V x))
%nonfinite(to+not, to, Base, (\V x. ~V x))

# ---- Be takes a predicate, a participle in -ing, or a name that it equates with its subject.

%type Equated = N(_, _, pred, _, D, L, ...)
%type AfterIs = Stative + (Progressive + Equated)
%type AfterAre = (Stative join CN(pl, G, _, _, D, L)) + (Progressive + Equated)

# A clitic is not followed by a gap: "the man that John is", but not "the man that John's".
%type Spoken = Stative + (Progressive + N(_, _, pred, _, D, L, _, heavy))

%template be(sort, word, result, complement, tense =)
%{sort}({word}, {result}, {complement},
    (\c x. {tense} (case c of inl P -> P x ; inr d -> case d of inl V -> prog (V x) ; inr y -> x = y)))
%end

%be(auxiliary, is, He, AfterIs)
%be(auxiliary, are, They, AfterAre)
%be(auxiliary, was, He, AfterIs, past)
%be(auxiliary, was, Me, AfterIs, past)
%be(auxiliary, were, They, AfterAre, past)
%be(clitic, 's, He, Spoken)
%be(clitic, 'm, Me, Spoken)
%be(clitic, 're, They, AfterAre)
%be(nonfinite, be, base, AfterAre)
%be(nonfinite, been, en, AfterAre)
%nonfinite(be+not, base, Stative, (\P x. ~P x))
%nonfinite(being, pred(ing), Stative, (\P. P))

%template irregular(word, result, complement, meaning)
%auxiliary({word}, {result}, {complement}, {meaning}, ain't)
%end

%be(irregular, am, Me, AfterIs)

# ---- Modals

%auxiliary(will, Anyone, Base, (\V x. will (V x)), won't)
%auxiliary(shall, Anyone, Base, (\V x. shall (V x)), shan't)
%auxiliary(would, Anyone, Base, (\V x. would (V x)))
%clitic('ll, Anyone, Base, (\V x. will (V x)))
%clitic('d, Anyone, Base, (\V x. would (V x)))

# A quantifier may take scope under the others: "John must read a book". "Cannot" denies the modal,
# and "must not" asks for a denial.
%template modal(word, negative, outer =, inner =)
{word} : Anyone/VPbase : \V x. {word} (V x)
%denial({word}+not, Anyone/Base, {outer}{word} ({inner}K (\V. V)))
%denial({negative}, Anyone/Base, {outer}{word} ({inner}K (\V. V)))
%inverted({word}, {negative}, Anyone/Base, (\V x. {word} (V x)),
    ({outer}{word} ({inner}K (\V. V))), (\V x. {outer}{word} ({inner}V x)))
%end

%modal(can, can't, outer = ~)
%modal(could, couldn't, outer = ~)
%denial(cannot, Anyone/Base, ~can (K (\V. V)))
%modal(must, mustn't, inner = ~)
%modal(should, shouldn't, inner = ~)
%modal(may, mayn't, inner = ~)
%modal(might, mightn't, inner = ~)
