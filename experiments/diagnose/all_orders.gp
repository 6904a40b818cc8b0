# The largest error of each order from `first_order`, which $orders holds, and the error of each
# coefficient. An error of 0 gets the colour of 10^`log10_rounding`.
width = 1200
height = 560
load 'src/plot/chart.gp'

do for [name in 'error quadrature order_predicted'.(L == 0 ? ' delta solve' : '')] {
    stats data using (include(lg(name)), column('l')) nooutput
}
set multiplot
set tmargin at screen 0.90
set bmargin at screen 0.19
set xlabel 'order m'
set xrange [first_order - 0.5:L + 0.5]

set lmargin at screen 0.075
set rmargin at screen 0.47
set title sprintf('L = %d, spin %d, in %s', L, spin, precision)
set ylabel 'largest error of the order'
set yrange [bottom(0.03):ceiling(0.03)]
set format y powers
set key at screen 0.27, 0.02 center bottom horizontal
plot $orders using 'm':(lg('predicted')) with lines lt 7 title 'predicted', \
    '' using 'm':(lg('error')) with points lt 1 ps 0.7 title 'triangular', \
    '' using 'm':(lg('quadrature')) with points lt 2 ps 0.7 title 'quadrature'

set lmargin at screen 0.55
set rmargin at screen 0.89
set title 'Error of each coefficient, triangular'
set ylabel 'degree ℓ'
set yrange [-0.5:L + 0.5]
set format y '%g'
set format cb powers
set cbrange [bottom(0):ceiling(0)]
unset grid
plot data using 'm':'l':(0.5 + L/250.0):(0.5 + L/400.0): \
    (strcol('error') eq '0' ? log10_rounding : lg('error')) \
    with boxxyerror fillcolor palette fillstyle solid noborder notitle
unset multiplot
