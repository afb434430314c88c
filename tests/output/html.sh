# Opens what --format html writes in a browser, and tries and measures it with probe.js.
. tests/support/cli.sh
. tests/output/inputs.sh

browser=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome)}
[ -n "$browser" ] || { echo "no Chromium on PATH: set CHROMIUM" >&2; exit 1; }
# Chromium refuses to start its sandbox as root.
[ "$(id -u)" -ne 0 ] || sandbox=--no-sandbox

# The page's own policy forbids scripts, so that is left out to let the probe in.
open_output() {
    run --format html "$@"
    expect_an_answer
    {
        grep -v '^<meta http-equiv' "$scratch/out"
        printf '<script>\n%s\n</script>\n' "$(cat tests/output/probe.js)"
    } >"$scratch/page.html"
    "$browser" --headless ${sandbox:-} --disable-gpu --disable-quic --no-first-run --disable-sync \
        --disable-background-networking --disable-component-update --window-size=1280,800 \
        --user-data-dir="$scratch/profile" --dump-dom "file://$scratch/page.html" \
        2>/dev/null >"$scratch/dom"
    found=$(sed -n 's/.*<title>\(faults: .*\)<\/title>.*/\1/p' "$scratch/dom")
    expect_found 'faults: []'
}

expect_found() { check "the probe found '$found', expected '$1'" contains "$found" "$1"; }

# Each input has a section, and so do the totals of a comparison.
open_corpus() {
    open_output "$@"
    sections=$(grep -c '^ *[^ #]' "$corpus")
    [ "$1" != --compare ] || sections=$((sections + 1))
    expect_found " inputs=$sections "
}

value_of() { printf '%s\n' "$found" | sed "s/.* $1=\([0-9.]*\) .*/\1/"; }

measure_corpus() {
    open_corpus "$@"
    expect_found ' too wide: [] '
    echo "$view $(value_of widest) $(value_of smallest) $(value_of figures)" >>"$scratch/sizes"
}

for view in $views; do
    for_each_sized_corpus measure_corpus --view $view --explain
    corpus=tests/output/awkward.corpus
    open_corpus --view $view tests/output/awkward.lex --corpus $corpus
    check "a word is lost" grep -q '&lt;script&gt;alert(1)&lt;/script&gt;' "$scratch/dom"
    corpus=tests/output/gaps.corpus
    open_corpus --view $view --explain tests/output/gaps.lex --corpus $corpus
    corpus=tests/output/trees.corpus
    open_corpus --view $view tests/output/trees.lex --corpus $corpus
    open_output --view $view --max 1 $sample "$long_sentence"
    open_output --view $view "$scratch/long.lex" "$long_word"
done

# 300 uses of /L, one above the other, and 301 axioms.
open_output --prove "$(repeated 300 'S/S, ') S => S"
check "steps are lost" [ "$(grep -o 'class="conclusion"' "$scratch/dom" | wc -l)" -eq 601 ]
for engine in nets chart clauses; do
    open_output --engine $engine --trace --prove 'N, (N\S)/N, N => S'
    if [ $engine = clauses ]; then expect_found ' steps=5 '; else expect_found ' arcs=3 '; fi
done
open_output --compare $sample "everyone saw someone"
expect_found ' bars=15 '
open_output lexicons/montague.lex --check
expect_found ' inputs=1 '

worst_status=3
for_each_engine open_corpus
for_each_comparison open_corpus

awk '$4 > 0 {
         if (!($1 in count) || $3 < smallest[$1]) smallest[$1] = $3
         if ($2 > widest[$1]) widest[$1] = $2
         count[$1] += $4
     }
     END {
         for (view in count)
             printf "%s: %d figures, the widest %d px, the smallest type %.1f px\n",
                 view, count[view], widest[view], smallest[view]
     }' "$scratch/sizes" | sort
for view in $views; do
    check "no figure was measured in the view $view" grep -q "^$view .* [1-9][0-9]*$" "$scratch/sizes"
done

finish
