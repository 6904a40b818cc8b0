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

screen_x(pixels) = real(pixels)/width
screen_y(pixels) = real(pixels)/height
capped(v) = v > 2 ? 2 : v
set datafile missing
unset key
unset grid
set cbrange [0:sqrt(2)]
set cbtics ('0' 0, '0.5' 0.5, '1' 1, '≥ √2' sqrt(2))
set cblabel 'magnitude' offset (rows == 1 ? 0 : -1.5)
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
        set margins screen screen_x(x), screen screen_x(x + side), \
                    screen screen_y(y), screen screen_y(y + side)
        set title sprintf('%s, L = %d', k ? 'Residual' : 'Original', L) offset 0, -0.6
        set ylabel (k || i >= rows ? '' : 'degree ℓ')
        set format y (k ? '' : '%g')
        unset colorbox
        if (i + k == 0) {
            set colorbox user origin 1 - screen_x(106), screen_y(65) \
                size screen_x(21), 1 - screen_y(109)
        }
        set label 1 (k ? "largest\n".gprintf('%.1t × 10^{%T}', real($largest[i + 1])) : '') \
            at graph 0.97, 0.2 right
        # SVG viewers would blur the small images, so those are drawn square by square.
        eval draw.(extension eq 'svg' && L <= 64 ? ' pixels' : '')
    }
    row = row + (L + 1)**2
}
unset multiplot
