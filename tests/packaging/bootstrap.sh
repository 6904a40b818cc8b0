#!/bin/sh
# What ./bootstrap does on a machine that has none of the dependencies, with stand-ins for apt-get,
# sudo and id that install nothing.
set -u
top=$(dirname "$0")/../..
# shellcheck source=tests/packaging/report.sh
. "$top/tests/packaging/report.sh"

scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/bin"
cp "$top/bootstrap" "$scratch"
for tool in cat dirname env; do ln -s "$(command -v $tool)" "$scratch/bin"; done

stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$scratch/bin/$1"
    chmod +x "$scratch/bin/$1"
}

# says STATUS PATTERN ARGUMENT...: the pattern must match the whole output, joined by "|".
says() {
    status=$1 pattern=$2
    shift 2
    env -i PATH="$scratch/bin" /bin/sh "$scratch/bootstrap" "$@" >"$scratch/output" 2>&1
    [ $? -eq "$status" ] && tr '\n' '|' <"$scratch/output" | grep -Eqx "$pattern" && return
    cat "$scratch/output"
    return 1
}

names='bootstrap: optional[^|]* gnuplot-nox[^|]*\|bootstrap: please install[^|]* libmpc-dev'
check "it shows its usage" says 2 'Usage: .*' frobnicate
check "elsewhere it names what is missing" says 1 "$names\\|" demo
check "the tests need CUnit too" says 1 "$names libcunit1-dev\\|" check

stand_in apt-get 'echo "apt-get $*"'
stand_in id 'echo 0'
check "on Debian it says what it will install, and then does" \
    says 1 '[^|]*with apt-get:( gcc [^|]*)\|apt-get[^|]* update\|apt-get[^|]* install[^|]*\1\|.*' demo
check "it can be told not to" says 1 "$names\\|" --no-install demo

stand_in id 'echo 1000'
check "without root or sudo it explains" says 1 "[^|]*takes root or sudo.\\|$names\\|" demo
stand_in sudo 'echo "sudo $*"'
check "it uses sudo" says 1 '[^|]*sudo apt-get:[^|]*\|sudo [^|]* update\|sudo [^|]* install .*' demo
report
