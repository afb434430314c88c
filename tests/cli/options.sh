. tests/support/cli.sh
. tests/support/inputs.sh

run --version
expect_status 0
expect_out "catparse $(sed -n 's/^#define CATPARSE_VERSION "\(.*\)"/\1/p' include/catparse.h)"

run --help
expect_status 0
expect_no_messages
for option in $(printf '%s\n' "$out" | sed -n 's/^  \(--[a-z-]*\).*/\1/p'); do
    check "docs/command-line.md describes $option" contains "${manual:=$(cat docs/command-line.md)}" "| \`$option"
done

# Options stand anywhere, in either form, until --.
run --terms "$sample" --max=1 'John walks' --format text S
expect_out 'walk(j)'
run --terms "$sample" -- 'John walks' --count
expect_status 2
run "$sample" '- John walks' --terms
expect_out 'walk(j)'

refuses() {
    message=$1
    shift
    run "$@"
    expect_status 2
    expect_out ''
    expect_in_err "$message"
}

refuses 'usage:'
refuses "did you mean '--search'?" --serach weak
refuses "did you mean '--color'?" --colour=never
refuses "did you mean '--terms'?" -terms
refuses "did you mean '--all-proofs'?" --all
refuses "'catparse --help' lists them" --xylophone
refuses "did you mean 'focused'?" --search focussed
refuses 'text|json|latex|html' --format pdf
refuses '--max needs a value' --max
refuses 'whole number' --max 2x
refuses 'whole number' --max -1
refuses 'whole number' --jobs 0
refuses 'a number' --timeout nan
refuses 'a number' --memory -5
refuses 'takes no value' --terms=yes
refuses 'N=positive' --bias N=neutral
refuses 'in quotes' "$sample" John saw the man
refuses 'only a lexicon' "$sample" 'John walks' --prove 'N => N'
refuses 'cannot follow' --prove 'N => N' --sequents -
refuses 'no lexicon' --corpus -
refuses '--compare needs --engine sequent' --compare --engine nets --prove 'N => N'
refuses '--trace needs --engine nets' --trace --engine sequent --prove 'N => N'
refuses 'NL needs --engine clauses' --calculus NL --engine sequent --prove 'N => N'
refuses 'nowhere.lex' nowhere.lex 'John walks'
refuses "cannot read 'nowhere'" "$sample" --corpus nowhere
refuses 'cannot read' "$sample" --corpus tests/data
refuses "'--?[2J'" "--$(printf '\033')[2J"

# A lexicon is found by name.
CATPARSE_PATH=/nowhere:tests/data
export CATPARSE_PATH
run sample 'John walks' --terms
expect_out 'walk(j)'

escape=$(printf '\033')
run sample 'John walks'
expect_not_in_out "$escape"
run sample 'John walks' --color always
expect_in_out "$escape"
run sample 'John walks' --color always --format json
expect_not_in_out "$escape"
run sample 'John zzz' --color always
expect_in_err "${escape}[1;31merror:"

# An option that can do nothing is warned of, once.
for idle in '--engine nets --search weak' '--engine chart --bias positive' '--calculus NL --no-table' \
    '--engine nets --view natural' '--compare --search plain' '--fragment' '--lexicon x'; do
    printf 'N => N\nS => S\n' >"$scratch/two"
    run $idle --sequents "$scratch/two"
    expect_status 0
    check "stderr is '$err'" [ "$(grep -c 'warning: --.* has no effect' "$scratch/err")" -eq 1 ]
done
run lexicons/nl.lex 'John walks' --search weak
expect_in_err '--search has no effect except with the sequent engine'
run --engine nets --no-prune --fragment --format html --prove 'N => N'
expect_no_messages
run english 'John walks' --bias N=positive,s=positive
expect_in_err "names the atom 's'"
expect_not_in_err "'N'"

# Operands in the wrong place.
run englsh 'John walks'
expect_status 2
expect_in_err 'dutch, english, '
run 'N => N'
expect_in_err 'goes after --prove'
run english 'N => N'
expect_in_err 'goes after --prove'
run english lexicons/english.corpus
expect_in_err 'goes after --corpus'

finish
