# Pictures, drawn by gnuplot.

PLOT_GP = src/plot/coefficients.gp src/plot/map.gp src/plot/spectrum.gp
SHARED_GP = src/plot/chart.gp src/plot/field.gp src/plot/setup.gp

noinst_LTLIBRARIES += src/plot/libplot.la
src_plot_libplot_la_SOURCES = \
    src/plot/cells.c src/plot/cells.h \
    src/plot/coefficients.c \
    src/plot/field.h \
    src/plot/gnuplot.c src/plot/gnuplot.h \
    src/plot/map.c \
    src/plot/picture.c src/plot/picture.h \
    src/plot/spectrum.c
nodist_src_plot_libplot_la_SOURCES = src/plot/scripts.c

PLOT_LIBS = src/plot/libplot.la $(IO_LIBS)

# The program carries its scripts, so that it needs no files wherever it is installed.
EMBED = src/plot/embed.awk
src/plot/scripts.c: $(PLOT_GP) $(SHARED_GP) $(EMBED) Makefile
	$(AM_V_GEN)$(MKDIR_P) src/plot && \
	    (cd $(srcdir) && LC_ALL=C $(AWK) -f $(EMBED) $(PLOT_GP)) >$@.tmp && mv $@.tmp $@

EXTRA_DIST += $(PLOT_GP) $(SHARED_GP) $(EMBED)
CLEANFILES += src/plot/scripts.c
