# Writes unicode_tables.c from the Unicode Character Database in the folder `ucd`. See unicode.mk.

function number(hex,    value, i) {
    for (i = 1; i <= length(hex); i++)
        value = 16 * value + index("0123456789ABCDEF", substr(hex, i, 1)) - 1
    return value
}

# Reads the next record of a file into `field`, and its range of codes into `first` and `last`.
function record(file,    line, status, ends, count) {
    while ((status = (getline line < (ucd "/" file))) > 0) {
        if (version == "" && line ~ /^# [A-Za-z]+-[0-9.]+\.txt/) {
            version = line
            gsub(/^[^-]*-|\.txt.*/, "", version)
        }
        sub(/ *#.*/, "", line)
        if (split(line, field, / *; */) < 2)
            continue
        count = split(field[1], ends, /\.\./)
        last = number(ends[count])
        first = number(ends[1])
        return 1
    }
    if (status < 0) {
        print "cannot read " ucd "/" file | "cat >&2"
        exit 1
    }
    return 0
}

function mark(set,    code) {
    for (code = first; code <= last; code++)
        set[code] = 1
}

function read_characters(    parts) {
    while (record("UnicodeData.txt")) {
        if (field[3] ~ /^M/)
            marks[first] = 1
        if (field[3] ~ /^(Mn|Me|Cf)$/ && field[2] != "SOFT HYPHEN")
            widthless[first] = 1
        if (field[4] > 0)
            classes[first] = field[4]
        if (field[6] ~ /^[0-9A-F]/) {
            accent[first] = split(field[6], parts, " ") > 1 ? number(parts[2]) : 0
            base[first] = number(parts[1])
        }
    }
}

function read_properties(    code) {
    while (record("PropList.txt"))
        if (field[2] == "Terminal_Punctuation")
            mark(stops)
        else if (field[2] == "Prepended_Concatenation_Mark")
            for (code = first; code <= last; code++)
                delete widthless[code]
    while (record("HangulSyllableType.txt"))
        if (field[2] ~ /^[VT]$/)
            mark(widthless)
    while (record("EastAsianWidth.txt"))
        if (field[2] ~ /^[WF]$/)
            mark(wide)
    while (record("DerivedNormalizationProps.txt"))
        if (field[2] == "NFC_QC")
            mark(changeable)
        else if (field[2] == "Full_Composition_Exclusion")
            mark(excluded)
    while (record("CaseFolding.txt"))
        if (field[2] ~ /^[CS]$/)
            folded[first] = number(field[3]) - first
    while (record("Scripts.txt"))
        if (field[2] ~ UNSPACED_SCRIPTS)
            mark(unspaced)
    # The signs of length and repetition that the two kana share.
    while (record("ScriptExtensions.txt"))
        if (field[2] == "Hira Kana")
            mark(unspaced)
}

function open_table(type, name) {
    printf "\nstatic const %s %s[] = {", type, name
}

function close_table(type, name) {
    printf "};\nconst %s unicode_%s = {%s, COUNT_OF(%s)};\n", type, name, name, name
}

# Runs of codes with one value, which stand next to each other or, if `may_skip`, alternate.
function write_runs(name, values, may_skip,    code, end, step, comma) {
    open_table("CodeRun", name)
    for (code = 0; code <= LAST_CODE; code++) {
        if (!(code in values))
            continue
        step = may_skip && !((code + 1) in values) ? 2 : 1
        for (end = code; (end + step) in values && values[end + step] == values[code]; end += step)
            if (step == 2 && (end + 1) in values)
                break
        printf "%s{0x%X, %d, %d, %d}", comma, code, end - code, step, values[code]
        comma = ", "
        code = end
    }
    close_table("CodeRuns", name)
}

function write_decompositions(    code, count, comma) {
    open_table("Decomposition", "decompositions")
    for (code = 0; code <= LAST_CODE; code++) {
        if (!(code in base))
            continue
        printf "%s{0x%X, 0x%X, %s}", comma, code, base[code], \
            accent[code] ? sprintf("0x%X", accent[code]) : "0"
        comma = ", "
        if (!(code in excluded))
            add_composition(code, count + 0)
        count++
    }
    close_table("Decompositions", "decompositions")
}

# An insertion sort, by base and then by accent.
function add_composition(code, place,    key, i) {
    key = base[code] * (LAST_CODE + 1) + accent[code]
    for (i = composition_count++; i > 0 && keys[i - 1] > key; i--) {
        keys[i] = keys[i - 1]
        places[i] = places[i - 1]
    }
    keys[i] = key
    places[i] = place
}

function write_compositions(    i) {
    open_table("uint16_t", "compositions")
    for (i = 0; i < composition_count; i++)
        printf "%s%d", (i ? ", " : ""), places[i]
    close_table("Compositions", "compositions")
}

function write_unstable_rows(    code, row, bits) {
    for (code = 0; code < 65536; code++)
        if (code in classes || code in changeable)
            unstable[int(code / 16)] = 1
    printf "\nconst uint8_t unicode_unstable_rows[] = {"
    for (row = 0; row < 4096; row++) {
        bits += (row in unstable) * 2 ^ (row % 8)
        if (row % 8 == 7) {
            printf "%s%d", (row > 7 ? ", " : ""), bits
            bits = 0
        }
    }
    print "};"
}

BEGIN {
    LAST_CODE = number("10FFFF")
    UNSPACED_SCRIPTS = "^(Han|Hiragana|Katakana|Bopomofo|Yi|Tangut|Nushu|Thai|Lao|Khmer|Myanmar|" \
        "Tibetan|Tai_Le|New_Tai_Lue|Tai_Tham|Tai_Viet|Javanese|Balinese)$"
    read_characters()
    read_properties()
    print "/* Written by `make unicode-tables` from the Unicode Character Database, version " \
        version ", which is © Unicode, Inc. See unicode_tables.license. */"
    print "#include \"base/unicode_tables.h\"\n\n#include \"base/arena.h\""
    write_runs("marks", marks)
    write_runs("widthless", widthless)
    write_runs("wide", wide)
    write_runs("unspaced", unspaced)
    write_runs("stops", stops)
    write_runs("foldings", folded, 1)
    write_runs("classes", classes)
    write_runs("changeable", changeable)
    write_decompositions()
    write_compositions()
    write_unstable_rows()
}
