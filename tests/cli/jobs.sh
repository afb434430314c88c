# Threads, slow pipes, closed pipes and signals.
. tests/support/cli.sh
. tests/support/inputs.sh

# The long line has more output than a block may hold while it waits for its turn.
{
    mixed_corpus 150
    with_phrases 7
    mixed_corpus 150
} >"$scratch/corpus"
for jobs in 1 2 7; do
    "$CATPARSE" "$sample" --corpus "$scratch/corpus" --jobs $jobs >"$scratch/$jobs" 2>&1
    check "status with $jobs jobs" [ $? -eq 2 ]
done
check 'every line is counted' grep -q '^301 inputs' "$scratch/1"
check 'the long line is long enough' [ "$(wc -c <"$scratch/1")" -gt 1500000 ]
check 'two jobs give what one does' cmp -s "$scratch/1" "$scratch/2"
check 'seven jobs give what one does' cmp -s "$scratch/1" "$scratch/7"

for jobs in 1 3; do
    mixed_corpus 14 | "$CATPARSE" "$sample" --compare --timeout 600 --format json --jobs $jobs \
        2>/dev/null |
        sed -n '$p' | grep -o -e '"proofs": "[0-9]*"' -e '"steps": [0-9]*' >"$scratch/totals$jobs"
done
check 'a comparison has totals' [ -s "$scratch/totals1" ]
check 'which threads add up' cmp -s "$scratch/totals1" "$scratch/totals3"

# start ARGUMENTS...: runs catparse in the background on a pipe, which descriptor 3 writes to.
start() {
    rm -f "$scratch/pipe" "$scratch/out"
    mkfifo "$scratch/pipe"
    : >"$scratch/out"
    "$CATPARSE" "$@" <"$scratch/pipe" >"$scratch/out" 2>"$scratch/err" &
    process=$!
    exec 3>"$scratch/pipe"
}

# A job in the background ignores Ctrl-C, so these send the request to terminate, its twin.
expect_tidy_end() {
    kill -TERM $process
    wait $process 2>/dev/null
    check "$1: ends by the signal" [ $? -eq 143 ]
    exec 3>&-
    check "$1: only whole records" records_are_whole "$scratch/out"
}

for jobs in 1 2; do
    start "$sample" --format json --jobs $jobs
    echo 'John walks' >&3
    check 'an answer does not wait for the next line' wait_for grep -q 'walk(j)' "$scratch/out"
    printf 'Mary walks\nJohn' >&3
    check 'nor for the rest of a line' wait_for grep -q 'walk(m)' "$scratch/out"
    expect_tidy_end "$jobs waiting for input"

    start --sequents - --format json $hard_search --jobs $jobs
    printf '%s\n' 'N => N' "$hard_sequent" 'S => S' >&3
    wait_for grep -q derivable "$scratch/out"
    expect_tidy_end "$jobs in a search"
    check 'nothing follows the line that was stopped' [ "$(wc -l <"$scratch/out")" -eq 1 ]

    start "$sample" --format json --terms --jobs $jobs
    with_phrases 30 >&3
    wait_for test -s "$scratch/out"
    expect_tidy_end "$jobs in an endless record"
    check 'which is marked as incomplete' grep -q '"complete": false' "$scratch/out"

    for disposition in - ''; do
        (
            trap "$disposition" PIPE
            yes 'John walks' 2>/dev/null |
                "$CATPARSE" "$sample" --format json --jobs $jobs 2>"$scratch/err" | head -n 3 >"$scratch/out"
        )
        check 'a closed pipe ends the run' records_are_whole "$scratch/out"
        check 'quietly' [ ! -s "$scratch/err" ]
    done
done

finish
