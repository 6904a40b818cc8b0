# The libraries as guests of other programs, which differ in what they link and in its order.
HOST_SUPPORT = tests/host/host.c tests/host/host.h
HOST_TESTS = $(HOST_SUPPORT) tests/host/guest.c tests/host/guest.h tests/host/fftw.c

check_PROGRAMS += tests/host/dlopen tests/host/serial tests/host/threads
TESTS += tests/host/dlopen tests/host/serial tests/host/threads

# Without OpenMP of its own, so that only the libraries keep that in memory.
tests_host_dlopen_SOURCES = $(HOST_SUPPORT) tests/host/dlopen.c
tests_host_dlopen_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_host_dlopen_LDADD = $(TEST_LIBS) $(FFTW_SERIAL_LIBS)
tests_host_dlopen_CFLAGS = -std=c11 $(WARNING_CFLAGS)
EXTRA_tests_host_dlopen_DEPENDENCIES = libspinsht.la libspinsht-mp.la

tests_host_serial_SOURCES = $(HOST_TESTS)
tests_host_serial_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_host_serial_LDADD = $(TEST_LIBS) libspinsht.la $(FFTW_SERIAL_LIBS)

tests_host_threads_SOURCES = $(HOST_TESTS) tests/host/fftw_threads.c
tests_host_threads_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_host_threads_LDADD = $(TEST_LIBS) $(FFTW_LIBS) libspinsht.la

if HAVE_FFTW_OMP
check_PROGRAMS += tests/host/omp_first tests/host/omp_last
TESTS += tests/host/omp_first tests/host/omp_last

tests_host_omp_first_SOURCES = $(tests_host_threads_SOURCES)
tests_host_omp_first_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_host_omp_first_LDADD = $(TEST_LIBS) -lfftw3_omp $(FFTW_SERIAL_LIBS) libspinsht.la

tests_host_omp_last_SOURCES = $(tests_host_threads_SOURCES)
tests_host_omp_last_CPPFLAGS = $(AM_CPPFLAGS) $(TEST_CPPFLAGS)
tests_host_omp_last_LDADD = $(TEST_LIBS) libspinsht.la -lfftw3_omp $(FFTW_SERIAL_LIBS)
else
tests_host_threads_SOURCES += tests/host/no_fftw_omp.c
endif
