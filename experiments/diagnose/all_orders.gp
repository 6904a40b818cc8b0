# The largest error of each order from `first_order`, which $orders holds, and the error of each
# coefficient, in grey where it is 0.
width = 1240
height = 580
load 'src/plot/chart.gp'

load 'src/plot/levels.gp'
do for [name in 'predicted error quadrature'] {
    stats $orders using (include(level(name))) nooutput
}
logarithmic = 1
load 'src/plot/y_axis.gp'
set multiplot
set xlabel 'order m'
set xrange [first_order - 0.5:L + 0.5]
set xtics whole_step(L - first_order, 8)

eval frame(110, 110, 480, 415)
eval key_under(350, 1)
set title sprintf('L = %d, spin %d, in %s', L, spin, precision)
set ylabel 'largest error of the order'
plot $orders using 'm':(placed(level('predicted'))) with linespoints lt 7 pt (L ? -1 : 1) \
        title 'predicted', \
    '' using 'm':(placed(level('error'))) with points lt 1 ps 0.9 title 'triangular', \
    '' using 'm':(placed(level('quadrature'))) with points lt 2 ps 0.6 title 'quadrature'

load 'src/plot/levels.gp'
stats [*:*] [*:*] data using (include(level('error'))) nooutput
eval frame(680, 110, 410, 415)
eval key_under(885, 1)
unset arrow; unset label; unset grid
set title 'Error of each coefficient, triangular'
set ylabel 'degree ℓ'
set yrange [-0.5:L + 0.5]
set ytics autofreq whole_step(L, 8)
set format y '%g'
set style fill solid noborder
bar_label = 'error'
if (low <= high) { eval power_scale(low, high); eval colour_bar(1110, 110, 415) }
# The cells overlap a little, which hides the seams between them.
cells(test) = "data using 'm':(when(".test.", column('l'))):(0.5 + L/250.0):(0.5 + L/400.0)"
eval 'plot NaN notitle' \
    .(low > high ? '' : ', '.cells("abs(level('error')) < 1e37") \
                        .":(lg('error')) with boxxyerror fillcolor palette notitle") \
    .(zeros ? ', '.cells("level('error') < -1e37") \
              ." with boxxyerror fillcolor rgb '#bbbbbb' title 'no error'" : '') \
    .(overflows ? ', '.cells("level('error') > 1e37") \
                  ." with boxxyerror fillcolor rgb '#d55e00' title 'overflow'" : '')
unset multiplot
