# Pictures, drawn by gnuplot.

PLOT_GP = src/plot/coefficients.gp src/plot/heat_map.gp src/plot/lines.gp src/plot/map.gp \
    src/plot/spectrum.gp
SHARED_GP = src/plot/chart.gp src/plot/field.gp src/plot/levels.gp src/plot/setup.gp \
    src/plot/y_axis.gp

noinst_LTLIBRARIES += src/plot/libplot.la
src_plot_libplot_la_SOURCES = \
    src/plot/cells.c src/plot/cells.h \
    src/plot/coefficients.c \
    src/plot/columns.h \
    src/plot/field.h \
    src/plot/gnuplot.c src/plot/gnuplot.h \
    src/plot/heat_map.c src/plot/heat_map.h \
    src/plot/lines.c src/plot/lines.h \
    src/plot/map.c \
    src/plot/marks.c src/plot/marks.h \
    src/plot/picture.c src/plot/picture.h \
    src/plot/spectrum.c \
    src/plot/table.c src/plot/table.h
nodist_src_plot_libplot_la_SOURCES = src/plot/scripts.c

PLOT_LIBS = src/plot/libplot.la $(IO_LIBS)

# The program carries its scripts, so that it needs no files wherever it is installed.
EMBED = src/plot/embed.awk
src/plot/scripts.c: $(PLOT_GP) $(SHARED_GP) $(EMBED) Makefile
	$(AM_V_GEN)$(MKDIR_P) src/plot && \
	    (cd $(srcdir) && LC_ALL=C $(AWK) -f $(EMBED) $(PLOT_GP)) >$@.tmp && mv $@.tmp $@

EXTRA_DIST += $(PLOT_GP) $(SHARED_GP) $(EMBED)
CLEANFILES += src/plot/scripts.c
