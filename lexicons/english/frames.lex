# What a verb takes. One line of verbs.lex gives a verb all its forms in each of its frames.

%template verb(base, third, past, participle, gerund, frame...)
%{frame}({base}, {third}, {past}, {participle}, {gerund})
%end

%template regular(base, frame...)
%{frame}({base}, {base}s, {base}ed, {base}ed, {base}ing)
%end

# The stem of "love" is "lov".
%template silent(stem, frame...)
%{frame}({stem}e, {stem}es, {stem}ed, {stem}ed, {stem}ing)
%end

# What each form makes once it has its complements.
%template form(name, agreement, case)
%phrase({name}, {agreement}, {case}, v(verb(active), _))
%end

%form(Sings, sg, nom)
%form(TheySing, pl, nom)
%form(Sang, _, nom)
%form(Sing, base, pro)
%form(Sung, en, pro)
%form(Singing, pred(ing), pro)

# The forms of one frame. `takes` has the complements, the nearest last; `names` their variables, the
# nearest first; and in `sense` the subject is x.
%template active(base, third, past, participle, gerund, sense, takes =, names =, particle =)
{third}{particle}      : Sings {takes}    : \{names} x. {sense}
{base}{particle}       : TheySing {takes} : \{names} x. {sense}
{past}{particle}       : Sang {takes}     : \{names} x. past ({sense})
{base}{particle}       : Sing {takes}     : \{names} x. {sense}
{participle}{particle} : Sung {takes}     : \{names} x. {sense}
{gerund}{particle}     : Singing {takes}  : \{names} x. {sense}
%end

# In the passive the subject is y, and x is someone or comes with "by".
%template passive(participle, sense, takes =, names =)
{participle} : Passive {takes}               : \{names} y. exists x. {sense}
{participle} : (Passive/Agent(D, L)) {takes} : \{names} x y. {sense}
%end

%template intransitive(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x)
%end

# "It rains", with the "it" of expletives.lex.
%template impersonal(word, agreement, case, meaning)
{word} : <>N({agreement}, none, {case}, none, D, L, ...)\S(v(verb(active), _), D, L, _) : \x. {meaning}
%end

%template weather(base, third, past, participle, gerund)
%impersonal({third}, sg, nom, {base})
%impersonal({past}, sg, nom, past {base})
%impersonal({base}, base, pro, {base})
%impersonal({participle}, en, pro, {base})
%impersonal({gerund}, pred(ing), pro, {base})
%end

%template transitive(base, third, past, participle, gerund)
%stative({base}, {third}, {past}, {participle}, {gerund})
%passive({participle}, {base} x y)
%end

# With an object and no passive, as "have".
%template stative(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y, /Object, y)
%end

# What one does is a thing.
%template doing(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y, /N(sg, n, acc, thing, D, L, ...), y)
%passive({participle}, {base} x y)
%end

# "Gives Mary a book" and "gives a book to Mary" mean the same: give(j, the book, m). The first
# object is a gap only for a person or an animal, so "what did John give Mary?" has one reading.
%type Recipient = N(_, _, acc, _, D, L, _, light(human))

%template benefactive(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x z y, /Object/Recipient, y z)
%end

%template ditransitive(base, third, past, participle, gerund)
%benefactive({base}, {third}, {past}, {participle}, {gerund})
%passive({participle}, {base} x z y, /Object, z)
%end

%template dative(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y z, /To/Object, y z)
%passive({participle}, {base} x y z, /To, z)
%end

# With a preposition: "talks to Mary" is talk_to(j, m), and "Mary is talked to".
%template marked(preposition, base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_{preposition} x y, /PP({preposition}, D, L), y)
%passive({participle}+{preposition}, {base}_{preposition} x y)
%end

%template to(base, third, past, participle, gerund)
%marked(to, {base}, {third}, {past}, {participle}, {gerund})
%end

%template at(base, third, past, participle, gerund)
%marked(at, {base}, {third}, {past}, {participle}, {gerund})
%end

%template for(base, third, past, participle, gerund)
%marked(for, {base}, {third}, {past}, {participle}, {gerund})
%end

%template about(base, third, past, participle, gerund)
%marked(about, {base}, {third}, {past}, {participle}, {gerund})
%end

%template with(base, third, past, participle, gerund)
%marked(with, {base}, {third}, {past}, {participle}, {gerund})
%end

%template on(base, third, past, participle, gerund)
%marked(on, {base}, {third}, {past}, {participle}, {gerund})
%end

# "Goes to London", "goes into the park". These have no passive.
%template motion(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_to x y, /To, y)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_into x y, /PP(into, D, L), y)
%end

# "Talks to Mary about Bill".
%template discussing(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_to_about x y z, /PP(about, D, L)/To, y z)
%end

# "Puts the book on the table".
%template placing(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y (P y), /Place/Object, y P)
%passive({participle}, {base} x y (P y), /Place, P)
%end

# "Tells Mary about Bill".
%template informing(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_about x y z, /PP(about, D, L)/Object, y z)
%passive({participle}, {base}_about x y z, /PP(about, D, L), z)
%end

# A particle verb wraps around its object, or stands before one that is no pronoun.
%type Heavy = N(_, _, acc, _, D, L, _, heavy)

%template particle(particle, sense, base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {sense} x y, up Object, y, +1+{particle})
%active({base}, {third}, {past}, {participle}, {gerund}, {sense} x y, /Heavy, y, +{particle})
%passive({participle}+{particle}, {sense} x y)
%end

# A clause, with or without "that". Its subject may be a gap only if there is no "that": the !N must
# come from the stoup.
%type Complement = Embedded join That
%type Subjectless = !N(E, H, nom, B, D, sub(L, in), ...)*(<>N(E, H, nom, B, D, sub(L, in), ...)\Embedded)

%template clausal(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund},
    {base} x (case c of inl p -> p ; inr g -> snd g (fst g)), /(Complement + Subjectless), c)
%end

%template telling(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y p, /Complement/Object, y p)
%passive({participle}, {base} x y p, /Complement, p)
%end

%template saying(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_to x y p, /That/To, y p)
%end

%template asking(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y q, /Whether/Object, y q)
%passive({participle}, {base} x y q, /Whether, q)
%end

%template wondering(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x q, /Whether, q)
%end

# The unspoken subject of an infinitive is that of the verb, or else its object.
%template control(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (V x), /VPto, V)
%end

%template promising(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y (V x), /VPto/Object, y V)
%end

# "Likes singing".
%template enjoying(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (V x), /VPing, V)
%end

# "Seems to walk" says nothing of the subject but that it walks.
%template raising(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} (V x), /VPto, V)
%end

# "Has to walk".
%template obliged(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, must (V x), /VPto, V)
%end

%template controlled(name, form, gender, class)
%type {name} = <>N({form}, {gender}, pro, {class}, D, sub(L, in), ...)\Embedded
%end

%type Controller = N(_, H, acc, B, D, L, ...)
%controlled(ObjectTo, to, H, B)
%controlled(ObjectBare, base, H, B)
%controlled(SubjectTo, to, G, C)
%controlled(ObjectIs, pred(state), H, B)
%controlled(SubjectIs, pred(state), G, C)

%template persuading(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y (V y), /ObjectTo/Controller, y V)
%passive({participle}, {base} x y (V y), /SubjectTo, V)
%end

%template expecting(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (V y), /ObjectTo/Controller, y V)
%passive({participle}, {base} x (V y), /SubjectTo, V)
%end

# "Sees Mary walk".
%template perceiving(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (V y), /ObjectBare/Controller, y V)
%end

# "Considers Mary socialist".
%template considering(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (V y), /ObjectIs/Controller, y V)
%passive({participle}, {base} x (V y), /SubjectIs, V)
%end

# "Looks happy", "becomes a teacher", "seems old and wise".
%phrase(Qualities, pred(state), pro, v(verb(joined), _))

%template becoming(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} (V x), /(Quality join (Nominal join Qualities)), V)
%end

# Seeking relates one to a quantifier, so there need be no unicorn.
%template intensional(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x Q, /LiftedObject, Q)
%passive({participle}, {base} x (\R. R y))
%end
