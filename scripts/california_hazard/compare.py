"""Prints the ratios to the USGS 2018 curves on rock that docs/house-model.md reports, one modelling choice at a time."""

import argparse
import csv
from pathlib import Path

import curves
import numpy as np
import ucerf3
from bssa14 import Floats
from ucla_plha import plha

SITES = {"LOS_ANGELES_CA": (34.05, -118.25), "SAN_FRANCISCO_CA": (37.75, -122.4)}
RETURN_PERIODS = np.array([10.0, 25, 72, 475, 2475])
ATTENUATION_MODELS = ["bssa14", "ask14", "cb14", "cy14"]


def usgs_levels_g(path: Path, site: str, period_s: float) -> Floats:
    with path.open() as table:
        rows = [
            (float(row["sa_g"]), float(row["annual_rate"]))
            for row in csv.DictReader(table)
            if (row["edition"], row["site"], float(row["period_s"])) == ("2018", site, period_s)
        ]
    levels_g, rates = np.array(rows).T
    return curves.levels_at(1 / RETURN_PERIODS, rates, levels_g)


def unbinned_pga_curves(site: Floats) -> Floats:
    """A curve for each attenuation model from ucla-plha's own distances and models, aftershocks included."""
    total = np.zeros((len(ATTENUATION_MODELS), len(curves.LEVELS_G)))
    for folder in sorted(ucerf3.SOURCES.glob("*/ucerf3_*")):
        m, mechanism, rate, rjb, rrup, rx, rx1, ry0, dip, top, bottom = plha.get_source_data(
            folder.parent.name, folder.name, site, ucerf3.CUTOFF_KM, 5.0, ATTENUATION_MODELS
        )
        for curve, model in zip(total, ATTENUATION_MODELS, strict=True):
            ln_median, sigma = plha.get_ground_motion_data(
                model, 760.0, False, None, None, mechanism, rjb, rrup, rx, rx1, ry0, m, top, bottom, dip
            )
            curve += rate @ curves.exceedance(ln_median, sigma, curves.TRUNCATION_SIGMAS) / len(ucerf3.FAULT_MODELS)
    return total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("usgs", type=Path, help="CSV with the columns edition, site, period_s, sa_g, annual_rate")
    usgs = parser.parse_args().usgs
    latitudes, longitudes = np.array(list(SITES.values())).T
    everything = ucerf3.binned_rates(latitudes, longitudes)
    main_shocks = everything.main_shocks()

    def show(label: str, period_s: float, site_curves: Floats) -> None:
        ratios = (
            curves.levels_at(1 / RETURN_PERIODS, curve) / usgs_levels_g(usgs, site, period_s)
            for site, curve in zip(SITES, site_curves, strict=True)
        )
        print(f"{period_s:3} s  {label:40}", "  |  ".join(" ".join(f"{r:.2f}" for r in row) for row in ratios))

    print("Ratios at", RETURN_PERIODS, "years in", " | ".join(SITES))
    show("all events, untruncated", 0.2, curves.annual_rates(everything, 0.2, 760, np.inf))
    show("all events", 0.2, curves.annual_rates(everything, 0.2, 760))
    for period_s in (0.0, 0.1, 0.2, 0.3, 0.5, 1.0):
        show("main shocks (as shipped)", period_s, curves.annual_rates(main_shocks, period_s, 760))
    show("all events", 0.0, curves.annual_rates(everything, 0.0, 760))
    unbinned = np.array([unbinned_pga_curves(site) for site in ucerf3.earth_centred_km(latitudes, longitudes)])
    show("all events, unbinned, by ucla-plha", 0.0, unbinned[:, 0])
    show("the same with four attenuation models", 0.0, unbinned.mean(axis=1))


if __name__ == "__main__":
    main()
