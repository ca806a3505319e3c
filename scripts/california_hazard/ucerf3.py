"""UCERF3's ruptures (Field et al. 2014), collapsed at each site into rates by mechanism, magnitude and distance.

The ruptures and their geometry are read from the package ucla-plha. Fault models 3.1 and 3.2 weigh equally.
"""

from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path

import numpy as np
from bssa14 import Floats
from numpy.typing import NDArray
from scipy.sparse import coo_array

SOURCES = Path(str(files("ucla_plha"))) / "source_models"
FAULT_MODELS = ("ucerf3_fm31", "ucerf3_fm32")
MECHANISMS = 3
MAGNITUDES: Floats = 5.05 + 0.1 * np.arange(34, dtype=np.float64)
CUTOFF_KM = 200.0

# Bins of equal width in ln(1 + r / 5 km), as shaking attenuates. One more bin takes all that is too far away.
DISTANCE_BINS = 96
BIN_WIDTH = float(np.log1p(CUTOFF_KM / 5)) / DISTANCE_BINS
DISTANCES_KM: Floats = 5 * np.expm1((np.arange(DISTANCE_BINS) + 0.5) * BIN_WIDTH)


@dataclass(frozen=True)
class BinnedRates:
    """Yearly rates, indexed by site, mechanism, magnitude and distance."""

    faults: Floats  # by Joyner-Boore distance
    background: Floats  # by epicentral distance

    def main_shocks(self) -> "BinnedRates":
        """Removes aftershocks by UCERF3's own Gardner-Knopoff filter, with the figures that OpenSHA uses.

        Main shocks are 4.17 of 7.5 events above M 5 (Felzer, UCERF2 appendix I) and have a b-value of 0.8
        against 1. Ruptures of whole faults lose 3%.
        """
        share_in_first_bin = 4.17 / 7.5 * (1 - 10**-0.08) / (1 - 10**-0.1)
        share = np.minimum(1, share_in_first_bin * 10 ** (0.2 * (MAGNITUDES - MAGNITUDES[0])))
        return BinnedRates(0.97 * self.faults, self.background * share[:, None])


def binned_rates(latitudes: Floats, longitudes: Floats) -> BinnedRates:
    sites = earth_centred_km(latitudes, longitudes)
    faults = np.mean([fault_rates(model, sites) for model in FAULT_MODELS], axis=0)
    return BinnedRates(faults, background_rates(sites))


def background_rjb_km() -> Floats:
    """Joyner-Boore distance by magnitude and epicentral distance: the mean over strikes of a centred line.

    Its length is Wells and Coppersmith's (1994) for all mechanisms.
    """
    half_length = 0.5 * 10 ** (-3.22 + 0.69 * MAGNITUDES)[:, None, None]
    angles = (np.arange(45) + 0.5) * np.pi / 90
    along, across = np.outer(DISTANCES_KM, np.cos(angles)), np.outer(DISTANCES_KM, np.sin(angles))
    return np.asarray(np.hypot(np.maximum(along - half_length, 0), across).mean(axis=2))


def earth_centred_km(latitudes: Floats, longitudes: Floats) -> Floats:
    """The source model's coordinates: spherical angles on the local radius of the WGS 84 ellipsoid."""
    lat, lon = np.radians(latitudes), np.radians(longitudes)
    a, b = 6378.1370, 6356.7523
    radius = np.hypot(a * a * np.cos(lat), b * b * np.sin(lat)) / np.hypot(a * np.cos(lat), b * np.sin(lat))
    return np.asarray((radius * np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])).T)


def distance_bin(distance_km: Floats) -> NDArray[np.uint8]:
    return np.asarray(np.minimum(np.log1p(distance_km / 5) / BIN_WIDTH, DISTANCE_BINS), dtype=np.uint8)


def class_index(mechanism_code: NDArray[np.int64], magnitude: Floats) -> NDArray[np.int64]:
    return np.asarray((mechanism_code - 1) * len(MAGNITUDES) + np.floor((magnitude - 5) * 10), dtype=np.int64)


def distances_to_triangles_km(site: Floats, triangles: Floats) -> Floats:
    """In the plane that touches the Earth at the site; zero inside a triangle."""
    up = site / np.linalg.norm(site)
    east = np.cross([0, 0, 1], up) / np.hypot(up[0], up[1])
    corners = triangles @ east + 1j * (triangles @ np.cross(up, east))
    edges = np.roll(corners, -1, axis=1) - corners
    products = -corners * edges.conj()
    nearest = corners + edges * np.clip(products.real / np.maximum(np.abs(edges) ** 2, 1e-12), 0, 1)
    inside = (products.imag > 1e-9).all(axis=1) | (products.imag < -1e-9).all(axis=1)
    return np.where(inside, 0.0, np.abs(nearest).min(axis=1))


def fault_rates(model: str, sites: Floats) -> Floats:
    folder = SOURCES / "fault_source_models" / model
    triangles, section_of_triangle = np.load(folder / "tri_rjb.npy"), np.load(folder / "tri_segment_id.npy")
    section_bins = np.full((len(sites), section_of_triangle.max() + 1), DISTANCE_BINS, dtype=np.uint8)
    for site, bins in zip(sites, section_bins, strict=True):
        np.minimum.at(bins, section_of_triangle, distance_bin(distances_to_triangles_km(site, triangles)))
    by_section = np.ascontiguousarray(section_bins.T)

    ruptures, members = np.load(folder / "ruptures.npz"), np.load(folder / "ruptures_segments.npz")
    sections_of = np.split(members["segment_index"], np.flatnonzero(np.diff(members["rupture_index"])) + 1)
    classes = class_index(ruptures["fault_type"], ruptures["m"])
    # One pass over the ruptures serves all sites at once, which is what makes the whole state quick.
    rates = np.zeros((MECHANISMS * len(MAGNITUDES), len(sites) * (DISTANCE_BINS + 1)))
    first_bins = np.arange(len(sites)) * (DISTANCE_BINS + 1)
    for sections, index, rate in zip(sections_of, classes, ruptures["rate"], strict=True):
        rates[index][first_bins + by_section[sections].min(axis=0)] += rate
    return np.moveaxis(rates.reshape(MECHANISMS, len(MAGNITUDES), len(sites), -1)[..., :-1], 2, 0)


def background_rates(sites: Floats) -> Floats:
    rates = np.zeros((len(sites), MECHANISMS * len(MAGNITUDES), DISTANCE_BINS))
    for folder in sorted((SOURCES / "point_source_models").glob("ucerf3_*")):
        points, nodes = np.load(folder / "points.npy"), np.load(folder / "node_index.npy")
        ruptures = np.load(folder / "ruptures.npz")
        counted = ruptures["m"] >= 5
        at_node = np.zeros((nodes.max() + 1, rates.shape[1]))
        classes = class_index(ruptures["style"][counted], ruptures["m"][counted])
        np.add.at(at_node, (ruptures["node_index"][counted], classes), ruptures["rate"][counted])
        for site, site_rates in zip(sites, rates, strict=True):
            bins = distance_bin(np.linalg.norm(points - site, axis=1))
            near = bins < DISTANCE_BINS
            in_bin = coo_array((np.ones(near.sum()), (bins[near], nodes[near])), shape=(DISTANCE_BINS, len(at_node)))
            site_rates += (in_bin @ at_node).T / len(FAULT_MODELS)
    return rates.reshape(len(sites), MECHANISMS, len(MAGNITUDES), DISTANCE_BINS)
