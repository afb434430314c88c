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

# The forms of one frame. `takes` has the complements, the nearest last; `names` their variables, the
# nearest first; and in `sense` the subject is x.
%template active(base, third, past, participle, gerund, sense, takes =, names =, particle =)
{third}{particle}      : VPsg {takes}   : \{names} x. {sense}
{base}{particle}       : VPpl {takes}   : \{names} x. {sense}
{past}{particle}       : VPpast {takes} : \{names} x. past ({sense})
{base}{particle}       : VPbase {takes} : \{names} x. {sense}
{participle}{particle} : VPen {takes}   : \{names} x. {sense}
{gerund}{particle}     : VPing {takes}  : \{names} x. prog ({sense})
%end

# In the passive the subject is y, and x is someone or comes with "by".
%template passive(participle, sense, takes =, names =)
{participle} : Passive {takes}               : \{names} y. exists x. {sense}
{participle} : (Passive/Agent(D, L)) {takes} : \{names} x y. {sense}
%end

%template intransitive(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x)
%end

# "It rains".
%template weather(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base})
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
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y, /N(sg, n, acc, thing, D, L, _), y)
%passive({participle}, {base} x y)
%end

# "Gives Mary a book" and "gives a book to Mary" mean the same: give(j, the book, m).
%template ditransitive(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x z y, /Object/Object, y z)
%passive({participle}, {base} x z y, /Object, z)
%end

%template dative(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y z, /To/Object, y z)
%passive({participle}, {base} x y z, /To, z)
%end

# With a preposition: "talks to Mary" is talk_to(j, m).
%template marked(preposition, base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_{preposition} x y, /PP({preposition}, D, L), y)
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

%template into(base, third, past, participle, gerund)
%marked(into, {base}, {third}, {past}, {participle}, {gerund})
%end

# "Tells Mary about Bill".
%template informing(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base}_about x y z, /PP(about, D, L)/Object, y z)
%passive({participle}, {base}_about x y z, /PP(about, D, L), z)
%end

# A particle verb wraps around its object, or stands before it.
%template particle(particle, sense, base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {sense} x y, up Object, y, +1+{particle})
%active({base}, {third}, {past}, {participle}, {gerund}, {sense} x y, /Object, y, +{particle})
%passive({participle}+{particle}, {sense} x y)
%end

# A clause, with or without "that". Its subject may be a gap only if there is no "that": the !N must
# come from the stoup.
%type Complement = Embedded join That
%type Subjectless = !N(E, H, nom, B, D, sub(L, in), _)*(<>N(E, H, nom, B, D, sub(L, in), _)\Embedded)

%template clausal(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (case c of inl p -> p ; inr g -> snd g (fst g)),
    /(Complement + Subjectless), c)
%end

%template telling(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x y p, /Complement/Object, y p)
%passive({participle}, {base} x y p, /Complement, p)
%end

%template wondering(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x q, /Whether, q)
%end

# The unspoken subject of an infinitive is that of the verb, or else its object.
%template control(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (V x), /VPto, V)
%end

%template raising(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} (V x), /(VPto join Quality), V)
%end

%template controlled(name, form, gender, class)
%type {name} = <>N({form}, {gender}, pro, {class}, D, sub(L, in), _)\Embedded
%end

%type Controller = N(_, H, acc, B, D, L, _)
%controlled(ObjectTo, to, H, B)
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

# "Considers Mary socialist".
%template considering(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x (V y), /ObjectIs/Controller, y V)
%passive({participle}, {base} x (V y), /SubjectIs, V)
%end

# "Looks happy", "becomes a teacher".
%template becoming(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} (V x), /Stative, V)
%end

# Seeking relates one to a quantifier, so there need be no unicorn.
%template intensional(base, third, past, participle, gerund)
%active({base}, {third}, {past}, {participle}, {gerund}, {base} x Q, /LiftedObject, Q)
%passive({participle}, {base} x (\R. R y))
%end
