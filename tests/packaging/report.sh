# shellcheck shell=sh
# Counts a script's tests: `check NAME COMMAND...` for each, and then `report`.
passed=0
failed=0
skipped=0

check() {
    check_name=$1
    shift
    if "$@"; then
        passed=$((passed + 1))
        echo "ok: $check_name"
    else
        failed=$((failed + 1))
        echo "FAILED: $check_name"
    fi
}

# skip NAME REASON
skip() {
    skipped=$((skipped + 1))
    echo "skipped: $1 ($2)"
}

report() {
    echo "tests: $passed passed, $failed failed, $skipped skipped"
    [ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
}
