# The matrix of L = 50, m = 38: its triangle and all its rows, whose condition numbers are
# `triangle` and `full`.
width = 1100
height = 724
load 'src/plot/chart.gp'

unset key
unset grid
set border 15
set style fill solid noborder
set xrange [37.5:50.5]
set xtics 38, 2
set xlabel 'column: degree ℓ'
set ylabel 'row: frequency r'
eval power_scale(-12, 0)
bar_label = 'magnitude of the entry'
set multiplot

eval frame(80, 178, 390, 390)
set yrange [50.5:37.5]
set title gprintf('The triangle: κ₂ = %.4t × 10^{%T}', triangle)
unset colorbox
plot data using 'l':(when(column('r') >= 38, column('r'))):(0.5):(0.5):(lg('abs')) \
    with boxxyerror fillcolor palette

eval frame(570, 70, 377, 606)
set yrange [50.5:-50.5]
set ytics 10
set title sprintf('All 101 rows: κ₂ = %.2f', full)
eval colour_bar(972, 70, 606)
set object rectangle from 37.5, 37.5 to 50.5, 50.5 front fillstyle empty \
    border lc rgb '#d55e00' lw 3
set label 'the triangle' at 37.8, 47.5 front textcolor rgb '#d55e00'
plot data using 'l':'r':(0.5):(0.5):(lg('abs')) with boxxyerror fillcolor palette
unset multiplot
