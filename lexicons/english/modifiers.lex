# Adverbs and prepositions.

# An adverb that follows takes a verb phrase whose edge is open, and so stands below the auxiliaries.
# One that comes first closes the edge.
%phrase(Unscoped, F, K, v(H, _))
%phrase(Closed, F, K, v(H, closed))
%type Adverb = Open\Open

# An Adv is for a word such as "very" or "and".
%template after(word...)
{word}     : Adverb : \V x. {word} (V x)
","+{word} : Adverb : \V x. {word} (V x)
{word}     : Adv(plain, _)
%end

%template before(word...)
{word} : Closed/Unscoped : \V x. {word} (V x)
%end

%template manner(word...)
%after({word})
%before({word})
%end

%manner(slowly, quickly, quietly, loudly, carefully, happily, sadly, easily, suddenly, gently, politely,
    secretly, deeply, completely, often, sometimes, already, recently, soon, clearly, passionately, seldom)
%after(fast, well, badly, hard, early, late, again, here, there, outside, inside, together, alone, twice, beautifully)
%before(always, usually, rarely, also, still, really, just, probably, certainly, necessarily, possibly)
never   : Closed/Unscoped : \V x. ~ever (V x)
too     : Adverb          : \V x. also (V x)
","+too : Adverb          : \V x. also (V x)

%template intensifier(word...)
{word} : Adverb/Adv(plain, alone) : \A V x. {word} A (V x)
{word} : Adv(graded, _)/Adv(plain, alone)
%end

%intensifier(very, quite, rather, extremely, too)

%template location(word...)
{word} : Place
%end

%location(here, there, outside, inside)
at+home : Place  : \x. at x home
at+home : Adverb : \V x. at (V x) home
home    : PP(to, _, _)

# A time may also begin the clause, or follow a name after "be": "John was the teacher yesterday".
%template initial(word, clause, meaning = {word})
{word}     : Sentence/{clause} : {meaning}
{word}+"," : Sentence/{clause} : {meaning}
%end

%template time(word...)
%after({word})
%initial({word}, Confined)
{word}     : Equated\Nominal : \y x. {word} (x = y)
","+{word} : Equated\Nominal : \y x. {word} (x = y)
%end

%time(today, yesterday, tomorrow, now, tonight)
every+day  : Adverb : \V x. forall y. day y -> during (V x) y
last+night : Adverb : \V x. last_night (V x)

%template sentential(word...)
%initial({word}, Embedded)
%end

%sentential(necessarily, possibly, probably, perhaps, maybe, fortunately)

# A preposition makes a predicate, or attaches to a noun or to a verb phrase: "saw the man with the
# telescope" has two readings. Before a comma, it may begin the clause.
%template adnominal(word, relation = {word})
{word} : (Plain\Modified)/LiftedObject : \Q P x. P x & Q (\y. {relation} x y)
%end

%template preposition(word...)
%adnominal({word})
{word}       : Place/Object                  : \y x. {word} x y
{word}       : Adverb/Object                 : \y V x. {word} (V x) y
","+{word}   : Adverb/Object                 : \y V x. {word} (V x) y
{word}+1+"," : (Sentence/Confined) up Object : \y p. {word} p y
%end

%preposition(in, on, at, with, without, near, under, over, behind, beside, from, for, inside, outside,
    above, below, across, through, around, during, against, along, among, towards)
%adnominal(of, Of)
%adnominal(about)
about : Place/Object : \y x. about x y

# After a passive, "by" brings the agent, which the participle takes anywhere to its right.
# Elsewhere it means "beside".
%phrase(Active, F, K, v(verb(active), open))
%phrase(Agentless, pred(state), pro, v(verb(passive), open))
%phrase(Described, pred(state), pro, v(adj, open))
%show Agent 0
by : (ˆ(Agentless up Agent(D, L))\Agentless)/Object              : \y V. V y
by : (CN(F, G, C, plain(low(word)), D, L)\Modified)/LiftedObject : \Q P x. P x & Q (\y. by x y)
by : (Active\Active)/Object                                      : \y V x. by (V x) y
by : (Described\Described)/Object                                : \y V x. by (V x) y
by : Place/Object                                                : \y x. by x y

# The prepositions that a verb or an adjective asks for have no meaning of their own.
%template marker(word...)
{word} : PP({word}, D, L)/Object : \x. x
%end

%marker(to, at, for, about, with, on, in, of, into)
