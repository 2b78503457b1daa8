"""Sweeps scripts/fatigue_formula.mdl in NumPy or Numba, and prints the least, mean and greatest factor.

Usage: fatigue.py numpy|numba POINTS
"""
import math
import sys

import numpy as np

KPSI, INCH = 6894757.293168361, 0.0254
FROM, TO = 1.5e-3, 4e-3
D, F_MIN, F_MAX = 16e-3, 20.0, 60.0


def factor(d):
    C = D / d
    K = (4 * C + 2) / (4 * C - 3)
    tau_per_force = K * (8 * D / math.pi) / (d * d * d)
    tau_a = tau_per_force * ((F_MAX - F_MIN) / 2)
    tau_m = tau_per_force * ((F_MAX + F_MIN) / 2)
    Ssu = 0.67 * 201 * KPSI / (d / INCH) ** 0.145
    Sse = 57.5 * KPSI / (1 - 77.5 * KPSI / Ssu)
    return 1 / (tau_a / Sse + tau_m / Ssu)


def with_numpy(points, step):
    # Blocks that stay in the cache are NumPy's fastest way, and keep its memory small.
    block = 8192
    least, total, greatest = math.inf, 0.0, -math.inf
    for start in range(0, points, block):
        nf = factor(FROM + step * np.arange(start, min(start + block, points), dtype=np.float64))
        least, total, greatest = min(least, nf.min()), total + nf.sum(), max(greatest, nf.max())
    return least, total / points, greatest


def with_numba(points, step):
    import numba

    one = numba.njit(fastmath=True, error_model="numpy", inline="always")(factor)

    @numba.njit(parallel=True, fastmath=True, error_model="numpy")
    def sweep(points, step):
        least, total, greatest = 1e300, 0.0, -1e300
        for i in numba.prange(points):
            nf = one(FROM + step * i)
            least = min(least, nf)
            greatest = max(greatest, nf)
            total += nf
        return least, total / points, greatest

    return sweep(points, step)


if __name__ == "__main__":
    count = int(sys.argv[2])
    print(*{"numpy": with_numpy, "numba": with_numba}[sys.argv[1]](count, (TO - FROM) / (count - 1)))
