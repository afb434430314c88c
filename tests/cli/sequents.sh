# Every line of tests/data/sequents.tsv gets its verdict and its number of readings.
. tests/support/cli.sh

# Prints the cases that the JSON records get wrong.
wrong_cases() {
    paste "$scratch/cases" "$scratch/out" | awk -F '\t' '{
        readings = split($4, parts, "\"term\": ") - 1
        status = $2 == "0" ? "underivable" : "derivable"
        if (!index($4, "\"status\": \"" status "\"") || ($2 != "+" && readings != $2))
            print $2, $3
    }'
}

# agrees VERDICTS OPTIONS...: tries the cases whose verdicts match the pattern.
agrees() {
    awk -F '\t' -v verdicts="$1" '$2 ~ verdicts' tests/data/sequents.tsv >"$scratch/cases"
    shift
    cut -f 3 "$scratch/cases" | "$CATPARSE" --sequents - --format json --terms "$@" \
        >"$scratch/out" 2>"$scratch/err"
    wrong=$(wrong_cases)
    check "with $*, wrong: $wrong" [ -z "$wrong" ]
    tried=$((${tried:-0} + $(wc -l <"$scratch/out")))
}

# Where no number is claimed, there may be billions of readings.
agrees '^[0-9]+$' --verify
agrees '^[+]$' --verify --max 5
check "$tried cases were tried" [ "$tried" -eq 1000 ]

finish
