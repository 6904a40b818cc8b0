
# A y axis for values from `low` to `high`, which are logarithms if `logarithmic`. If there are
# `zeros` or `overflows`, placed(v) puts those in rows of their own, below and above the scale.
# The upper row is called `overflow`.
y_step = logarithmic || low > high ? whole_step(high - low, 8) : \
                                     round_step(high - low + 2*pad(low, high), 8)
y_low = low > high ? 0 : y_step*floor(low/y_step)
y_high = low > high ? y_step : y_step*ceil(high/y_step)
if (y_low == y_high) { y_high = y_high + y_step }
y_gap = 0.045*(y_high - y_low)
placed(v) = v < -1e37 ? y_low - 2*y_gap : v > 1e37 ? y_high + 2*y_gap : v
set yrange [y_low - y_gap*(zeros ? 3 : 0.5):y_high + y_gap*(overflows ? 3 : 0.5)]
set format y (logarithmic ? powers : '%g')
if (low > high) {
    set ytics ()
    set label 98 'Nothing to draw to scale'.(overflows ? '' : ': every value is 0') \
        at graph 0.5, 0.5 center front
} else {
    set ytics y_low, y_step, y_high
    if (logarithmic && y_high - y_low <= 2) {
        do for [k = int(y_low):int(y_high) - 1] for [d = 2:5:3] {
            set ytics add (sprintf('%d×10^{%d}', d, k) k + log10(d))
        }
    }
}
off_scale(y) = sprintf("set arrow from graph 0, first %.9g to graph 1, first %.9g", y, y) \
    ." nohead dt 3 lc rgb '#444444'"
if (zeros) { set ytics add ('0' placed(-1e38)); eval off_scale(y_low - y_gap) }
if (overflows) { set ytics add (overflow placed(1e38)); eval off_scale(y_high + y_gap) }
