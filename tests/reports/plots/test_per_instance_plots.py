"""Tests of the plots of a comparison with many instances."""

import numpy as np

from arptune.reports.plots.per_instance_plots import comparison_figure
from tests.support.made_up import comparison_of


def test_many_instances_with_one_run_each_are_plotted_by_size():
    scores = {"a": np.arange(40.0), "b": np.arange(40.0) - [2, 5] * 20}
    (group,) = comparison_of(scores, sizes=(3, 4))[1]
    curves, boxes = (comparison_figure(group, kind).axes for kind in ("convergence", "box"))
    ends = [[line.get_ydata()[-1] for line in axes.lines] for axes in curves]
    assert np.allclose(ends, [[19, 17], [20, 15]])
    assert [axes.lines[-1].get_ydata()[0] for axes in boxes] == [-2, -5]
