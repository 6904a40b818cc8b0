# A pair of panels for each of L = 16, 32, ..., whose largest residuals are the lines of $largest.
# One colour bar stands beside them all. Lengths are in pixels.
pairs = |$largest|
columns = pairs == 1 || pairs == 3 ? 1 : 2
rows = (pairs + columns - 1)/columns
pair_width = 588
pair_height = 330
side = 231
width = columns*pair_width + 144
height = rows*pair_height + 10
load 'src/plot/chart.gp'

capped(v) = v > 2 ? 2 : v
set datafile missing
unset key
unset grid
set cbrange [0:sqrt(2)]
set cbtics ('0' 0, '0.5' 0.5, '1' 1, '≥ √2' sqrt(2))
bar_room = 34
bar_label = 'magnitude'
set xlabel 'order m' offset 0, 0.5
draw = "plot data every ::row::row + (L + 1)**2 - 1 " \
    ."using 'm':'l':(capped(column(k ? 'residual' : 'original'))) with image"

set multiplot
row = 0
do for [i = 0:pairs - 1] {
    L = 16*2**i
    set xrange [-0.5:L + 0.5]
    set yrange [-0.5:L + 0.5]
    set xtics 0, L/2
    set ytics 0, L/2
    do for [k = 0:1] {
        x = 79 + pair_width*(i/rows) + (side + 40)*k
        y = 65 + pair_height*(rows - 1 - i % rows)
        eval frame(x, y, side, side)
        set title sprintf('%s, L = %d', k ? 'Residual' : 'Original', L) offset 0, -0.6
        set ylabel (k || i >= rows ? '' : 'degree ℓ')
        set format y (k ? '' : '%g')
        eval (i + k == 0 ? colour_bar(width - 116, 65, height - 109) : no_colour_bar)
        set label 1 (k ? "largest\n".gprintf('%.1t × 10^{%T}', real($largest[i + 1])) : '') \
            at graph 0.97, 0.2 right
        eval draw.cell_by_cell(L)
    }
    row = row + (L + 1)**2
}
unset multiplot
