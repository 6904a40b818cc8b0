# The error of the inverse transform in double, up to L = `last`.
width = 880
height = 638
load 'src/plot/chart.gp'

eval frame(100, 128, 750, 490)
eval key_under(475, 2)
line(spin, wigner) = when(column('spin') == spin && strcol('wigner') eq wigner, \
                          column('err_relrms'))
set logscale x 2
set logscale y
set xrange [7.2:last*1.11]
set yrange [5e-17:*]
set format y '10^{%T}'
set xlabel 'band limit L'
set ylabel 'relative rms error of the map'
plot data using 'L':(line(0, 'risbo')) with linespoints lt 1 \
        title 'real, spin 0, as in the paper', \
    '' using 'L':(line(0, 'recurrence')) with linespoints lt 2 \
        title 'real, spin 0, vector kernel', \
    '' using 'L':(line(2, 'recurrence')) with points lt 7 pt 6 ps 1.8 lw 1 \
        title 'complex, spin 2, vector kernel', \
    2.0**-53 with lines lt 8 dt 2 title 'unit roundoff of double'
