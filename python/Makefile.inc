PYTHON_MODULE = \
    python/spinsht/__init__.py \
    python/spinsht/_arithmetic.py \
    python/spinsht/_checks.py \
    python/spinsht/_condition.py \
    python/spinsht/_coordinates.py \
    python/spinsht/_double.py \
    python/spinsht/_errors.py \
    python/spinsht/_layout.py \
    python/spinsht/_library.py \
    python/spinsht/_multiprecision.py \
    python/spinsht/_operators.py \
    python/spinsht/_options.py \
    python/spinsht/_plan.py \
    python/spinsht/_precision.py \
    python/spinsht/_progress.py \
    python/spinsht/_text.py \
    python/spinsht/_transforms.py \
    python/spinsht/py.typed
EXTRA_DIST += $(PYTHON_MODULE) python/pyproject.toml python/setup.py packaging/pythondir.py \
    python/tests/__main__.py python/tests/oracle.py python/tests/run.sh \
    python/tests/test_arguments.py python/tests/test_checks.py python/tests/test_coordinates.py \
    python/tests/test_multiprecision.py python/tests/test_operators.py \
    python/tests/test_progress.py python/tests/test_transforms.py

if HAVE_PYTHON
moduledir = $(pythondir)/spinsht
module_DATA = $(PYTHON_MODULE)
TESTS += python/tests/run.sh

# The module finds the libraries by a relative path, so that the prefix can be moved.
install-data-hook:
	$(PYTHON) -c 'import sys; from os.path import *; print(relpath(*map(realpath, sys.argv[1:])))' \
	    "$(libdir)" "$(moduledir)" >"$(DESTDIR)$(moduledir)/libdir.txt"
	chmod 644 "$(DESTDIR)$(moduledir)/libdir.txt"

# An empty folder would still be imported.
uninstall-hook:
	rm -rf "$(DESTDIR)$(moduledir)"
endif
