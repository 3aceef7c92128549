"""How closely the native engine gives the objectives that the benchmark's authors published."""

from collections import defaultdict
from functools import cache

import numpy as np

import arptune
from benchmarks.common import published, show


def relative_errors() -> dict[float, np.ndarray]:
    """By SLSQP tolerance."""
    errors, load = defaultdict(list), cache(arptune.load_instance)
    for row in published("published_evaluations.csv"):
        instance = load(row["instance"], float(row["tolerance"]))
        objective = instance.evaluate(map(int, row["route"].split())).objective
        errors[instance.tolerance].append(abs(objective / float(row["objective"]) - 1))
    return {tolerance: np.array(values) for tolerance, values in errors.items()}


def greedy_gaps() -> list[tuple[bool, float]]:
    """For each paper instance: whether the route is the published one, and the objective's gap."""
    rows = published("published_greedy.csv")
    return [
        (
            ours.route == list(map(int, row["route"].split())),
            abs(ours.objective - float(row["objective"])),
        )
        for row in rows
        for ours in [arptune.solve(row["instance"], "greedy")]
    ]


if __name__ == "__main__":
    show(
        "Published evaluations",
        ["tolerance", "routes", "median relative error", "within 1e-4", "within 1e-3"],
        [
            [
                f"{tolerance:.0e}",
                len(e),
                f"{np.median(e):.1e}",
                f"{np.mean(e <= 1e-4):.1%}",
                f"{np.mean(e <= 1e-3):.1%}",
            ]
            for tolerance, e in relative_errors().items()
        ],
    )
    same, gaps = zip(*greedy_gaps(), strict=True)
    print(f"Greedy: {sum(same)} of {len(same)} routes equal; objectives within {max(gaps):.3f}.")
