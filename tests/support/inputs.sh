# Inputs for the scripts that test the command, most of them for the sample lexicon.
sample=tests/data/sample.lex

# repeat N TEXT: the text N times, with nothing between.
repeat() { awk -v n="$1" -v text="$2" 'BEGIN { while (n-- > 0) printf "%s", text }'; }

# with_phrases K: a sentence whose number of readings is the K-th Catalan number.
with_phrases() { echo "John saw the dog$(repeat "$1" ' by the man')"; }

# mixed_corpus N: N labelled lines of uneven cost, among them mismatches and errors.
mixed_corpus() {
    awk -v n="$1" 'BEGIN {
        split("John walks|*walks John|everyone saw someone : S : 2|John saw|the man : N|John zzz|" \
              "John saw the dog by the man by the man by the man : S : 5", lines, "|")
        for (i = 1; i <= n; i++)
            printf "(%d) %s\n", i, lines[i % 7 + 1]
    }'
}

# A sequent that plain search, with no table and no pruning, takes exponential time to refute.
hard_sequent="N$(repeat 24 ', N\\N') => N*N"
hard_search='--search plain --no-table --no-prune'

line_count() { printf '%s\n' "$1" | wc -l | tr -d ' '; }
expect_line_count() { check "stdout has $(line_count "$out") lines, expected $1" [ "$(line_count "$out")" -eq "$1" ]; }
expect_not_in_out() { check "stdout has '$1': $out" lacks "$out" "$1"; }
expect_not_in_err() { check "stderr has '$1': $err" lacks "$err" "$1"; }
expect_no_messages() { check "stderr is '$err'" [ -z "$err" ]; }

without_times() { sed 's/"seconds": [0-9.e-]*/"seconds": 0/g'; }

# records_are_whole FILE: there are JSON records, and each is closed and ends its line.
records_are_whole() {
    [ -s "$1" ] && [ -z "$(tail -c 1 "$1")" ] && ! grep -qv '^{"input": .*"seconds": [0-9.]*}}$' "$1"
}

# wait_for COMMAND...: tries the command for up to twenty seconds, until it succeeds.
wait_for() {
    tries=2000
    until "$@"; do
        [ $((tries -= 1)) -gt 0 ] || return 1
        sleep 0.01
    done
}
