#include "tests/support/test.h"

TEST(a_program_that_links_fftws_openmp_library)
{
    test_skip("libfftw3_omp is not installed");
}
