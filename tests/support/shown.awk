# Succeeds if the second file is what the first shows. A line `...` stands for any lines, and blanks
# at the end of a line or of the file do not count.

function load(file, lines,    count, last, line) {
    while ((getline line <file) > 0) {
        sub(/[ \t]+$/, "", line)
        lines[++count] = line ""
        if (line != "")
            last = count
    }
    return last + 0
}

BEGIN {
    shown_count = load(ARGV[1], shown)
    got_count = load(ARGV[2], got)
    i = j = 1
    while (j <= got_count) {
        if (i <= shown_count && shown[i] == "...") {
            after_dots = ++i
            resume = j
        } else if (i <= shown_count && shown[i] == got[j]) {
            i++
            j++
        } else if (after_dots) {
            i = after_dots
            j = ++resume
        } else {
            exit 1
        }
    }
    while (i <= shown_count && shown[i] == "...")
        i++
    exit i <= shown_count
}
