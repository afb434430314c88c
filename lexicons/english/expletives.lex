# Subjects that stand for nothing.

# The "it" of "it rains" has features that nothing else has.
it : N(sg, none, nom, none, _, _, by(none, _), _)

it+is+the+case     : Sentence/That : \p. p
it+is+not+the+case : Sentence/That : \p. ~p
it+is+true         : Sentence/That : \p. p
it+is+not+true     : Sentence/That : \p. ~p
it+is+false        : Sentence/That : \p. ~p
it+is+possible     : Sentence/That : possibly
it+is+necessary    : Sentence/That : necessarily
it+seems           : Sentence/That : seem

# "There is" says no more than its quantifier does. It takes a Some, or a bare plural.
%template existential(word, agreement, meaning)
{word} : Some({agreement}, D, L)/CN({agreement}, _, _, _, D, L) : \P. {meaning}
%end

%existential(a, sg, exists x. P x)
%existential(an, sg, exists x. P x)
%existential(some, F, exists x. P x)
%existential(no, F, ~exists x. P x)

%template there(verb, negative, complement, meaning)
there+{verb}     : Sentence/{complement} : \p. {meaning}
there+{verb}+not : Sentence/{complement} : \p. ~{meaning}
there+{negative} : Sentence/{complement} : \p. ~{meaning}
{verb}+there     : YesOrNo/{complement}  : \p. whether ({meaning})
%end

%there(is, isn't, Some(sg, sub(D), L), p)
%there(was, wasn't, Some(sg, sub(D), L), past p)
%there(are, aren't, Some(pl, sub(D), L), p)
%there(were, weren't, Some(pl, sub(D), L), past p)
%there(are, aren't, CN(pl, _, _, _, sub(D), L), (exists x. p x))
%there(were, weren't, CN(pl, _, _, _, sub(D), L), past (exists x. p x))
there+exists : Sentence/Some(sg, sub(D), L) : \p. p
