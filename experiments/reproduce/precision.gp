# The largest error against the working precision, at L = `last` and at a half and a quarter of it.
width = 880
height = 662
load 'src/plot/chart.gp'

eval frame(100, 152, 750, 490)
eval key_under(475, 3)
line(method, L, rounded) = when(strcol('method') eq method && column('L') == L && \
                                (strcol('sample_precision') eq 'double') == rounded, lg('err_max'))
name(method, L) = sprintf('%s, L = %d', method, L)
array style[3] = [1, 5, 3]
set xrange [26:262]
set xtics 32, 32
set format y powers
set xlabel 'working precision (bits)'
set ylabel 'largest error of a round trip'
plot data using 'precision':(line('triangular', last, 1)) with linespoints lt 7 pt 6 dt 2 \
        title name('triangular', last).', double samples', \
    for [i = 0:2] '' using 'precision':(line('triangular', last/2**i, 0)) \
        with linespoints lt style[i + 1] title name('triangular', last/2**i), \
    '' using 'precision':(line('quadrature', last, 0)) with linespoints lt 2 \
        title name('quadrature', last)
