# A column of a table over two lists, in panels that are called $titles[i]. $cells1, $cells2, ... have
# `nx` by `ny` cells and an empty last row and column. A cell is from `low` to `high`, a logarithm if
# `logarithmic`; or it is -1e38 for the logarithm of 0, 1e38 for an overflow, or 3e38 for no case.
# A line of $x_tics or $y_tics is a label and its place. Lengths are in pixels.
panels = |$titles|
columns = panels == 4 ? 2 : panels < 3 ? panels : 3
rows = (panels + columns - 1)/columns
w = columns == 1 ? 620 : columns == 2 ? 440 : 320
h = columns == 1 ? 480 : columns == 2 ? 340 : 260
left = 112
bottom = zeros || overflows ? 92 : 68
pitch = h + 74
right = left + columns*(w + 30)
top = bottom + (rows - 1)*pitch + h
width = right + 140
height = top + 46 + 20*(strstrt(heading, "\n") > 0) + 24*(panels > 1)
load 'src/plot/chart.gp'

unset key
unset grid
set border 15 front
set datafile missing
set xrange [-0.5:nx - 0.5]
set yrange [-0.5:ny - 0.5]
if (low > high) {
    set cbrange [0:1]
    set label 98 'Nothing to draw to scale' at graph 0.5, 0.5 center front boxed
    set style textbox opaque
} else {
    eval (logarithmic ? power_scale(low, high) : linear_scale(low, high))
}
bar_label = value_label
tics(axis, line, named) = sprintf("set %stics add ('%s' %s)", axis, named ? word(line, 1) : '', \
                                  word(line, 2))
colours = "plot $cells%d matrix using 1:2:(abs($3) < 1e37 ? $3 : NaN) with image%s"
off_scale = ", '' matrix using 1:2:($3 < 0 ? 187 : 213):($3 < 0 ? 187 : 94):($3 < 0 ? 187 : 0):" \
    ."(abs($3) > 1e37 && $3 < 2e38 ? 255 : 0) with rgbalpha"
style = cell_by_cell(nx > ny ? nx : ny)

set multiplot
set label 1 heading at screen (left + right - 30)/2.0/width, 1 - 20.0/height center
swatch(k, text, colour, x) = sprintf("set label %d '■ %s' textcolor rgb '%s' at ", k, text, colour) \
    .screen_at(x, 16)
if (overflows) { eval swatch(2, overflow, '#d55e00', left) }
if (zeros) { eval swatch(3, 'zero', '#999999', left + 130*overflows) }
do for [k = 0:panels - 1] {
    eval frame(left + (k % columns)*(w + 30), bottom + (rows - 1 - k/columns)*pitch, w, h)
    set title (panels > 1 ? $titles[k + 1] : '') offset 0, -0.7
    set xlabel (k + columns >= panels ? x_label : '') offset 0, 0.3
    set ylabel (k % columns ? '' : y_label)
    set xtics (); set ytics ()
    do for [i = 1:|$x_tics|] { eval tics('x', $x_tics[i], 1) }
    do for [i = 1:|$y_tics|] { eval tics('y', $y_tics[i], k % columns == 0) }
    eval (k == 0 && low <= high ? colour_bar(right - 6, bottom, top - bottom) : no_colour_bar)
    eval sprintf(colours, k + 1, style).(zeros || overflows ? off_scale.style : '')
    unset label 1; unset label 2; unset label 3
}
unset multiplot
