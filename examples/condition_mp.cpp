// The condition number of one order's triangular system, to 25 digits.
//
//     c++ condition_mp.cpp $(pkg-config --cflags --libs spinsht-mp)
#include <spinsht_mp.h>

#include <iostream>
#include <memory>

int main()
{
    const int lmax = 50, spin = 0, m = 38, digits = 25;
    const auto destroy = [](mpfr_ptr array) {
        spinsht_mp_real_array_destroy(array, SPINSHT_CONDITION_FIGURES);
    };
    const std::unique_ptr<__mpfr_struct[], decltype(destroy)> figures(
        spinsht_mp_real_array_create(SPINSHT_CONDITION_FIGURES, 128), destroy);

    const spinsht_status status =
        figures ? spinsht_mp_condition_digits(figures.get(), lmax, spin, m, digits, nullptr)
                : SPINSHT_ERR_MEMORY;
    if (status != SPINSHT_OK) {
        std::cerr << spinsht_strerror(status) << '\n';
        return 1;
    }
    mpfr_printf("triangular matrix: %.*Re\n", digits - 1, &figures[SPINSHT_COND2]);
    mpfr_printf("full matrix:       %.*Re\n", digits - 1, &figures[SPINSHT_COND2_FULL]);
}
