# The prompt's line on a real screen: job control, wide characters, resizing and pasting.
. tests/support/cli.sh
. tests/support/inputs.sh
. tests/support/tmux.sh

terminal new-session -d -x 21 -y 12 'PS1="$ " HISTFILE= LC_ALL=C.UTF-8 bash --norc'
screen() { terminal capture-pane -p | sed 's/ *$//'; }
cursor() { terminal display-message -p '#{cursor_x},#{cursor_y}'; }
screen_is() { [ "$(screen)" = "$1" ]; }
cursor_is() { [ "$(cursor)" = "$1" ]; }
last_row_is() { [ "$(screen | grep . | tail -n 1)" = "$1" ]; }
eventually() { wait_for "$@" || { screen && cursor && false; }; }
expect_rows() { check "the rows are $*" eventually screen_is "$(printf '%s\n' "$@")"; }
expect_cursor() { check "the cursor is at $1" eventually cursor_is "$1"; }
expect_last_row() { check "the last row is $1" eventually last_row_is "$1"; }
afresh() {
    press C-e C-u C-l
    expect_rows '>'
    terminal clear-history
}
# resize COLUMNS: and waits until the terminal's device has the size, which tmux gives it later.
has_columns() { [ "$(stty size <"$(terminal display-message -p '#{pane_tty}')")" = "12 $1" ]; }
resize() {
    terminal resize-window -x "$1" -y 12
    wait_for has_columns "$1"
}

cat >"$scratch/start" <<EOS
echo \$\$ >"$scratch/pid"
exec "$CATPARSE" $sample --terms
EOS
enter "sh \"$scratch/start\""
expect_last_row '>'

# Two columns of prompt and nine wide characters leave one, which the tenth does not fit.
acute=$(printf '\314\201')
afresh
type_text "一二三四五六七八九十e${acute}百"
expect_rows '> 一二三四五六七八九' "十e${acute}百"
for place in 5,1 3,1 2,1 0,1 18,0 16,0 14,0 12,0 10,0 8,0 6,0 4,0 2,0; do
    expect_cursor $place
    press Left
done
type_text x
expect_rows '> x一二三四五六七八九' "十e${acute}百"
press End Left BSpace
expect_rows '> x一二三四五六七八九' '十百'
press Left C-k
expect_rows '> x一二三四五六七八九'
expect_cursor 0,1
press BSpace
expect_rows '> x一二三四五六七八'
expect_cursor 19,0

# What stands above the line is neither lost nor doubled.
afresh
enter 'John walks'
type_text '一二三四五六七八九十百千'
expect_rows '> John walks' 'walk(j)' '> 一二三四五六七八九' '十百千'
resize 40
press Left x
expect_rows '> John walks' 'walk(j)' '> 一二三四五六七八九十百x千'
resize 13
press BSpace y
expect_last_row '千'
check 'the line is there once' contains "$(terminal capture-pane -p -S -9 | sed 's/ *$//' | tr '\n' '|')" \
    'walk(j)|> 一二三四五|六七八九十百y|千||'
resize 21

# A line that is taller than the screen.
afresh
type_text "$(awk 'BEGIN { for (i = 100; i < 200; i++) printf "%d ", i }')end"
expect_last_row '99 end'
press Home x
expect_cursor 3,0
see '> x100 101 102'

# modes_are_sane: the shell's next command finds the terminal as it should be.
stops=0
modes_are_sane() {
    stops=$((stops + 1))
    enter "stty -a >\"$scratch/modes\"; echo done\$((0 + $stops))"
    see "done$stops"
    check 'the shell has a sane terminal' grep -q ' icanon .* echo ' "$scratch/modes"
    check 'and can stop a job' grep -q 'susp = ^Z' "$scratch/modes"
}
signal() { kill -s "$1" "$(cat "$scratch/pid")"; }

# resumes STOP COMMAND: after the one and then the other, the line is back and can be edited.
resumes() {
    afresh
    type_text 'ary walks'
    expect_last_row '> ary walks'
    $1
    see Stopped
    modes_are_sane
    enter "$2"
    expect_last_row '> ary walks'
    press Home M Enter
    see 'walk(m)'
}
resumes 'press C-z' fg
resumes 'press C-z' 'bg; sleep 0.3; fg'
resumes 'signal TSTP' fg
resumes 'signal STOP' 'bg; sleep 0.3; fg'

# A search that is stopped, and ends in the background.
afresh
for command in ':search plain' ':no-table' ':no-prune' "$hard_sequent"; do enter "$command"; done
is_searching() { stty -a <"$(terminal display-message -p '#{pane_tty}')" | grep -q ' icanon'; }
see "$hard_sequent"
wait_for is_searching
press C-z
see Stopped
modes_are_sane
enter 'bg; kill -INT %1'
see interrupted
enter fg
expect_last_row '>'
enter ':search off'
afresh
press h n Home J o End Space w a l k s Enter
expect_rows '> John walks' 'walk(j)' '>'

# Pasted with the terminal's marks and without, and more than its buffer holds.
for marks in -p ''; do
    afresh
    awk 'BEGIN { for (i = 0; i < 600; i++) print "John walks"; printf "Mary wal" }' >"$scratch/paste"
    terminal load-buffer "$scratch/paste"
    terminal paste-buffer $marks
    expect_last_row '> Mary wal'
    check 'every pasted line is answered' [ "$(terminal capture-pane -p -S - | grep -c 'walk(j)')" -eq 600 ]
done

finish
