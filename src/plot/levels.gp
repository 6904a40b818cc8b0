
# In a `stats` pass, include(v) finds the range of some levels, and whether any is off the scale.
low = 1e38; high = -1e38; zeros = 0; overflows = 0; overflow = 'overflow'
widen(v) = (low = v < low ? v : low, high = v > high ? v : high)
include(v) = (v < -1e37 ? (zeros = 1) : v > 1e37 ? (overflows = 1) : widen(v), 0)
