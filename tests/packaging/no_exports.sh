#!/bin/sh
# Stands in for exports.sh, so that it is counted. Automake takes status 77 for a skipped test.
echo "skipped: the libraries' exports (there are no shared ELF libraries)"
exit 77
