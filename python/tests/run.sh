#!/bin/sh
# Tests the module in the source tree against the libraries in the current build folder.
tests=$(dirname "$0")
SPINSHT_LIBDIR=$PWD/.libs PYTHONPATH=$tests/.. exec "${PYTHON:-python3}" -B "$tests" "$@"
