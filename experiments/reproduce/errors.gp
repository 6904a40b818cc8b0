# The five errors up to L = `last`. If that is above 64, a second panel shows L up to 64.
panels = last > 64 ? 2 : 1
width = 600*panels + 170
height = 540
load 'src/plot/chart.gp'

array measure[5] = ['max', 'mean', 'median', 'rms', 'relrms']
array name[5] = ['largest', 'mean', 'median', 'rms', 'relative rms']
array style[5] = [1, 2, 3, 5, 7]
set logscale x 2
set format y powers
set xlabel 'band limit L'
set ylabel 'error'
set multiplot
do for [k = 1:panels] {
    top = k == 1 ? last : 64
    eval frame(600*k - 500, 70, 490, 420)
    unset key
    if (k == panels) { eval 'set key left top at '.screen_at(600*k, 490) }
    set title 'L up to '.top
    set xrange [7.2:top*1.11]
    plot for [i = 1:5] data using 'L':(when(column('L') <= top, lg('err_'.measure[i]))) \
        with linespoints lt style[i] lw 2 - 1.2*(i == 5) title name[i]
}
unset multiplot
