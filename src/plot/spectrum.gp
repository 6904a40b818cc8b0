# A power spectrum up to degree `lmax`.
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
set ylabel 'power C_ℓ'
if (shown == 0) { plot NaN notitle; exit }
plot data using 1:(cell(2)) with linespoints pt 7 ps (lmax > 200 ? 0.3 : 0.6) lw 1.5 \
    lc rgb '#0072b2' notitle
