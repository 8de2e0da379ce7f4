"""The graph engine: levelling networks and deflection nets, each also at ten times the size."""

from functools import partial

import numpy as np
from harness import Case, Peer


def network(count, spacing=1):
    """A square lattice of lines, `spacing` sections between junctions, with noise of 1 mm·√km."""
    from support.networks import lattice

    side = int(np.ceil(np.sqrt(count * spacing**2 / (2 * spacing - 1))))
    side += -(side - 1) % spacing
    ends = np.array(lattice(side))
    row, column = np.divmod(ends, side)
    ends = ends[:, (row % spacing == 0).all(axis=0) | (column % spacing == 0).all(axis=0)]
    nodes, ends = np.unique(ends, return_inverse=True)
    start, end = ends.reshape(2, -1)
    row, column = np.divmod(nodes, side)
    random = np.random.default_rng(1)
    height = 600 + 500 * np.sin(row / 17) * np.cos(column / 23)
    length = random.uniform(1000, 1500, len(start))
    rise = height[end] - height[start] + random.normal(0, 1e-3 * np.sqrt(length / 1000))
    known = np.where(nodes == 0, height, np.nan)
    return start, end, rise, length, known, 40 + row / 111, column / 85, 980200 - 0.2 * height


def engine(count, folder):
    from plumbline.geodesy.graph.adjustment import Datum, adjust_differences

    start, end, rise, length, known, *_ = network(count)

    def job():
        found = adjust_differences(start, end, rise, 1e-3 * np.sqrt(length / 1000), Datum(known))
        return np.concatenate([found.values, found.prior_sigmas, found.redundancy])

    return job


def dense(count, folder):
    from scipy.linalg import cho_factor, cho_solve

    start, end, rise, length, known, *_ = network(count)
    weight = 1e9 / length

    def job():
        normal, right = np.zeros((len(known),) * 2), np.zeros(len(known))
        for one, other, sign in ((start, end, -1), (end, start, 1)):
            np.add.at(normal, (one, one), weight)
            np.add.at(normal, (one, other), -weight)
            np.add.at(right, one, sign * weight * rise)
        inverse = np.pad(cho_solve(cho_factor(normal[1:, 1:]), np.eye(len(known) - 1)), (1, 0))
        variance = inverse.diagonal()
        redundancy = 1 - weight * (variance[start] + variance[end] - 2 * inverse[start, end])
        return np.concatenate([known[0] + inverse @ right, np.sqrt(variance), redundancy])

    return job


def write_network(count, spacing, folder):
    start, end, rise, length, known, latitude, longitude, gravity = network(count, spacing)
    for name, header, columns in (
        ("sections", "from,to,dh,length", (start, end, rise, length)),
        ("marks", "name,lat,lon,h,g", (np.arange(len(known)), latitude, longitude, known, gravity)),
    ):
        rows = np.column_stack(columns)
        np.savetxt(folder / f"{name}.csv", rows, "%.10g", ",", header=header, comments="")


def tool(folder):
    from support.application import run
    from support.layers import csv_points

    marks = csv_points(folder / "marks.csv")
    layers = dict.fromkeys(("OUTPUT", "SECTIONS", "LOOPS"), "memory:")

    def job():
        run(
            "adjustlevelling",
            INPUT=folder / "sections.csv",
            FROM_FIELD="from",
            TO_FIELD="to",
            DH_FIELD="dh",
            LENGTH_FIELD="length",
            POINTS=marks,
            NAME_FIELD="name",
            FIXED_FIELD="h",
            GRAVITY_FIELD="g",
            REPORT=folder / "report.html",
            **layers,
        )

    return job


def gradients_to_geoid(count, folder):
    from plumbline.geodesy.deflections.astronomical import level_astronomically
    from plumbline.geodesy.deflections.gradients import deflections_from_gradients
    from plumbline.geodesy.deflections.net import build_net

    random = np.random.default_rng(1)
    places = random.uniform(0, np.sqrt(count) * 2e-4, (2, count))
    gradients = random.normal(0, 2e-9, (count, 4))
    known = np.where(np.arange(count)[:, None] < 5, [0.0, 0.0], np.nan)

    def job():
        net = build_net(*places, rigid=True)
        found = deflections_from_gradients(net, gradients, known, np.zeros(count))
        return level_astronomically(build_net(*places), found.values, known[:, 0]).values

    return job


case = partial(Case, without_numba=False)
CASES = [
    case(
        "Levelling, all sigmas, 3,000 benchmarks",
        partial(engine, 3000),
        peers=[Peer("dense inverse", partial(dense, 3000), 1e-6, local=True)],
    ),
    case("Levelling, all sigmas, 10,000 benchmarks", partial(engine, 10_000)),
    case("Levelling, all sigmas, 100,000 benchmarks", partial(engine, 100_000), "10× the input"),
    case(
        "Levelling, layers to layers, 100,000 benchmarks, every one a junction",
        tool,
        "6 s, 2 GB",
        setup=partial(write_network, 100_000, 1),
        baseline=True,
    ),
    case(
        "Levelling, layers to layers, 100,000 benchmarks on lines of 30",
        tool,
        "6 s, 2 GB",
        setup=partial(write_network, 100_000, 30),
    ),
    case("Gradients to geoid, all sigmas, 2,000 stations", partial(gradients_to_geoid, 2000)),
    case(
        "Gradients to geoid, all sigmas, 20,000 stations",
        partial(gradients_to_geoid, 20_000),
        "10× the input",
    ),
]
