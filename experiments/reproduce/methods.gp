# The largest error of both methods at several precisions, up to L = `last`.
width = 880
height = 662
load 'src/plot/chart.gp'

eval frame(100, 152, 750, 490)
eval key_under(475, 3)
line(method, bits, samples) = when(strcol('method') eq method && strcol('precision') eq bits && \
                                   strcol('sample_precision') eq samples, lg('err_max'))
set xrange [0:last + 3]
set yrange [-80:50]
set xtics 0, 16
set ytics ('10^{-80}' -80, '10^{-64}' -64, '10^{-48}' -48, '10^{-32}' -32, '10^{-16}' -16, \
           '1' 0, '10^{16}' 16, '10^{32}' 32, '10^{48}' 48)
set object rectangle from graph 0, first 0 to graph 1, 1 behind \
    fillcolor rgb '#fdf3ec' fillstyle solid noborder
set label 'no correct digit' at graph 0.02, first 4.5 left textcolor rgb '#a04600'
set xlabel 'band limit L'
set ylabel 'largest error of a round trip'
plot data using 'L':(line('triangular', 'double', 'double')) with linespoints lt 1 \
        title 'triangular, double', \
    '' using 'L':(line('triangular', '256', 'double')) with points lt 7 lw 1 pt 6 ps 1.9 \
        title 'triangular, 256 bits, double samples', \
    '' using 'L':(line('triangular', '128', '128')) with linespoints lt 5 \
        title 'triangular, 128 bits', \
    '' using 'L':(line('triangular', '256', '256')) with linespoints lt 3 \
        title 'triangular, 256 bits', \
    '' using 'L':(line('quadrature', 'double', 'double')) with linespoints lt 2 lw 3 \
        title 'quadrature, double'
