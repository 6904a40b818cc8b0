// The gradient of a sampled function: ð f = −(∂θ + i ∂φ / sin θ) f is a field of spin 1.
//
//     c++ gradient.cpp $(pkg-config --cflags --libs spinsht)
#include <spinsht.h>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <vector>

static constexpr size_t lmax = 8;
using Plan = std::unique_ptr<spinsht_plan, decltype(&spinsht_plan_destroy)>;

static void check(spinsht_status status)
{
    if (status != SPINSHT_OK)
        throw std::runtime_error(spinsht_strerror(status));
}

static Plan make_plan(int spin)
{
    spinsht_options options = SPINSHT_OPTIONS_INIT;
    options.grid = SPINSHT_GRID_CC;
    spinsht_plan *plan = nullptr;
    check(spinsht_plan_create(&plan, lmax, spin, &options));
    return Plan(plan, spinsht_plan_destroy);
}

// For f = sin θ cos φ.
static double gradient_error()
{
    const Plan scalar = make_plan(0), vector = make_plan(1);
    std::vector<double> thetas(spinsht_plan_ntheta(scalar.get()));
    std::vector<double> phis(spinsht_plan_nphi(scalar.get()));
    check(spinsht_plan_angles(scalar.get(), thetas.data(), phis.data()));
    std::vector<double> f;
    std::vector<spinsht_complex> exact;
    for (const double theta : thetas) {
        for (const double phi : phis) {
            f.push_back(std::sin(theta) * std::cos(phi));
            exact.emplace_back(-std::cos(theta) * std::cos(phi), std::sin(phi));
        }
    }

    std::vector<spinsht_complex> flm((lmax + 1) * (lmax + 1)), gradient(f.size());
    check(spinsht_forward_real(scalar.get(), flm.data(), f.data()));
    check(spinsht_eth(flm.data(), flm.data(), lmax, 0));
    check(spinsht_inverse(vector.get(), gradient.data(), flm.data()));
    double error = 0;
    for (size_t i = 0; i < f.size(); i++)
        error = std::max(error, std::abs(gradient[i] - exact[i]));
    return error;
}

int main()
{
    try {
        const double error = gradient_error();
        std::cout << "largest error: " << error << '\n';
        return error < 1e-13 ? 0 : 1;
    } catch (const std::exception &failure) {
        std::cerr << failure.what() << '\n';
        return 1;
    }
}
