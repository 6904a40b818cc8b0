# The errors of order `m`, by each method and each stage alone, against the degree.
width = 900
height = 560
load 'src/plot/chart.gp'

load 'src/plot/levels.gp'
do for [name in 'error quadrature order_predicted samples fft delta solve'] {
    stats data using (include(level(name)), column('l')) nooutput
}
stats data using (predicted = level('order_predicted'), column('l')) nooutput
logarithmic = 1
load 'src/plot/y_axis.gp'
y(name) = placed(level(name))
set xrange [STATS_min - 0.5:L + 0.5]
set xtics whole_step(L - STATS_min, 12)
set title sprintf('L = %d, spin %d, m = %d, in %s', L, spin, m, precision)
set xlabel 'degree ℓ'
set ylabel 'error'
plot placed(predicted) with lines lt 8 dt 2 title 'predicted, at worst', \
    data using 'l':(y('error')) with linespoints lt 1 lw 3 title 'triangular', \
    '' using 'l':(y('samples')) with points lt 3 title 'samples alone', \
    '' using 'l':(y('fft')) with points lt 4 title 'FFT alone', \
    '' using 'l':(y('delta')) with points lt 5 title 'Δ alone', \
    '' using 'l':(y('solve')) with points lt 6 title 'solve alone', \
    '' using 'l':(y('quadrature')) with linespoints lt 2 title 'quadrature'
