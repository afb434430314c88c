# Names and nouns.

%template name(word, gender, class = _, constant = {word})
{word} : N(sg, {gender}, _, {class}, ...) : {constant}
%end

# A noun may take a relative clause that has no pronoun, "the man Mary loves", or that is only a
# participle, "the man loved by Mary". Either is an island.
%template common(word, constant, agreement, gender, class)
{word} : CN({agreement}, {gender}, {class}, ...) : {constant}
{word} : CN({agreement}, {gender}, {class}, plain(low(clause)), D, L)
         /<><>((Relative/!(forall d l. N({agreement}, {gender}, _, {class}, d, l, _)))
               join (<>N(pred(_), {gender}, pro, {class}, D, sub(L, left), alone)\S(v(verb(_), _), D, sub(L, left), _)))
       : \R x. {constant} x & R x
%end

# A plural or a mass noun needs no determiner. It then stands inside its phrase, "old dogs that bark",
# and makes that the name of a kind.
%template bare(word, constant, agreement, gender, class)
%common({word}, {constant}, {agreement}, {gender}, {class})
{word} : (CN({agreement}, {gender}, {class}, plain(_), D, L)
          up (CN({agreement}, {gender}, {class}, _, D, L)
              & (CN({agreement}, {gender}, {class}, plain(low(clause)), D, L)
                 /<><>((Relative/!(forall d l. N({agreement}, {gender}, _, {class}, d, l, _)))
                       join (<>N(pred(_), {gender}, pro, {class}, D, sub(L, left), alone)\S(v(verb(_), _), D, sub(L, left), _))))))
         down (N({agreement}, {gender}, nom, {class}, D, L, _)
               meet (N({agreement}, {gender}, acc, {class}, D, L, _) meet N({agreement}, {gender}, gen, {class}, D, L, _)))
       : \K. kind (K <{constant}, \R x. {constant} x & R x>)
%end

%template noun(singular, plural = {singular}s, gender = n, class = thing, kind = thing)
%common({singular}, {singular}, sg, {gender}, {class})
%bare({plural}, {singular}, pl, pl(3), {kind})
%end

%template person(singular, plural = {singular}s)
%noun({singular}, {plural}, _, human, human)
%end

%template male(singular, plural = {singular}s)
%noun({singular}, {plural}, m, _, human)
%end

%template female(singular, plural = {singular}s)
%noun({singular}, {plural}, f, _, human)
%end

# These take nouns whose plurals end in s.
%template people(singular...)
%person({singular})
%end

%template things(singular...)
%noun({singular})
%end

%template masses(word...)
%bare({word}, {word}, sg, n, thing)
%end

# ---- Names

%name(John, m, constant = j)
%name(Mary, f, constant = m)
%name(Bill, m, constant = b)
%name(Sue, f, constant = s)
%name(Ann, f, constant = a)
%name(Tully, m, constant = t)
%name(Cicero, m, constant = c)
%name(Fido, _, thing, f)
%name(Peter, m, constant = peter)
%name(Paul, m, constant = paul)
%name(Tom, m, constant = tom)
%name(Bob, m, constant = bob)
%name(Harry, m, constant = harry)
%name(Fred, m, constant = fred)
%name(Sam, m, constant = sam)
%name(David, m, constant = david)
%name(James, m, constant = james)
%name(Socrates, m, constant = socrates)
%name(Plato, m, constant = plato)
%name(Aristotle, m, constant = aristotle)
%name(Frege, m, constant = frege)
%name(Jane, f, constant = jane)
%name(Alice, f, constant = alice)
%name(Susan, f, constant = susan)
%name(Sarah, f, constant = sarah)
%name(Kate, f, constant = kate)
%name(Lucy, f, constant = lucy)
%name(Emma, f, constant = emma)
%name(Anna, f, constant = anna)
%name(London, n, thing, london)
%name(Paris, n, thing, paris)
%name(Rome, n, thing, rome)
%name(Berlin, n, thing, berlin)
%name(Barcelona, n, thing, barcelona)
%name(England, n, thing, england)
%name(France, n, thing, france)
%name(English, n, thing, english)
%name(French, n, thing, french)

# ---- People

%male(man, men)
%male(boy)
%male(father)
%male(son)
%male(brother)
%male(uncle)
%male(husband)
%male(king)
%male(grandfather)
%female(woman, women)
%female(girl)
%female(mother)
%female(daughter)
%female(sister)
%female(aunt)
%female(wife, wives)
%female(queen)
%female(lady, ladies)
%female(grandmother)
%person(child, children)
%person(person, people)
%person(baby, babies)
%person(enemy, enemies)
%person(thief, thieves)
%person(boss, bosses)
%people(student, teacher, linguist, logician, farmer, friend, doctor, professor, philosopher, lawyer, nurse, author,
    writer, reader, poet, artist, singer, player, driver, pilot, soldier, baker, neighbour, neighbor, parent,
    cousin, owner, senator, president, politician, scientist, mathematician, reviewer, editor, guest, stranger,
    manager, worker, colleague)

# ---- Animals and things

%noun(fish, fish)
%noun(sheep, sheep)
%noun(mouse, mice)
%noun(goose, geese)
%noun(fox, foxes)
%noun(wolf, wolves)
%noun(puppy, puppies)
%noun(city, cities)
%noun(country, countries)
%noun(story, stories)
%noun(party, parties)
%noun(library, libraries)
%noun(theory, theories)
%noun(university, universities)
%noun(box, boxes)
%noun(glass, glasses)
%noun(class, classes)
%noun(church, churches)
%noun(bus, buses)
%noun(sandwich, sandwiches)
%noun(knife, knives)
%noun(leaf, leaves)
%noun(shelf, shelves)
%noun(foot, feet)
%noun(tooth, teeth)
%things(dog, cat, donkey, unicorn, horse, cow, pig, bird, duck, rabbit, rat, lion, tiger, bear, monkey, elephant,
    snake, frog, animal)
%things(book, letter, paper, article, novel, poem, song, picture, photo, painting, film, movie, newspaper, report,
    essay, review, word, sentence, language, question, answer, problem, idea, theorem, proof, exam, lecture, lesson,
    game, joke, secret, fact, cover, page, name)
%things(apple, banana, orange, cake, cookie, egg, pizza, bone, flower, rose, tree, telescope, table, chair, bed,
    door, window, key, pen, pencil, hat, coat, shirt, shoe, bag, ball, toy, gift, present, cup, bottle, clock,
    computer, phone, piano, guitar, car, bike, bicycle, train, boat, ship, plane, stone, stick, ring, thing)
%things(park, garden, house, hill, room, kitchen, school, office, shop, store, station, street, road, river, lake,
    mountain, forest, field, farm, village, town, island, bridge, wall, floor, roof, hand, head, eye, tail, star,
    planet, day, night, morning, week, year)
%masses(rice, water, milk, wine, beer, coffee, tea, bread, cheese, meat, food, money, music, snow, grass, gold,
    logic, linguistics, homework, work)
