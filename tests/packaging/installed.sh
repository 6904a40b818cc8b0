#!/bin/bash
# installed.sh PREFIX: uses an installed spinsht as a user would, and nothing of the sources.
# The environment may name CC, CXX, PYTHON ("no" for none) and folders that are not the default.
set -u -o pipefail
# shellcheck source=tests/packaging/report.sh
. "$(dirname "$0")/report.sh"

: "${bindir:=$1/bin}" "${libdir:=$1/lib}" "${datadir:=$1/share}"
: "${docdir:=$datadir/doc/spinsht}" "${mandir:=$datadir/man}" "${PYTHON:=no}"
export PATH=$bindir:$PATH PKG_CONFIG_PATH=$libdir/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
unset SPINSHT SPINSHT_DATA SPINSHT_LIBDIR
scratch=$(mktemp -d) && cd "$scratch" || exit
trap 'rm -rf "$scratch"' EXIT

# Triangular in double is ruined, and the other two recover Earth's relief.
demo_runs() {
    sh "$docdir/examples/demo.sh" | tee demo.txt &&
        grep -q '1\.3058e+16' demo.txt &&
        awk '$NF != "ruined" && $NF != "recovered" { next }
             $1 == "triangular" && $2 == "double" && $(NF - 2) > 1e20 { n++ }
             $1 == "triangular" && $2 == "320" && $(NF - 2) < 1e-35 { n++ }
             $1 == "quadrature" && $(NF - 2) < 1e-9 { n++ }
             END { exit n != 3 }' demo.txt
}

# example SOURCE MODULE...: builds it with pkg-config alone, and runs it.
example() {
    local compiler="${CC:-cc} -std=c11" source=$1
    [[ $source == *.c ]] || compiler="${CXX:-c++} -std=c++11"
    shift
    # shellcheck disable=SC2046 # pkg-config prints several words
    $compiler -Wall -Wextra -Wpedantic -Werror "$docdir/examples/$source" -o example \
        $(pkg-config --cflags --libs "$@") &&
        LD_LIBRARY_PATH=$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} ./example | tee example.txt
}

condition_is_right() {
    example condition_mp.cpp spinsht-mp && grep -q '1\.30581474221838331229524.e+16' example.txt
}

referee_sees_rounding_errors() {
    example libsharp_error.c spinsht-mp libsharp &&
        awk 'END { exit !($2 > 1e-17 && $2 < 1e-12 && $3 > 1e-17 && $3 < 1e-14) }' example.txt
}

double_needs_no_mpfr() {
    local flags
    flags=$(pkg-config --static --libs spinsht) && [[ ! $flags =~ -l(mpfr|mpc|gmp) ]]
}

versions_agree() {
    local version
    version=$(pkg-config --modversion spinsht-mp) &&
        [[ $(spinsht --version) == "spinsht $version"* ]] &&
        grep -qx "version: $version" "$docdir/CITATION.cff"
}

# completes LINE WORDS: what bash offers at the end of LINE, whose words are already split.
completes() {
    local COMP_LINE=${1// : /:} COMP_WORDS COMP_POINT COMP_CWORD COMPREPLY COMP_WORDBREAKS=' =:'
    read -ra COMP_WORDS <<<"$1"
    COMP_POINT=${#COMP_LINE} COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    # shellcheck source=packaging/completion.bash
    . "$datadir/bash-completion/completions/spinsht" && _spinsht && [ "${COMPREPLY[*]}" = "$2" ]
}

manual_has_every_option() {
    local command option
    sed 's/\\-/-/g' "$mandir/man1/spinsht.1" >manual || return
    for command in inverse forward plot cond solve sweep; do
        sed -n "/^\\.SS $command\$/,/^\\.S[SH] /p" manual >section
        spinsht "$command" --help | grep -oE '^ {2,6}(-., )?--[a-z0-9-]+' >options || return
        while read -r option; do grep -qF -- "\\fB$option" section || return; done <options
    done
}

module_runs() {
    PYTHONPATH=${pythondir:?} "$PYTHON" -B -c '
import mpmath, os, spinsht
assert os.path.exists(os.path.join(spinsht.__path__[0], "py.typed"))
mpmath.mp.prec = 128
exact = 1 / mpmath.sqrt(4 * mpmath.pi)
assert abs(spinsht.inverse([1]).item() - exact) < 1e-15
assert abs(spinsht.inverse([1], precision=128).item() - exact) < 1e-37
assert spinsht.read("data:earth-topography.csv").lmax == 128'
}

check "the demo" demo_runs
check "C in double" example round_trip.c spinsht
check "C in multiprecision" example round_trip_mp.c spinsht-mp
if pkg-config --exists spinsht-ball; then
    check "C in ball arithmetic" example enclosure.c spinsht-ball
fi
if command -v "${CXX:-c++}" >/dev/null; then
    check "C++ in double" example gradient.cpp spinsht
    check "C++ in multiprecision" condition_is_right
else
    skip "C++ in double" "no C++ compiler"
    skip "C++ in multiprecision" "no C++ compiler"
fi
if pkg-config --exists libsharp; then
    check "libsharp's error" referee_sees_rounding_errors
else
    skip "libsharp's error" "libsharp is not installed"
fi
check "the double library needs no MPFR" double_needs_no_mpfr
check "the versions agree" versions_agree
check "the manual page" manual_has_every_option
check "completing a command" completes "spinsht inv" inverse
check "completing an option" completes "spinsht forward --meth" --method
check "completing a value" completes "spinsht forward --grid mw" "mw mwss"
check "completing a value after =" completes "spinsht forward --method =" "quadrature triangular"
check "completing shipped data" completes "spinsht inverse data : earth-t" earth-topography.csv
if [ "$PYTHON" != no ]; then
    check "the Python module" module_runs
else
    skip "the Python module" "built without Python"
fi
report
