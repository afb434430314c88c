# Checks for the scripts in tests/cli. A script sources this file and ends with `finish`.
CATPARSE=${CATPARSE:-$PWD/catparse}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CATPARSE_HISTORY=
passed=0
failed=0

# run ARGUMENTS...: runs catparse, and keeps its $status, $out and $err.
run() {
    last_run="catparse $*"
    "$CATPARSE" "$@" >"$scratch/out" 2>"$scratch/err"
    status=$?
    out=$(cat "$scratch/out")
    err=$(cat "$scratch/err")
}

# run_steps ARGUMENTS...: the same, with each step of the figures as a line of $out, as in steps.awk.
run_steps() {
    run "$@" --width 2000
    out=$(LC_ALL=C awk -f tests/support/steps.awk "$scratch/out")
}

# check DESCRIPTION COMMAND...: passes if the command succeeds.
check() {
    description=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAIL %s\n  after: %s\n' "$description" "${last_run:-}"
    fi
}

contains() { case $1 in *"$2"*) return 0 ;; esac; return 1; }
lacks() { ! contains "$1" "$2"; }
sorted() { printf '%s\n' "$@" | LC_ALL=C sort; }

expect_status() { check "status $status, expected $1: $err" [ "$status" -eq "$1" ]; }
expect_out() { check "stdout is '$out', expected '$1'" [ "$out" = "$1" ]; }
expect_in_out() { check "stdout lacks '$1': $out" contains "$out" "$1"; }
expect_in_err() { check "stderr lacks '$1': $err" contains "$err" "$1"; }

# expect_lines LINE...: stdout is exactly these lines, in any order.
expect_lines() { check "stdout is '$out', expected '$*'" [ "$(sorted "$out")" = "$(sorted "$@")" ]; }

# The last line of each natural deduction is its reading; and there are at least four.
roots_are_readings() {
    LC_ALL=C awk '
        /^Reading [0-9]+: / { reading = substr($0, index($0, ": ") + 2); gaps = 0; seen++ }
        /^$/ && ++gaps == 2 && reading != "" && last != reading { print reading, last; wrong++ }
        { last = $0; sub(/^ */, "", last) }
        END { exit wrong > 0 || seen < 4 }' "$scratch/out"
}

finish() {
    echo "$passed passed, $failed failed"
    [ "$failed" -eq 0 ]
}
