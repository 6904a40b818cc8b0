# Time against L, with a line of slope 3 that ends just above the paper's forward transform.
width = 880
height = 662
load 'src/plot/chart.gp'

eval frame(100, 152, 750, 490)
eval key_under(475, 3)
stats data using (top = column('paper_forward_s'), last = column('L')) nooutput
set logscale x 2
set logscale y
set xrange [7.2:last*1.14]
set format y '10^{%T}'
set xlabel 'band limit L'
set ylabel 'time (s)'
plot data using 'L':(2*top*(column('L')/last)**3) with lines lt 8 dt 2 title 'slope of L^3', \
    '' using 'L':'paper_forward_s' with linespoints lt 1 title 'forward, as in the paper', \
    '' using 'L':'paper_inverse_s' with linespoints lt 5 title 'inverse, as in the paper', \
    '' using 'L':'triangular_s' with linespoints lt 4 title 'triangular forward, vector kernel', \
    '' using 'L':'quadrature_s' with linespoints lt 2 title 'quadrature forward, vector kernel', \
    '' using 'L':'inverse_s' with linespoints lt 3 title 'inverse, vector kernel'
