# Overgeneration in english.lex: of all short strings over a few words, only those that are listed parse.
. tests/support/cli.sh

# all_strings LENGTH WORD...: every string of up to that many of the words, starred.
all_strings() {
    awk 'function extend(prefix, room,    i) {
             for (i = 2; i < ARGC; i++) {
                 print prefix ARGV[i]
                 if (room > 1) extend(prefix ARGV[i] " ", room - 1)
             }
         }
         BEGIN { extend("*", ARGV[1] + 0) }' "$@"
}

# expect_only LIST LENGTH WORD...: a starred string that parses is a mismatch, which is shown as typed.
expect_only() {
    list=tests/data/english/$1.txt
    shift
    all_strings "$@" >"$scratch/strings"
    run lexicons/english.lex --corpus "$scratch/strings" --quiet --no-explain
    expect_status 1
    sed -n 's/^\*//p' "$scratch/err" | LC_ALL=C sort >"$scratch/parsed"
    grep -v '^#' "$list" | LC_ALL=C sort | diff - "$scratch/parsed" >"$scratch/difference"
    check "against $list: $(cat "$scratch/difference")" [ ! -s "$scratch/difference" ]
}

expect_only clauses 4 she her herself every man sleeps see does not who and
expect_only auxiliaries 5 I will have been be seen
expect_only gaps 5 Mary what did give to by

finish
