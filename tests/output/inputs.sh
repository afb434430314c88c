# Inputs that both checks use.
sample=tests/data/sample.lex

# repeated N TEXT
repeated() { awk -v n="$1" 'BEGIN { while (n-- > 0) printf "%s", ARGV[1] }' "$2"; }

long_sentence="John saw the dog$(repeated 40 ' by the man')"
long_type="N$(repeated 150 '/(N*N)')"
long_word=$(repeated 5000 w)
printf '%s : S\n' "$long_word" >"$scratch/long.lex"

# All the figures of the English corpus take minutes. SAMPLE=7 takes every seventh line of it.
views=${VIEWS:-sequent natural links}
every_nth() { awk -v n="$1" '/^ *[^ #]/ && seen++ % n == 0' "$2"; }
every_nth "${SAMPLE:-1}" lexicons/english.corpus >"$scratch/english.corpus"

corpus_of() {
    corpus=${1%.*}.corpus
    [ -f "$corpus" ] || corpus=${1%.*}.tagged
    [ "$1" != lexicons/english.lex ] || corpus=$scratch/english.corpus
}

# for_each_corpus COMMAND...: adds a shipped grammar and its corpus, named in $corpus too.
for_each_corpus() {
    for grammar in lexicons/*.lex lexicons/*.acg; do
        corpus_of "$grammar"
        "$@" "$grammar" "--${corpus##*.}" "$corpus"
    done
}

# for_each_sized_corpus COMMAND...: the same for all whose figures must fit. The longer sentences, of
# up to 25 words, have very many readings.
for_each_sized_corpus() {
    for_each_corpus "$@"
    for corpus in tests/data/english-medium.corpus tests/output/long.corpus; do
        "$@" lexicons/english.lex --corpus $corpus --best 2
    done
}

# for_each_engine COMMAND...: adds an engine and a corpus, of which it may refuse some lines.
for_each_engine() {
    for engine in nets chart clauses; do
        corpus=tests/data/format1/english.corpus
        "$@" --engine $engine tests/data/format1/english.lex --corpus $corpus
    done
}

# for_each_comparison COMMAND...: the same for --compare, with a limit that some cells reach.
for_each_comparison() {
    for name in english displacement dutch montague polymorphic; do
        corpus=$scratch/compared.corpus
        every_nth "$([ $name = english ] && echo 7 || echo 1)" lexicons/$name.corpus >"$corpus"
        "$@" --compare --timeout 0.01 lexicons/$name.lex --corpus "$corpus"
    done
}

# Some lines may be refused or reach a limit, but the output is whole all the same.
expect_an_answer() { check "status $status: $err" [ "$status" -le "${worst_status:-1}" ]; }
