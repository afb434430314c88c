# sh src/web/join.sh BUILD GRAMMAR...: writes the page. BUILD has what Emscripten made. A line of
# page.html that is only @NAME@ stands for the file BUILD/parts/NAME, which is made here.
set -eu
build=$1
shift
parts=$build/parts
mkdir -p "$parts"

as_text() { sed 's/&/\&amp;/g; s/</\&lt;/g' "$@"; }

# Only main.js uses another script of the page while it is read, so it comes last.
{
    echo "'use strict';"
    cat "$build/constants.js" src/web/page/*.js src/web/main.js
} >"$parts/script"
cat "$build/emscripten.js" "$build/constants.js" src/web/worker/*.js | as_text >"$parts/worker"
gzip -9n <"$build/emscripten.wasm" | base64 >"$parts/library"
cp src/web/page.css "$parts/style"
as_text LICENSE src/base/unicode_tables.license >"$parts/licence"
for file in "$@"; do
    printf '<pre data-path="%s">\n' "${file#lexicons/}"
    as_text "$file"
    echo '</pre>'
done >"$parts/grammars"

# The policy lets one script run, which it knows by its hash. Emscripten brings node.
hash=$({ echo; cat "$parts/script"; } | "${EMSDK_NODE:-node}" -p \
    'crypto.createHash("sha256").update(fs.readFileSync(0)).digest("base64")')

awk -v parts="$parts" -v hash="$hash" '
    /^@[a-z]+@$/ {
        part = parts "/" substr($0, 2, length($0) - 2)
        while ((status = (getline line <part)) > 0)
            print line
        if (status < 0)
            exit 1
        next
    }
    { sub(/@hash@/, hash); print }' src/web/page.html
