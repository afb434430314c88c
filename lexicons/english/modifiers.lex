# Adverbs and prepositions.

# An adverb that follows takes a verb phrase whose edge is open, and so stands below the auxiliaries.
# One that comes first closes the edge.
%phrase(Open, F, K, v(H, open))
%phrase(Unscoped, F, K, v(H, _))
%phrase(Closed, F, K, v(H, closed))
%type Adverb = Open\Open

%template after(word...)
{word} : Adverb : \V x. {word} (V x)
%end

%template before(word...)
{word} : Closed/Unscoped : \V x. {word} (V x)
%end

%template manner(word...)
%after({word})
%before({word})
%end

%manner(slowly, quickly, quietly, loudly, carefully, happily, sadly, easily, suddenly, gently, politely,
    secretly, deeply, completely, often, sometimes, already, recently, soon)
%after(fast, well, badly, hard, early, late, again, here, there, outside, inside, together, alone, twice, beautifully)
%before(always, usually, rarely, also, still, really, just, probably, certainly)
never : Closed/Unscoped : \V x. ~ever (V x)

# A time may also begin the clause.
%type Confined = S(_, sub(D), sub(L, in), _)

%template time(word...)
%after({word})
{word}     : S(t, D, L, _)/Confined
{word}+"," : S(t, D, L, _)/Confined : {word}
%end

%time(today, yesterday, tomorrow, now, tonight)

%template sentential(word...)
{word}     : S(t, D, L, _)/Embedded
{word}+"," : S(t, D, L, _)/Embedded : {word}
%end

%sentential(necessarily, possibly, probably, perhaps, maybe, fortunately)
it+is+not+the+case : S(t, D, L, _)/That : \p. ~p

# A preposition makes a predicate, or attaches to a noun or to a verb phrase: "saw the man with the
# telescope" has two readings.
%type Modified = CN(F, G, C, plain(high), D, L)
%type Plain = CN(F, G, C, plain(_), D, L)

%template ofNoun(word, relation = {word})
{word} : (Plain\Modified)/LiftedObject : \Q P x. P x & Q (\y. {relation} x y)
%end

%template preposition(word...)
%ofNoun({word})
{word} : Place/Object  : \y x. {word} x y
{word} : Adverb/Object : \y V x. {word} (V x) y
%end

%preposition(in, on, at, with, without, near, under, over, behind, beside, from, for, inside, outside,
    above, below, across, through, around, during, against)
%ofNoun(of, Of)
%ofNoun(about)
about : Place/Object : \y x. about x y

# After a passive, "by" brings the agent, which the participle takes anywhere to its right.
%phrase(Active, F, K, v(verb(active), open))
%phrase(Agentless, pred(state), pro, v(verb(passive), open))
by : (ˆ(Agentless up Agent(D, L))\Agentless)/Object : \y V. V y
by : (CN(F, G, C, plain(low(word)), D, L)\Modified)/LiftedObject : \Q P x. P x & Q (\y. by x y)
%show Agent 0
by : (Active\Active)/Object : \y V x. by (V x) y

# The prepositions that a verb or a comparative asks for have no meaning of their own.
%template marker(word...)
{word} : PP({word}, D, L)/Object : \x. x
%end

%marker(to, at, for, about, with, on, in, of, into)
