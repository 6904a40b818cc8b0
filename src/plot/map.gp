# A map, whose data is `rows` rows of pixels that fill the box of ±180 by ±90. They are in
# Mollweide's projection if `mollweide`, and show `quantity` divided by any `unit`, in the palette
# that `colours` names. That spans `range_low` to `range_high` if they differ. A `sky` has east to
# the left.
width = 2*rows + 290
height = rows + 150
load 'src/plot/field.gp'

# The frame has one pixel for each of the data's.
eval frame(100, 80, 2*rows, rows)
set xrange [(sky ? 180 : -180):(sky ? -180 : 180)]
set yrange [-90:90]
set xtics 60
set ytics 30
set xlabel 'longitude'.(mollweide ? ' on the equator' : '').' (degrees east)'
set ylabel 'latitude (degrees north)'
bar_label = quantity.(unit eq '' ? '' : ' / '.unit)
signed = low < -high/10 && high > -low/10
if (range_low < range_high) {
    if (low < range_low || high > range_high) { bar_label = bar_label.', clipped' }
    low = range_low; high = range_high; signed = low == -high
}
if (colours eq 'auto') { colours = signed ? 'diverging' : 'sequential' }
eval value(colours)
if (colours ne 'sequential') { high = larger(low, high); low = -high }
eval linear_scale(low, high)
eval colour_bar(width - 166, 80, rows)
graticule = colours eq 'sequential' ? '#b0ffffff' : '#c8000000'
x_of(i) = (i + 0.5)*(180.0/rows) - 180
y_of(j) = (j + 0.5)*(180.0/rows) - 90

if (mollweide) {
    unset border
    set tics scale 0
    set ytics ('-90' -90, '90' 90)
    # A parallel lies at y = 90 sin a, where 2a + sin 2a = π sin(latitude): Newton's method.
    do for [latitude = -60:60:30] {
        a = latitude*pi/180
        do for [i = 1:8] { a = a - (2*a + sin(2*a) - pi*sin(latitude*pi/180))/(2 + 2*cos(2*a)) }
        set ytics add (''.latitude 90*sin(a))
        set arrow from -180*cos(a), 90*sin(a) to 180*cos(a), 90*sin(a) nohead front \
            lc rgb graticule
    }
    plot data matrix using (x_of($1)):(y_of($2)):(cell(3)) with image notitle, \
        for [longitude = -180:180:60] '+' using (longitude*cos($1*pi/360)):(90*sin($1*pi/360)) \
            with lines lc rgb graticule notitle
} else {
    plot data matrix using (x_of($1)):(y_of($2)):(cell(3)) with image notitle
}
