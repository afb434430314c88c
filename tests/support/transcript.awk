# Takes the console blocks of a Markdown file apart. Writes the commands to standard output as one
# shell script, in which command N sends its output to N.got, and writes N.command and N.shown.
# All three are in the folder `to`.

function end_command() {
    if (!is_open)
        return
    printf "} >'%s/%d.got' 2>&1\nprevious_status=$?\n", to, count
    close(to "/" count ".command")
    close(to "/" count ".shown")
    is_open = 0
}

# A command goes on after a backslash, and to the end of a here-document.
function add_to_command(text) {
    print text
    print text >(to "/" count ".command")
    if (terminator != "") {
        if (text == terminator)
            terminator = ""
    } else if (match(text, /<<'[A-Z]+'/)) {
        terminator = substr(text, RSTART + 3, RLENGTH - 4)
    }
    continues = terminator != "" || text ~ /\\$/
}

/^```/ { end_command(); in_block = $0 == "```console"; continues = 0; terminator = ""; next }
!in_block { next }
continues { add_to_command($0); next }
/^\$ / {
    end_command()
    is_open = 1
    printf "" >(to "/" ++count ".shown")
    print "(exit \"${previous_status:-0}\"); {"
    add_to_command(substr($0, 3))
    next
}
is_open { print >(to "/" count ".shown") }
