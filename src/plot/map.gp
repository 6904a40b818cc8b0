# A map, whose data is `rows` rows of pixels that fill the box of ±180 by ±90. They are in
# Mollweide's projection if `mollweide`, and show `quantity` divided by any `unit`.
width = 1200
height = 620
load 'src/plot/field.gp'

set rmargin at screen 0.82 # room for the colour bar's labels
set size ratio -1
set xrange [-180:180]
set yrange [-90:90]
set xtics 60
set ytics 30
set xlabel 'longitude'.(mollweide ? ' on the equator' : '').' (degrees east)'
set ylabel 'latitude (degrees north)'
set cblabel quantity.(unit eq '' ? '' : ' / '.unit)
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
            lc rgb '#b0ffffff'
    }
    plot data matrix using (x_of($1)):(y_of($2)):(cell(3)) with image notitle, \
        for [longitude = -180:180:60] '+' using (longitude*cos($1*pi/360)):(90*sin($1*pi/360)) \
            with lines lc rgb '#b0ffffff' notitle
} else {
    plot data matrix using (x_of($1)):(y_of($2)):(cell(3)) with image notitle
}
