# Reads a LaTeX file and the log that measure.tex made of it. Names the figures that do not fit, and
# adds a line for each figure to the file `sizes`. The page must also hold the space round it.
FNR == NR {
    if (sub(/.*\\large.*\\itshape /, ""))
        input = $0
    input_of[FNR] = input
    next
}

$1 == "figure" {
    scale = $4 + 0 > 0 ? $5 / $4 : 1
    size = $3 * scale
    fault = size < 8 ? sprintf("%.2f pt", size) \
          : $5 + 0 > $6 + 0 ? "wider than the line" \
          : $7 * scale > 0.97 * $8 ? "taller than the page" : ""
    if (fault != "" && input_of[$2] != named && faults++ < 3)
        print "  " fault ": " (named = input_of[$2])
    print kind, size, $4 + 0, $6 + 0 >>sizes
}

END { exit faults > 0 }
