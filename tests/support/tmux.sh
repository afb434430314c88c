# A terminal that tmux provides, for scripts that have sourced cli.sh and inputs.sh.
terminal() { tmux -u -f /dev/null -S "$scratch/socket" "$@"; }
trap 'terminal kill-server; rm -rf "$scratch"' EXIT

shows() { contains "$(terminal capture-pane -p -J $2)" "$1"; }
see() { check "the screen lacks '$1'" wait_for shows "$@"; }
press() { terminal send-keys "$@"; }
type_text() { terminal send-keys -l -- "$1"; }
enter() {
    last_run=$1
    type_text "$1"
    press Enter
}
