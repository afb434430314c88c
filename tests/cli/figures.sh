# What a figure shows, and that it keeps to its width.
. tests/support/cli.sh
sample=tests/data/sample.lex

# A word has its type only where the step touches it.
run_steps $sample "John saw the dog"
expect_in_out '/L  John, saw:⟦(N\S)/N⟧, the dog ⇒ S'
expect_in_out '/L  the:⟦N/CN⟧, dog ⇒ N'
expect_in_out 'id  dog:⟦CN⟧ ⇒ CN'
run_steps $sample "John saw the dog" --search plain --max 1
check "a left rule has no type to work on: $out" [ -z "$(printf '%s\n' "$out" | grep -v :)" ]
run_steps $sample "John saw the dog" --full-sequents
expect_in_out '/L  John:N, saw:⟦(N\S)/N⟧, the:N/CN, dog:CN ⇒ S'
run_steps $sample "Mary calls the man up"
expect_in_out '↑L  Mary, calls+1+up:⟦(N\S)↑N⟧{the man} ⇒ S'
run_steps --prove 'N, N\S => S'
expect_in_out '\L  a:N, b:⟦N\S⟧ ⇒ S'

# The lexicon's features are no part of a sequent that says nothing of them.
run_steps english --prove 'N, N\S => S'
expect_in_out '\L  a:N, b:⟦N\S⟧ ⇒ S'
run_steps english --prove 'N, N\S => S' --all-features
expect_in_out 'a:N('
run_steps english --prove 'N(sg, ...), N\S => S'
expect_in_out 'b:⟦N(sg,'

# |R has no principal type, but takes the anaphor apart.
printf '%s\n' 'he : N|N : \x. x' 'walks : N\S' >"$scratch/anaphor.lex"
run_steps "$scratch/anaphor.lex" "he walks" 'S|N'
expect_in_out '|R  he:N|N, walks ⇒ '

# A word and a hypothesis never look alike, whatever they are called.
printf '%s\n' 'np : np\s' 'a : s/(np\s)' >"$scratch/alike.lex"
run_steps "$scratch/alike.lex" "a np" s
expect_in_out '‹np›, np:⟦np\s⟧ ⇒ s'
run "$scratch/alike.lex" "a np" s --view natural --format latex
expect_in_out '\textit{x}\ \textsf{np}'
run "$scratch/alike.lex" "a np" s --view natural --format html
expect_in_out '<span class="variable">x</span> <span class="word">np</span>'

run_steps --prove 'I => I' --view natural
expect_in_out 'I intro  '
expect_in_out 'I elim  '
run_steps "$scratch/anaphor.lex" "he walks" 'S|N' --view natural
expect_in_out '| intro x  he walks'

run_steps $sample "John walks" --view natural
expect_out '\E  John walks | S | walk(j)'
run_steps $sample "John walks" --view natural --no-meanings
expect_out '\E  John walks | S'
run_steps hybrid "everyone rows" --view natural --no-meanings
expect_in_out '↾E  everyone + rows | S'
check "a meaning is left" lacks "$out" 'row('

cat >"$scratch/names.lex" <<'END'
%type Any = N(X)
%type Subj = N(nom)
%type VP = Subj\S
%type Same = N(X)/N(X)
%type TV = VP/N(acc)
he : Subj
him : N(acc)
sees : TV
only : Same
turned : N(acc)/N(nom)
END
run_steps "$scratch/names.lex" "he sees only turned he" --type-names
expect_in_out '/L  he, sees:⟦TV⟧, only turned he ⇒ S'
expect_in_out '\L  he, sees:⟦VP⟧ ⇒ S'
expect_in_out '/L  only:⟦Same⟧, turned he ⇒ N(acc)'
expect_in_out '/L  turned:⟦N(acc)/Subj⟧, he ⇒ N(acc)'
run_steps "$scratch/names.lex" "he sees him" --no-features
expect_in_out '/L  he, sees:⟦(N\S)/N⟧, him ⇒ S'
run_steps "$scratch/names.lex" --prove 'Subj, VP => S' --type-names
expect_in_out '\L  a:Subj, b:⟦VP⟧ ⇒ S'
run "$scratch/names.lex" "he sees him" --format json --type-names --no-features
expect_in_out 'N(nom), (N(nom)\\S)/N(acc), N(acc) => S'
run "$scratch/names.lex" "he sees him" --no-features --all-features
expect_status 2

# In characters, none of which is wide here.
widest() { LC_ALL=C tr -d '\200-\277' <"$scratch/out" | awk 'length > n { n = length } END { print n }'; }

# fits WIDTH ARGUMENTS...
fits() {
    width=$1
    shift
    run "$@" --width "$width"
    expect_status 0
    check "a line has $(widest) columns" [ "$(widest)" -le "$width" ]
}

awk '/^ *[^ #]/ && seen++ % 9 == 0' lexicons/english.corpus >"$scratch/english.corpus"
for view in sequent natural; do
    for name in displacement dutch montague polymorphic postulates hybrid; do
        fits 40 lexicons/$name.lex --corpus lexicons/$name.corpus --view $view --explain
    done
    fits 60 lexicons/english.lex --corpus "$scratch/english.corpus" --view $view --ascii
    fits 80 lexicons/english.lex --corpus tests/data/english-medium.corpus --view $view --best 1
done
fits 50 $sample "everyone thinks someone saw the dog by the man" --full-sequents --max 3

# Colour goes on over a break, and stops at each line's end.
run $sample "everyone thinks someone saw the dog by the man" --view natural --width 30 --max 1
plain=$out
run $sample "everyone thinks someone saw the dog by the man" --view natural --width 30 --max 1 \
    --color always
check "colour moves a break" [ "$(printf %s "$out" | sed "s/$(printf '\033')\[[0-9;]*m//g")" = "$plain" ]

# What a program may read is never broken.
run $sample "everyone saw someone" --terms --width 10
check "a term is broken: $out" [ "$(wc -l <"$scratch/out")" -eq 2 ]

finish
