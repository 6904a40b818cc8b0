# The norm of the pseudo-inverse at band limit `L`, against the extra rows k: for some orders, and
# then the least k that brings each order's norm down to a bound. The orders and k are even.
width = 1200
height = 600
load 'src/plot/chart.gp'

array bound[4] = [1, 4, 8, 12] # as powers of 10
array bound_style[4] = [2, 3, 5, 1]
array style[5] = [6, 3, 5, 1, 7]
array order[5] = [L/10*2, L/5*2, 3*L/10*2, 19*L/50*2, L/2*2]
array least[4*(L + 1)]
at(i, m) = (i - 1)*(L + 1) + int(m) + 1
do for [i = 1:|least|] { least[i] = L }
lower(j, k) = k < least[j] ? (least[j] = k) : 0
do for [i = 1:4] {
    stats data using (lg('inv_norm2') > bound[i] ? 0 : \
                      lower(at(i, column('m')), column('extra_rows'))) nooutput
}
set xrange [0:L*1.01]
set xtics whole_step(L, 8)
set multiplot

eval frame(90, 130, 480, 420)
eval key_under(330, 2)
set title 'What extra rows gain, at L = '.L
set xlabel 'extra rows k'
set ylabel 'norm of the pseudo-inverse'
set format y powers
set yrange [0:*]
set ytics whole_step(0.37*L, 10)
plot for [i = 1:5] data using 'extra_rows':(when(column('m') == order[i], lg('inv_norm2'))) \
    with linespoints lt style[i] ps 0.6 title 'm = '.order[i]

eval frame(690, 130, 480, 420)
eval key_under(930, 2)
set title 'How many are enough'
set xlabel 'order m'
set ylabel 'fewest extra rows k'
set format y '%g'
set yrange [0:L]
set ytics whole_step(L, 8)
plot for [i = 1:4] data \
        using 'm':(when(column('extra_rows') == 0, least[at(i, column('m'))])) \
        with linespoints lt bound_style[i] ps 0.7 title sprintf('norm ≤ 10^{%d}', bound[i]), \
    x with lines lt 8 dt 2 title 'every r ≥ 0'
unset multiplot
