# Clauses within clauses: complements, conditionals and adjuncts.

that     : That/Embedded                : \p. p
that+"," : That/S(if, D, sub(L, in), _) : \p. p

# An adjunct clause is an island: []-1 puts it in brackets. It comes first, with or without a comma,
# or follows a finite verb phrase, an infinitive with "to", or a question. In a meaning it is p, and the
# main clause is q.
%type Condition = S(_, D, sub(L, left), _)
%type Consequence = S(_, sub(D), sub(L, right), _)
%phrase(Finite, F, nom, t)
%phrase(FiniteHost, F, nom, d = sub(D))
%phrase(Infinitive, to, pro, t)
%phrase(InfinitiveHost, to, pro, d = sub(D))

%template following(word, meaning)
{word} : []-1(FiniteHost\Finite)/Embedded         : \p V x. (\q. {meaning}) (V x)
{word} : []-1(InfinitiveHost\Infinitive)/Embedded : \p V x. (\q. {meaning}) (V x)
{word} : []-1(Inverted(sub(D), L)\Asked)/Embedded : \p q. <whether {meaning}, {meaning}>
%end

%template subordinator(word, meaning = ({word} q p), kind = t)
{word}       : []-1(S({kind}, D, L, _)/Consequence)/Condition    : \p q. {meaning}
{word}+1+"," : []-1(S({kind}, D, L, _)/Consequence) up Condition : \p q. {meaning}
%following({word}, {meaning})
%following(","+{word}, {meaning})
%end

%subordinator(if, (p -> q), if)
%subordinator(unless, (~p -> q))
%subordinator(only+if, (q -> p))
%subordinator(if+and+only+if, (q <-> p))
%subordinator(iff, (q <-> p))
%subordinator(because)
%subordinator(although)
%subordinator(though)
%subordinator(when)
%subordinator(whenever)
%subordinator(while)
%subordinator(before)
%subordinator(after)
%subordinator(until)
%subordinator(since)

if+1+then     : []-1(S(if, D, L, _)/Consequence) up Condition : \p q. p -> q
if+1+","+then : []-1(S(if, D, L, _)/Consequence) up Condition : \p q. p -> q

# A gerund or a purpose is an island too, and its subject is that of the verb phrase. With a second pair
# of brackets it can hold a parasitic gap: "the book that John read without buying".
%phrase(Gerund, pred(ing), pro, d = sub(D))
%phrase(Purpose, to, pro, d = sub(D))

without    : []-1Adverb/Gerund  : \W V x. V x & ~W x
instead+of : []-1Adverb/Gerund  : \W V x. V x & ~W x
in+order   : []-1Adverb/Purpose : \W V x. in_order (V x) (W x)

%template gerundive(word...)
{word} : []-1Adverb/Gerund : \W V x. {word} (V x) (W x)
%end

%gerundive(before, after, while, by, despite)
before : Adverb/Object : \y V x. before (V x) y
after  : Adverb/Object : \y V x. after (V x) y
