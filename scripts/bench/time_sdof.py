"""Times the C library `sdof` in one thread on a study read from standard input, and prints JSON. Units: kN, mm, s.

A `spectrum` study must have evenly spaced periods, and a `stripes` study an elastic-perfectly-plastic oscillator.
"""

import json
import math
import sys
import time
from typing import Any

import numpy as np
import sdof
from peers import GRAVITY_MM_S2, Json, far_field, substeps_of


def seconds_for_spectra(analysis: Json, records: list[Any]) -> float:
    periods_s = analysis["periods_s"]
    grid = (periods_s[0], periods_s[-1], len(periods_s))
    motions = [(np.array(record.RecordedAcceleration, float), float(record.DT)) for record in records]
    started = time.perf_counter()
    for ground_g, step_s in motions:
        sdof.spectrum(ground_g, step_s, analysis["damping_ratio"], periods=grid, threads=1)
    return time.perf_counter() - started


def seconds_for_stripes(study: Json, unit_scales: list[float], records: list[Any]) -> float:
    structure = study["structure"]
    mass, stiffness = structure["mass_kg"] / 1e6, structure["spring"]["k0_kn_mm"]
    damping = 2 * structure["damping_ratio"] * math.sqrt(stiffness * mass)
    seconds = 0.0
    for record, unit_scale in zip(records, unit_scales, strict=True):
        substeps = substeps_of(record)
        samples = np.arange(len(record.RecordedAcceleration))
        ground_g = np.interp(np.arange(samples[-1] * substeps + 1) / substeps, samples, record.RecordedAcceleration)
        history = np.empty((len(ground_g), 3))
        for level_g in study["analysis"]["levels_g"]:
            load_kn = -mass * GRAVITY_MM_S2 * unit_scale * level_g * ground_g
            started = time.perf_counter()
            sdof.integrate(
                load_kn, record.DT / substeps, stiffness, damping, mass, out=history, fy=structure["spring"]["yield_kn"]
            )
            seconds += time.perf_counter() - started
    return seconds


def main() -> None:
    given = json.load(sys.stdin)
    study = given["study"]
    records = far_field()
    if study["analysis"]["kind"] == "spectrum":
        seconds = seconds_for_spectra(study["analysis"], records)
    else:
        seconds = seconds_for_stripes(study, given["unit_scales"], records)
    print(json.dumps({"seconds": seconds}))


if __name__ == "__main__":
    main()
