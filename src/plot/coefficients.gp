# log10 |f(l,m)| for degrees up to `lmax` and orders from `lowest_order`. A cell of the data covers
# `step` degrees and orders. A real field has no negative orders, and so a narrower picture.
width = real_field ? 800 : 1100
height = 680
load 'src/plot/field.gp'

set xrange [lowest_order - 0.5:lmax + 0.5]
set yrange [-0.5:lmax + 0.5]
set xtics whole_step(lmax - lowest_order, 10)
set ytics whole_step(lmax, 8)
set xlabel 'order m'
set ylabel 'degree ℓ'
eval frame(90, 70, width - 250, height - 130)
eval power_scale(low, high)
bar_label = quantity
eval (shown ? colour_bar(width - 136, 70, height - 130) : no_colour_bar)
middle = (step - 1)/2.0
draw = 'plot data matrix using (lowest_order + middle + step*$1):(middle + step*$2):(cell(3))'
eval draw.' with image'.cell_by_cell(lmax).' notitle'
