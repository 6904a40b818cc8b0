# A column of a table against one list, from `x_low` to `x_high`. Line i is called $titles[i], and
# is block i of $points, which has x and y: -1e38 for the logarithm of 0, and 1e38 for an overflow.
# The longest line has `most_points`, and the longest title `title_length` characters.
lines = |$titles|
key_columns = lines == 1 ? 0 : (lines + 15)/16
width = 800 + key_columns*(70 + 9*title_length)
height = 560
load 'src/plot/chart.gp'
load 'src/plot/y_axis.gp'

x_pad = x_high > x_low ? 0.02*(x_high - x_low) : 1.2
set xrange [x_low - x_pad:x_high + x_pad]
set xtics whole_step(x_high - x_low, x_high < 10000 ? 10 : 6)
set format x '%.0f'
set title heading
set xlabel x_label
set ylabel value_label
set key noautotitle maxrows 16
if (lines == 1) { unset key }
size = most_points > 70 ? 0.25*(zeros || overflows) : most_points > 20 ? 0.6 : 1
dashes(i) = (i + 7)/8 # change when the colours start again
plot for [i = 1:lines] $points index i - 1 using 1:(placed($2)) \
    with linespoints lt i ps size dt dashes(i) title $titles[i]
