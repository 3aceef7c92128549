"""Draw the docs' pictures that explain something: the terms, FAT-RLS's β, and a route."""

from pathlib import Path
from statistics import fmean
from types import SimpleNamespace
from typing import cast

import numpy as np
from matplotlib.axes import Axes

import arptune
from arptune.base.files import write_atomically
from arptune.reports.plots.canvas import (
    GREY,
    make_panels,
    palette_colour,
    png_bytes,
    set_integer_ticks,
)
from arptune.solvers.fat_rls import skewed_s

IMAGES = Path(__file__).parent.parent / "docs" / "images"
TASKS = [("synthetic:20_1", 1), ("synthetic:20_1", 2), ("synthetic:25_2", 1)]
CONFIGS = {"the defaults": {}, "d_ini = 3": {"d_ini": 3}}


def score(instance: str, seed: int, params: dict[str, int]) -> float:
    greedy = arptune.solve(instance, "greedy").objective
    found = arptune.solve(instance, "fat-rls", 100, seed, "greedy", params).objective
    return 100 * (found - greedy) / greedy


def terms() -> bytes:
    figure, (axes,) = make_panels(1, 8.4, 3.0)
    axes.set(xlim=(-1.75, 4.5), ylim=(2.0, -1.6))
    axes.axis("off")
    for x, (instance, seed) in enumerate(TASKS):
        axes.text(x, -0.8, f"{instance}\nseed {seed}", ha="center", va="center", fontsize=9)
    means = []
    for y, (name, params) in enumerate(CONFIGS.items()):
        scores = [score(instance, seed, params) for instance, seed in TASKS]
        means.append(fmean(scores))
        axes.text(-0.6, y, name, ha="right", va="center")
        for x, value in enumerate(scores):
            _cell(axes, x, y, value)
        axes.text(2.65, y, _signed(means[-1]), va="center", weight="bold")
    axes.text(1, -1.4, "a task is an instance and a seed", ha="center", c=palette_colour(0))
    axes.text(
        -0.6, -0.7, "a trial is one config\non several tasks", ha="right", c=palette_colour(0)
    )
    axes.text(2.65, -0.7, "the trial's score\nis their mean", c=palette_colour(0))
    axes.text(1, 1.8, "each box is a run, and shows its score", ha="center", c=palette_colour(0))
    axes.annotate("", (3.2, 0), (3.2, 1), arrowprops={"arrowstyle": "<->", "color": GREY})
    axes.text(
        3.3,
        0.5,
        f"difference: {_signed(means[1] - means[0])}\n(negative is better)",
        va="center",
        c=palette_colour(0),
    )
    return png_bytes(figure)


def _cell(axes: Axes, x: int, y: int, value: float) -> None:
    axes.fill_between([x - 0.45, x + 0.45], y - 0.4, y + 0.4, fc="#eef3f8", ec=GREY)
    axes.text(x, y, _signed(value), ha="center", va="center")


def _signed(value: float) -> str:
    return f"{value:+.2f}".replace("-", "−")


def beta() -> bytes:
    figure, (axes,) = make_panels(1, 6.4, 2.9)
    spent, d_ini = np.arange(1, 400), 10
    budget = cast(arptune.Budget, SimpleNamespace(used=1, total=400))
    for index, value in enumerate((1.2, 3, 10)):
        distances = np.rint(1 + skewed_s(budget, value) * (d_ini - 1))
        axes.step(spent, distances, c=palette_colour(index), label=f"β = {value}")
    axes.set(xlabel="evaluations spent, of 400", ylabel=f"move distance d, from d_ini = {d_ini}")
    set_integer_ticks(axes.yaxis)
    axes.legend(frameon=False)
    return png_bytes(figure)


def route() -> bytes:
    return png_bytes(arptune.solve("synthetic:15_1", "beam").plot())


if __name__ == "__main__":
    for draw in (terms, beta, route):
        write_atomically(IMAGES / f"{draw.__name__}.png", draw())
