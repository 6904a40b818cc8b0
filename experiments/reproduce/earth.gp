# Earth's relief and its two extensions, each `n` by `n` samples: flat below, and in space above.
width = 1320
height = 800
load 'src/plot/chart.gp'

left(k) = 0.065 + 0.292*k
eval relief
eval linear_scale(-7, 7)
bar_label = 'height (km)'
unset key
unset grid
unset colorbox

array even[n*n]
array odd[n*n]
stats data using (i = int($0) + 1, even[i] = column('even')/1000, odd[i] = column('odd')/1000, i) \
    nooutput
at(theta, phi) = int(theta/(2*pi)*n + 1e-6) % n * n + int(phi/(2*pi)*n + 1e-6) % n + 1

set multiplot
set tmargin at screen 0.50
set xrange [0:360]
set xtics 0, 90
set ytics 0, 90
set xlabel 'longitude φ (degrees)'
set ylabel 'colatitude θ (degrees)'
do for [k = 0:2] {
    set lmargin at screen left(k)
    set rmargin at screen left(k) + 0.245
    set bmargin at screen (k ? 0.085 : 0.2925)
    set yrange [(k ? 360 : 180):0]
    if (k == 2) { eval colour_bar(1214, 68, 332) }
    plot data using ((int($0) % n + 0.5)*360/n):((int($0)/n + 0.5)*360/n): \
        (column(k < 2 ? 'even' : 'odd')/1000) with image
    unset ylabel
}

# The sphere is drawn as half of a torus whose tube has radius 1.
set key noautotitle; unset key; set datafile separator whitespace
eval no_colour_bar; unset border; unset tics; unset xlabel
set lmargin; set rmargin; set tmargin; set bmargin
set pm3d depthorder corners2color c1 noborder
set pm3d lighting primary 0.25 specular 0
set view equal xyz
set xyplane at 0
set xrange [-1:1]; set yrange [-1:1]; set zrange [-1:1]
most_steps = extension eq 'png' ? 400 : extension eq 'pdf' ? 200 : 120 # for the file's size
steps = n < most_steps ? n + 1 : most_steps
set samples steps
set isosamples steps
set size 0.4, 0.66
do for [k = 0:2] {
    set origin left(k) - 0.074, 0.40
    set label 1 word('Sphere Even Odd', k + 1).(k ? ' extension' : '') \
        at screen left(k) + 0.126, 0.965 center font ',14'
    set view (k ? 48 : 68), 110, (k ? 1.3 : 1.08)
    set urange [0:(k ? 2*pi : pi)]
    set vrange [0:2*pi]
    tube = k ? 0.27 : 1
    splot '++' using ((1 - tube + tube*sin($1))*cos($2)):((1 - tube + tube*sin($1))*sin($2)): \
        (tube*cos($1)):(k < 2 ? even[at($1, $2)] : odd[at($1, $2)]) with pm3d
}
unset multiplot
