# Clauses within clauses: complements, conditionals and adjuncts.

that : That/Embedded : \p. p

# An adjunct clause is an island: []-1 puts it in brackets. It comes first, with or without a comma,
# or follows a finite verb phrase, an infinitive with "to", or a question.
%type Condition = S(_, D, sub(L, left), _)
%type Consequence = S(_, sub(D), sub(L, right), _)
%template hosted(word, meaning, form, case)
{word} : []-1((<>N({form}, G, {case}, C, sub(D), L, _)\S(_, sub(D), L, _))\(<>N({form}, G, {case}, C, D, L, _)\S(t, D, L, _)))
         /Embedded : \p V x. (\q. {meaning}) (V x)
%end

%template following(word, meaning)
%hosted({word}, {meaning}, F, nom)
%hosted({word}, {meaning}, to, pro)
{word} : []-1(Inverted(sub(D), L)\Asked)/Embedded : \p q. <whether {meaning}, {meaning}>
%end

%template subordinator(word, meaning = ({word} q p))
{word}       : []-1(S(t, D, L, _)/Consequence)/Condition : \p q. {meaning}
{word}+1+"," : []-1(S(t, D, L, _)/Consequence) up Condition : \p q. {meaning}
%following({word}, {meaning})
%following(","+{word}, {meaning})
%end

%subordinator(if, (p -> q))
%subordinator(unless, (~p -> q))
%subordinator(only+if, (q -> p))
%subordinator(if+and+only+if, (q <-> p))
%subordinator(because)
%subordinator(although)
%subordinator(when)
%subordinator(whenever)
%subordinator(while)
%subordinator(before)
%subordinator(after)
%subordinator(until)
%subordinator(since)

if+1+then     : []-1(S(t, D, L, _)/Consequence) up Condition : \p q. p -> q
if+1+","+then : []-1(S(t, D, L, _)/Consequence) up Condition : \p q. p -> q

# So is a gerund, whose subject is that of the verb phrase. With a second pair of brackets it can hold
# a parasitic gap: "the book that John read without buying".
%type Gerund = <>N(pred(ing), G, pro, C, sub(D), L, _)\S(_, sub(D), L, _)

without : []-1Adverb/Gerund : \W V x. V x & ~W x

%template temporal(word...)
{word} : []-1Adverb/Gerund : \W V x. {word} (V x) (W x)
%end

%temporal(before, after, while)
before : Adverb/Object : \y V x. before (V x) y
after  : Adverb/Object : \y V x. after (V x) y
