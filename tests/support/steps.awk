# Reads trees as a terminal shows them, under LC_ALL=C. Writes a line for each bar, from the top:
# its rule, two spaces, and the lines under it with " | " between them.
{
    for (i = 1; i <= length($0); i++) {
        byte = substr($0, i, 1)
        if (byte >= "\200" && byte < "\300") cell[NR, width[NR]] = cell[NR, width[NR]] byte
        else cell[NR, ++width[NR]] = byte
    }
}

function slice(row, from, to,    text) {
    for (; from <= to && from <= width[row]; from++) text = text cell[row, from]
    gsub(/^ +| +$/, "", text)
    return text
}

function write_step(row, from, to,    step, line, between) {
    step = slice(row, to + 2, width[row])
    sub(/  .*/, "", step)
    for (between = "  "; (line = slice(++row, from, to)) != "" && !index(line, "─"); between = " | ")
        step = step between line
    print step
}

END {
    for (row = 1; row <= NR; row++)
        for (from = 1; from <= width[row]; from = to + 1) {
            for (to = from; cell[row, from] == "─" && cell[row, to + 1] == "─"; to++);
            if (cell[row, from] == "─") write_step(row, from, to)
        }
}
