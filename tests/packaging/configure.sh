#!/bin/sh
# What configure says of a library that is too old.
set -u
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/packaging/report.sh
. "$top/tests/packaging/report.sh"

if [ -f "$top/config.status" ]; then
    echo "skipped: configure does not run elsewhere once it has run among the sources"
    exit 77
fi
scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
# Automake refuses a path with spaces, which a link avoids.
ln -s "$top" "$scratch/sources"
mkdir "$scratch/build"
cd "$scratch/build" || exit

refuses_mpfr() {
    printf 'Name: mpfr\nDescription: an old release\nVersion: %s\n' "$1" >mpfr.pc
    ! ../sources/configure PKG_CONFIG_PATH="$PWD" MPFR_CFLAGS= MPFR_LIBS= >output 2>&1 &&
        grep -F "$1" output
}

check "MPFR 4.0 is refused" refuses_mpfr 4.0.2
report
