# The spectra that `names` lists, up to degree `lmax`. `negatives` counts the values below zero.
width = 900
height = 600
load 'src/plot/field.gp'

logarithmic = 1; zeros = 0; overflows = 0
load 'src/plot/y_axis.gp'
if (shown == 0) { unset ytics }
set xrange [-0.015*lmax - 0.3:1.015*lmax + 0.3]
set xtics whole_step(lmax, 10)
set border 3 lc rgb '#444444'
set grid lt 1 lw 1 lc rgb '#e4e4e4'
set xlabel 'degree ℓ'
set ylabel (negatives ? '|C_ℓ|' : 'power C_ℓ')
if (shown == 0) { plot NaN notitle; exit }
count = words(names)
colours = '#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9'
size = lmax > 200 ? 0.3 : 0.6
set key outside right top reverse Left samplen 2
plot for [i = 1:count] data using 1:(cell(1 + i)) with linespoints pt 7 ps size lw 1.5 \
         lc rgb word(colours, i) title (count > 1 ? word(names, i) : ''), \
     for [i = 1:(negatives ? count : 0)] data using 1:(column(1 + count + i) > 0 ? cell(1 + i) : NaN) \
         with points pt 6 ps 2.2*size lc rgb '#222222' title (i == 1 ? 'negative' : '')
