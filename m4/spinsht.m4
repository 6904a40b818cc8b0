# SPINSHT_OPTIONAL(NAME, option, pkg-config module, purpose)
# Uses a library if it is found, unless --without-option; --with-option insists on it.
# Sets NAME_CFLAGS and NAME_LIBS, and HAVE_NAME for both C and Automake.
AC_DEFUN([SPINSHT_OPTIONAL], [
  AC_ARG_WITH([$2], [AS_HELP_STRING([--without-$2], [do without $4])])
  have_$2=no
  AS_IF([test "$with_$2" != no], [PKG_CHECK_MODULES([$1], [$3], [have_$2=yes], [:])])
  AS_IF([test "$with_$2:$have_$2" = yes:no], [AC_MSG_ERROR([--with-$2: $3 was not found])])
  AS_IF([test "$have_$2" = yes], [AC_DEFINE([HAVE_$1], [1], [Define if $3 is used.])])
  AM_CONDITIONAL([HAVE_$1], [test "$have_$2" = yes])
])

# SPINSHT_ARB
# Arb is part of FLINT 3. Before that it was a library of its own, which Debian calls flint-arb.
AC_DEFUN([SPINSHT_ARB], [
  AC_ARG_WITH([arb], [AS_HELP_STRING([--without-arb], [do without --certify and libspinsht-ball])])
  AC_ARG_VAR([ARB_CFLAGS], [C compiler flags for Arb or FLINT 3])
  AC_ARG_VAR([ARB_LIBS], [linker flags for Arb or FLINT 3])
  have_arb=no
  AS_IF([test "$with_arb" != no], [
    AC_MSG_CHECKING([for Arb])
    spinsht_saved_cppflags=$CPPFLAGS spinsht_saved_libs=$LIBS
    CPPFLAGS="$CPPFLAGS $ARB_CFLAGS $MPFR_CFLAGS"
    for spinsht_libs in "$ARB_LIBS" -lflint "-lflint-arb -lflint" "-larb -lflint"; do
      LIBS="$spinsht_libs $MPFR_LIBS $spinsht_saved_libs"
      AC_LINK_IFELSE([AC_LANG_PROGRAM([[#if __has_include(<flint/acb.h>)
                                        #include <flint/acb.h>
                                        #else
                                        #include <acb.h>
                                        #endif]],
                                      [[acb_dot(0, 0, 0, 0, 1, 0, 1, 0, 2);]])],
                     [have_arb=yes ARB_LIBS=$spinsht_libs; break])
    done
    CPPFLAGS=$spinsht_saved_cppflags LIBS=$spinsht_saved_libs
    AC_MSG_RESULT([$have_arb])
  ])
  AS_IF([test "$with_arb:$have_arb" = yes:no], [AC_MSG_ERROR([--with-arb: Arb was not found])])
  AS_IF([test "$have_arb" = yes], [AC_DEFINE([HAVE_ARB], [1], [Define if Arb is used.])])
  AM_CONDITIONAL([HAVE_ARB], [test "$have_arb" = yes])
])

# SPINSHT_INSTRUCTION_SET(NAME, flags)
# Whether the compiler can target an instruction set; the processor is asked at run time.
AC_DEFUN([SPINSHT_INSTRUCTION_SET], [
  AC_MSG_CHECKING([whether $CC accepts $2])
  spinsht_saved_cflags=$CFLAGS
  CFLAGS="$CFLAGS $2"
  AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <immintrin.h>]],
                                  [[return !__builtin_cpu_supports("avx2");]])],
                 [have_$1=yes], [have_$1=no])
  CFLAGS=$spinsht_saved_cflags
  AC_MSG_RESULT([$have_$1])
  AS_IF([test "$have_$1" = yes], [AC_DEFINE([HAVE_$1], [1], [Define to build $1 kernels.])])
  AC_SUBST([$1_CFLAGS], ["$2"])
  AM_CONDITIONAL([HAVE_$1], [test "$have_$1" = yes])
])

# SPINSHT_FLAGS(NAME, flags)
# Sets NAME_CFLAGS to the flags if the compiler takes them without a warning.
AC_DEFUN([SPINSHT_FLAGS], [
  AC_MSG_CHECKING([whether $CC accepts $2])
  spinsht_saved_cflags=$CFLAGS
  CFLAGS="$CFLAGS -Werror $2"
  AC_COMPILE_IFELSE([AC_LANG_SOURCE([[int declared;]])],
                    [$1_CFLAGS="$2"; AC_MSG_RESULT([yes])], [$1_CFLAGS=; AC_MSG_RESULT([no])])
  CFLAGS=$spinsht_saved_cflags
  AC_SUBST([$1_CFLAGS])
])

# SPINSHT_NODELETE
# Sets NODELETE_LDFLAGS to what makes dlclose leave a library in memory, if the linker has that.
AC_DEFUN([SPINSHT_NODELETE], [
  AC_MSG_CHECKING([whether the linker accepts -z nodelete])
  spinsht_saved_ldflags=$LDFLAGS
  NODELETE_LDFLAGS=-Wl,-z,nodelete
  LDFLAGS="$LDFLAGS $NODELETE_LDFLAGS"
  AC_LINK_IFELSE([AC_LANG_PROGRAM()], [AC_MSG_RESULT([yes])], [NODELETE_LDFLAGS=; AC_MSG_RESULT([no])])
  LDFLAGS=$spinsht_saved_ldflags
  AC_SUBST([NODELETE_LDFLAGS])
])

# SPINSHT_FFTW
# Sets FFTW_CFLAGS and FFTW_LIBS, which includes the threads library. The tests also link to FFTW
# as other programs do: with FFTW_SERIAL_LIBS alone, and with the OpenMP library if there is one.
AC_DEFUN([SPINSHT_FFTW], [
  PKG_CHECK_MODULES([FFTW], [fftw3 >= 3.3.5])
  AC_SUBST([FFTW_SERIAL_LIBS], [$FFTW_LIBS])
  AC_CHECK_LIB([fftw3_omp], [fftw_init_threads],
               [have_fftw_omp=yes; AC_DEFINE([HAVE_FFTW_OMP], [1], [Define if libfftw3_omp exists.])],
               [have_fftw_omp=no], [$FFTW_LIBS])
  AM_CONDITIONAL([HAVE_FFTW_OMP], [test "$have_fftw_omp" = yes])
  AC_CHECK_LIB([fftw3_threads], [fftw_make_planner_thread_safe],
               [FFTW_LIBS="-lfftw3_threads $FFTW_LIBS"],
               [AC_MSG_ERROR([FFTW's threads library is missing (Debian: libfftw3-dev)])], [$FFTW_LIBS])
  spinsht_saved_libs=$LIBS
  LIBS="$FFTW_LIBS $LIBS"
  AC_CHECK_FUNCS([fftw_planner_nthreads fftw_set_planner_hooks])
  LIBS=$spinsht_saved_libs
  AC_CHECK_HEADERS([sys/single_threaded.h])
])

# SPINSHT_OPENMP
# Sets OPENMP_CFLAGS. Autoconf's AC_OPENMP refuses to run beside a folder named mp.
AC_DEFUN([SPINSHT_OPENMP], [
  AC_ARG_ENABLE([openmp], [AS_HELP_STRING([--disable-openmp], [do without threads])])
  AC_MSG_CHECKING([whether to use OpenMP])
  have_openmp=no
  spinsht_saved_cflags=$CFLAGS
  CFLAGS="$CFLAGS -fopenmp"
  AS_IF([test "$enable_openmp" != no],
        [AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <omp.h>]], [[return !omp_get_max_threads();]])],
                        [have_openmp=yes])])
  CFLAGS=$spinsht_saved_cflags
  AC_MSG_RESULT([$have_openmp])
  AS_IF([test "$enable_openmp:$have_openmp" = yes:no], [AC_MSG_ERROR([$CC has no OpenMP])])
  AS_IF([test "$have_openmp" = yes], [OPENMP_CFLAGS=-fopenmp], [OPENMP_CFLAGS=-Wno-unknown-pragmas])
  AS_IF([test "$have_openmp" = yes], [OPENMP_LIBS=-fopenmp])
  AC_SUBST([OPENMP_CFLAGS])
  AC_SUBST([OPENMP_LIBS])
])

# SPINSHT_PYTHON
# Sets PYTHON to the first interpreter that has NumPy and mpmath, or to "no", and pythondir to the
# folder for its modules. The module loads the shared libraries, so it needs them.
AC_DEFUN([SPINSHT_PYTHON], [
  AC_ARG_WITH([python], [AS_HELP_STRING([--without-python], [do without the Python module])])
  AC_ARG_VAR([PYTHON], [Python 3.9 or later, with NumPy and mpmath])
  AC_ARG_VAR([pythondir], [where to install the Python module])
  AC_MSG_CHECKING([for Python with NumPy and mpmath])
  spinsht_pythons=${PYTHON:-python3 /usr/bin/python3}
  AS_IF([test "$with_python" = no || test "$enable_shared" = no], [spinsht_pythons=])
  PYTHON=no
  for spinsht_python in $spinsht_pythons; do
    AS_IF([$spinsht_python -c 'import sys, numpy.typing, mpmath; sys.exit(sys.version_info < (3, 9))' \
             2>&AS_MESSAGE_LOG_FD], [PYTHON=$spinsht_python; break])
  done
  AC_MSG_RESULT([$PYTHON])
  AS_IF([test "$with_python:$PYTHON" = yes:no],
        [AC_MSG_ERROR([--with-python needs shared libraries, Python 3.9, NumPy and mpmath])])
  AS_IF([test "$PYTHON" != no && test -z "$pythondir"], [
    spinsht_prefix=$prefix
    AS_IF([test "$prefix" = NONE], [spinsht_prefix=$ac_default_prefix])
    pythondir='${prefix}'/`$PYTHON "$srcdir/packaging/pythondir.py" "$spinsht_prefix"`
  ])
  AM_CONDITIONAL([HAVE_PYTHON], [test "$PYTHON" != no])
])
