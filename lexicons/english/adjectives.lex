# Adjectives. comparatives.lex has their types.

%template intersective(word, length)
{word} : Attribute : \P x. P x & {word} x
{word} : Quality
{word} : A(plain({length}), _)
%end

# A short one has forms of its own, and a long one takes "more" and "most".
%template short(word, comparative = {word}er, superlative = {word}est)
%intersective({word}, short)
%split({comparative}, {comparative})
{comparative}     : Quality
{comparative}     : Attribute : \P x. P x & {comparative} x
{superlative}     : Attribute
the+{superlative} : Quality   : {superlative}
%end

%template long(word...)
%intersective({word}, long)
%end

# A former teacher is no teacher, so these are no conjunctions and no predicates.
%template attributive(word...)
{word} : Attribute
{word} : Former
%end

# "Proud of Mary" is proud_of(j, m).
%template relational(word, preposition)
{word} : Quality/PP({preposition}, D, L)          : \y x. {word}_{preposition} x y
{word} : (Plain\Modified)/PP({preposition}, D, L) : \y P x. P x & {word}_{preposition} x y
%end

# "Happy that Mary walks", "happy to walk".
%template attitude(word...)
{word} : Quality/That : \p x. {word} x p
{word} : Quality/VPto : \V x. {word} x (V x)
%end

%short(old)
%short(young)
%short(tall)
%short(small)
%short(short)
%short(long)
%short(fast)
%short(slow)
%short(quick)
%short(quiet)
%short(loud)
%short(smart)
%short(rich)
%short(poor)
%short(strong)
%short(weak)
%short(cold)
%short(warm)
%short(new)
%short(cheap)
%short(clean)
%short(dark)
%short(bright)
%short(high)
%short(low)
%short(hard)
%short(soft)
%short(kind)
%short(proud)
%short(green)
%short(black)
%short(brown)
%short(sick)
%short(sweet)
%short(big, bigger, biggest)
%short(red, redder, reddest)
%short(sad, sadder, saddest)
%short(hot, hotter, hottest)
%short(fat, fatter, fattest)
%short(thin, thinner, thinnest)
%short(wise, wiser, wisest)
%short(nice, nicer, nicest)
%short(large, larger, largest)
%short(brave, braver, bravest)
%short(blue, bluer, bluest)
%short(white, whiter, whitest)
%short(true, truer, truest)
%short(strange, stranger, strangest)
%short(happy, happier, happiest)
%short(angry, angrier, angriest)
%short(hungry, hungrier, hungriest)
%short(pretty, prettier, prettiest)
%short(lazy, lazier, laziest)
%short(easy, easier, easiest)
%short(heavy, heavier, heaviest)
%short(funny, funnier, funniest)
%short(busy, busier, busiest)
%short(ugly, uglier, ugliest)
%short(lucky, luckier, luckiest)
%short(dirty, dirtier, dirtiest)
%short(simple, simpler, simplest)
%short(clever, cleverer, cleverest)
%short(good, better, best)
%short(bad, worse, worst)

%long(socialist, humanist, intelligent, beautiful, interesting, boring, expensive, difficult, important, famous,
    careful, dangerous, honest, friendly, polite, popular, tired, foolish, stupid, mortal, human, dead, yellow,
    empty, false, ill, unhappy, bald, immortal, wrong, valid, useful, diligent, curious)

%attributive(former, alleged, fake, future, main, other, first, second, last, favourite, favorite, same)

%relational(proud, of)
%relational(afraid, of)
%relational(fond, of)
%relational(angry, with)
%relational(kind, to)
%relational(similar, to)
%relational(identical, to)
%relational(interested, in)
%attitude(happy, sad, glad, proud, afraid, sure)
able  : Quality/VPto : \V x. able x (V x)
eager : Quality/VPto : \V x. eager x (V x)
