#!/bin/sh
# seed.sh TARGET FOLDER: fills a fuzzer's corpus from the lexicons and the tests' data.
set -eu
target=$1 folder=$2 faults=tests/data/faults/files
mkdir -p "$folder"

# Writes each of the first lines of the input to a file of its own.
each_line() {
    awk -v to="$folder/$1" 'NF && n < 150 { file = to "-" ++n; printf "%s", $0 >file; close(file) }'
}
entries() { sed '/^ *#/d; /^$/d' "$@"; }
sequents() { entries tests/data/sequents.tsv | cut -f 3; }

# The grammar with two lines of its corpus, under each of some options. See pipeline.c.
with_corpus() {
    grammar=$1 && shift
    for options in "$@"; do
        { echo "$options" && entries "$grammar" && echo @@ && entries "${grammar%.*}.corpus" |
            awk -v skip="${#options}" 'NR % 7 == skip % 7 && n++ < 2'; } \
            >"$folder/${grammar##*/}-$options"
    done
}

case $target in
type) entries lexicons/*.lex | cut -s -d : -f 2 | sort -u | each_line type ;;
term)
    entries lexicons/*.lex | sed -n 's/.*: //p' | grep '[(.]' | sort -u | each_line term
    sed -n 's/\\\\/\\/g; s/^ *{"\([^"]*\)",.*/\1/p' tests/unit/read/literature.c | each_line literature
    ;;
sequent) sequents | each_line sequent ;;
lexicon) cp lexicons/*.lex tests/data/*.lex "$faults"/*.lex "$faults"/*.csv "$folder" ;;
corpus) cp lexicons/*.corpus tests/data/*.corpus "$faults"/*.corpus "$faults"/s*.?sv "$folder" ;;
tagged) entries lexicons/*.tagged | each_line tagged ;;
grail) cp tests/data/grail*.pl tests/data/linearone/*.pl "$folder" ;;
acg)
    cp lexicons/*.acg "$faults"/*.acg "$folder"
    n=0
    for term in 'As(WISE(MAN), λx.INJ(SEEK(Ao(WOMAN), x))) : S;' 'lambda x y. SEEK x y # open' \
        '(Lambda f x. f (f x)) (Lambda n. WISE n) MAN' '\p. p MAN : (N => S) -> S'; do
        n=$((n + 1))
        { cat lexicons/seeks.acg && printf '@@\n%s' "$term"; } >"$folder/term-$n"
    done
    ;;
nltk) cp tests/data/*.ccg "$folder" ;;
history) cp lexicons/*.corpus "$folder" ;;
pipeline)
    for grammar in displacement dutch montague polymorphic nl multimodal hybrid; do
        with_corpus "lexicons/$grammar.lex" V Vv Vf1 Vf2v Vxf3+ Vs2ab Vobf3i VB3 VB2nf1 \
            w5K w6v1f2M w4f3SE v2w5 v2f2FAN2 v2f1
    done
    for options in VB1 VB3f1 VB9nf2 VB2s2f3 B2tn W2 W2e3; do
        { echo "$options" && entries tests/data/weighted.lex &&
            printf '%s\n' @@ 'old time flies like twice' 'arrows calls New York up'; } >"$folder/weighted-$options"
    done
    for options in Ve2 Ve2rf2 Ve3f3 Ve4 Vc2 Vc3; do
        { echo "$options" && entries tests/data/lambek.lex && echo @@ &&
            entries tests/data/lambek.lex | awk 'NR <= 3 { printf "%s ", $1 }'; } >"$folder/lambek-$options"
    done
    for grammar in lexicons/*.acg; do with_corpus "$grammar" g gl gf2 gf3x; done
    { echo gRf2 && cat lexicons/seeks.acg && printf '%s\n' @@ 'Ao(WISE(MAN))'; } >"$folder/realize"
    sequents | awk -v to="$folder/sequent" 'BEGIN { split("V Vs1 Vs2+ Vs3 Vs4 Ve2r Ve3f3 Ve4l Vc3 Vx", options) }
        NR <= 100 { file = to "-" NR; print options[NR % 10 + 1] "\n@@\n" $0 >file; close(file) }'
    ;;
esac
for kept in tests/fuzz/inputs/"$target"-*; do
    [ ! -f "$kept" ] || cp "$kept" "$folder"
done
