# Makes the manual page from two inputs: the text of --help, then a template with @OPTIONS@.
function roff(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    return text
}

function add(line) { options[count++] = line }

NR != FNR && $0 == "@OPTIONS@" { for (i = 0; i < count; i++) print options[i]; next }
NR != FNR { sub(/@VERSION@/, version); print; next }

/^[A-Z][a-z]*:$/ { add(".SS " substr($0, 1, length($0) - 1)); in_group = 1; next }
/^$/ { in_group = 0 }
!in_group { next }

{ text = $0 }
/^  --/ {
    argument = substr($0, length($1) + 4)
    sub(/ .*/, "", argument)
    add(".TP")
    add("\\fB" roff($1) "\\fR" (argument == "" ? "" : " \\fI" roff(argument) "\\fR"))
    text = substr($0, length($1) + length(argument) + 4)
}
{ sub(/^ */, "", text); if (text != "") add(roff(text)) }
