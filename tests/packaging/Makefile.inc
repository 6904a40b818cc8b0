EXTRA_DIST += tests/packaging/exports.sh tests/packaging/installed.sh tests/packaging/report.sh \
    tests/packaging/libspinsht.symbols tests/packaging/libspinsht-ball.symbols \
    tests/packaging/libspinsht-mp.symbols \
    tests/packaging/bootstrap.sh tests/packaging/configure.sh tests/packaging/no_exports.sh \
    tests/packaging/tally.sh

TESTS += tests/packaging/bootstrap.sh tests/packaging/configure.sh
if SHARED_ELF
TESTS += tests/packaging/exports.sh
else
TESTS += tests/packaging/no_exports.sh
endif

# The sum over the last `make check`, as one line.
tally:
	@$(SHELL) $(srcdir)/tests/packaging/tally.sh $(TEST_LOGS)
.PHONY: tally

installcheck-local:
	CC='$(CC)' PYTHON='$(PYTHON)' bindir='$(bindir)' libdir='$(libdir)' datadir='$(datadir)' \
	    docdir='$(docdir)' mandir='$(mandir)' pythondir='$(pythondir)' \
	    bash $(srcdir)/tests/packaging/installed.sh '$(prefix)'
