# A power spectrum up to degree `lmax`.
width = 900
height = 600
load 'src/plot/field.gp'

set xrange [-pad(0, lmax):lmax + pad(0, lmax)]
bottom = low - 0.3
top = high + 0.3
set yrange [bottom - pad(bottom, top):top + pad(bottom, top)]
set grid
set xlabel 'degree l'
set ylabel 'log_{10} C_l'
plot data using 1:(cell(2)) with linespoints pt 7 ps 0.5 lw 1.5 lc '#3b528b' notitle
