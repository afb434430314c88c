# Which features are shown, under %show and --all-features, and how a clash among many is found.
. tests/support/cli.sh

cat >"$scratch/all.lex" <<'END'
he    : N(sg, m, nom)
him   : N(sg, m, acc)
they  : N(pl, _, nom)
dogs  : CN(pl, n)
the   : N(F, G, _)/CN(F, G)
walks : N(sg, _, nom)\S
sees  : (N(sg, _, nom)\S)/N(_, _, acc)
to    : (N(_, _, nom)\S)/(N(base, _, pro)\S)
END
for count in 0 1 9; do
    printf '%%include "all.lex"\n%%show N %s\n' $count >"$scratch/$count.lex"
done

# shows TEXT LEXICON ARGUMENTS...
shows() {
    text=$1 lexicon=$2
    shift 2
    run "$scratch/$lexicon.lex" "$@"
    expect_in_out "$text"
}

shows 'he:⟦N(sg,m,nom)⟧' all 'he walks'
shows 'he:⟦N(sg,m,nom)⟧' 9 'he walks'
shows 'he:⟦N(sg)⟧' 1 'he walks'
shows 'he:⟦N⟧' 0 'he walks'
shows 'he:⟦N(sg,m,nom)⟧' 1 'he walks' --all-features
for view in sequent natural; do
    for format in text latex html; do
        run "$scratch/1.lex" 'he walks' --view $view --format $format
        expect_status 0
        check 'a hidden feature is shown' sh -c '! grep -qw nom "$1"' sh "$scratch/out"
        run "$scratch/1.lex" 'he walks' --view $view --format $format --all-features
        check 'a feature is hidden' grep -qw nom "$scratch/out"
    done
done
echo 'he : N(sg, m, _)' >"$scratch/he.corpus"
shows 'he : N(sg)' 1 --corpus "$scratch/he.corpus"
shows 'he : N(sg,m,_)' 1 --corpus "$scratch/he.corpus" --all-features
shows 'N(sg,m,nom)' 1 'he walks' --format json
shows 'N(sg,m,nom)' 1 --prove 'N(sg,m,nom) => N(sg,m,nom)'

for line in '%show' '%show N' '%show N x' '%show N -1'; do
    printf '%%include "all.lex"\n%s\n' "$line" >"$scratch/bad.lex"
    run "$scratch/bad.lex" 'he walks'
    expect_status 2
    expect_in_err 'bad.lex:2:'
done

# A hidden feature still counts, and a reason shows it only if it is at fault.
shows '"walks" takes N(sg,_,nom), but "him" gives N(sg,_,acc)' 1 'him walks'
expect_status 1
shows '"walks" takes N(sg,m,nom), but "him" gives N(sg,m,acc)' 1 'him walks' --all-features
shows '"walks" takes N(sg), but "they" gives N(pl)' 1 'they walks'
shows '"walks" takes N(sg), but "the dogs" gives N(pl)' 1 'the dogs walks'
shows '"walks" takes N(sg), but "to" gives N(base)' 1 'he to walks'
shows 'does have the type S/N' 1 'he sees'

# blames SENTENCE TAKER GIVER: the English grammar finds the two that disagree.
blames() {
    run english "$1" --timeout 60
    expect_in_out "features clash: \"$2\" takes"
    expect_in_out "but \"$3"
}

blames 'John loves she' loves she
blames 'John loves herself' herself John
blames 'John can walks' walks can
blames 'every men walks' every men
blames 'the old man who owns a donkey think that Mary loves every student' think the

# Other inquiries leave enough steps for this one.
run english 'the children saw unicorn in the garden and told the teacher about it' --timeout 60
expect_in_out 'one more word, such as "the", before "unicorn"'

# A goal in JSON has no hidden feature that was not asked for.
run english 'John walks' --format json --terms
expect_in_out '"goal": "S",'
run english 'does John walk' 'S(q)' --format json --terms
expect_in_out '"goal": "S(q)",'

finish
