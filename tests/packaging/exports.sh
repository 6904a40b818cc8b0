#!/bin/sh
# The shared libraries' interface: names, exported symbols and dependencies.
set -u
export LC_ALL=C
top=$(dirname "$0")/../..
# shellcheck source=tests/packaging/report.sh
. "$top/tests/packaging/report.sh"

is_the_list_of() {
    sort -u | diff -u "$top/tests/packaging/$1.symbols" -
}

exports_its_list() {
    nm -D --defined-only ".libs/$1.so" | awk '$3 !~ /^_/ { print $3 }' | is_the_list_of "$1"
}

header_declares_its_list() {
    sed -n '/^typedef/!s/^[a-z].*[ *]\(spinsht_[a-z0-9_]*\)(.*/\1/p' "$top/$2" | is_the_list_of "$1"
}

has_entry() {
    objdump -p ".libs/$1.so" | grep -Eq "^ *$2 +$3\$"
}

resolves() {
    missing=$(LD_LIBRARY_PATH=.libs${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} ldd -r ".libs/$1.so" 2>&1) &&
        ! echo "$missing" | grep -Ev '__(asan|ubsan|sanitizer)' | grep -E 'undefined symbol|not found'
}

needs_no_gmp() {
    has_entry libspinsht NEEDED 'libfftw3\..*' && ! has_entry libspinsht NEEDED 'lib(gmp|mpfr|mpc).*'
}

# The program holds all the arithmetics, and its linker would silently pick one of two namesakes.
arithmetics_share_no_name() {
    for archive in src/double/.libs/libdouble.a mp/.libs/libmpcore.a mp/ball/.libs/libball.a; do
        [ -f "$archive" ] || continue
        nm -g --defined-only "$archive" |
            awk '$2 ~ /[TDRB]/ && $3 !~ /^_/ { print $3 }' | sort -u
    done | sort | uniq -c | awk '$1 > 1 { print; shared = 1 } END { exit shared || NR == 0 }'
}

for library in libspinsht libspinsht-mp; do
    check "$library exports its list and nothing else" exports_its_list "$library"
    check "$library has its version in its name" has_entry "$library" SONAME "$library\\.so\\.1"
    check "$library has no unresolved symbol" resolves "$library"
done
check "spinsht.h declares its list" header_declares_its_list libspinsht src/spinsht.h
check "spinsht_mp.h declares its list" header_declares_its_list libspinsht-mp mp/spinsht_mp.h
if grep -q 'define HAVE_ARB' config.h; then
    check "libspinsht-ball exports its list and nothing else" exports_its_list libspinsht-ball
    check "libspinsht-ball has no unresolved symbol" resolves libspinsht-ball
fi
check "spinsht_ball.h declares its list" header_declares_its_list libspinsht-ball mp/ball/spinsht_ball.h
check "libspinsht-private has no unresolved symbol" resolves libspinsht-private
check "libspinsht needs no multiprecision library" needs_no_gmp
check "libspinsht-mp needs libspinsht" has_entry libspinsht-mp NEEDED 'libspinsht\.so\.1'
check "the arithmetics share no name" arithmetics_share_no_name
report
