# The bounds and the measured norms: against the order at band limit `L`, and against the band limit.
width = 1200
height = 600
load 'src/plot/chart.gp'

picked(along, k, name) = when(strcol('along') eq along && (column('spin') > 0) == k, column(name))
spin_name(k) = k ? 'spin L/2' : 'spin 0'
draw(along) = sprintf("plot for [k = 0:1] data using '%s':(picked('%s', k, 'log2_inv_norm2')) \
        with points lt 2 - k ps 0.7 title spin_name(k).', measured', \
    for [k = 0:1] for [side in 'lower upper'] data using '%s':(picked('%s', k, 'log2_'.side)) \
        with lines lt 2 - k lw 1.2 title (side eq 'lower' ? spin_name(k).', bounds' : '')", \
    along, along, along, along)
set ylabel 'log₂ ‖T^{-1}‖₂'
set multiplot

eval frame(90, 130, 480, 420)
eval key_under(330, 2)
set title 'The orders at L = '.L
set xlabel 'order m'
set xrange [0:L*1.01]
eval draw('m')

eval frame(690, 130, 480, 420)
eval key_under(930, 2)
set title 'The order nearest L/√2'
set xlabel 'band limit L'
set xrange [0:*]
eval draw('L')
unset multiplot
