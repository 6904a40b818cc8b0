PYTHON_MODULE = \
    python/spinsht/__init__.py \
    python/spinsht/__main__.py \
    python/spinsht/_arithmetic.py \
    python/spinsht/_certify.py \
    python/spinsht/_checks.py \
    python/spinsht/_commands.py \
    python/spinsht/_condition.py \
    python/spinsht/_coordinates.py \
    python/spinsht/_decimals.py \
    python/spinsht/_double.py \
    python/spinsht/_errors.py \
    python/spinsht/_field.py \
    python/spinsht/_files.py \
    python/spinsht/_host.py \
    python/spinsht/_layout.py \
    python/spinsht/_library.py \
    python/spinsht/_loss.py \
    python/spinsht/_mpfr.py \
    python/spinsht/_multiprecision.py \
    python/spinsht/_operators.py \
    python/spinsht/_options.py \
    python/spinsht/_plan.py \
    python/spinsht/_precision.py \
    python/spinsht/_progress.py \
    python/spinsht/_stacks.py \
    python/spinsht/_system.py \
    python/spinsht/_tables.py \
    python/spinsht/_text.py \
    python/spinsht/_transfer.py \
    python/spinsht/_transforms.py \
    python/spinsht/_vectors.py \
    python/spinsht/py.typed
EXTRA_DIST += $(PYTHON_MODULE) python/pyproject.toml python/setup.py packaging/pythondir.py \
    python/bench.py python/tests

if HAVE_PYTHON
moduledir = $(pythondir)/spinsht
module_DATA = $(PYTHON_MODULE)
TESTS += python/tests/run.sh

# The module finds the library and the data by relative paths, so that the prefix can be moved.
RELATIVE_PATH = $(PYTHON) -c \
    'import sys; from os.path import *; print(relpath(*map(realpath, sys.argv[1:])))'
install-data-hook:
	$(RELATIVE_PATH) "$(libdir)" "$(moduledir)" >"$(DESTDIR)$(moduledir)/libdir.txt"
	$(RELATIVE_PATH) "$(pkgdatadir)" "$(moduledir)" >"$(DESTDIR)$(moduledir)/datadir.txt"
	chmod 644 "$(DESTDIR)$(moduledir)/libdir.txt" "$(DESTDIR)$(moduledir)/datadir.txt"

# An empty folder would still be imported.
uninstall-hook:
	rm -rf "$(DESTDIR)$(moduledir)"
endif
