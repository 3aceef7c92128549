"""Tests of the labels and ticks of pictures, which can be checked without looking at them."""

import itertools

import numpy as np
import pytest

import arptune
from arptune.problem.trajectory import trajectory
from arptune.reports.plots import route_plot
from arptune.reports.plots.canvas import make_panels
from arptune.reports.plots.study_plots import draw_curve
from arptune.reports.route_layout import route_layout
from tests.support import arptune_cli


@pytest.mark.parametrize("n", [1, 10, 15, 30])
@pytest.mark.parametrize(
    "options", [{}, {"label_share": route_plot._LABEL_SHARE}], ids=["svg", "plot"]
)
def test_no_two_labels_of_a_route_overlap(n, options):
    moved = 0
    for seed in range(40):
        instance = arptune.load_instance(f"synthetic:{n}_{seed}")
        flown = instance.evaluate(arptune.solve(instance, "greedy").route)
        layout = route_layout(trajectory(instance.problem.elements, flown, 24), flown, **options)
        assert layout.labels == ["E", *map(str, flown.route)]
        gaps = [abs(a - b) for a, b in itertools.combinations(layout.label_places, 2)]
        assert min(gaps) >= 2 * layout.label_radius
        moved += (np.abs(layout.stops - layout.label_places) > layout.label_radius).sum()
    assert moved or n == 1


def test_evaluations_get_whole_ticks():
    _, (axes,) = make_panels(1, 7, 3)
    draw_curve(axes, np.arange(1, 4), np.ones(3), 0, "a run of three evaluations")
    assert all(tick == round(tick) for tick in axes.get_xticks())


def test_one_is_singular_and_the_legs_have_their_index():
    said = arptune_cli("solve", "synthetic:1_1", "--solver", "greedy").stdout
    assert "seed 0: 1 evaluation\n" in said
    assert [line.split()[:2] for line in said.splitlines() if "2121-" in line] == [["0", "S0"]]
