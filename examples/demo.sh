#!/bin/sh
# Earth's relief to the sphere and back in three ways, and the diagnosis of the one that fails.
# It runs $SPINSHT, or else the spinsht on the path.
set -eu
export LC_ALL=C

spinsht=${SPINSHT:-spinsht}
earth=data:earth-topography.csv
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' INT TERM

# Keeps the program's messages, which are shown only if it fails.
timed() {
    "$spinsht" "$@" --time 2>>"$scratch/messages" || { cat "$scratch/messages" >&2; exit 1; }
}

# round_trip METHOD PRECISION
round_trip() {
    : >"$scratch/messages"
    timed inverse "$earth" -L 128 -p "$2" -o "$scratch/map.csv"
    timed forward "$scratch/map.csv" --method "$1" -o "$scratch/back.csv"
    "$spinsht" compare "$earth" "$scratch/back.csv" -o "$scratch/errors.csv"
    awk -F ', *' -v method="$1" -v precision="$2" '
        / kernel$/ { split($1, word, " "); seconds += word[2]; split($NF, kernel, " ") }
        above ~ /^err_max,/ { error = $1 + 0 }
        { above = $0 }
        END {
            if (error == "")
                exit 1
            printf "%-11s %-10s %-10s %11.1e %10.4f  %s\n", method,
                precision (precision == "double" ? "" : " bits"), kernel[1], error, seconds,
                (error < 1e-6 ? "recovered" : "ruined")
        }' "$scratch/messages" "$scratch/errors.csv"
}

cat <<'END'
Earth's relief to the sphere and back at L = 128: the largest error of a
coefficient, in metres, and the time of the two transforms.

method      precision  kernel           error    seconds
END
round_trip triangular double
round_trip triangular 320
round_trip quadrature double

printf '\n$ spinsht diagnose -L 50 -m 38\n'
"$spinsht" diagnose -L 50 -m 38
