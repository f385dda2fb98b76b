"""The relative errors of result folders, against exact solutions."""

import cmath
import csv
import json
import math


def capacitance(folder, over_four_pi):
    """The total flux of a conductor at unit potential."""
    surfaces = json.loads((folder / "summary.json").read_text())["surfaces"].values()
    return abs(sum(surface["integral"]["flux"] for surface in surfaces) / (4 * math.pi * over_four_pi) - 1)


def hard_sphere(folder, k):
    """The pressure at the nodes of a unit sphere in the wave exp(ikz), as a root mean square."""
    hankel = [cmath.exp(1j * k) / k, -1j * cmath.exp(1j * k) / k]  # orders -1 and 0
    modes = []
    for n in range(int(k + 4 * k ** (1 / 3)) + 12):
        slope = hankel[-2] - (n + 1) / k * hankel[-1]
        modes.append(1j ** (n + 1) * (2 * n + 1) / (k * k * slope))
        hankel.append((2 * n + 1) / k * hankel[-1] - hankel[-2])
    miss = size = 0
    with open(folder / "surface.csv", newline="") as file:
        for row in csv.DictReader(file):
            z, previous, legendre, pressure = float(row["z"]), 0, 1, 0
            for n, mode in enumerate(modes):
                pressure += mode * legendre
                previous, legendre = legendre, ((2 * n + 1) * z * legendre - n * previous) / (n + 1)
            miss += abs(complex(float(row["pressure_re"]), float(row["pressure_im"])) - pressure) ** 2
            size += abs(pressure) ** 2
    return math.sqrt(miss / size)
