# Coordination of what is less than a clause, a verb phrase or a noun phrase.

# What both conjuncts lack is an Outer for the whole, and an Inner for each.
%type Outer = N(E, B, acc, A, D, L, ...)
%type Inner = N(E, B, acc, A, sub(D), L, ...)
%type InnerGap = !(forall d l. N(E, B, acc, A, d, l, ...))
%type Raised = S(raised, D, L, _)
%type Own = N(_, _, acc, _, sub(D), L, ...)

%phrase(InnerPassive, pred(state), pro, v(verb(passive), _), d = sub(D))
%phrase(InnerState, pred(state), pro, d = sub(D))
%phrase(InnerNominal, pred(state), pro, v(noun, _), d = sub(D))
%type Follower = CN(F, G, C, plain(low(word)), sub(D), L)\CN(F, G, C, plain(high), sub(D), L)

%commas(verb(F, G, K, C), VPConjunct/Inner, (\y x. c (p y x) (q y x)))

%template fragments(word, connective, own)
# Verbs: "John loves and hates Mary".
%conjoin({word}, {connective}, verb(F, G, K, C), VPConjunct/Inner, VPConjunct/Inner, Joined/Outer,
    (\y x. c (p y x) (q y x)))

# Right node raising, and a gap in each conjunct: "John loves and Bill hates Mary".
%like({word}, {connective}, Conjunct/InnerGap, Raised/Outer, (\y. c (p y) (q y)))

# A name and a predicate: "Tully is Cicero and humanist", "humanist and Cicero", "a man and the king".
{word} : (Equated\[]-1[]-1Stative)/InnerState            : \P y x. x = y {connective} P x
{word} : (A(_, _)\[]-1[]-1Stative)/Equated               : \y P x. P x {connective} x = y
{word} : (InnerNominal\[]-1[]-1Stative)/Noun/(Name/Noun) : \d Q P x. P x {connective} x = d Q

# Adjectives before a noun, and adverbs.
{word} : (A(_, alone)\Attribute)/A(_, _)              : \B A P x. P x & (A x {connective} B x)
{word} : (A(_, alone)\A(graded, {own}))/A(_, _)       : \B A x. A x {connective} B x
{word} : (Adv(_, alone)\Adverb)/Adv(_, _)             : \B A V x. A (V x) {connective} B (V x)
{word} : (Adv(_, alone)\Adv(joined, {own}))/Adv(_, _) : \B A p. A p {connective} B p

# Two objects: "John gave Mary a book and Sue a flower".
%like({word}, {connective}, (VPConjunct/Own/Own)\VPConjunct, (Open/Object/Object)\Open, (\V x. c (p V x) (q V x)))
%like({word}, {connective}, (VPConjunct/PP(P, sub(D), L)/Own)\VPConjunct, (Open/PP(P, D, L)/Object)\Open,
    (\V x. c (p V x) (q V x)))
%end

%fragments(and, &, and)
%fragments(","+and, &, and)
%fragments(or, |, or)
%fragments(","+or, |, or)

%template phrases(word, connective)
# Participles with one agent: "was read and sold by John".
%like({word}, {connective}, InnerPassive/Agent(sub(D), L), Passive/Agent(D, L), (\y x. c (p y x) (q y x)))

# "Is happy and singing", "is singing and happy".
{word} : (InnerState\[]-1[]-1Stative)/Gerund : \V P x. P x {connective} prog (V x)
{word} : (Gerund\[]-1[]-1Stative)/InnerState : \P V x. prog (V x) {connective} P x

# "Talks to Mary and to Sue", "walks in the park and in the garden".
%like({word}, {connective}, PP(P, sub(D), L), (Open/PP(P, D, L))\Open, (\V x. c (V p x) (V q x)))
%like({word}, {connective}, Preposition*Object, Adverb, (\V x. c (fst p (snd p) V x) (fst q (snd q) V x)))

# Clauses with "that", and questions.
%like({word}, {connective}, CP(sub(D), L), That, c p q)
%like({word}, {connective}, S(q(W), over(_), over(_), _), S(q(joined), over(D), over(L), _), c p q)

# Nouns: "every man and woman". The whole is true of both kinds.
{word} : (CN(F, _, _, plain(_), sub(D), L)\[]-1[]-1CN(F, _, _, joined, D, L))/CN(F, _, _, _, sub(D), L)
       : \Q P x. P x | Q x

# Right node raising between commas: "John loves, and Bill hates, Mary".
","+{word}+1+"," : ((Conjunct/InnerGap)\[]-1[]-1(Raised/Outer)) up (Conjunct/InnerGap) : \q p y. p y {connective} q y
","+{word}+1+"," : ((VPConjunct/Inner)\[]-1[]-1(Joined/Outer)) up (VPConjunct/Inner)
                 : \q p y x. p y x {connective} q y x
%end

%phrases(and, &)
%phrases(or, |)

# What follows a noun: "the man who walks and who talks".
and : (Follower\[]-1[]-1(Plain\Modified))/Follower : \W V P. W (V P)
or  : (Follower\[]-1[]-1(Plain\Modified))/Follower : \W V P x. V P x | W P x

# "The tall, old man", "the tall, old and wise man", "the old but happy man", "slowly, quietly and sadly".
"," : (A(_, alone)\Attribute)/A(_, and)       : \B A P x. P x & (A x & B x)
"," : (A(_, alone)\A(graded, and))/A(_, and)  : \B A x. A x & B x
but : (A(_, alone)\Attribute)/A(_, _)         : \B A P x. P x & (A x & B x)
but : (Adv(_, alone)\Adverb)/Adv(_, _)        : \B A V x. A (V x) & B (V x)
"," : (Adv(_, alone)\Adverb)/Adv(joined, and) : \B A V x. A (V x) & B (V x)

# A time may follow what was raised: "John loves and Bill hates Mary today".
%type Overt = N(E, B, acc, A, D, L, _, heavy)

%template afterRaising(word...)
{word}     : ((Raised/Outer)*Overt)\Sentence : \p. {word} (fst p (snd p))
","+{word} : ((Raised/Outer)*Overt)\Sentence : \p. {word} (fst p (snd p))
%end

%afterRaising(today, yesterday, tomorrow, now, tonight)

# "The former and future king". A Former is an adjective that is no conjunction.
and : (Former\Attribute)/Former      : \B A P x. A P x & B P x
and : (Former\Attribute)/A(_, _)     : \B A P x. A P x & B x
and : (A(_, alone)\Attribute)/Former : \B A P x. A x & B P x
