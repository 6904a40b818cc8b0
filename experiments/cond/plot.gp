# The triangles' condition numbers, of which `points` are finite, against the column `x_column`.
# Line i has the rows whose two `line_columns` hold the numbers of $lines[i]. Where lines would be
# too many to name, the points are coloured by `colour_column` instead.
width = 1000
height = 600
load 'src/plot/chart.gp'

label_of(name) = name eq 'L' ? 'band limit L' : name eq 'm' ? 'order m' : name
holds(i, k) = column(word(line_columns, k)) == word($lines[i], k) + 0
equation(i, k) = word(line_columns, k).' = '.word($lines[i], k)

set title 'Condition of the triangular system'.(precision eq '' ? '' : ', as found in '.precision)
set xlabel label_of(x_column)
set ylabel 'condition number κ₂'
set format y powers
set yrange [-0.01:1<*]
set autoscale fix
set offsets graph 0.02, graph 0.02, graph 0.04, graph 0.04
set key outside right top
if (x_low == x_high) { set xrange [x_low - 1:x_high + 1] }

if (points == 0) {
    set label 'Nothing to draw: no value is finite' at graph 0.5, 0.5 center front
    plot [x_low - 1:x_high + 1] [0:1] NaN notitle
} else {
    if (colour_column ne '') {
        set cblabel label_of(colour_column) offset 1
        plot data using (column(x_column)):'log10_cond2':(column(colour_column)) \
            pt 7 ps 0.5 palette notitle
    } else {
        plot for [i = 1:|$lines|] data \
            using (when(holds(i, 1) && holds(i, 2), column(x_column))):'log10_cond2' \
            smooth unique with linespoints ps 0.6 title equation(i, 1).', '.equation(i, 2)
    }
}
