# Pictures, drawn by gnuplot.
noinst_LTLIBRARIES += src/plot/libplot.la
src_plot_libplot_la_SOURCES = \
    src/plot/figure.c src/plot/figure.h \
    src/plot/gnuplot.c src/plot/gnuplot.h \
    src/plot/pictures.c src/plot/pictures.h \
    src/plot/pictures_map.c

PLOT_LIBS = src/plot/libplot.la $(IO_LIBS)
