
# What every picture starts with. It is `width` by `height` pixels, and is drawn from the CSV file
# `data` into the file `image`, whose `extension` is png, svg or pdf. A PDF has 144 to the inch.
set encoding utf8
if (extension eq 'png') {
    set terminal pngcairo size width, height font 'sans,12' background 'white'
}
if (extension eq 'svg') {
    set terminal svg size width, height font 'sans,13' background 'white'
}
if (extension eq 'pdf') {
    set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' fontscale 0.5 \
        pointscale 0.6 background 'white'
}
# spinsht draws before its files have their names, and takes the picture from standard output.
if (exists('unfinished_data')) { data = unfinished_data } else { set output image }
set datafile separator ','
set datafile nofpe_trap # the trap costs system calls for every value
set format '%g'
set tics nomirror out scale 0.6 textcolor rgb '#222222'

# Palettes, for `eval`. The first is nine stops of viridis, by Nathaniel Smith and Stéfan van der
# Walt (CC0). The others need a range with 0 in its middle, where the last breaks from sea to land.
sequential = "set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', \
    4 '#21918c', 5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')"
diverging = "set palette defined (-3 '#0a2f66', -2 '#2f79b8', -1 '#94c2df', 0 '#f5f4f2', \
    1 '#f0a884', 2 '#c7463a', 3 '#660a1e')"
relief = "set palette defined (-7 '#0b1f4b', -4 '#2a62a5', -1.5 '#76aedb', 0 '#cbe6f7', \
    0 '#2e6b34', 0.7 '#7d9a45', 2 '#c4ad68', 4 '#e6d3ae', 7 '#fffaf0')"
eval sequential

# The least of 1, 2, 5, 10, 20, ... that cuts a span into at most `count` steps.
rounded_up(x, unit) = unit*(x <= unit ? 1 : x <= 2*unit ? 2 : x <= 5*unit ? 5 : 10)
round_step(span, count) = rounded_up(real(span)/count, 10.0**floor(log10(real(span)/count)))
whole_step(span, count) = span <= count ? 1 : round_step(span, count)

# What to add at each end of the range [a:b], so that it has some width even if a = b.
larger(a, b) = abs(a) > abs(b) ? abs(a) : abs(b)
pad(a, b) = b - a > 1e-4*larger(a, b) ? 0 : larger(a, b) > 0 ? larger(a, b)/10.0 : 1

# The format for an axis of logarithms.
powers = '10^{%.0f}'

# For `eval`: colour scales from a to b, for values and for logarithms. They set `bar_room`, the
# pixels that the numbers on the colour bar take.
wider(a, b, form) = larger(strlen(sprintf(form, a)), strlen(sprintf(form, b)))
widest(a, b, step) = larger(wider(step*ceil(a/step), step*ceil(a/step + 1), '%g'), \
                            wider(step*floor(b/step), step*floor(b/step - 1), '%g'))
scale(a, b, step, form, room) = sprintf("set cbrange [%.9g:%.9g]; set cbtics %g; ", a, b, step) \
    .sprintf("set format cb '%s'; bar_room = %d", form, room)
stepped(a, b, step) = scale(a, b, step, '%g', 10*widest(a, b, step))
linear_scale(a, b) = stepped(a - pad(a, b), b + pad(a, b), round_step(b - a + 2*pad(a, b), 8))
power_scale(a, b) = scale(floor(a), ceil(b) + (ceil(b) == floor(a)), whole_step(b - a, 8), powers, \
                          22 + 8*wider(a - 0.5, b + 0.5, '%.0f'))

# For `eval`, in pixels from the lower left: the place of the next plot, and a colour bar with the
# label `bar_label`. gnuplot's own label can cover the numbers.
screen_at(x, y) = sprintf('screen %f, %f', real(x)/width, real(y)/height)
frame(x, y, w, h) = sprintf('set margins screen %f, screen %f, screen %f, screen %f', \
    real(x)/width, real(x + w)/width, real(y)/height, real(y + h)/height)
colour_bar(x, y, h) = 'set colorbox user origin '.screen_at(x, y).' size '.screen_at(20, h) \
    .'; set label 99 bar_label at '.screen_at(x + bar_room + 58, y + h/2).' center rotate by 90'
no_colour_bar = 'unset colorbox; unset label 99'

# The style of an image with n cells a side. SVG viewers would blur a small one, so that is drawn
# square by square.
cell_by_cell(n) = extension eq 'svg' && n <= 66 ? ' pixels' : ''
