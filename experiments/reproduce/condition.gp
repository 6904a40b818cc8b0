# Condition numbers against the order: for the `count` band limits 16, 32, ..., and for L = 50.
width = 1200
height = 600
load 'src/plot/chart.gp'

line(L, name) = when(column('L') == L, lg(name))
array style[4] = [6, 3, 5, 4]
array tick[4] = [1, 2, 5, 10]
set format y powers
set xlabel 'order m'
set multiplot

eval frame(90, 130, 480, 420)
eval key_under(330, 2)
set title 'The triangle at several band limits'
set ylabel 'condition number κ₂'
set xrange [0:8*2**count]
set xtics 0, 2**count
set ytics tick[count]
plot for [i = 1:count] data using 'm':(line(8*2**i, 'cond2')) with lines lt style[i] lw 2.5 \
    title 'L = '.(8*2**i)

# Arrows lead from two tags to the orders 38 and 39.
marked(m) = when(m == 38 || m == 39, line(50, 'cond2'))
tag_x(m) = 27 + 6*(m - 38)
tag_y(m) = 10.8 - 3*(m - 38)
tag(m, value) = sprintf('m = %d: ', m).gprintf('%.2t × 10^{%T}', value)
eval frame(690, 130, 480, 420)
eval key_under(930, 2)
set title 'L = 50'
set ylabel 'condition number κ₂, or norm'
set xrange [0:50.6]
set yrange [-1:20]
set xtics 0, 10
set ytics 5
plot data using 'm':(line(50, 'inv_norm2')) with lines lt 7 lw 1.5 title '‖T^{-1}‖₂', \
    '' using 'm':(line(50, 'cond2')) with linespoints lt 1 ps 0.6 title 'κ₂ of the triangle', \
    '' using 'm':(line(50, 'cond2_full')) with linespoints lt 2 ps 0.6 title 'κ₂ of all rows', \
    '' using (m = column('m')):(marked(m)):(tag_x(m) + 4 - m):(tag_y(m) + 0.8 - marked(m)) \
        with vectors backhead lt 7 lw 1 notitle, \
    '' using (m = column('m'), tag_x(m)):(tag_y(m) + 0*marked(m)):(tag(m, column('cond2'))) \
        with labels notitle
unset multiplot
