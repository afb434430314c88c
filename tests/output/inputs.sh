# Inputs that both checks use.
sample=tests/data/sample.lex

# repeated N TEXT
repeated() { awk -v n="$1" 'BEGIN { while (n-- > 0) printf "%s", ARGV[1] }' "$2"; }

long_sentence="John saw the dog$(repeated 40 ' by the man')"
long_type="N$(repeated 150 '/(N*N)')"
long_word=$(repeated 5000 w)
printf '%s : S\n' "$long_word" >"$scratch/long.lex"
