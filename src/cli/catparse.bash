# Bash completion for catparse. The options and their choices are taken from --help.

_catparse_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "$@")
}

_catparse() {
    local program=$1 word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    if [[ $word == = ]]; then
        word=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    local help argument=
    help=$("$program" --help 2>/dev/null)
    if [[ $previous == --* && $help =~ $'\n'\ \ "$previous"\ ([^[:space:]]+) ]]; then
        argument=${BASH_REMATCH[1]}
    fi

    COMPREPLY=()
    if [[ $argument == *'|'* ]]; then
        argument=${argument%|ATOM=*}
        _catparse_offer -W "${argument//|/ }" -- "$word"
    elif [[ -z $argument && $word == -* ]]; then
        _catparse_offer -W "$(sed -n 's/^  \(--[a-z-]*\).*/\1/p' <<<"$help")" -- "$word"
    elif [[ -z $argument || $argument == FILE ]]; then
        compopt -o filenames 2>/dev/null
        _catparse_offer -f -- "$word"
        local folder names
        folder=$(dirname "$(command -v "$program")")/../share/catparse/lexicons
        names=$(ls "$folder" 2>/dev/null | sed -n -e 's/\.lex$//p' -e 's/\.acg$//p')
        _catparse_offer -W "$names" -- "$word"
    fi
    return 0
}

complete -F _catparse catparse
