load 'src/plot/setup.gp'

# What the experiments' charts share. Their data has a header row, and the colours are Okabe and
# Ito's, which the colour-blind can tell apart.
set key autotitle columnhead
set datafile missing NaN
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
set grid lt 1 lw 1 lc rgb '#e4e4e4'
# A key inside the plot would blank the grid behind it.
set key outside right top Left reverse samplen 2 spacing 1.2
key_under(x, rows) = sprintf('set key vertical maxrows %d center bottom at ', rows).screen_at(x, 8)

# lg('name') is log10 of a column. It reads the text, so it works beyond the range of double. It is
# undefined for 0 and inf, where level('name') is -1e38 and 1e38.
log10_of_text(s, e) = e ? log10(real(s[1:e-1])) + real(s[e+1:*].'.0') : NaN
lg(name) = log10_of_text(strcol(name), strstrt(strcol(name), 'e'))
level(name) = strcol(name) eq '0' ? -1e38 : strstrt(strcol(name), 'e') ? lg(name) : 1e38

# x, or a missing value: this picks rows out of a table.
when(test, x) = test ? x : NaN
