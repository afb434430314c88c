# The GNU parallel command of docs/batches.md gives what one run gives.
. tests/support/cli.sh
. tests/support/inputs.sh

mixed_corpus 20000 >"$scratch/corpus"
for options in --terms '--format json'; do
    "$CATPARSE" "$sample" --corpus "$scratch/corpus" $options 2>/dev/null | without_times >"$scratch/one"
    parallel --pipepart -a "$scratch/corpus" --block 100k --keep-order \
        "$CATPARSE" "$sample" --corpus - $options 2>"$scratch/err" | without_times >"$scratch/many"
    check "$options: the corpus was split" [ "$(grep -c '^[0-9]* inputs' "$scratch/err")" -gt 2 ]
    check "$options: every line has a record" [ "$(wc -l <"$scratch/one")" -ge 20000 ]
    check "$options: the output is the same" cmp "$scratch/one" "$scratch/many"
done

finish
