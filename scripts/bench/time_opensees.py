"""Times OpenSeesPy on a `stripes` study read from standard input, and prints JSON. Units: kN, mm, s.

It uses Newmark's average acceleration with Newton iteration, steps of at most 0.005 s and no recorder. Every fourth
motion is run at the middle level, and the time a step is carried to all the study's analyses.
"""

import json
import math
import os
import sys
import time
from typing import Any

import numpy as np
import openseespy.opensees as ops
from peers import GRAVITY_MM_S2, Json, far_field, substeps_of

SAWS_FIELDS = ("f0_kn", "f1_kn", "du_mm", "k0_kn_mm", "r1", "r2", "r3", "r4", "alpha", "beta")


def add_pinching4(tag: int, spring: Json) -> None:
    """The same on both sides. Degradation starts at its limit, which makes it constant."""
    points = np.column_stack([spring["forces_kn"], spring["displacements_mm"]]).astype(float).ravel()
    pinching = [spring["reload_displacement_ratio"], spring["reload_force_ratio"], spring["unload_force_ratio"]]
    degradation = [
        term
        for limit in (1 - spring["unloading_ratio"], spring["reload_growth"] - 1, 0.0)
        for term in (limit, 0.0, 0.0, 0.0, limit)
    ]
    ops.uniaxialMaterial("Pinching4", tag, *points, *-points, *pinching, *pinching, *degradation, 1e6, "energy")


def add_spring(tag: int, nodes: tuple[int, int], direction: int, spring: Json) -> None:
    if spring["kind"] == "pinching":
        add_pinching4(tag, spring)
    else:
        ops.uniaxialMaterial("SAWS", tag, *(float(spring[field]) for field in SAWS_FIELDS))
    ops.element("zeroLength", tag, *nodes, "-mat", tag, "-dir", direction, "-doRayleigh", 1)


def add_p_delta(storeys: list[Json]) -> None:
    """A negative spring each way between floors whose mass centres are one above another."""
    ops.node(0, *map(float, storeys[0]["mass_centre_mm"]))
    ops.fix(0, 1, 1, 1)
    for floor, storey in enumerate(storeys, 1):
        weight_kn = GRAVITY_MM_S2 * sum(above["mass_kg"] for above in storeys[floor - 1 :]) / 1e6
        ops.uniaxialMaterial("Elastic", floor, -weight_kn / storey["height_mm"])
        ops.element("zeroLength", floor, floor - 1, floor, "-mat", floor, floor, "-dir", 1, 2)


def build_oscillator(structure: Json) -> None:
    mass = structure["mass_kg"] / 1e6
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(1, 0.0)
    ops.node(2, 0.0, "-mass", mass)
    ops.fix(1, 1)
    add_spring(1, (1, 2), 1, structure["spring"])
    ops.rayleigh(2 * structure["damping_ratio"] * math.sqrt(structure["spring"]["k0_kn_mm"] / mass), 0, 0, 0)
    ops.constraints("Plain")


def build_building(structure: Json) -> None:
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    tag = 100
    for floor, storey in enumerate(structure["storeys"], 1):
        mass = storey["mass_kg"] / 1e6
        ops.node(floor, *map(float, storey["mass_centre_mm"]))
        ops.mass(floor, mass, mass, mass * storey["gyration_radius_mm"] ** 2)
        for wall in storey["walls"]:
            foot, head = tag, tag + 1
            along_x = wall["along"] == "x"
            for node in (foot, head):
                ops.node(node, *((0.0, float(wall["offset_mm"])) if along_x else (float(wall["offset_mm"]), 0.0)))
            if floor == 1:
                ops.fix(foot, 1, 1, 1)
            else:
                ops.rigidLink("beam", floor - 1, foot)
            ops.rigidLink("beam", floor, head)
            add_spring(tag, (foot, head), 1 if along_x else 2, wall["spring"])
            tag += 2
    ops.constraints("Transformation")
    first, _, third = np.sqrt(ops.eigen("-fullGenLapack", 3))
    ops.wipeAnalysis()
    if structure["p_delta"]:
        add_p_delta(structure["storeys"])
    ops.constraints("Transformation")
    share = 2 * structure["damping_ratio"] / (first + third)
    on_initial, on_tangent = (0, share) if structure.get("damping_stiffness") == "tangent" else (share, 0)
    ops.rayleigh(share * first * third, 0, on_initial, on_tangent)


def seconds_to_run(structure: Json, components: list[Any], scale: float, steps: int, step_s: float) -> float:
    ops.wipe()
    (build_building if structure["kind"] == "building" else build_oscillator)(structure)
    for axis, component in enumerate(components, 1):
        values = np.asarray(component.RecordedAcceleration, float) * scale * GRAVITY_MM_S2
        ops.timeSeries("Path", axis, "-dt", float(component.DT), "-values", *values)
        ops.pattern("UniformExcitation", axis, axis, "-accel", axis)
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.test("NormDispIncr", 1e-7, 50)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    started = time.perf_counter()
    while (left := steps - round(ops.getTime() / step_s)) > 0 and ops.analyze(left, step_s):
        # SAWS jumps in force now and then, which Newton cannot close.
        ops.algorithm("Linear")
        ops.analyze(1, step_s)
        ops.algorithm("Newton")
    return time.perf_counter() - started


def main() -> None:
    ops.logFile(os.devnull, "-noEcho")
    given = json.load(sys.stdin)
    structure, levels_g = given["study"]["structure"], given["study"]["analysis"]["levels_g"]
    records = far_field()
    width = 2 if structure["kind"] == "building" else 1
    timed_s, timed_steps, all_steps = 0.0, 0, 0
    for index, unit_scale in enumerate(given["unit_scales"]):
        components = records[index * width : (index + 1) * width]
        substeps = substeps_of(components[0])
        steps = (max(len(component.RecordedAcceleration) for component in components) - 1) * substeps
        all_steps += steps * len(levels_g)
        if index % 4 == 0:
            scale = unit_scale * levels_g[len(levels_g) // 2]
            timed_s += seconds_to_run(structure, components, scale, steps, components[0].DT / substeps)
            timed_steps += steps
    print(json.dumps({"seconds": timed_s / timed_steps * all_steps}))


if __name__ == "__main__":
    main()
