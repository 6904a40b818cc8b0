AC_PREREQ([2.69])
AC_INIT([spinsht], [1.0.0])
AC_CONFIG_SRCDIR([src/spinsht.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
SPINSHT_OPENMP
AC_CHECK_SIZEOF([long])
AS_IF([test "$ac_cv_sizeof_long" -lt 8], [AC_MSG_ERROR([spinsht needs a 64-bit long])])

AC_SEARCH_LIBS([cos], [m])
AC_SEARCH_LIBS([pthread_mutex_lock], [pthread])
AC_SEARCH_LIBS([dlopen], [dl])
PKG_CHECK_MODULES([MPFR], [mpfr >= 4.1 gmp])
AC_CHECK_LIB([mpc], [mpc_rootofunity], [MPFR_LIBS="-lmpc $MPFR_LIBS"],
             [AC_MSG_ERROR([MPC 1.1 or later is missing (Debian: libmpc-dev)])], [$MPFR_LIBS])
SPINSHT_FFTW
PKG_CHECK_MODULES([ZLIB], [zlib])

SPINSHT_OPTIONAL([CFITSIO], [cfitsio], [cfitsio], [healpy's FITS files])
SPINSHT_OPTIONAL([NETCDF], [netcdf], [netcdf], [NetCDF files])
SPINSHT_ARB
SPINSHT_OPTIONAL([MPI], [mpi], [ompi-c], [sweep and cond under mpirun])
SPINSHT_OPTIONAL([LIBSHARP], [libsharp], [libsharp], [tests and benchmarks against libsharp])
SPINSHT_OPTIONAL([CUNIT], [cunit], [cunit], [make check])

SPINSHT_INSTRUCTION_SET([AVX2], [-mavx2 -mfma])
SPINSHT_INSTRUCTION_SET([AVX512], [-mavx512f -mavx512dq -mfma])
SPINSHT_INSTRUCTION_SET([IFMA], [-mavx512f -mavx512dq -mavx512cd -mavx512ifma])
SPINSHT_FLAGS([SCHEDULE], [-fschedule-insns -fsched-pressure])
SPINSHT_NODELETE

WARNING_CFLAGS="-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes"
WARNING_CFLAGS="$WARNING_CFLAGS -Wwrite-strings -Wformat=2 -Wvla"
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [make compiler warnings errors])])
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])

AM_CONDITIONAL([SHARED_ELF], [test "$enable_shared:$version_type" = yes:linux])
AM_CONDITIONAL([CROSS_COMPILING], [test "$cross_compiling" = yes])
SPINSHT_PYTHON

AC_CONFIG_FILES([Makefile packaging/spinsht.pc packaging/spinsht-mp.pc packaging/spinsht-ball.pc])
AC_OUTPUT

AC_MSG_NOTICE([spinsht $VERSION will be installed under $prefix, with
  OpenMP: $have_openmp    AVX2: $have_AVX2    AVX-512: $have_AVX512
  CFITSIO: $have_cfitsio    NetCDF: $have_netcdf    MPI: $have_mpi    Arb: $have_arb
  Python: $PYTHON    CUnit: $have_cunit    libsharp: $have_libsharp])
