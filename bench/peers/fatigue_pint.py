"""scripts/fatigue_formula.mdl in Python with Pint."""
from math import pi

import pint

u = pint.UnitRegistry()
d, D, F_min, F_max = 2 * u.mm, 16 * u.mm, 20 * u.N, 60 * u.N
C = D / d
K = (4 * C + 2) / (4 * C - 3)
tau_a = K * 8 * (F_max - F_min) / 2 * D / (pi * d**3)
tau_m = K * 8 * (F_max + F_min) / 2 * D / (pi * d**3)
Ssu = 0.67 * 201 * u.ksi / (d / u.inch).to("") ** 0.145
Sse = 57.5 * u.ksi / (1 - 77.5 * u.ksi / Ssu)
print((1 / (tau_a / Sse + tau_m / Ssu)).to("").magnitude)
