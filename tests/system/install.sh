# Installs catparse outside the checkout, from the archive of `make dist` and from a git clone, and
# uses each part of what was installed.
. tests/support/cli.sh

make="${MAKE:-make} -s"
$make dist || exit 1
tar -xzf "catparse-$(sed -n 's/^#define CATPARSE_VERSION "\(.*\)"/\1/p' include/catparse.h).tar.gz" -C "$scratch"
mv "$scratch"/catparse-* "$scratch/archive"
git clone -q . "$scratch/clone"
sed -n '/^```c$/,/^```$/p' docs/library.md | sed '1d; /^```$/,$d' >"$scratch/example.c"
cd "$scratch" || exit 1

completions() {
    bash -c '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _catparse "$1"; echo "${COMPREPLY[*]}"' \
        "$prefix/share/bash-completion/completions/catparse" "$CATPARSE" "$@"
}

for source in archive clone; do
    prefix=$scratch/from-$source
    CATPARSE=$prefix/bin/catparse
    check "$source installs" $make -C $source install PREFIX="$prefix"

    $make -C $source install PREFIX=/opt/catparse DESTDIR="$scratch/a stage"
    check 'DESTDIR is not recorded' grep -qx prefix=/opt/catparse 'a stage/opt/catparse/lib/pkgconfig/catparse.pc'
    check 'a staged program finds its lexicons' 'a stage/opt/catparse/bin/catparse' english 'every man walks' --quiet
    $make -C $source uninstall PREFIX=/opt/catparse DESTDIR="$scratch/a stage"
    check 'uninstall leaves no file' [ -z "$(find 'a stage' -type f)" ]
    rm -rf $source

    run english 'every man walks' S
    expect_status 0
    expect_in_out '∀x.(man(x) → walk(x))'
    run english --corpus english --quiet
    expect_status 0

    flags=$(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs catparse)
    check 'the example compiles' ${CC:-cc} -std=c99 -Wall -Wextra -Wpedantic -Werror example.c $flags -o example
    out=$(./example "$prefix/share/catparse/lexicons/english.lex" 'every man walks')
    expect_out '∀x.(man(x) → walk(x))'

    leaked=$(nm -g --defined-only "$prefix/lib/libcatparse.a" | awk 'NF == 3 && $3 !~ /^catparse_/')
    check "the library exports $leaked" [ -z "$leaked" ]

    out=$(MANWIDTH=100 man --warnings -M "$prefix/share/man" catparse 2>"$scratch/err")
    check 'the manual page has no warnings' [ ! -s "$scratch/err" ]
    for option in $("$CATPARSE" --help | sed -n 's/^  \(--[a-z-]*\).*/\1/p'); do
        check "the manual page has $option" contains "$out" "$option"
    done

    check 'options are completed' [ "$(completions --no-t)" = --no-table ]
    check 'choices are completed' [ "$(completions --search u)" = uniform ]
    check 'also after =' [ "$(completions --format = j)" = json ]
    check 'lexicons are completed' [ "$(completions --terms engl)" = english ]
done

finish
