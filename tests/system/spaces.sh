# Tests and installs a copy of the checkout, with spaces and a quote in every path.
. tests/support/cli.sh

make="${MAKE:-make} -s"
home="$scratch/Ann's Papers"
copy="$home/cat parse"
mkdir -p "$copy/build" "$home/temporary files" "$home/bin"
cp -Rp Makefile README.md LICENSE docs include lexicons src tests "$copy"
# What is built already need not be built again.
for made in build/src build/tests build/unit build/support.a libcatparse.a; do
    [ ! -e $made ] || cp -Rp $made "$copy/$made"
done
cd "$copy" || exit 1

quietly() { "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" && false; }; }

check 'make test passes' quietly env TMPDIR="$home/temporary files" $make test
check 'make install passes' quietly env HOME="$home" $make install 'PREFIX=~/my tools'
check 'the manual page has the options' grep -q 'all\\-proofs' "$home/my tools/share/man/man1/catparse.1"

cd "$home" || exit 1
ln -s '../my tools/bin/catparse' bin/catparse
CATPARSE=$home/bin/catparse
run english 'John walks' --terms
expect_out 'walk(j)'

check 'make uninstall passes' quietly $make -C "$copy" uninstall PREFIX="$home/my tools"
check 'and leaves no file' [ -z "$(find 'my tools' -type f)" ]
check 'and no folder of lexicons' [ ! -e 'my tools/share/catparse' ]

finish
