# The errors of order `m`, by each method and each stage alone, against the degree.
width = 900
height = 560
load 'src/plot/chart.gp'

do for [name in 'error quadrature order_predicted delta solve'] {
    stats data using (include(lg(name)), column('l')) nooutput
}
set xrange [STATS_min - 0.5:L + 0.5]
set yrange [bottom(0.03):ceiling(0.03)]
set title sprintf('L = %d, spin %d, m = %d, in %s', L, spin, m, precision)
set xlabel 'degree ℓ'
set ylabel 'error'
set format y powers
set key outside right top
plot data using 'l':(lg('order_predicted')) with lines lt 8 dt 2 title 'predicted, at worst', \
    '' using 'l':(lg('error')) with linespoints lt 1 lw 3 title 'triangular', \
    '' using 'l':(lg('samples')) with points lt 3 title 'samples alone', \
    '' using 'l':(lg('fft')) with points lt 4 title 'FFT alone', \
    '' using 'l':(lg('delta')) with points lt 5 title 'Δ alone', \
    '' using 'l':(lg('solve')) with points lt 6 title 'solve alone', \
    '' using 'l':(lg('quadrature')) with linespoints lt 2 title 'quadrature'
