load 'src/plot/setup.gp'

# What the experiments' charts share. Their data has a header row, and the colours are Okabe and
# Ito's, which the colour-blind can tell apart.
set key autotitle columnhead
set datafile missing NaN
set termoption font 'sans,12'
set linetype 1 lc rgb '#d55e00' lw 2 pt 7
set linetype 2 lc rgb '#0072b2' lw 2 pt 5
set linetype 3 lc rgb '#009e73' lw 2 pt 9 ps 1.2
set linetype 4 lc rgb '#cc79a7' lw 2 pt 13 ps 1.2
set linetype 5 lc rgb '#e69f00' lw 2 pt 11 ps 1.2
set linetype 6 lc rgb '#56b4e9' lw 2 pt 6
set linetype 7 lc rgb '#222222' lw 2 pt 4
set linetype 8 lc rgb '#999999' lw 2 pt 8
set linetype cycle 8
set border 3 lc rgb '#444444'
set tics nomirror out scale 0.6 textcolor rgb '#222222'
set format '%g'
set grid lt 1 lw 1 lc rgb '#e8e8e8'
set key top left Left reverse samplen 2 spacing 1.2

# lg('name') is log10 of a column. It reads the text, so it works beyond the range of double, and
# it is undefined for 0 and inf. `powers` is the format for an axis of such values.
log10_of_text(s, e) = e ? log10(real(s[1:e-1])) + real(s[e+1:*].'.0') : NaN
lg(name) = log10_of_text(strcol(name), strstrt(strcol(name), 'e'))
powers = '10^{%g}'

# x, or a missing value: this picks rows out of a table.
when(test, x) = test ? x : NaN

# In a `stats` pass, include(v) widens the range [bottom(margin):ceiling(margin)], which unlike
# gnuplot's own is never empty.
low = 1e99; high = -1e99
include(v) = (low = v < low ? v : low, high = v > high ? v : high, 0)
bottom(margin) = low > high ? -1 : floor(low - margin*(high - low) - 0.1)
ceiling(margin) = low > high ? 1 : ceil(high + margin*(high - low) + 0.1)
