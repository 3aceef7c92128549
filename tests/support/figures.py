"""Helpers that make studies for the tests of the figures, and read the figures back."""

from matplotlib.colors import to_hex

from arptune.reports.heat_map import heat_maps
from arptune.reports.pages import Picture
from arptune.reports.study_effects import study_argument_effects
from arptune.reports.study_report import study_blocks
from tests.support import run_untracked, stored_study

SIZED = "tests.reports.sized_solvers:"
_SETTINGS = {"name": "s", "budget": 60, "max_runs": 1200, "ablation": False}


def tuned(folder, solver, sizes=(10,), **changes):
    """A finished study, as it is read back from its store."""
    train = {"source": "synthetic", "sizes": list(sizes)}
    run_untracked(_SETTINGS, folder, solver=solver, train=train, test={"max_runs": 40}, **changes)
    return stored_study(folder, "s")


def figures_in(blocks):
    """The first printed figure of each picture, by name. Each picture must have been drawn."""
    pictures = [each for each in blocks if isinstance(each, Picture)]
    assert all(each.png for each in pictures)
    return {each.name: each.for_print[0]() for each in pictures if each.name != "route"}


def report_of(study):
    """The figures of a study's report, and its sentences."""
    blocks = study_blocks(study, best_route=b"not needed")
    return figures_in(blocks), " ".join(each for each in blocks if isinstance(each, str))


def maps_of(study):
    findings = study.outcome.findings
    return heat_maps(study, findings.pair_effect, study_argument_effects(study, findings))


def line_of(axes, label):
    (line,) = [each for each in axes.lines if each.get_label() == label]
    return line


def colours_of(artist):
    """All the colours of a line, a patch or a collection."""
    if hasattr(artist, "get_markerfacecolor"):
        return {to_hex(artist.get_color()), to_hex(artist.get_markerfacecolor())}
    own = [artist.get_facecolor(), artist.get_edgecolor()]
    rows = own if isinstance(own[0], tuple) else [row for each in own for row in each]
    return set(map(to_hex, rows))
