
# What every picture starts with. It is `width` by `height` pixels, and is drawn from the CSV file
# `data` into the file `image`, whose `extension` is png or svg.
set encoding utf8
if (extension eq 'svg') {
    set terminal svg size width, height font 'sans,11' background 'white'
} else {
    set terminal pngcairo size width, height font 'sans,11' background 'white'
}
# spinsht draws before its files have their names, and takes the picture from standard output.
if (exists('unfinished_data')) { data = unfinished_data } else { set output image }
set datafile separator ','
set datafile nofpe_trap # the trap costs system calls for every value
# Nine stops of viridis, by Nathaniel Smith and Stéfan van der Walt (CC0).
set palette defined (0 '#440154', 1 '#472d7b', 2 '#3b528b', 3 '#2c728e', 4 '#21918c', \
                     5 '#28ae80', 6 '#5ec962', 7 '#addc30', 8 '#fde725')
