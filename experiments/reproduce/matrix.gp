# The matrix of L = 50, m = 38: its triangle and all its rows, whose condition numbers are
# `triangle` and `full`.
width = 1100
height = 580
load 'src/plot/chart.gp'

unset key
unset grid
set border 15
set style fill solid noborder
set xrange [37.5:50.5]
set xtics 38, 2
set xlabel 'column: degree ℓ'
set ylabel 'row: frequency r'
set cbrange [-12:0]
set cbtics 2
set format cb powers
set cblabel 'magnitude of the entry'
set multiplot

set margins screen 0.07, screen 0.425, screen 0.12, screen 0.90
set yrange [50.5:37.5]
set title gprintf('The triangle: κ₂ = %.4t × 10^{%T}', triangle)
unset colorbox
plot data using 'l':(when(column('r') >= 38, column('r'))):(0.5):(0.5):(lg('abs')) \
    with boxxyerror fillcolor palette

set margins screen 0.515, screen 0.865, screen 0.12, screen 0.90
set yrange [50.5:-0.5]
set title sprintf('All rows: κ₂ = %.2f', full)
set colorbox user origin 0.885, 0.12 size 0.02, 0.78
set object rectangle from 37.5, 37.5 to 50.5, 50.5 front fillstyle empty \
    border lc rgb '#d55e00' lw 3
set label 'the triangle' at 38, 48 front textcolor rgb '#d55e00'
plot data using 'l':'r':(0.5):(0.5):(lg('abs')) with boxxyerror fillcolor palette
unset multiplot
