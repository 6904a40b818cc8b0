load 'src/plot/setup.gp'

# What the pictures of a field share. The title is `heading`. Of the data's cells, `shown` have a
# value, from `low` to `high`, and the others hold 1e38.
set title heading noenhanced
unset key
cell(k) = column(k) < 1e37 ? column(k) : NaN
if (shown == 0) { set label 'Nothing to draw: the field is zero' at graph 0.5, 0.5 center front }
