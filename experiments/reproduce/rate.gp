# The rate R over the order and the spin, at `steps` + 1 values of each.
width = 800
height = 660
load 'src/plot/chart.gp'

unset key
unset grid
set title 'The rate R, where ‖T^{-1}‖₂ ≈ 2^{LR}'
set xlabel 'm / L'
set ylabel 's / L'
set xrange [-0.5/steps:1 + 0.5/steps]
set yrange [-0.5/steps:1 + 0.5/steps]
set xtics 0, 0.2
set ytics 0, 0.2
eval frame(90, 80, 520, 520)
eval linear_scale(0, 2.6)
bar_label = 'bits for each degree'
eval colour_bar(635, 80, 520)
set label 1 '2.54' at sqrt(0.5), sqrt(0.5) point pt 1 lc rgb '#222222' offset 0.6, 0.6 front
set label 2 '1.27' at sqrt(0.5), 0 point pt 1 lc rgb 'white' textcolor rgb 'white' \
    offset 0.6, 0.8 front
eval "plot data using 'm_over_L':'s_over_L':'rate' with image".cell_by_cell(steps)
