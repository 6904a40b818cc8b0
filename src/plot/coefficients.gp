# log10 |f(l,m)| for degrees up to `lmax` and orders from `lowest_order`. A cell of the data covers
# `step` degrees and orders. A real field has no negative orders, and so a narrower picture.
width = real_field ? 800 : 1100
height = 680
load 'src/plot/field.gp'

set xrange [lowest_order - 0.5:lmax + 0.5]
set yrange [-0.5:lmax + 0.5]
if (lmax < 8) { set xtics 1; set ytics 1 }
set xlabel 'order m'
set ylabel 'degree l'
set cblabel 'log_{10} |f(l,m)|'
middle = (step - 1)/2.0
draw = 'plot data matrix using (lowest_order + middle + step*$1):(middle + step*$2):(cell(3))'
# SVG viewers would blur a small image, so that is drawn square by square.
eval draw.' with image'.(extension eq 'svg' && lmax <= 64 ? ' pixels' : '').' notitle'
