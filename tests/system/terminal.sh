# The prompt, colour and progress, on a terminal that tmux provides.
. tests/support/cli.sh
. tests/support/inputs.sh
. tests/support/tmux.sh

terminal new-session -d -x 100 -y 50 'PS1="$ " sh'

cp "$sample" "$scratch/grammar.lex"
enter "'$CATPARSE' '$scratch/grammar.lex'"
see ':help'
enter 'every man walks'
see '∀x.(man(x) → walk(x))'
see "$(printf '\033')[" -e
enter ':terms'
enter 'N, N\S => S'
see 'b(a)'
enter ':curried'
enter 'N, N, N\(N\S) => S'
see 'c(b)(a)'
enter ':curried off'
enter 'N, N\(S/N), N => S'
see 'b(a, c)'
enter ':word saw'
see 'saw : (N\S)/N : see'
enter ':goal N'
enter 'the dog'
see 'the(dog)'
press Up BSpace BSpace BSpace m a n Enter
see 'the(man)'
type_text 'he rice'
press Home t Enter
see 'the(rice_stuff)'
enter ':goal'
enter ':relaod'
see "did you mean ':reload'?"

echo 'Sue : N : s' >>"$scratch/grammar.lex"
enter ':reload'
enter 'Sue walks'
see 'walk(s)'
echo 'broken : (' >>"$scratch/grammar.lex"
enter ':reload'
see 'stays as it was'

# The fourth Catalan number is 14.
enter "$(with_phrases 4)"
see 'only the best 10 are shown; for the rest, use --best N or --max all'
enter ':terms off'
enter ':best 2'
enter "$(with_phrases 4)"
see 'the 2 best readings'
enter ':best off'
enter '--max all'
enter "$(with_phrases 4)"
see '14 readings, 14 proofs'
enter ':max off'
enter "$(with_phrases 4)"
see 'at least 10 readings'
enter ':terms'

enter ':search plain'
enter ':no-table'
enter ':no-prune'
see 'no-prune is on'
enter "$hard_sequent"
sleep 0.3
press C-c
see 'interrupted'
type_text 'never mind'
press C-c
enter 'Sue saw Mary'
see 'see(m, s)'
press C-d
enter 'echo "status $?"'
see 'status 0'

enter "clear; NO_COLOR=1 '$CATPARSE' $sample 'Mary walks'"
see 'walk(m)'
check 'NO_COLOR is honoured' lacks "$(terminal capture-pane -p -e)" "$(printf '\033')["

# shown_with OPTIONS COUNT: so many of those 14 readings reach the screen.
runs=0
shown_with() {
    runs=$((runs + 1))
    enter "clear; '$CATPARSE' $sample '$(with_phrases 4)' --terms $1; echo \"run $runs: \$?\""
    see "run $runs: 0"
    check "$2 readings" [ "$(terminal capture-pane -p -J | grep -o 'see(' | wc -l)" -eq "$2" ]
}
shown_with '' 10
see 'only the best 10 are shown'
shown_with '--engine chart' 10
see 'only the first 10 are shown, unranked'
shown_with '--max all' 14
shown_with '--best 12' 12
shown_with '--format json' 14
shown_with '| cat' 14
shown_with '--reading 12' 1
ranked=$("$CATPARSE" $sample "$(with_phrases 4)" --terms --best 12 | tail -n 1)
check 'the twelfth reading is not the twelfth best' contains "$(terminal capture-pane -p -J)" "$ranked"
shown_with '--reading 12 | cat' 1
see 'add --best all'

enter "yes John walks | '$CATPARSE' $sample --format json --count --jobs 2 >'$scratch/records'"
see '0 not as expected'
press C-c
see 'interrupted after'
check 'Ctrl-C leaves whole records' records_are_whole "$scratch/records"

finish
