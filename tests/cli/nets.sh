# The proof-net engines from the command line.
. tests/support/cli.sh
lexicon=tests/data/lambek.lex
modifiers='N/N, N, N\N => N'

for engine in nets chart; do
    run --engine $engine --terms --prove "$modifiers"
    expect_lines 'a(c(b))' 'c(a(b))'
    run --engine $engine --terms $lexicon 'everyone saw someone'
    expect_lines '∀x.∃y.see(y, x)' '∃x.∀y.see(x, y)'
    run --engine $engine --terms $lexicon 'John saw the saw such that Mary walks'
    expect_lines 'see(the(such_that(walk(m), saw)), j)'
    run --engine $engine --count $lexicon 'John saw the dog by the man by the man by the man'
    expect_out 5

    run --engine $engine --prove '=> CN/CN'
    expect_status 0
    run --engine $engine --prove '=> CN/CN' --calculus L
    expect_status 1

    run --engine $engine $lexicon 'nobody walks'
    expect_status 2
    expect_in_err '↓'
    expect_in_err '--engine sequent'
    expect_in_err '--view links'
    run --engine $engine --prove 'A&B => A'
    expect_status 2
    expect_in_err 'connective &'
    printf '%%sort D 1\nodd : S/(D/D)\n' >"$scratch/sorted.lex"
    run --engine $engine "$scratch/sorted.lex" odd
    expect_status 2
    expect_in_err 'separators; use --engine sequent'

    run --engine $engine --format json --prove 'N(X), N(sg)\S => S'
    expect_in_out '{"type": "N(sg)", "polarity": "input", "words": "a", "from": 0, "to": 1}'
    expect_in_out '"links": [[0, 3], [1, 2]]'
done

run --engine chart --ascii $lexicon 'John walks'
expect_in_out '
  +--------------+
  |     +-----+  |
  S+    N-    N+ S-
  S     N      N\S
  =>   John   walks'

# Too wide for one row: a link goes on under its number.
run --engine chart --ascii --width 40 $lexicon 'John thinks Mary thinks John walks'
expect_in_out '
     +--------------+
     |     +-----+  |  +------------ 1
     S+    N-    N+ S- S+
     S     N     (N\S)/S
     =>   John    thinks

  1 -----------+  +--------------+
'

# Figure 10 of Carpenter and Morrill (2005): the two parses need stacks of two and three literals.
run --engine nets --trace --ascii --terms --prove "$modifiers"
moves=$(printf '%s\n' "$out" | sed -n 's/.*reduce \([0-9]=[0-9]\).*/\1/p' | tr '\n' ' ')
check "the links are $moves" [ "$moves" = '0=1 3=4 2=5 2=3 1=4 0=5 ' ]
expect_in_out 'shift (not 1=2: cycle)'
run --engine nets --stack-bound 3 --format json --terms --prove "$modifiers"
expect_in_out '"proofs": "2", "complete": true'
run --engine nets --stack-bound 2 --format json --terms --prove "$modifiers"
expect_in_out '"proofs": "1", "complete": false'
run --engine nets --stack-bound 1 --prove "$modifiers"
expect_status 3
expect_in_err '--stack-bound'
run --engine nets --stack-bound 1 --prove 'N, N, N => S'
expect_status 1

# Figure 14: the switch graph of a quantifier, and of a quantifier with its verb.
run --engine nets --trace --terms $lexicon 'everyone saw someone'
expect_in_out '1-2{L1} 1-3{R1}'
check 'the par link is resolved' contains "$(printf '%s\n' "$out" | grep 'reduce 2=5')" ' 1-6'

run --engine nets --trace --prove 'N(sg), N(pl)\S => S'
expect_status 1
expect_in_out 'shift (not 1=2: features)'

printf '"<b>&\\\\x" : S\n' >"$scratch/odd.lex"
run --engine nets --format html "$scratch/odd.lex" '<b>&\x'
expect_in_out '<svg'
check 'a word stays text in SVG' lacks "$out" '<b>'
run --engine nets --format latex "$scratch/odd.lex" '<b>&\x'
expect_in_out '\begin{picture}'
check 'a word stays text in LaTeX' lacks "$out" '&\x'

finish
