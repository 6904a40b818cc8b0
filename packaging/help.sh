#!/bin/sh
# help.sh PROGRAM: the program's --help, followed by that of each command that it lists.
set -eu

overview=$("$1" --help)
printf '%s\n' "$overview"
commands=$(printf '%s\n' "$overview" |
    awk '/^(Options|Examples):/ { exit } /^  [a-z]/ { print $1 }')
[ -n "$commands" ]
for command in $commands; do
    "$1" "$command" --help
done
