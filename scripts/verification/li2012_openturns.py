"""Li et al.'s (2012) 30 reliability indices by OpenTURNS, as an independent check of `response_surface`.

Needs numpy and openturns. Run from the project's root; it rewrites tests/native/reliability/li2012-openturns.csv.
"""

import json
from pathlib import Path

import numpy as np
import openturns as ot
from numpy.typing import NDArray

Array = NDArray[np.float64]

HEIGHT_MM = 2730.0
SAMPLES = 2_000_000
POWERS = [(i, j) for i in (1, 2, 3) for j in (1, 2, 3)]
OUTPUT = Path("tests/native/reliability/li2012-openturns.csv")


def lognormal(mean: float, cov: float) -> ot.Distribution:
    return ot.LogNormalMuSigma(mean, mean * cov).getDistribution()


def surface(intensities_g: Array, factors: Array, drifts_mm: Array) -> tuple[str, ot.Distribution]:
    """Equation 9 as a formula in `a` and `f`, and the distribution of its error (equation 4)."""
    unit = float(factors.max())
    terms = np.column_stack([intensities_g**i * (factors / unit) ** j for i, j in POWERS])
    coefficients = np.linalg.lstsq(terms, drifts_mm, rcond=None)[0]
    errors = 1 - drifts_mm / (terms @ coefficients)
    formula = " + ".join(f"({c:.17g}) * a^{i} * (f / {unit})^{j}" for c, (i, j) in zip(coefficients, POWERS))
    return formula, ot.Normal(errors.mean(), errors.std(ddof=1))


def reliability(table: list[dict[str, float]], factor: ot.Distribution, drift_capacity: float) -> list[float]:
    """FORM's index, and the probability of failure by plain sampling with its standard error."""
    intensities_g, factors, means_mm, stds_mm = (
        np.array([row[name] for row in table]) for name in ("intensity_g", "factor", "mean_mm", "std_mm")
    )
    mean, mean_error = surface(intensities_g, factors, means_mm)
    std, std_error = surface(intensities_g, factors, stds_mm)
    # Equation 5, in which the spread enters only squared. Where the mean is not positive, there is no drift.
    margin = ot.SymbolicFunction(
        ["a", "f", "em", "es", "r"],
        ["g"],
        f"var m := max(({mean}) * (1 - em), 1e-9); var v := ({std}) * (1 - es) / m;"
        f"g := {drift_capacity * HEIGHT_MM} - m / sqrt(1 + v^2) * exp(r * sqrt(log(1 + v^2)))",
    )
    variables = ot.JointDistribution([lognormal(0.25, 0.6), factor, mean_error, std_error, ot.Normal()])
    event = ot.ThresholdEvent(ot.CompositeRandomVector(margin, ot.RandomVector(variables)), ot.Less(), 0.0)
    solver = ot.AbdoRackwitz()
    solver.setStartingPoint([0.6, *variables.getMean()[1:]])
    form = ot.FORM(solver, event)
    form.run()
    pf = float(np.mean(np.array(margin(variables.getSample(SAMPLES))) < 0))
    return [form.getResult().getHasoferReliabilityIndex(), pf, (pf * (1 - pf) / SAMPLES) ** 0.5]


def main() -> None:
    ot.Log.Show(ot.Log.ERROR)
    ot.RandomGenerator.SetSeed(2012)
    lines = [
        f"# By scripts/verification/li2012_openturns.py: OpenTURNS {ot.__version__}, FORM and {SAMPLES} plain samples.",
        "building,factor,drift_capacity,form_beta,sampled_pf,standard_error",
    ]
    for building in ("two-storey", "three-storey"):
        table = json.loads(Path(f"examples/li2012-{building}.json").read_text())["analysis"]["table"]
        for level in sorted({row["factor"] for row in table}):
            factor = lognormal(level, 0.1) if building == "two-storey" else ot.Normal(level, 0.05 * level)
            for drift_capacity in (0.01, 0.02, 0.03):
                results = ",".join(f"{value:.6g}" for value in reliability(table, factor, drift_capacity))
                lines.append(f"{building},{level:g},{drift_capacity},{results}")
    OUTPUT.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
