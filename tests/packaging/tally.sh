#!/bin/sh
# tally.sh LOG...: sums the closing lines of Automake's test logs. A test that did not run, or that
# failed without counting a failure (a crash, a leak), counts as one.
for log; do
    result=$(sed -n 's/^:test-result: //p' "${log%.log}.trs" 2>/dev/null)
    counts=$(grep -as '^tests: [0-9]* passed, [0-9]* failed' "$log" | tail -n 1)
    echo "${result:-MISSING} $counts"
done | awk '
    { passed += $3; failed += $5; skipped += $7 }
    $1 == "SKIP" && $7 == 0 { skipped++ }
    $1 != "PASS" && $1 != "SKIP" && $5 == 0 { failed++ }
    END {
        printf "tests: %d passed, %d failed, %d skipped\n", passed, failed, skipped
        exit failed > 0 || passed == 0
    }'
