"""Boore, Stewart, Seyhan and Atkinson (2014), Earthquake Spectra 30(3), for California without a basin term.

The coefficients in bssa14.csv are the authors' revision of 2014-07-15, as tabulated in the package pygmm.
"""

import csv
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# The mechanism's constant, in the order of the source model's codes: reverse, normal, strike slip.
MECHANISM_TERMS = ("e_3", "e_2", "e_1")

with Path(__file__).with_name("bssa14.csv").open() as table:
    COEFFICIENTS = {float(row["period"]): {k: float(v) for k, v in row.items()} for row in csv.DictReader(table)}


def ln_median_on_rock(period_s: float, mechanism: int, magnitude: Floats, rjb_km: Floats) -> Floats:
    """Source and path terms (equations 2 to 4)."""
    c = COEFFICIENTS[period_s]
    above = magnitude - c["M_h"]
    source = c[MECHANISM_TERMS[mechanism]] + np.where(
        above <= 0, c["e_4"] * above + c["e_5"] * above**2, c["e_6"] * above
    )
    r = np.hypot(rjb_km, c["h"])
    return np.asarray(source + (c["c_1"] + c["c_2"] * (magnitude - 4.5)) * np.log(r) + c["c_3"] * (r - 1))


def ln_median(period_s: float, vs30_m_s: float, mechanism: int, magnitude: Floats, rjb_km: Floats) -> Floats:
    """The logarithm of Sa in g, with the linear and nonlinear site terms (equations 5 to 8)."""
    c = COEFFICIENTS[period_s]
    rock_pga_g = np.exp(ln_median_on_rock(0.0, mechanism, magnitude, rjb_km))
    linear = c["c"] * np.log(min(vs30_m_s, c["V_c"]) / 760)
    f2 = c["f_4"] * (np.exp(c["f_5"] * (min(vs30_m_s, 760) - 360)) - np.exp(c["f_5"] * 400))
    nonlinear = f2 * np.log1p(rock_pga_g / 0.1)
    return np.asarray(ln_median_on_rock(period_s, mechanism, magnitude, rjb_km) + linear + nonlinear)


def sigma(period_s: float, vs30_m_s: float, magnitude: Floats, rjb_km: Floats) -> Floats:
    """The total standard deviation of ln Sa (equations 13 to 17)."""
    c = COEFFICIENTS[period_s]
    tau = np.interp(magnitude, [4.5, 5.5], [c["tau_1"], c["tau_2"]])
    phi = np.interp(magnitude, [4.5, 5.5], [c["phi_1"], c["phi_2"]])
    far = np.interp(np.log(np.maximum(rjb_km, 1)), np.log([c["R_1"], c["R_2"]]), [0, c["dphi_R"]])
    soft = np.interp(np.log(vs30_m_s), np.log([225, 300]), [c["dphi_V"], 0])
    return np.asarray(np.hypot(tau, phi + far - soft))
