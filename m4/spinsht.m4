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
  AC_SUBST([OPENMP_CFLAGS])
])
