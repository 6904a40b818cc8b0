load 'src/plot/setup.gp'

# What the pictures of a field share. The title is `heading`. Of the data's cells, `shown` have a
# value, from `low` to `high`, and the others hold 1e38.
set title heading noenhanced
unset key
set tics out nomirror
cell(k) = column(k) < 1e37 ? column(k) : NaN
if (shown == 0) { set label 'Nothing to draw: the field is zero' at graph 0.5, 0.5 center front }

# What to add at each end of the range [a:b], so that it has some width even if a = b.
larger(a, b) = abs(a) > abs(b) ? abs(a) : abs(b)
pad(a, b) = b - a > 1e-5*larger(a, b) ? 0 : larger(a, b) > 0 ? larger(a, b)/10.0 : 1
set cbrange [low - pad(low, high):high + pad(low, high)]
