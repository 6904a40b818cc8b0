# The algorithm. src/double and mp each compile it over their own arith.h.
