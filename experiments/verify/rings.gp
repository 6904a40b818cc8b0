# The largest and the rms error of each ring, or if `scattered` the error at each point.
width = 900
height = 600
load 'src/plot/field.gp'

logarithmic = 1; overflow = 'NaN'
unset label
load 'src/plot/y_axis.gp'
set xrange [-0.04:pi + 0.04]
set xtics ('0' 0, 'π/4' pi/4, 'π/2' pi/2, '3π/4' 3*pi/4, 'π' pi)
set border 3 lc rgb '#444444'
set grid lt 1 lw 1 lc rgb '#e4e4e4'
set xlabel 'colatitude θ'
set ylabel 'absolute error'
set key outside right top reverse Left samplen 2
plot data using 1:(column(4) != 0 ? placed(column(4)*1e38) : column(2)) with points pt 7 ps 0.7 \
         lc rgb '#d55e00' title (scattered ? '' : 'largest'), \
     for [i = 1:(scattered || shown == 0 ? 0 : 1)] data using 1:(cell(3)) with lines lw 1.5 \
         lc rgb '#0072b2' title 'rms'
