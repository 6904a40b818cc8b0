# A sweep's largest error, or with a `target` the bits that meet it, against the column `x_column`.
# Line i is called $titles[i], and has the rows whose `line_columns` hold the words of $cells[i].
width = 1000
height = 600
load 'src/plot/chart.gp'

number(name) = strcol(name) eq 'double' ? 53 : column(name)
y_value(row) = target ne '' ? number('precision') : lg('err_max')
on_line(i, k) = k > words(line_columns) || \
    (strcol(word(line_columns, k)) eq word($cells[i], k) && on_line(i, k + 1))

set key outside right top
set title 'Round trip: '.settings
set xlabel x_label
if (target ne '') {
    set ylabel 'bits for a largest error of '.target
} else {
    set ylabel 'largest error'
    set format y powers
}
stats data using (include(y_value(0)), number(x_column)) nooutput
pad = 0.5 + 0.02*(STATS_max - STATS_min)
set xrange [STATS_min - pad:STATS_max + pad]
set yrange [bottom(0.03):ceiling(0.03)]

if (low > high) {
    set label 'Nothing to draw: every error is 0 or inf' at graph 0.5, 0.5 center front
    plot NaN notitle
} else {
    plot for [i = 1:|$cells|] data using (when(on_line(i, 1), number(x_column))):(y_value(0)) \
        smooth unique with linespoints title $titles[i]
}
