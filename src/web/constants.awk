# Writes the enums of catparse.h as the JavaScript object CATPARSE.
{ header = header " " $0 }

END {
    while ((start = index(header, "/*")) > 0) {
        rest = substr(header, start + 2)
        header = substr(header, 1, start - 1) substr(rest, index(rest, "*/") + 2)
    }
    print "const CATPARSE = {};"
    while (match(header, /enum [{][^}]*/)) {
        members = substr(header, RSTART + 6, RLENGTH - 6)
        header = substr(header, RSTART + RLENGTH)
        gsub(/ /, "", members)
        gsub(/CATPARSE_/, "CATPARSE.", members)
        count = split(members, member, ",")
        for (i = 1; i <= count; i++) {
            if (split(member[i], side, "=") == 1)
                side[2] = i == 1 ? 0 : previous " + 1"
            print side[1] " = " side[2] ";"
            previous = side[1]
        }
    }
}
