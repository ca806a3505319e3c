"""Hazard curves: binned rupture rates times tables of the chance that each bin exceeds each level."""

import bssa14
import numpy as np
import ucerf3
from bssa14 import Floats
from scipy.special import ndtr

LEVELS_G: Floats = np.geomspace(0.001, 30, 90)
TRUNCATION_SIGMAS = 3.0  # of the upper tail, as in the USGS national model


def exceedance(ln_median: Floats, sigma: Floats, truncation: float) -> Floats:
    """The chance of passing each of LEVELS_G, along a new last axis."""
    below = ndtr((np.log(LEVELS_G) - ln_median[..., None]) / sigma[..., None]) / ndtr(truncation)
    return np.asarray(np.maximum(1 - below, 0))


def annual_rates(
    rates: ucerf3.BinnedRates, period_s: float, vs30_m_s: float, truncation: float = TRUNCATION_SIGMAS
) -> Floats:
    """A row for each site, a column for each of LEVELS_G."""
    magnitudes = ucerf3.MAGNITUDES[:, None]
    total = np.zeros((len(rates.faults), len(LEVELS_G)))
    for binned, rjb_km in ((rates.faults, ucerf3.DISTANCES_KM), (rates.background, ucerf3.background_rjb_km())):
        sigma = bssa14.sigma(period_s, vs30_m_s, magnitudes, rjb_km)
        for mechanism in range(ucerf3.MECHANISMS):
            table = exceedance(bssa14.ln_median(period_s, vs30_m_s, mechanism, magnitudes, rjb_km), sigma, truncation)
            total += np.tensordot(binned[:, mechanism], table, axes=2)
    return total


def levels_at(wanted_rates: Floats, curve: Floats, levels_g: Floats = LEVELS_G) -> Floats:
    """Inverts one curve, in logarithms. A rate that the curve never reaches gets its lowest level."""
    return np.asarray(np.exp(np.interp(-np.log(wanted_rates), -np.log(np.maximum(curve, 1e-30)), np.log(levels_g))))
