# Common nouns.

# A noun may take a relative clause that has no pronoun, a Contact, which is an island.
%template nominal(sort, agreement, gender, class)
%type {sort}Noun = CN({agreement}, {gender}, {class}, _, D, L)
%type {sort}Head = CN({agreement}, {gender}, {class}, plain(low(clause)), D, L)/{sort}Contact
%type {sort}Phrase = CN({agreement}, {gender}, {class}, plain(_), D, L)
%type {sort}Kind = N({agreement}, {gender}, nom, {class}, D, L, ...)
    meet (N({agreement}, {gender}, acc, {class}, D, L, ...) meet N({agreement}, {gender}, gen, {class}, D, L, ...))
%end

%template sorted(sort, agreement, gender, class)
%gaps({sort}, {agreement}, {gender}, {class})
%nominal({sort}, {agreement}, {gender}, {class})
%end

%nominal(Person, sg, G, human)
%nominal(Thing, sg, n, thing)
%nominal(Things, pl, pl(3), thing)
%sorted(Male, sg, m, C)
%sorted(Female, sg, f, C)
%sorted(People, pl, pl(3), human)
%sorted(Animal, sg, n, C)
%sorted(Animals, pl, pl(3), C)

%template common(word, constant, sort)
{word} : {sort}Noun : {constant}
{word} : {sort}Head : \R x. {constant} x & R x
%end

# A plural or a mass noun needs no determiner. It then stands inside its phrase, "old dogs that bark",
# and makes that the name of a kind.
%template bare(word, constant, sort)
%common({word}, {constant}, {sort})
{word} : ({sort}Phrase up ({sort}Noun & {sort}Head)) down {sort}Kind
       : \K. kind (K <{constant}, \R x. {constant} x & R x>)
%end

%template male(singular, plural = {singular}s)
%common({singular}, {singular}, Male)
%bare({plural}, {singular}, People)
%end

%template female(singular, plural = {singular}s)
%common({singular}, {singular}, Female)
%bare({plural}, {singular}, People)
%end

%template person(singular, plural = {singular}s)
%common({singular}, {singular}, Person)
%bare({plural}, {singular}, People)
%end

%template animal(singular, plural = {singular}s)
%common({singular}, {singular}, Animal)
%bare({plural}, {singular}, Animals)
%end

%template thing(singular, plural = {singular}s)
%common({singular}, {singular}, Thing)
%bare({plural}, {singular}, Things)
%end

# These take nouns whose plurals only add an s.
%template people(singular...)
%person({singular})
%end

%template animals(singular...)
%animal({singular})
%end

%template things(singular...)
%thing({singular})
%end

%template masses(word...)
%bare({word}, {word}, Thing)
{word} : Nominal
%end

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
%person(spy, spies)
%person(hero, heroes)
%people(student, teacher, linguist, logician, farmer, friend, doctor, professor, philosopher, lawyer, nurse, author,
    writer, reader, poet, artist, singer, player, driver, pilot, soldier, baker, neighbour, neighbor, parent,
    cousin, owner, senator, president, politician, scientist, mathematician, reviewer, editor, guest, stranger,
    manager, worker, colleague, human, barber, actor, dancer, musician, judge, detective, fool, liar, kid)

# ---- Animals

%animal(fish, fish)
%animal(sheep, sheep)
%animal(mouse, mice)
%animal(goose, geese)
%animal(fox, foxes)
%animal(wolf, wolves)
%animal(puppy, puppies)
%animals(dog, cat, donkey, unicorn, horse, cow, pig, bird, duck, rabbit, rat, lion, tiger, bear, monkey, elephant,
    snake, frog, animal, mammal, whale, kitten, goat, swan, raven, penguin)

# ---- Things

%thing(city, cities)
%thing(country, countries)
%thing(story, stories)
%thing(party, parties)
%thing(library, libraries)
%thing(theory, theories)
%thing(university, universities)
%thing(box, boxes)
%thing(glass, glasses)
%thing(class, classes)
%thing(church, churches)
%thing(bus, buses)
%thing(sandwich, sandwiches)
%thing(knife, knives)
%thing(leaf, leaves)
%thing(shelf, shelves)
%thing(foot, feet)
%thing(tooth, teeth)
%things(book, letter, paper, article, novel, poem, song, picture, photo, painting, film, movie, newspaper, report,
    essay, review, word, sentence, language, question, answer, problem, idea, theorem, proof, exam, lecture, lesson,
    game, joke, secret, fact, cover, page, name)
%things(apple, banana, orange, cake, cookie, egg, pizza, bone, flower, rose, tree, telescope, table, chair, bed,
    door, window, key, pen, pencil, hat, coat, shirt, shoe, bag, ball, toy, gift, present, cup, bottle, clock,
    computer, phone, piano, guitar, car, bike, bicycle, train, boat, ship, plane, stone, stick, ring, thing)
%things(park, garden, house, hill, room, kitchen, school, office, shop, store, station, street, road, river, lake,
    mountain, forest, field, farm, village, town, island, bridge, wall, floor, roof, hand, head, eye, tail, star,
    planet, day, night, morning, week, year, number, argument, course, test, museum, restaurant, world, sun, moon)
%masses(rice, water, milk, wine, beer, coffee, tea, bread, cheese, meat, food, money, music, snow, grass, gold,
    logic, linguistics, homework, work, chocolate, soup, philosophy, mathematics, syntax, semantics)
