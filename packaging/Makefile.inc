# What `make install` installs, beside the headers and the program.

# Libtool's current:revision:age. An added function raises current and age; none is ever removed.
# dlclose must not unload the libraries: FFTW keeps pointers to the planner's lock, and OpenMP's idle
# threads go on running in libgomp.
LIBRARY_LDFLAGS = -version-info 2:0:1 -no-undefined $(NODELETE_LDFLAGS)

lib_LTLIBRARIES += libspinsht.la libspinsht-mp.la
libspinsht_la_SOURCES =
libspinsht_la_LIBADD = src/double/libdouble.la
libspinsht_la_LDFLAGS = $(LIBRARY_LDFLAGS)
libspinsht_mp_la_SOURCES =
libspinsht_mp_la_LIBADD = mp/libmpcore.la mp/libgram.la src/base/libbase.la libspinsht.la
libspinsht_mp_la_LDFLAGS = $(LIBRARY_LDFLAGS)

# The whole program, for the Python module alone (cli/private.h). It has the public functions too,
# and binds them to its own, so that the module needs no other library.
lib_LTLIBRARIES += libspinsht-private.la
libspinsht_private_la_SOURCES = cli/private.c cli/private_numbers.c cli/private.h
libspinsht_private_la_LIBADD = cli/libcli.la $(EXPERIMENT_LIBS)
libspinsht_private_la_LDFLAGS = -version-info 1:0:0 -no-undefined $(NODELETE_LDFLAGS)
if SHARED_ELF
libspinsht_private_la_LDFLAGS += -Wl,-Bsymbolic
endif

libraries: config.h
	$(MAKE) $(AM_MAKEFLAGS) $(lib_LTLIBRARIES)
.PHONY: libraries

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = packaging/spinsht.pc packaging/spinsht-mp.pc

# It holds its own copy of the multiprecision code, whose inner functions estimate eigenvalues.
if HAVE_ARB
lib_LTLIBRARIES += libspinsht-ball.la
libspinsht_ball_la_SOURCES =
libspinsht_ball_la_LIBADD = $(BALL_LIBS) mp/libmpcore.la mp/libgram.la src/base/libbase.la libspinsht.la
libspinsht_ball_la_LDFLAGS = -version-info 1:0:0 -no-undefined $(NODELETE_LDFLAGS) \
    -export-symbols-regex '^spinsht_ball_'
pkgconfig_DATA += packaging/spinsht-ball.pc
endif

dist_doc_DATA = CITATION.cff COPYING README.md
EXTRA_DIST += README bootstrap data docs examples packaging/folders.sh

# These folders are installed whole, so a new file needs no entry here.
FOLDERS = INSTALL_DATA='$(INSTALL_DATA)' MKDIR_P='$(MKDIR_P)' \
    $(SHELL) $(srcdir)/packaging/folders.sh $@ $(srcdir)/data "$(DESTDIR)$(pkgdatadir)" \
    $(srcdir)/docs "$(DESTDIR)$(docdir)/docs" $(srcdir)/examples "$(DESTDIR)$(docdir)/examples"
install-data-local:
	$(FOLDERS)
uninstall-local:
	$(FOLDERS)

# The manual page and the completion come from the program's --help, so they cannot drift from it.
EXTRA_DIST += packaging/help.sh packaging/man.awk packaging/completion.awk packaging/completion.bash
CLEANFILES += packaging/help.txt packaging/spinsht.1 packaging/spinsht
completiondir = $(datadir)/bash-completion/completions

if !CROSS_COMPILING
man1_MANS = packaging/spinsht.1
completion_DATA = packaging/spinsht
endif

packaging/help.txt: spinsht$(EXEEXT) packaging/help.sh
	$(AM_V_GEN)$(SHELL) $(srcdir)/packaging/help.sh ./spinsht$(EXEEXT) >$@.new && mv $@.new $@

packaging/spinsht.1: packaging/help.txt packaging/man.awk
	$(AM_V_GEN)$(AWK) -v version='$(VERSION)' -v pkgdatadir='$(pkgdatadir)' -v docdir='$(docdir)' \
	    -f $(srcdir)/packaging/man.awk packaging/help.txt >$@.new && mv $@.new $@

packaging/spinsht: packaging/help.txt packaging/completion.awk packaging/completion.bash
	$(AM_V_GEN){ cat $(srcdir)/packaging/completion.bash && \
	    $(AWK) -f $(srcdir)/packaging/completion.awk packaging/help.txt && \
	    printf '\n_spinsht_data() {\n    echo %s\n}\n' "`cd $(srcdir)/data && echo *`"; \
	} >$@.new && mv $@.new $@
