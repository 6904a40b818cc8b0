"""Python's calls in multiprecision beside the C calls inside them, as a table in Markdown."""
import time
from typing import Callable

import spinsht
from spinsht._multiprecision import Multiprecision
from spinsht._options import Kernel
from spinsht._progress import run

LMAX, SPIN = 128, 2


def best_of(*calls: Callable[[], object]) -> list[float]:
    """Each call's least time, over rounds in which they take turns."""
    best = [float("inf")] * len(calls)
    for _ in range(5):
        for i, call in enumerate(calls):
            start = time.perf_counter()
            result = call()
            best[i] = min(best[i], time.perf_counter() - start)
            del result
    return best


def print_row(bits: int, kernel: Kernel) -> None:
    plan = spinsht.Plan(LMAX, SPIN, precision=bits, kernel=kernel, threads=1)
    flm = spinsht.random(LMAX, SPIN, precision=bits)
    samples, c = plan.inverse(flm), Multiprecision(bits)
    c_flm, c_samples = c.input(flm), c.input(samples)
    times = best_of(lambda: plan.inverse(flm),
                    lambda: run(c.function("inverse"), plan._handle, c_samples, c_flm),
                    lambda: plan.forward(samples),
                    lambda: run(c.function("forward"), plan._handle, c_flm, c_samples))
    print(f"| {bits} | {kernel} | {1e3 * times[1]:.3g} | **{times[0] / times[1]:.2f}** | "
          f"{1e3 * times[3]:.3g} | **{times[2] / times[3]:.2f}** |")


def main() -> None:
    print("\npython\n")
    print("| bits | kernel | C's inverse, ms | Python ÷ C | C's forward, ms | Python ÷ C |")
    print("| --- " * 6 + "|")
    kernels: tuple[Kernel, ...] = ("avx2", "avx512")
    for bits in (128, 256, 512):
        for kernel in kernels:
            try:
                print_row(bits, kernel)
            except spinsht.Unsupported:
                pass


if __name__ == "__main__":
    main()
