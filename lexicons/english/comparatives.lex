# Adjectives, and comparison. The words themselves are in adjectives.lex.

# An adjective stands before a noun, before anything that follows the noun; or it is a predicate; or it
# is an A, for a word such as "very" or "more".
%type Low = CN(F, G, C, plain(low(X)), D, L)
%type Attribute = Low/Low
%type Than = PP(than, D, L)
%type Compared = N(_, _, acc, _, D, L, _)

%template intersective(word, length)
{word}     : Attribute : \P x. P x & {word} x
{word}+"," : Attribute/A(_) : \B P x. P x & B x & {word} x
{word}     : Quality
{word}     : A({length})
%end

# A short one has forms of its own.
%template short(word, comparative = {word}er, superlative = {word}est)
%intersective({word}, short)
{comparative} : Quality/Than : \y x. {comparative} x y
{comparative} : Quality
{comparative} : Attribute : \P x. P x & {comparative} x
{comparative} : (Modified/Than)/Low : \P y x. P x & {comparative} x y
{superlative} : Attribute
%end

%template long(word...)
%intersective({word}, long)
%end

# A former teacher is no teacher, so these are no conjunctions and no predicates.
%template attributive(word...)
{word} : Attribute
%end

%template degree(word...)
{word} : Quality/A(_)   : \A x. {word} A x
{word} : Attribute/A(_) : \A P x. P x & {word} A x
%end

%degree(very, quite, rather, extremely, too)
not : Attribute/A(_) : \A P x. P x & ~A x

# "Old and not wise". It is a t, so that "is not wise" has only the auxiliary's negation.
%phrase(Denied, pred(state), pro, t)
not : Denied/Stative : \P x. ~P x

more      : (Quality/Than)/A(long) : \A y x. more A x y
less      : (Quality/Than)/A(_)    : \A y x. less A x y
more      : Attribute/A(long)      : \A P x. P x & more A x
most      : Attribute/A(long)
least     : Attribute/A(_)
as+1+as   : (Quality/Compared) up A(_) : \A y x. as A x y

# "Than Mary", "than her", "than she is".
than : Than/Compared : \x. x

%template elliptical(word, agreement, gender)
than+1+{word} : Than up N({agreement}, {gender}, nom, _, D, L, _) : \x. x
%end

%elliptical(is, sg, _)
%elliptical(was, sg, _)
%elliptical(does, sg, _)
%elliptical(am, pl, i)
%elliptical(was, pl, i)
%elliptical(are, pl, pl(_))
%elliptical(were, pl, pl(_))
%elliptical(do, pl, _)
%elliptical(did, _, _)

# "John runs faster than Mary" compares his running with hers.
%template comparison(word, meaning = {word})
{word} : Adverb/Than : \y V x. {meaning} (V x) (V y)
%end

%comparison(faster)
%comparison(better)
%comparison(harder)
%comparison(earlier)
%comparison(later)
%comparison(more)
%comparison(less)
%comparison(more+slowly, more slowly)
%comparison(more+quickly, more quickly)
%comparison(more+quietly, more quietly)
%comparison(more+loudly, more loudly)
%comparison(more+carefully, more carefully)
%comparison(more+often, more often)

# "More men than women walk", and "John reads more books than Mary".
%template amount(word, relation)
{word}+1+than : (((Clause up N(pl, pl(3), _, _, D, L, _)) down S(t, D, L, _))/CN(pl, _, _, _, D, L)) up CN(pl, _, _, _, D, L)
              : \P Q R. |\x. P x & R x| {relation} |\x. Q x & R x|
{word} : ((Open up N(pl, pl(3), acc, B, D, L, _)) down (Open/Than))/CN(pl, _, B, _, D, L)
       : \P V y x. |\z. P z & V z x| {relation} |\z. P z & V z y|
%end

%amount(more, >)
%amount(fewer, <)
